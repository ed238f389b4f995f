import type { Document, Span } from '../nodes.js';

/** Thrown to fall back to the `yaml` library. It does not imply that the text is invalid. */
export class UnsupportedSyntax extends Error {}

export function expectOrFallBack(condition: unknown): asserts condition {
  if (!condition) throw new UnsupportedSyntax();
}

export interface Cursor {
  readonly doc: Document;
  readonly text: string;
  /** The offset of the next character to read. */
  at: number;
  /** The column at which the current line's content starts, after any dash. `END` past the last line. */
  indent: number;
  /** The comments so far that contain "reflint-". Undefined when the text does not contain that string. */
  readonly comments: Span[] | undefined;
}

/** The indentation at the end of the text: less than that of any block, so that all blocks end there. */
export const END = -1;

/** Whether a sticky pattern matches at the cursor. */
export function matchesAt({ text, at }: Cursor, pattern: RegExp): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Moves past a sticky pattern, if it matches at the cursor. */
export function consume(cursor: Cursor, pattern: RegExp): boolean {
  pattern.lastIndex = cursor.at;
  if (!pattern.test(cursor.text)) return false;
  cursor.at = pattern.lastIndex;
  return true;
}

/** Like `consume`, for a pattern of white space and comments. Collects the ignore comments that it passes. */
export function consumeGap(cursor: Cursor, pattern: RegExp): boolean {
  const { doc, text, at, comments } = cursor;
  if (!consume(cursor, pattern)) return false;
  if (comments) {
    for (const { 0: comment, index } of text.slice(at, cursor.at).matchAll(/#.*/g)) {
      if (comment.includes('reflint-')) comments.push({ doc, start: at + index, end: at + index + comment.length });
    }
  }
  return true;
}

/** A comment starts a line or follows white space. */
export const COMMENT = String.raw`(?<![^ \t\n])#.*`;
/** A line break, or the end of the text. */
export const BREAK = String.raw`(?:\r?\n|$)`;

export const SPACES = / */y;
const EMPTY_LINES = new RegExp(`(?: *(?:#.*)?${BREAK})*`, 'y');
const EMPTY_REST_OF_LINE = new RegExp(String.raw`[ \t]*(?:${COMMENT})?${BREAK}${EMPTY_LINES.source}`, 'y');

/** From the start of a line, skips blank lines, comments and indentation. */
export const skipToContent = (cursor: Cursor): boolean => consumeGap(cursor, EMPTY_LINES) && consumeIndent(cursor);

/** Moves to the content of the next non-empty line, if only white space or a comment remains on the current line. */
export const skipToNextLine = (cursor: Cursor): boolean =>
  consumeGap(cursor, EMPTY_REST_OF_LINE) && consumeIndent(cursor);

function consumeIndent(cursor: Cursor): true {
  const lineStart = cursor.at;
  consume(cursor, SPACES);
  cursor.indent = cursor.at < cursor.text.length ? cursor.at - lineStart : END;
  return true;
}
