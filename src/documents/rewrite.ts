import { groupBy } from '../base/collections.js';
import { type Document, isText, type Span, type Text } from './nodes.js';
import { readsAs, type Splice, spliced, valueOf } from './splices.js';

/** Other characters for a part of a string. The offsets are into its value. */
export interface Rewrite {
  text: Text;
  start: number;
  end: number;
  to: string;
}

const DOUBLE_QUOTED = /\\(?:x..|u....|U........|\r\n|[^])|[^]/g;
const ESCAPED_SPACE = /^\\([nrtvfLP_\s]|(x|u00|U000000)(0[9a-d]|[2a]0))/i;

/**
 * Where a part of a string is written. Folding and indentation change white space alone, so the part begins and ends
 * after as many other characters in the source as in the value.
 */
export function writtenPart({ doc, start: from, end: to, value }: Text, start: number, end: number): Span {
  const source = doc.text.slice(from, to);
  if (source === value) return { doc, start: from + start, end: from + end };
  const opening = /^["']|^[|>].*/.exec(source)?.[0] ?? '';
  const units = opening === '"' ? DOUBLE_QUOTED : opening === "'" ? /''|[^]/g : /[^]/g;
  const [first, last] = [start, end].map((offset) => value.slice(0, offset).replace(/\s+/g, '').length) as [
    number,
    number,
  ];
  const span = { doc, start: from, end: to };
  let count = 0;
  for (const { 0: unit, index } of source.slice(opening.length).matchAll(units)) {
    if (/^\s/.test(unit) || ESCAPED_SPACE.test(unit)) continue;
    if (count === first) span.start = from + opening.length + index;
    count += unit.startsWith('\\U') ? 2 : 1;
    if (count >= last) return { ...span, end: from + opening.length + index + unit.length };
  }
  return span;
}

/** The splices for some rewrites in one document. Undefined unless it is then read back as meant. */
export function rewritten(doc: Document, rewrites: readonly Rewrite[]): Splice[] | undefined {
  const splices = rewrites.map(({ text, start, end, to }) => ({
    ...writtenPart(text, start, end),
    source: doc.root ? escaped(to, doc.text[text.start]) : to,
  }));
  // An included file is text and no more.
  if (!doc.root) return splices;
  const byText = groupBy(rewrites, ({ text }) => text);
  const wanted = valueOf(doc.root, (node, value) => {
    const parts = isText(node)
      ? byText.get(node)?.map(({ start, end, to }) => ({ start, end, source: to }))
      : undefined;
    return parts ? spliced(value as string, parts) : value;
  });
  return readsAs(doc, splices, wanted) ? splices : undefined;
}

function escaped(text: string, quote: string | undefined): string {
  if (quote === '"') return JSON.stringify(text).slice(1, -1);
  return quote === "'" ? text.replaceAll("'", "''") : text;
}
