import { uniqueBy } from '../../base/collections.js';
import { type Box, type Diagram, allBoxes, type StepBox } from './diagram.js';

/** A step, identified by path, or a row of a list, identified by name. An input may be in several lists, or folded. */
export interface Vertex {
  kind: Box['kind'];
  name: string;
}

/** `to` depends on `from`. */
export interface DiagramDependency {
  from: Vertex;
  to: Vertex;
  /** The id of the arrow that shows the dependency. A step inside an opened step depends on that step, with no arrow. */
  arrow?: string;
}

const vertexOf = (box: Box, row: string): Vertex => ({ kind: box.kind, name: box.kind === 'step' ? box.path : row });

/**
 * The dependency graph of a diagram: one vertex for each step or row, although rows share boxes and links share arrows.
 */
export function dependenciesOf({ boxes, arrows }: Diagram): DiagramDependency[] {
  const linked = arrows.flatMap(({ id, from, to, links }) =>
    links.map((link) => ({ from: vertexOf(from, link.from), to: vertexOf(to, link.to), arrow: id })),
  );
  const stepsAmong = (candidates: Box[]): StepBox[] => candidates.filter((box) => box.kind === 'step');
  const nested = stepsAmong(allBoxes(boxes)).flatMap((outer) =>
    stepsAmong(outer.children).map((inner) => ({ from: vertexOf(outer, ''), to: vertexOf(inner, '') })),
  );
  return [...uniqueBy(linked, (dependency) => JSON.stringify(dependency)), ...nested];
}

/** The folded names of all lists, each with the id of its list. */
export const foldedVertices = ({ boxes }: Diagram): (Vertex & { box: string })[] =>
  allBoxes(boxes).flatMap((box) =>
    box.kind === 'step' ? [] : box.folded.map((name) => ({ ...vertexOf(box, name), box: box.id })),
  );
