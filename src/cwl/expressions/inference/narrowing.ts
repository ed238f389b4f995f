import { type Inferred, isNullish, isPrimitive, type Member } from './types.js';

// What a test says of a member: true, false, or undefined when it may go either way.

export type Verdict = (member: Member) => boolean | undefined;

export const isTruthy: Verdict = (member) => {
  if (member.kind === 'unknown') return undefined;
  if (!isPrimitive(member)) return !isNullish(member);
  return member.value === undefined ? member.isTruthy : Boolean(member.value);
};

export const isArray: Verdict = ({ kind }) => (kind === 'unknown' ? undefined : kind === 'array');

export const isOfType =
  (name: unknown): Verdict =>
  (member) => {
    if (member.kind === 'unknown') return undefined;
    if (member.kind === 'null' && member.isDeclared && (name === 'undefined' || name === 'object')) return undefined;
    return name === (member.kind === 'null' || member.kind === 'array' ? 'object' : member.kind);
  };

/** Whether a value equals another, which has one member only. */
export const equals =
  (other: Member, isStrict: boolean): Verdict =>
  (member) => {
    if (member.kind === 'unknown' || other.kind === 'unknown') return undefined;
    if (isNullish(member) && isNullish(other)) {
      if (!isStrict) return true;
      if (member.kind === other.kind) return true;
      return [member, other].some((one) => one.kind === 'null' && one.isDeclared) ? undefined : false;
    }
    if (isNullish(member) || isNullish(other)) return false;
    if (member.kind !== other.kind) return isStrict ? false : undefined;
    if (!isPrimitive(member) || !isPrimitive(other) || other.value === undefined) return undefined;
    // A symbol loses what is before a `/` or `#` in one runner, and keeps it in another.
    if (member.label && /[/#]/.test(String(other.value))) return undefined;
    if (member.value !== undefined) return member.value === other.value;
    return member.isTruthy === undefined || member.isTruthy === Boolean(other.value) ? undefined : false;
  };

/** The members that are left when a test has some outcome. */
export const narrowed = (type: Inferred, verdict: Verdict, outcome: boolean): Inferred =>
  type
    .filter((member) => verdict(member) !== !outcome)
    .map((member) =>
      verdict === isTruthy && isPrimitive(member) && verdict(member) === undefined
        ? { ...member, isTruthy: outcome }
        : member,
    );
