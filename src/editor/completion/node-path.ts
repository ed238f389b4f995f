import { isText, type List, type Mapping, type Node, type Text } from '../../documents/nodes.js';
import { CURSOR_MARKER } from './draft.js';

/**
 * One level of a path through a document. A map segment has no node if the map is not written yet; see `asFirstKey`.
 */
export type PathSegment = { kind: 'list'; node: List } | { kind: 'map'; node: Mapping | undefined; key: string };

/** The path from a document's root to a key or a value. */
export interface NodePath {
  segments: PathSegment[];
  /** Absent when the path ends at the key of its last segment. */
  value: Node | undefined;
}

export const hasMarker = (node: Node | undefined): node is Text => isText(node) && node.value.includes(CURSOR_MARKER);

/** The path to the first node that satisfies a predicate, or to the key that contains `CURSOR_MARKER`. */
export function findPath(node: Node, isEnd: (node: Node) => boolean = hasMarker): NodePath | undefined {
  if (isEnd(node)) return { segments: [], value: node };
  if (node.kind === 'list') {
    for (const item of node.items) {
      const rest = findPath(item, isEnd);
      if (rest) return { ...rest, segments: [{ kind: 'list', node }, ...rest.segments] };
    }
  } else if (node.kind === 'map') {
    for (const { key, value } of node.entries) {
      const rest = key.includes(CURSOR_MARKER) ? { segments: [], value: undefined } : findPath(value, isEnd);
      if (rest) return { ...rest, segments: [{ kind: 'map', node, key }, ...rest.segments] };
    }
  }
  return undefined;
}

/** Reinterprets a lone word, which parses as a value, as the first key of a map. */
export const asFirstKey = ({ segments }: NodePath): NodePath => ({
  segments: [...segments, { kind: 'map', node: undefined, key: CURSOR_MARKER }],
  value: undefined,
});

export const keysOf = (node: Mapping | undefined): Set<string> => new Set(node?.entries.map(({ key }) => key));
