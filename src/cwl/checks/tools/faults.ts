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

/** Keeps a fault that a tool has for want of a requirement, unless every workflow that runs it makes up for that. */
export function unlessGiven(
  model: Model,
  process: Process,
  className: string,
  fault: Fault,
  helps: (inForce: InForce) => boolean = ({ state }) => state !== 'absent',
): Fault[] {
  const { alone, inForce } = model.requirements;
  if (helps(alone(className, process)) || mayHaveMeant(model, process, className)) return [];
  if (process.callers.length === 0) return [fault];
  const covered: Fault = { ...fault, coveredByCallers: true };
  if (inForce(className, process).every(helps)) return [covered];
  return [covered, { ...fault, parts: [...(fault.parts ?? []), `${className} from a caller`] }];
}
