import { LIMITS } from '../../base/limits.js';
import type { Document } from '../../documents/nodes.js';
import { lineBounds, parseDraft, blankLine } from '../error-recovery.js';

/**
 * The placeholder for the word at the cursor. It is valid as a plain scalar, a JavaScript name and a file name, and its
 * "$" makes it a key that every record and job allows.
 */
export const CURSOR_MARKER = '$reflintCursor';

/** The text before and after the cursor on its line. */
export interface CursorLine {
  before: string;
  after: string;
  /** The two halves of the word at the cursor, which `CURSOR_MARKER` replaces. */
  wordBefore: string;
  wordAfter: string;
  /** The quote that is open at the cursor, or "". */
  quote: string;
  /** The characters that would close the brackets opened on this line. */
  closers: string;
}

export function lineAt(text: string, offset: number): CursorLine {
  const [start, end] = lineBounds(text, offset);
  const [before, after] = [text.slice(start, offset), text.slice(offset, end)];
  const wordBefore = /\w[\w-]*$/.exec(before.slice(-LIMITS.completionWordLength))?.[0] ?? '';
  return { before, after, wordBefore, wordAfter: /^[\w-]*/.exec(after)?.[0] ?? '', ...unclosedDelimiters(before) };
}

/**
 * The dash, with its spaces, that would make the cursor's line the next item of the block list above it. Undefined
 * unless the line has at most one word, in the column of that list's dashes, and the item above is complete.
 */
export function missingDashAt(text: string, offset: number): string | undefined {
  const [start, end] = lineBounds(text, offset);
  const column = /^( *)[\w-]*$/.exec(text.slice(start, offset))?.[1]?.length;
  if (column === undefined || !/^ *(\w[\w-]* *)?$/.test(text.slice(start, end))) return undefined;
  const contentLines = (part: string): string[] => part.split(/[\r\n]/).filter((line) => /^\s*[^\s#]/.test(line));
  const isNested = (line: string | undefined): boolean => line !== undefined && line.search(/\S/) > column;
  const sibling = contentLines(text.slice(0, start)).findLast((line) => !isNested(line));
  if (sibling?.search(/\S/) !== column || isNested(contentLines(text.slice(end))[0])) return undefined;
  return /^-( +|$)/.exec(sibling.slice(column))?.[0].padEnd(2);
}

/** The quote and brackets that are open at the cursor. A quote or bracket counts only at the start of a value. */
function unclosedDelimiters(before: string): Pick<CursorLine, 'quote' | 'closers'> {
  const closers: string[] = [];
  let quote = '';
  let atValue = true;
  for (let at = 0; at < before.length; at++) {
    const character = before.charAt(at);
    if (quote) {
      if (character === '\\' && quote === '"') at++;
      else if (character === quote) quote = '';
    } else if (atValue && `"'`.includes(character)) quote = character;
    else if (atValue && '[{'.includes(character)) closers.push(character === '[' ? ']' : '}');
    else if (character === closers.at(-1)) closers.pop();
    else if (character === ':' || (character === ',' && closers.length > 0)) atValue = true;
    else if (!/[\s-]/.test(character)) atValue = false;
  }
  return { quote, closers: closers.reverse().join('') };
}

/** Versions of the cursor's line, with the marker in it, that may parse. The likeliest is first. */
function lineRepairs({ before, after, wordBefore, wordAfter, quote, closers }: CursorLine): string[] {
  const head = before.slice(0, before.length - wordBefore.length) + CURSOR_MARKER;
  const rest = after.slice(wordAfter.length);
  const closed = head + quote + closers;
  const lines = [
    head + (rest.includes(quote) ? '' : quote) + rest,
    head + rest,
    `${head}${quote}: ${quote ? '' : rest}`,
    closed,
    // Inside brackets opened on an earlier line, a comma may be missing on either side, or the closing bracket.
    ...[`${closed},`, `,${closed}`, `,${closed},`, `${closed}]`, `${closed}}`],
  ];
  return [...new Set(lines)];
}

/** Parses a draft: the text with the marker at the cursor, repaired so that it has no syntax error. */
export function draftOf(text: string, offset: number): Document | undefined {
  if (text.includes(CURSOR_MARKER)) return undefined;
  const [start, end] = lineBounds(text, offset);
  const lines = lineRepairs(lineAt(text, offset));
  let [above, below] = [text.slice(0, start), text.slice(end)];
  let parsedLength = 0;
  for (let dropped = 0; dropped <= LIMITS.brokenLines; dropped++) {
    // The attempt that parsed furthest is taken to have the cursor's line right, so the error of that attempt locates
    // another broken line.
    let furthest = -Infinity;
    for (const line of lines) {
      if (parsedLength > LIMITS.reparsedBytes) return undefined;
      const draft = above + line + below;
      const doc = parseDraft(draft);
      parsedLength += draft.length;
      if (!doc.parseError) return doc;
      if (doc.parseError.cause === 'limit') return undefined;
      const at = doc.parseError.offset - above.length;
      furthest = Math.max(furthest, at < 0 ? at : Math.max(0, at - line.length));
    }
    if (furthest < 0) above = blankLine(above, above.length + furthest);
    else if (below === '') return undefined;
    else below = furthest > 0 && dropped < LIMITS.brokenLines - 1 ? blankLine(below, furthest) : '';
  }
  return undefined;
}
