import { sole } from '../../../base/collections.js';
import { asText, isNull } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { shortName } from '../../../salad/fragments.js';
import { entry, field, textField } from '../../../salad/view.js';
import { formatsOf } from '../../connections/formats.js';
import type { SinkValues } from '../../flow/sinks.js';
import type { Domain } from '../../flow/tracer.js';
import type { Model } from '../../model/model.js';
import { byName, type Parameter, type Process, type Step, type StepInput } from '../../model/process.js';
import { hasStandardInterface, isLoopStep, scatterOf } from '../../model/structure.js';
import { takesNull } from '../../model/types.js';
import { fieldsAreKnown, hasUnknownFieldLike } from '../../schema/unknown-fields.js';
import { referencedInputName, referencedInput } from '../../tools/interpolated-string.js';
import { literal, nullBecause, substitute, symbolic, type SymbolicValue, UNKNOWN } from './symbolic.js';

/** How a step runs its process. */
export interface Invocation {
  step: Step;
  run: Process;
  scattered: StepInput[];
  /** Whether the scattered lists are iterated in parallel, as by `dotproduct`. */
  isDotProduct: boolean;
  /** The value of `when`, if the step has one. */
  conditions: () => SymbolicValue[];
  /** The value of an entry of `in` as the step's expressions see it, before any `valueFrom`. */
  beforeValueFrom: (name: string) => SymbolicValue;
  entryFor: (input: Parameter) => StepInput | undefined;
  argumentFor: (input: Parameter) => SymbolicValue;
}

/** Whether an input has a default other than null, or may have one behind a broken import. */
export const hasDefault = (view: View, input: Parameter | undefined): boolean =>
  entry(view, input?.node, 'default') !== undefined && !isNull(field(view, input?.node, 'default'));

/**
 * Describes how a step runs its process. Undefined for a step that loops, or for a malformed step, which is reported
 * separately.
 */
export function invocationOf(model: Model, step: Step, sinks: SinkValues<SymbolicValue>): Invocation | undefined {
  const { view } = model;
  const { run, node, inputs, hasAllInputs } = step;
  if (!run || !hasStandardInterface(run) || !hasAllInputs || isLoopStep(view, step)) return undefined;
  if (!fieldsAreKnown(model, node, 'scatter', 'scatterMethod', 'when')) return undefined;
  const index = byName(inputs);
  const names = scatterOf(view, step);
  const scattered = names.flatMap(({ value }) => index.get(shortName(value)) ?? []);
  if (new Set(scattered).size < names.length || (names.length === 0 && entry(view, node, 'scatter'))) return undefined;

  const valueAt = (stage: 'afterScatter' | 'afterValueFrom', name: string | undefined): SymbolicValue => {
    const input = name === undefined ? undefined : index.get(name);
    return input ? sinks[stage](step, input) : UNKNOWN;
  };
  const when = field(view, node, 'when');
  const condition = asText(when);
  return {
    step,
    run,
    scattered,
    isDotProduct: names.length === 1 || textField(view, node, 'scatterMethod') === 'dotproduct',
    conditions: () => (when ? [valueAt('afterValueFrom', condition && referencedInputName(condition))] : []),
    // cwltool gives an entry of `in` the default of the input that it feeds (workflow.py, WorkflowStep).
    beforeValueFrom: (name) => (hasDefault(view, index.get(name)?.parameter) ? UNKNOWN : valueAt('afterScatter', name)),
    entryFor: ({ name }) => index.get(name),
    argumentFor({ name }) {
      if (index.has(name) || hasUnknownFieldLike(model, node, name)) return valueAt('afterValueFrom', name);
      return nullBecause(`step "${step.name}" gives nothing for "${name}"`);
    },
  };
}

/** The value of an input inside its process, after its default. */
export function valueOfInput(model: Model, parameter: Parameter): SymbolicValue {
  const { name, node, process } = parameter;
  if (!fieldsAreKnown(model, node, 'default')) return UNKNOWN;
  const fallback = field(model.view, node, 'default');
  const given = symbolic({ kind: 'input', parameter, isNonNull: !fallback && !takesNull(model.typeOf(parameter)) });
  return fallback ? symbolic({ kind: 'coalesce' }, [given, literal(fallback, process, `"${name}" is null`)]) : given;
}

function valueOfToolOutput(model: Model, parameter: Parameter): SymbolicValue {
  const format = sole(formatsOf(model.view, parameter));
  const copied = format && referencedInput(model, parameter.process, format, 'format');
  const isNonNull = !takesNull(model.typeOf(parameter));
  return symbolic({ kind: 'output', parameter, isNonNull }, copied ? [valueOfInput(model, copied)] : []);
}

/** Applies a step's `when` and `scatter` to the result of one run of its process. */
function valueOfStepOutput(
  { view }: Model,
  { step, scattered: [list], isDotProduct, conditions }: Invocation,
  sinks: SinkValues<SymbolicValue>,
  result: SymbolicValue,
): SymbolicValue {
  const [condition] = conditions();
  const singleRun = condition ? symbolic({ kind: 'when', step }, [condition, result]) : result;
  if (!list) return singleRun;
  const isFlat = isDotProduct || textField(view, step.node, 'scatterMethod') === 'flat_crossproduct';
  const item = isFlat ? singleRun : symbolic({ kind: 'gather' }, [UNKNOWN, singleRun]);
  return symbolic({ kind: 'gather' }, [isDotProduct ? sinks.afterDefault(step.workflow, list) : UNKNOWN, item]);
}

export const symbolicDomain = (model: Model): Domain<SymbolicValue> => ({
  unknown: UNKNOWN,
  unconnected: UNKNOWN,
  merge: (kind, sources) => symbolic({ kind }, sources),
  pick: (method, list) => symbolic({ kind: method === 'all_non_null' ? method : 'first_non_null' }, [list]),
  literal: (node, { name }, workflow) => literal(node, workflow, `the default of "${name}" is null`),
  coalesce: (value, fallback) => symbolic({ kind: 'coalesce' }, [value, fallback]),
  item: (list) => symbolic({ kind: 'item' }, [list]),
  valueFrom: () => UNKNOWN,
  input: (input) => valueOfInput(model, input),
  output(output, sinks) {
    const { process, node } = output;
    if (process.class === 'CommandLineTool') return valueOfToolOutput(model, output);
    // Some runners give a File the format of the workflow's output, and cwltool does not.
    const isTraced = process.class === 'Workflow' && !entry(model.view, node, 'format');
    return isTraced ? sinks.afterDefault(process, output) : UNKNOWN;
  },
  call(step, sinks) {
    const invocation = invocationOf(model, step, sinks);
    if (!invocation) return () => UNKNOWN;
    return (result) => valueOfStepOutput(model, invocation, sinks, substitute(result, invocation.argumentFor));
  },
});
