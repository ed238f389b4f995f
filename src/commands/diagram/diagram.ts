import type { Span } from '../../documents/nodes.js';
import type { Rule } from '../../findings/rules.js';

// The model of a workflow's diagram, shared by all output formats. Text is as written in the files, not yet escaped.

export interface DiagramOptions {
  inputs: boolean;
  outputs: boolean;
  /** Whether long lists of inputs and outputs are shown in full, instead of folded. */
  allNames: boolean;
  /** The paths of the steps to open, such as `align/sort`, or `ALL_STEPS`. An opened step shows its subworkflow. */
  open: readonly string[];
}

export const ALL_STEPS = '*';

/** An error or a warning to show in the diagram. */
export interface DiagramFinding {
  severity: 'error' | 'warning';
  rule: Rule;
  message: string;
  at: Span;
}

/** A step, a row of a list, or an arrow. The `id` is generated, and so needs no escaping in any format. */
export interface DiagramElement {
  id: string;
  name: string;
  at: Span;
  findings: DiagramFinding[];
}

export interface StepBox extends DiagramElement {
  kind: 'step';
  /** The names of the enclosing steps and of this step, joined by "/". */
  path: string;
  /** The step's `run` as written; undefined if the process is inline. */
  runText: string | undefined;
  runAt: Span | undefined;
  scatter: string[];
  when: string | undefined;
  loops: boolean;
  /** The number of steps in the subworkflow. Zero if the step cannot be opened. */
  innerStepCount: number;
  /** The boxes of the subworkflow. Empty unless the step is opened. */
  children: Box[];
}

/** A list of inputs, of outputs, or of unresolved sources. The rows share the arrows of the box. */
export interface ListBox {
  kind: 'input' | 'output' | 'missing';
  id: string;
  /** Whether the list is drawn inside an opened step. The rows still belong to the top-level workflow. */
  nested: boolean;
  rows: DiagramElement[];
  /** The names left out of a long list. A row with a finding is never folded. */
  folded: string[];
}

export type Box = StepBox | ListBox;

/** All the links from one box to another. */
export interface Arrow extends DiagramElement {
  from: Box;
  to: Box;
  /** The parameter at each end of each link. */
  links: { from: string; to: string }[];
}

export interface Diagram {
  title: string;
  /** Findings that belong to no box or arrow, such as a finding on the workflow's requirements. */
  findings: DiagramFinding[];
  boxes: Box[];
  arrows: Arrow[];
}

export const isOpened = (box: Box): box is StepBox & { children: [Box, ...Box[]] } =>
  box.kind === 'step' && box.children.length > 0;

export const findingsOf = (box: Box): DiagramFinding[] =>
  box.kind === 'step' ? box.findings : box.rows.flatMap(({ findings }) => findings);

/** The boxes at every depth, parents before their children. */
export const allBoxes = (boxes: readonly Box[]): Box[] =>
  boxes.flatMap((box) => [box, ...(box.kind === 'step' ? allBoxes(box.children) : [])]);
