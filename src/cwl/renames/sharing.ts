import { groupBy, getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { childrenOf, type Document, type Node, type Span } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { UseOrigin, NameUse } from './use.js';

// An alias, an import or a mixin can make one piece of text appear in several places, and a rename may be right in only
// some of those places.

const encloses = (outer: Span, { doc, start }: Span): boolean =>
  outer.doc === doc && outer.start <= start && start < outer.end;

/** The first use whose text also appears in a place where the search found no use. */
export function firstSharedUse(
  { view, reached: { processes, jobs } }: Model,
  uses: readonly NameUse[],
): NameUse | undefined {
  const owners = new Set<Node>(uses.map(({ owner }) => owner));
  const countsByDocument = new Map<Document, Map<UseOrigin, number>>();
  const imports = groupBy(
    view.edges.filter(({ kind }) => kind === 'import' || kind === 'mixin' || kind === 'include'),
    ({ to, target }) => to?.doc.name ?? target,
  );
  const isTopLevel = ({ root }: Document): boolean => [...processes, ...jobs].some(({ node }) => node === root);

  /**
   * The number of places where some text appears. The `owner` of a use counts once, however often the whole owner is
   * imported.
   */
  function countOccurrences(origin: UseOrigin | undefined, at: Span, depth: number): number {
    if (depth > LIMITS.chain) return Infinity;
    const { doc } = at;
    const edges = (imports.get(doc.name) ?? []).filter(({ to }) => !to || encloses(to, at));
    const duplicating = edges.filter(
      ({ kind, to }) =>
        kind !== 'import' || ![...owners].some((owner) => to && encloses(to, owner) && encloses(owner, at)),
    );
    const isOnlyImported = duplicating.some(({ to }) => to === doc.root) && !isTopLevel(doc);
    let count = isOnlyImported ? 0 : 1;
    for (const edge of duplicating) if (count <= uses.length) count += countOccurrences(edge.at, edge.at, depth + 1);
    return count * ((origin && getOrCompute(countsByDocument, doc, () => aliasCounts(doc, owners)).get(origin)) ?? 1);
  }

  const byLocation = groupBy(uses, ({ text, start }) => [text.doc.name, text.start, start].join('\0'));
  return [...byLocation.values()].flatMap((usesHere) => {
    const [{ text, origin }] = usesHere as [NameUse];
    // An anchored key and its alias are separate nodes, so counting would miss the sharing.
    const isAnchored =
      'key' in origin && /&\S+\s+$/.test(text.doc.text.slice(Math.max(0, text.start - 100), text.start));
    return isAnchored || countOccurrences(text.doc.root && origin, text, 0) > usesHere.length ? usesHere : [];
  })[0];
}

/** How often each key and value appears in a document once aliases are expanded. */
function aliasCounts({ root }: Document, owners: ReadonlySet<Node>): Map<UseOrigin, number> {
  const counts = new Map<UseOrigin, number>();
  const count = (origin: UseOrigin): void => void counts.set(origin, (counts.get(origin) ?? 0) + 1);
  const visit = (node: Node): void => {
    if (owners.has(node) && counts.has(node)) return;
    count(node);
    if (node.kind === 'map') node.entries.forEach(count);
    childrenOf(node).forEach(visit);
  };
  if (root) visit(root);
  return counts;
}
