import { URI } from 'vscode-uri';
import { fromNative, toNative } from '../sources/paths.js';

/** The absolute path that a URI names, the same however a client escapes it or writes its drive. */
export function pathOfUri(uri: unknown): string | undefined {
  if (typeof uri !== 'string' || !/^file:/i.test(uri)) return undefined;
  try {
    const { authority, ...parts } = URI.parse(uri);
    const isLocal = authority === '' || authority === 'localhost';
    if (parts.path.includes('\0') || (!isLocal && process.platform !== 'win32')) return undefined;
    return fromNative(URI.from({ ...parts, scheme: 'file', authority: isLocal ? '' : authority }).fsPath);
  } catch {
    return undefined;
  }
}

export const uriOfPath = (path: string): string => URI.file(toNative(path)).toString();
