import { groupBy } from '../base/collections.js';
import { type Document, isText, type Text } from './nodes.js';
import { readsAs, type Splice, spliced, valueOf } from './splices.js';
import { exactPartOf } from './within.js';

/** Replaces a substring of a string node with `to`. The offsets are into the node's value, not its source. */
export interface Rewrite {
  text: Text;
  start: number;
  end: number;
  to: string;
}

export const withRewrites = (value: string, edits: readonly Rewrite[]): string =>
  spliced(
    value,
    edits.map(({ start, end, to }) => ({ start, end, source: to })),
  );

/** The source splices for some edits in one document. Undefined unless the result parses to the intended value. */
export function rewritten(doc: Document, edits: readonly Rewrite[]): Splice[] | undefined {
  const splices: Splice[] = [];
  for (const { text, start, end, to } of edits) {
    const part = exactPartOf(text, start, end);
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
    return parts ? withRewrites(value as string, parts) : value;
  });
  return readsAs(doc, splices, expected) ? splices : undefined;
}

function escapeForQuote(text: string, quote: string | undefined): string {
  if (quote === '"') return JSON.stringify(text).slice(1, -1);
  return quote === "'" ? text.replaceAll("'", "''") : text;
}
