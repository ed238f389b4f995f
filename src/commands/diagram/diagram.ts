import type { Span } from '../../documents/nodes.js';
import type { Rule } from '../../findings/rules.js';

// What a picture of a workflow shows, whatever its format. The text is as the files have it, and not yet escaped.

/** What the reader asks to see. */
export interface Choices {
  inputs: boolean;
  outputs: boolean;
  /** Whether long lists of inputs and outputs are shown whole. */
  allNames: boolean;
  /** Paths of steps, such as `align/sort`, whose workflows are drawn in their place; or `EVERY_STEP`. */
  open: readonly string[];
}

export const EVERY_STEP = '*';

/** An error or a warning. */
export interface Mark {
  severity: 'error' | 'warning';
  rule: Rule;
  message: string;
  at: Span;
}

/** Something that can be pointed at. Its `id` is made up, and so is safe in every format. */
export interface Part {
  id: string;
  name: string;
  at: Span;
  marks: Mark[];
}

export interface StepBox extends Part {
  kind: 'step';
  /** The names of the opened steps around it, then its own, joined by "/". */
  path: string;
  /** Its `run` as written, unless the process is inline; and where that process is. */
  runs: string | undefined;
  runAt: Span | undefined;
  scatter: string[];
  when: string | undefined;
  loops: boolean;
  /** How many steps opening it shows. Zero if it cannot be opened. */
  steps: number;
  /** Empty unless it is opened. */
  inside: Box[];
}

/** Inputs, outputs, or sources that name nothing, which share their arrows. */
export interface ListBox {
  kind: 'input' | 'output' | 'missing';
  id: string;
  /** Whether it stands inside an opened step, though it is the top workflow's. */
  nested: boolean;
  rows: Part[];
  /** The names that there is no room for. None has a mark. */
  folded: string[];
}

export type Box = StepBox | ListBox;

/** All the links from one box to another. */
export interface Arrow extends Part {
  from: Box;
  to: Box;
  /** The parameter at each end of each link. */
  links: { from: string; to: string }[];
}

export interface Diagram {
  title: string;
  /** Those that no part shows, such as one on the workflow's requirements. */
  marks: Mark[];
  boxes: Box[];
  arrows: Arrow[];
}

export const isOpened = (box: Box): box is StepBox & { inside: [Box, ...Box[]] } =>
  box.kind === 'step' && box.inside.length > 0;

export const marksOf = (box: Box): Mark[] => (box.kind === 'step' ? box.marks : box.rows.flatMap(({ marks }) => marks));

/** Boxes at every depth, each before those inside it. */
export const everyBox = (boxes: readonly Box[]): Box[] =>
  boxes.flatMap((box) => [box, ...(box.kind === 'step' ? everyBox(box.inside) : [])]);
