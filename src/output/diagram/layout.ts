import { Worker } from 'node:worker_threads';
import { append } from '../../base/collections.js';
import { CannotRun, messageOf } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { numeral } from '../../base/words.js';
import { type Arrow, type Box, type Diagram, everyBox } from '../../commands/diagram/diagram.js';
import { type Attributes, inDot } from './graphviz.js';
import type { LayoutData } from './layout-thread.js';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** From its top left corner. */
export type Rectangle = Point & Size;

export interface Route {
  /** A start, then three points for each cubic curve. */
  curve: Point[];
  tip: Point | undefined;
}

/** Where each part is, by id. An arrow with a label has a box for that, and a route on each side of it. */
export interface Layout extends Size {
  boxes: Map<string, Rectangle>;
  routes: Map<string, Route[]>;
}

/** The room that the text of each part needs. For an opened step, that is its heading. */
export interface Sizes {
  box: (box: Box) => Size;
  label: (arrow: Arrow) => Size;
}

/** Runs Graphviz on a graph, and gives its JSON. */
export type Engine = (dot: string) => Promise<string>;

class LayoutFailed extends Error {}

/** A layout cannot be interrupted from inside, so it has a thread that can be stopped. */
export function graphvizOnThread(threadFile: URL, dot: string, signal?: AbortSignal): Promise<string> {
  signal?.throwIfAborted();
  const workerData: LayoutData = { dot };
  // Whatever the module prints must not reach the picture, or the editor's connection.
  const worker = new Worker(threadFile, { workerData, stdout: true, stderr: true, env: {} });
  let timer: NodeJS.Timeout;
  return new Promise<string>((resolve, reject) => {
    const fail = (why: string): void => reject(new LayoutFailed(why));
    timer = setTimeout(fail, LIMITS.layoutSeconds * 1000, `it is past the limit of ${LIMITS.layoutSeconds} s`);
    signal?.addEventListener('abort', () => reject(signal.reason as Error), { once: true });
    worker.on('message', resolve).on('error', (error) => fail(`Graphviz gave up (${messageOf(error)})`));
  }).finally(() => {
    clearTimeout(timer);
    void worker.terminate();
  });
}

/** With more arrows than this, Graphviz's last refinements take most of its time, and are cut short. */
const HASTE = { arrows: 300, effort: { mclimit: 0.2, nslimit: 1 } };

const POINTS_PER_INCH = 72;

/** A label that only keeps room. */
const blank = ({ width, height }: Size): string =>
  `<<table border="0" fixedsize="true" width="${Math.ceil(width)}" height="${Math.ceil(height)}"><tr><td></td></tr></table>>`;

/** Places a diagram. Graphviz is told only ids and sizes, and none of the text. */
export async function layOut(diagram: Diagram, sizes: Sizes, engine: Engine): Promise<Layout> {
  const refusal = (why: string): CannotRun =>
    new CannotRun(
      `${diagram.title} cannot be laid out: ${why}. ` +
        'Leave out inputs and outputs, open fewer steps, or take it as dot or mermaid',
    );
  for (const [noun, count, limit] of [
    ['boxes', everyBox(diagram.boxes).length, LIMITS.layoutBoxes],
    ['arrows', diagram.arrows.length, LIMITS.layoutArrows],
  ] as const) {
    if (count > limit) throw refusal(`its ${numeral(count)} ${noun} are past the limit of ${numeral(limit)}`);
  }

  const inches = (points: number): string => (points / POINTS_PER_INCH).toFixed(4);
  const node = ({ width, height }: Size): Attributes => ({ width: inches(width), height: inches(height) });
  const dot = inDot(diagram, {
    graph: diagram.arrows.length > HASTE.arrows ? HASTE.effort : {},
    nodes: { label: '""', fixedsize: 'true' },
    edges: {},
    box: (box) => node(sizes.box(box)),
    frame: (step) => ({ label: blank(sizes.box(step)), labeljust: 'l', margin: 14 }),
    arrow: () => ({}),
    label: (arrow) => node(sizes.label(arrow)),
  });
  try {
    return readLayout(JSON.parse(await engine(dot)) as Placed);
  } catch (error) {
    throw error instanceof LayoutFailed ? refusal(error.message) : error;
  }
}

/** What is read of Graphviz's `json0`. */
interface Placed {
  bb: string;
  objects?: PlacedObject[];
  edges?: { id: string; pos?: string }[];
}

/** A cluster has `bb`; a node has `pos`, and its size in inches. */
interface PlacedObject {
  id: string;
  bb?: string;
  pos?: string;
  width?: string;
  height?: string;
}

function pointOf(text: string): Point {
  const [x = 0, y = 0] = text.replace(/^e,/, '').split(',').map(Number);
  return { x, y };
}

function rectangleOf(corners: string): Rectangle {
  const [left = 0, y1 = 0, right = 0, y2 = 0] = corners.split(',').map(Number);
  return { x: left, y: Math.min(y1, y2), width: right - left, height: Math.abs(y2 - y1) };
}

function placeOf({ bb, pos = '', ...inches }: PlacedObject): Rectangle {
  if (bb) return rectangleOf(bb);
  const { x, y } = pointOf(pos);
  const [width, height] = [Number(inches.width) * POINTS_PER_INCH, Number(inches.height) * POINTS_PER_INCH];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function routeOf(pos: string): Route {
  const points = pos.split(' ').map(pointOf);
  return pos.startsWith('e,') ? { curve: points.slice(1), tip: points[0] } : { curve: points, tip: undefined };
}

function readLayout({ bb, objects = [], edges = [] }: Placed): Layout {
  const boxes = new Map(objects.flatMap((object) => object.id.split(' ').map((id) => [id, placeOf(object)])));
  const routes = new Map<string, Route[]>();
  for (const { id: ids, pos } of edges) if (pos) for (const id of ids.split(' ')) append(routes, id, routeOf(pos));
  const { width, height } = rectangleOf(bb);
  return { width, height, boxes, routes };
}
