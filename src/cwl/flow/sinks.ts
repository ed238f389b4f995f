import { getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import type { Node } from '../../documents/nodes.js';
import { entry, field, textField } from '../../salad/view.js';
import { timesScattered } from '../connections/step-types.js';
import type { Model } from '../model/model.js';
import type { Link, Parameter, Process, Step, StepInput } from '../model/process.js';
import { fieldsAreKnown } from '../schema/unknown-fields.js';

// Applies a sink's operations to the values of its sources, in the order of a run: linkMerge, pickValue, default,
// scatter and valueFrom (CWL v1.2, "WorkflowStepInput"; cwltool's workflow_job.py, object_from_state and
// postScatterEval).

/** An entry of a step's `in`, or an output of a workflow. */
export type Sink = StepInput | Parameter;

const MERGE_METHODS = ['merge_nested', 'merge_flattened'] as const;
const PICK_METHODS = ['first_non_null', 'the_only_non_null', 'all_non_null'] as const;

export type MergeMethod = (typeof MERGE_METHODS)[number];
export type PickMethod = (typeof PICK_METHODS)[number];

/** An abstract domain: what an analysis knows about a value, and how each operation of a sink changes that. */
export interface SinkDomain<Value> {
  unknown: Value;
  /** The value of a sink with neither a source nor a default. */
  unconnected: Value;
  source: (link: Link, sink: Sink) => Value;
  merge: (method: MergeMethod, sources: Value[]) => Value;
  pick: (method: PickMethod, list: Value) => Value;
  /** The value of a sink's `default`. */
  literal: (node: Node, sink: Sink, workflow: Process) => Value;
  /** The first value unless that is null, and otherwise the fallback. */
  coalesce: (value: Value, fallback: Value) => Value;
  /** Each item of a scattered list in turn. */
  item: (list: Value) => Value;
  /** The result of an entry's `valueFrom`. */
  valueFrom: (input: StepInput) => Value;
}

/** The value of a sink at each stage of a run. */
export interface SinkValues<Value> {
  afterMerge: (sink: Sink) => Value;
  afterDefault: (workflow: Process, sink: Sink) => Value;
  /** The value that `valueFrom` sees in `inputs` and `self`. */
  afterScatter: (step: Step, input: StepInput) => Value;
  /** The value that `when` sees, and that the step passes to its process. */
  afterValueFrom: (step: Step, input: StepInput) => Value;
}

/** Evaluates sinks in a domain. A malformed sink, which is reported separately, has an unknown value. */
export function sinkValues<Value>(model: Model, domain: SinkDomain<Value>): SinkValues<Value> {
  const { view } = model;
  const { unknown } = domain;
  const cache = new Map<Sink, Value>();

  function afterMerge(sink: Sink): Value {
    const sources = sink.links.map((link) => domain.source(link, sink));
    const written = textField(view, sink.node, 'linkMerge') ?? (sources.length > 1 ? 'merge_nested' : undefined);
    if (written === undefined || sources.length === 0) return sources[0] ?? unknown;
    const method = MERGE_METHODS.find((name) => name === written);
    return method ? domain.merge(method, sources) : unknown;
  }

  function afterPick(sink: Sink): Value {
    const written = textField(view, sink.node, 'pickValue');
    if (written === undefined) return afterMerge(sink);
    const method = PICK_METHODS.find((name) => name === written);
    return method ? domain.pick(method, afterMerge(sink)) : unknown;
  }

  function applyDefault(workflow: Process, sink: Sink): Value {
    const { node, links } = sink;
    if (!node) return afterMerge(sink);
    const key = 'parameter' in sink ? 'source' : 'outputSource';
    const sources = field(view, node, key);
    const hasAllLinks = !sources || links.length === (sources.kind === 'list' ? sources.items.length : 1);
    if (!hasAllLinks || !fieldsAreKnown(model, node, key, 'default', 'linkMerge', 'pickValue', 'valueFrom')) {
      return unknown;
    }
    const written = field(view, node, 'default');
    if (!written) return sources ? afterPick(sink) : domain.unconnected;
    const fallback = domain.literal(written, sink, workflow);
    return links.length > 0 ? domain.coalesce(afterPick(sink), fallback) : fallback;
  }

  const afterDefault = (workflow: Process, sink: Sink): Value =>
    getOrCompute(cache, sink, () => applyDefault(workflow, sink));

  function afterScatter(step: Step, input: StepInput): Value {
    const times = timesScattered(model, step, input);
    if (times === undefined || times > LIMITS.arrayNesting) return unknown;
    let value = afterDefault(step.workflow, input);
    for (let done = 0; done < times; done++) value = domain.item(value);
    return value;
  }

  const afterValueFrom = (step: Step, input: StepInput): Value =>
    entry(view, input.node, 'valueFrom') ? domain.valueFrom(input) : afterScatter(step, input);

  return { afterMerge, afterDefault, afterScatter, afterValueFrom };
}
