import { groupBy, getOrCompute, sole } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { labelOf, type Parameter, type Process, spanOf } from '../../cwl/model/process.js';
import { isLoopStep, scatterOf } from '../../cwl/model/structure.js';
import type { View } from '../../references/analysis.js';
import { shortName } from '../../salad/fragments.js';
import { entry, textField } from '../../salad/view.js';
import {
  type Arrow,
  type Box,
  type DiagramOptions,
  type Diagram,
  type ListBox,
  type DiagramFinding,
  findingsOf,
  type DiagramElement,
  type StepBox,
} from './diagram.js';
import { distinct, type FindingIndex, indexFindings } from './findings.js';
import { createBudget, type WorkflowInstance, instantiate, type StepInstance, allSteps } from './instances.js';
import { type TracedLink, traceLinks } from './links.js';

/** With more arrows than this from inputs that several steps share, the arrows between steps become hard to see. */
const SHARED_ARROWS_THRESHOLD = 8;

/** The state of a diagram under construction. */
interface DiagramBuilder {
  findingIndex: FindingIndex;
  newId: (prefix: string) => string;
  boxes: Box[];
  steps: Map<StepInstance, StepBox>;
  /** The array that holds each box: `boxes`, or the children of an opened step. */
  containers: Map<Box, Box[]>;
}

/** Builds the diagram of a workflow. The result depends only on the arguments. */
export function buildDiagram(
  view: View,
  workflow: Process,
  allFindings: readonly DiagramFinding[],
  options: DiagramOptions,
): Diagram {
  const [findingIndex, spend] = [indexFindings(allFindings), createBudget(workflow)];
  const root = instantiate(workflow, options.open, spend);
  const links = traceLinks(root, findingIndex, spend).filter(
    ({ from, to }) => (options.inputs || from.kind !== 'input') && (options.outputs || to.kind !== 'output'),
  );

  let count = 0;
  const newId = (prefix: string): string => `${prefix}${++count}`;
  const builder: DiagramBuilder = { findingIndex, newId, boxes: [], steps: new Map(), containers: new Map() };
  addSteps(builder, view, root, builder.boxes);
  const outputBoxes = addOutputs(builder, options.outputs ? workflow.outputs : [], links);
  const targetOf = ({ to }: TracedLink): Box | undefined =>
    to.kind === 'step' ? builder.steps.get(to.stepInstance) : outputBoxes.get(to.parameter);
  const inputBoxes = addInputs(builder, options.inputs ? workflow.inputs : [], links, targetOf);
  const missingBoxes = addUnresolvedSources(builder, links, targetOf);
  const sourceOf = (traced: TracedLink): Box | undefined =>
    traced.from.kind === 'step'
      ? builder.steps.get(traced.from.stepInstance)
      : (inputBoxes.get(traced) ?? missingBoxes.get(traced));

  const arrows = new Map<string, Arrow>();
  for (const traced of links) {
    const [from, to] = [sourceOf(traced), targetOf(traced)];
    if (from && to) addToArrow(arrows, traced, from, to, newId);
  }
  const onArrows = new Set(links.flatMap((traced) => traced.findings));
  assignFindings(builder, root, onArrows);
  if (!options.allNames) for (const box of builder.containers.keys()) if (box.kind !== 'step') fold(box);
  const shown = new Set([...onArrows, ...[...builder.containers.keys()].flatMap(findingsOf)]);
  const unassigned = findingIndex.onProcess(workflow).filter((finding) => !shown.has(finding));
  return { title: labelOf(workflow), findings: unassigned, boxes: builder.boxes, arrows: [...arrows.values()] };
}

function addSteps(builder: DiagramBuilder, view: View, instance: WorkflowInstance, container: Box[]): void {
  for (const stepInstance of instance.steps.values()) {
    const { step, path, canOpen, subworkflow } = stepInstance;
    const box: StepBox = {
      kind: 'step',
      id: builder.newId('n'),
      name: step.name,
      at: spanOf(step),
      findings: [],
      path,
      runText: textField(view, step.node, 'run'),
      runAt: step.run?.node,
      scatter: scatterOf(view, step).map(({ value }) => shortName(value)),
      when: entry(view, step.node, 'when') && (textField(view, step.node, 'when') ?? ''),
      loops: isLoopStep(view, step),
      innerStepCount: canOpen ? (step.run?.steps.length ?? 0) : 0,
      children: [],
    };
    container.push(box);
    builder.containers.set(box, container);
    builder.steps.set(stepInstance, box);
    if (subworkflow) addSteps(builder, view, subworkflow, box.children);
  }
}

/**
 * Adds a list box. If the list is connected to exactly one box, the list goes in the same container as that box, and
 * otherwise at the top level.
 */
function addList(
  builder: DiagramBuilder,
  kind: ListBox['kind'],
  rows: Omit<DiagramElement, 'id'>[],
  neighbours: (Box | undefined)[],
): ListBox {
  const neighbour = sole([...new Set(neighbours)]);
  const container = (neighbour && builder.containers.get(neighbour)) ?? builder.boxes;
  const [id, elements] = [builder.newId('b'), rows.map((row) => ({ ...row, id: builder.newId('n') }))];
  const box: ListBox = { kind, id, nested: container !== builder.boxes, rows: elements, folded: [] };
  container.push(box);
  builder.containers.set(box, container);
  return box;
}

const rowsOf = ({ findingIndex }: DiagramBuilder, parameters: Parameter[]): Omit<DiagramElement, 'id'>[] =>
  parameters.map((parameter) => ({
    name: parameter.name,
    at: spanOf(parameter),
    findings: findingIndex.onMember(parameter),
  }));

const keyOf = (boxes: (Box | undefined)[]): string => [...new Set(boxes.map((box) => box?.id ?? '-'))].sort().join();

/** Adds list boxes for the outputs. Outputs that come from the same steps share a box. */
function addOutputs(builder: DiagramBuilder, outputs: Parameter[], links: TracedLink[]): Map<Parameter, ListBox> {
  const incoming = groupBy(links, ({ to }) => to.kind === 'output' && to.parameter);
  const producersOf = (output: Parameter): (Box | undefined)[] =>
    (incoming.get(output) ?? []).map(({ from }) =>
      from.kind === 'step' ? builder.steps.get(from.stepInstance) : undefined,
    );
  const boxes = new Map<Parameter, ListBox>();
  for (const group of groupBy(outputs, (output) => keyOf(producersOf(output))).values()) {
    const box = addList(builder, 'output', rowsOf(builder, group), group.flatMap(producersOf));
    for (const output of group) boxes.set(output, box);
  }
  return boxes;
}

type TargetOf = (traced: TracedLink) => Box | undefined;

/**
 * Adds list boxes for the inputs. Inputs that go to the same steps share a box. Where that would need too many arrows,
 * each step gets a box of its own, and an input is repeated in the box of every step that takes the input.
 */
function addInputs(
  builder: DiagramBuilder,
  inputs: Parameter[],
  links: TracedLink[],
  targetOf: TargetOf,
): Map<TracedLink, ListBox> {
  const outgoing = groupBy(links, ({ from }) => from.kind === 'input' && from.parameter);
  const feeds = inputs.map((input) => ({ input, links: outgoing.get(input) ?? [] }));
  const groupByTargets = (ungrouped: typeof feeds): (typeof feeds)[] => [
    ...groupBy(ungrouped, (feed) => keyOf(feed.links.map(targetOf))).values(),
  ];
  const sharedArrows = groupByTargets(feeds)
    .map(([first]) => new Set(first?.links.map(targetOf)).size)
    .reduce((sum, targets) => sum + (targets > 1 ? targets : 0), 0);
  const feedsPerTarget = feeds.flatMap((feed) =>
    feed.links.length === 0
      ? feed
      : [...groupBy(feed.links, targetOf).values()].map((toOneTarget) => ({ ...feed, links: toOneTarget })),
  );

  const boxes = new Map<TracedLink, ListBox>();
  for (const group of groupByTargets(sharedArrows > SHARED_ARROWS_THRESHOLD ? feedsPerTarget : feeds)) {
    const [parameters, groupLinks] = [group.map(({ input }) => input), group.flatMap((feed) => feed.links)];
    const box = addList(builder, 'input', rowsOf(builder, parameters), groupLinks.map(targetOf));
    for (const traced of groupLinks) boxes.set(traced, box);
  }
  return boxes;
}

/** Adds list boxes for unresolved sources, each next to the step or output that refers to them. */
function addUnresolvedSources(
  builder: DiagramBuilder,
  links: TracedLink[],
  targetOf: TargetOf,
): Map<TracedLink, ListBox> {
  const boxes = new Map<TracedLink, ListBox>();
  const unresolved = links.filter(({ from }) => from.kind === 'missing');
  for (const [target, group] of groupBy(unresolved, targetOf)) {
    const rows = new Map(group.map(({ from: { name }, link, findings }) => [name, { name, at: link.at, findings }]));
    const box = addList(builder, 'missing', [...rows.values()], [target]);
    for (const traced of group) boxes.set(traced, box);
  }
  return boxes;
}

function addToArrow(
  arrows: Map<string, Arrow>,
  traced: TracedLink,
  from: Box,
  to: Box,
  newId: DiagramBuilder['newId'],
): void {
  const { at } = traced.link;
  const arrow = getOrCompute(arrows, `${from.id} ${to.id}`, (): Arrow => {
    return { id: newId('e'), name: at.value, at, findings: [], from, to, links: [] };
  });
  arrow.links.push({ from: traced.from.name, to: traced.to.name });
  if (traced.findings.length === 0) return;
  // A click on the arrow goes to the first link that has a finding.
  if (arrow.findings.length === 0) Object.assign(arrow, { name: at.value, at });
  arrow.findings = distinct([...arrow.findings, ...traced.findings]);
}

/**
 * Assigns each finding to the innermost element that contains it: an arrow, else an output or step, else an opened
 * step.
 */
function assignFindings(
  { findingIndex, steps, containers }: DiagramBuilder,
  root: WorkflowInstance,
  onArrows: Set<DiagramFinding>,
): void {
  for (const box of containers.keys()) {
    if (box.kind === 'output') {
      for (const row of box.rows) row.findings = row.findings.filter((finding) => !onArrows.has(finding));
    }
  }
  for (const stepInstance of allSteps(root)) {
    const { step, subworkflow } = stepInstance;
    const onInnerSteps = new Set(subworkflow?.workflow.steps.flatMap(findingIndex.onMember));
    const own = [...findingIndex.onMember(step), ...(subworkflow ? findingIndex.onProcess(subworkflow.workflow) : [])];
    const onCallees = step.run && !subworkflow ? findingIndex.onProcessAndCallees(step.run) : [];
    const box = steps.get(stepInstance);
    if (box) {
      box.findings = distinct([
        ...own.filter((finding) => !onArrows.has(finding) && !onInnerSteps.has(finding)),
        ...onCallees,
      ]);
    }
  }
}

/** Shortens a long list, which would dwarf the steps, to its first rows and the rows with findings. */
function fold(box: ListBox): void {
  if (box.rows.length <= LIMITS.diagramListRows) return;
  const isKept = ({ findings }: DiagramElement, index: number): boolean =>
    index < LIMITS.diagramFoldedListRows || findings.length > 0;
  box.folded = box.rows.filter((row, index) => !isKept(row, index)).map(({ name }) => name);
  box.rows = box.rows.filter(isKept);
}
