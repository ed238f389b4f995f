import { LIMITS } from '../base/limits.js';
import type { Document } from '../documents/nodes.js';
import { parse } from '../documents/parse.js';

/** JSON is read as the YAML that it also is. */
export const parseDraft = (text: string, name = ''): Document =>
  parse({ name, remote: false }, { text, encoding: 'UTF-8', markBytes: 0 }, 'yaml');

export function boundsOfLine(text: string, offset: number): [start: number, end: number] {
  const head = text.slice(0, offset);
  const length = text.slice(offset).search(/[\r\n]/);
  return [Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1, length < 0 ? text.length : offset + length];
}

/** A text with one line blank, and every offset as it was. */
export function withoutLine(text: string, offset: number): string {
  const [start, end] = boundsOfLine(text, offset);
  return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}

/** A half-typed text without the lines that keep it from parsing, if they are few. */
export function legible(text: string): string | undefined {
  let rest = text;
  for (let tries = 0; tries <= LIMITS.brokenLines && tries * text.length <= LIMITS.reparsedBytes; tries++) {
    const { parseError } = parseDraft(rest);
    if (!parseError) return rest;
    rest = withoutLine(rest, parseError.offset);
  }
  return undefined;
}
