import type { AnyNode } from 'acorn';
import type { Hazard, InferencePass } from './flow.js';
import { rangeOf } from './properties.js';
import {
  type InferredType,
  isFileOrDirectory,
  isUndeclaredField,
  isNullish,
  isOverBudget,
  missingReadOf,
  type UnionMember,
} from './types.js';

const isOptional = (member: UnionMember): boolean => member.kind === 'null' && !!member.optionalInput;

const isUnconnected = (member: UnionMember): boolean => member.kind === 'null' && member.unconnectedInput !== undefined;

const FAILS_ON: Record<Hazard['action'], (member: UnionMember) => boolean> = {
  reads: isNullish,
  calls: ({ kind }) => kind !== 'function' && kind !== 'unknown',
  joins: (member) => isFileOrDirectory(member) || missingReadOf(member) !== undefined || isUnconnected(member),
};

interface Operation {
  action: Hazard['action'];
  node: AnyNode;
  subject: AnyNode;
  name?: string | undefined;
}

/**
 * Records the hazard, if any, of an operation on a value. If the operation always throws, the code after it is
 * unreachable.
 */
export function checkOperation(
  pass: InferencePass,
  type: InferredType,
  { action, node, subject, name }: Operation,
): void {
  const { flow } = pass;
  pass.isPartial ||= action === 'reads' && !pass.isInTry && type.some(isOverBudget);
  // An undeclared field is either absent or JSON, so calling it throws in both cases.
  const members =
    action === 'calls' && type.some(missingReadOf) ? type.filter((member) => !isUndeclaredField(member)) : type;
  const failing = members.filter(FAILS_ON[action]);
  if (!flow || failing.length === 0) return;
  const candidates =
    action === 'joins' ? members.filter((member) => !isNullish(member) || FAILS_ON.joins(member)) : members;
  const isCertain = failing.length === candidates.length;
  const culprit = failing.find(missingReadOf) ?? failing.find(isOptional) ?? (isCertain ? failing[0] : undefined);
  if (culprit && !pass.isInTry && (isCertain || flow.execution !== 'conditional')) {
    const { execution } = flow;
    pass.hazards.push({ ...rangeOf(node), action, name, subject: rangeOf(subject), culprit, isCertain, execution });
  }
  if (isCertain && action !== 'joins') {
    pass.flow = undefined;
    pass.exits++;
  }
}
