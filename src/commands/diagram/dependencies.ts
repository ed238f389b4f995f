import { uniqueBy } from '../../base/collections.js';
import { type Box, type Diagram, everyBox, type StepBox } from './diagram.js';

/** A step by its path, or a row of a list by its name. An input may be drawn in several lists, or folded away. */
export interface Vertex {
  kind: Box['kind'];
  name: string;
}

/** `to` waits for `from`. */
export interface Dependency {
  from: Vertex;
  to: Vertex;
  /** The id of the arrow that shows the dependency. A step inside an opened step depends on that step, with no arrow. */
  arrow?: string;
}

const vertexOf = (box: Box, row: string): Vertex => ({ kind: box.kind, name: box.kind === 'step' ? box.path : row });

/** The graph behind a diagram, in which the inputs that share a box and the links that share an arrow are apart again. */
export function dependenciesOf({ boxes, arrows }: Diagram): Dependency[] {
  const linked = arrows.flatMap(({ id, from, to, links }) =>
    links.map((link) => ({ from: vertexOf(from, link.from), to: vertexOf(to, link.to), arrow: id })),
  );
  const steps = (some: Box[]): StepBox[] => some.filter((box) => box.kind === 'step');
  const nested = steps(everyBox(boxes)).flatMap((outer) =>
    steps(outer.inside).map((inner) => ({ from: vertexOf(outer, ''), to: vertexOf(inner, '') })),
  );
  return [...uniqueBy(linked, (dependency) => JSON.stringify(dependency)), ...nested];
}

/** The names that each list has no room for, with the id of the list. */
export const foldedIn = ({ boxes }: Diagram): (Vertex & { box: string })[] =>
  everyBox(boxes).flatMap((box) =>
    box.kind === 'step' ? [] : box.folded.map((name) => ({ ...vertexOf(box, name), box: box.id })),
  );
