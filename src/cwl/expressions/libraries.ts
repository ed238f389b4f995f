import { compareText, groupBy, reachableFrom, getOrCompute, uniqueBy } from '../../base/collections.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import { type InForce, isFinal } from '../model/requirements.js';
import { codeReaderOf, type Library, type ReachableCode } from './code.js';
import type { Usage } from './usage.js';

export const JAVASCRIPT = 'InlineJavascriptRequirement';

/** The empty library, which applies where there is no InlineJavascriptRequirement. */
export const NO_LIBRARY: Library = {
  key: 'none',
  parts: [],
  definitions: new Map(),
  failure: undefined,
  isOpen: false,
  shadowsBuiltIn: false,
};

/** Represents a library that may define anything. */
export const UNKNOWN_LIBRARY: Library = { ...NO_LIBRARY, key: 'unknown', isOpen: true };

export function libraryIn(model: Model, inForce: InForce): Library {
  if (!('node' in inForce)) return inForce.state === 'unknown' ? UNKNOWN_LIBRARY : NO_LIBRARY;
  const { libraryOf } = codeReaderOf(model);
  const nearest = libraryOf(inForce.node);
  return inForce.displacedBy ? mergeLibraries(nearest, libraryOf(inForce.displacedBy)) : nearest;
}

const isEmpty = ({ parts, isOpen, failure }: Library): boolean => parts.length === 0 && !isOpen && !failure;

/**
 * Merges the libraries that the specification and cwltool load, so that a name is undefined only if neither defines it.
 */
function mergeLibraries(nearest: Library, outermost: Library): Library {
  if (nearest.key === outermost.key || isEmpty(outermost)) return nearest;
  if (isEmpty(nearest)) return outermost;
  return {
    key: `${nearest.key}\0${outermost.key}`,
    parts: [...nearest.parts, ...outermost.parts],
    definitions: new Map([...nearest.definitions, ...outermost.definitions]),
    failure: outermost.failure,
    isOpen: nearest.isOpen || outermost.isOpen,
    shadowsBuiltIn: nearest.shadowsBuiltIn || outermost.shadowsBuiltIn,
  };
}

/** The runs of a process that have the same library in force. A process is checked once in each caller context. */
export interface CallerContext {
  library: Library;
  /** The declarations of another requirement class that are in force in this context. */
  inForce: (className: string) => InForce[];
}

/** The caller contexts of a process, sorted so that the order in which callers were read does not matter. */
export function callerContextsOf(model: Model, process: Process): CallerContext[] {
  const { inForce, combinationsInForce } = model.requirements;
  const libraries = inForce(JAVASCRIPT, process).map((declaration) => libraryIn(model, declaration));
  const byClass = new Map<string, Map<string | undefined, InForce[][]>>();
  const pairsFor = (className: string): Map<string | undefined, InForce[][]> =>
    getOrCompute(byClass, className, () =>
      groupBy(
        combinationsInForce([JAVASCRIPT, className], process),
        ([declaration]) => declaration && libraryIn(model, declaration).key,
      ),
    );
  return uniqueBy(libraries, ({ key }) => key)
    .sort((a, b) => compareText(a.key, b.key))
    .map((library) => ({
      library,
      inForce: (className) => (pairsFor(className).get(library.key) ?? []).flatMap((pair) => pair.slice(1)),
    }));
}

/** The library that a process requires itself, which no caller can override, or else `UNKNOWN_LIBRARY`. */
export function ownLibraryOf(model: Model, process: Process): Library {
  const own = model.requirements.declaredBy(JAVASCRIPT, process);
  return own.state === 'requirements' ? libraryIn(model, own) : UNKNOWN_LIBRARY;
}

/**
 * The library in force in `run`, the process that a step runs. `UNKNOWN_LIBRARY` if that depends on the callers of the
 * workflow, or if no requirement is declared.
 */
export function libraryOfRun(model: Model, step: Step, run: Process): Library {
  const { declaredBy } = model.requirements;
  const declaration = [run, step].map((holder) => declaredBy(JAVASCRIPT, holder)).find(isFinal);
  if (declaration) return libraryIn(model, declaration);
  return step.workflow.callers.length === 0 ? ownLibraryOf(model, step.workflow) : UNKNOWN_LIBRARY;
}

/** The library that a step declares itself. The specification evaluates the step's fields with it; cwltool does not. */
export const stepLibraryOf = (model: Model, step: Step | undefined): Library =>
  step ? libraryIn(model, model.requirements.declaredBy(JAVASCRIPT, step)) : NO_LIBRARY;

/** Every library that an expression may be evaluated with, by any caller and any runner. */
export function librariesOf(model: Model, { process, step }: { process: Process; step: Step | undefined }): Library[] {
  const { inForce } = model.requirements;
  const declarations = [...inForce(JAVASCRIPT, process), ...(step ? inForce(JAVASCRIPT, process, step) : [])];
  return [...new Set(declarations.map((declaration) => libraryIn(model, declaration)))];
}

/**
 * The library code that some expressions may run: its top-level code, and each function that they refer to,
 * transitively.
 */
export function reachableLibraryCode(library: Library, starts: Usage[]): ReachableCode[] {
  const reached = library.parts.map(({ text, script }) => ({ text, uses: script.main }));
  const namesIn = (usages: Usage[]): string[] => usages.flatMap(({ globals }) => globals.map(({ name }) => name));
  reachableFrom(namesIn([...starts, ...reached.map(({ uses }) => uses)]), (name) => {
    const definition = library.definitions.get(name);
    if (definition) reached.push(definition);
    return definition ? namesIn([definition.uses]) : [];
  });
  return reached;
}
