import { append } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { formatList, closestMatch } from '../base/words.js';
import { perDocument } from '../documents/cache.js';
import { asText, childrenOf, type Document, entryOf, type Mapping, type Node, type Text } from '../documents/nodes.js';
import type { TargetFault } from '../references/reference.js';

/** The objects of a document that have an identifier. */
interface IdIndex {
  /** By full identifier, such as `main/sort`, shallowest first. */
  scoped: Map<string, Mapping[]>;
  /** By the last segment of the identifier alone. */
  short: Map<string, Mapping[]>;
}

/** CWL fields whose map form makes each key an identifier. */
const KEYED_FIELDS = new Set(['inputs', 'outputs', 'steps', 'fields']);

export const afterHash = (id: string): string => id.slice(id.lastIndexOf('#') + 1);

/** `tool.cwl#main/bam` gives `bam`. */
export const shortName = (id: string): string => id.slice(Math.max(id.lastIndexOf('#'), id.lastIndexOf('/')) + 1);

export const idOf = (node: Node): string | undefined =>
  (asText(entryOf(node, 'id')?.value) ?? asText(entryOf(node, 'name')?.value))?.value;

const idIndexOf = perDocument((doc): IdIndex => {
  const index: IdIndex = { scoped: new Map(), short: new Map() };
  // `isIdMap` marks the map form of a field in `KEYED_FIELDS`, and `key` is the id that such a map gives a member.
  const queue: { node: Node; scope: string; key?: string; isIdMap?: boolean }[] = doc.root
    ? [{ node: doc.root, scope: '' }]
    : [];
  for (const { node, scope, key, isIdMap } of queue) {
    if (node.kind !== 'map') {
      for (const child of childrenOf(node)) if (child.kind !== 'scalar') queue.push({ node: child, scope });
      continue;
    }
    const id = isIdMap ? undefined : (key ?? idOf(node));
    const scopedId = id === undefined ? scope : id.includes('#') || !scope ? afterHash(id) : `${scope}/${id}`;
    if (id !== undefined) {
      append(index.scoped, scopedId, node);
      append(index.short, shortName(id), node);
      if (afterHash(id) !== scopedId && afterHash(id) !== shortName(id)) append(index.short, afterHash(id), node);
    }
    for (const entry of node.entries) {
      if (entry.value.kind === 'scalar') continue;
      queue.push(
        isIdMap
          ? { node: entry.value, scope, key: entry.key }
          : { node: entry.value, scope: scopedId, isIdMap: KEYED_FIELDS.has(entry.key) },
      );
    }
  }
  return index;
});

/** The object that `#fragment` names, among the objects that `accept` allows. */
export function findFragment(
  doc: Document,
  fragment: string,
  accept: (node: Mapping) => boolean = () => true,
): Mapping | undefined {
  const { scoped, short } = idIndexOf(doc);
  return scoped.get(fragment)?.find(accept) ?? short.get(fragment)?.find(accept);
}

/** The first ids of a document, for a message. */
export function idsIn(doc: Document, accept: (node: Mapping) => boolean = () => true): string[] {
  const ids: string[] = [];
  for (const [id, nodes] of idIndexOf(doc).scoped) {
    if (nodes.some(accept) && ids.push(id) === LIMITS.spellingCandidates) break;
  }
  return ids;
}

export function missingFragment(reference: Text, fragment: string, ids: string[], noun: string): TargetFault {
  const closest = closestMatch(fragment, ids);
  // A message lists only a few ids, so ids with the same last segment as the fragment come first.
  const hasSameShortName = (id: string): number => Number(shortName(id) === shortName(fragment));
  const shown = ids.toSorted((a, b) => hasSameShortName(b) - hasSameShortName(a));
  return {
    rule: 'missing-fragment',
    description: `has no ${noun} "${fragment}"; ${ids.length > 0 ? `it has ${formatList(shown)}` : `it has none with an id`}`,
    suggestion: closest && `${reference.value.replace(/#.*/s, '')}#${closest}`,
  };
}
