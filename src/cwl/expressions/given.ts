import { reach, remember } from '../../base/collections.js';
import { isNull, type Node } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { entries, entry, field, textField } from '../../salad/view.js';
import { typeOfStepOutput } from '../connections/step-types.js';
import { type MergeMethod, type PickMethod, type SinkDomain, sinkValues } from '../flow/sinks.js';
import type { Model } from '../model/model.js';
import type { Link, Parameter, Process, Step, StepInput } from '../model/process.js';
import { isExpression } from '../model/structure.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';
import { isSet, mayBeCollected, type Loaded, unloadedInGlob, unloadedInInput, unloadedInStep } from './extras.js';
import { type ExpressionField, membersByName, memberAround } from './fields.js';
import { data, declared, type Origin, struct } from './inference/declared.js';
import type { Scope } from './inference/flow.js';
import {
  ABSENT,
  type Absence,
  anyItemOf,
  type Inferred,
  isNullish,
  listOf,
  NULL,
  NUMBER,
  STRING,
  union,
  UNKNOWN,
} from './inference/types.js';

// What `inputs`, `self` and `runtime` are in each field.

export type Given = Pick<Scope, 'inputs' | 'self' | 'runtime'>;

export function givenIn(model: Model, site: ExpressionField): Given {
  const { process, step, inputs } = site;
  if (!inputs) return { inputs: UNKNOWN, self: UNKNOWN, runtime: UNKNOWN };
  const member = memberAround(model, site);
  const valueOf = (name: string): Inferred | undefined => {
    if (step) {
      const input = membersByName(model, step.inputs).get(name);
      return input && (site.field === 'when' ? afterValueFrom(model, step, input) : stepInput(model, step, input));
    }
    const input = membersByName(model, process.inputs).get(name);
    // What is part of an input is evaluated only when that has a value.
    return input && (input === member ? present(processInput(model, input)) : processInput(model, input));
  };
  const names = (): string[] => inputs.members.map(({ name }) => name);
  const all = struct('inputs', 'inputs', names, (name) => valueOf(name) ?? (inputs.whole ? ABSENT : UNKNOWN));
  const own = (name: string): Inferred => {
    const type = all.property(name);
    return 'absent' in type ? UNKNOWN : type;
  };
  return { inputs: [all], self: selfIn(model, site, member, own), runtime: runtimeIn(site) };
}

function present(type: Inferred): Inferred {
  const values = type.filter((member) => !isNullish(member));
  return values.length > 0 ? values : UNKNOWN;
}

function selfIn(
  model: Model,
  site: ExpressionField,
  member: Parameter | StepInput | undefined,
  input: (name: string) => Inferred,
): Inferred {
  const { process, step, slots } = site;
  if (step) return site.field === 'when' ? NULL : member ? input(member.name) : UNKNOWN;
  if (site.field === 'outputEval') return globbed(model, site, member);
  if (site.field === 'secondaryFiles') return [data('found', originIn(process))];
  const top = slots.at(-1)?.field.name;
  if (site.field === 'format') return top === 'outputs' ? [data('found', originIn(process))] : UNKNOWN;
  if (site.record !== 'CommandLineBinding' || top === 'arguments') return NULL;
  const bound = slots[1]?.holder;
  if (member && bound?.record.name === 'CommandInputParameter') return input(member.name);
  const isItems = bound?.record.name.endsWith('ArraySchema') && site.field === 'valueFrom';
  const type =
    isItems || bound?.record.name.endsWith('RecordField')
      ? field(model.view, bound?.node, isItems ? 'items' : 'type')
      : undefined;
  if (!type || !bound) return UNKNOWN;
  const inner = { process, name: '', origin: bound.node, node: bound.node, type, links: [] };
  return present(declared(model.typeOf(inner), originIn(process)));
}

/** The Files and Directories that the glob beside an `outputEval` finds. */
function globbed(
  model: Model,
  { process, holder }: ExpressionField,
  output: Parameter | StepInput | undefined,
): Inferred {
  const has = (key: string): boolean => isSet(model, holder, output?.node, key);
  if (!has('glob')) return listOf([]);
  const unloaded = (key: Loaded): Absence | undefined => unloadedInGlob(model, process, key, has);
  return listOf([data('found', { ...originIn(process), unloaded })]);
}

/** Cached, since every field of a process shares the types of its inputs. */
const processInput = perAnalysis(asDeclared);

function asDeclared(model: Model, input: Parameter): Inferred {
  const { view } = model;
  const { process, name, node } = input;
  const hasDefault = entry(view, node, 'default') !== undefined && !isNull(field(view, node, 'default'));
  const isSure = entries(view, node).whole && !hasUnknownFieldLike(model, node, 'default');
  const type = declared(model.typeOf(input), {
    ...originIn(process),
    optional: isSure ? name : undefined,
    input: process.class === 'CommandLineTool' ? name : undefined,
    unloaded: (key) => unloadedInInput(model, input, key),
    mayBeCollected: () => mayBeCollected(model, input),
  });
  return hasDefault ? present(type) : type;
}

const typesOfStep = perAnalysis<Model, Map<StepInput, Inferred>, Step>(() => new Map());

/** An entry of `in` as `valueFrom` sees it: after merging, picking, the default and scatter. */
const stepInput = (model: Model, step: Step, input: StepInput): Inferred =>
  remember(typesOfStep(model, step), input, () => {
    const type = sinkValues(model, typeDomain(model, step, input)).afterScatter(step, input);
    // cwltool copies the fields of the process's input onto the entry (workflow.py, WorkflowStep.__init__).
    const fallback = field(model.view, input.parameter?.node, 'default');
    const hasDefault = (fallback && !isNull(fallback)) || !step.run;
    return hasDefault && type.some(isNullish) ? union([type.filter((one) => !isNullish(one)), UNKNOWN]) : type;
  });

/** The operations of an entry of `in`, on types. A source has the type that it declares. */
function typeDomain(model: Model, step: Step, input: StepInput): SinkDomain<Inferred> {
  const { view } = model;
  const isOnly = input.links.length === 1;
  // Runners differ on a list of one source, and on merging or picking from one source.
  const isListOfOne = isOnly && field(view, input.node, 'source')?.kind === 'list';
  return {
    unknown: UNKNOWN,
    unconnected: [{ kind: 'null', unconnected: input.name }],
    source: (link) => (isListOfOne ? UNKNOWN : source(model, step, input, link, isOnly)),
    merge: (method, sources) => (isOnly ? UNKNOWN : merged(method, sources)),
    pick: (method, list) => (isOnly ? UNKNOWN : picked(method, list)),
    literal: constant,
    coalesce: (type, fallback) =>
      type.some(isNullish) ? union([type.filter((one) => !isNullish(one)), fallback]) : type,
    item: (list) => itemsOf(present(list)),
    valueFrom({ node }) {
      const text = textField(view, node, 'valueFrom');
      return text === undefined || isExpression(text) ? UNKNOWN : STRING;
    },
  };
}

const itemsOf = (type: Inferred): Inferred =>
  union(type.map((one) => (one.kind === 'array' ? anyItemOf(one) : UNKNOWN)));

function constant(node: Node | undefined): Inferred {
  if (node?.kind !== 'scalar') return UNKNOWN;
  const kind = typeof node.value;
  return kind === 'string' || kind === 'number' || kind === 'boolean' ? [{ kind }] : NULL;
}

function merged(method: MergeMethod, sources: Inferred[]): Inferred {
  const all = union(sources);
  const isNested = method === 'merge_nested';
  const items = isNested ? all : union(all.map((one) => (one.kind === 'array' ? one.items() : [one])));
  return [{ kind: 'array', items: () => items, positions: isNested ? sources : [] }];
}

function picked(method: PickMethod, list: Inferred): Inferred {
  const items = present(union(list.map((one) => (one.kind === 'array' ? one.items() : UNKNOWN))));
  return method === 'all_non_null' ? [{ kind: 'array', items: () => items, positions: [] }] : items;
}

function source(model: Model, step: Step, input: StepInput, { parameter, output }: Link, isOnly: boolean): Inferred {
  const { view } = model;
  if (!parameter) return UNKNOWN;
  const origin: Origin = {
    ...originIn(step.workflow),
    // Many tools call every output optional, and always give it.
    optional: isOnly && (!output || entry(view, output.step.node, 'when')) ? input.name : undefined,
    unloaded: (key) => unloadedInStep(model, step, input, key),
    mayBeCollected: () => !!output || step.workflow.callers.length > 0,
  };
  if (output) {
    const type = declared(typeOfStepOutput(model, output), origin);
    return output.step.run && mayBreakItsTypes(model, output.step.run) ? union([type, UNKNOWN]) : type;
  }
  const type = declared(model.typeOf(parameter), origin);
  const fallback = field(view, parameter.node, 'default');
  return fallback && !isNull(fallback) ? present(type) : type;
}

/** Nothing holds what an ExpressionTool returns to its declared type, and a workflow passes such a value on. */
const mayBreakItsTypes = perAnalysis((_: Model, process: Process): boolean =>
  [
    ...reach([process], ({ outputs }) => outputs.flatMap(({ links }) => links.flatMap(({ step }) => step?.run ?? []))),
  ].some((one) => one.class === 'ExpressionTool'),
);

function afterValueFrom(model: Model, step: Step, input: StepInput): Inferred {
  if (!entry(model.view, input.node, 'valueFrom')) return stepInput(model, step, input);
  return typeDomain(model, step, input).valueFrom(input);
}

const AMOUNTS = ['cores', 'ram', 'outdirSize', 'tmpdirSize'];

function runtimeIn({ step, process, field: name, record }: ExpressionField): Inferred {
  const hasExitCode = name === 'outputEval' && process.dialect === 'current';
  const names = ['outdir', 'tmpdir', ...AMOUNTS, ...(hasExitCode ? ['exitCode'] : [])];
  const property = (key: string): Inferred | Absence => {
    if (key === 'outdir' || key === 'tmpdir') {
      return process.class !== 'CommandLineTool'
        ? UNKNOWN
        : [{ kind: 'string', path: { isAbsolute: true, of: { folder: key } } }];
    }
    if (key === 'exitCode' && !hasExitCode) {
      // cwltool has it for all that collects outputs.
      if (process.dialect === 'current' && ['glob', 'format', 'secondaryFiles'].includes(name)) return NUMBER;
      return { absent: true, reason: 'only an outputEval has it, from CWL v1.1' };
    }
    if (!names.includes(key)) return /^cuda|:/.test(key) ? UNKNOWN : ABSENT;
    if (!step && record !== 'ResourceRequirement') return NUMBER;
    const reason = `cwltool reserves nothing ${step ? 'for a step' : 'until this field is known'}`;
    return { absent: true, reason, otherwise: UNKNOWN };
  };
  return [struct('runtime', 'runtime', () => names, property)];
}

const originIn = (process: Process): Origin => ({ isUnstaged: process.class !== 'CommandLineTool' });
