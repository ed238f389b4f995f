import { remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import type { Model } from '../model/model.js';
import { codeOf, type Embedded } from './code.js';
import type { ExpressionField } from './fields.js';
import { type Given, givenIn } from './given.js';
import { ROOTS } from './globals.js';
import { textFrom } from './inference/expressions.js';
import type { Pass, Scope } from './inference/flow.js';
import { infer, type Inference } from './inference/infer.js';
import { type Inferred, STRING, UNKNOWN } from './inference/types.js';
import { librariesOf } from './libraries.js';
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

const known = new WeakMap<ExpressionField, Typed>();

export function typedIn(model: Model, field: ExpressionField): Typed {
  return remember(known, field, () => {
    const { value } = field.text;
    const given = givenIn(model, field);
    const pieces = codeOf(model)
      .embeddedIn(value)
      .map((embedded) => ({ embedded, inference: inferIn(model, field, embedded, { given }) }));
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

/** Steps, so that the verdict is the same on every machine. Ordinary code takes less than one for each character. */
const STEPS = { perCharacter: 8, least: 1000, toStart: 10, perAnalysis: 10_000_000 };

const spent = new WeakMap<Model, number>();

const ANYTHING: Effects = { ...noEffects(), anything: true };

export const NOTHING_KNOWN: Scope = {
  inputs: UNKNOWN,
  self: UNKNOWN,
  runtime: UNKNOWN,
  effects: [ANYTHING],
  isRedefined: () => true,
};

/** Infers the types of an expression that stands in a field, or that `text` would put there. */
export function inferIn(
  model: Model,
  field: ExpressionField,
  { start, end, script, isReference }: Embedded,
  { given, observe, text = field.text.value }: { given: Given; observe?: Pass['observe']; text?: string },
): Inference | undefined {
  const before = spent.get(model) ?? 0;
  if (script.state !== 'read' || before > STEPS.perAnalysis) return undefined;
  const { tree } = codeOf(model).parsed(text.slice(start + 1, end));
  const scope = isReference
    ? { ...given, effects: [], isRedefined: () => false }
    : scopeOf(model, field, script, given);
  const steps = STEPS.least + STEPS.perCharacter * (end - start);
  const inference = tree && infer(tree, scope, steps, observe);
  spent.set(model, before + STEPS.toStart + (inference?.steps ?? steps));
  return inference;
}

function scopeOf(model: Model, field: ExpressionField, script: Script, given: Given): Scope {
  const libraries = librariesOf(model, field);
  if (libraries.some(({ parts }) => parts.length > LIMITS.libraryEntries)) return NOTHING_KNOWN;
  const scripts = libraries.flatMap(({ parts }) => parts.map((part) => part.script));
  const isRedefined = (name: string): boolean => scripts.some(({ defines }) => defines.has(name));
  const usesLibrary = script.main.globals.some(({ name }) => isRedefined(name) && !ROOTS.some((root) => root === name));
  const effects = [
    script.effects,
    ...scripts.map((one) => (usesLibrary ? one.effects : one.main.effects)),
    ...(libraries.some(({ open }) => open) ? [ANYTHING] : []),
  ];
  const mayReplaceInputs = script.main.anyInput && effects.some(({ anything }) => anything);
  return { ...given, ...(mayReplaceInputs && { inputs: UNKNOWN }), effects, isRedefined };
}
