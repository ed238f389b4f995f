import { LIMITS } from '../../base/limits.js';
import type { Document, Node } from '../nodes.js';
import { readBlock } from './collections.js';
import { type Cursor, END, expect, take, toLine, toNextLine, Unusual } from './cursor.js';

// Nearly all real documents are plain YAML: maps, lists and scalars, with no anchor, tag or directive and no fault.
// This folder reads those straight from the text, many times faster than `yaml`, and without loading it. It decides
// nothing: at anything that it does not expect it gives up, and `yaml` reads the document. What it does read, it must
// read exactly as `yaml` does. __tests__/documents/fast-path.test.ts and scripts/compare-readers.js hold it to that.

/** Control characters, line breaks other than LF and CRLF, and a stray byte-order mark. */
const ODD_CHARACTER = /[^\t\n\r -\u2027\u202a-\ufefe\uff00-\uffff]|\r(?!\n)/;
const DOCUMENT_START = /(?<![^\n])---(?=[ \r\n])/y;
const DOCUMENT_MARK = /^(?:---|\.\.\.)(?![^ \t\r\n])/gm;

/** No piece weighs more than a token, and only an empty block scalar, after four pieces, is a token without one. */
const PIECE = /\w{1,8}| {1,8}|[^]/g;
const MOST_PIECES = LIMITS.tokens * 0.75;

/** Whether a text is surely within the limit on tokens, which only `yaml` can count. */
function isShortEnough(text: string): boolean {
  if (text.length <= MOST_PIECES) return true;
  PIECE.lastIndex = 0;
  for (let pieces = 0; pieces <= MOST_PIECES; pieces++) if (!PIECE.test(text)) return true;
  return false;
}

/** Undefined when `yaml` must be asked. The document is then as it was. */
export function readPlainYaml(doc: Document): Node | undefined {
  const { text } = doc;
  if (!isShortEnough(text) || ODD_CHARACTER.test(text)) return undefined;
  const cursor: Cursor = { doc, text, at: 0, indent: 0, comments: text.includes('reflint-') ? [] : undefined };
  try {
    toLine(cursor);
    if (take(cursor, DOCUMENT_START)) expect(toNextLine(cursor));
    DOCUMENT_MARK.lastIndex = cursor.at;
    expect(!DOCUMENT_MARK.test(text));
    const root = readBlock(cursor, END, 0);
    expect(cursor.indent === END && root.kind !== 'scalar');
    if (cursor.comments) doc.comments = cursor.comments;
    return root;
  } catch (error) {
    // A scalar of megabytes can use up the stack of a regular expression.
    if (error instanceof Unusual || error instanceof RangeError) return undefined;
    throw error;
  }
}
