import { getOrCompute } from '../../base/collections.js';
import type { Model } from '../model/model.js';
import type { Link, Parameter, Process, Step } from '../model/process.js';
import { memoizeOverGraph } from './memo.js';
import { type SinkDomain, type SinkValues, sinkValues } from './sinks.js';

/**
 * A domain whose values are followed through steps and subworkflows. A value inside a process is expressed in terms of
 * that process's inputs, so a process is traced once and never in the context of a caller.
 */
export interface Domain<Value> extends Omit<SinkDomain<Value>, 'source'> {
  /** The value of an input inside its process. */
  input: (input: Parameter) => Value;
  /** The value of an output inside its process. */
  output: (output: Parameter, sinks: SinkValues<Value>) => Value;
  /** Returns a function that turns a value inside a step's process into the value that the step's workflow sees. */
  call: (step: Step, sinks: SinkValues<Value>) => (result: Value) => Value;
}

export interface Tracer<Value> extends SinkValues<Value> {
  source: (link: Link) => Value;
}

/** The processes that the steps of a process run. */
export const calleesOf = ({ steps }: Process): Process[] => steps.flatMap(({ run }) => run ?? []);

function sourceSteps(sinks: { links: readonly Link[] }[]): Step[] {
  const steps = new Set<Step>();
  for (const { links } of sinks) for (const { output } of links) if (output) steps.add(output.step);
  return [...steps];
}

function dependenciesOf(key: Step | Process): (Step | Process)[] {
  if (!('workflow' in key)) return sourceSteps(key.outputs);
  return key.run ? [key.run, ...sourceSteps(key.inputs)] : [];
}

/** Follows values along links. A value that goes round a cycle of steps or of `run` is unknown. */
export function tracer<Value>(model: Model, domain: Domain<Value>): Tracer<Value> {
  const inputs = new Map<Parameter, Value>();
  const outputsOf = memoizeOverGraph(dependenciesOf, traceOutputs, new Map<Parameter, Value>());

  function source({ output, parameter }: Link): Value {
    if (!parameter) return domain.unknown;
    if (!output) return getOrCompute(inputs, parameter, () => domain.input(parameter));
    return outputsOf(output.step).get(parameter) ?? domain.unknown;
  }

  const sinkDomain = { ...domain, source };

  function traceOutputs(key: Step | Process): Map<Parameter, Value> {
    // A separate cache of sink values, since a provisional value read on a cycle must not outlive this computation.
    const sinks = sinkValues(model, sinkDomain);
    if (!('workflow' in key)) return new Map(key.outputs.map((output) => [output, domain.output(output, sinks)]));
    const values = new Map<Parameter, Value>();
    if (!key.run) return values;
    const [results, toCaller] = [outputsOf(key.run), domain.call(key, sinks)];
    for (const { parameter } of key.outputs) {
      if (parameter) values.set(parameter, toCaller(results.get(parameter) ?? domain.unknown));
    }
    return values;
  }

  return { ...sinkValues(model, sinkDomain), source };
}
