import { missingInputs } from '../../cwl/connections/needs.js';
import type { Model } from '../../cwl/model/model.js';
import type { Parameter, Process } from '../../cwl/model/process.js';
import { membersOf, takesNull, type Type } from '../../cwl/model/types.js';
import { isNull, type Mapping } from '../../documents/nodes.js';
import type { Fields, Value } from '../../documents/splices.js';
import type { Fault } from '../../findings/fault.js';
import { entries } from '../../salad/view.js';
import { formatsOf } from './file-fields.js';
import { isSamePlace, namesOf, type Proposal, proposing } from './proposal.js';

/** The required inputs of a process for which a job has no value. */
export function lackingIn(model: Model, job: Mapping | undefined, process: Process): Parameter[] {
  const given = entries(model.view, job).members.filter(({ value }) => !isNull(value));
  const keys = new Set(given.map(({ key }) => key));
  return [...missingInputs(model, process, ({ name }) => keys.has(name))];
}

/** A job's entries for some inputs, with what their types settle. `blank` stands for each value that the author must give. */
export function templateFor(model: Model, inputs: Parameter[], blank: (type: Type) => Value): Fields {
  function valueOfType(whole: Type, format: string | undefined, within: Type[]): Value {
    const type = membersOf(whole).find(({ kind }) => kind !== 'null') ?? whole;
    if (type.kind === 'File' || type.kind === 'Directory') {
      const path = blank({ kind: 'string' });
      return { class: type.kind, path, ...(format !== undefined && type.kind === 'File' && { format }) };
    }
    if (type.kind === 'array') return within.includes(type) ? [] : [valueOfType(type.items, format, [...within, type])];
    if (type.kind !== 'record' || within.some((outer) => outer.kind === 'record')) return blank(type);
    const required = [...type.fields()].filter(([, inner]) => !takesNull(inner));
    return Object.fromEntries(
      required.map(([name, inner]) => [name, valueOfType(inner, undefined, [...within, type])]),
    );
  }
  return Object.fromEntries(
    inputs.map((input) => [input.name, valueOfType(model.typeOf(input), formatsOf(model, input)[0], [])]),
  );
}

/** The way to add the inputs that a job lacks. */
export function jobProposals(model: Model, { at, target }: Fault): Proposal[] {
  const job = model.reached.jobs.find(({ node }) => isSamePlace(node, at));
  const process = job?.processes.find(({ node }) => node.doc.name === target);
  if (!job || !process) return [];
  const template = templateFor(model, lackingIn(model, job.node, process), () => null);
  // A key that is waiting for its value needs no second blank.
  const waiting = new Set(job.node.entries.map(({ key }) => key));
  const added = Object.entries(template).filter(([name, value]) => value !== null || !waiting.has(name));
  if (added.length === 0) return [];
  const names = added.map(([name]) => name);
  return proposing(`Add the ${namesOf('input', names)} to the job`, [
    { into: job.node, add: Object.fromEntries(added) },
  ]);
}
