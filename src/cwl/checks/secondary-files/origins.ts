import { type Domain, tracer } from '../../flow/tracer.js';
import type { Model } from '../../model/model.js';
import { byName, type Link, type Parameter } from '../../model/process.js';

/**
 * Where a value may come from: inputs of the workflow itself, or outputs of tools. Each origin maps to the inputs of
 * subworkflows that the value passed through, whose patterns also say which secondary files the value carries.
 */
export type Origins = ReadonlyMap<Parameter, ReadonlySet<Parameter>>;

const NONE: Origins = new Map();
const DIRECT: ReadonlySet<Parameter> = new Set();

const originAt = (parameter: Parameter): Origins => new Map([[parameter, DIRECT]]);

function unionOf(all: Origins[]): Origins {
  const union = new Map<Parameter, ReadonlySet<Parameter>>();
  for (const origins of all) {
    for (const [origin, passedThrough] of origins) {
      const before = union.get(origin);
      union.set(origin, before ? new Set([...before, ...passedThrough]) : passedThrough);
    }
  }
  return union;
}

const ORIGINS: Domain<Origins> = {
  unknown: NONE,
  unconnected: NONE,
  merge: (_, sources) => unionOf(sources),
  pick: (_, list) => list,
  // A default is checked against the patterns as a concrete value; see bindings.ts.
  literal: () => NONE,
  coalesce: (value) => value,
  item: (list) => list,
  valueFrom: () => NONE,
  input: originAt,
  output: (output, sinks) =>
    output.process.class === 'Workflow' ? sinks.afterDefault(output.process, output) : originAt(output),
  call(step, sinks) {
    if (step.run?.class !== 'Workflow') return (result) => result;
    const entries = byName(step.inputs);
    function inCaller([origin, passedThrough]: [Parameter, ReadonlySet<Parameter>]): Origins {
      if (origin.process !== step.run) return new Map([[origin, passedThrough]]);
      const input = entries.get(origin.name);
      const given = input ? [...sinks.afterValueFrom(step, input)] : [];
      return new Map(given.map(([outer, before]) => [outer, new Set([...before, origin, ...passedThrough])]));
    }
    return (result) => unionOf([...result].map(inCaller));
  },
};

export function originTracer(model: Model): (link: Link) => Origins {
  const { source } = tracer(model, ORIGINS);
  // The output of a tool is its own origin, whatever lies upstream.
  return (link) => (link.parameter && link.step?.run?.class !== 'Workflow' ? originAt(link.parameter) : source(link));
}
