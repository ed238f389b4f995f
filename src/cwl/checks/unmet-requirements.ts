import { compareText, groupBy, reach } from '../../base/collections.js';
import { counted } from '../../base/words.js';
import type { Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Rule } from '../../findings/rules.js';
import type { Idiom } from '../../findings/runners.js';
import { additionOf, wouldHide } from '../model/add-requirement.js';
import type { Model } from '../model/model.js';
import { labelOf, type Process, type Step } from '../model/process.js';
import { mayHaveMeant } from './shared.js';

/** A use of a feature that CWL gives only on request. */
export interface Need {
  requirement: string;
  process: Process;
  step: Step | undefined;
  at: Span;
  /** Completes "…, which needs the requirement". */
  says: string;
  /** Set when some runner has the feature without the requirement. */
  idiom?: Idiom | undefined;
  /** When its lack falls under another rule. */
  rule?: Rule;
  /** When the feature may not have been meant at all, as with `$(pwd)` for a shell. --fix then adds nothing. */
  doubtful?: boolean;
}

/** One fault for each requirement that some needs of one process lack, since one line gives it to them all. */
export function unmet(model: Model, needs: Need[]): Fault[] {
  const { alone } = model.requirements;
  const lackingAlone = needs.filter(
    ({ requirement, process, step }) => alone(requirement, process, step).state === 'absent',
  );
  return [...groupBy(lackingAlone, ({ requirement }) => requirement)].flatMap(([requirement, [first, ...others]]) => {
    if (!first) return [];
    const { process, at, says, idiom, rule = 'missing-requirement' } = first;
    const more = others.length > 0 ? ` here and in ${counted(others.length, 'other place')}` : '';
    const message = `${says}, which needs ${requirement}${more}; add it to the requirements`;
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
    if (mayHaveMeant(model, process, requirement)) return [];
    const mending = (): Pick<Fault, 'edits' | 'certain'> => {
      const addition = additionOf(model, process, requirement);
      const isMeant = [first, ...others].every(({ doubtful }) => !doubtful);
      return addition ? { edits: [addition], certain: isMeant && !wouldHide(model, process, requirement) } : {};
    };
    if (process.callers.length === 0) return [{ ...fault, ...mending() }];

    const top = callerWithout(model, requirement, process);
    if (!top) return [{ ...fault, coveredByCallers: true }];
    const related = [{ at: top.node, message: `a run of ${labelOf(top)} does not give it either` }];
    return [
      { ...fault, coveredByCallers: true },
      { ...fault, ...mending(), related, parts: [`${requirement} from a caller`] },
    ];
  });
}

/** The first workflow, by file name, whose run reaches a process with no such requirement on the way. */
function callerWithout(model: Model, requirement: string, process: Process): Process | undefined {
  const { alone, declaredBy, inForce } = model.requirements;
  if (inForce(requirement, process).every(({ state }) => state !== 'absent')) return undefined;
  const lacks = (holder: Process | Step): boolean => declaredBy(requirement, holder).state === 'absent';
  const lacking = reach([process], ({ callers }) =>
    callers.flatMap((step) =>
      lacks(step) && lacks(step.workflow) && !mayHaveMeant(model, step.workflow, requirement) ? step.workflow : [],
    ),
  );
  return [...lacking]
    .filter((top) => top.callers.length === 0 && alone(requirement, top).state === 'absent')
    .sort(({ node: a }, { node: b }) => compareText(a.doc.name, b.doc.name) || a.start - b.start)[0];
}
