import { append, groupBy } from '../../base/collections.js';
import { childrenOf, type Mapping, type Node, walk } from '../../documents/nodes.js';
import type { Edge } from '../../references/analysis.js';

/** An object that names a process to run: an entry of a manifest or of the configuration, or a job with `cwl:tool`. */
export interface Test {
  process: string;
  /** A key that is equal in two revisions if the test is unchanged. */
  identity: string;
  /** The job, and every other file that the test refers to. */
  files: string[];
}

/**
 * The tests in each file. They include tests that pair no job: a test without a job, a test that should fail, and a
 * test whose job does not parse.
 */
export function testsIn(edges: readonly Edge[]): Map<string, Test[]> {
  const tests = new Map<string, Test[]>();
  const documents = new Set(edges.filter(({ kind }) => kind === 'tool').map(({ at }) => at.doc));
  const edgesAt = groupBy(
    edges.filter(({ at }) => documents.has(at.doc)),
    ({ at }): Node => at,
  );
  const visit = (node: Node): void => {
    if (node.kind !== 'map') return;
    for (const { kind, target } of childrenOf(node).flatMap((value) => edgesAt.get(value) ?? [])) {
      if (kind !== 'tool') continue;
      const files = edgesIn(node, edgesAt).flatMap((edge) => (edge.kind === 'tool' ? [] : edge.target));
      append(tests, node.doc.name, { process: target, identity: JSON.stringify([target, valueOf(node)]), files });
    }
  };
  for (const { root } of documents) if (root) walk(root, visit);
  return tests;
}

function edgesIn(entry: Mapping, edgesAt: Map<Node, Edge[]>): Edge[] {
  const nodes: Node[] = [];
  walk(entry, (node) => nodes.push(node));
  return nodes.flatMap((node) => edgesAt.get(node) ?? []);
}

/** The plain value of a node, so that a test's identity ignores comments and includes the values of aliases. */
function valueOf(node: Node): unknown {
  if (node.kind === 'scalar') return node.value;
  return node.kind === 'list' ? node.items.map(valueOf) : node.entries.map(({ key, value }) => [key, valueOf(value)]);
}
