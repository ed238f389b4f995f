import { LIMITS } from '../../base/limits.js';
import type { Document, Node } from '../nodes.js';
import { readBlock } from './collections.js';
import {
  type Cursor,
  END,
  expectOrFallBack,
  consume,
  skipToContent,
  skipToNextLine,
  UnsupportedSyntax,
} from './cursor.js';

// Nearly all real documents are plain YAML: maps, lists and scalars, with no anchor, tag, directive or error. This
// folder parses those directly, many times faster than the `yaml` library and without loading it. The fast path reports
// no errors: at any unexpected syntax it falls back to `yaml`. Whatever it does parse must give exactly the nodes that
// `yaml` gives, which __tests__/documents/fast-path.test.ts and scripts/compare-readers.js verify.

/** Control characters, line breaks other than LF and CRLF, and a stray byte-order mark. */
const UNSUPPORTED_CHARACTER = /[^\t\n\r -\u2027\u202a-\ufefe\uff00-\uffff]|\r(?!\n)/;
const DOCUMENT_START = /(?<![^\n])---(?=[ \r\n])/y;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?![^ \t\r\n])/gm;

/**
 * Splits a text into pieces, to bound its number of tokens without lexing it. Each piece counts as at most one token.
 * The only token with no piece of its own is an empty block scalar, which takes at least four pieces to introduce, so a
 * text with no more pieces than three quarters of the token limit is within that limit.
 */
const PIECE = /\w{1,8}| {1,8}|[^]/g;
const MAX_PIECES = LIMITS.tokens * 0.75;

/** Whether a text is surely within the limit on tokens, which only `yaml` can count. */
function isWithinTokenLimit(text: string): boolean {
  if (text.length <= MAX_PIECES) return true;
  PIECE.lastIndex = 0;
  for (let pieces = 0; pieces <= MAX_PIECES; pieces++) if (!PIECE.test(text)) return true;
  return false;
}

/**
 * Parses YAML that has no anchor, tag, directive or error. Returns undefined, leaving the document unchanged, when the
 * `yaml` library is needed.
 */
export function readPlainYaml(doc: Document): Node | undefined {
  const { text } = doc;
  if (!isWithinTokenLimit(text) || UNSUPPORTED_CHARACTER.test(text)) return undefined;
  const cursor: Cursor = { doc, text, at: 0, indent: 0, comments: text.includes('reflint-') ? [] : undefined };
  try {
    skipToContent(cursor);
    if (consume(cursor, DOCUMENT_START)) expectOrFallBack(skipToNextLine(cursor));
    DOCUMENT_MARKER.lastIndex = cursor.at;
    expectOrFallBack(!DOCUMENT_MARKER.test(text));
    const root = readBlock(cursor, END, 0);
    expectOrFallBack(cursor.indent === END && root.kind !== 'scalar');
    if (cursor.comments) doc.comments = cursor.comments;
    return root;
  } catch (error) {
    // A scalar of megabytes can use up the stack of a regular expression.
    if (error instanceof UnsupportedSyntax || error instanceof RangeError) return undefined;
    throw error;
  }
}
