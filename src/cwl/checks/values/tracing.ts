import { remember, sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { asText } from '../../../documents/nodes.js';
import { shortName } from '../../../salad/fragments.js';
import { entry, field, textField } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import {
  byName,
  type Link,
  type Parameter,
  type Process,
  type Step,
  type StepInput,
  type StepOutput,
} from '../../model/process.js';
import { hasPlainInterface, loops, scatterOf } from '../../model/structure.js';
import { takesNull } from '../../model/types.js';
import { hasUnknownFieldLike } from '../../schema/unknown-fields.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { inputIn, parameterIn } from '../../tools/names.js';
import { formatsOf } from '../formats/formats.js';
import { nothing, substituted, supply, type Supply, UNKNOWN, written } from './supply.js';

// Follows values along the links of one workflow, in the order of a run: merge, pick, default, scatter, valueFrom, when.

export type Sink = StepInput | Parameter;

/** How a step runs its process. */
export interface Call {
  step: Step;
  run: Process;
  scattered: StepInput[];
  /** Whether the scattered lists are taken side by side. */
  isDotProduct: boolean;
  /** What decides whether it runs, if anything does. */
  tests: () => Supply[];
  /** What the expressions of the step see of an entry of `in`, before any `valueFrom`. */
  seen: (name: string) => Supply;
  entryFor: (input: Parameter) => StepInput | undefined;
  given: (input: Parameter) => Supply;
}

export interface Tracer {
  /** Undefined for a step that loops, or that is broken, which has its own finding. */
  callOf: (step: Step) => Call | undefined;
  ofLink: (link: Link) => Supply;
  /** What the sources of a sink give, before `pickValue`. */
  merged: (sink: Sink) => Supply;
  /** What a sink holds, before any scatter or `valueFrom`. */
  held: (sink: Sink) => Supply;
}

/** What an input holds inside its process. */
export function supplyOfInput(model: Model, parameter: Parameter): Supply {
  const { name, node, process } = parameter;
  if (!fieldsAreKnown(model, node, 'default')) return UNKNOWN;
  const fallback = field(model.view, node, 'default');
  const given = supply({ kind: 'input', parameter, isSure: !fallback && !takesNull(model.typeOf(parameter)) });
  return fallback ? supply({ kind: 'first' }, given, written(fallback, process, `"${name}" is null`)) : given;
}

export function supplyOfToolOutput(model: Model, parameter: Parameter): Supply {
  const { process } = parameter;
  if (process.class !== 'CommandLineTool') return UNKNOWN;
  const format = sole(formatsOf(model.view, parameter));
  const like = format && parameterIn(model, process, format, 'format');
  const form = { kind: 'made', parameter, isSure: !takesNull(model.typeOf(parameter)) } as const;
  return like ? supply(form, supplyOfInput(model, like)) : supply(form);
}

/** The commonest entry of `in` needs no tracing: it only names a required input, or such an output of a tool that always runs. */
export function isPlainlySure({ view, typeOf }: Model, { scattered }: Call, { node, links }: StepInput): boolean {
  const link = node || scattered.length > 0 ? undefined : sole(links);
  if (!link?.parameter || takesNull(typeOf(link.parameter))) return false;
  return !link.step || (link.step.run?.class !== 'Workflow' && !entry(view, link.step.node, 'when'));
}

/** `outputOf` gives what an output of a step's process holds inside that process. */
export function tracer(model: Model, workflow: Process, outputOf: (output: Parameter) => Supply): Tracer {
  const { view } = model;
  const calls = new Map<Step, Call | undefined>();
  const sources = new Map<Sink | StepOutput, Supply>();
  let depth = 0;

  function readCall(step: Step): Call | undefined {
    const { run, node, inputs, inputsWhole } = step;
    if (!run || !hasPlainInterface(run) || !inputsWhole || loops(view, step)) return undefined;
    if (!fieldsAreKnown(model, node, 'scatter', 'scatterMethod', 'when')) return undefined;
    const index = byName(inputs);
    const names = scatterOf(view, step);
    const scattered = names.flatMap(({ value }) => index.get(shortName(value)) ?? []);
    const isScattered = new Set(scattered);
    if (isScattered.size < names.length || (names.length === 0 && entry(view, node, 'scatter'))) return undefined;

    const seen = (name: string): Supply => {
      const input = index.get(name);
      if (!input) return UNKNOWN;
      return isScattered.has(input) ? supply({ kind: 'item' }, held(input)) : held(input);
    };
    const passed = (name: string): Supply => (entry(view, index.get(name)?.node, 'valueFrom') ? UNKNOWN : seen(name));
    const when = field(view, node, 'when');
    const condition = asText(when);
    return {
      step,
      run,
      scattered,
      isDotProduct: names.length === 1 || textField(view, node, 'scatterMethod') === 'dotproduct',
      tests: () => (when ? [passed((condition && inputIn(condition)) ?? '')] : []),
      seen,
      entryFor: ({ name }) => index.get(name),
      given({ name }) {
        if (index.has(name) || hasUnknownFieldLike(model, node, name)) return passed(name);
        return nothing(`step "${step.name}" gives nothing for "${name}"`);
      },
    };
  }

  const callOf = (step: Step): Call | undefined => remember(calls, step, () => readCall(step));

  function ofLink({ output, parameter }: Link): Supply {
    if (!parameter) return UNKNOWN;
    if (!output) return remember(sources, parameter, () => supplyOfInput(model, parameter));
    const known = sources.get(output);
    if (known || depth > LIMITS.chain) return known ?? UNKNOWN;
    // Stands while the step is traced, and so ends any cycle.
    sources.set(output, UNKNOWN);
    depth++;
    const call = callOf(output.step);
    const found = call ? leaving(call, substituted(outputOf(parameter), call.given)) : UNKNOWN;
    depth--;
    sources.set(output, found);
    return found;
  }

  function leaving({ step, scattered: [list], isDotProduct, tests }: Call, inner: Supply): Supply {
    const [condition] = tests();
    const once = condition ? supply({ kind: 'when', step }, condition, inner) : inner;
    if (!list) return once;
    const isFlat = isDotProduct || textField(view, step.node, 'scatterMethod') === 'flat_crossproduct';
    const item = isFlat ? once : supply({ kind: 'gathered' }, UNKNOWN, once);
    return supply({ kind: 'gathered' }, isDotProduct ? held(list) : UNKNOWN, item);
  }

  function merged({ node, links }: Sink): Supply {
    const method = textField(view, node, 'linkMerge') ?? (links.length > 1 ? 'merge_nested' : undefined);
    const parts = links.map(ofLink);
    if (method === undefined) return parts[0] ?? UNKNOWN;
    if (parts.length === 0 || parts.length > LIMITS.chain) return UNKNOWN;
    if (method === 'merge_nested') return supply({ kind: 'nested' }, ...parts);
    return method === 'merge_flattened' ? supply({ kind: 'flattened' }, ...parts) : UNKNOWN;
  }

  const held = (sink: Sink): Supply => remember(sources, sink, () => readSink(sink));

  function readSink(sink: Sink): Supply {
    const { name, node, links } = sink;
    if (!node) return merged(sink);
    const key = 'parameter' in sink ? 'source' : 'outputSource';
    const listed = field(view, node, key);
    const isWhole = !listed || links.length === (listed.kind === 'list' ? listed.items.length : 1);
    if (!isWhole || !fieldsAreKnown(model, node, key, 'default', 'linkMerge', 'pickValue', 'valueFrom')) return UNKNOWN;
    const value = field(view, node, 'default');
    const fallback = value && written(value, workflow, `the default of "${name}" is null`);
    if (links.length === 0) return fallback ?? UNKNOWN;
    const pick = textField(view, node, 'pickValue');
    const picked = pick ? supply({ kind: pick === 'all_non_null' ? 'kept' : 'picked' }, merged(sink)) : merged(sink);
    return fallback ? supply({ kind: 'first' }, picked, fallback) : picked;
  }

  return { callOf, ofLink, merged, held };
}
