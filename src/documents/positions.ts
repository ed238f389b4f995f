import { countBefore } from '../base/collections.js';
import { perDocument } from './cache.js';
import type { Document } from './nodes.js';

/** Lines and columns start at 1. A column counts Unicode code points. */
export interface Position {
  line: number;
  column: number;
}

interface LineIndex {
  lineStarts: number[];
  /** The offset of each character that takes two UTF-16 units. */
  surrogatePairs: number[];
}

// Built on first use: most documents have no finding.
const lineIndexOf = perDocument((doc): LineIndex => ({
  lineStarts: [0, ...Array.from(doc.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)],
  surrogatePairs: Array.from(doc.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), (pair) => pair.index),
}));

export function positionOf(doc: Document, offset: number): Position {
  const { lineStarts, surrogatePairs } = lineIndexOf(doc);
  const line = countBefore(lineStarts, (start) => start <= offset);
  const lineStart = lineStarts[line - 1] ?? 0;
  const pairs = countBefore(surrogatePairs, (at) => at < offset) - countBefore(surrogatePairs, (at) => at < lineStart);
  return { line, column: offset - lineStart - pairs + 1 };
}

/** The offsets of a line's text, without its line break. */
export function lineRange(doc: Document, line: number): { start: number; end: number } {
  const { lineStarts } = lineIndexOf(doc);
  const start = lineStarts[line - 1] ?? doc.text.length;
  let end = lineStarts[line] ?? doc.text.length;
  while (end > start && (doc.text[end - 1] === '\n' || doc.text[end - 1] === '\r')) end--;
  return { start, end };
}

/** Formats an offset as "file:line". */
export const fileAndLine = (doc: Document, offset: number): string => `${doc.name}:${positionOf(doc, offset).line}`;
