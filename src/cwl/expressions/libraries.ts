import { reach, uniqueBy } from '../../base/collections.js';
import type { Text } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import type { InForce } from '../model/requirements.js';
import { codeOf, type Library } from './code.js';
import type { Uses } from './uses.js';

export const JAVASCRIPT = 'InlineJavascriptRequirement';

export const NO_LIBRARY: Library = { parts: [], broken: undefined, open: false };

const UNKNOWN_LIBRARY: Library = { ...NO_LIBRARY, open: true };

export function libraryIn(model: Model, inForce: InForce): Library {
  if ('node' in inForce) return codeOf(model).libraryOf(inForce.node);
  return inForce.state === 'unknown' ? UNKNOWN_LIBRARY : NO_LIBRARY;
}

/**
 * Every library that an expression may be evaluated with. For a step, the specification takes the step's own, and
 * cwltool the workflow's.
 */
export function librariesOf(model: Model, { process, step }: { process: Process; step: Step | undefined }): Library[] {
  const { inForce } = model.requirements;
  const all = [...inForce(JAVASCRIPT, process), ...(step ? inForce(JAVASCRIPT, process, step) : [])];
  return uniqueBy(
    all.map((one) => libraryIn(model, one)),
    (library) => library,
  );
}

/** Something that may run when an expression does, and the string in which it stands. */
export interface Reached {
  text: Text;
  uses: Uses;
}

/** The last definition of a name is the one that stands. */
export function definitionIn({ parts }: Library, name: string): Reached | undefined {
  const part = parts.findLast(({ script }) => script.defines.has(name));
  const uses = part?.script.defines.get(name);
  return part && uses && { text: part.text, uses };
}

/** What of a library may run for some expressions: all that it does on loading, and each function that they mention. */
export function reachedIn(library: Library, starts: Uses[]): Reached[] {
  const reached = library.parts.map(({ text, script }) => ({ text, uses: script.main }));
  const namesIn = (all: Uses[]): string[] => all.flatMap(({ globals }) => globals.map(({ name }) => name));
  reach(namesIn([...starts, ...reached.map(({ uses }) => uses)]), (name) => {
    const definition = definitionIn(library, name);
    if (definition) reached.push(definition);
    return definition ? namesIn([definition.uses]) : [];
  });
  return reached;
}
