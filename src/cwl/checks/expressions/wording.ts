import { LIMITS } from '../../../base/limits.js';
import { shortened } from '../../../base/words.js';
import type { Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { Embedded } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { misfitField } from '../../expressions/inference/fit.js';
import { classOf, type Inferred, isData } from '../../expressions/inference/types.js';
import { placeIn } from '../../expressions/place.js';
import type { Range } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import { type Parameter, spanOf } from '../../model/process.js';
import { membersOf, printType, type Type } from '../../model/types.js';

/** One expression of a field, for which findings are made. Ranges are those of its script. */
export interface Subject {
  model: Model;
  site: ExpressionField;
  embedded: Embedded;
}

export const quoted = ({ text }: { text: Text }, { start, end }: Range): string =>
  shortened(
    text.value.slice(start, Math.min(end, start + 4 * LIMITS.quotedExpressionLength)).replace(/\s+/g, ' '),
    LIMITS.quotedExpressionLength,
  );

export const codeAt = ({ site, embedded: { shift } }: Subject, { start, end }: Range): string =>
  quoted(site, { start: start + shift, end: end + shift });

/** A parameter reference is shown whole. */
export function placeOf({ model, site, embedded }: Subject, range?: Range): Text {
  const { start, end, shift, isReference } = embedded;
  if (!range || isReference) return placeIn(model, site.text, start, end);
  return placeIn(model, site.text, range.start + shift, range.end + shift);
}

export const ruleFor = (fails: boolean): Fault['rule'] => (fails ? 'invalid-expression' : 'suspect-expression');

/** The notice for an expression whose types are too large or too complex to check. */
export function typesOverBudget(subject: Subject): Fault {
  const message = `The types of the expression ${quoted(subject.site, subject.embedded)} are past their budget`;
  return { rule: 'unchecked', reason: 'budget', at: placeOf(subject), message, cause: 'types' };
}

export const declaration = (model: Model, parameter: Parameter | undefined): Fault['related'] =>
  parameter && [
    {
      at: parameter.type ?? spanOf(parameter),
      message: `"${parameter.name}" is ${printType(model.typeOf(parameter))}`,
    },
  ];

export function adviceOnMisfit(given: Inferred, type: Type): string {
  const kinds = new Set(membersOf(type).map(({ kind }) => kind));
  const [first] = given;
  const record = membersOf(type).find((member) => member.kind === 'record');
  const name = first?.kind === 'object' && record && misfitField(first, record.fields());
  if (name) return `; its field "${name}" does not fit`;
  if (first && given.every(isData) && kinds.has('string')) return '; write its .basename or .path';
  if (
    first?.kind === 'object' &&
    first.form === 'literal' &&
    !classOf(first) &&
    (kinds.has('File') || kinds.has('Directory'))
  ) {
    return '; it needs that class';
  }
  if (given.length > 0 && given.every(({ kind }) => kind === 'number') && (kinds.has('string') || kinds.has('enum'))) {
    return '; String() makes text of a number';
  }
  return first?.kind === 'string' && (kinds.has('int') || kinds.has('long'))
    ? '; parseInt() makes a number of text'
    : '';
}

/** The fields that often hold a script for the shell. */
const SHELL_FIELDS = new Set(['entry', 'valueFrom', 'arguments', 'envValue']);

/** Code that shows no sign of being meant for CWL was most likely meant for the shell. */
export function adviceOnShell({ text, field }: ExpressionField, { start, end }: Range): string {
  const code = text.value.slice(start, end);
  if (!SHELL_FIELDS.has(field) || /\b(inputs|self|runtime|return)\b/.test(code)) return '';
  return `; if it is for the shell, write \\${code.slice(0, 2)}`;
}

/** Gives a property another name, in the code that reads it. */
export function respelled(code: string, from: string, to: string, start: number): string | undefined {
  if (start < 0 || !code.startsWith(from, start)) return undefined;
  const rest = code.slice(start + from.length);
  const needsBrackets = code[start - 1] === '.' && /\W/.test(to);
  return needsBrackets ? `${code.slice(0, start - 1)}["${to}"]${rest}` : code.slice(0, start) + to + rest;
}
