import { LIMITS } from '../../../base/limits.js';
import type { Span } from '../../../documents/nodes.js';
import type { Rule } from '../../../findings/rules.js';
import type { View } from '../../../references/analysis.js';
import { entry, field, textField } from '../../../salad/view.js';
import { untestedInputs } from '../../expressions/results.js';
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
import { takesNull } from '../../model/types.js';
import { parameterIn } from '../../tools/names.js';
import { listingOf } from '../../tools/tool.js';
import { formatsOf } from '../formats/formats.js';
import { isSure, itemsIn, substituted, type Supply, truthOf, UNKNOWN } from './supply.js';
import { type Call, type Sink, supplyOfInput, type Tracer } from './tracing.js';

/** What a run needs of some values. `by` names what needs it, and `at` is where that is written. */
export type Need = { by: string; at: Span } & (
  | { kind: 'value' }
  /** Of one list: an item that is not null, or with `isOnly` exactly one. */
  | { kind: 'pick'; isOnly: boolean }
  | { kind: 'lengths'; names: string[] }
  | { kind: 'format'; input: Parameter }
  /** Names that differ. `as` has the name that each value is staged under, if not its own. */
  | { kind: 'names'; taken: string[]; as: ('own' | 'text')[] }
);

export type NeedOf<Kind> = Need & { kind: Kind };

export interface Demand {
  need: Need;
  of: Supply[];
  /** It holds only if these are true: the conditions of the steps on the way. */
  tests: Supply[];
  /** Nor if one of these is empty: the lists that those steps scatter over. */
  lists: Supply[];
}

/** How a demand is certain not to be met. */
export interface Breach {
  rule: Rule;
  /** A clause that needs no context. */
  says: string;
  /** The value at fault, if it is one. */
  culprit?: Supply;
  /** Where that is written or declared. */
  source?: Span;
  /** Whether an ontology might mend it. */
  wantsOntology?: boolean;
}

/** Where a demand is judged. */
export interface Setting {
  model: Model;
  process: Process;
  /** Whether the run may load an ontology, by which one format can be a kind of another. */
  hasOntology: boolean;
}

const demand = (need: Need, ...of: Supply[]): Demand => ({ need, of, tests: [], lists: [] });

/** What a process itself asks of its inputs, beyond their types. */
export function demandsOfProcess(model: Model, process: Process): Demand[] {
  const formats = process.inputs.flatMap((input): Demand | [] => {
    const [at] = formatsOf(model.view, input);
    if (!at || !model.tables.leavesOf(input).file) return [];
    const by = `input "${input.name}" of ${labelOf(process)}`;
    return demand({ kind: 'format', input, by, at }, supplyOfInput(model, input));
  });
  if (process.class === 'Workflow') return formats;
  const optional = byName(process.inputs.filter((input) => takesNull(model.typeOf(input))));
  const supplyOf = (name: string): Supply => {
    const input = optional.get(name);
    return input ? supplyOfInput(model, input) : UNKNOWN;
  };
  const used = optional.size > 0 ? demandsOfExpressions(model, process, undefined, supplyOf) : [];
  return [...formats, ...used, ...(process.class === 'CommandLineTool' ? demandsOfStaging(model, process) : [])];
}

/** An expression of a tool or a step needs each input whose properties it reads with no test. */
export function demandsOfExpressions(
  model: Model,
  process: Process,
  step: Step | undefined,
  supplyOf: (name: string) => Supply,
): Demand[] {
  const owner = (): string => (step ? `step "${step.name}" of ${labelOf(process)}` : labelOf(process));
  return untestedInputs(model, process, step).map(({ name, at }) =>
    demand({ kind: 'value', by: `an expression of ${owner()} that uses "${name}" untested`, at }, supplyOf(name)),
  );
}

function demandsOfStaging(model: Model, process: Process): Demand[] {
  const inForce = model.requirements.alone('InitialWorkDirRequirement', process);
  if (inForce.state !== 'requirements') return [];
  const taken: string[] = [];
  const values: { input: Parameter; as: 'own' | 'text' }[] = [];
  for (const { node, name, content } of listingOf(model, inForce.node).staged) {
    const isText = content && content.fixed.join('') !== '';
    const source = name ? isText && name.at : !entry(model.view, node, 'entryname') && content?.at;
    const input = source ? parameterIn(model, process, source) : undefined;
    if (input) values.push({ input, as: name ? 'text' : 'own' });
    else if (name?.literal && isText) taken.push(name.literal);
  }
  if (values.length === 0) return [];
  const at = field(model.view, inForce.node, 'listing') ?? inForce.node;
  const need: Need = { kind: 'names', taken, as: values.map(({ as }) => as), by: labelOf(process), at };
  return [{ ...demand(need), of: values.map(({ input }) => supplyOfInput(model, input)) }];
}

/** `owner` completes "the pickValue of". */
export function demandsOfPick({ view }: Model, { merged }: Tracer, sink: Sink, owner: () => string): Demand[] {
  const pick = textField(view, sink.node, 'pickValue');
  if (pick !== 'first_non_null' && pick !== 'the_only_non_null') return [];
  const need: Need = { kind: 'pick', isOnly: pick !== 'first_non_null', by: `${pick} in ${owner()}`, at: spanOf(sink) };
  return [demand(need, merged(sink))];
}

/** What a step needs before it is known whether it runs. */
export function demandsOfScatter({ view }: Model, { held }: Tracer, call: Call): Demand[] {
  const { step, scattered, isDotProduct } = call;
  if (scattered.length === 0) return [];
  const where = `step "${step.name}" of ${labelOf(step.workflow)}`;
  const lists = scattered.map((input): Demand => {
    // cwltool puts the default of the process's input in the place of null, and scatters over that.
    const list = entry(view, input.parameter?.node, 'default') ? UNKNOWN : held(input);
    return demand({ kind: 'value', by: `the scatter over "${input.name}" in ${where}`, at: spanOf(input) }, list);
  });
  if (!isDotProduct || scattered.length < 2) return lists;
  const names = scattered.map(({ name }) => name);
  const at = field(view, step.node, 'scatterMethod') ?? spanOf(step);
  const need: Need = { kind: 'lengths', names, by: `the dotproduct in ${where}`, at };
  return [...lists, { ...demand(need), of: scattered.map(held) }];
}

/** A required input needs a value, which its source may not have. */
export function demandsOfRequired({ view, typeOf }: Model, { step, run, given }: Call, input: StepInput): Demand[] {
  const { parameter } = input;
  if (!parameter || takesNull(typeOf(parameter)) || entry(view, parameter.node, 'default')) return [];
  const value = given(parameter);
  if (value === UNKNOWN || isSure(value)) return [];
  const by = `the required input "${parameter.name}" of ${labelOf(run)}, in step "${step.name}",`;
  return [demand({ kind: 'value', by, at: spanOf(parameter) }, value)];
}

/** The same demand, as a caller sees it. */
export function raised({ need, of, tests, lists }: Demand, given: (input: Parameter) => Supply): Demand {
  const all = (supplies: Supply[]): Supply[] => supplies.map((one) => substituted(one, given));
  return { need, of: all(of), tests: all(tests), lists: all(lists) };
}

/**
 * A demand under further guards, less those that are settled. Undefined if no run is sure to come to it: before v1.2,
 * a step was skipped by scattering it over a list that another step had left empty.
 */
export function guarded(view: View, demand: Demand, moreTests: Supply[], moreLists: Supply[]): Demand | undefined {
  const tests = [...demand.tests, ...moreTests].filter((test) => truthOf(test) !== true);
  const lists = [...demand.lists, ...moreLists].filter((list) => !itemsIn(view, list)?.length);
  const isUndecided = (list: Supply): boolean =>
    list.isOpen || (demand.need.kind === 'format' && list.kind !== 'null' && !itemsIn(view, list));
  const mayCome = tests.every(({ isOpen }) => isOpen) && lists.every(isUndecided);
  return mayCome && tests.length + lists.length <= LIMITS.conditionsPerConstraint
    ? { ...demand, tests, lists }
    : undefined;
}
