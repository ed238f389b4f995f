import { type InferredType, isNullish, isPrimitive, type UnionMember } from './types.js';

// Narrowing. A predicate returns whether a condition holds for a union member, or undefined if that depends on the
// value.

export type TypePredicate = (member: UnionMember) => boolean | undefined;

export const isTruthy: TypePredicate = (member) => {
  if (member.kind === 'unknown') return undefined;
  if (!isPrimitive(member)) return !isNullish(member);
  return member.value === undefined ? member.isTruthy : Boolean(member.value);
};

export const isArray: TypePredicate = ({ kind }) => (kind === 'unknown' ? undefined : kind === 'array');

export const isOfType =
  (name: unknown): TypePredicate =>
  (member) => {
    if (member.kind === 'unknown') return undefined;
    if (member.kind === 'null' && member.isDeclared && (name === 'undefined' || name === 'object')) return undefined;
    return name === (member.kind === 'null' || member.kind === 'array' ? 'object' : member.kind);
  };

/** The predicate for equality with a value whose type has a single member. */
export const equals =
  (other: UnionMember, isStrict: boolean): TypePredicate =>
  (member) => {
    if (member.kind === 'unknown' || other.kind === 'unknown') return undefined;
    if (isNullish(member) && isNullish(other)) {
      if (!isStrict) return true;
      if (member.kind === other.kind) return true;
      return [member, other].some((operand) => operand.kind === 'null' && operand.isDeclared) ? undefined : false;
    }
    if (isNullish(member) || isNullish(other)) return false;
    if (member.kind !== other.kind) return isStrict ? false : undefined;
    if (!isPrimitive(member) || !isPrimitive(other) || other.value === undefined) return undefined;
    // Runners differ on whether an enum symbol keeps the part before a `/` or `#`.
    if (member.label && /[/#]/.test(String(other.value))) return undefined;
    if (member.value !== undefined) return member.value === other.value;
    return member.isTruthy === undefined || member.isTruthy === Boolean(other.value) ? undefined : false;
  };

/** The members of a type that remain possible when a condition has the given outcome. */
export const narrowed = (type: InferredType, predicate: TypePredicate, outcome: boolean): InferredType =>
  type
    .filter((member) => predicate(member) !== !outcome)
    .map((member) =>
      predicate === isTruthy && isPrimitive(member) && predicate(member) === undefined
        ? { ...member, isTruthy: outcome }
        : member,
    );
