import { groupBy, getOrCompute, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { formatCount, formatNumber } from '../../../base/words.js';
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
  const faults = contexts
    .slice(0, LIMITS.callerContexts)
    .flatMap((context) => checkInContext(model, sites, context, needs));
  if (contexts.length > LIMITS.callerContexts) {
    const message = `${labelOf(process)} is run with ${formatNumber(contexts.length)} different expressionLibs, and its expressions are checked with only ${LIMITS.callerContexts} of them`;
    faults.push({ rule: 'unchecked', reason: 'budget', at: sites[0].text, message, detail: 'caller contexts' });
  }
  const inherited = checkInheritedFields(model, process, sites);
  faults.push(...inherited.faults);
  const needed = [...sites.flatMap((site) => needs.get(site) ?? []), ...inherited.needs];
  return [
    ...uniqueBy(faults, ({ rule, at, detail, coveredByCallers }) =>
      [rule, at.doc.name, at.start, detail, coveredByCallers].join('\0'),
    ),
    ...checkUnmetRequirements(model, needed),
    ...checkIgnoredByCwltool(model, needed),
  ];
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
      if (standalone(JAVASCRIPT, process).state !== 'requirements')
        getOrCompute(needs, site, () => javascriptNeedOf(model, site, typed));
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
