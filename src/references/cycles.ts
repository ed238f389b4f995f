import { countBefore, groupBy, getOrCompute } from '../base/collections.js';
import { formatCycle, stronglyConnectedComponents } from '../base/graphs.js';
import { LIMITS } from '../base/limits.js';
import type { Node } from '../documents/nodes.js';
import type { Analysis, Edge, EdgeKind } from './analysis.js';

type NestingEdge = Edge & { to: Node };

/** The references whose target is loaded as a part of the document that holds them. */
const NESTING = new Set<EdgeKind>(['import', 'mixin', 'json-include', 'run']);

/**
 * Reports cycles, and chains past the limit. The vertices are nodes, not files: the processes of a packed document
 * may well run one another.
 */
export function checkCycles(analysis: Analysis): void {
  const edges = analysis.edges.filter((edge): edge is NestingEdge => NESTING.has(edge.kind) && edge.to !== undefined);
  const edgesIn = edgeFinder(edges);
  const heights = new Map<Node, number>();

  for (const component of stronglyConnectedComponents(new Set(edges.map(({ to }) => to)), (node) =>
    edgesIn(node).map(({ to }) => to),
  )) {
    let height = 0;
    for (const edge of [...component].flatMap(edgesIn)) {
      if (component.has(edge.to)) {
        const chain = chainFrom(edge, (node) => edgesIn(node).filter(({ to }) => component.has(to)));
        report(analysis, edge, 'reference-cycle', `This reference is part of a cycle: ${chain}`);
      } else height = Math.max(height, 1 + (heights.get(edge.to) ?? 0));
    }
    for (const node of component) heights.set(node, height);
  }
  for (const edge of edges) {
    if (heights.get(edge.to) !== LIMITS.chain || edge.state !== 'ok') continue;
    report(
      analysis,
      edge,
      'invalid-target',
      `${edge.target} starts a chain that is past the limit of ${LIMITS.chain} references`,
    );
  }
}

function report(
  { faults }: Analysis,
  edge: NestingEdge,
  rule: 'reference-cycle' | 'invalid-target',
  message: string,
): void {
  edge.state = 'broken';
  faults.push({ rule, at: edge.at, target: edge.target, message });
}

function edgeFinder(edges: NestingEdge[]): (node: Node) => NestingEdge[] {
  const byDocument = groupBy(edges, ({ at }) => at.doc);
  for (const group of byDocument.values()) group.sort((a, b) => a.at.start - b.at.start);
  const cache = new Map<Node, NestingEdge[]>();
  return (node) =>
    getOrCompute(cache, node, () => {
      const group = byDocument.get(node.doc) ?? [];
      const before = (offset: number): number => countBefore(group, ({ at }) => at.start < offset);
      return group.slice(before(node.start), before(node.end));
    });
}

function chainFrom(start: NestingEdge, edgesIn: (node: Node) => NestingEdge[]): string {
  const containsStart = (node: Node): boolean =>
    node.doc === start.at.doc && node.start <= start.at.start && start.at.start < node.end;
  const hop = ({ to, target }: NestingEdge): [Node, string] => [to, target];
  return formatCycle(start.at.doc.name, hop(start), (node) => edgesIn(node).map(hop), containsStart);
}
