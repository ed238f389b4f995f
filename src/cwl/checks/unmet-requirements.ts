import { groupBy, reachableFrom } from '../../base/collections.js';
import { formatCount } from '../../base/words.js';
import type { Span } from '../../documents/nodes.js';
import { type Fault, withCallerNote } from '../../findings/fault.js';
import type { Rule } from '../../findings/rules.js';
import type { Idiom } from '../../findings/runners.js';
import { entries } from '../../salad/view.js';
import { addRequirementEdit, wouldOverride } from '../model/add-requirement.js';
import { asFailingCallers } from '../model/inheritance.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import { mayHaveMisspeltRequirement } from './shared.js';

/** A use of a CWL feature that has to be enabled by a requirement. */
export interface FeatureUse {
  requirement: string;
  process: Process;
  step: Step | undefined;
  at: Span;
  /** Completes "…, which needs the requirement". */
  description: string;
  /** Set when some runner has the feature without the requirement. */
  idiom?: Idiom | undefined;
  /** The rule to report under, if not `missing-requirement`. */
  rule?: Rule;
  /**
   * Set when the author may not have meant to use the feature, as with `$(pwd)` written for a shell. --fix then does
   * not add the requirement.
   */
  mayBeUnintended?: boolean;
}

/**
 * Reports the requirements that the feature uses of one process lack. There is one fault for each requirement, since
 * one declaration enables all of its uses.
 */
export function checkUnmetRequirements(model: Model, uses: FeatureUse[]): Fault[] {
  const { standalone } = model.requirements;
  const undeclared = uses.filter(
    ({ requirement, process, step }) => standalone(requirement, process, step).state === 'absent',
  );
  return [...groupBy(undeclared, ({ requirement }) => requirement)].flatMap(([requirement, [first, ...others]]) => {
    if (!first) return [];
    const { process, at, description, idiom, rule = 'missing-requirement' } = first;
    const more = others.length > 0 ? ` here and in ${formatCount(others.length, 'other place')}` : '';
    const problem = `${description}, which needs ${requirement}${more}`;
    const fault: Fault = {
      rule,
      idiom,
      at,
      message: `${problem}; add it to the requirements`,
      target: requirement,
      parts: [requirement],
      detail: requirement,
      oncePerProcess: true,
    };
    if (mayHaveMisspeltRequirement(model, process, requirement)) return [];
    const fix = (): Pick<Fault, 'edits' | 'certain'> => {
      const addition = addRequirementEdit(model, process, requirement);
      const isIntended = [first, ...others].every(({ mayBeUnintended }) => !mayBeUnintended);
      return addition ? { edits: [addition], certain: isIntended && !wouldOverride(model, process, requirement) } : {};
    };
    if (process.callers.length === 0) return [{ ...fault, ...fix() }];

    const failingCallers = asFailingCallers(callersWithout(model, requirement, process), 'does not give it either');
    const covered: Fault = { ...fault, failingCallers, coveredByCallers: true };
    if (!failingCallers.some(({ isTopLevel }) => isTopLevel)) return [covered];
    const remedy = inheritsFields(model, requirement, process)
      ? {
          message: `${problem}; add it to the caller that lacks it, since here it would hide what another caller gives`,
        }
      : fix();
    return [covered, withCallerNote({ ...fault, failingCallers, ...remedy })];
  });
}

/** The workflows that run a process through a chain of callers of which none declares the requirement. */
function callersWithout(model: Model, requirement: string, process: Process): Process[] {
  const { standalone, declaredBy } = model.requirements;
  const lacks = (holder: Process | Step): boolean => declaredBy(requirement, holder).state === 'absent';
  const [, ...callers] = reachableFrom([process], ({ callers: steps }) =>
    steps.flatMap((step) =>
      lacks(step) && lacks(step.workflow) && !mayHaveMisspeltRequirement(model, step.workflow, requirement)
        ? step.workflow
        : [],
    ),
  );
  return callers.filter((workflow) => standalone(requirement, workflow).state === 'absent');
}

/** Whether some caller gives a process the requirement with fields, such as an `expressionLib`. */
const inheritsFields = ({ view, requirements }: Model, requirement: string, process: Process): boolean =>
  requirements
    .inForce(requirement, process)
    .some((given) => 'node' in given && entries(view, given.node).members.some(({ key }) => key !== 'class'));
