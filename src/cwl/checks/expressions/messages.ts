import { LIMITS } from '../../../base/limits.js';
import { truncateText } from '../../../base/words.js';
import type { Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { EmbeddedExpression } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { incompatibleField } from '../../expressions/inference/compatibility.js';
import { classOf, type InferredType, isFileOrDirectory } from '../../expressions/inference/types.js';
import { spanIn } from '../../expressions/spans.js';
import type { OffsetRange } from '../../expressions/usage.js';
import type { Model } from '../../model/model.js';
import { type Parameter, spanOf } from '../../model/process.js';
import { membersOf, printType, type Type } from '../../model/types.js';

/** The expression being checked, with its field. Ranges passed with it are offsets into its script. */
export interface CheckedExpression {
  model: Model;
  site: ExpressionField;
  embedded: EmbeddedExpression;
}

export const excerpt = ({ text }: { text: Text }, { start, end }: OffsetRange): string =>
  truncateText(
    text.value.slice(start, Math.min(end, start + 4 * LIMITS.quotedExpressionLength)).replace(/\s+/g, ' '),
    LIMITS.quotedExpressionLength,
  );

export const codeAt = ({ site, embedded: { shift } }: CheckedExpression, { start, end }: OffsetRange): string =>
  excerpt(site, { start: start + shift, end: end + shift });

/** The source span of a range in an expression. For a parameter reference, always the span of the whole reference. */
export function spanOfExpression({ model, site, embedded }: CheckedExpression, range?: OffsetRange): Text {
  const { start, end, shift, isReference } = embedded;
  if (!range || isReference) return spanIn(model, site.text, start, end);
  return spanIn(model, site.text, range.start + shift, range.end + shift);
}

export const ruleFor = (isFatal: boolean): Fault['rule'] => (isFatal ? 'invalid-expression' : 'suspect-expression');

/** The notice for an expression whose types are too large or too complex to check. */
export function typesOverBudget(subject: CheckedExpression): Fault {
  const message = `The types of the expression ${excerpt(subject.site, subject.embedded)} are past their budget`;
  return { rule: 'unchecked', reason: 'budget', at: spanOfExpression(subject), message, cause: 'types' };
}

export const relatedDeclaration = (model: Model, parameter: Parameter | undefined): Fault['related'] =>
  parameter && [
    {
      at: parameter.type ?? spanOf(parameter),
      message: `"${parameter.name}" is ${printType(model.typeOf(parameter))}`,
    },
  ];

export function adviceOnMismatch(actual: InferredType, type: Type): string {
  const kinds = new Set(membersOf(type).map(({ kind }) => kind));
  const [first] = actual;
  const record = membersOf(type).find((member) => member.kind === 'record');
  const name = first?.kind === 'object' && record && incompatibleField(first, record.fields());
  if (name) return `; its field "${name}" does not fit`;
  if (first && actual.every(isFileOrDirectory) && kinds.has('string')) return '; write its .basename or .path';
  if (
    first?.kind === 'object' &&
    first.form === 'literal' &&
    !classOf(first) &&
    (kinds.has('File') || kinds.has('Directory'))
  ) {
    return '; it needs that class';
  }
  if (
    actual.length > 0 &&
    actual.every(({ kind }) => kind === 'number') &&
    (kinds.has('string') || kinds.has('enum'))
  ) {
    return '; String() makes text of a number';
  }
  return first?.kind === 'string' && (kinds.has('int') || kinds.has('long'))
    ? '; parseInt() makes a number of text'
    : '';
}

/** The fields that often hold a script for the shell. */
const SHELL_FIELDS = new Set(['entry', 'valueFrom', 'arguments', 'envValue']);

/** Advice to escape `$(` or `${`, for code that mentions no CWL variable and so was probably intended for the shell. */
export function adviceOnShell({ text, field }: ExpressionField, { start, end }: OffsetRange): string {
  const code = text.value.slice(start, end);
  if (!SHELL_FIELDS.has(field) || /\b(inputs|self|runtime|return)\b/.test(code)) return '';
  return `; if it is for the shell, write \\${code.slice(0, 2)}`;
}

/** Replaces the property name at `start` in code, switching to bracket notation if the new name needs it. */
export function withPropertyName(code: string, from: string, to: string, start: number): string | undefined {
  if (start < 0 || !code.startsWith(from, start)) return undefined;
  const rest = code.slice(start + from.length);
  const needsBrackets = code[start - 1] === '.' && /\W/.test(to);
  return needsBrackets ? `${code.slice(0, start - 1)}["${to}"]${rest}` : code.slice(0, start) + to + rest;
}
