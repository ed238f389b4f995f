import { remember } from '../../base/collections.js';
import { withName } from '../../base/names.js';
import type { Text } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Model } from '../model/model.js';
import type { Parameter } from '../model/process.js';
import { planner } from '../renames/plan.js';

const planners = new WeakMap<Model, ReturnType<typeof planner>>();

/** The parameter that was called `name` before this change. */
export function renamedFrom({ renames }: Model, name: string, parameters: Parameter[]): Parameter | undefined {
  return renames.size === 0 ? undefined : parameters.find((parameter) => renames.get(parameter)?.was.name === name);
}

/** The name by which a fault about a parameter was known before this change. */
export const formerName = ({ renames }: Model, parameter: Parameter): string =>
  (renames.get(parameter)?.was ?? parameter).name;

/** Adds to a fault on a stale name the parameter that is meant. After a rename, it also says so, and has the edits. */
export function meaning(model: Model, fault: Fault & { at: Text }, meant: Parameter | undefined): Fault {
  if (!meant) return fault;
  const suggestion = withName(fault.at.value, meant.name);
  const rename = model.renames.get(meant);
  if (!rename || withName(fault.at.value, rename.was.name) !== fault.at.value) return { ...fault, suggestion };
  const plan = remember(planners, model, () => planner(model))(rename);
  const message = `${fault.message}: this change renamed "${rename.was.name}" to "${meant.name}"`;
  return 'edits' in plan
    ? { ...fault, suggestion, message, certain: true, edits: plan.edits }
    : { ...fault, suggestion, message: `${message}; --fix leaves it, since ${plan.obstacle}` };
}
