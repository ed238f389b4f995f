import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Dispatcher } from 'undici';
import { getOrCompute } from '../../base/collections.js';
import { codeOf, messageOf } from '../../base/failure.js';
import { LIMITS, mebibytes } from '../../base/limits.js';
import type { FetchResult, NetworkSettings, FetchMode } from './fetch-result.js';
import { sendRequest, type RequestOutcome } from './request.js';
import { proxyFor } from './proxy.js';
import { createDispatcher } from './dispatcher.js';

type FinalOutcome = Exclude<RequestOutcome, { state: 'transient' }>;

export interface RequestOptions {
  accept?: string;
  /** A bearer token. It is sent only to the origin of the first URL. */
  token?: string | undefined;
  /** False to give up at the first failure, even a transient one. */
  retries?: boolean;
}

interface Request extends RequestOptions {
  url: URL;
  mode: FetchMode;
}

/** The delay before each retry. */
const BACKOFF_MS = [250, 1000];

const overBudget = (limit: string): FetchResult => ({
  state: 'over-budget',
  description: `was not fetched: the run is past the limit of ${limit}`,
});

/** Fetches URLs within the run's budgets. Follows redirects, retries transient failures, and caches every outcome. */
export class HttpClient {
  readonly #outcomes = new Map<string, Promise<FinalOutcome>>();
  readonly #dispatchers = new Map<string, Promise<Dispatcher | undefined>>();
  readonly #queues = new Map<string, LimitFunction>();
  // Bounds open sockets and the bodies held at once, however many hosts there are.
  readonly #sockets = pLimit(LIMITS.requestsAtOnce);
  #bytesLeft: number = LIMITS.remoteBytesPerRun;
  #timeLeft = LIMITS.networkSeconds * 1000;
  #deadline = 0;

  constructor(private readonly settings: NetworkSettings) {}

  /** Runs a batch of requests. Only the time spent in batches counts against the network budget. */
  async runBatch(batch: () => Promise<unknown>): Promise<void> {
    this.#deadline = Date.now() + this.#timeLeft;
    await batch();
    this.#timeLeft = this.#deadline - Date.now();
  }

  async get(address: string, mode: FetchMode, options: RequestOptions = {}): Promise<FetchResult> {
    let url = new URL(address);
    const { origin } = url;
    for (let hops = 0; hops <= LIMITS.redirects; hops++) {
      const outcome = await this.#requestCached({
        ...options,
        url,
        mode,
        token: url.origin === origin ? options.token : undefined,
      });
      const proxy = outcome.state === 'failed' && proxyFor(url);
      if (proxy) {
        return { ...outcome, description: `${outcome.description} through the proxy that ${proxy.variable} names` };
      }
      if (outcome.state !== 'redirect') return outcome;
      const next = URL.canParse(outcome.location, url.href) ? new URL(outcome.location, url) : undefined;
      if (!next || !/^https?:$/.test(next.protocol)) {
        return {
          state: 'failed',
          description: 'cannot be fetched (it redirects to something other than http or https)',
        };
      }
      if (next.origin === url.origin && !next.username) [next.username, next.password] = [url.username, url.password];
      next.hash = '';
      url = next;
    }
    return {
      state: 'failed',
      description: `cannot be fetched (it is past the limit of ${LIMITS.redirects} redirects)`,
    };
  }

  /** Closes all connections without waiting, since a dispatcher may still be blocked on a DNS lookup. */
  close(): void {
    for (const pendingDispatcher of this.#dispatchers.values()) {
      void pendingDispatcher.then((dispatcher) => dispatcher?.destroy()).catch(() => undefined);
    }
  }

  #requestCached(request: Request): Promise<FinalOutcome> {
    const { url, mode, accept, token } = request;
    const key = JSON.stringify([url.href, accept, token]);
    const queue = getOrCompute(this.#queues, url.hostname, () => pLimit(LIMITS.requestsPerHost));
    // A request for the content also answers a request in any other mode.
    const contentOutcome = this.#outcomes.get(`content ${key}`);
    return (
      contentOutcome ??
      getOrCompute(this.#outcomes, `${mode} ${key}`, () =>
        queue(() => this.#sockets(() => this.#requestWithRetries(request))),
      )
    );
  }

  async #requestWithRetries(request: Request): Promise<FinalOutcome> {
    let deadline = Date.now() + this.settings.timeoutSeconds * 1000;
    for (let attempt = 0; ; attempt++) {
      if (this.#bytesLeft <= 0) return overBudget(`${mebibytes(LIMITS.remoteBytesPerRun)} of remote documents`);
      const remainingMs = Math.min(deadline, this.#deadline) - Date.now();
      const outcome = remainingMs > 0 ? await this.#attempt(request, remainingMs) : this.#timedOut();
      if (outcome.state === 'found') this.#bytesLeft -= outcome.bytes.length;
      if (outcome.state !== 'transient') return outcome;
      if (Date.now() >= this.#deadline) return overBudget(`${LIMITS.networkSeconds} s of network time`);

      // Time spent waiting for Retry-After does not count against the URL's timeout.
      deadline += outcome.retryAfter * 1000;
      const delay = Math.max(BACKOFF_MS[attempt] ?? Infinity, outcome.retryAfter * 1000);
      const exceedsDeadline = outcome.retryAfter > LIMITS.retryAfterSeconds || Date.now() + delay >= deadline;
      if (exceedsDeadline || request.retries === false) {
        return { state: 'failed', description: outcome.description, code: outcome.code };
      }
      await sleep(Math.min(delay, this.#deadline - Date.now()));
    }
  }

  async #attempt(request: Request, remainingMs: number): Promise<RequestOutcome> {
    const abort = new AbortController();
    // The request is raced against a timer, since a DNS lookup or a connection attempt ignores the abort signal.
    const timeout = sleep(remainingMs, undefined, { signal: abort.signal }).then(() => this.#timedOut());
    try {
      return await Promise.race([this.#send(request, abort.signal), timeout]);
    } catch (error) {
      return {
        state: 'transient',
        description: `cannot be fetched (${describeNetworkError(error)})`,
        retryAfter: 0,
        code: codeOf(error),
      };
    } finally {
      abort.abort();
    }
  }

  async #send({ url, mode, accept, token }: Request, signal: AbortSignal): Promise<RequestOutcome> {
    const proxy = proxyFor(url);
    if (proxy && !proxy.url) {
      const message = `was not fetched: ${proxy.variable} names no HTTP proxy, and reflint can use no other kind`;
      return { state: 'proxy', description: message };
    }
    const pendingDispatcher = getOrCompute(this.#dispatchers, url.origin, () =>
      createDispatcher(url, proxy?.url, this.settings.allowHosts),
    );
    const dispatcher = await pendingDispatcher.catch((error: unknown) => {
      this.#dispatchers.delete(url.origin);
      throw error;
    });
    if (!dispatcher) {
      return {
        state: 'private',
        description: `leads to a private address; ${this.settings.settingName('allow-host')} ${url.hostname} would let it be fetched`,
      };
    }
    // A second request is sent after half the timeout, so that it has time to finish if the first was lost.
    const attempt = {
      url,
      accept,
      token,
      dispatcher,
      signal,
      hedgeDelayMs: Math.ceil(this.settings.timeoutSeconds * 500),
    };
    if (mode !== 'content') {
      const outcome = await sendRequest({ ...attempt, method: 'HEAD', readBody: false });
      // Fall back to GET, since some servers reject HEAD or sign their URLs for GET only. Manifests are the exception,
      // because Docker Hub counts a GET of a manifest as a pull.
      if (outcome.state !== 'failed' || mode === 'manifest') return outcome;
    }
    return sendRequest({ ...attempt, method: 'GET', readBody: mode === 'content' });
  }

  #timedOut(): RequestOutcome {
    const message = `cannot be fetched (timed out: the limit is ${this.settings.timeoutSeconds} s, which ${this.settings.settingName('timeout')} sets)`;
    return { state: 'transient', description: message, retryAfter: 0 };
  }
}

function describeNetworkError(error: unknown): string {
  const code = codeOf(error) ?? '';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'DNS does not know the host';
  if (code === 'ECONNREFUSED') return 'the connection was refused';
  if (/CERT|SSL|TLS|SIGNATURE/.test(code)) return `TLS failed: ${code}`;
  return messageOf(error) || code;
}
