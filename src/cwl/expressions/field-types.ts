import { getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from '../model/model.js';
import { codeReaderOf, type EmbeddedExpression, type Library } from './code.js';
import type { ExpressionField } from './fields.js';
import { type ContextTypes, contextTypesOf } from './context-types.js';
import { isPredefined } from './globals.js';
import { stringStartingWith } from './inference/expressions.js';
import type { InferencePass, InferenceEnvironment } from './inference/flow.js';
import { infer, type Inference } from './inference/infer.js';
import { type InferredType, STRING, UNKNOWN } from './inference/types.js';
import { NO_LIBRARY, ownLibraryOf, reachableLibraryCode } from './libraries.js';
import { shadowsBuiltIn } from './syntax.js';
import { isMethod, mergeEffects, type Script, type Usage } from './usage.js';

/** The inferred types of the expressions in one field, and of the field as a whole. */
export interface FieldTypes {
  /** `inference` is absent for code that does not parse, or is too complex. */
  pieces: { embedded: EmbeddedExpression; inference: Inference | undefined }[];
  /** Whether the field is a single expression with no text around it, so that the result keeps its type. */
  isSingleExpression: boolean;
  /**
   * Whether an `entry` has white space around its single expression. cwltool then converts the result to text,
   * which the v1.0 specification does not ask for, so the result's type is unknown.
   */
  isPadded?: boolean;
  /** The type of the whole field. Empty when every evaluation throws. */
  result: InferredType;
}

const fieldTypesByLibrary = perAnalysis<Model, Map<string, FieldTypes>, ExpressionField>(() => new Map());

/** The types in a field under a given library. By default, the types that hold for every caller. */
export function fieldTypesOf(
  model: Model,
  field: ExpressionField,
  library = ownLibraryOf(model, field.process),
): FieldTypes {
  const hasJavascript = codeReaderOf(model)
    .embeddedIn(field.text.value)
    .some(({ isReference }) => !isReference);
  // Parameter references that always resolve have the same types under every library.
  const withoutLibrary = hasJavascript ? undefined : fieldTypesWith(model, field, NO_LIBRARY);
  return withoutLibrary?.pieces.every(({ inference }) => !mayNeedLibrary(inference))
    ? withoutLibrary
    : fieldTypesWith(model, field, library);
}

/**
 * cwltool loads the library for a parameter reference only if the reference does not resolve (cwl_utils' expression.py,
 * evaluator).
 */
const mayNeedLibrary = (inference: Inference | undefined): boolean =>
  !!inference?.missingReads.some(({ owner }) => owner.kind !== 'object' || owner.form !== 'inputs');

function fieldTypesWith(model: Model, field: ExpressionField, library: Library): FieldTypes {
  return getOrCompute(fieldTypesByLibrary(model, field), library.key, () => {
    const { value } = field.text;
    const context = contextTypesOf(model, field);
    const pieces = codeReaderOf(model)
      .embeddedIn(value)
      .map((embedded) => ({ embedded, inference: inferExpression(model, field, embedded, { context, library }) }));
    const [first] = pieces;
    if (!first) return { pieces, isSingleExpression: false, result: STRING };
    const surroundings = [value.slice(0, first.embedded.start), value.slice(first.embedded.end)];
    const [isAtStart, isAtEnd] = surroundings.map((text) => text.trim() === '');
    const result = first.inference?.result ?? UNKNOWN;
    if (pieces.some(({ inference }) => inference?.result.length === 0)) {
      return { pieces, isSingleExpression: false, result: [] };
    }
    if (!isAtStart || !isAtEnd) {
      return { pieces, isSingleExpression: false, result: isAtStart ? stringStartingWith(result) : STRING };
    }
    // cwltool keeps the white space around an entry (command_line_tool.py, _initialworkdir).
    const isPadded = field.field === 'entry' && surroundings.join('') !== '';
    return { pieces, isSingleExpression: true, isPadded, result: isPadded ? UNKNOWN : result };
  });
}

const SETUP_STEPS = 10;

const budgetOf = perAnalysis<Model, { steps: number }>(() => ({ steps: LIMITS.inferenceStepsPerAnalysis }));

export const UNKNOWN_CONTEXT: ContextTypes = { inputs: UNKNOWN, self: UNKNOWN, runtime: UNKNOWN };

interface InferOptions {
  context: ContextTypes;
  library?: Library;
  observe?: InferencePass['observe'];
  /** The string that contains the expression, if it differs from the field's text, as it does during completion. */
  text?: string;
}

/** Infers the types of one expression of a field. */
export function inferExpression(
  model: Model,
  field: ExpressionField,
  { start, end, script, isReference }: EmbeddedExpression,
  { context, library = ownLibraryOf(model, field.process), observe, text = field.text.value }: InferOptions,
): Inference | undefined {
  const budget = budgetOf(model);
  if (script.state !== 'read' || budget.steps < 0) return undefined;
  const { tree } = codeReaderOf(model).parse(text.slice(start + 1, end));
  // The budget is in steps, so that the result is the same on every machine. Ordinary code takes less than one step per
  // character.
  const steps = LIMITS.inferenceSteps + LIMITS.inferenceStepsPerCharacter * (end - start);
  const inferWith = (loaded: Library): Inference | undefined => {
    const code = [script.main, ...reachableLibraryCode(loaded, [script.main]).map(({ uses }) => uses)];
    const inference = tree && infer(tree, environmentOf(script, loaded, code, context), steps, observe);
    budget.steps -= SETUP_STEPS + code.length + (inference?.steps ?? steps);
    return inference;
  };
  if (!isReference || library === NO_LIBRARY) return inferWith(library);
  const withoutLibrary = inferWith(NO_LIBRARY);
  return mayNeedLibrary(withoutLibrary) ? inferWith(library) : withoutLibrary;
}

/**
 * The environment of an expression. Whatever the expression or its reachable library code may mutate becomes unknown.
 */
function environmentOf(script: Script, library: Library, code: Usage[], context: ContextTypes): InferenceEnvironment {
  const isRedefined = (name: string): boolean => library.definitions.has(name);
  const isUndeclared = (name: string): boolean => !isPredefined(name) && !isRedefined(name);
  const callsUnknown = code.some(({ globals, calls }) =>
    library.isOpen
      ? globals.some(({ name }) => isUndeclared(name)) || calls.some(({ callee }) => isMethod(callee))
      : globals.some(({ name, action }) => action === 'calls' && isUndeclared(name)),
  );
  const effects = mergeEffects(code.map((uses) => uses.effects));
  const isShadowed = library.shadowsBuiltIn || shadowsBuiltIn(script);
  // A user-defined `slice` may not return a copy, so a mutation of its result may affect any object.
  effects.anything ||= isShadowed;
  const mayChangeRuntime = effects.anything || (library.isOpen && callsUnknown);
  // Unknown code may have extended any prototype on load, but can change `inputs` only if it is called.
  effects.anything ||= library.isOpen || callsUnknown;
  const mayChangeInputs =
    (library.isOpen && callsUnknown) || (effects.anything && code.some(({ mayReadAnyInput }) => mayReadAnyInput));
  return {
    inputs: mayChangeInputs ? UNKNOWN : context.inputs,
    self: code.some(({ globals }) => globals.some(({ name }) => name === 'eval')) ? UNKNOWN : context.self,
    runtime: mayChangeRuntime ? UNKNOWN : context.runtime,
    effects,
    isRedefined,
    followsCallbacks: !isShadowed,
  };
}
