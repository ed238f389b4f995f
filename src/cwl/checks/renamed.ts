import { replaceShortName } from '../../base/names.js';
import type { Text } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import { perAnalysis } from '../../references/cache.js';
import { shortName } from '../../salad/fragments.js';
import type { Model } from '../model/model.js';
import type { Named } from '../model/process.js';
import type { PendingRename } from '../model/rename.js';

const planOf = perAnalysis((_: Model, rename: PendingRename) => rename.plan());

/** The parameter or step that replaced the member called `name` in this change, whether or not it has the same role. */
export function successorOf<Member extends Named>(
  { renames }: Model,
  name: string,
  members: readonly Member[],
): Member | undefined {
  return renames.size === 0 ? undefined : members.find((member) => renames.get(member)?.oldName === name);
}

/** The parameter or step that was called `name` before this change. */
export function renamedFrom<Member extends Named>(
  model: Model,
  name: string,
  members: readonly Member[],
): Member | undefined {
  const successor = successorOf(model, name, members);
  return successor && model.renames.get(successor)?.hasSameRole ? successor : undefined;
}

/** The name of a parameter before this change, so that `--since` can match faults across a rename. */
export const formerName = ({ renames }: Model, member: Named): string => renames.get(member)?.oldName ?? member.name;

/**
 * If this change renamed `oldName` to `intended`, adds that to the message of a fault, with the edits that complete the
 * rename.
 */
export function withRename(model: Model, fault: Fault, oldName: string, intended: Named | undefined): Fault {
  const rename = intended && model.renames.get(intended);
  if (rename?.oldName !== oldName) return fault;
  if (!rename.hasSameRole) {
    const note = `this change put "${rename.member.name}" in its place, which may mean something else`;
    return { ...fault, message: `${fault.message}: ${note}` };
  }
  const plan = planOf(model, rename);
  const message = `${fault.message}: this change renamed "${oldName}" to "${rename.member.name}"`;
  return 'edits' in plan
    ? { ...fault, message, certain: true, edits: plan.edits }
    : { ...fault, message: `${message}; --fix leaves it, since ${plan.obstacle}` };
}

/** Adds to a fault on an unknown id the suggestion of the intended member. */
export function withSuggestedName(model: Model, fault: Fault & { at: Text }, intended: Named | undefined): Fault {
  if (!intended) return fault;
  const { value } = fault.at;
  return withRename(
    model,
    { ...fault, suggestion: replaceShortName(value, intended.name) },
    shortName(value),
    intended,
  );
}
