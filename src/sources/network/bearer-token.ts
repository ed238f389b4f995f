// Anonymous tokens for container registries, as in docs/spec/auth/token.md of distribution/distribution.

import type { FetchResult } from './fetch-result.js';
import type { HttpClient } from './client.js';

/** The parameters of a `Bearer` challenge (RFC 6750, section 3). */
export type Challenge = Partial<Record<'realm' | 'service' | 'scope' | 'error', string>>;

/** The `Bearer` challenge in a WWW-Authenticate header, which may list other schemes too. */
export function bearerChallenge(header: string): Challenge | undefined {
  const text = /\bbearer\s+(.*)/i.exec(header)?.[1];
  if (text === undefined) return undefined;
  const parameters = [...text.matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|([^\s,]*))[\s,]*/gy)];
  return Object.fromEntries(
    parameters.map(([, name = '', quoted, unquoted]) => [name.toLowerCase(), quoted ?? unquoted]),
  );
}

/**
 * Fetches the token that a challenge asks for. On failure, returns the result to report for the URL that needs the
 * token.
 */
export async function fetchToken(
  client: HttpClient,
  { realm = '', service, scope }: Challenge,
): Promise<string | FetchResult> {
  const url = /^https?:/i.test(realm) && URL.canParse(realm) ? new URL(realm) : undefined;
  if (!url) return { state: 'failed', description: 'needs a token, but the registry names no HTTP server for one' };
  url.username = url.password = url.hash = '';
  if (service) url.searchParams.set('service', service);
  for (const part of scope?.split(' ') ?? []) url.searchParams.append('scope', part);

  const result = await client.get(url.href, 'content');
  const messagePrefix = `needs a token from ${url.host}, which`;
  if (result.state === 'found') {
    return parseToken(result.bytes) ?? { state: 'failed', description: `${messagePrefix} did not give one` };
  }
  // A token server's 404 says nothing about the image.
  return {
    ...result,
    state: result.state === 'gone' ? 'failed' : result.state,
    description: `${messagePrefix} ${result.description}`,
  };
}

function parseToken(body: Buffer): string | undefined {
  try {
    const { token, access_token } = JSON.parse(body.toString()) as Record<string, unknown>;
    return [token, access_token].find((value): value is string => typeof value === 'string' && /^[!-~]+$/.test(value));
  } catch {
    return undefined;
  }
}
