import pLimit, { type LimitFunction } from 'p-limit';
import { getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isLoopback } from './address-guard.js';
import type { FetchResult, AccessDenial } from './fetch-result.js';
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
  /** Queues whole lookups rather than single requests, so that a token cannot expire while its request is queued. */
  queue: LimitFunction;
  /** The registry's latest challenge, which lets later lookups fetch a token without first being denied. */
  challenge?: Challenge;
  /** How many look-ups in a row have failed. */
  failures: number;
}

const denialOf = (result: FetchResult): AccessDenial | undefined =>
  result.state === 'failed' ? result.denial : undefined;

/** Asks container registries, anonymously, whether they have a manifest (opencontainers/distribution-spec). */
export class RegistryClient {
  readonly #registries = new Map<string, Registry>();

  constructor(private readonly client: HttpClient) {}

  /**
   * `address` is https://HOST/v2/REPOSITORY/manifests/REFERENCE. The result is `gone` only if the registry says so, and
   * has a `denial` only if the registry or its token server refuses anonymous access.
   */
  async findManifest(address: string): Promise<FetchResult> {
    if (!URL.canParse(address)) {
      return { state: 'failed', description: 'cannot be fetched (its host or port is not valid)' };
    }
    const url = new URL(address);
    // Not `url.host`, which drops a written port 443.
    const host = address.split('/')[2] ?? '';
    const registry = getOrCompute(this.#registries, host, () => ({
      origin: this.#originOf(host),
      queue: pLimit(LIMITS.requestsPerHost),
      failures: 0,
    }));
    return registry.queue(async (): Promise<FetchResult> => {
      // A registry that hangs or limits its rate would otherwise cost a time-out for every image.
      if (registry.failures >= LIMITS.registryFailures) {
        return {
          state: 'failed',
          description: `was not fetched: ${host} failed to answer for ${LIMITS.registryFailures} images in a row`,
        };
      }
      const result = await this.#lookUp(registry, new URL(url.pathname, await registry.origin));
      registry.failures = result.state === 'failed' && !result.denial ? registry.failures + 1 : 0;
      return result;
    });
  }

  /**
   * Like Docker, falls back to plain HTTP for a registry on loopback. The check for private addresses still applies.
   */
  async #originOf(host: string): Promise<string> {
    const secure = `https://${host}`;
    if (!isLoopback(new URL(secure))) return secure;
    const result = await this.client.get(`${secure}/v2/`, 'manifest', { retries: false });
    const supportsTls =
      result.state === 'failed'
        ? result.denial !== undefined || /CERT|SIGNATURE/.test(result.code ?? '')
        : result.state === 'found' || result.state === 'gone';
    return supportsTls ? secure : `http://${host}`;
  }

  async #lookUp(registry: Registry, manifest: URL): Promise<FetchResult> {
    const scope = `repository:${manifest.pathname.split('/').slice(2, -2).join('/')}:pull`;
    const head = (url: URL, token?: string): Promise<FetchResult> =>
      this.client.get(url.href, 'manifest', { accept: MANIFEST_TYPES, token });

    // Some repositories of a registry may need no token, so a failure to prefetch a token is ignored.
    const prefetchedToken = registry.challenge && (await fetchToken(this.client, { ...registry.challenge, scope }));
    let result = await head(manifest, typeof prefetchedToken === 'string' ? prefetchedToken : undefined);

    // A registry may redirect to another registry, which then sends its own challenge.
    const challengedOrigins = new Set<string>();
    for (let denial = denialOf(result); denial; denial = denialOf(result)) {
      const { url, status } = denial;
      const isSameOrigin = url.origin === manifest.origin;
      const challenge = bearerChallenge(denial.challenge);
      if (!challenge || challengedOrigins.has(url.origin) || challengedOrigins.size > LIMITS.redirects) {
        // A rejected token does not prove that the image is private. Nor does a 403 from a storage host, whose URLs may
        // be signed for GET only.
        const isPrivate =
          challenge?.error !== 'invalid_token' && (status === 401 || isSameOrigin || challengedOrigins.has(url.origin));
        return isPrivate
          ? result
          : { state: 'failed', description: `cannot be fetched (HTTP ${status} from ${url.host})` };
      }
      challengedOrigins.add(url.origin);
      const token = await fetchToken(this.client, { scope, ...challenge });
      if (typeof token !== 'string') return token;
      if (isSameOrigin) registry.challenge = challenge;
      result = await head(url, token);
    }
    return result;
  }
}
