import { isDeepStrictEqual } from 'node:util';
import { missingInputs } from '../../cwl/connections/required-inputs.js';
import { inputsReadByStep } from '../../cwl/expressions/inputs-read.js';
import type { Model } from '../../cwl/model/model.js';
import { type Parameter, type Step, type StepInput } from '../../cwl/model/process.js';
import { hasStandardInterface, scatterOf } from '../../cwl/model/structure.js';
import { takesNull } from '../../cwl/model/types.js';
import { type Addition, isPlaceholder } from '../../documents/insert.js';
import { childrenOf, entryOf, type Mapping, type Node, type Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import { shortName } from '../../salad/fragments.js';
import { entry } from '../../salad/view.js';
import { formatsOf, secondaryFilesOf } from './file-fields.js';
import { NewInputs } from './new-inputs.js';
import { isSamePlace, formatNames, type FixProposal, toProposals } from './proposal.js';
import { allMembersFit, sourceTypeFor } from './sinks.js';
import { WorkflowStyle } from './style.js';

/**
 * The span of the step that a fault reports as lacking an input or a valid field, if the fault is on the step's name,
 * first key, `in` or `out`. This needs no model, since an editor requests fixes at each cursor move.
 */
export function unfinishedStepOf({ rule, at }: Fault): (Span & { node: Mapping }) | undefined {
  if (rule !== 'missing-input' && rule !== 'invalid-field') return undefined;
  const isFaultOnStep = (step: Mapping, keyStart: number | undefined): boolean =>
    [keyStart, step.entries[0]?.keyStart, entryOf(step, 'id')?.value.start].includes(at.start) ||
    ['in', 'out'].some((key) => entryOf(step, key)?.keyStart === at.start);
  for (let [node, keyStart] = [at.doc.root, undefined as number | undefined]; node;) {
    if (node.kind === 'map' && entryOf(node, 'run') && isFaultOnStep(node, keyStart)) {
      return { doc: node.doc, start: keyStart ?? node.start, end: node.end, node };
    }
    const member =
      node.kind === 'map' ? node.entries.findLast((candidate) => candidate.keyStart <= at.start) : undefined;
    const next: Node | undefined = member?.value ?? childrenOf(node).findLast(({ start }) => start <= at.start);
    [node, keyStart] = [next, member?.keyStart];
  }
  return undefined;
}

/** Proposes the `in` and `out` of the step that a fault is about. */
export function stepProposals(model: Model, fault: Fault): FixProposal[] {
  const unfinished = unfinishedStepOf(fault)?.node;
  const step = model.reached.processes
    .flatMap(({ steps }) => steps)
    .find(({ node }) => unfinished && isSamePlace(node, unfinished));
  if (!step?.run || !hasStandardInterface(step.run)) return [];
  const { view } = model;
  const { workflow } = step;
  const style = new WorkflowStyle(view, workflow);
  const givesValue = ({ node }: StepInput): boolean =>
    !node || ['source', 'default', 'valueFrom'].some((key) => entry(view, node, key));
  const given = new Set(step.inputs.filter(givesValue).map(({ name }) => name));
  const scattered = scatterOf(view, step).map(({ value }) => shortName(value));
  const required = missingInputs(model, step.run, ({ name }) => given.has(name));
  // An optional input is needed too if the step scatters over it, or reads it in an expression.
  const used = new Set([...scattered, ...inputsReadByStep(model, step).names]);
  const missing = step.run.inputs.filter(
    (input) => required.has(input) || (used.has(input.name) && !given.has(input.name)),
  );
  const nestingOf = (input: Parameter): number => scattered.filter((name) => name === input.name).length;

  const existing = new Map<Parameter, string>();
  const declared = new Map<Parameter, string>();
  const inputs = new NewInputs(model, style, workflow);
  for (const input of missing) {
    const names = [input.name, `${step.name}_${input.name}`, `${step.name}_${input.name}_input`];
    const source = workflow.inputs.find(
      (candidate) => names.includes(candidate.name) && canFeed(model, candidate, input, nestingOf(input)),
    );
    const free = names.find((name) => inputs.isFree(name));
    if (source) existing.set(input, source.name);
    else if (free !== undefined && inputs.add(free, [{ parameter: input, nesting: nestingOf(input) }])) {
      declared.set(input, free);
    }
  }

  const propose = (sources: Map<Parameter, string>, declarations: (Addition | undefined)[]): FixProposal[] => {
    const unconnected = missing.filter((input) => !sources.has(input)).map(({ name }) => name);
    const title = [
      `Connect step "${step.name}"`,
      ...(declarations.length > 0 ? [`with the new workflow ${formatNames('input', inputs.names)}`] : []),
      ...(unconnected.length > 0
        ? [`leaving the ${formatNames('source', unconnected).replace(' ', ' of ')} to fill in`]
        : []),
    ].join(', ');
    return toProposals(title, [...declarations, ...connectionAdditions(style, step, missing, sources)]);
  };
  return [
    ...(declared.size > 0 ? propose(new Map([...existing, ...declared]), inputs.additions()) : []),
    ...propose(existing, []),
  ];
}

/** The additions to a step's `in` and `out`. An input that is not in `sources` gets an empty source. */
function connectionAdditions(
  style: WorkflowStyle,
  step: Step,
  missing: Parameter[],
  sources: Map<Parameter, string>,
): (Addition | undefined)[] {
  const { node, run } = step;
  const additions: (Addition | undefined)[] = [];
  const members = missing.flatMap((input) => {
    const sourceName = sources.get(input);
    const source = sourceName === undefined ? null : style.sourcePrefix + sourceName;
    const sourceless = step.inputs.find(({ name }) => name === input.name)?.node;
    if (sourceless) additions.push(style.addFields(sourceless, { source }));
    return sourceless ? [] : { id: input.name, fields: { source }, short: source };
  });
  const [ins, outs] = [entryOf(node, 'in')?.value, entryOf(node, 'out')?.value];
  const isAbsent = (field: Node | undefined): boolean => !field || field.kind === 'scalar';
  if (members.length > 0 || (isAbsent(ins) && step.inputs.length === 0)) {
    additions.push(style.addMembers(node, 'in', members, 'out'));
  }
  const outputs = run?.outputs.map(({ name }) => name).filter((name) => name !== '') ?? [];
  const isUnfinished = isAbsent(outs) || (outs && isPlaceholder(outs) && outputs.length > 0);
  if (isUnfinished && step.outputs.length === 0) additions.push(addOutputs(style, step, outputs));
  return additions;
}

/** The addition of some outputs to a step's `out`. */
export function addOutputs(style: WorkflowStyle, { node }: Step, names: string[]): Addition | undefined {
  const members = names.map((id) => ({ id, fields: {}, short: id }));
  return style.addMembers(node, 'out', members);
}

/** Whether every value of a workflow input is valid for a step input that is scattered over `nesting` times. */
function canFeed(model: Model, source: Parameter, sink: Parameter, nesting: number): boolean {
  const sinkType = sourceTypeFor(model, { parameter: sink, nesting });
  const type = model.typeOf(source);
  if (takesNull(type) && !takesNull(sinkType) && !entry(model.view, source.node, 'default')) return false;
  const patterns = secondaryFilesOf(model, source, source.process);
  const formats = formatsOf(model, sink);
  return (
    allMembersFit(type, sinkType) &&
    secondaryFilesOf(model, sink, source.process).every((pattern) =>
      patterns.some((sourcePattern) => isDeepStrictEqual(sourcePattern, pattern)),
    ) &&
    (formats.length === 0 || formatsOf(model, source).every((format) => formats.includes(format)))
  );
}
