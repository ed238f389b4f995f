import type { AnyNode } from 'acorn';
import type { Hazard, Pass } from './flow.js';
import { rangeOf } from './properties.js';
import { type Inferred, isData, isJson, isNullish, isOverBudget, lackIn, type Member } from './types.js';

const isOptional = (member: Member): boolean => member.kind === 'null' && !!member.optional;

const isUnconnected = (member: Member): boolean => member.kind === 'null' && member.unconnected !== undefined;

const FAILS: Record<Hazard['action'], (member: Member) => boolean> = {
  reads: isNullish,
  calls: ({ kind }) => kind !== 'function' && kind !== 'unknown',
  joins: (member) => isData(member) || lackIn(member) !== undefined || isUnconnected(member),
};

interface Act {
  action: Hazard['action'];
  node: AnyNode;
  subject: AnyNode;
  name?: string | undefined;
}

/** Notes what goes wrong when a value is used. Where that must throw, what follows cannot be reached. */
export function use(pass: Pass, type: Inferred, { action, node, subject, name }: Act): void {
  const { flow } = pass;
  pass.isPartial ||= action === 'reads' && !pass.isCaught && type.some(isOverBudget);
  // An undeclared field cannot be called, whether or not it is there.
  const members = action === 'calls' && type.some(lackIn) ? type.filter((member) => !isJson(member)) : type;
  const failing = members.filter(FAILS[action]);
  if (!flow || failing.length === 0) return;
  const others = action === 'joins' ? members.filter((member) => !isNullish(member) || FAILS.joins(member)) : members;
  const isSure = failing.length === others.length;
  const culprit = failing.find(lackIn) ?? failing.find(isOptional) ?? (isSure ? failing[0] : undefined);
  if (culprit && !pass.isCaught && (isSure || flow.exposure !== 'tested')) {
    const { exposure } = flow;
    pass.hazards.push({ ...rangeOf(node), action, name, subject: rangeOf(subject), culprit, isSure, exposure });
  }
  if (isSure && action !== 'joins') {
    pass.flow = undefined;
    pass.exits++;
  }
}
