import nativePaths, { type PlatformPath } from 'node:path';
import { URI } from 'vscode-uri';
import { fromNative, hasDrive, toNative } from '../sources/paths.js';

/**
 * The absolute path of a file URI, normalized for the ways in which clients escape characters and write drive letters.
 */
export function pathOfUri(uri: unknown, system: PlatformPath = nativePaths): string | undefined {
  if (typeof uri !== 'string' || !/^file:/i.test(uri)) return undefined;
  try {
    const { authority, path } = URI.parse(uri);
    const host = authority === '' || authority === 'localhost' ? '' : `//${authority}`;
    if (path.includes('\0')) return undefined;
    if (system.sep === '/') return host ? undefined : fromNative(path, system);
    return fromNative(host + (hasDrive(path) ? path.slice(1) : path), system);
  } catch {
    return undefined;
  }
}

export const uriOfPath = (path: string): string => URI.file(toNative(path)).toString();
