import { countBefore } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { perDocument } from './cache.js';
import type { Text } from './nodes.js';

/**
 * A run of characters that is contiguous in both a string's value and its source: the offsets at which it starts in
 * each.
 */
interface Segment {
  value: number;
  source: number;
}

const WHITESPACE = /[ \t\r\n]/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|[^])/y;

/**
 * Caches the result of `align` by the string's start offset. Callers make new `Text` objects for keys and substrings,
 * so a cache keyed by node would keep growing.
 */
const alignmentsIn = perDocument(() => new Map<number, { text: Text; segments: Segment[] | undefined }>());

/**
 * Maps a string's value to its source. Folding and indentation change only white space, so all other characters of the
 * value appear in the source, in order. Undefined if the two do not match.
 */
function align({ doc, start, end, value }: Text): Segment[] | undefined {
  const source = doc.text;
  if (end - start === value.length && source.startsWith(value, start)) return [{ value: 0, source: start }];
  const style = source.charAt(start);
  let at = start + Number(style === '"' || style === "'");
  if (style === '|' || style === '>') while (at < end && !/[\r\n]/.test(source.charAt(at))) at++;

  const segments: Segment[] = [];
  let index = 0;
  const addSegment = (offset: number, from: number): void => {
    const last = segments.at(-1);
    if (!last || last.source - last.value !== from - offset) segments.push({ value: offset, source: from });
  };
  for (let width; at < end; at += width) {
    let character = source.charAt(at);
    width = style === "'" && character === "'" ? 2 : 1;
    ESCAPE.lastIndex = at;
    const escape = style === '"' && character === '\\' ? ESCAPE.exec(source) : null;
    if (escape) {
      const code = escape[1] ?? escape[2] ?? escape[3];
      width = escape[0].length;
      character = code ? String.fromCodePoint(parseInt(code, 16)) : escape[0].charAt(1).replace(/[nrt]/, ' ');
    }
    if (WHITESPACE.test(character)) continue;
    while (WHITESPACE.test(value.charAt(index))) index++;
    if (index >= value.length) break;
    if (!escape && value[index] !== character) return undefined;
    addSegment(index, at);
    index += character.length;
    if (width !== character.length) addSegment(index, at + width);
  }
  return value.slice(index).trim() === '' ? segments : undefined;
}

function segmentsOf(text: Text): Segment[] | undefined {
  const cache = alignmentsIn(text.doc);
  const cached = cache.get(text.start);
  if (cached?.text.end === text.end && cached.text.value === text.value) return cached.segments;
  const segments = align(text);
  cache.set(text.start, { text, segments });
  return segments;
}

/**
 * A substring as a node with its exact span in the file. Its source differs from its value if it contains an escape or
 * a folded line break. Undefined when the value cannot be mapped to the source.
 */
export function exactSubstringNode(text: Text, start: number, end: number): Text | undefined {
  const segments = segmentsOf(text);
  if (!segments) return undefined;
  const sourceOffset = (offset: number): number => {
    const segment = segments[Math.max(0, countBefore(segments, ({ value }) => value <= offset) - 1)];
    return segment ? Math.max(text.start, segment.source + offset - segment.value) : text.start;
  };
  const last = sourceOffset(Math.max(start, end - 1));
  ESCAPE.lastIndex = last;
  // A string that spans its whole file, such as an included script, is raw text even if it starts with a quote.
  const isDoubleQuoted = text.doc.text[text.start] === '"' && text.doc.text.length > text.end - text.start;
  const width = end > start ? ((isDoubleQuoted ? ESCAPE.exec(text.doc.text)?.[0].length : undefined) ?? 1) : 0;
  const value = text.value.slice(start, end);
  return { kind: 'scalar', doc: text.doc, start: sourceOffset(start), end: Math.min(last + width, text.end), value };
}

/** The first line of a substring, as the location of a finding. Falls back to the span of the whole string. */
export function substringNode(text: Text, start: number, end: number): Text {
  const value = /^.*/.exec(text.value.slice(start, Math.min(end, start + LIMITS.substringSpanLength)))?.[0] ?? '';
  return (value !== '' && exactSubstringNode(text, start, start + value.length)) || { ...text, value };
}

/** Converts an offset in the file to an offset in a string's value. */
export function valueOffsetAt(text: Text, offset: number): number | undefined {
  const segments = segmentsOf(text);
  if (!segments) return undefined;
  const count = countBefore(segments, ({ source }) => source <= offset);
  const segment = segments[count - 1];
  if (!segment) return 0;
  return Math.min(segment.value + offset - segment.source, segments[count]?.value ?? text.value.length);
}
