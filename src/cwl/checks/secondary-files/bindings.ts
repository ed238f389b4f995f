import { getOrCompute } from '../../../base/collections.js';
import { type Document, isNull, type Node } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { deref, entries, entry, field, namedMembers } from '../../../salad/view.js';
import { UNKNOWN_VALUE, type SandboxValue } from '../../expressions/protocol.js';
import { valueConverter } from '../../expressions/values.js';
import type { DataObject } from '../../model/data.js';
import { isInferred, type Job } from '../../model/job.js';
import { labelOf, type Parameter, type Process, type Step } from '../../model/process.js';

/** A value that a job or a default may give to an input. */
export interface InputValue {
  parameter: Parameter;
  value: Node;
  /** The document of the job, step or process that gives the value to the input. */
  sourceDocument: Document;
  /** The `inputs` that expressions see. */
  inputs: () => SandboxValue;
  /** A phrase for messages that says how the value reaches the input. Empty for the input's own default. */
  note: string;
  /**
   * The step that uses the value as a default. A runner searches beside a primary file only for the top-level process.
   */
  step?: Step;
}

/** Binds each input to the values of paired jobs, to its default, and to the defaults of the steps that feed it. */
export function inputValuesOf(
  view: View,
  objects: Map<Node, DataObject>,
  processes: Process[],
  jobs: Job[],
): InputValue[] {
  const defaultOf = ({ node }: Pick<Parameter, 'node'>): Node | undefined => field(view, node, 'default');

  /**
   * `valueOf` returns the node of an input's value, null for no value, or undefined for a value known only at run time.
   */
  function bind(
    sourceDocument: Document,
    process: Process,
    valueOf: (input: Parameter) => Node | null | undefined,
    note = '',
  ): InputValue[] {
    let cached: SandboxValue | undefined;
    const inputs = (): SandboxValue => {
      const convert = valueConverter(view, objects);
      return (cached ??= Object.fromEntries(
        process.inputs.map((input) => {
          const node = valueOf(input);
          return [input.name, node === null ? null : node ? convert(node) : UNKNOWN_VALUE];
        }),
      ));
    };
    if (process.dialect === 'draft') return [];
    return process.inputs.flatMap((parameter) => {
      const value = valueOf(parameter);
      return value && value.kind !== 'scalar' ? { parameter, value, sourceDocument, inputs, note } : [];
    });
  }

  const fromJobs = jobs.flatMap((job) => {
    const { members, complete } = entries(view, job.node);
    const values = new Map(members.map(({ key, value }) => [key, value]));
    return job.processes.flatMap((process) =>
      bind(
        job.node.doc,
        process,
        (input) => {
          const written = values.get(input.name);
          if (written && !isNull(written)) return deref(view, written);
          return complete ? (defaultOf(input) ?? null) : undefined;
        },
        isInferred(job)
          ? ` of ${labelOf(process)}, paired with ${job.node.doc.name} by ${job.evidence}`
          : ` of ${labelOf(process)}`,
      ),
    );
  });

  const hasStructuredDefault = new Map<Process, boolean>();
  const isStructured = (node: Node | undefined): boolean => node !== undefined && node.kind !== 'scalar';

  function fromStep(step: Step): InputValue[] {
    const { run, inputs } = step;
    if (!run) return [];
    const holdsDefault = (parameters: Pick<Parameter, 'node'>[]): boolean =>
      parameters.map(defaultOf).some(isStructured);
    if (!holdsDefault(inputs) && !getOrCompute(hasStructuredDefault, run, () => holdsDefault(run.inputs))) return [];
    const given = new Map(inputs.map((input) => [input.name, input]));
    // A broken import may hide that the step gives an input.
    const { complete } = namedMembers(view, step.node, 'in', 'id');
    const valueOf = (parameter: Parameter): Node | undefined => {
      const input = given.get(parameter.name);
      if (entry(view, input?.node, 'valueFrom')) return undefined;
      const value = input && defaultOf(input);
      // A scalar default that a source may override cannot prove a fault; a File default is checked regardless.
      if (input?.links.length) return isStructured(value) ? value : undefined;
      return value ?? (complete ? defaultOf(parameter) : undefined);
    };
    return bind(step.node.doc, run, valueOf, ` of ${labelOf(run)}`).map((binding) => ({ ...binding, step }));
  }

  const fromSteps = processes.flatMap(({ steps, dialect }) => (dialect === 'draft' ? [] : steps.flatMap(fromStep)));
  return [...processes.flatMap((process) => bind(process.node.doc, process, defaultOf)), ...fromSteps, ...fromJobs];
}
