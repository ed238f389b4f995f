import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Dispatcher } from 'undici';
import { remember } from '../../base/collections.js';
import { codeOf, messageOf } from '../../base/failure.js';
import { LIMITS, mebibytes } from '../../base/limits.js';
import type { Answer, NetworkSettings, Want } from './answers.js';
import { exchange, type Reply } from './exchange.js';
import { proxyFor } from './proxy.js';
import { routeTo } from './routes.js';

type Final = Exclude<Reply, { state: 'transient' }>;

export interface RequestOptions {
  accept?: string;
  /** A bearer token. It is sent only to the origin of the first URL. */
  token?: string | undefined;
  /** False to give up at the first failure, even one that may pass. */
  retries?: boolean;
}

interface Request extends RequestOptions {
  url: URL;
  want: Want;
}

/** The pause before each further attempt, in milliseconds. */
const BACK_OFF = [250, 1000];

const overBudget = (limit: string): Answer => ({
  state: 'over-budget',
  why: `was not fetched: the run is past the limit of ${limit}`,
});

/** Fetches URLs within the run's budgets: follows redirects, retries, and asks for each URL once. */
export class HttpClient {
  readonly #replies = new Map<string, Promise<Final>>();
  readonly #routes = new Map<string, Promise<Dispatcher | undefined>>();
  readonly #queues = new Map<string, LimitFunction>();
  // Bounds open sockets and the bodies held at once, however many hosts there are.
  readonly #sockets = pLimit(LIMITS.requestsAtOnce);
  #bytesLeft: number = LIMITS.remoteBytesPerRun;
  #timeLeft = LIMITS.networkSeconds * 1000;
  #deadline = 0;

  constructor(private readonly settings: NetworkSettings) {}

  /** Runs a batch of requests. Only the time spent in batches counts against the network budget. */
  async onTheClock(batch: () => Promise<unknown>): Promise<void> {
    this.#deadline = Date.now() + this.#timeLeft;
    await batch();
    this.#timeLeft = this.#deadline - Date.now();
  }

  async get(address: string, want: Want, options: RequestOptions = {}): Promise<Answer> {
    let url = new URL(address);
    const { origin } = url;
    for (let hops = 0; hops <= LIMITS.redirects; hops++) {
      const reply = await this.#once({
        ...options,
        url,
        want,
        token: url.origin === origin ? options.token : undefined,
      });
      const proxy = reply.state === 'failed' && proxyFor(url);
      if (proxy) return { ...reply, why: `${reply.why} through the proxy that ${proxy.variable} names` };
      if (reply.state !== 'redirect') return reply;
      const next = URL.canParse(reply.location, url.href) ? new URL(reply.location, url) : undefined;
      if (!next || !/^https?:$/.test(next.protocol)) {
        return { state: 'failed', why: 'cannot be fetched (it redirects to something other than http or https)' };
      }
      if (next.origin === url.origin && !next.username) [next.username, next.password] = [url.username, url.password];
      next.hash = '';
      url = next;
    }
    return { state: 'failed', why: `cannot be fetched (it is past the limit of ${LIMITS.redirects} redirects)` };
  }

  /** Does not wait: a route may hang on a DNS lookup. */
  close(): void {
    for (const route of this.#routes.values()) {
      void route.then((dispatcher) => dispatcher?.destroy()).catch(() => undefined);
    }
  }

  #once(request: Request): Promise<Final> {
    const { url, want, accept, token } = request;
    const key = JSON.stringify([url.href, accept, token]);
    const queue = remember(this.#queues, url.hostname, () => pLimit(LIMITS.requestsPerHost));
    const content = this.#replies.get(`content ${key}`);
    return (
      content ?? remember(this.#replies, `${want} ${key}`, () => queue(() => this.#sockets(() => this.#retry(request))))
    );
  }

  async #retry(request: Request): Promise<Final> {
    let deadline = Date.now() + this.settings.timeoutSeconds * 1000;
    for (let attempt = 0; ; attempt++) {
      if (this.#bytesLeft <= 0) return overBudget(`${mebibytes(LIMITS.remoteBytesPerRun)} of remote documents`);
      const time = Math.min(deadline, this.#deadline) - Date.now();
      const reply = time > 0 ? await this.#attempt(request, time) : this.#timedOut();
      if (reply.state === 'found') this.#bytesLeft -= reply.bytes.length;
      if (reply.state !== 'transient') return reply;
      if (Date.now() >= this.#deadline) return overBudget(`${LIMITS.networkSeconds} s of network time`);

      // A wait that the server asks for is not held against it.
      deadline += reply.retryAfter * 1000;
      const pause = Math.max(BACK_OFF[attempt] ?? Infinity, reply.retryAfter * 1000);
      const hopeless = reply.retryAfter > LIMITS.retryAfterSeconds || Date.now() + pause >= deadline;
      if (hopeless || request.retries === false) return { state: 'failed', why: reply.why, code: reply.code };
      await sleep(Math.min(pause, this.#deadline - Date.now()));
    }
  }

  async #attempt(request: Request, time: number): Promise<Reply> {
    const abort = new AbortController();
    // Raced, since a DNS lookup or a connection that is being opened does not heed the signal.
    const timeOut = sleep(time, undefined, { signal: abort.signal }).then(() => this.#timedOut());
    try {
      return await Promise.race([this.#ask(request, abort.signal), timeOut]);
    } catch (error) {
      return { state: 'transient', why: `cannot be fetched (${failureOf(error)})`, retryAfter: 0, code: codeOf(error) };
    } finally {
      abort.abort();
    }
  }

  async #ask({ url, want, accept, token }: Request, signal: AbortSignal): Promise<Reply> {
    const proxy = proxyFor(url);
    if (proxy && !proxy.url) {
      const why = `was not fetched: ${proxy.variable} names no HTTP proxy, and reflint can use no other kind`;
      return { state: 'proxy', why };
    }
    const route = remember(this.#routes, url.origin, () => routeTo(url, proxy?.url, this.settings.allowHosts));
    const dispatcher = await route.catch((error: unknown) => {
      this.#routes.delete(url.origin);
      throw error;
    });
    if (!dispatcher) {
      return {
        state: 'private',
        why: `leads to a private address; ${this.settings.settingName('allow-host')} ${url.hostname} would let it be fetched`,
      };
    }
    // Half the time, so that a request which is never answered leaves room for another.
    const attempt = { url, accept, token, dispatcher, signal, patience: Math.ceil(this.settings.timeoutSeconds * 500) };
    if (want !== 'content') {
      const reply = await exchange({ ...attempt, method: 'HEAD', readBody: false });
      // Some servers refuse HEAD, or sign their URLs for GET alone. But Docker Hub counts a GET of a manifest as a pull.
      if (reply.state !== 'failed' || want === 'manifest') return reply;
    }
    return exchange({ ...attempt, method: 'GET', readBody: want === 'content' });
  }

  #timedOut(): Reply {
    const why = `cannot be fetched (timed out: the limit is ${this.settings.timeoutSeconds} s, which ${this.settings.settingName('timeout')} sets)`;
    return { state: 'transient', why, retryAfter: 0 };
  }
}

function failureOf(error: unknown): string {
  const code = codeOf(error) ?? '';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'DNS does not know the host';
  if (code === 'ECONNREFUSED') return 'the connection was refused';
  if (/CERT|SSL|TLS|SIGNATURE/.test(code)) return `TLS failed: ${code}`;
  return messageOf(error) || code;
}
