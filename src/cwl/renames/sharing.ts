import { groupBy, remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { childrenOf, type Document, type Node, type Span } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { Origin, Use } from './use.js';

// By an alias, an import or a mixin, one piece of text can stand in several places, and not all may want an edit.

const encloses = (outer: Span, { doc, start }: Span): boolean =>
  outer.doc === doc && outer.start <= start && start < outer.end;

/** The first of some uses whose text also stands where none of them was found. */
export function firstShared({ view, reached: { processes, jobs } }: Model, uses: readonly Use[]): Use | undefined {
  const owners = new Set<Node>(uses.map(({ owner }) => owner));
  const copies = new Map<Document, Map<Origin, number>>();
  const imports = groupBy(
    view.edges.filter(({ kind }) => kind === 'import' || kind === 'mixin' || kind === 'include'),
    ({ to, target }) => to?.doc.name ?? target,
  );
  const standsAlone = ({ root }: Document): boolean => [...processes, ...jobs].some(({ node }) => node === root);

  /** In how many places some text stands. An owner counts once, however often it is imported whole. */
  function places(origin: Origin | undefined, at: Span, depth: number): number {
    if (depth > LIMITS.chain) return Infinity;
    const { doc } = at;
    const edges = (imports.get(doc.name) ?? []).filter(({ to }) => !to || encloses(to, at));
    const spreading = edges.filter(
      ({ kind, to }) =>
        kind !== 'import' || ![...owners].some((owner) => to && encloses(to, owner) && encloses(owner, at)),
    );
    const isOnlyImported = spreading.some(({ to }) => to === doc.root) && !standsAlone(doc);
    let count = isOnlyImported ? 0 : 1;
    for (const edge of spreading) if (count <= uses.length) count += places(edge.at, edge.at, depth + 1);
    return count * ((origin && remember(copies, doc, () => copiesIn(doc, owners)).get(origin)) ?? 1);
  }

  const byPlace = groupBy(uses, ({ text, start }) => [text.doc.name, text.start, start].join('\0'));
  return [...byPlace.values()].flatMap((same) => {
    const [{ text, origin }] = same as [Use];
    // A key that is anchored, or is an alias, is not one node in both places.
    const isAnchored =
      'key' in origin && /&\S+\s+$/.test(text.doc.text.slice(Math.max(0, text.start - 100), text.start));
    return isAnchored || places(text.doc.root && origin, text, 0) > same.length ? same : [];
  })[0];
}

/** How often each key and value stands in a document, once its aliases are followed. */
function copiesIn({ root }: Document, owners: ReadonlySet<Node>): Map<Origin, number> {
  const counts = new Map<Origin, number>();
  const count = (origin: Origin): void => void counts.set(origin, (counts.get(origin) ?? 0) + 1);
  const visit = (node: Node): void => {
    if (owners.has(node) && counts.has(node)) return;
    count(node);
    if (node.kind === 'map') node.entries.forEach(count);
    childrenOf(node).forEach(visit);
  };
  if (root) visit(root);
  return counts;
}
