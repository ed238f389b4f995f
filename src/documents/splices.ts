import { isDeepStrictEqual } from 'node:util';
import type { Document, Node, Scalar, Span } from './nodes.js';
import { parse } from './parse.js';

/** Source text to put in place of a span, which is empty for an insertion. */
export interface Splice extends Span {
  source: string;
}

/** The data of a node, without its formatting. */
export type Value = Scalar['value'] | Value[] | Fields;

export interface Fields {
  [key: string]: Value;
}

export const isFields = (value: Value | undefined): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Fields that are enumerated in the order of their entries. An ordinary object lists integer keys such as "123" first,
 * and only a proxy can change that for `Object.entries` and `JSON.stringify`. Spreading the result loses the order.
 */
export function orderedFields(entries: Iterable<readonly [string, Value]>): Fields {
  const map = new Map(entries);
  return new Proxy(Object.freeze(Object.fromEntries(map)), { ownKeys: () => [...map.keys()] });
}

/** Applies splices, which must not overlap, to a text. */
export function spliced(text: string, splices: readonly Omit<Splice, 'doc'>[]): string {
  let result = '';
  let copiedUpTo = 0;
  for (const { start, end, source } of splices.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(copiedUpTo, start) + source;
    copiedUpTo = end;
  }
  return result + text.slice(copiedUpTo);
}

/** Converts a node to plain data. `transform` may replace the value of any node. */
export function valueOf(node: Node, transform: (node: Node, value: Value) => Value = (_, value) => value): Value {
  if (node.kind === 'scalar') return transform(node, node.value);
  const childValue = (child: Node): Value => valueOf(child, transform);
  return transform(
    node,
    node.kind === 'list'
      ? node.items.map(childValue)
      : Object.fromEntries(node.entries.map(({ key, value }) => [key, childValue(value)])),
  );
}

/** Verifies an edit: whether the document, parsed again with the splices applied, has the expected value. */
export function parsesTo(doc: Document, splices: readonly Splice[], expected: Value): boolean {
  const { root, parseError } = parse(doc, { ...doc, text: spliced(doc.text, splices), markBytes: 0 }, doc.syntax);
  return root !== undefined && !parseError && isDeepStrictEqual(valueOf(root), expected);
}
