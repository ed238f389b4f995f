import { isDeepStrictEqual } from 'node:util';
import type { Document, Node, Scalar, Span } from './nodes.js';
import { parse } from './parse.js';

/** Source text to put in place of a span, which is empty for an insertion. */
export interface Splice extends Span {
  source: string;
}

/** What a node stands for, apart from how it is written. */
export type Value = Scalar['value'] | Value[] | Fields;

export interface Fields {
  [key: string]: Value;
}

export const isFields = (value: Value | undefined): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A text with some splices, which must not overlap. */
export function spliced(text: string, splices: readonly Omit<Splice, 'doc'>[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, source } of splices.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, start) + source;
    done = end;
  }
  return result + text.slice(done);
}

/** `change` may put another value in the place of any node's. */
export function valueOf(node: Node, change: (node: Node, value: Value) => Value = (_, value) => value): Value {
  if (node.kind === 'scalar') return change(node, node.value);
  const below = (child: Node): Value => valueOf(child, change);
  return change(
    node,
    node.kind === 'list'
      ? node.items.map(below)
      : Object.fromEntries(node.entries.map(({ key, value }) => [key, below(value)])),
  );
}

/** Whether a document, parsed again with some splices, has a certain value. This is the proof that an edit is right. */
export function readsAs(doc: Document, splices: readonly Splice[], wanted: Value): boolean {
  const { root, parseError } = parse(doc, { ...doc, text: spliced(doc.text, splices), markBytes: 0 }, doc.syntax);
  return root !== undefined && !parseError && isDeepStrictEqual(valueOf(root), wanted);
}
