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
import { type Effects, noEffects, type Script } from './uses.js';

/** The types in one field. */
export interface Typed {
  /** `inference` is absent for code that does not parse, or is too complex. */
  pieces: { embedded: Embedded; inference: Inference | undefined }[];
  /** Whether the field is one expression and nothing else, which then keeps its type. */
  isWhole: boolean;
  /** Empty when every evaluation throws. */
  result: Inferred;
}

const typedByLibrary = perAnalysis((_: Model, __: ExpressionField) => new Map<string, Typed>());

/** The types in a field when some library is in force. Without one, what holds for every caller. */
export function typedIn(model: Model, field: ExpressionField, library = ownLibraryOf(model, field.process)): Typed {
  const isScript = codeOf(model)
    .embeddedIn(field.text.value)
    .some(({ isReference }) => !isReference);
  return remember(typedByLibrary(model, field), isScript ? library.key : '', () => {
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
    // cwltool keeps the blanks around an entry, which makes text of it. Runners of v1.0 do not.
    const isDisputed = field.field === 'entry' && around.join('') !== '';
    return { pieces, isWhole: true, result: isDisputed ? UNKNOWN : result };
  });
}

/** Steps, not time, so that the verdict is the same on every machine. Ordinary code takes under one a character. */
const STEPS = { perCharacter: 8, least: 1000, toStart: 10 };

const budgetOf = perAnalysis((_: Model) => ({ steps: LIMITS.inferenceStepsPerAnalysis as number }));

const ANYTHING: Effects = { ...noEffects(), anything: true };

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
  // A parameter reference is followed without loading any library.
  const scope = scopeOf(script, isReference ? NO_LIBRARY : library, given);
  const steps = STEPS.least + STEPS.perCharacter * (end - start);
  const inference = tree && infer(tree, scope, steps, observe);
  budget.steps -= STEPS.toStart + (inference?.steps ?? steps);
  return inference;
}

/** What an expression is given, less what it or the library code that it mentions may change. */
function scopeOf(script: Script, library: Library, given: Given): Scope {
  const isRedefined = (name: string): boolean => library.definitions.has(name);
  const code = [script.main, ...reachedIn(library, [script.main]).map(({ uses }) => uses)];
  const callsUnknown = code.some(
    ({ globals, methods }) =>
      (library.open && methods.length > 0) ||
      globals.some(({ name, action }) => !isGiven(name) && !isRedefined(name) && (library.open || action === 'calls')),
  );
  const effects = [...code.map((uses) => uses.effects), ...(library.open || callsUnknown ? [ANYTHING] : [])];
  const mayReplaceInputs =
    (library.open && callsUnknown) ||
    (code.some(({ anyInput }) => anyInput) && effects.some(({ anything }) => anything));
  return { ...given, ...(mayReplaceInputs && { inputs: UNKNOWN }), effects, isRedefined };
}
