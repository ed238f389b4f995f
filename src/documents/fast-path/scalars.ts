import type { Scalar } from '../nodes.js';
import { intern } from '../strings.js';
import { type Cursor, expectOrFallBack, consume, skipToNextLine } from './cursor.js';

/**
 * The patterns for the first line of a plain scalar, and for a continuation line. `terminators` are the characters that
 * end the scalar, besides ": " and " #".
 */
function plainScalarPatterns(terminators: string): { first: RegExp; continuation: RegExp } {
  const safe = String.raw`[^ \t\r\n${terminators}]`;
  const part = String.raw`(?:[^ \t\r\n:${terminators}]+|:(?=${safe}))`;
  const line = String.raw`${part}(?:${part}|[ \t]+(?!#)${part})*`;
  const indicator = String.raw`[,[\]{}#&*!|>'"%@\x60]|[-?](?!${safe})`;
  return { first: new RegExp(`(?!${indicator})${line}`, 'y'), continuation: new RegExp(line, 'y') };
}

export const IN_BLOCK = plainScalarPatterns('');
export const IN_FLOW = plainScalarPatterns(String.raw`,[\]{}`);

const DOUBLE_QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;

export const isQuote = (character: string | undefined): boolean => character === '"' || character === "'";

/** Reads a quoted scalar, or the first line of a plain one. */
export function readScalar(cursor: Cursor, context: typeof IN_BLOCK): Scalar {
  const { doc, text, at: start } = cursor;
  let value: Scalar['value'];
  if (isQuote(text[start])) {
    const isDoubleQuoted = text[start] === '"';
    expectOrFallBack(consume(cursor, isDoubleQuoted ? DOUBLE_QUOTED : SINGLE_QUOTED));
    const inner = text.slice(start + 1, cursor.at - 1);
    value = intern(isDoubleQuoted ? decodeDoubleQuoted(inner) : foldLines(inner).replaceAll("''", "'"));
  } else {
    expectOrFallBack(consume(cursor, context.first));
    value = plainValue(text.slice(start, cursor.at));
  }
  return { kind: 'scalar', doc, start, end: cursor.at, value };
}

/** Moves to the line after a scalar in a block. A plain scalar continues over each line indented past its parent. */
export function finishScalar(cursor: Cursor, scalar: Scalar, parentIndent: number): Scalar {
  const { text } = cursor;
  const firstEnd = scalar.end;
  expectOrFallBack(skipToNextLine(cursor));
  while (cursor.indent > parentIndent) {
    expectOrFallBack(!isQuote(text[scalar.start]) && !text.slice(scalar.end, cursor.at).includes('#'));
    expectOrFallBack(consume(cursor, IN_BLOCK.continuation));
    scalar.end = cursor.at;
    expectOrFallBack(skipToNextLine(cursor));
  }
  if (scalar.end > firstEnd) scalar.value = foldLines(text.slice(scalar.start, scalar.end));
  return scalar;
}

/** `NULLS_AND_BOOLEANS` and `NUMBERS` match the plain scalars that are not strings in YAML's core schema. */
const NULLS_AND_BOOLEANS = /~|null|Null|NULL|true|True|TRUE|false|False|FALSE/;
const NUMBERS =
  /0o[0-7]+|0x[\da-fA-F]+|[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|[-+]?\.(?:[iI][nN][fF]|[nN][aA][nN])/;
const NON_STRING = new RegExp(`^(?:${NULLS_AND_BOOLEANS.source}|${NUMBERS.source})$`);

function plainValue(source: string): Scalar['value'] {
  if (!NON_STRING.test(source)) return intern(source);
  const word = source.toLowerCase();
  if (word === 'true' || word === 'false') return word === 'true';
  if (word === 'null' || word === '~') return null;
  const number = Number(source);
  expectOrFallBack(Number.isFinite(number));
  return number;
}

/** White space that may hold a line break. */
const WHITESPACE = /[ \t\r\n]{2,}|\n/g;

/**
 * Applies line folding to white space: one line break becomes a space, and n breaks become n - 1. Spaces are dropped.
 */
export function fold(whitespace: string): string {
  const breaks = whitespace.split('\n').length - 1;
  if (breaks === 0) return whitespace;
  return breaks === 1 ? ' ' : '\n'.repeat(breaks - 1);
}

const foldLines = (source: string): string => (source.includes('\n') ? source.replace(WHITESPACE, fold) : source);

const ESCAPE_OR_WHITESPACE = new RegExp(
  String.raw`\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|\r?\n[ \t]*|.)|${WHITESPACE.source}`,
  'g',
);
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

function decodeDoubleQuoted(source: string): string {
  if (!source.includes('\\')) return foldLines(source);
  return source.replace(ESCAPE_OR_WHITESPACE, (match, escape: string | undefined) => {
    if (escape === undefined) return fold(match);
    if (escape.includes('\n')) return '';
    if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
    const character = '"\\/ '.includes(escape) ? escape : ESCAPES[escape];
    expectOrFallBack(character);
    return character;
  });
}
