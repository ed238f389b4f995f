import { groupBy } from '../../base/collections.js';
import {
  type Arrow,
  type Box,
  type Diagram,
  allBoxes,
  isOpened,
  type StepBox,
} from '../../commands/diagram/diagram.js';
import { arrowLines, connectsSteps } from './labels.js';

/** Values are written verbatim, so any text must already be quoted. */
export type DotAttributes = Record<string, string | number | false | undefined>;

/** The DOT attributes of each kind of element. */
export interface DotStyles {
  graph: DotAttributes;
  nodes: DotAttributes;
  edges: DotAttributes;
  box: (box: Box) => DotAttributes;
  frame: (step: StepBox) => DotAttributes;
  arrow: (arrow: Arrow) => DotAttributes;
  /** If given, an arrow's label is a node in the middle of the arrow. An edge label is harder to match to its edge. */
  label?: (arrow: Arrow) => DotAttributes;
}

/** Arrows that carry the same outputs from one box. The arrows share one label, and branch out from that label. */
interface Bundle {
  first: Arrow;
  arrows: Arrow[];
  /** The innermost opened step that contains both ends of every arrow. */
  frame: Box | undefined;
}

const WIDE_BUNDLE_ARROWS = 4;

function bundlesOf({ boxes, arrows }: Diagram): Bundle[] {
  const ancestors = new Map<Box, Box[]>();
  for (const frame of allBoxes(boxes).filter(isOpened)) {
    for (const box of frame.children) ancestors.set(box, [frame, ...(ancestors.get(frame) ?? [])]);
  }
  const frameOf = ({ from, to }: Arrow): Box | undefined =>
    ancestors.get(from)?.find((frame) => ancestors.get(to)?.includes(frame));
  const keyOf = (arrow: Arrow): string =>
    arrow.findings.length > 0
      ? arrow.id
      : JSON.stringify([arrow.from.id, frameOf(arrow)?.id, [...new Set(arrow.links.map(({ from }) => from))].sort()]);
  const labelled = arrows.filter((arrow) => arrowLines(arrow).length > 0);
  return [...groupBy(labelled, keyOf).values()].flatMap((group) =>
    group.slice(0, 1).map((first) => ({ first, arrows: group, frame: frameOf(first) })),
  );
}

function formatAttributes(attributes: DotAttributes): string {
  const defined = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  return `[${defined.map(([name, value]) => `${name}=${value}`).join(', ')}]`;
}

const clusterOf = (box: Box): string | false => isOpened(box) && `cluster_${box.id}`;

/**
 * A DOT edge cannot end at a cluster, so the edge targets a node inside, and `lhead` or `ltail` clips it at the frame.
 */
const anchorOf = (box: Box): string => (isOpened(box) ? anchorOf(box.children[0]) : box.id);

/**
 * Writes a diagram in DOT. A node or edge that several arrows share has the arrows' ids, separated by spaces, as its
 * id.
 */
export function toDot(diagram: Diagram, styles: DotStyles): string {
  const bundles = styles.label ? bundlesOf(diagram) : [];
  const byFrame = groupBy(bundles, ({ frame }) => frame);
  const byArrow = new Map(bundles.flatMap((bundle) => bundle.arrows.map((arrow) => [arrow, bundle])));
  const idsOf = ({ arrows }: Bundle): string => `"${arrows.map(({ id }) => id).join(' ')}"`;

  const contents = (boxes: Box[], frame?: Box): string[] => [
    ...boxes.flatMap(statements),
    ...(byFrame.get(frame) ?? []).map(
      (bundle) => `${bundle.first.id} ${formatAttributes({ id: idsOf(bundle), ...styles.label?.(bundle.first) })};`,
    ),
  ];
  const statements = (box: Box): string[] => {
    if (!isOpened(box)) return [`${box.id} ${formatAttributes({ id: box.id, ...styles.box(box) })};`];
    const body = [`graph ${formatAttributes({ id: box.id, ...styles.frame(box) })};`, ...contents(box.children, box)];
    return [`subgraph ${clusterOf(box)} {`, ...body.map((line) => `  ${line}`), '}'];
  };
  const edges = (arrow: Arrow): string[] => {
    const { id, from, to } = arrow;
    // The weight keeps a list close to its step.
    const edge = (tail: string, head: string, overrides: DotAttributes): string =>
      `${tail} -> ${head} ${formatAttributes({ id, ...styles.arrow(arrow), weight: !connectsSteps(arrow) && 2, ...overrides })};`;
    const [start, end] = [{ ltail: clusterOf(from) }, { lhead: clusterOf(to) }];
    const bundle = byArrow.get(arrow);
    if (!bundle) return [edge(anchorOf(from), anchorOf(to), { ...start, ...end })];
    const trunk = { ...start, id: idsOf(bundle), arrowhead: 'none', weight: bundle.arrows.length + 1 };
    // Many branches would overlap in the gap between two ranks, so they span extra ranks.
    const branch = { ...end, minlen: bundle.arrows.length >= WIDE_BUNDLE_ARROWS && 3 };
    return [
      ...(bundle.first === arrow ? [edge(anchorOf(from), id, trunk)] : []),
      edge(bundle.first.id, anchorOf(to), branch),
    ];
  };

  const lines = [
    `graph ${formatAttributes({ rankdir: 'TB', compound: 'true', newrank: 'true', nodesep: 0.25, ranksep: 0.4, ...styles.graph })};`,
    `node ${formatAttributes({ shape: 'box', ...styles.nodes })};`,
    `edge ${formatAttributes({ arrowsize: 0.8, ...styles.edges })};`,
    ...contents(diagram.boxes),
    ...diagram.arrows.flatMap(edges),
  ];
  return `digraph workflow {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}
