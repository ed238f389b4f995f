import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync, type ZlibOptions } from 'node:zlib';
import { type Dispatcher, request } from 'undici';
import { codeOf } from '../../base/failure.js';
import { LIMITS, mebibytes } from '../../base/limits.js';
import type { FetchResult } from './fetch-result.js';

/** The outcome of one request. A transient failure is worth retrying, after `retryAfter` seconds at the earliest. */
export type RequestOutcome =
  | FetchResult
  | { state: 'redirect'; location: string }
  | { state: 'transient'; description: string; retryAfter: number; code?: string | undefined };

export interface RequestAttempt {
  url: URL;
  method: 'GET' | 'HEAD';
  readBody: boolean;
  accept?: string | undefined;
  /** A bearer token. */
  token?: string | undefined;
  dispatcher: Dispatcher;
  signal: AbortSignal;
  /** How long to wait for a response before sending a second request. */
  hedgeDelayMs: number;
}

const TOO_LARGE: RequestOutcome = {
  state: 'too-large',
  description: `is past the limit of ${mebibytes(LIMITS.remoteBytes)} for a remote document`,
};

/** Inflates with or without the two-byte zlib header, which some servers omit from the "deflate" encoding. */
function inflate(bytes: Buffer, options: ZlibOptions): Buffer {
  const [method = 0, flags = 0] = bytes;
  const hasHeader = method % 16 === 8 && (method * 256 + flags) % 31 === 0;
  return (hasHeader ? inflateSync : inflateRawSync)(bytes, options);
}

const DECOMPRESSORS = new Map<string, typeof inflate>([
  ['gzip', gunzipSync],
  ['x-gzip', gunzipSync],
  ['deflate', inflate],
  ['br', brotliDecompressSync],
]);

/**
 * Sends a hedged request. A silent server may have lost the request or may only be slow, so the first request stays
 * open while a second is sent, and the earlier response wins. The signal aborts the other request.
 */
function sendHedged({
  url,
  method,
  accept = '*/*',
  token,
  dispatcher,
  signal,
  hedgeDelayMs,
}: RequestAttempt): Promise<Dispatcher.ResponseData> {
  const headers = {
    'user-agent': 'reflint',
    accept,
    ...(token ? { authorization: `Bearer ${token}` } : basicAuthHeader(url)),
  };
  const send = async (): Promise<Dispatcher.ResponseData> => {
    const address = url.origin + url.pathname + url.search;
    const response = await request(address, { method, dispatcher, signal, headers, headersTimeout: 0 });
    response.body.on('error', () => undefined);
    return response;
  };
  let waiting = true;
  const first = send().finally(() => (waiting = false));
  const second = sleep(hedgeDelayMs, undefined, { signal })
    .then(() => (waiting ? send() : first))
    // A server that is busy with the first request may reject the second.
    .then((response) => (response.statusCode < 400 ? response : first))
    .catch(() => first);
  return Promise.race([first, second]);
}

/** Requests a URL, without following redirects or retrying. Throws if the connection fails. */
export async function sendRequest(attempt: RequestAttempt): Promise<RequestOutcome> {
  const { statusCode: status, headers, body } = await sendHedged(attempt);
  const header = (name: string): string => [headers[name] ?? ''].flat()[0] ?? '';
  const succeeded = status >= 200 && status < 300;
  if (succeeded && attempt.readBody) return readContent(body, String(headers['content-encoding'] ?? '').toLowerCase());

  body.destroy();
  if (succeeded) return { state: 'found', bytes: Buffer.alloc(0) };
  if (status >= 300 && status < 400 && header('location')) return { state: 'redirect', location: header('location') };
  if (status === 404 || status === 410) return { state: 'gone', description: `does not exist (HTTP ${status})` };
  const message = `cannot be fetched (HTTP ${status})`;
  if (status === 401 || status === 403) {
    const challenge = [headers['www-authenticate'] ?? ''].flat().join(', ');
    return { state: 'failed', description: message, denial: { status, url: attempt.url, challenge } };
  }
  const isTransient = status === 408 || status === 429 || (status >= 500 && status !== 501);
  return isTransient
    ? { state: 'transient', description: message, retryAfter: parseRetryAfter(header('retry-after')) }
    : { state: 'failed', description: message };
}

async function readContent(body: AsyncIterable<Buffer>, encoding: string): Promise<RequestOutcome> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > LIMITS.remoteBytes) return TOO_LARGE;
    chunks.push(chunk);
  }
  let bytes: Buffer = Buffer.concat(chunks);
  try {
    for (const layer of encoding.split(',', LIMITS.contentEncodings).reverse()) {
      bytes = DECOMPRESSORS.get(layer.trim())?.(bytes, { maxOutputLength: LIMITS.remoteBytes }) ?? bytes;
    }
    return { state: 'found', bytes };
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return TOO_LARGE;
    return { state: 'failed', description: `cannot be fetched (its ${encoding} data is damaged)` };
  }
}

function basicAuthHeader({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { authorization: `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}` };
}

function parseRetryAfter(retryAfter: string): number {
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? seconds : 0;
}
