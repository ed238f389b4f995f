import { groupBy, reachableFrom, uniqueBy } from '../../../../src/base/collections.js';
import type { Dependency, Picture, Vertex } from '../messages.js';

/** The vertices and arrows that are upstream, or downstream, of a vertex. */
export interface Reachable {
  /** The vertices one link away. */
  direct: Vertex[];
  all: Vertex[];
  /** The ids of the arrows traversed. */
  arrows: string[];
}

export interface Trace {
  subject: Vertex;
  /** The steps inside the subject, if it is an opened step. */
  inside: Vertex[];
  upstream: Reachable;
  downstream: Reachable;
}

export const keyOf = ({ kind, name }: Vertex): string => `${kind} ${name}`;

/** Every step, input and output once, including the names left out of long lists. */
export const verticesOf = ({ nodes, folded }: Picture): Vertex[] =>
  uniqueBy<Vertex>([...nodes.filter(({ kind }) => kind !== 'link'), ...folded], keyOf);

/** What feeds a vertex and what the vertex feeds, through any number of steps. */
export function trace({ dependencies }: Picture, subject: Vertex): Trace {
  const nesting = dependencies.filter(({ arrow }) => arrow === undefined);
  const inside = follow(nesting, [subject], 'from', 'to').all;
  const starts = [subject, ...inside];
  return {
    subject,
    inside,
    upstream: follow(dependencies, starts, 'to', 'from'),
    downstream: follow(dependencies, starts, 'from', 'to'),
  };
}

function follow(dependencies: Dependency[], starts: Vertex[], near: 'from' | 'to', far: 'from' | 'to'): Reachable {
  const byNearEnd = groupBy(dependencies, (dependency) => keyOf(dependency[near]));
  const leaving = (vertex: Vertex): Dependency[] => byNearEnd.get(keyOf(vertex)) ?? [];
  const startKeys = new Set(starts.map(keyOf));
  const farEnds = (edges: Dependency[]): Vertex[] =>
    uniqueBy(
      edges.map((dependency) => dependency[far]),
      keyOf,
    ).filter((vertex) => !startKeys.has(keyOf(vertex)));
  const first = starts.flatMap(leaving);
  const followed = [...reachableFrom(first, (dependency) => leaving(dependency[far]))];
  return {
    direct: farEnds(first.filter(({ arrow }) => arrow !== undefined)),
    all: farEnds(followed),
    arrows: followed.flatMap(({ arrow }) => arrow ?? []),
  };
}
