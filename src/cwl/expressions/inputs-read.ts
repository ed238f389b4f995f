import { isText, type Text } from '../../documents/nodes.js';
import { entry, field } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import { codeReaderOf, type Library, type ReachableCode } from './code.js';
import { expressionFieldsIn } from './fields.js';
import { callerContextsOf, librariesOf, reachableLibraryCode, stepLibraryOf } from './libraries.js';

/** The inputs that some expressions read by name, and whether they may read others too. */
export interface InputsRead {
  names: Set<string>;
  mayReadOthers: boolean;
}

/** All code that may run when some strings are evaluated. `shift` converts script offsets to offsets in `text`. */
export function codeReachedBy(
  model: Model,
  texts: Text[],
  inForce: () => Library[],
): { reached: (ReachableCode & { shift: number; inLibrary: boolean })[]; mayReadOthers: boolean } {
  const embedded = texts.flatMap((text) =>
    codeReaderOf(model)
      .embeddedIn(text.value)
      .map((item) => ({ ...item, text })),
  );
  const expressions = embedded.flatMap(({ text, script, shift }) =>
    script.state === 'read' ? { text, uses: script.main, shift, inLibrary: false } : [],
  );
  const libraries = embedded.some(({ isReference }) => !isReference) ? inForce() : [];
  const starts = expressions.map(({ uses }) => uses);
  const libraryCode = libraries.flatMap((library) => reachableLibraryCode(library, starts));
  const reached = [...expressions, ...libraryCode.map((item) => ({ ...item, shift: 0, inLibrary: true }))];
  const isOpen = expressions.length < embedded.length || libraries.some(({ isOpen }) => isOpen);
  return { reached, mayReadOthers: isOpen || reached.some(({ uses }) => uses.mayReadAnyInput) };
}

export function inputsRead(model: Model, texts: Text[], libraries: () => Library[]): InputsRead {
  const { reached, mayReadOthers } = codeReachedBy(model, texts, libraries);
  return { names: new Set(reached.flatMap(({ uses }) => uses.inputs.map(({ name }) => name))), mayReadOthers };
}

/** The step inputs that a step's `when` and `valueFrom` read, whichever caller's library is in force. */
export function inputsReadByStep(model: Model, step: Step): InputsRead {
  const { view } = model;
  const holders = [[step.node, 'when'] as const, ...step.inputs.map(({ node }) => [node, 'valueFrom'] as const)];
  const values = holders.filter(([node, key]) => entry(view, node, key)).map(([node, key]) => field(view, node, key));
  if (values.length === 0 || values.includes(undefined)) return { names: new Set(), mayReadOthers: values.length > 0 };
  const reads = callerContextsOf(model, step.workflow).map(({ library }) =>
    inputsRead(model, values.filter(isText), () => [library, stepLibraryOf(model, step)]),
  );
  const names = reads.flatMap((read) => [...read.names]);
  return {
    names: new Set(names.filter((name) => reads.every((read) => read.mayReadOthers || read.names.has(name)))),
    mayReadOthers: reads.every(({ mayReadOthers }) => mayReadOthers),
  };
}

/** Whether the expressions of a process may read the input called `name`. */
export function mayStillRead(model: Model, process: Process, name: string): boolean {
  const texts = expressionFieldsIn(model, process).flatMap((site) => (site.step && site.inputs ? [] : site.text));
  const { names, mayReadOthers } = inputsRead(model, texts, () => librariesOf(model, { process, step: undefined }));
  if (!mayReadOthers || names.has(name)) return names.has(name);
  // `inputs` is passed on or indexed, so any mention of the name may be a use of it.
  const parts = librariesOf(model, { process, step: undefined }).flatMap((library) => library.parts);
  return [...texts, ...parts.map(({ text }) => text)].some(({ value }) => value.split(/[^\w-]+/).includes(name));
}
