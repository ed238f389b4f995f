import { remember } from '../../../base/collections.js';
import { type Document, isNull, type Node } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { deref, entries, entry, field, named } from '../../../salad/view.js';
import { UNKNOWN, type Value } from '../../expressions/protocol.js';
import { valuesOf } from '../../expressions/values.js';
import type { DataObject } from '../../model/data.js';
import { isInferred, type Job } from '../../model/job.js';
import { labelOf, type Parameter, type Process, type Step } from '../../model/process.js';

/** A value that an input may get. */
export interface Binding {
  parameter: Parameter;
  value: Node;
  /** The document of the job, the step or the process that brings the two together. */
  giver: Document;
  /** The `inputs` that expressions see. */
  inputs: () => Value;
  /** Tells the reader how the value came to the input, when that is not plain. */
  note: string;
  /** The step that gets the value as a default. Below the top level, a runner does not look beside a file. */
  step?: Step;
}

/** Binds each input to the values of paired jobs, to its default, and to the defaults of the steps that feed it. */
export function bindingsOf(view: View, objects: Map<Node, DataObject>, processes: Process[], jobs: Job[]): Binding[] {
  const defaultOf = ({ node }: Pick<Parameter, 'node'>): Node | undefined => field(view, node, 'default');

  /** `valueOf` gives an input's node, null for no value, or undefined for one that only a run has. */
  function bind(
    giver: Document,
    process: Process,
    valueOf: (input: Parameter) => Node | null | undefined,
    note = '',
  ): Binding[] {
    let cached: Value | undefined;
    const inputs = (): Value => {
      const convert = valuesOf(view, objects);
      return (cached ??= Object.fromEntries(
        process.inputs.map((input) => {
          const node = valueOf(input);
          return [input.name, node === null ? null : node ? convert(node) : UNKNOWN];
        }),
      ));
    };
    if (process.dialect === 'draft') return [];
    return process.inputs.flatMap((parameter) => {
      const value = valueOf(parameter);
      return value && value.kind !== 'scalar' ? { parameter, value, giver, inputs, note } : [];
    });
  }

  const fromJobs = jobs.flatMap((job) => {
    const { members, whole } = entries(view, job.node);
    const values = new Map(members.map(({ key, value }) => [key, value]));
    return job.processes.flatMap((process) =>
      bind(
        job.node.doc,
        process,
        (input) => {
          const written = values.get(input.name);
          if (written && !isNull(written)) return deref(view, written);
          return whole ? (defaultOf(input) ?? null) : undefined;
        },
        isInferred(job)
          ? ` of ${labelOf(process)}, paired with ${job.node.doc.name} by ${job.evidence}`
          : ` of ${labelOf(process)}`,
      ),
    );
  });

  const hasFileDefault = new Map<Process, boolean>();
  const isStructured = (node: Node | undefined): boolean => node !== undefined && node.kind !== 'scalar';

  function fromStep(step: Step): Binding[] {
    const { run, inputs } = step;
    if (!run) return [];
    const holdsDefault = (parameters: Pick<Parameter, 'node'>[]): boolean =>
      parameters.map(defaultOf).some(isStructured);
    if (!holdsDefault(inputs) && !remember(hasFileDefault, run, () => holdsDefault(run.inputs))) return [];
    const given = new Map(inputs.map((input) => [input.name, input]));
    // A broken import may hide that the step gives an input.
    const { whole } = named(view, step.node, 'in', 'id');
    const valueOf = (parameter: Parameter): Node | undefined => {
      const input = given.get(parameter.name);
      if (entry(view, input?.node, 'valueFrom')) return undefined;
      const value = input && defaultOf(input);
      // A scalar default that a source may override is no ground for a finding; a file default is checked regardless.
      if (input?.links.length) return isStructured(value) ? value : undefined;
      return value ?? (whole ? defaultOf(parameter) : undefined);
    };
    return bind(step.node.doc, run, valueOf, ` of ${labelOf(run)}`).map((binding) => ({ ...binding, step }));
  }

  const fromSteps = processes.flatMap(({ steps, dialect }) => (dialect === 'draft' ? [] : steps.flatMap(fromStep)));
  return [...processes.flatMap((process) => bind(process.node.doc, process, defaultOf)), ...fromSteps, ...fromJobs];
}
