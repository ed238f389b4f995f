import { reachableFrom, getOrCompute } from '../../base/collections.js';
import { isNull, type Node } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { entries, entry, field, textField } from '../../salad/view.js';
import { typeOfStepOutput } from '../connections/step-types.js';
import { type MergeMethod, type PickMethod, type SinkDomain, sinkValues } from '../flow/sinks.js';
import type { Model } from '../model/model.js';
import type { Link, Parameter, Process, Step, StepInput } from '../model/process.js';
import { isExpression } from '../model/structure.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';
import {
  mayBeEnabled,
  mayBeCollected,
  type LoadableField,
  unloadedInGlob,
  unloadedInInput,
  unloadedInStep,
} from './loaded-fields.js';
import { type ExpressionField, membersByName, enclosingParameter } from './fields.js';
import { fileOrDirectoryType, fromDeclaredType, type ValueOrigin, objectType } from './inference/declared.js';
import type { InferenceEnvironment } from './inference/flow.js';
import {
  ABSENT,
  type Absence,
  anyItemOf,
  type InferredType,
  isNullish,
  listOf,
  NULL,
  NUMBER,
  STRING,
  union,
  UNKNOWN,
} from './inference/types.js';

// The types of `inputs`, `self` and `runtime` in each expression field.

export type ContextTypes = Pick<InferenceEnvironment, 'inputs' | 'self' | 'runtime'>;

export function contextTypesOf(model: Model, site: ExpressionField): ContextTypes {
  const { process, step, inputs } = site;
  if (!inputs) return { inputs: UNKNOWN, self: UNKNOWN, runtime: UNKNOWN };
  const member = enclosingParameter(model, site);
  const typeOfInput = (name: string): InferredType | undefined => {
    if (step) {
      const input = membersByName(model, step.inputs).get(name);
      return input && (site.field === 'when' ? afterValueFrom(model, step, input) : stepInputType(model, step, input));
    }
    const input = membersByName(model, process.inputs).get(name);
    // An expression inside an input's declaration is evaluated only when that input is not null.
    return input && (input === member ? nonNull(processInputType(model, input)) : processInputType(model, input));
  };
  const names = (): string[] => inputs.members.map(({ name }) => name);
  const inputsObject = objectType(
    'inputs',
    'inputs',
    names,
    (name) => typeOfInput(name) ?? (inputs.isComplete ? ABSENT : UNKNOWN),
  );
  const inputType = (name: string): InferredType => {
    const type = inputsObject.property(name);
    return 'absent' in type ? UNKNOWN : type;
  };
  return { inputs: [inputsObject], self: selfType(model, site, member, inputType), runtime: runtimeType(site) };
}

function nonNull(type: InferredType): InferredType {
  const values = type.filter((member) => !isNullish(member));
  return values.length > 0 ? values : UNKNOWN;
}

function selfType(
  model: Model,
  site: ExpressionField,
  member: Parameter | StepInput | undefined,
  input: (name: string) => InferredType,
): InferredType {
  const { process, step, slots } = site;
  if (step) return site.field === 'when' ? NULL : member ? input(member.name) : UNKNOWN;
  if (site.field === 'outputEval') return globResultType(model, site, member);
  if (site.field === 'secondaryFiles') return [fileOrDirectoryType('FileOrDirectory', originIn(process))];
  const topLevelField = slots.at(-1)?.field.name;
  if (site.field === 'format') {
    return topLevelField === 'outputs' ? [fileOrDirectoryType('FileOrDirectory', originIn(process))] : UNKNOWN;
  }
  if (site.record !== 'CommandLineBinding' || topLevelField === 'arguments') return NULL;
  const boundTo = slots[1]?.holder;
  if (member && boundTo?.record.name === 'CommandInputParameter') return input(member.name);
  const bindsArrayItems = boundTo?.record.name.endsWith('ArraySchema') && site.field === 'valueFrom';
  const type =
    bindsArrayItems || boundTo?.record.name.endsWith('RecordField')
      ? field(model.view, boundTo?.node, bindsArrayItems ? 'items' : 'type')
      : undefined;
  if (!type || !boundTo) return UNKNOWN;
  const inner = { process, name: '', origin: boundTo.node, node: boundTo.node, type, links: [] };
  return nonNull(fromDeclaredType(model.typeOf(inner), originIn(process)));
}

/** The type of `self` in an `outputEval`: the Files and Directories that the glob of the same binding matches. */
function globResultType(
  model: Model,
  { process, holder }: ExpressionField,
  output: Parameter | StepInput | undefined,
): InferredType {
  const has = (key: string): boolean => mayBeEnabled(model, holder, output?.node, key);
  if (!has('glob')) return listOf([]);
  const unloaded = (key: LoadableField): Absence | undefined => unloadedInGlob(model, process, key, has);
  return listOf([fileOrDirectoryType('FileOrDirectory', { ...originIn(process), unloaded })]);
}

/** Cached, since every field of a process shares the types of its inputs. */
const processInputType = perAnalysis(declaredInputType);

function declaredInputType(model: Model, input: Parameter): InferredType {
  const { view } = model;
  const { process, name, node } = input;
  const hasDefault = entry(view, node, 'default') !== undefined && !isNull(field(view, node, 'default'));
  const isFullyKnown = entries(view, node).complete && !hasUnknownFieldLike(model, node, 'default');
  const type = fromDeclaredType(model.typeOf(input), {
    ...originIn(process),
    optionalInput: isFullyKnown ? name : undefined,
    input: process.class === 'CommandLineTool' ? name : undefined,
    unloaded: (key) => unloadedInInput(model, input, key),
    mayBeCollected: () => mayBeCollected(model, input),
  });
  return hasDefault ? nonNull(type) : type;
}

const typesOfStep = perAnalysis<Model, Map<StepInput, InferredType>, Step>(() => new Map());

/** The type of a step input as `valueFrom` sees it: after `linkMerge`, `pickValue`, the default and scatter. */
const stepInputType = (model: Model, step: Step, input: StepInput): InferredType =>
  getOrCompute(typesOfStep(model, step), input, () => {
    const type = sinkValues(model, typeDomain(model, step, input)).afterScatter(step, input);
    // cwltool copies the fields of the process's input onto the step input (workflow.py, WorkflowStep.__init__).
    const fallback = field(model.view, input.parameter?.node, 'default');
    const hasDefault = (fallback && !isNull(fallback)) || !step.run;
    return hasDefault && type.some(isNullish) ? union([type.filter((member) => !isNullish(member)), UNKNOWN]) : type;
  });

/**
 * How `linkMerge`, `pickValue`, the default, scatter and `valueFrom` transform the type of a step input, starting from
 * the declared types of its sources.
 */
function typeDomain(model: Model, step: Step, input: StepInput): SinkDomain<InferredType> {
  const { view } = model;
  const isOnlySource = input.links.length === 1;
  // Runners differ on a list of one source, and on merging or picking from one source.
  const isListOfOne = isOnlySource && field(view, input.node, 'source')?.kind === 'list';
  return {
    unknown: UNKNOWN,
    unconnected: [{ kind: 'null', unconnectedInput: input.name }],
    source: (link) => (isListOfOne ? UNKNOWN : sourceType(model, step, input, link, isOnlySource)),
    merge: (method, sources) => (isOnlySource ? UNKNOWN : mergedType(method, sources)),
    pick: (method, list) => (isOnlySource ? UNKNOWN : pickedType(method, list)),
    literal: literalType,
    coalesce: (type, fallback) =>
      type.some(isNullish) ? union([type.filter((member) => !isNullish(member)), fallback]) : type,
    item: (list) => itemsOf(nonNull(list)),
    valueFrom({ node }) {
      const text = textField(view, node, 'valueFrom');
      return text === undefined || isExpression(text) ? UNKNOWN : STRING;
    },
  };
}

const itemsOf = (type: InferredType): InferredType =>
  union(type.map((member) => (member.kind === 'array' ? anyItemOf(member) : UNKNOWN)));

function literalType(node: Node | undefined): InferredType {
  if (node?.kind !== 'scalar') return UNKNOWN;
  const kind = typeof node.value;
  return kind === 'string' || kind === 'number' || kind === 'boolean' ? [{ kind }] : NULL;
}

function mergedType(method: MergeMethod, sources: InferredType[]): InferredType {
  const sourceTypes = union(sources);
  const isNested = method === 'merge_nested';
  const items = isNested
    ? sourceTypes
    : union(sourceTypes.map((member) => (member.kind === 'array' ? member.items() : [member])));
  return [{ kind: 'array', items: () => items, positions: isNested ? sources : [] }];
}

function pickedType(method: PickMethod, list: InferredType): InferredType {
  const items = nonNull(union(list.map((member) => (member.kind === 'array' ? member.items() : UNKNOWN))));
  return method === 'all_non_null' ? [{ kind: 'array', items: () => items, positions: [] }] : items;
}

function sourceType(
  model: Model,
  step: Step,
  input: StepInput,
  { parameter, output }: Link,
  isOnlySource: boolean,
): InferredType {
  const { view } = model;
  if (!parameter) return UNKNOWN;
  const origin: ValueOrigin = {
    ...originIn(step.workflow),
    // Many tools declare every output optional but always produce it, so only a conditional step's null is reported.
    optionalInput: isOnlySource && (!output || entry(view, output.step.node, 'when')) ? input.name : undefined,
    unloaded: (key) => unloadedInStep(model, step, input, key),
    mayBeCollected: () => !!output || step.workflow.callers.length > 0,
  };
  if (output) {
    const type = fromDeclaredType(typeOfStepOutput(model, output), origin);
    return output.step.run && mayViolateOutputTypes(model, output.step.run) ? union([type, UNKNOWN]) : type;
  }
  const type = fromDeclaredType(model.typeOf(parameter), origin);
  const fallback = field(view, parameter.node, 'default');
  return fallback && !isNull(fallback) ? nonNull(type) : type;
}

/**
 * Whether outputs may differ from their declared types: runners do not validate the result of an ExpressionTool, and a
 * workflow passes that result on.
 */
const mayViolateOutputTypes = perAnalysis((_: Model, process: Process): boolean =>
  [
    ...reachableFrom([process], ({ outputs }) =>
      outputs.flatMap(({ links }) => links.flatMap(({ step }) => step?.run ?? [])),
    ),
  ].some((source) => source.class === 'ExpressionTool'),
);

function afterValueFrom(model: Model, step: Step, input: StepInput): InferredType {
  if (!entry(model.view, input.node, 'valueFrom')) return stepInputType(model, step, input);
  return typeDomain(model, step, input).valueFrom(input);
}

const RESOURCE_FIELDS = ['cores', 'ram', 'outdirSize', 'tmpdirSize'];

function runtimeType({ step, process, field: name, record }: ExpressionField): InferredType {
  const hasExitCode = name === 'outputEval' && process.dialect === 'current';
  const names = ['outdir', 'tmpdir', ...RESOURCE_FIELDS, ...(hasExitCode ? ['exitCode'] : [])];
  const property = (key: string): InferredType | Absence => {
    if (key === 'outdir' || key === 'tmpdir') {
      return process.class !== 'CommandLineTool'
        ? UNKNOWN
        : [{ kind: 'string', path: { isAbsolute: true, of: { folder: key } } }];
    }
    if (key === 'exitCode' && !hasExitCode) {
      // cwltool sets `exitCode` for every field that collects outputs (command_line_tool.py, collect_output_ports).
      if (process.dialect === 'current' && ['glob', 'format', 'secondaryFiles'].includes(name)) return NUMBER;
      return { absent: true, reason: 'only an outputEval has it, from CWL v1.1' };
    }
    if (!names.includes(key)) return /^cuda|:/.test(key) ? UNKNOWN : ABSENT;
    if (!step && record !== 'ResourceRequirement') return NUMBER;
    const reason = `cwltool reserves nothing ${step ? 'for a step' : 'until this field is known'}`;
    return { absent: true, reason, otherwise: UNKNOWN };
  };
  return [objectType('runtime', 'runtime', () => names, property)];
}

const originIn = (process: Process): ValueOrigin => ({ isUnstaged: process.class !== 'CommandLineTool' });
