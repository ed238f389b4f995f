import { uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import type { Library } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { type FieldTypes, fieldTypesOf } from '../../expressions/field-types.js';
import type { Model } from '../../model/model.js';
import { checkEntry } from './entries.js';
import { parseFault } from './syntax.js';
import { undefinedNameFaults } from './undefined-names.js';
import { checkHazards } from './hazards.js';
import { checkInputNames } from './inputs.js';
import { checkLiterals } from './literals.js';
import { checkResult } from './results.js';
import { type CheckedExpression, typesOverBudget } from './messages.js';

export interface CheckedField {
  faults: Fault[];
  /** Undefined when the field may not be intended as CWL code, so that no further checks apply to it. */
  typed?: FieldTypes;
}

export const isError = ({ rule, coveredByCallers }: Fault): boolean =>
  rule === 'invalid-expression' && !coveredByCallers;

/** An error in a `secondaryFiles` pattern has a rule of its own. */
export const withPatternRule = ({ field }: ExpressionField, fault: Fault): Fault =>
  field === 'secondaryFiles' && isError(fault) ? { ...fault, rule: 'invalid-pattern' } : fault;

/**
 * Checks one field with one library in force. `checkMore` is an extra check of the result, run only if there is no
 * error.
 */
export function checkField(
  model: Model,
  site: ExpressionField,
  library: Library,
  checkMore: (subject: CheckedExpression, typed: FieldTypes) => Fault[] = () => [],
): CheckedField {
  const [invalid, overBudget] = [parseFault(model, site, 'invalid'), parseFault(model, site, 'over-budget')];
  // The secondary-files checks report the syntax errors of a pattern.
  if (site.field === 'secondaryFiles' && (invalid ?? overBudget)) return { faults: [] };
  if (invalid || !site.inputs) return { faults: [invalid ?? overBudget ?? []].flat() };
  const typed = fieldTypesOf(model, site, library);
  const undefinedNames = undefinedNamesIn(model, site, typed, library);
  if (undefinedNames.some(isError)) return { faults: undefinedNames };
  if (overBudget) return { faults: [overBudget] };
  const names = [...undefinedNames, ...checkInputNames(model, site, typed, library)];

  const faults = typed.pieces.flatMap(({ embedded, inference }): Fault[] => {
    const subject = { model, site, embedded };
    if (!inference) return [typesOverBudget(subject)];
    return [...checkHazards(subject, inference, typed), ...(inference.isPartial ? [typesOverBudget(subject)] : [])];
  });
  const embedded = typed.pieces[0]?.embedded;
  if (embedded && !names.some(isError) && !faults.some(isError)) {
    const subject = { model, site, embedded };
    const resultFaults = checkResult(subject, typed);
    faults.push(...resultFaults, ...checkMore(subject, typed));
    if (resultFaults.every(({ rule }) => rule === 'unchecked')) {
      faults.push(...checkEntry(subject, typed), ...checkLiterals(subject, typed));
    }
  }
  // Report one finding for each cause, and no warnings in a field that has an error.
  const reported = [...names, ...faults].some(isError) ? faults.filter(isError) : faults;
  const distinct = uniqueBy(reported, ({ cause, parts, rule }) => `${cause ?? rule} ${parts?.join() ?? ''}`);
  return { faults: [...names, ...distinct.slice(0, LIMITS.faultsPerExpression)], typed };
}

/**
 * The undefined names of the first expression that has any. An unescaped shell script may have very many such
 * expressions.
 */
function undefinedNamesIn(model: Model, site: ExpressionField, { pieces }: FieldTypes, library: Library): Fault[] {
  for (const { embedded, inference } of pieces) {
    const faults = embedded.isReference ? [] : undefinedNameFaults({ model, site, embedded }, inference, library);
    if (faults.length > 0) return faults;
  }
  return [];
}
