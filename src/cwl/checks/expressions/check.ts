import { compareText, remember, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { numeral } from '../../../base/words.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import type { Embedded, Library } from '../../expressions/code.js';
import { type ExpressionField, expressionFieldsIn, isOverridden } from '../../expressions/fields.js';
import { givenIn } from '../../expressions/given.js';
import { type Inferred, isNullish } from '../../expressions/inference/types.js';
import {
  type CallerContext,
  callerContextsOf,
  JAVASCRIPT,
  NO_LIBRARY,
  stepLibraryOf,
} from '../../expressions/libraries.js';
import { inferIn, type Typed, typedIn } from '../../expressions/typed.js';
import type { Range } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Process } from '../../model/process.js';
import { type Need, unmet } from '../requirements/check.js';
import { undefinedIn, unreadableIn } from './failing.js';
import { checkHazards } from './hazards.js';
import { checkInputNames } from './inputs.js';
import { libraryChecker } from './libraries.js';
import { checkPath } from './paths.js';
import { checkConstants, checkDefaultTexts, checkResult } from './results.js';
import { adviceOnShell, placeOf, quoted } from './wording.js';

/** Finds the expressions that a run fails on, or that are unlikely to do what was meant. Nothing is run for this. */
export const checkExpressions = (model: Model): Fault[] =>
  checkEach(model.processes, (process) => [
    ...checkFieldsOf(model, process),
    ...checkConstants(model, process),
    ...checkDefaultTexts(model, process),
  ]);

/** The union of the faults that a process has in each of its caller contexts. */
function checkFieldsOf(model: Model, process: Process): Fault[] {
  const { alone } = model.requirements;
  const sites = expressionFieldsIn(model, process).filter(
    (site) => !isOverridden(site, (className) => [alone(className, process, site.step)]),
  );
  if (!sites[0]) return [];
  const contexts = callerContextsOf(model, process);
  const needs = new Map<ExpressionField, Need[]>();
  const faults = contexts
    .slice(0, LIMITS.callerContexts)
    .flatMap((context) => checkInContext(model, sites, context, needs));
  if (contexts.length > LIMITS.callerContexts) {
    const message = `${labelOf(process)} is run with ${numeral(contexts.length)} different expressionLibs, and its expressions are checked with only ${LIMITS.callerContexts} of them`;
    faults.push({ rule: 'unchecked', reason: 'budget', at: sites[0].text, message, detail: 'caller contexts' });
  }
  const needed = sites.flatMap((site) => needs.get(site) ?? []);
  return [
    ...uniqueBy(faults, ({ rule, at, detail, coveredByCallers }) =>
      [rule, at.doc.name, at.start, detail, coveredByCallers].join('\0'),
    ),
    ...unmet(model, needed),
    ...notHonoured(model, needed),
  ];
}

/** Adds to `needs` the fields that are JavaScript in a process which does not itself allow it. */
function checkInContext(
  model: Model,
  sites: ExpressionField[],
  context: CallerContext,
  needs: Map<ExpressionField, Need[]>,
): Fault[] {
  const { inForce } = model.requirements;
  const checkLibrary = libraryChecker(model);

  function checkField(site: ExpressionField, isEvaluated: boolean): Fault[] {
    const [invalid, unread] = [unreadableIn(model, site, 'invalid'), unreadableIn(model, site, 'over-budget')];
    // The syntax of a pattern is judged with the rest of its form.
    if (site.field === 'secondaryFiles' && (invalid ?? unread)) return [];
    if (invalid || !site.inputs) return [invalid ?? unread ?? []].flat();
    // cwltool evaluates a step's fields with the workflow's library (workflow_job.py, try_make_job).
    const library = context.library === NO_LIBRARY ? stepLibraryOf(model, site.step) : context.library;
    const typed = typedIn(model, site, library);
    const undefinedNames = undefinedNamesIn(model, site, typed, library);
    if (undefinedNames.some(isError)) return undefinedNames;
    if (unread) return [unread];
    if (isEvaluated && model.requirements.alone(JAVASCRIPT, site.process).state !== 'requirements') {
      remember(needs, site, () => needOf(model, site, typed));
    }
    const names = [...undefinedNames, ...checkInputNames(model, site, typed)];
    return [
      ...names,
      ...checkTypes(model, site, typed, context, names.some(isError)),
      ...(isEvaluated ? checkLibrary(site, typed, library) : []),
    ];
  }

  const faults = sites.flatMap((site) => {
    const isEvaluated = !isOverridden(site, (className) =>
      site.step ? inForce(className, site.process, site.step) : context.inForce(className),
    );
    const found = checkField(site, isEvaluated).map((fault) => asPattern(site, fault));
    return isEvaluated ? found : found.map((fault): Fault => ({ ...fault, coveredByCallers: true }));
  });
  return uniqueBy(faults, (fault) => (fault.cause === undefined ? fault : `${fault.coveredByCallers} ${fault.cause}`));
}

const isError = ({ rule, coveredByCallers }: Fault): boolean => rule === 'invalid-expression' && !coveredByCallers;

/** Those of the first expression that has any: a script for the shell may have very many. */
function undefinedNamesIn(model: Model, site: ExpressionField, { pieces }: Typed, library: Library): Fault[] {
  for (const { embedded, inference } of pieces) {
    const faults = embedded.isReference ? [] : undefinedIn({ model, site, embedded }, inference, library);
    if (faults.length > 0) return faults;
  }
  return [];
}

function checkTypes(
  model: Model,
  site: ExpressionField,
  typed: Typed,
  context: CallerContext,
  fails: boolean,
): Fault[] {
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
      ...checkPath({ model, site, embedded }, typed.result, context),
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
function notHonoured({ requirements: { inForce, declaredBy } }: Model, needs: Need[]): Fault[] {
  for (const { process, step, at, says } of needs) {
    const ofStep = step && declaredBy(JAVASCRIPT, step);
    const [given] = inForce(JAVASCRIPT, process)
      .flatMap((one) =>
        one.state === 'hints' ? one : one.state === 'absent' && ofStep && 'node' in ofStep ? ofStep : [],
      )
      .sort(({ node: a }, { node: b }) => compareText(a.doc.name, b.doc.name) || a.start - b.start);
    if (!given) continue;
    const where =
      given.state === 'hints'
        ? 'from no hint; move it to the requirements'
        : 'from the workflow, and not from the step; move it there';
    const related = [{ at: given.node, message: `${JAVASCRIPT} is given here` }];
    const message = `${says}, but cwltool takes ${JAVASCRIPT} ${where}`;
    return [{ rule: 'not-portable', at, message, parts: [JAVASCRIPT], related, oncePerProcess: true }];
  }
  return [];
}

const asPattern = ({ field }: ExpressionField, fault: Fault): Fault =>
  field === 'secondaryFiles' && isError(fault) ? { ...fault, rule: 'invalid-pattern' } : fault;
