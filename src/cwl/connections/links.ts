import { append } from '../../base/collections.js';
import { perAnalysis } from '../../references/cache.js';
import { entry, field, textField } from '../../salad/view.js';
import { type Assignability, assignability } from '../model/assignable.js';
import type { Model } from '../model/model.js';
import type { Link, Parameter, Process, Step, StepInput, StepOutput } from '../model/process.js';
import { arrayOf, membersOf, takesNull, type Type, unionOf, UNKNOWN_TYPE } from '../model/types.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';
import { typeOfStepInput, typeOfStepOutput } from './step-types.js';

// Checks the types of links: as a workflow is written, or with a suggested name in place of a misspelt one.

/** An entry of a step's `in` or a workflow output, with the type that it accepts. */
export interface TypedSink {
  member: StepInput | Parameter;
  /** The step, if the sink is an entry of `in`. */
  step?: Step;
  type: Type;
}

/** The type of a source after linkMerge and pickValue. `by` names the operation that changed the type, for messages. */
interface MergedType {
  type: Type;
  by?: string;
}

export const assignabilityOf = perAnalysis<Model, Assignability>(() => assignability());

export const sinkAt = (model: Model, step: Step, member: StepInput): TypedSink => ({
  member,
  step,
  type: typeOfStepInput(model, step, member),
});

export const typedSinksOf = (model: Model, { steps, outputs }: Process): TypedSink[] => [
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

/** The merged type of a source, if no value of that type is assignable to the sink. */
export function linkMismatch(model: Model, type: Type, sink: TypedSink): MergedType | undefined {
  if (type.kind === 'unknown' || sink.type.kind === 'unknown') return undefined;
  if (type === sink.type && !sink.member.node && sink.member.links.length === 1) return undefined;
  const candidates = mergedTypesOf(model, type, sink);
  return candidates.some((candidate) => assignabilityOf(model).fits(candidate.type, sink.type))
    ? undefined
    : candidates[0];
}

/**
 * Whether a source was accepted only because its type was too large or too deeply nested to compare with the sink's.
 */
export function isAssumedToFit(model: Model, type: Type, sink: TypedSink): boolean {
  const { fits, isAssumed, hasAssumptions } = assignabilityOf(model);
  if (!hasAssumptions()) return false;
  return mergedTypesOf(model, type, sink).some(
    (candidate) => fits(candidate.type, sink.type) && isAssumed(candidate.type, sink.type),
  );
}

/** Whether the sources of an entry of `in` would be assignable if the entry named `parameter`. */
export function wouldFitInput(model: Model, step: Step, input: StepInput, parameter: Parameter): boolean {
  const sink = sinkAt(model, step, { ...input, parameter });
  return input.links.every((link) => !linkMismatch(model, typeOfSource(model, link), sink));
}

const sinksBySource = perAnalysis((model: Model, workflow: Process) => {
  const index = new Map<StepOutput | undefined, TypedSink[]>();
  for (const sink of typedSinksOf(model, workflow)) {
    for (const link of sink.member.links) append(index, link.output, sink);
  }
  return index;
});

/** Whether an entry of `out` would be assignable to all its sinks if the entry named `parameter`. */
export function wouldFitSinks(model: Model, output: StepOutput, parameter: Parameter): boolean {
  const type = typeOfStepOutput(model, { ...output, parameter });
  return (sinksBySource(model, output.step.workflow).get(output) ?? []).every(
    (sink) => !linkMismatch(model, type, sink),
  );
}

const flattenedType = (type: Type): Type =>
  unionOf(membersOf(type).map((member) => (member.kind === 'array' ? member : arrayOf(member))));

const itemTypeOf = (type: Type): Type =>
  unionOf(membersOf(type).map((member) => (member.kind === 'array' ? member.items : member)));

/**
 * The types that a source may have at a sink: first the type by the specification, then any other that a version of
 * cwltool infers (checker.py, check_types), since a link that fits under any of these types is not an error. Empty if
 * linkMerge or pickValue is invalid, which is reported separately.
 */
function mergedTypesOf({ view }: Model, type: Type, { member, step }: TypedSink): MergedType[] {
  const { node, links } = member;
  const [linkMerge, pick] = [textField(view, node, 'linkMerge'), textField(view, node, 'pickValue')];
  const merge = linkMerge ?? (links.length > 1 ? 'merge_nested' : undefined);
  const nested = { type: arrayOf(type), by: linkMerge ?? 'merging the sources' };
  let merged: MergedType = { type };
  if (merge === 'merge_nested') merged = nested;
  else if (merge === 'merge_flattened') merged = { type: flattenedType(type), by: merge };
  else if (merge !== undefined || entry(view, node, 'linkMerge')) return [];

  if (pick === 'first_non_null' || pick === 'the_only_non_null') {
    return [
      { type: itemTypeOf(merged.type), ...(merge !== 'merge_nested' && { by: pick }) },
      { type },
      ...(takesNull(itemTypeOf(type)) ? [{ type: itemTypeOf(type) }] : []),
    ];
  }
  if (pick !== undefined && pick !== 'all_non_null') return [];
  const isList = node && field(view, node, step ? 'source' : 'outputSource')?.kind === 'list';
  if (!isList && links.length === 1) return merge ? [merged, { type }] : [merged];
  return pick && !merge ? [merged, nested] : [merged];
}
