import { compareText, groupBy, reach, remember, uniqueBy } from '../../base/collections.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import { type InForce, isFinal } from '../model/requirements.js';
import { codeOf, type Library, type Reached } from './code.js';
import type { Uses } from './uses.js';

export const JAVASCRIPT = 'InlineJavascriptRequirement';

/** In force where there is no InlineJavascriptRequirement. */
export const NO_LIBRARY: Library = {
  key: 'none',
  parts: [],
  definitions: new Map(),
  broken: undefined,
  open: false,
  shadowsBuiltIn: false,
};

/** Stands for any library at all. */
export const UNKNOWN_LIBRARY: Library = { ...NO_LIBRARY, key: 'unknown', open: true };

export function libraryIn(model: Model, inForce: InForce): Library {
  if (!('node' in inForce)) return inForce.state === 'unknown' ? UNKNOWN_LIBRARY : NO_LIBRARY;
  const { libraryOf } = codeOf(model);
  const nearest = libraryOf(inForce.node);
  return inForce.displacedBy ? either(nearest, libraryOf(inForce.displacedBy)) : nearest;
}

const isEmpty = ({ parts, open, broken }: Library): boolean => parts.length === 0 && !open && !broken;

/** Where cwltool and the specification load different libraries, a name is undefined only if neither defines it. */
function either(nearest: Library, outermost: Library): Library {
  if (nearest.key === outermost.key || isEmpty(outermost)) return nearest;
  if (isEmpty(nearest)) return outermost;
  return {
    key: `${nearest.key}\0${outermost.key}`,
    parts: [...nearest.parts, ...outermost.parts],
    definitions: new Map([...nearest.definitions, ...outermost.definitions]),
    broken: outermost.broken,
    open: nearest.open || outermost.open,
    shadowsBuiltIn: nearest.shadowsBuiltIn || outermost.shadowsBuiltIn,
  };
}

/** The runs of a process that have one library in force. A process is checked once in each of its contexts. */
export interface CallerContext {
  library: Library;
  /** What those runs have in force for another class of requirement. */
  inForce: (className: string) => InForce[];
}

/** In an order that does not depend on the order in which the callers were read. */
export function callerContextsOf(model: Model, process: Process): CallerContext[] {
  const { inForce, together } = model.requirements;
  const libraries = inForce(JAVASCRIPT, process).map((one) => libraryIn(model, one));
  const byClass = new Map<string, Map<string | undefined, InForce[][]>>();
  const pairsFor = (className: string): Map<string | undefined, InForce[][]> =>
    remember(byClass, className, () =>
      groupBy(together([JAVASCRIPT, className], process), ([one]) => one && libraryIn(model, one).key),
    );
  return uniqueBy(libraries, ({ key }) => key)
    .sort((a, b) => compareText(a.key, b.key))
    .map((library) => ({
      library,
      inForce: (className) => (pairsFor(className).get(library.key) ?? []).flatMap((pair) => pair.slice(1)),
    }));
}

/** The library of a process that no caller can replace, or else the unknown one. */
export function ownLibraryOf(model: Model, process: Process): Library {
  const own = model.requirements.declaredBy(JAVASCRIPT, process);
  return own.state === 'requirements' ? libraryIn(model, own) : UNKNOWN_LIBRARY;
}

/** The library that the process of a step runs with, as far as the step and its workflow decide that. */
export function libraryOfRun(model: Model, step: Step, run: Process): Library {
  const { declaredBy } = model.requirements;
  const found = [run, step].map((holder) => declaredBy(JAVASCRIPT, holder)).find(isFinal);
  if (found) return libraryIn(model, found);
  return step.workflow.callers.length === 0 ? ownLibraryOf(model, step.workflow) : UNKNOWN_LIBRARY;
}

/** The library that a step declares itself. The specification evaluates the step's fields with it; cwltool does not. */
export const stepLibraryOf = (model: Model, step: Step | undefined): Library =>
  step ? libraryIn(model, model.requirements.declaredBy(JAVASCRIPT, step)) : NO_LIBRARY;

/** Every library that an expression may be evaluated with, by any caller and any runner. */
export function librariesOf(model: Model, { process, step }: { process: Process; step: Step | undefined }): Library[] {
  const { inForce } = model.requirements;
  const all = [...inForce(JAVASCRIPT, process), ...(step ? inForce(JAVASCRIPT, process, step) : [])];
  return [...new Set(all.map((one) => libraryIn(model, one)))];
}

/** What of a library may run for some expressions: all that it does on loading, and each function that they mention. */
export function reachedIn(library: Library, starts: Uses[]): Reached[] {
  const reached = library.parts.map(({ text, script }) => ({ text, uses: script.main }));
  const namesIn = (all: Uses[]): string[] => all.flatMap(({ globals }) => globals.map(({ name }) => name));
  reach(namesIn([...starts, ...reached.map(({ uses }) => uses)]), (name) => {
    const definition = library.definitions.get(name);
    if (definition) reached.push(definition);
    return definition ? namesIn([definition.uses]) : [];
  });
  return reached;
}
