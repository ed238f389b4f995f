import { append, reachableFrom } from './collections.js';
import { LIMITS } from './limits.js';

/** Strongly connected components in reverse topological order (Kosaraju's algorithm, without recursion). */
export function stronglyConnectedComponents<V>(vertices: Set<V>, successorsOf: (vertex: V) => V[]): Set<V>[] {
  const predecessors = new Map<V, V[]>();
  for (const vertex of vertices) for (const successor of successorsOf(vertex)) append(predecessors, successor, vertex);

  // First pass: a depth-first search of the reversed graph, from a virtual root that leads to every vertex.
  const finished: V[] = [];
  const visited = new Set<V>();
  const stack: [V | undefined, Iterator<V, undefined>][] = [[undefined, vertices.values()]];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value } = top[1].next();
    if (done) {
      stack.pop();
      if (top[0] !== undefined) finished.push(top[0]);
    } else if (!visited.has(value)) {
      visited.add(value);
      stack.push([value, (predecessors.get(value) ?? []).values()]);
    }
  }

  // Second pass: in reverse finishing order, the unassigned vertices that a vertex reaches are its component.
  const unassigned = visited;
  return finished.reverse().flatMap((vertex) => {
    if (!unassigned.has(vertex)) return [];
    const component = reachableFrom([vertex], (member) =>
      successorsOf(member).filter((successor) => unassigned.has(successor)),
    );
    for (const member of component) unassigned.delete(member);
    return [component];
  });
}

/**
 * Formats the shortest cycle that leaves an origin by way of `start`, as "a → b → a". Each vertex comes paired with its
 * name. A cycle that is too long to search or to read is abbreviated with "…".
 */
export function formatCycle<V>(
  originName: string,
  start: [V, string],
  successorsOf: (vertex: V) => [V, string][],
  closesCycle: (vertex: V) => boolean,
): string {
  const paths = new Map<V, string[]>([[start[0], [originName, start[1]]]]);
  for (const [vertex, path] of paths) {
    if (closesCycle(vertex)) {
      const limit = LIMITS.cycleNamesListed;
      return (path.length > limit ? [...path.slice(0, limit - 2), '…', originName] : path).join(' → ');
    }
    if (paths.size > LIMITS.cycleVerticesSearched) continue;
    for (const [successor, name] of successorsOf(vertex)) {
      if (!paths.has(successor)) paths.set(successor, [...path, name]);
    }
  }
  return [originName, start[1], '…', originName].join(' → ');
}
