import { groupBy } from '../base/collections.js';
import { type Document, isText, type Text } from './nodes.js';
import { readsAs, type Splice, spliced, valueOf } from './splices.js';
import { exactPartOf } from './within.js';

/** Other characters for a part of a string. The offsets are into its value. */
export interface Rewrite {
  text: Text;
  start: number;
  end: number;
  to: string;
}

export const withRewrites = (value: string, rewrites: readonly Rewrite[]): string =>
  spliced(
    value,
    rewrites.map(({ start, end, to }) => ({ start, end, source: to })),
  );

/** The splices for some rewrites in one document. Undefined unless it is then read back as meant. */
export function rewritten(doc: Document, rewrites: readonly Rewrite[]): Splice[] | undefined {
  const splices: Splice[] = [];
  for (const { text, start, end, to } of rewrites) {
    const part = exactPartOf(text, start, end);
    if (!part) return undefined;
    splices.push({ doc, start: part.start, end: part.end, source: doc.root ? escaped(to, doc.text[text.start]) : to });
  }
  // An included file is text and no more.
  if (!doc.root) return splices;
  const byText = groupBy(rewrites, ({ text }) => text);
  const wanted = valueOf(doc.root, (node, value) => {
    const parts = isText(node) ? byText.get(node) : undefined;
    return parts ? withRewrites(value as string, parts) : value;
  });
  return readsAs(doc, splices, wanted) ? splices : undefined;
}

function escaped(text: string, quote: string | undefined): string {
  if (quote === '"') return JSON.stringify(text).slice(1, -1);
  return quote === "'" ? text.replaceAll("'", "''") : text;
}
