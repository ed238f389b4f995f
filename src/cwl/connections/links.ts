import { append } from '../../base/collections.js';
import { perAnalysis } from '../../references/cache.js';
import { entry, field, textField } from '../../salad/view.js';
import { type Assignability, assignability } from '../model/assignable.js';
import type { Model } from '../model/model.js';
import type { Link, Parameter, Process, Step, StepInput, StepOutput } from '../model/process.js';
import { arrayOf, membersOf, takesNull, type Type, unionOf, UNKNOWN_TYPE } from '../model/types.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';
import { typeOfStepInput, typeOfStepOutput } from './step-types.js';

// Whether the value of a link can fit what takes it: as a workflow is written, or were a name in it to mean another.

/** What takes the value of some links. */
export interface Sink {
  member: StepInput | Parameter;
  /** For an entry of `in`. */
  step?: Step;
  type: Type;
}

/** A type in which a value may reach its sink, and the field that made it so. */
interface Arrival {
  type: Type;
  by?: string;
}

export const comparisonIn = perAnalysis<Model, Assignability>(() => assignability());

export const sinkAt = (model: Model, step: Step, member: StepInput): Sink => ({
  member,
  step,
  type: typeOfStepInput(model, step, member),
});

export const typedSinksOf = (model: Model, { steps, outputs }: Process): Sink[] => [
  ...steps.flatMap((step) => step.inputs.map((member) => sinkAt(model, step, member))),
  ...outputs.map((member) => ({
    member,
    type: hasUnknownFieldLike(model, member.node, 'linkMerge', 'pickValue') ? UNKNOWN_TYPE : model.typeOf(member),
  })),
];

export function typeOfSource(model: Model, { output, parameter }: Pick<Link, 'output' | 'parameter'>): Type {
  if (output) return typeOfStepOutput(model, output);
  return parameter ? model.typeOf(parameter) : UNKNOWN_TYPE;
}

/** How a source's value reaches a sink, if no such value can fit there. */
export function misfitAt(model: Model, type: Type, sink: Sink): Arrival | undefined {
  if (type.kind === 'unknown' || sink.type.kind === 'unknown') return undefined;
  if (type === sink.type && !sink.member.node && sink.member.links.length === 1) return undefined;
  const arrivals = arrivalsOf(model, type, sink);
  return arrivals.some((one) => comparisonIn(model).fits(one.type, sink.type)) ? undefined : arrivals[0];
}

/** Whether `misfitAt` passed a source only because its type was too large to compare with the sink's. */
export function isAssumedToFit(model: Model, type: Type, sink: Sink): boolean {
  const { fits, isAssumed, hasAssumptions } = comparisonIn(model);
  if (!hasAssumptions()) return false;
  return arrivalsOf(model, type, sink).some((one) => fits(one.type, sink.type) && isAssumed(one.type, sink.type));
}

/** Whether the sources of an entry of `in` would fit, were it to feed some input. */
export function couldFeed(model: Model, step: Step, input: StepInput, parameter: Parameter): boolean {
  const sink = sinkAt(model, step, { ...input, parameter });
  return input.links.every((link) => !misfitAt(model, typeOfSource(model, link), sink));
}

const sinksBySource = perAnalysis((model: Model, workflow: Process) => {
  const index = new Map<StepOutput | undefined, Sink[]>();
  for (const sink of typedSinksOf(model, workflow)) {
    for (const link of sink.member.links) append(index, link.output, sink);
  }
  return index;
});

/** Whether every sink of an entry of `out` would fit, were that entry to pass on `parameter`. */
export function couldPassOn(model: Model, output: StepOutput, parameter: Parameter): boolean {
  const type = typeOfStepOutput(model, { ...output, parameter });
  return (sinksBySource(model, output.step.workflow).get(output) ?? []).every((sink) => !misfitAt(model, type, sink));
}

const flattened = (type: Type): Type =>
  unionOf(membersOf(type).map((member) => (member.kind === 'array' ? member : arrayOf(member))));

const itemsIn = (type: Type): Type =>
  unionOf(membersOf(type).map((member) => (member.kind === 'array' ? member.items : member)));

/**
 * First the type that the specification gives. Then any other that a version of cwltool takes it for, since a
 * connection on which they disagree is no error. None when a field is misspelt, which has its own finding.
 */
function arrivalsOf({ view }: Model, type: Type, { member, step }: Sink): Arrival[] {
  const { node, links } = member;
  const [written, pick] = [textField(view, node, 'linkMerge'), textField(view, node, 'pickValue')];
  const merge = written ?? (links.length > 1 ? 'merge_nested' : undefined);
  const nested = { type: arrayOf(type), by: written ?? 'merging the sources' };
  let merged: Arrival = { type };
  if (merge === 'merge_nested') merged = nested;
  else if (merge === 'merge_flattened') merged = { type: flattened(type), by: merge };
  else if (merge !== undefined || entry(view, node, 'linkMerge')) return [];

  if (pick === 'first_non_null' || pick === 'the_only_non_null') {
    return [
      { type: itemsIn(merged.type), ...(merge !== 'merge_nested' && { by: pick }) },
      { type },
      ...(takesNull(itemsIn(type)) ? [{ type: itemsIn(type) }] : []),
    ];
  }
  if (pick !== undefined && pick !== 'all_non_null') return [];
  const isList = node && field(view, node, step ? 'source' : 'outputSource')?.kind === 'list';
  if (!isList && links.length === 1) return merge ? [merged, { type }] : [merged];
  return pick && !merge ? [merged, nested] : [merged];
}
