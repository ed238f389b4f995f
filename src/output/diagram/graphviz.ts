import { groupBy } from '../../base/collections.js';
import {
  type Arrow,
  type Box,
  type Diagram,
  everyBox,
  isOpened,
  type StepBox,
} from '../../commands/diagram/diagram.js';
import { arrowLines, joinsSteps } from './labels.js';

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
  /** If given, an arrow's words are a node in its middle, which leaves less doubt whose they are than an edge's label. */
  label?: (arrow: Arrow) => Attributes;
}

/** Arrows that carry the same from one box. They share a label, and part only there. */
interface Bundle {
  first: Arrow;
  arrows: Arrow[];
  /** The smallest opened step that holds all of their ends. */
  frame: Box | undefined;
}

const WIDE_FAN = 4;

function bundlesOf({ boxes, arrows }: Diagram): Bundle[] {
  const around = new Map<Box, Box[]>();
  for (const frame of everyBox(boxes).filter(isOpened)) {
    for (const box of frame.inside) around.set(box, [frame, ...(around.get(frame) ?? [])]);
  }
  const frameOf = ({ from, to }: Arrow): Box | undefined =>
    around.get(from)?.find((frame) => around.get(to)?.includes(frame));
  const keyOf = (arrow: Arrow): string =>
    arrow.marks.length > 0
      ? arrow.id
      : JSON.stringify([arrow.from.id, frameOf(arrow)?.id, [...new Set(arrow.links.map(({ from }) => from))].sort()]);
  const labelled = arrows.filter((arrow) => arrowLines(arrow).length > 0);
  return [...groupBy(labelled, keyOf).values()].flatMap((some) =>
    some.slice(0, 1).map((first) => ({ first, arrows: some, frame: frameOf(first) })),
  );
}

function list(attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  return `[${given.map(([name, value]) => `${name}=${value}`).join(', ')}]`;
}

const clusterOf = (box: Box): string | false => isOpened(box) && `cluster_${box.id}`;

/** An edge cannot end at a cluster. It is aimed at a node inside, and cut off at the frame. */
const anchorOf = (box: Box): string => (isOpened(box) ? anchorOf(box.inside[0]) : box.id);

/** A diagram in the DOT language. What several arrows share has all of their ids, with spaces between. */
export function inDot(diagram: Diagram, styles: Styles): string {
  const bundles = styles.label ? bundlesOf(diagram) : [];
  const byFrame = groupBy(bundles, ({ frame }) => frame);
  const byArrow = new Map(bundles.flatMap((bundle) => bundle.arrows.map((arrow) => [arrow, bundle])));
  const idsOf = ({ arrows }: Bundle): string => `"${arrows.map(({ id }) => id).join(' ')}"`;

  const contents = (boxes: Box[], frame?: Box): string[] => [
    ...boxes.flatMap(statements),
    ...(byFrame.get(frame) ?? []).map(
      (one) => `${one.first.id} ${list({ id: idsOf(one), ...styles.label?.(one.first) })};`,
    ),
  ];
  const statements = (box: Box): string[] => {
    if (!isOpened(box)) return [`${box.id} ${list({ id: box.id, ...styles.box(box) })};`];
    const body = [`graph ${list({ id: box.id, ...styles.frame(box) })};`, ...contents(box.inside, box)];
    return [`subgraph ${clusterOf(box)} {`, ...body.map((line) => `  ${line}`), '}'];
  };
  const edges = (arrow: Arrow): string[] => {
    const { id, from, to } = arrow;
    // The weight keeps a list close to its step.
    const edge = (tail: string, head: string, more: Attributes): string =>
      `${tail} -> ${head} ${list({ id, ...styles.arrow(arrow), weight: !joinsSteps(arrow) && 2, ...more })};`;
    const [start, end] = [{ ltail: clusterOf(from) }, { lhead: clusterOf(to) }];
    const bundle = byArrow.get(arrow);
    if (!bundle) return [edge(anchorOf(from), anchorOf(to), { ...start, ...end })];
    const trunk = { ...start, id: idsOf(bundle), arrowhead: 'none', weight: bundle.arrows.length + 1 };
    // Many branches would run together in the gap between two rows, so they get rows of their own to spread in.
    const branch = { ...end, minlen: bundle.arrows.length >= WIDE_FAN && 3 };
    return [
      ...(bundle.first === arrow ? [edge(anchorOf(from), id, trunk)] : []),
      edge(bundle.first.id, anchorOf(to), branch),
    ];
  };

  const lines = [
    `graph ${list({ rankdir: 'TB', compound: 'true', newrank: 'true', nodesep: 0.25, ranksep: 0.4, ...styles.graph })};`,
    `node ${list({ shape: 'box', ...styles.nodes })};`,
    `edge ${list({ arrowsize: 0.8, ...styles.edges })};`,
    ...contents(diagram.boxes),
    ...diagram.arrows.flatMap(edges),
  ];
  return `digraph workflow {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}
