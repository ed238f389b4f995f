import { compareText, groupBy, reachableFrom } from '../../base/collections.js';
import { formatCount } from '../../base/words.js';
import type { Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Rule } from '../../findings/rules.js';
import type { Idiom } from '../../findings/runners.js';
import { addRequirementEdit, wouldOverride } from '../model/add-requirement.js';
import type { Model } from '../model/model.js';
import { labelOf, type Process, type Step } from '../model/process.js';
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
    const message = `${description}, which needs ${requirement}${more}; add it to the requirements`;
    const fault: Fault = {
      rule,
      idiom,
      at,
      message,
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

    const topLevel = callerWithout(model, requirement, process);
    if (!topLevel) return [{ ...fault, coveredByCallers: true }];
    const related = [{ at: topLevel.node, message: `a run of ${labelOf(topLevel)} does not give it either` }];
    return [
      { ...fault, coveredByCallers: true },
      { ...fault, ...fix(), related, parts: [`${requirement} from a caller`] },
    ];
  });
}

/**
 * The first top-level workflow, by file name, that runs a process through a chain of callers of which none declares the
 * requirement.
 */
function callerWithout(model: Model, requirement: string, process: Process): Process | undefined {
  const { standalone, declaredBy, inForce } = model.requirements;
  if (inForce(requirement, process).every(({ state }) => state !== 'absent')) return undefined;
  const lacks = (holder: Process | Step): boolean => declaredBy(requirement, holder).state === 'absent';
  const callersWithout = reachableFrom([process], ({ callers }) =>
    callers.flatMap((step) =>
      lacks(step) && lacks(step.workflow) && !mayHaveMisspeltRequirement(model, step.workflow, requirement)
        ? step.workflow
        : [],
    ),
  );
  return [...callersWithout]
    .filter((topLevel) => topLevel.callers.length === 0 && standalone(requirement, topLevel).state === 'absent')
    .sort(({ node: a }, { node: b }) => compareText(a.doc.name, b.doc.name) || a.start - b.start)[0];
}
