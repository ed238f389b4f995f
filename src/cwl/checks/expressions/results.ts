import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import { compatibilityOf } from '../../expressions/inference/compatibility.js';
import {
  asJson,
  isFileOrDirectory,
  isNullish,
  isPrimitive,
  type UnionMember,
  NULL,
  printInferred,
} from '../../expressions/inference/types.js';
import { type ExpectedResult, expectedResultOf } from '../../expressions/expected-results.js';
import type { FieldTypes } from '../../expressions/field-types.js';
import { takesNull } from '../../model/types.js';
import { isListOfFiles } from './entries.js';
import { adviceOnOptional, optionalFault } from './optional.js';
import { checkReturned } from './expression-tool.js';
import {
  adviceOnMismatch,
  relatedDeclaration,
  spanOfExpression,
  excerpt,
  ruleFor,
  type CheckedExpression,
  typesOverBudget,
} from './messages.js';

/** Compares the result of a field with its expected type. `subject` is the field's first expression. */
export function checkResult(subject: CheckedExpression, { result, isSingleExpression }: FieldTypes): Fault[] {
  const { model, site, embedded } = subject;
  const values = asJson(result);
  if (values.length === 0) return [];
  if (site.field === 'expression') return checkReturned(subject, values);
  const expected = expectedResultOf(model, site);
  // Text in an `entry` without an `entryname` is reported by the check of the entry itself.
  if (!expected || (site.field === 'entry' && !isSingleExpression)) return [];
  // JSON serializes NaN as null, so a computed number may be valid for an optional type.
  const mayBeNaN = values.some((member) => member.kind === 'number' && !member.label && member.value === undefined);
  const nonNull = values.filter((member) => !isNullish(member) && !isTreatedAsNull(member, expected));
  const mayBeTreatedAsNull = values.some((member) => isTreatedAsNull(member, expected));
  const compatibility = mayBeTreatedAsNull
    ? 'compatible'
    : compatibilityOf(mayBeNaN ? [...values, ...NULL] : values, expected.type);
  const nonNullCompatibility =
    compatibility === 'compatible' && nonNull.length > 0 ? compatibilityOf(nonNull, expected.type) : compatibility;
  if (nonNullCompatibility === 'over-budget') return [typesOverBudget(subject)];
  const prefix = (): string =>
    isSingleExpression ? `The expression ${excerpt(site, embedded)} gives` : 'Text around an expression makes a';
  if (nonNullCompatibility === 'compatible') {
    // Passing an optional value to a required parameter is too common to report.
    const [optional] = values.flatMap((member) => (member.kind === 'null' ? (member.optionalInput ?? []) : []));
    if (!optional || expected.parameter || takesNull(expected.type) || site.field === 'entryname') return [];
    const advice = expected.isWholeListing ? 'give it the default []' : adviceOnOptional(subject, 'give it a default');
    const message = `${prefix()} null when "${optional}" has no value, but ${expected.description}; ${advice}`;
    return [optionalFault(subject, optional, spanOfExpression(subject), message) ?? []].flat();
  }
  // Code often returns a placeholder value for a step that `when` then skips.
  const mayBeSkipped =
    site.field === 'valueFrom' && !embedded.isReference && entry(model.view, site.step?.node, 'when');
  if (
    mayBeSkipped &&
    nonNull.some((member) => (member.kind === 'object' ? member.form === 'literal' : 'value' in member))
  ) {
    return [];
  }
  const isOneEntry = expected.isWholeListing && nonNull.length > 0 && nonNull.every(({ kind }) => kind === 'object');
  const isUnconnected = values.every((member) => member.kind === 'null' && member.unconnectedInput !== undefined);
  let advice = isOneEntry ? '; put it in [ ]' : adviceOnMismatch(nonNull, expected.type);
  if (site.field === 'entry' && nonNull.length > 0 && nonNull.every(isListOfFiles)) {
    advice = '; to stage a list, make the expression itself an item of the listing';
  }
  if (site.field === 'stdin' && nonNull.length > 0 && nonNull.every(isFileOrDirectory)) advice = '; write its .path';
  if (isUnconnected) advice = '; give it a source or a default';
  return [
    {
      rule: ruleFor(compatibility === 'incompatible' && !mayBeSkipped),
      idiom: isOneEntry && nonNull.every(mayBeFileOrDirectory) ? 'single-listing-entry' : undefined,
      at: spanOfExpression(subject),
      message: `${prefix()} ${printInferred(values)}, but ${expected.description}${advice}`,
      parts: [`result ${site.field}`],
      related: relatedDeclaration(model, expected.parameter),
    },
  ];
}

const mayBeFileOrDirectory = (member: UnionMember): boolean =>
  member.kind === 'object' && !('absent' in member.property('class'));

/** Whether cwltool treats a value as null because it is falsy in Python. */
function isTreatedAsNull(member: UnionMember, { ignores }: ExpectedResult): boolean {
  if (ignores === 'empty object') return member.kind === 'object' && member.keys?.written.length === 0;
  return (
    ignores === 'falsy' &&
    isPrimitive(member) &&
    (member.value === undefined ? member.isTruthy === false : !member.value)
  );
}
