import { LIMITS } from '../../base/limits.js';
import type { Document } from '../../documents/nodes.js';
import { boundsOfLine, parseDraft, withoutLine } from '../legible.js';

/**
 * Stands for the word at the cursor. It is a plain scalar, a JavaScript name and a file name, and its "$" makes it a
 * key that any record and any job allows.
 */
export const MARK = '$reflintCursor';

/** What is around the cursor, on its line. */
export interface Line {
  before: string;
  after: string;
  /** The parts of those that the mark stands for. */
  wordBefore: string;
  wordAfter: string;
  /** The quote that is open at the cursor, or "". */
  quote: string;
  /** What would close the brackets that the line has opened. */
  closers: string;
}

export function lineAt(text: string, offset: number): Line {
  const [start, end] = boundsOfLine(text, offset);
  const [before, after] = [text.slice(start, offset), text.slice(offset, end)];
  const wordBefore = /\w[\w-]*$/.exec(before.slice(-LIMITS.completionWordLength))?.[0] ?? '';
  return { before, after, wordBefore, wordAfter: /^[\w-]*/.exec(after)?.[0] ?? '', ...openIn(before) };
}

/** A quote or a bracket opens something only where a value starts. */
function openIn(before: string): Pick<Line, 'quote' | 'closers'> {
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

/** Ways in which a line may go on, the likeliest first. */
function completionsOf({ before, after, wordBefore, wordAfter, quote, closers }: Line): string[] {
  const head = before.slice(0, before.length - wordBefore.length) + MARK;
  const rest = after.slice(wordAfter.length);
  const closed = head + quote + closers;
  const lines = [
    head + (rest.includes(quote) ? '' : quote) + rest,
    head + rest,
    `${head}${quote}: ${quote ? '' : rest}`,
    closed,
    // In brackets that an earlier line has opened, a comma may be missing on either side, or the last bracket.
    ...[`${closed},`, `,${closed}`, `,${closed},`, `${closed}]`, `${closed}}`],
  ];
  return [...new Set(lines)];
}

/** The text with the mark at the cursor, mended so that it parses. */
export function draftOf(text: string, offset: number): Document | undefined {
  if (text.includes(MARK)) return undefined;
  const [start, end] = boundsOfLine(text, offset);
  const lines = completionsOf(lineAt(text, offset));
  let [above, below] = [text.slice(0, start), text.slice(end)];
  let parsed = 0;
  for (let dropped = 0; dropped <= LIMITS.brokenLines; dropped++) {
    // The try that got furthest has the line right, and shows what else is wrong.
    let furthest = -Infinity;
    for (const line of lines) {
      if (parsed > LIMITS.reparsedBytes) return undefined;
      const draft = above + line + below;
      const doc = parseDraft(draft);
      parsed += draft.length;
      if (!doc.parseError) return doc;
      if (doc.parseError.cause === 'limit') return undefined;
      const at = doc.parseError.offset - above.length;
      furthest = Math.max(furthest, at < 0 ? at : Math.max(0, at - line.length));
    }
    if (furthest < 0) above = withoutLine(above, above.length + furthest);
    else if (below === '') return undefined;
    else below = furthest > 0 && dropped < LIMITS.brokenLines - 1 ? withoutLine(below, furthest) : '';
  }
  return undefined;
}
