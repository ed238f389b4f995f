import { uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import type { Embedded } from '../../expressions/code.js';

import { type ExpressionField, expressionFieldsIn, overriding } from '../../expressions/fields.js';
import { givenIn } from '../../expressions/given.js';
import { type Inferred, isNullish } from '../../expressions/inference/types.js';
import { JAVASCRIPT } from '../../expressions/libraries.js';
import { inferIn, type Typed, typedIn } from '../../expressions/typed.js';
import type { Range } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import { type Need, unmet } from '../requirements/check.js';
import { undefinedIn, unreadableIn } from './failing.js';
import { checkHazards } from './hazards.js';
import { checkInputNames } from './inputs.js';
import { libraryChecker } from './libraries.js';
import { checkPath } from './paths.js';
import { checkConstants, checkDefaultTexts, checkResult } from './results.js';
import { adviceOnShell, placeOf, quoted } from './wording.js';

/** Finds the expressions that a run fails on, or that are unlikely to do what was meant. Nothing is run for this. */
export function checkExpressions(model: Model): Fault[] {
  const checkLibraries = libraryChecker(model);
  return model.processes.flatMap((process) => {
    const needs: Need[] = [];
    let allowed: boolean | undefined;
    const isAllowed = (): boolean =>
      (allowed ??= model.requirements.alone(JAVASCRIPT, process).state === 'requirements');

    function checkField(site: ExpressionField, isEvaluated: boolean): Fault[] {
      const [invalid, unread] = [unreadableIn(model, site, 'invalid'), unreadableIn(model, site, 'over-budget')];
      // The syntax of a pattern is judged with the rest of its form.
      if (site.field === 'secondaryFiles' && (invalid ?? unread)) return [];
      if (invalid || !site.inputs) return [invalid ?? unread ?? []].flat();
      const typed = typedIn(model, site);
      const undefinedNames = undefinedNamesIn(model, site, typed);
      if (undefinedNames.some(isError)) return undefinedNames;
      if (unread) return [unread];
      if (isEvaluated && !isAllowed()) needs.push(...needOf(model, site, typed));
      const names = [...undefinedNames, ...checkInputNames(model, site, typed)];
      return [
        ...names,
        ...checkTypes(model, site, typed, names.some(isError)),
        ...(isEvaluated ? checkLibraries(site, typed) : []),
      ];
    }

    const faults = expressionFieldsIn(model, process).flatMap((site) => {
      const overridden = overriding(model, site);
      if (overridden === 'always') return [];
      const found = checkField(site, !overridden).map((fault) => asPattern(site, fault));
      return overridden ? found.map((fault): Fault => ({ ...fault, coveredByCallers: true })) : found;
    });
    return [
      ...uniqueBy(faults, (fault) => fault.cause ?? fault),
      ...checkConstants(model, process),
      ...checkDefaultTexts(model, process),
      ...unmet(model, needs),
      ...notHonoured(model, needs),
    ];
  });
}

const isError = ({ rule, coveredByCallers }: Fault): boolean => rule === 'invalid-expression' && !coveredByCallers;

/** Those of the first expression that has any: a script for the shell may have very many. */
function undefinedNamesIn(model: Model, site: ExpressionField, { pieces }: Typed): Fault[] {
  for (const { embedded, inference } of pieces) {
    const faults = embedded.isReference ? [] : undefinedIn({ model, site, embedded }, inference);
    if (faults.length > 0) return faults;
  }
  return [];
}

function checkTypes(model: Model, site: ExpressionField, typed: Typed, fails: boolean): Fault[] {
  const faults: Fault[] = [];
  for (const { embedded, inference } of typed.pieces) {
    const subject = { model, site, embedded };
    if (!inference) {
      const message = `The types of the expression ${quoted(site, embedded)} are past their budget`;
      faults.push({ rule: 'unchecked', reason: 'budget', at: placeOf(subject), message, cause: 'types' });
    } else faults.push(...checkHazards(subject, inference, typed));
    if (faults.length > 5 * LIMITS.faultsPerExpression) break;
  }
  const embedded = typed.pieces[0]?.embedded;
  if (embedded && !fails && !faults.some(isError)) {
    faults.push(
      ...checkResult({ model, site, embedded }, typed),
      ...checkPath({ model, site, embedded }, typed.result),
    );
  }
  // One cause gives one finding, and what fails anyhow needs no warning.
  const shown = fails || faults.some(isError) ? faults.filter(isError) : faults;
  return uniqueBy(shown, ({ cause, parts, rule }) => cause ?? `${rule} ${parts?.join() ?? ''}`).slice(
    0,
    LIMITS.faultsPerExpression,
  );
}

function needOf(model: Model, site: ExpressionField, { pieces }: Typed): Need[] {
  const { process, step, field } = site;
  const embedded = pieces.find(
    (piece) => !piece.embedded.isReference || measuresText(model, site, piece.embedded),
  )?.embedded;
  if (!embedded) return [];
  const at = placeOf({ model, site, embedded });
  const says = `The expression ${quoted(site, embedded)} is JavaScript`;
  const rule = field === 'secondaryFiles' && { rule: 'invalid-pattern' as const };
  const doubt = adviceOnShell(site, embedded) !== '' && /^\$.\s*[a-z_]/i.test(at.value) && { doubtful: true as const };
  return [{ requirement: JAVASCRIPT, process, step, at, says, ...rule, ...doubt }];
}

/** Without JavaScript, only an array has a length. */
function measuresText(model: Model, site: ExpressionField, embedded: Embedded): boolean {
  if (!site.text.value.endsWith('.length)', embedded.end)) return false;
  let owner: Inferred = [];
  const observe = (node: Range, type: Inferred): void => {
    if (node.end + embedded.shift === embedded.end - '.length)'.length) owner = type;
  };
  inferIn(model, site, embedded, { given: givenIn(model, site), observe });
  return owner.some(({ kind }) => kind === 'string') && owner.every((one) => one.kind === 'string' || isNullish(one));
}

/** The specification allows JavaScript by a hint, or for a step's own fields by that step. cwltool looks at neither. */
function notHonoured({ requirements: { inForce } }: Model, needs: Need[]): Fault[] {
  for (const { process, step, at, says } of needs) {
    const seen = inForce(JAVASCRIPT, process).find(({ state }) => state === 'hints' || state === 'absent');
    const allowed = seen && inForce(JAVASCRIPT, process, step);
    const given = allowed?.every(({ state }) => state !== 'absent') && allowed.find((one) => 'node' in one);
    if (!seen || !given) continue;
    const isHint = seen.state === 'hints' || given.state === 'hints';
    const where = isHint
      ? 'from no hint; move it to the requirements'
      : 'from the workflow, and not from the step; move it there';
    const related = [{ at: 'node' in seen ? seen.node : given.node, message: `${JAVASCRIPT} is given here` }];
    const message = `${says}, but cwltool takes ${JAVASCRIPT} ${where}`;
    return [{ rule: 'not-portable', at, message, parts: [JAVASCRIPT], related }];
  }
  return [];
}

const asPattern = ({ field }: ExpressionField, fault: Fault): Fault =>
  field === 'secondaryFiles' && isError(fault) ? { ...fault, rule: 'invalid-pattern' } : fault;
