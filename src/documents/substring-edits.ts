import { groupBy } from '../base/collections.js';
import { type Document, isText, type Text } from './nodes.js';
import { parsesTo, type Splice, spliced, valueOf } from './splices.js';
import { exactSubstringNode } from './substrings.js';

/** Replaces a substring of a string node with `to`. The offsets are into the node's value, not its source. */
export interface SubstringEdit {
  text: Text;
  start: number;
  end: number;
  to: string;
}

export const applySubstringEdits = (value: string, edits: readonly SubstringEdit[]): string =>
  spliced(
    value,
    edits.map(({ start, end, to }) => ({ start, end, source: to })),
  );

/** The source splices for some edits in one document. Undefined unless the result parses to the intended value. */
export function splicesForSubstringEdits(doc: Document, edits: readonly SubstringEdit[]): Splice[] | undefined {
  const splices: Splice[] = [];
  for (const { text, start, end, to } of edits) {
    const part = exactSubstringNode(text, start, end);
    if (!part) return undefined;
    splices.push({
      doc,
      start: part.start,
      end: part.end,
      source: doc.root ? escapeForQuote(to, doc.text[text.start]) : to,
    });
  }
  // A file that `$include` names is plain text, so there is no parsed value to verify.
  if (!doc.root) return splices;
  const byText = groupBy(edits, ({ text }) => text);
  const expected = valueOf(doc.root, (node, value) => {
    const parts = isText(node) ? byText.get(node) : undefined;
    return parts ? applySubstringEdits(value as string, parts) : value;
  });
  return parsesTo(doc, splices, expected) ? splices : undefined;
}

function escapeForQuote(text: string, quote: string | undefined): string {
  if (quote === '"') return JSON.stringify(text).slice(1, -1);
  return quote === "'" ? text.replaceAll("'", "''") : text;
}
