import type { Scalar } from '../nodes.js';
import { BREAK, COMMENT, type Cursor, expectOrFallBack, SPACES, consume, consumeGap, skipToContent } from './cursor.js';
import { fold } from './scalars.js';

const HEADER = /[|>][-+]?/y;
const HEADER_END = new RegExp(String.raw`[ \t]*(?:${COMMENT})?\r?\n`, 'y');
const BLANK_LINE = / *\r?\n/y;
const BLANK_LINES = /(?: *\r?\n)*/y;
const LINE_END = new RegExp(BREAK, 'y');
const TEXT = /.*/y;
/** In a folded scalar, a line and the breaks after it, when neither that line nor the next is more indented. */
const FOLDABLE = /^([^ \t\n].*)(\n+)(?=[^ \t\n])/gm;

/** Reads a scalar that starts with `|` or `>`, and moves to the line after it. */
export function readBlockScalar(cursor: Cursor, parentIndent: number): Scalar {
  const { doc, text, at: start } = cursor;
  consume(cursor, HEADER);
  const [style, chomping] = text.slice(start, cursor.at);
  expectOrFallBack(consumeGap(cursor, HEADER_END));
  const lines = readLines(cursor, parentIndent, chomping === '+');
  const end = cursor.at;
  skipToContent(cursor);

  let value = lines.join('\n');
  if (style === '>') value = value.replace(FOLDABLE, (_, line: string, breaks: string) => line + fold(breaks));
  return { kind: 'scalar', doc, start, end, value: chomping === '-' || lines.length === 0 ? value : `${value}\n` };
}

/** The lines of a block scalar's body, without their indentation. Leaves the cursor after the last line. */
function readLines(cursor: Cursor, parentIndent: number, keepsTrailingBlanks: boolean): string[] {
  const { text } = cursor;
  const indent = indentOfBody(cursor);
  if (indent <= parentIndent) {
    // The body is empty, but `yaml` still includes one blank line in its span.
    expectOrFallBack(!keepsTrailingBlanks);
    consume(cursor, BLANK_LINE);
    return [];
  }
  const lines: string[] = [];
  let last = { count: 0, end: cursor.at };
  while (cursor.at < text.length) {
    const start = cursor.at;
    consume(cursor, SPACES);
    if (cursor.at - start >= indent) consume(cursor, TEXT);
    const line = text.slice(start + indent, cursor.at);
    if (!consume(cursor, LINE_END)) break;
    lines.push(line);
    // Under keep chomping (`|+`), `yaml` has special rules for a final blank line without a line break.
    if (keepsTrailingBlanks) expectOrFallBack(text[cursor.at - 1] === '\n');
    if (line || keepsTrailingBlanks) last = { count: lines.length, end: cursor.at };
  }
  cursor.at = last.end;
  return lines.slice(0, last.count);
}

/** The indentation of the body's first non-blank line. No blank line before that line may be longer. */
function indentOfBody(cursor: Cursor): number {
  const lookahead = { ...cursor };
  consume(lookahead, BLANK_LINES);
  const lineStart = lookahead.at;
  consume(lookahead, SPACES);
  const indent = lookahead.at - lineStart;
  expectOrFallBack(lookahead.at < cursor.text.length);
  expectOrFallBack(
    cursor.text
      .slice(cursor.at, lineStart)
      .split(/\r?\n/)
      .every((blank) => blank.length <= indent),
  );
  return indent;
}
