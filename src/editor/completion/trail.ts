import { isText, type List, type Mapping, type Node, type Text } from '../../documents/nodes.js';
import { MARK } from './draft.js';

/** One level on the way down a document. A map without a node is one that the next keystrokes would begin. */
export type Hop = { kind: 'list'; node: List } | { kind: 'map'; node: Mapping | undefined; key: string };

/** The way to a key or a value. */
export interface Trail {
  hops: Hop[];
  /** Absent when the trail ends at the key of its last hop. */
  value: Node | undefined;
}

export const isMarked = (node: Node | undefined): node is Text => isText(node) && node.value.includes(MARK);

/** The way to the first node that passes a test, or to the key with the mark. */
export function trailIn(node: Node, isEnd: (node: Node) => boolean = isMarked): Trail | undefined {
  if (isEnd(node)) return { hops: [], value: node };
  if (node.kind === 'list') {
    for (const item of node.items) {
      const rest = trailIn(item, isEnd);
      if (rest) return { ...rest, hops: [{ kind: 'list', node }, ...rest.hops] };
    }
  } else if (node.kind === 'map') {
    for (const { key, value } of node.entries) {
      const rest = key.includes(MARK) ? { hops: [], value: undefined } : trailIn(value, isEnd);
      if (rest) return { ...rest, hops: [{ kind: 'map', node, key }, ...rest.hops] };
    }
  }
  return undefined;
}

/** A word that stands alone is a value so far, and with a colon would be the first key of a map. */
export const asFirstKey = ({ hops }: Trail): Trail => ({
  hops: [...hops, { kind: 'map', node: undefined, key: MARK }],
  value: undefined,
});

export const keysOf = (node: Mapping | undefined): Set<string> => new Set(node?.entries.map(({ key }) => key));
