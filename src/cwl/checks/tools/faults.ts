import { LIMITS } from '../../../base/limits.js';
import type { Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import type { InForce } from '../../model/requirements.js';
import { mayHaveMeant } from '../shared.js';

/** `detail` is the kind of fault. It stays when the name at fault is edited, which `--since` needs. */
export const faultOf = (
  isCertain: boolean,
  at: Span,
  detail: string,
  message: string,
  more?: Partial<Fault>,
): Fault => ({
  rule: isCertain ? 'invalid-tool' : 'suspect-tool',
  at,
  detail,
  message,
  ...more,
});

/** The notice for a search for misspelt names that would compare too many pairs. */
export const tooManyToCompare = (at: Span, things: string): Fault => ({
  rule: 'unchecked',
  reason: 'budget',
  at,
  message: `This tool has over ${LIMITS.spellingCandidates} ${things}, so they were not searched for a misspelt name`,
});

/**
 * Keeps a fault that a tool has for want of some requirements, unless every chain of callers makes up for that.
 * `helps` is given what is in force for each class along one chain. The first class is the one that the tool lacks.
 */
export function unlessProvided(
  model: Model,
  process: Process,
  classNames: [string, ...string[]],
  fault: Fault,
  helps: (inForce: InForce[]) => boolean,
): Fault[] {
  const { alone, together } = model.requirements;
  const [lacking] = classNames;
  if (helps(classNames.map((className) => alone(className, process))) || mayHaveMeant(model, process, lacking)) {
    return [];
  }
  if (process.callers.length === 0) return [fault];
  const covered: Fault = { ...fault, coveredByCallers: true };
  if (together(classNames, process).every(helps)) return [covered];
  return [covered, { ...fault, parts: [...(fault.parts ?? []), `${lacking} from a caller`] }];
}

/** `unlessProvided` for one class. */
export const unlessGiven = (
  model: Model,
  process: Process,
  className: string,
  fault: Fault,
  helps: (inForce: InForce) => boolean = ({ state }) => state !== 'absent',
): Fault[] => unlessProvided(model, process, [className], fault, (all) => all.every(helps));
