import { countBefore } from '../base/collections.js';
import { perDocument } from './cache.js';
import type { Text } from './nodes.js';

/** From this offset of a value on, its characters stand at `source` and after, until the next such stretch. */
interface Stretch {
  value: number;
  source: number;
}

const BLANK = /[ \t\r\n]/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|[^])/y;

/** By offset, since callers make new `Text` objects for keys and for parts of strings, which would grow the cache. */
const alignmentsIn = perDocument(() => new Map<number, { text: Text; stretches: Stretch[] | undefined }>());

/** Folding and indentation change only blanks, so all other characters of a value are in its source, in order. */
function align({ doc, start, end, value }: Text): Stretch[] | undefined {
  const source = doc.text;
  if (end - start === value.length && source.startsWith(value, start)) return [{ value: 0, source: start }];
  const style = source.charAt(start);
  let at = start + Number(style === '"' || style === "'");
  if (style === '|' || style === '>') while (at < end && !/[\r\n]/.test(source.charAt(at))) at++;

  const stretches: Stretch[] = [];
  let index = 0;
  const place = (offset: number, from: number): void => {
    const last = stretches.at(-1);
    if (!last || last.source - last.value !== from - offset) stretches.push({ value: offset, source: from });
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
    if (BLANK.test(character)) continue;
    while (BLANK.test(value.charAt(index))) index++;
    if (index >= value.length) break;
    if (!escape && value[index] !== character) return undefined;
    place(index, at);
    index += character.length;
    if (width !== character.length) place(index, at + width);
  }
  return value.slice(index).trim() === '' ? stretches : undefined;
}

function stretchesOf(text: Text): Stretch[] | undefined {
  const cache = alignmentsIn(text.doc);
  const known = cache.get(text.start);
  if (known?.text.end === text.end && known.text.value === text.value) return known.stretches;
  const stretches = align(text);
  cache.set(text.start, { text, stretches });
  return stretches;
}

/**
 * A part of a string, where it is written in the file. Its source differs from its value if it holds an escape or a
 * fold. Undefined when the place cannot be told.
 */
export function exactPartOf(text: Text, start: number, end: number): Text | undefined {
  const stretches = stretchesOf(text);
  if (!stretches) return undefined;
  const inSource = (offset: number): number => {
    const stretch = stretches[Math.max(0, countBefore(stretches, ({ value }) => value <= offset) - 1)];
    return stretch ? Math.max(text.start, stretch.source + offset - stretch.value) : text.start;
  };
  const last = inSource(Math.max(start, end - 1));
  ESCAPE.lastIndex = last;
  const isEscape = text.doc.text[text.start] === '"' && text.doc.text.length > text.end - text.start;
  const width = end > start ? ((isEscape ? ESCAPE.exec(text.doc.text)?.[0].length : undefined) ?? 1) : 0;
  const value = text.value.slice(start, end);
  return { kind: 'scalar', doc: text.doc, start: inSource(start), end: Math.min(last + width, text.end), value };
}

/** The first line of a part of a string, for a finding to stand on. At worst it is placed on the whole string. */
export function partOf(text: Text, start: number, end: number): Text {
  const value = /^.*/.exec(text.value.slice(start, Math.min(end, start + 200)))?.[0] ?? '';
  return (value !== '' && exactPartOf(text, start, start + value.length)) || { ...text, value };
}

/** The offset into a string's value that an offset into its file stands for. */
export function offsetIn(text: Text, offset: number): number | undefined {
  const stretches = stretchesOf(text);
  if (!stretches) return undefined;
  const count = countBefore(stretches, ({ source }) => source <= offset);
  const stretch = stretches[count - 1];
  if (!stretch) return 0;
  return Math.min(stretch.value + offset - stretch.source, stretches[count]?.value ?? text.value.length);
}
