import { isText, type Text } from '../../documents/nodes.js';
import { entry, field } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import { codeOf, reachedIn } from './code.js';
import { expressionFieldsIn } from './fields.js';
import type { Uses } from './script.js';

export const JAVASCRIPT = 'InlineJavascriptRequirement';

/** The inputs that some expressions read. With `any`, they may read others too. */
export interface InputsRead {
  names: Set<string>;
  any: boolean;
}

function inputsRead(model: Model, texts: Text[], process: Process, step?: Step): InputsRead {
  const { requirements } = model;
  const code = codeOf(model);
  const embedded = texts.flatMap(({ value }) => code.embeddedIn(value));
  const own = embedded.flatMap(({ script }) => (script.state === 'read' ? script.main : []));
  let any = own.length < embedded.length;
  const all: Uses[][] = [own];
  const needsLibrary = embedded.some(({ isReference }) => !isReference);
  for (const inForce of needsLibrary ? requirements.inForce(JAVASCRIPT, process, step) : []) {
    const library = 'node' in inForce ? code.libraryOf(inForce.node) : undefined;
    any ||= library?.open ?? inForce.state === 'unknown';
    if (library) all.push(reachedIn(library, own).map(({ uses }) => uses));
  }
  const names = new Set(all.flat().flatMap(({ inputs }) => inputs.map(({ name }) => name)));
  return { names, any: any || all.flat().some(({ anyInput }) => anyInput) };
}

/** What a step's own `when` and `valueFrom` read of its `in`. */
export function inputsReadByStep(model: Model, step: Step): InputsRead {
  const { view } = model;
  const holders = [[step.node, 'when'] as const, ...step.inputs.map(({ node }) => [node, 'valueFrom'] as const)];
  const values = holders.filter(([node, key]) => entry(view, node, key)).map(([node, key]) => field(view, node, key));
  const read = inputsRead(model, values.filter(isText), step.workflow, step);
  return values.includes(undefined) ? { ...read, any: true } : read;
}

/** Whether the expressions of a process may read an input of some name. */
export function mayStillRead(model: Model, process: Process, name: string): boolean {
  const texts = expressionFieldsIn(model, process).flatMap((site) => (site.step && site.inputs ? [] : site.text));
  const { names, any } = inputsRead(model, texts, process);
  if (!any || names.has(name)) return names.has(name);
  // `inputs` is passed on or indexed, so any mention of the name may be a use of it.
  const libraries = model.requirements
    .inForce(JAVASCRIPT, process)
    .flatMap((inForce) => ('node' in inForce ? codeOf(model).libraryOf(inForce.node).parts : []));
  return [...texts, ...libraries.map(({ text }) => text)].some(({ value }) => value.split(/[^\w-]+/).includes(name));
}
