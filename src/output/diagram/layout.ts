import { Worker } from 'node:worker_threads';
import { append } from '../../base/collections.js';
import { CannotRun, messageOf } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { formatNumber } from '../../base/words.js';
import { type Arrow, type Box, type Diagram, allBoxes } from '../../commands/diagram/diagram.js';
import { type DotAttributes, toDot } from './graphviz.js';
import type { LayoutData } from './layout-thread.js';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the top left corner. */
export type Rectangle = Point & Size;

export interface Spline {
  /** The start point, then three points for each cubic Bézier segment. */
  curve: Point[];
  tip: Point | undefined;
}

/**
 * The geometry of each element, by id. A labelled arrow has a box for the label, and a spline on each side of the
 * label.
 */
export interface DiagramLayout extends Size {
  boxes: Map<string, Rectangle>;
  splines: Map<string, Spline[]>;
}

/** The size of each element's text. For an opened step, the size of its heading. */
export interface TextSizes {
  box: (box: Box) => Size;
  label: (arrow: Arrow) => Size;
}

/** Runs Graphviz on a DOT graph, and returns the `json0` output. */
export type LayoutEngine = (dot: string) => Promise<string>;

class LayoutFailed extends Error {}

/** Graphviz cannot be interrupted, so each layout runs on a worker thread that can be terminated. */
export function graphvizOnThread(workerFile: URL, dot: string, signal?: AbortSignal): Promise<string> {
  signal?.throwIfAborted();
  const workerData: LayoutData = { dot };
  // Capture the worker's output, which would otherwise corrupt the picture or the LSP connection on stdout.
  const worker = new Worker(workerFile, { workerData, stdout: true, stderr: true, env: {} });
  let timer: NodeJS.Timeout;
  return new Promise<string>((resolve, reject) => {
    const fail = (reason: string): void => reject(new LayoutFailed(reason));
    timer = setTimeout(fail, LIMITS.layoutSeconds * 1000, `it is past the limit of ${LIMITS.layoutSeconds} s`);
    signal?.addEventListener('abort', () => reject(signal.reason as Error), { once: true });
    worker.on('message', resolve).on('error', (error) => fail(`Graphviz gave up (${messageOf(error)})`));
  }).finally(() => {
    clearTimeout(timer);
    void worker.terminate();
  });
}

/** Graphviz's last refinements take most of the time on a large graph, so these attributes cut them short. */
const REDUCED_EFFORT = { mclimit: 0.2, nslimit: 1 };

const POINTS_PER_INCH = 72;

/** An empty label that reserves space. */
const placeholderLabel = ({ width, height }: Size): string =>
  `<<table border="0" fixedsize="true" width="${Math.ceil(width)}" height="${Math.ceil(height)}"><tr><td></td></tr></table>>`;

/** Lays out a diagram. Graphviz receives only ids and sizes, and none of the text. */
export async function layOut(diagram: Diagram, sizes: TextSizes, engine: LayoutEngine): Promise<DiagramLayout> {
  const layoutError = (reason: string): CannotRun =>
    new CannotRun(
      `${diagram.title} cannot be laid out: ${reason}. ` +
        'Leave out inputs and outputs, open fewer steps, or take it as dot or mermaid',
    );
  for (const [noun, count, limit] of [
    ['boxes', allBoxes(diagram.boxes).length, LIMITS.layoutBoxes],
    ['arrows', diagram.arrows.length, LIMITS.layoutArrows],
  ] as const) {
    if (count > limit) {
      throw layoutError(`its ${formatNumber(count)} ${noun} are past the limit of ${formatNumber(limit)}`);
    }
  }

  const inches = (points: number): string => (points / POINTS_PER_INCH).toFixed(4);
  const node = ({ width, height }: Size): DotAttributes => ({ width: inches(width), height: inches(height) });
  const dot = toDot(diagram, {
    graph: diagram.arrows.length > LIMITS.layoutArrowsAtFullEffort ? REDUCED_EFFORT : {},
    nodes: { label: '""', fixedsize: 'true' },
    edges: {},
    box: (box) => node(sizes.box(box)),
    frame: (step) => ({ label: placeholderLabel(sizes.box(step)), labeljust: 'l', margin: 14 }),
    arrow: () => ({}),
    label: (arrow) => node(sizes.label(arrow)),
  });
  try {
    return readLayout(JSON.parse(await engine(dot)) as GraphvizJson);
  } catch (error) {
    throw error instanceof LayoutFailed ? layoutError(error.message) : error;
  }
}

/** The fields of Graphviz's `json0` output that are used. */
interface GraphvizJson {
  bb: string;
  objects?: GraphvizObject[];
  edges?: { id: string; pos?: string }[];
}

/** A cluster has `bb`; a node has `pos`, and its size in inches. */
interface GraphvizObject {
  id: string;
  bb?: string;
  pos?: string;
  width?: string;
  height?: string;
}

function parsePoint(text: string): Point {
  const [x = 0, y = 0] = text.replace(/^e,/, '').split(',').map(Number);
  return { x, y };
}

function parseRectangle(corners: string): Rectangle {
  const [left = 0, y1 = 0, right = 0, y2 = 0] = corners.split(',').map(Number);
  return { x: left, y: Math.min(y1, y2), width: right - left, height: Math.abs(y2 - y1) };
}

function boundsOf({ bb, pos = '', ...inches }: GraphvizObject): Rectangle {
  if (bb) return parseRectangle(bb);
  const { x, y } = parsePoint(pos);
  const [width, height] = [Number(inches.width) * POINTS_PER_INCH, Number(inches.height) * POINTS_PER_INCH];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function parseSpline(pos: string): Spline {
  const points = pos.split(' ').map(parsePoint);
  return pos.startsWith('e,') ? { curve: points.slice(1), tip: points[0] } : { curve: points, tip: undefined };
}

function readLayout({ bb, objects = [], edges = [] }: GraphvizJson): DiagramLayout {
  const boxes = new Map(objects.flatMap((object) => object.id.split(' ').map((id) => [id, boundsOf(object)])));
  const splines = new Map<string, Spline[]>();
  for (const { id: ids, pos } of edges) if (pos) for (const id of ids.split(' ')) append(splines, id, parseSpline(pos));
  const { width, height } = parseRectangle(bb);
  return { width, height, boxes, splines };
}
