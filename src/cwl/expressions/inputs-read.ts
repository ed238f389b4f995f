import { isText, type Text } from '../../documents/nodes.js';
import { entry, field } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import { codeOf, type Library, type Reached } from './code.js';
import { expressionFieldsIn } from './fields.js';
import { callerContextsOf, librariesOf, reachedIn, stepLibraryOf } from './libraries.js';

/** The inputs that some expressions read. With `any`, they may read others too. */
export interface InputsRead {
  names: Set<string>;
  any: boolean;
}

/** All that may run when some strings are evaluated, each with what its offsets need added. */
export function codeReachedBy(
  model: Model,
  texts: Text[],
  inForce: () => Library[],
): { reached: (Reached & { shift: number; inLibrary: boolean })[]; any: boolean } {
  const embedded = texts.flatMap((text) =>
    codeOf(model)
      .embeddedIn(text.value)
      .map((one) => ({ ...one, text })),
  );
  const own = embedded.flatMap(({ text, script, shift }) =>
    script.state === 'read' ? { text, uses: script.main, shift, inLibrary: false } : [],
  );
  const libraries = embedded.some(({ isReference }) => !isReference) ? inForce() : [];
  const starts = own.map(({ uses }) => uses);
  const called = libraries.flatMap((library) => reachedIn(library, starts));
  const reached = [...own, ...called.map((one) => ({ ...one, shift: 0, inLibrary: true }))];
  const isOpen = own.length < embedded.length || libraries.some(({ open }) => open);
  return { reached, any: isOpen || reached.some(({ uses }) => uses.anyInput) };
}

export function inputsRead(model: Model, texts: Text[], libraries: () => Library[]): InputsRead {
  const { reached, any } = codeReachedBy(model, texts, libraries);
  return { names: new Set(reached.flatMap(({ uses }) => uses.inputs.map(({ name }) => name))), any };
}

/** What a step's own `when` and `valueFrom` read of its `in`, whichever caller's library is in force. */
export function inputsReadByStep(model: Model, step: Step): InputsRead {
  const { view } = model;
  const holders = [[step.node, 'when'] as const, ...step.inputs.map(({ node }) => [node, 'valueFrom'] as const)];
  const values = holders.filter(([node, key]) => entry(view, node, key)).map(([node, key]) => field(view, node, key));
  if (values.length === 0 || values.includes(undefined)) return { names: new Set(), any: values.length > 0 };
  const reads = callerContextsOf(model, step.workflow).map(({ library }) =>
    inputsRead(model, values.filter(isText), () => [library, stepLibraryOf(model, step)]),
  );
  const names = reads.flatMap((read) => [...read.names]);
  return {
    names: new Set(names.filter((name) => reads.every((read) => read.any || read.names.has(name)))),
    any: reads.every(({ any }) => any),
  };
}

/** Whether the expressions of a process may read an input of some name. */
export function mayStillRead(model: Model, process: Process, name: string): boolean {
  const texts = expressionFieldsIn(model, process).flatMap((site) => (site.step && site.inputs ? [] : site.text));
  const { names, any } = inputsRead(model, texts, () => librariesOf(model, { process, step: undefined }));
  if (!any || names.has(name)) return names.has(name);
  // `inputs` is passed on or indexed, so any mention of the name may be a use of it.
  const parts = librariesOf(model, { process, step: undefined }).flatMap((library) => library.parts);
  return [...texts, ...parts.map(({ text }) => text)].some(({ value }) => value.split(/[^\w-]+/).includes(name));
}
