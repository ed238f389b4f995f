import { missingInputs } from '../../cwl/connections/required-inputs.js';
import type { Model } from '../../cwl/model/model.js';
import type { Parameter, Process } from '../../cwl/model/process.js';
import { membersOf, takesNull, type Type } from '../../cwl/model/types.js';
import { isNull, type Mapping } from '../../documents/nodes.js';
import { type Fields, orderedFields, type Value } from '../../documents/splices.js';
import type { Fault } from '../../findings/fault.js';
import { entries } from '../../salad/view.js';
import { formatsOf } from './file-fields.js';
import { isSamePlace, formatNames, type FixProposal, toProposals } from './proposal.js';

/** The required inputs of a process for which a job has no value. */
export function missingJobInputs(model: Model, job: Mapping | undefined, process: Process): Parameter[] {
  const given = entries(model.view, job).members.filter(({ value }) => !isNull(value));
  const keys = new Set(given.map(({ key }) => key));
  return [...missingInputs(model, process, ({ name }) => keys.has(name))];
}

/**
 * A job's entries for some inputs, filled in as far as their types allow. `placeholder` supplies each remaining value.
 */
export function jobTemplateFor(model: Model, inputs: Parameter[], placeholder: (type: Type) => Value): Fields {
  function valueOfType(declared: Type, format: string | undefined, ancestors: Type[]): Value {
    const type = membersOf(declared).find(({ kind }) => kind !== 'null') ?? declared;
    if (type.kind === 'File' || type.kind === 'Directory') {
      const path = placeholder({ kind: 'string' });
      return { class: type.kind, path, ...(format !== undefined && type.kind === 'File' && { format }) };
    }
    if (type.kind === 'array') {
      return ancestors.includes(type) ? [] : [valueOfType(type.items, format, [...ancestors, type])];
    }
    if (type.kind !== 'record' || ancestors.some((outer) => outer.kind === 'record')) return placeholder(type);
    const required = [...type.fields()].filter(([, fieldType]) => !takesNull(fieldType));
    return orderedFields(
      required.map(([name, fieldType]) => [name, valueOfType(fieldType, undefined, [...ancestors, type])]),
    );
  }
  return orderedFields(
    inputs.map((input) => [input.name, valueOfType(model.typeOf(input), formatsOf(model, input)[0], [])]),
  );
}

/** Proposes adding the inputs that a job is missing. */
export function jobProposals(model: Model, { at, target }: Fault): FixProposal[] {
  const job = model.reached.jobs.find(({ node }) => isSamePlace(node, at));
  const process = job?.processes.find(({ node }) => node.doc.name === target);
  if (!job || !process) return [];
  const template = jobTemplateFor(model, missingJobInputs(model, job.node, process), () => null);
  // A key that already exists with an empty value needs no second placeholder.
  const existingKeys = new Set(job.node.entries.map(({ key }) => key));
  const added = Object.entries(template).filter(([name, value]) => value !== null || !existingKeys.has(name));
  if (added.length === 0) return [];
  const names = added.map(([name]) => name);
  return toProposals(`Add the ${formatNames('input', names)} to the job`, [
    { into: job.node, add: orderedFields(added) },
  ]);
}
