import { groupBy, getOrCompute, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { formatCount, formatNumber } from '../../../base/words.js';
import { checkEach, type Fault, withCallerNote } from '../../../findings/fault.js';
import { type ExpressionField, expressionFieldsIn, isOverridden } from '../../expressions/fields.js';
import {
  type CallerContext,
  callerContextsOf,
  JAVASCRIPT,
  libraryIn,
  NO_LIBRARY,
  stepLibraryOf,
} from '../../expressions/libraries.js';
import { asFailingCallers, callerRunsOf } from '../../model/inheritance.js';
import type { Model } from '../../model/model.js';
import { labelOf, withTransitiveCallers, type Process } from '../../model/process.js';
import { type FeatureUse, checkUnmetRequirements } from '../unmet-requirements.js';
import { checkConstants, checkDefaultTexts } from './constants.js';
import { withPatternRule, checkField } from './field.js';
import { checkInheritedFields } from './inherited.js';
import { javascriptNeedOf, checkIgnoredByCwltool } from './javascript.js';
import { checkLibrary, type EvaluatedField } from './libraries.js';
import { checkPath } from './paths.js';
import { checkOutputsUsed } from './expression-tool.js';

/** Statically finds the expressions that fail a run, or that are unlikely to do what their author intended. */
export const checkExpressions = (model: Model): Fault[] =>
  checkEach(model.processes, (process) => [
    ...checkFieldsOf(model, process),
    ...checkOutputsUsed(model, process),
    ...checkConstants(model, process),
    ...checkDefaultTexts(model, process),
  ]);

/** The union of the faults that a process has in each of its caller contexts. */
function checkFieldsOf(model: Model, process: Process): Fault[] {
  const { standalone } = model.requirements;
  const sites = expressionFieldsIn(model, process).filter(
    (site) => !isOverridden(site, (className) => [standalone(className, process, site.step)]),
  );
  if (!sites[0]) return [];
  const contexts = callerContextsOf(model, process);
  const needs = new Map<ExpressionField, FeatureUse[]>();
  const byLibrary = new Map(
    contexts
      .slice(0, LIMITS.callerContexts)
      .map((context) => [context.library.key, checkInContext(model, sites, context, needs)]),
  );
  const faults = mergeContexts(model, process, byLibrary, checkStandalone(model, process, sites, contexts));
  if (contexts.length > LIMITS.callerContexts) {
    const message = `${labelOf(process)} is run with ${formatNumber(contexts.length)} different expressionLibs, and its expressions are checked with only ${LIMITS.callerContexts} of them`;
    faults.push({ rule: 'unchecked', reason: 'budget', at: sites[0].text, message, detail: 'caller contexts' });
  }
  const inherited = checkInheritedFields(model, process, sites);
  if (inherited.faults.length > 0) {
    const failingCallers = asFailingCallers(withTransitiveCallers(process), MEETS_FAULT);
    faults.push(...uniqueBy(inherited.faults, keyOf).map((fault) => ({ ...fault, failingCallers })));
  }
  const needed = [...sites.flatMap((site) => needs.get(site) ?? []), ...inherited.needs];
  return [
    ...uniqueBy(faults, keyOf),
    ...checkUnmetRequirements(model, needed),
    ...checkIgnoredByCwltool(model, needed),
  ];
}

const MEETS_FAULT = 'meets this fault';

const keyOf = ({ rule, at, detail, coveredByCallers }: Fault): string =>
  [rule, at.doc.name, at.start, detail, coveredByCallers].join('\0');

/**
 * The faults that a process which inherits an expressionLib would have without its callers. They are marked
 * `coveredByCallers`, and so are not reported.
 */
function checkStandalone(model: Model, process: Process, sites: ExpressionField[], contexts: CallerContext[]): Fault[] {
  const { standalone } = model.requirements;
  const library = libraryIn(model, standalone(JAVASCRIPT, process));
  const libraries = contexts.map((context) => context.library);
  if (libraries.some(({ key }) => key === library.key) || libraries.every(({ parts }) => parts.length === 0)) return [];
  const context: CallerContext = { library, inForce: (className) => [standalone(className, process)] };
  return checkInContext(model, sites, context, new Map()).map((fault) => ({ ...fault, coveredByCallers: true }));
}

/**
 * Merges the faults of the caller contexts, given by library key, and records the callers that meet each fault. A fault
 * that only some contexts have gets a note that names such a caller.
 */
function mergeContexts(model: Model, process: Process, byLibrary: Map<string, Fault[]>, standalone: Fault[]): Fault[] {
  const faults = uniqueBy([...[...byLibrary.values()].flat(), ...standalone], keyOf);
  if (faults.length === 0 || process.callers.length === 0) return faults;
  const keysByLibrary = new Map([...byLibrary].map(([library, found]) => [library, new Set(found.map(keyOf))]));
  const runs = callerRunsOf(model, [JAVASCRIPT], process).flatMap(({ workflow, inForce }) =>
    inForce.map((declaration) => ({ workflow, keys: keysByLibrary.get(libraryIn(model, declaration).key) })),
  );
  return faults.map((fault) => {
    const key = keyOf(fault);
    // A subworkflow that is run on its own may give an expressionLib that was not checked. It then counts as failing.
    const failing = runs.filter(({ workflow, keys }) =>
      workflow.callers.length > 0 ? (keys?.has(key) ?? true) : !fault.coveredByCallers && keys?.has(key),
    );
    const workflows = failing.map(({ workflow }) => workflow);
    const merged = { ...fault, failingCallers: asFailingCallers(workflows, MEETS_FAULT) };
    return [...keysByLibrary.values()].every((keys) => keys.has(key)) ? merged : withCallerNote(merged);
  });
}

/**
 * Checks fields in one caller context. Adds to `needs` the JavaScript fields of a process that lacks the requirement
 * itself.
 */
function checkInContext(
  model: Model,
  sites: ExpressionField[],
  context: CallerContext,
  needs: Map<ExpressionField, FeatureUse[]>,
): Fault[] {
  const { standalone, inForce } = model.requirements;
  // cwltool evaluates a step's fields with the workflow's library (workflow_job.py, try_make_job).
  const byLibrary = groupBy(sites, ({ step }) =>
    context.library === NO_LIBRARY ? stepLibraryOf(model, step) : context.library,
  );
  const faults = [...byLibrary].flatMap(([library, group]) => {
    const evaluated: EvaluatedField[] = [];
    const fieldFaults = group.flatMap((site) => {
      const { process, step } = site;
      const { faults, typed } = checkField(model, site, library, (subject, { result }) =>
        checkPath(subject, result, context),
      );
      const siteFaults = faults.map((fault) => withPatternRule(site, fault));
      if (isOverridden(site, step ? (className) => inForce(className, process, step) : context.inForce)) {
        return siteFaults.map((fault): Fault => ({ ...fault, coveredByCallers: true }));
      }
      if (!typed) return siteFaults;
      evaluated.push({ site, typed });
      if (standalone(JAVASCRIPT, process).state !== 'requirements') {
        getOrCompute(needs, site, () => javascriptNeedOf(model, site, typed));
      }
      return siteFaults;
    });
    return [...fieldFaults, ...checkLibrary(model, library, evaluated)];
  });
  return mergeByCause(faults);
}

/** Merges the faults that have the same cause into the first of them, which receives the `parts` of all. */
function mergeByCause(faults: Fault[]): Fault[] {
  const causes = groupBy(faults, (fault) =>
    fault.cause === undefined ? fault : `${fault.coveredByCallers} ${fault.cause}`,
  );
  return [...causes.values()].flatMap((group): Fault | [] => {
    const [first] = group;
    const parts = [...new Set(group.flatMap((fault) => fault.parts ?? []))];
    if (!first || parts.length <= (first.parts?.length ?? 0)) return first ?? [];
    return {
      ...first,
      parts,
      message: `${first.message} (and likewise ${formatCount(parts.length - 1, 'other name')})`,
    };
  });
}
