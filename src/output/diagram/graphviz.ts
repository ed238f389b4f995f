import { groupBy } from '../../base/collections.js';
import {
  type Arrow,
  type Box,
  type Diagram,
  everyBox,
  isOpened,
  type StepBox,
} from '../../commands/diagram/diagram.js';
import { joinsSteps } from './labels.js';

/** Values are written as they are, so any text must already be quoted. */
export type Attributes = Record<string, string | number | false | undefined>;

/** How each part of a diagram is to look. */
export interface Styles {
  graph: Attributes;
  nodes: Attributes;
  edges: Attributes;
  box: (box: Box) => Attributes;
  frame: (step: StepBox) => Attributes;
  arrow: (arrow: Arrow) => Attributes;
  /** A node to stand in the middle of an arrow. Unlike the label of an edge, it leaves no doubt whose it is. */
  label: (arrow: Arrow) => Attributes | undefined;
}

function list(attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  return `[${given.map(([name, value]) => `${name}=${value}`).join(', ')}]`;
}

export const clusterOf = ({ id }: Box): string => `cluster_${id}`;

/** An edge cannot end at a cluster. It is aimed at a node inside, and cut off at the frame. */
const anchorOf = (box: Box): string => (isOpened(box) ? anchorOf(box.inside[0]) : box.id);

/** Arrows, by the smallest opened step that holds both of their ends. */
function byFrame(boxes: Box[], arrows: Arrow[]): Map<Box | undefined, Arrow[]> {
  const around = new Map<Box, Box[]>();
  for (const frame of everyBox(boxes).filter(isOpened)) {
    for (const box of frame.inside) around.set(box, [frame, ...(around.get(frame) ?? [])]);
  }
  return groupBy(arrows, ({ from, to }) => around.get(from)?.find((frame) => around.get(to)?.includes(frame)));
}

/** A diagram in the DOT language. */
export function inDot({ boxes, arrows }: Diagram, styles: Styles): string {
  const labelled = byFrame(boxes, arrows.filter(styles.label));
  const contents = (some: Box[], frame?: Box): string[] => [
    ...some.flatMap(statements),
    ...(labelled.get(frame) ?? []).map((arrow) => `${arrow.id} ${list(styles.label(arrow) ?? {})};`),
  ];
  const statements = (box: Box): string[] => {
    if (!isOpened(box)) return [`${box.id} ${list(styles.box(box))};`];
    const body = [`graph ${list(styles.frame(box))};`, ...contents(box.inside, box)];
    return [`subgraph ${clusterOf(box)} {`, ...body.map((line) => `  ${line}`), '}'];
  };
  const edges = (arrow: Arrow): string[] => {
    const { id, from, to } = arrow;
    const edge = (tail: string, head: string, more: Attributes): string =>
      `${tail} -> ${head} ${list({ ...styles.arrow(arrow), weight: !joinsSteps(arrow) && 2, ...more })};`;
    const [start, end] = [{ ltail: isOpened(from) && clusterOf(from) }, { lhead: isOpened(to) && clusterOf(to) }];
    return styles.label(arrow)
      ? [edge(anchorOf(from), id, { ...start, arrowhead: 'none' }), edge(id, anchorOf(to), end)]
      : [edge(anchorOf(from), anchorOf(to), { ...start, ...end })];
  };
  const lines = [
    `graph ${list({ rankdir: 'TB', compound: 'true', newrank: 'true', nodesep: 0.25, ranksep: 0.3, ...styles.graph })};`,
    `node ${list({ shape: 'box', ...styles.nodes })};`,
    `edge ${list({ arrowsize: 0.8, ...styles.edges })};`,
    ...contents(boxes),
    ...arrows.flatMap(edges),
  ];
  return `digraph workflow {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}
