import { LIMITS } from '../../../base/limits.js';
import type { Span } from '../../../documents/nodes.js';
import { type Fault, withCallerNote } from '../../../findings/fault.js';
import { asFailingCallers, callerRunsOf } from '../../model/inheritance.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import type { InForce } from '../../model/requirements.js';
import { mayHaveMisspeltRequirement } from '../shared.js';

/**
 * An `invalid-tool` fault if the run is certain to fail, and otherwise a `suspect-tool` fault. `detail` is the kind of
 * fault; it must not contain the offending name, so that `--since` recognizes the fault after that name is edited.
 */
export const toolFault = (
  isCertain: boolean,
  at: Span,
  detail: string,
  message: string,
  extra?: Partial<Fault>,
): Fault => ({
  rule: isCertain ? 'invalid-tool' : 'suspect-tool',
  at,
  detail,
  message,
  ...extra,
});

/** The notice that a search for misspelt names was skipped, because it would compare too many pairs. */
export const comparisonLimitNotice = (at: Span, noun: string): Fault => ({
  rule: 'unchecked',
  reason: 'budget',
  at,
  message: `This tool has over ${LIMITS.spellingCandidates} ${noun}, so they were not searched for a misspelt name`,
});

/**
 * Returns a fault that is caused by missing requirements, unless the tool or every chain of its callers provides them.
 * `isSatisfied` receives the effective requirement of each class along one chain of callers. The first of `classNames`
 * is the requirement that the fault is about.
 */
export function unlessProvided(
  model: Model,
  process: Process,
  classNames: [string, ...string[]],
  fault: Fault,
  isSatisfied: (inForce: InForce[]) => boolean,
): Fault[] {
  const { standalone } = model.requirements;
  const [missingClass] = classNames;
  if (
    isSatisfied(classNames.map((className) => standalone(className, process))) ||
    mayHaveMisspeltRequirement(model, process, missingClass)
  ) {
    return [];
  }
  if (process.callers.length === 0) return [fault];
  const failing = callerRunsOf(model, classNames, process).filter(({ inForce }) => !isSatisfied(inForce));
  const failingCallers = asFailingCallers(
    failing.map(({ workflow }) => workflow),
    `does not give ${missingClass} either`,
  );
  const covered: Fault = { ...fault, failingCallers, coveredByCallers: true };
  if (!failingCallers.some(({ isTopLevel }) => isTopLevel)) return [covered];
  return [covered, withCallerNote({ ...fault, failingCallers })];
}

/** `unlessProvided` for a single requirement class. */
export const unlessClassProvided = (
  model: Model,
  process: Process,
  className: string,
  fault: Fault,
  isSatisfied: (inForce: InForce) => boolean = ({ state }) => state !== 'absent',
): Fault[] => unlessProvided(model, process, [className], fault, (all) => all.every(isSatisfied));
