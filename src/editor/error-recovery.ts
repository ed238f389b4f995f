import { LIMITS } from '../base/limits.js';
import type { Document } from '../documents/nodes.js';
import { parse } from '../documents/parse.js';

/** Parses text that is being edited. JSON is parsed as YAML, of which it is a subset. */
export const parseDraft = (text: string, name = ''): Document =>
  parse({ name, remote: false }, { text, encoding: 'UTF-8', markBytes: 0 }, 'yaml');

export function lineBounds(text: string, offset: number): [start: number, end: number] {
  const head = text.slice(0, offset);
  const length = text.slice(offset).search(/[\r\n]/);
  return [Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1, length < 0 ? text.length : offset + length];
}

/** Replaces the line at an offset with spaces, which keeps every offset valid. */
export function blankLine(text: string, offset: number): string {
  const [start, end] = lineBounds(text, offset);
  return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}

/**
 * Blanks the lines that keep a text from parsing. Undefined if that takes more lines or parsing than the limits allow.
 */
export function withoutBrokenLines(text: string): string | undefined {
  let rest = text;
  for (let tries = 0; tries <= LIMITS.brokenLines && tries * text.length <= LIMITS.reparsedBytes; tries++) {
    const { parseError } = parseDraft(rest);
    if (!parseError) return rest;
    rest = blankLine(rest, parseError.offset);
  }
  return undefined;
}
