import { childrenOf, type Document, type Node } from './nodes.js';
import { lineRange, positionOf } from './positions.js';
import type { Layout } from './print.js';

// The conventions of a document, which text that is inserted into it must follow.

export const isFlow = ({ doc, start }: Node): boolean => doc.text[start] === '{' || doc.text[start] === '[';

/** Whether a document is JSON, or is parsed as YAML but written in the style of JSON. */
export const isJson = ({ syntax, text }: Document): boolean =>
  syntax !== 'yaml' || /^(#.*\s+)?\s*[[{][\s[{]*"/.test(text);

/** The line terminator that a text uses: LF, CRLF or CR. */
export const lineEndOf = ({ text }: Pick<Document, 'text'>): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

const columnOf = (doc: Document, offset: number): number => offset - lineRange(doc, positionOf(doc, offset).line).start;

/** The indentation of the first block collection of a kind that is the value of a key. */
function firstIndent(node: Node | undefined, kind: 'map' | 'list'): string | undefined {
  if (!node || node.kind === 'scalar' || isFlow(node)) return undefined;
  for (const { keyStart, value } of node.kind === 'map' ? node.entries : []) {
    // An alias has the span of its anchor, which comes before the key.
    if (value.kind !== kind || isFlow(value) || value.start < keyStart) continue;
    const width = columnOf(node.doc, value.start) - columnOf(node.doc, keyStart);
    if (width >= (kind === 'map' ? 1 : 0)) return ' '.repeat(width);
  }
  for (const child of childrenOf(node)) {
    const indent = firstIndent(child, kind);
    if (indent !== undefined) return indent;
  }
  return undefined;
}

/** The dash of a block list's first item, with the spaces after it. Undefined for any other node. */
export const dashOf = ({ kind, doc, start }: Node): string | undefined =>
  kind === 'list'
    ? /^- +(?=[^\s#])/.exec(doc.text.slice(start, lineRange(doc, positionOf(doc, start).line).end))?.[0]
    : undefined;

/** The dash of the first block list of block maps. */
function firstMapDash(node: Node | undefined): string | undefined {
  if (!node || isFlow(node)) return undefined;
  for (const child of childrenOf(node)) {
    // An alias has the span of its anchor, which has been searched already.
    if (child.start < node.start) continue;
    const dash = (child.kind === 'map' && !isFlow(child) ? dashOf(node) : undefined) ?? firstMapDash(child);
    if (dash !== undefined) return dash;
  }
  return undefined;
}

export function layoutOf({ root, text }: Document): Layout {
  const listIndent = firstIndent(root, 'list');
  const fallback = listIndent ?? /^(?: {1,8}|\t)(?=["\w$])/m.exec(text)?.[0];
  const mapIndent = firstIndent(root, 'map') ?? (fallback === '' ? undefined : fallback) ?? '  ';
  return { mapIndent, listIndent: listIndent ?? mapIndent, mapDash: firstMapDash(root) };
}
