import { getOrCompute, sole } from '../../../base/collections.js';
import type { Span } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { entry, field, textField } from '../../../salad/view.js';
import { formatsOf } from '../../connections/formats.js';
import { inputsReadWithoutNullCheck } from '../../expressions/expected-results.js';
import type { Sink, SinkValues } from '../../flow/sinks.js';
import type { Model } from '../../model/model.js';
import {
  byName,
  labelOf,
  type Parameter,
  type Process,
  spanOf,
  type Step,
  type StepInput,
} from '../../model/process.js';
import { printType, takesNull, type Type } from '../../model/types.js';
import { referencedInput } from '../../tools/interpolated-string.js';
import { listingOf } from '../../tools/tool.js';
import { type Loader, loadContentsIn, loadersOf } from './contents.js';
import { hasDefault, type Invocation, valueOfInput } from './domain.js';
import { certainItems, depthsRefusingNull, mayBeNullAt, nullReasonAt } from './items.js';
import { itemsIn, substitute, type SymbolicValue, truthOf, UNKNOWN } from './symbolic.js';

type Predicate =
  /** A value is not null or, with a `depth`, holds no null inside that many lists. */
  | { kind: 'non-null'; depth?: number }
  /** A list has an item that is not null, or with `isOnly` exactly one such item. */
  | { kind: 'pick'; isOnly: boolean }
  /** The lists for the entries `names` of a step's `in` have one length. */
  | { kind: 'equal-lengths'; names: string[] }
  | { kind: 'format'; input: Parameter }
  /** A File is small enough for a `loadContents` of `process`. */
  | ({ kind: 'loadable'; process: Process } & Loader)
  /** Staged names differ from each other and from `fixedNames`. Each value is a File, or the text of an `entryname`. */
  | { kind: 'distinct-names'; fixedNames: string[]; roles: ('file' | 'entryname')[] };

/** The input, step or field that imposes a constraint: `by` describes it in messages, and `at` is its position. */
interface Origin {
  by: string;
  at: Span;
}

/** A predicate that some values must satisfy, or the run fails. */
export type Constraint = Predicate &
  Origin & {
    values: SymbolicValue[];
    /** The `when` of each enclosing step. The constraint applies only if all are true. */
    conditions: SymbolicValue[];
    /** The lists that the enclosing steps scatter over. The constraint does not apply if a scattered list is empty. */
    scatteredLists: SymbolicValue[];
  };

export type ConstraintOf<Kind> = Constraint & { kind: Kind };

const constraint = (definition: Predicate & Origin, values: SymbolicValue[]): Constraint => ({
  ...definition,
  values,
  conditions: [],
  scatteredLists: [],
});

/** The constraints that a process itself puts on its inputs, beyond their types. */
export function constraintsOfProcess(model: Model, process: Process): Constraint[] {
  const ofFiles = process.inputs.flatMap((input) => constraintsOfFiles(model, input));
  if (process.class === 'Workflow') return ofFiles;
  const optional = byName(process.inputs.filter((input) => takesNull(model.typeOf(input))));
  const valueOf = (name: string): SymbolicValue => {
    const input = optional.get(name);
    return input ? valueOfInput(model, input) : UNKNOWN;
  };
  return [
    ...ofFiles,
    ...(optional.size > 0 ? constraintsOfExpressions(model, process, undefined, valueOf) : []),
    ...(process.class === 'CommandLineTool' ? constraintsOfStaging(model, process) : []),
  ];
}

/** The constraints that an input puts on its Files: a format, and a size that `loadContents` accepts. */
function constraintsOfFiles(model: Model, input: Parameter): Constraint[] {
  const { name, process } = input;
  if (!input.node) return [];
  const { file, open } = model.tables.leavesOf(input);
  const [at] = file ? formatsOf(model.view, input) : [];
  // cwltool treats a File given for `Any` as a File, but not a File in a list given for `Any` (builder.py, bind_input).
  const loaders = file || open ? loadersOf(model.view, input).filter(({ depth }) => file || depth === 0) : [];
  if (!at && loaders.length === 0) return [];
  const [by, values] = [`input "${name}" of ${labelOf(process)}`, [valueOfInput(model, input)]];
  return [
    ...(at ? [constraint({ kind: 'format', input, by, at }, values)] : []),
    ...loaders.map((loader) => constraint({ kind: 'loadable', process, by, ...loader }, values)),
  ];
}

/** The `loadContents` of an entry of `in` applies after the scatter, and before `valueFrom` and `when`. */
export function constraintsOfLoading(
  { view }: Model,
  sinks: SinkValues<SymbolicValue>,
  step: Step,
  input: StepInput,
): Constraint[] {
  const at = loadContentsIn(view, input.node);
  if (!at) return [];
  const by = `input "${input.name}" of step "${step.name}" of ${labelOf(step.workflow)}`;
  const loader = { at, depth: 0, isCertain: true };
  return [constraint({ kind: 'loadable', process: step.workflow, by, ...loader }, [sinks.afterScatter(step, input)])];
}

/** An expression of a tool or a step requires a value for each input whose properties it reads without a null check. */
export function constraintsOfExpressions(
  model: Model,
  process: Process,
  step: Step | undefined,
  valueOf: (name: string) => SymbolicValue,
): Constraint[] {
  return inputsReadWithoutNullCheck(model, process, step).map(({ name, at }) => {
    const owner = step ? `step "${step.name}" of ${labelOf(process)}` : labelOf(process);
    const by = `an expression of ${owner} that uses "${name}" untested`;
    return constraint({ kind: 'non-null', by, at }, [valueOf(name)]);
  });
}

function constraintsOfStaging(model: Model, process: Process): Constraint[] {
  const requirement = model.requirements.standalone('InitialWorkDirRequirement', process);
  if (requirement.state !== 'requirements') return [];
  const fixedNames: string[] = [];
  const staged: { input: Parameter; role: 'file' | 'entryname' }[] = [];
  for (const { node, name, content } of listingOf(model, requirement.node).staged) {
    const isText = content && content.literalParts.join('') !== '';
    const source = name ? isText && name.at : !entry(model.view, node, 'entryname') && content?.at;
    const input = source ? referencedInput(model, process, source) : undefined;
    if (input) staged.push({ input, role: name ? 'entryname' : 'file' });
    else if (name?.literal && isText) fixedNames.push(name.literal);
  }
  if (staged.length === 0) return [];
  const at = field(model.view, requirement.node, 'listing') ?? requirement.node;
  const roles = staged.map(({ role }) => role);
  const values = staged.map(({ input }) => valueOfInput(model, input));
  return [constraint({ kind: 'distinct-names', fixedNames, roles, by: labelOf(process), at }, values)];
}

/** The constraint of a sink's `pickValue`, if that picks a single item. `owner` names the sink in a message. */
export function constraintsOfPick(
  { view }: Model,
  sinks: SinkValues<SymbolicValue>,
  sink: Sink,
  owner: () => string,
): Constraint[] {
  const method = textField(view, sink.node, 'pickValue');
  if (method !== 'first_non_null' && method !== 'the_only_non_null') return [];
  const origin = { by: `the pickValue ${method} in ${owner()}`, at: spanOf(sink) };
  return [constraint({ kind: 'pick', isOnly: method !== 'first_non_null', ...origin }, [sinks.afterMerge(sink)])];
}

/** The constraints of a step's scatter, which a runner checks before it evaluates `when`. */
export function constraintsOfScatter(
  { view }: Model,
  { afterDefault }: SinkValues<SymbolicValue>,
  { step, scattered, isDotProduct }: Invocation,
): Constraint[] {
  if (scattered.length === 0) return [];
  const where = `step "${step.name}" of ${labelOf(step.workflow)}`;
  const lists = scattered.map((input) => {
    // cwltool replaces null by the default of the process's input, and scatters over that (workflow.py, WorkflowStep).
    const list = hasDefault(view, input.parameter) ? UNKNOWN : afterDefault(step.workflow, input);
    const by = `the scatter over "${input.name}" in ${where}`;
    return constraint({ kind: 'non-null', by, at: spanOf(input) }, [list]);
  });
  if (!isDotProduct || scattered.length < 2) return lists;
  const names = scattered.map(({ name }) => name);
  const origin = { by: `the dotproduct in ${where}`, at: field(view, step.node, 'scatterMethod') ?? spanOf(step) };
  const values = scattered.map((input) => afterDefault(step.workflow, input));
  return [...lists, constraint({ kind: 'equal-lengths', names, ...origin }, values)];
}

/**
 * Whether an entry of `in` needs no tracing, because its only source has no null in its type and is either a workflow
 * input or the output of a tool that always runs. Most entries are of this kind.
 */
function isNullFreeLink({ view, typeOf }: Model, { node, links }: StepInput): boolean {
  const link = node ? undefined : sole(links);
  if (!link?.parameter || !isNullFree(typeOf(link.parameter))) return false;
  return !link.step || (link.step.run?.class !== 'Workflow' && !entry(view, link.step.node, 'when'));
}

const isNullFree = (type: Type): boolean =>
  type.kind === 'array' ? isNullFree(type.items) : !takesNull(type) && type.kind !== 'union' && type.kind !== 'Any';

/**
 * The non-null constraints on one argument of a step: on the value if the input is required, and on the items of a list
 * whose item type excludes null.
 */
export function constraintsOfArgument(
  model: Model,
  { step, run, scattered, argumentFor }: Invocation,
  stepInput: StepInput,
): Constraint[] {
  const { parameter } = stepInput;
  if (!parameter || (scattered.length === 0 && isNullFreeLink(model, stepInput))) return [];
  const type = model.typeOf(parameter);
  const isRequired = !takesNull(type) && !hasDefault(model.view, parameter);
  const depths = [...(isRequired ? [0] : []), ...depthsRefusingNull(type)];
  if (depths.length === 0) return [];
  const value = argumentFor(parameter);
  return depths
    .filter((depth) => mayBeNullAt(model, value, depth))
    .map((depth) => {
      const input = `input "${parameter.name}" of ${labelOf(run)}, in step "${step.name}",`;
      const by = depth === 0 ? `the required ${input}` : `${input} takes ${printType(type)} but`;
      return constraint({ kind: 'non-null', depth, by, at: spanOf(parameter) }, [value]);
    });
}

/**
 * Returns a function that gives the argument that a caller or a job passes for an input. A list with a null item that
 * the input's type refuses is reported separately, so it is replaced by the unknown value.
 */
export function acceptedArguments(
  { view, typeOf }: Model,
  argumentFor: (input: Parameter) => SymbolicValue,
): (input: Parameter) => SymbolicValue {
  const accepted = new Map<Parameter, SymbolicValue>();
  return (input) =>
    getOrCompute(accepted, input, () => {
      const value = argumentFor(input);
      return depthsRefusingNull(typeOf(input)).some((depth) => nullReasonAt(view, value, depth)) ? UNKNOWN : value;
    });
}

/** Substitutes a caller's arguments for the inputs in a callee's constraint. */
export function instantiate(original: Constraint, argumentFor: (input: Parameter) => SymbolicValue): Constraint {
  const substituteAll = (values: SymbolicValue[]): SymbolicValue[] =>
    values.map((value) => substitute(value, argumentFor));
  const { values, conditions, scatteredLists } = original;
  return {
    ...original,
    values: substituteAll(values),
    conditions: substituteAll(conditions),
    scatteredLists: substituteAll(scatteredLists),
  };
}

/**
 * Adds conditions and scattered lists to a constraint, and drops the guards that are known to hold. Returns undefined
 * if no run is certain to reach the constraint: before v1.2, a step was skipped by scattering it over a list that
 * another step had left empty.
 */
export function withGuards(
  view: View,
  original: Constraint,
  moreConditions: SymbolicValue[],
  moreLists: SymbolicValue[],
): Constraint | undefined {
  const conditions = [...original.conditions, ...moreConditions].filter((condition) => truthOf(condition) !== true);
  const scatteredLists = [...original.scatteredLists, ...moreLists].filter(
    (list) => certainItems(view, list).length === 0,
  );
  const isUndecided = (list: SymbolicValue): boolean =>
    list.dependsOnInput || (original.kind === 'format' && list.kind !== 'null' && !itemsIn(view, list));
  const mayBeReached = conditions.every(({ dependsOnInput }) => dependsOnInput) && scatteredLists.every(isUndecided);
  return mayBeReached ? { ...original, conditions, scatteredLists } : undefined;
}
