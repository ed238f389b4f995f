import { uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import type { Library } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { type Typed, typedIn } from '../../expressions/typed.js';
import type { Model } from '../../model/model.js';
import { checkEntry } from './entries.js';
import { undefinedIn, unreadableIn } from './failing.js';
import { checkHazards } from './hazards.js';
import { checkInputNames } from './inputs.js';
import { checkLiterals } from './literals.js';
import { checkResult } from './results.js';
import { type Subject, typesOverBudget } from './wording.js';

export interface CheckedField {
  faults: Fault[];
  /** Absent when the field may not be meant as CWL code at all, so that nothing more is said of it. */
  typed?: Typed;
}

export const isError = ({ rule, coveredByCallers }: Fault): boolean =>
  rule === 'invalid-expression' && !coveredByCallers;

/** An error in a `secondaryFiles` pattern has a rule of its own. */
export const asPattern = ({ field }: ExpressionField, fault: Fault): Fault =>
  field === 'secondaryFiles' && isError(fault) ? { ...fault, rule: 'invalid-pattern' } : fault;

/** Checks one field with one library in force. `checkMore` is a further check of a result that nothing else faults. */
export function checkField(
  model: Model,
  site: ExpressionField,
  library: Library,
  checkMore: (subject: Subject, typed: Typed) => Fault[] = () => [],
): CheckedField {
  const [invalid, unread] = [unreadableIn(model, site, 'invalid'), unreadableIn(model, site, 'over-budget')];
  // The syntax of a pattern is judged with the rest of its form.
  if (site.field === 'secondaryFiles' && (invalid ?? unread)) return { faults: [] };
  if (invalid || !site.inputs) return { faults: [invalid ?? unread ?? []].flat() };
  const typed = typedIn(model, site, library);
  const undefinedNames = undefinedNamesIn(model, site, typed, library);
  if (undefinedNames.some(isError)) return { faults: undefinedNames };
  if (unread) return { faults: [unread] };
  const names = [...undefinedNames, ...checkInputNames(model, site, typed, library)];

  const faults = typed.pieces.flatMap(({ embedded, inference }): Fault[] => {
    const subject = { model, site, embedded };
    if (!inference) return [typesOverBudget(subject)];
    return [...checkHazards(subject, inference, typed), ...(inference.isPartial ? [typesOverBudget(subject)] : [])];
  });
  const embedded = typed.pieces[0]?.embedded;
  if (embedded && !names.some(isError) && !faults.some(isError)) {
    const subject = { model, site, embedded };
    const misfits = checkResult(subject, typed);
    faults.push(...misfits, ...checkMore(subject, typed));
    if (misfits.every(({ rule }) => rule === 'unchecked'))
      faults.push(...checkEntry(subject, typed), ...checkLiterals(subject, typed));
  }
  // One cause gives one finding, and a field that fails anyhow needs no warning.
  const shown = [...names, ...faults].some(isError) ? faults.filter(isError) : faults;
  const distinct = uniqueBy(shown, ({ cause, parts, rule }) => `${cause ?? rule} ${parts?.join() ?? ''}`);
  return { faults: [...names, ...distinct.slice(0, LIMITS.faultsPerExpression)], typed };
}

/** Those of the first expression that has any: a script for the shell may have very many. */
function undefinedNamesIn(model: Model, site: ExpressionField, { pieces }: Typed, library: Library): Fault[] {
  for (const { embedded, inference } of pieces) {
    const faults = embedded.isReference ? [] : undefinedIn({ model, site, embedded }, inference, library);
    if (faults.length > 0) return faults;
  }
  return [];
}
