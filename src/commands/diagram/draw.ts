import { groupBy, remember, sole } from '../../base/collections.js';
import { labelOf, type Parameter, type Process, spanOf } from '../../cwl/model/process.js';
import { loops, scatterOf } from '../../cwl/model/structure.js';
import type { View } from '../../references/analysis.js';
import { shortName } from '../../salad/fragments.js';
import { entry, textField } from '../../salad/view.js';
import {
  type Arrow,
  type Box,
  type Choices,
  type Diagram,
  type ListBox,
  type Mark,
  marksOf,
  type Part,
  type StepBox,
} from './diagram.js';
import { distinct, type Marker, markerOf } from './marks.js';
import { budgetFor, type Scope, unfold, type Use, usesIn } from './scopes.js';
import { type Wire, wiresOf } from './wires.js';

/** With more arrows than this from inputs that several steps share, those arrows hide the ones between steps. */
const SHARED_ARROWS = 8;

/** A list with more rows than `most` dwarfs the steps, and is cut to `kept`. */
const ROWS = { most: 8, kept: 5 };

/** A picture in the making. */
interface Sheet {
  marker: Marker;
  newId: (prefix: string) => string;
  boxes: Box[];
  steps: Map<Use, StepBox>;
  /** The list of boxes that each box is in. */
  homes: Map<Box, Box[]>;
}

/** The picture of a workflow. It depends on nothing but its arguments. */
export function draw(view: View, workflow: Process, marks: readonly Mark[], choices: Choices): Diagram {
  const [marker, spend] = [markerOf(marks), budgetFor(workflow)];
  const top = unfold(workflow, choices.open, spend);
  const wires = wiresOf(top, marker, spend).filter(
    ({ from, to }) => (choices.inputs || from.kind !== 'input') && (choices.outputs || to.kind !== 'output'),
  );

  let count = 0;
  const newId = (prefix: string): string => `${prefix}${++count}`;
  const sheet: Sheet = { marker, newId, boxes: [], steps: new Map(), homes: new Map() };
  addSteps(sheet, view, top, sheet.boxes);
  const outputBoxes = addOutputs(sheet, choices.outputs ? workflow.outputs : [], wires);
  const headOf = ({ to }: Wire): Box | undefined =>
    to.kind === 'step' ? sheet.steps.get(to.use) : outputBoxes.get(to.parameter);
  const inputBoxes = addInputs(sheet, choices.inputs ? workflow.inputs : [], wires, headOf);
  const missingBoxes = addMissing(sheet, wires, headOf);
  const tailOf = (wire: Wire): Box | undefined =>
    wire.from.kind === 'step' ? sheet.steps.get(wire.from.use) : (inputBoxes.get(wire) ?? missingBoxes.get(wire));

  const arrows = new Map<string, Arrow>();
  for (const wire of wires) {
    const [from, to] = [tailOf(wire), headOf(wire)];
    if (from && to) join(arrows, wire, from, to, newId);
  }
  const onArrows = new Set(wires.flatMap((wire) => wire.marks));
  markParts(sheet, top, onArrows);
  if (!choices.allNames) for (const box of sheet.homes.keys()) if (box.kind !== 'step') fold(box);
  const shown = new Set([...onArrows, ...[...sheet.homes.keys()].flatMap(marksOf)]);
  const rest = marker.onProcess(workflow).filter((mark) => !shown.has(mark));
  return { title: labelOf(workflow), marks: rest, boxes: sheet.boxes, arrows: [...arrows.values()] };
}

function addSteps(sheet: Sheet, view: View, scope: Scope, home: Box[]): void {
  for (const use of scope.uses.values()) {
    const { step, path, canOpen, inner } = use;
    const box: StepBox = {
      kind: 'step',
      id: sheet.newId('n'),
      name: step.name,
      at: spanOf(step),
      marks: [],
      path,
      runs: textField(view, step.node, 'run'),
      runAt: step.run?.node,
      scatter: scatterOf(view, step).map(({ value }) => shortName(value)),
      when: entry(view, step.node, 'when') && (textField(view, step.node, 'when') ?? ''),
      loops: loops(view, step),
      steps: canOpen ? (step.run?.steps.length ?? 0) : 0,
      inside: [],
    };
    home.push(box);
    sheet.homes.set(box, home);
    sheet.steps.set(use, box);
    if (inner) addSteps(sheet, view, inner, box.inside);
  }
}

/** Adds a list beside the only box that it is joined to, or else at the top. */
function addList(sheet: Sheet, kind: ListBox['kind'], rows: Omit<Part, 'id'>[], joined: (Box | undefined)[]): ListBox {
  const neighbour = sole([...new Set(joined)]);
  const home = (neighbour && sheet.homes.get(neighbour)) ?? sheet.boxes;
  const [id, parts] = [sheet.newId('b'), rows.map((row) => ({ ...row, id: sheet.newId('n') }))];
  const box: ListBox = { kind, id, nested: home !== sheet.boxes, rows: parts, folded: [] };
  home.push(box);
  sheet.homes.set(box, home);
  return box;
}

const rowsOf = ({ marker }: Sheet, parameters: Parameter[]): Omit<Part, 'id'>[] =>
  parameters.map((parameter) => ({ name: parameter.name, at: spanOf(parameter), marks: marker.onMember(parameter) }));

const keyOf = (boxes: (Box | undefined)[]): string => [...new Set(boxes.map((box) => box?.id ?? '-'))].sort().join();

/** Outputs that come from the same steps share a box. */
function addOutputs(sheet: Sheet, outputs: Parameter[], wires: Wire[]): Map<Parameter, ListBox> {
  const incoming = groupBy(wires, ({ to }) => to.kind === 'output' && to.parameter);
  const makersOf = (output: Parameter): (Box | undefined)[] =>
    (incoming.get(output) ?? []).map(({ from }) => (from.kind === 'step' ? sheet.steps.get(from.use) : undefined));
  const boxes = new Map<Parameter, ListBox>();
  for (const group of groupBy(outputs, (output) => keyOf(makersOf(output))).values()) {
    const box = addList(sheet, 'output', rowsOf(sheet, group), group.flatMap(makersOf));
    for (const output of group) boxes.set(output, box);
  }
  return boxes;
}

type HeadOf = (wire: Wire) => Box | undefined;

/**
 * Inputs that go to the same steps share a box. Where that would make a tangle, each step has a box of its own, and an
 * input is named in each one that takes it.
 */
function addInputs(sheet: Sheet, inputs: Parameter[], wires: Wire[], headOf: HeadOf): Map<Wire, ListBox> {
  const outgoing = groupBy(wires, ({ from }) => from.kind === 'input' && from.parameter);
  const feeds = inputs.map((input) => ({ input, wires: outgoing.get(input) ?? [] }));
  const grouped = (some: typeof feeds): (typeof feeds)[] => [
    ...groupBy(some, (feed) => keyOf(feed.wires.map(headOf))).values(),
  ];
  const sharedArrows = grouped(feeds)
    .map(([first]) => new Set(first?.wires.map(headOf)).size)
    .reduce((sum, heads) => sum + (heads > 1 ? heads : 0), 0);
  const apart = feeds.flatMap((feed) =>
    feed.wires.length === 0
      ? feed
      : [...groupBy(feed.wires, headOf).values()].map((some) => ({ ...feed, wires: some })),
  );

  const boxes = new Map<Wire, ListBox>();
  for (const group of grouped(sharedArrows > SHARED_ARROWS ? apart : feeds)) {
    const [parameters, leaving] = [group.map(({ input }) => input), group.flatMap((feed) => feed.wires)];
    const box = addList(sheet, 'input', rowsOf(sheet, parameters), leaving.map(headOf));
    for (const wire of leaving) boxes.set(wire, box);
  }
  return boxes;
}

/** Sources that name nothing stand beside what asks for them. */
function addMissing(sheet: Sheet, wires: Wire[], headOf: HeadOf): Map<Wire, ListBox> {
  const boxes = new Map<Wire, ListBox>();
  const loose = wires.filter(({ from }) => from.kind === 'missing');
  for (const [head, group] of groupBy(loose, headOf)) {
    const rows = new Map(group.map(({ from: { name }, link, marks }) => [name, { name, at: link.at, marks }]));
    const box = addList(sheet, 'missing', [...rows.values()], [head]);
    for (const wire of group) boxes.set(wire, box);
  }
  return boxes;
}

function join(arrows: Map<string, Arrow>, wire: Wire, from: Box, to: Box, newId: Sheet['newId']): void {
  const { at } = wire.link;
  const arrow = remember(arrows, `${from.id} ${to.id}`, (): Arrow => {
    return { id: newId('e'), name: at.value, at, marks: [], from, to, links: [] };
  });
  arrow.links.push({ from: wire.from.name, to: wire.to.name });
  if (wire.marks.length === 0) return;
  // A click on the arrow goes to the first link that has something wrong.
  if (arrow.marks.length === 0) Object.assign(arrow, { name: at.value, at });
  arrow.marks = distinct([...arrow.marks, ...wire.marks]);
}

/** A mark is shown by the smallest part that holds it: an arrow, else an output or a step, else an opened step. */
function markParts({ marker, steps, homes }: Sheet, top: Scope, onArrows: Set<Mark>): void {
  for (const box of homes.keys()) {
    if (box.kind === 'output') for (const row of box.rows) row.marks = row.marks.filter((mark) => !onArrows.has(mark));
  }
  for (const use of usesIn(top)) {
    const { step, inner } = use;
    const inSteps = new Set(inner?.workflow.steps.flatMap(marker.onMember));
    const own = [...marker.onMember(step), ...(inner ? marker.onProcess(inner.workflow) : [])];
    const hidden = step.run && !inner ? marker.below(step.run) : [];
    const box = steps.get(use);
    if (box) box.marks = distinct([...own.filter((mark) => !onArrows.has(mark) && !inSteps.has(mark)), ...hidden]);
  }
}

function fold(box: ListBox): void {
  if (box.rows.length <= ROWS.most) return;
  const stays = ({ marks }: Part, index: number): boolean => index < ROWS.kept || marks.length > 0;
  box.folded = box.rows.filter((row, index) => !stays(row, index)).map(({ name }) => name);
  box.rows = box.rows.filter(stays);
}
