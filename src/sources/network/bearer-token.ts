// Anonymous tokens for container registries, as in docs/spec/auth/token.md of distribution/distribution.

import type { Answer } from './answers.js';
import type { HttpClient } from './client.js';

/** The parameters of a `Bearer` challenge (RFC 6750, section 3). */
export type Challenge = Partial<Record<'realm' | 'service' | 'scope' | 'error', string>>;

/** The `Bearer` challenge in a WWW-Authenticate header, which may list other schemes too. */
export function bearerChallenge(header: string): Challenge | undefined {
  const text = /\bbearer\s+(.*)/i.exec(header)?.[1];
  if (text === undefined) return undefined;
  const parameters = [...text.matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|([^\s,]*))[\s,]*/gy)];
  return Object.fromEntries(parameters.map(([, name = '', quoted, bare]) => [name.toLowerCase(), quoted ?? bare]));
}

/** Gets the token that a challenge asks for, or else the answer to give for the URL that needs the token. */
export async function fetchToken(
  client: HttpClient,
  { realm = '', service, scope }: Challenge,
): Promise<string | Answer> {
  const url = /^https?:/i.test(realm) && URL.canParse(realm) ? new URL(realm) : undefined;
  if (!url) return { state: 'failed', why: 'needs a token, but the registry names no HTTP server for one' };
  url.username = url.password = url.hash = '';
  if (service) url.searchParams.set('service', service);
  for (const part of scope?.split(' ') ?? []) url.searchParams.append('scope', part);

  const answer = await client.get(url.href, 'content');
  const needs = `needs a token from ${url.host}, which`;
  if (answer.state === 'found') return tokenIn(answer.bytes) ?? { state: 'failed', why: `${needs} did not give one` };
  // A token server's 404 says nothing about the image.
  return { ...answer, state: answer.state === 'gone' ? 'failed' : answer.state, why: `${needs} ${answer.why}` };
}

function tokenIn(body: Buffer): string | undefined {
  try {
    const { token, access_token } = JSON.parse(body.toString()) as Record<string, unknown>;
    return [token, access_token].find((value): value is string => typeof value === 'string' && /^[!-~]+$/.test(value));
  } catch {
    return undefined;
  }
}
