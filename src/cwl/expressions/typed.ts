import { remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from '../model/model.js';
import { codeOf, type Embedded, type Library } from './code.js';
import type { ExpressionField } from './fields.js';
import { type Given, givenIn } from './given.js';
import { isGiven } from './globals.js';
import { textFrom } from './inference/expressions.js';
import type { Pass, Scope } from './inference/flow.js';
import { infer, type Inference } from './inference/infer.js';
import { type Inferred, STRING, UNKNOWN } from './inference/types.js';
import { NO_LIBRARY, ownLibraryOf, reachedIn } from './libraries.js';
import { shadowsBuiltIn } from './syntax.js';
import { isMethod, mergeEffects, type Script, type Uses } from './uses.js';

/** The types in one field. */
export interface Typed {
  /** `inference` is absent for code that does not parse, or is too complex. */
  pieces: { embedded: Embedded; inference: Inference | undefined }[];
  /** Whether the field is one expression and nothing else, which then keeps its type. */
  isWhole: boolean;
  /** Whether only white space keeps it from being that. cwltool then makes text of an `entry`; v1.0 does not. */
  isPadded?: boolean;
  /** Empty when every evaluation throws. */
  result: Inferred;
}

const typedByLibrary = perAnalysis<Model, Map<string, Typed>, ExpressionField>(() => new Map());

/** The types in a field when some library is in force. Without one, what holds for every caller. */
export function typedIn(model: Model, field: ExpressionField, library = ownLibraryOf(model, field.process)): Typed {
  const isScript = codeOf(model)
    .embeddedIn(field.text.value)
    .some(({ isReference }) => !isReference);
  // References that are sure to be followed have the same types with every library.
  const plain = isScript ? undefined : typedWith(model, field, NO_LIBRARY);
  return plain?.pieces.every(({ inference }) => !mayNeedLibrary(inference)) ? plain : typedWith(model, field, library);
}

/** cwltool loads the library for a parameter reference only if that leads nowhere (cwl_utils, expression.evaluator). */
const mayNeedLibrary = (inference: Inference | undefined): boolean =>
  !!inference?.lacks.some(({ owner }) => owner.kind !== 'object' || owner.form !== 'inputs');

function typedWith(model: Model, field: ExpressionField, library: Library): Typed {
  return remember(typedByLibrary(model, field), library.key, () => {
    const { value } = field.text;
    const given = givenIn(model, field);
    const pieces = codeOf(model)
      .embeddedIn(value)
      .map((embedded) => ({ embedded, inference: inferIn(model, field, embedded, { given, library }) }));
    const [first] = pieces;
    if (!first) return { pieces, isWhole: false, result: STRING };
    const around = [value.slice(0, first.embedded.start), value.slice(first.embedded.end)];
    const [startsIt, endsIt] = around.map((text) => text.trim() === '');
    const result = first.inference?.result ?? UNKNOWN;
    if (pieces.some(({ inference }) => inference?.result.length === 0)) return { pieces, isWhole: false, result: [] };
    if (!startsIt || !endsIt) return { pieces, isWhole: false, result: startsIt ? textFrom(result) : STRING };
    // cwltool keeps the white space around an entry (command_line_tool.py, _initialworkdir).
    const isPadded = field.field === 'entry' && around.join('') !== '';
    return { pieces, isWhole: true, isPadded, result: isPadded ? UNKNOWN : result };
  });
}

const STEPS_TO_START = 10;

const budgetOf = perAnalysis<Model, { steps: number }>(() => ({ steps: LIMITS.inferenceStepsPerAnalysis }));

export const NOTHING_KNOWN: Given = { inputs: UNKNOWN, self: UNKNOWN, runtime: UNKNOWN };

interface InferOptions {
  given: Given;
  library?: Library;
  observe?: Pass['observe'];
  /** Stands in for the field's own text. */
  text?: string;
}

/** Infers the types of one expression of a field. */
export function inferIn(
  model: Model,
  field: ExpressionField,
  { start, end, script, isReference }: Embedded,
  { given, library = ownLibraryOf(model, field.process), observe, text = field.text.value }: InferOptions,
): Inference | undefined {
  const budget = budgetOf(model);
  if (script.state !== 'read' || budget.steps < 0) return undefined;
  const { tree } = codeOf(model).parsed(text.slice(start + 1, end));
  // Steps, not time, so that the verdict is the same on every machine. Ordinary code takes under one a character.
  const steps = LIMITS.inferenceSteps + LIMITS.inferenceStepsPerCharacter * (end - start);
  const inferWith = (loaded: Library): Inference | undefined => {
    const code = [script.main, ...reachedIn(loaded, [script.main]).map(({ uses }) => uses)];
    const inference = tree && infer(tree, scopeOf(script, loaded, code, given), steps, observe);
    budget.steps -= STEPS_TO_START + code.length + (inference?.steps ?? steps);
    return inference;
  };
  if (!isReference || library === NO_LIBRARY) return inferWith(library);
  const followed = inferWith(NO_LIBRARY);
  return mayNeedLibrary(followed) ? inferWith(library) : followed;
}

/** What an expression is given, less what it or the library code that it mentions may change. */
function scopeOf(script: Script, library: Library, code: Uses[], given: Given): Scope {
  const isRedefined = (name: string): boolean => library.definitions.has(name);
  const isForeign = (name: string): boolean => !isGiven(name) && !isRedefined(name);
  const callsUnknown = code.some(({ globals, calls }) =>
    library.open
      ? globals.some(({ name }) => isForeign(name)) || calls.some(({ callee }) => isMethod(callee))
      : globals.some(({ name, action }) => action === 'calls' && isForeign(name)),
  );
  const effects = mergeEffects(code.map((uses) => uses.effects));
  const isShadowed = library.shadowsBuiltIn || shadowsBuiltIn(script);
  // The `slice` of another object may return no copy, so what is done to its result may be done to anything.
  effects.anything ||= isShadowed;
  const mayChangeRoots = effects.anything || (library.open && callsUnknown);
  // Code that is not known may have extended any type as it was loaded. Only a call lets it change `inputs`.
  effects.anything ||= library.open || callsUnknown;
  const mayChangeInputs = (library.open && callsUnknown) || (effects.anything && code.some(({ anyInput }) => anyInput));
  return {
    inputs: mayChangeInputs ? UNKNOWN : given.inputs,
    self: code.some(({ globals }) => globals.some(({ name }) => name === 'eval')) ? UNKNOWN : given.self,
    runtime: mayChangeRoots ? UNKNOWN : given.runtime,
    effects,
    isRedefined,
    followsCallbacks: !isShadowed,
  };
}
