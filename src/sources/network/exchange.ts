import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync, type ZlibOptions } from 'node:zlib';
import { type Dispatcher, request } from 'undici';
import { codeOf } from '../../base/failure.js';
import { LIMITS, mebibytes } from '../../base/limits.js';
import type { Answer } from './answers.js';

/** One request's outcome. `retryAfter`, in seconds, marks a failure that may pass. */
export type Reply =
  | Answer
  | { state: 'redirect'; location: string }
  | { state: 'transient'; why: string; retryAfter: number; code?: string | undefined };

export interface Attempt {
  url: URL;
  method: 'GET' | 'HEAD';
  readBody: boolean;
  accept?: string | undefined;
  /** A bearer token. */
  token?: string | undefined;
  dispatcher: Dispatcher;
  signal: AbortSignal;
  /** How long to wait for the first byte before asking again, in milliseconds. */
  patience: number;
}

const TOO_LARGE: Reply = {
  state: 'too-large',
  why: `is past the limit of ${mebibytes(LIMITS.remoteBytes)} for a remote document`,
};

/** Some servers leave out the two bytes of header that "deflate" should have. */
function inflate(bytes: Buffer, options: ZlibOptions): Buffer {
  const [method = 0, flags = 0] = bytes;
  const hasHeader = method % 16 === 8 && (method * 256 + flags) % 31 === 0;
  return (hasHeader ? inflateSync : inflateRawSync)(bytes, options);
}

const DECOMPRESS = new Map<string, typeof inflate>([
  ['gzip', gunzipSync],
  ['x-gzip', gunzipSync],
  ['deflate', inflate],
  ['br', brotliDecompressSync],
]);

/**
 * A silent server may have lost the request, or may only be slow. So the first request stays open when a second is
 * sent, and the earlier answer counts. The signal ends the other.
 */
function respond({
  url,
  method,
  accept = '*/*',
  token,
  dispatcher,
  signal,
  patience,
}: Attempt): Promise<Dispatcher.ResponseData> {
  const headers = {
    'user-agent': 'reflint',
    accept,
    ...(token ? { authorization: `Bearer ${token}` } : credentialsOf(url)),
  };
  const send = async (): Promise<Dispatcher.ResponseData> => {
    const address = url.origin + url.pathname + url.search;
    const response = await request(address, { method, dispatcher, signal, headers, headersTimeout: 0 });
    response.body.on('error', () => undefined);
    return response;
  };
  let waiting = true;
  const first = send().finally(() => (waiting = false));
  const second = sleep(patience, undefined, { signal })
    .then(() => (waiting ? send() : first))
    // A server that is busy with the first may refuse the second.
    .then((response) => (response.statusCode < 400 ? response : first))
    .catch(() => first);
  return Promise.race([first, second]);
}

/** Asks for a URL once. Throws when the connection fails. */
export async function exchange(attempt: Attempt): Promise<Reply> {
  const { statusCode: status, headers, body } = await respond(attempt);
  const header = (name: string): string => [headers[name] ?? ''].flat()[0] ?? '';
  const succeeded = status >= 200 && status < 300;
  if (succeeded && attempt.readBody) return contentOf(body, String(headers['content-encoding'] ?? '').toLowerCase());

  body.destroy();
  if (succeeded) return { state: 'found', bytes: Buffer.alloc(0) };
  if (status >= 300 && status < 400 && header('location')) return { state: 'redirect', location: header('location') };
  if (status === 404 || status === 410) return { state: 'gone', why: `does not exist (HTTP ${status})` };
  const why = `cannot be fetched (HTTP ${status})`;
  if (status === 401 || status === 403) {
    const challenge = [headers['www-authenticate'] ?? ''].flat().join(', ');
    return { state: 'failed', why, denial: { status, url: attempt.url, challenge } };
  }
  const mayPass = status === 408 || status === 429 || (status >= 500 && status !== 501);
  return mayPass
    ? { state: 'transient', why, retryAfter: secondsUntil(header('retry-after')) }
    : { state: 'failed', why };
}

async function contentOf(body: AsyncIterable<Buffer>, encoding: string): Promise<Reply> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > LIMITS.remoteBytes) return TOO_LARGE;
    chunks.push(chunk);
  }
  let bytes: Buffer = Buffer.concat(chunks);
  try {
    for (const layer of encoding.split(',', LIMITS.contentEncodings).reverse()) {
      bytes = DECOMPRESS.get(layer.trim())?.(bytes, { maxOutputLength: LIMITS.remoteBytes }) ?? bytes;
    }
    return { state: 'found', bytes };
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return TOO_LARGE;
    return { state: 'failed', why: `cannot be fetched (its ${encoding} data is damaged)` };
  }
}

function credentialsOf({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { authorization: `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}` };
}

function secondsUntil(retryAfter: string): number {
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? seconds : 0;
}
