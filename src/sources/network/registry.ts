import pLimit, { type LimitFunction } from 'p-limit';
import { remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isLoopback } from './address-guard.js';
import type { Answer, Denial } from './answers.js';
import { bearerChallenge, type Challenge, fetchToken } from './bearer-token.js';
import type { HttpClient } from './client.js';

/** A registry may answer 404 for a manifest whose type is not accepted, so every type is listed. */
const MANIFEST_TYPES = [
  'application/vnd.oci.image.index.v1+json',
  'application/vnd.oci.image.manifest.v1+json',
  'application/vnd.docker.distribution.manifest.list.v2+json',
  'application/vnd.docker.distribution.manifest.v2+json',
  'application/vnd.docker.distribution.manifest.v1+prettyjws',
  'application/vnd.docker.distribution.manifest.v1+json',
].join(', ');

interface Registry {
  origin: Promise<string>;
  /** Holds whole look-ups rather than requests, so that a token cannot expire while its request waits in line. */
  queue: LimitFunction;
  /** The registry's latest challenge. Knowing it saves each later image a request without a token. */
  challenge?: Challenge;
  /** How many look-ups in a row have failed. */
  failures: number;
}

const denialIn = (answer: Answer): Denial | undefined => (answer.state === 'failed' ? answer.denial : undefined);

/** Asks container registries, anonymously, whether they have a manifest (opencontainers/distribution-spec). */
export class RegistryClient {
  readonly #registries = new Map<string, Registry>();

  constructor(private readonly client: HttpClient) {}

  /**
   * `address` is https://HOST/v2/REPOSITORY/manifests/REFERENCE. The answer is `gone` only when the registry says
   * so, and has a `denial` only when the registry or its token server refuses anonymous access.
   */
  async findManifest(address: string): Promise<Answer> {
    if (!URL.canParse(address)) return { state: 'failed', why: 'cannot be fetched (its host or port is not valid)' };
    const url = new URL(address);
    // Not `url.host`, which drops a written port 443.
    const host = address.split('/')[2] ?? '';
    const registry = remember(this.#registries, host, () => ({
      origin: this.#originOf(host),
      queue: pLimit(LIMITS.requestsPerHost),
      failures: 0,
    }));
    return registry.queue(async (): Promise<Answer> => {
      // A registry that hangs or limits its rate would otherwise cost a time-out for every image.
      if (registry.failures >= LIMITS.registryFailures) {
        return {
          state: 'failed',
          why: `was not fetched: ${host} failed to answer for ${LIMITS.registryFailures} images in a row`,
        };
      }
      const answer = await this.#lookUp(registry, new URL(url.pathname, await registry.origin));
      registry.failures = answer.state === 'failed' && !answer.denial ? registry.failures + 1 : 0;
      return answer;
    });
  }

  /** Like Docker, falls back to plain HTTP for a registry on loopback. The address guard still decides on contact. */
  async #originOf(host: string): Promise<string> {
    const secure = `https://${host}`;
    if (!isLoopback(new URL(secure))) return secure;
    const answer = await this.client.get(`${secure}/v2/`, 'manifest', { retries: false });
    const speaksTls =
      answer.state === 'failed'
        ? answer.denial !== undefined || /CERT|SIGNATURE/.test(answer.code ?? '')
        : answer.state === 'found' || answer.state === 'gone';
    return speaksTls ? secure : `http://${host}`;
  }

  async #lookUp(registry: Registry, manifest: URL): Promise<Answer> {
    const scope = `repository:${manifest.pathname.split('/').slice(2, -2).join('/')}:pull`;
    const head = (url: URL, token?: string): Promise<Answer> =>
      this.client.get(url.href, 'manifest', { accept: MANIFEST_TYPES, token });

    // Some repositories of a registry may need no token, so failing to get one in advance decides nothing.
    const early = registry.challenge && (await fetchToken(this.client, { ...registry.challenge, scope }));
    let answer = await head(manifest, typeof early === 'string' ? early : undefined);

    // A registry may redirect to another, which then makes its own challenge.
    const challengers = new Set<string>();
    for (let denial = denialIn(answer); denial; denial = denialIn(answer)) {
      const { url, status } = denial;
      const isOwn = url.origin === manifest.origin;
      const challenge = bearerChallenge(denial.challenge);
      if (!challenge || challengers.has(url.origin) || challengers.size > LIMITS.redirects) {
        // Neither a rejected token, nor storage that signs its URLs for GET alone, shows that the image is private.
        const isPrivate =
          challenge?.error !== 'invalid_token' && (status === 401 || isOwn || challengers.has(url.origin));
        return isPrivate ? answer : { state: 'failed', why: `cannot be fetched (HTTP ${status} from ${url.host})` };
      }
      challengers.add(url.origin);
      const token = await fetchToken(this.client, { scope, ...challenge });
      if (typeof token !== 'string') return token;
      if (isOwn) registry.challenge = challenge;
      answer = await head(url, token);
    }
    return answer;
  }
}
