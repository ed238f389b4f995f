import { groupBy, remember, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { counted, numeral } from '../../../base/words.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { type ExpressionField, expressionFieldsIn, isOverridden } from '../../expressions/fields.js';
import {
  type CallerContext,
  callerContextsOf,
  JAVASCRIPT,
  NO_LIBRARY,
  stepLibraryOf,
} from '../../expressions/libraries.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Process } from '../../model/process.js';
import { type Need, unmet } from '../unmet-requirements.js';
import { checkConstants, checkDefaultTexts } from './constants.js';
import { asPattern, checkField } from './field.js';
import { checkHandedDown } from './handed-down.js';
import { needOf, notHonoured } from './javascript.js';
import { checkLibrary, type Evaluated } from './libraries.js';
import { checkPath } from './paths.js';
import { checkOutputsTaken } from './returned.js';

/** Finds the expressions that a run fails on, or that are unlikely to do what was meant. Nothing is run for this. */
export const checkExpressions = (model: Model): Fault[] =>
  checkEach(model.processes, (process) => [
    ...checkFieldsOf(model, process),
    ...checkOutputsTaken(model, process),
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
  const handedDown = checkHandedDown(model, process, sites);
  faults.push(...handedDown.faults);
  const needed = [...sites.flatMap((site) => needs.get(site) ?? []), ...handedDown.needs];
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
  const { alone, inForce } = model.requirements;
  // cwltool evaluates a step's fields with the workflow's library (workflow_job.py, try_make_job).
  const byLibrary = groupBy(sites, ({ step }) =>
    context.library === NO_LIBRARY ? stepLibraryOf(model, step) : context.library,
  );
  const faults = [...byLibrary].flatMap(([library, group]) => {
    const evaluated: Evaluated[] = [];
    const own = group.flatMap((site) => {
      const { process, step } = site;
      const { faults, typed } = checkField(model, site, library, (subject, { result }) =>
        checkPath(subject, result, context),
      );
      const found = faults.map((fault) => asPattern(site, fault));
      if (isOverridden(site, step ? (className) => inForce(className, process, step) : context.inForce)) {
        return found.map((fault): Fault => ({ ...fault, coveredByCallers: true }));
      }
      if (!typed) return found;
      evaluated.push({ site, typed });
      if (alone(JAVASCRIPT, process).state !== 'requirements') remember(needs, site, () => needOf(model, site, typed));
      return found;
    });
    return [...own, ...checkLibrary(model, library, evaluated)];
  });
  return oneForEachCause(faults);
}

/** The first fault of each cause speaks for the others, and takes on their parts. */
function oneForEachCause(faults: Fault[]): Fault[] {
  const causes = groupBy(faults, (fault) =>
    fault.cause === undefined ? fault : `${fault.coveredByCallers} ${fault.cause}`,
  );
  return [...causes.values()].flatMap((group): Fault | [] => {
    const [first] = group;
    const parts = [...new Set(group.flatMap((fault) => fault.parts ?? []))];
    if (!first || parts.length <= (first.parts?.length ?? 0)) return first ?? [];
    return { ...first, parts, message: `${first.message} (and likewise ${counted(parts.length - 1, 'other name')})` };
  });
}
