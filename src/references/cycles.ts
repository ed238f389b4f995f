import { countBefore, groupBy, getOrCompute } from '../base/collections.js';
import { formatCycle, stronglyConnectedComponents } from '../base/graphs.js';
import { LIMITS } from '../base/limits.js';
import type { Node } from '../documents/nodes.js';
import type { Analysis, Edge, EdgeKind } from './analysis.js';

type Link = Edge & { to: Node };

/** The references whose target is loaded as a part of the document that holds them. */
const NESTING = new Set<EdgeKind>(['import', 'mixin', 'json-include', 'run']);

/**
 * Reports cycles, and chains past the limit. The vertices are nodes, not files: the processes of a packed document
 * may well run one another.
 */
export function checkCycles(analysis: Analysis): void {
  const links = analysis.edges.filter((edge): edge is Link => NESTING.has(edge.kind) && edge.to !== undefined);
  const linksIn = linkFinder(links);
  const heights = new Map<Node, number>();

  for (const component of stronglyConnectedComponents(new Set(links.map(({ to }) => to)), (node) =>
    linksIn(node).map(({ to }) => to),
  )) {
    let height = 0;
    for (const link of [...component].flatMap(linksIn)) {
      if (component.has(link.to)) {
        const chain = chainFrom(link, (node) => linksIn(node).filter(({ to }) => component.has(to)));
        report(analysis, link, 'reference-cycle', `This reference is part of a cycle: ${chain}`);
      } else height = Math.max(height, 1 + (heights.get(link.to) ?? 0));
    }
    for (const node of component) heights.set(node, height);
  }
  for (const link of links) {
    if (heights.get(link.to) !== LIMITS.chain || link.state !== 'ok') continue;
    report(
      analysis,
      link,
      'invalid-target',
      `${link.target} starts a chain that is past the limit of ${LIMITS.chain} references`,
    );
  }
}

function report({ faults }: Analysis, link: Link, rule: 'reference-cycle' | 'invalid-target', message: string): void {
  link.state = 'broken';
  faults.push({ rule, at: link.at, target: link.target, message });
}

function linkFinder(links: Link[]): (node: Node) => Link[] {
  const byDocument = groupBy(links, ({ at }) => at.doc);
  for (const group of byDocument.values()) group.sort((a, b) => a.at.start - b.at.start);
  const cache = new Map<Node, Link[]>();
  return (node) =>
    getOrCompute(cache, node, () => {
      const group = byDocument.get(node.doc) ?? [];
      const before = (offset: number): number => countBefore(group, ({ at }) => at.start < offset);
      return group.slice(before(node.start), before(node.end));
    });
}

function chainFrom(start: Link, linksIn: (node: Node) => Link[]): string {
  const containsStart = (node: Node): boolean =>
    node.doc === start.at.doc && node.start <= start.at.start && start.at.start < node.end;
  const hop = ({ to, target }: Link): [Node, string] => [to, target];
  return formatCycle(start.at.doc.name, hop(start), (node) => linksIn(node).map(hop), containsStart);
}
