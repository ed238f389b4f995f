import type { AnyNode, MemberExpression, ObjectExpression } from 'acorn';
import { getOrCompute } from '../../../base/collections.js';
import { accessOf, propertyName } from '../syntax.js';
import type { PropertyAccess } from '../usage.js';
import { builtInProperty } from './built-ins.js';
import { mayChange, mayBeReassigned, type InferencePass } from './flow.js';
import {
  ABSENT,
  type Absence,
  anyItemOf,
  type InferredArray,
  type InferredType,
  isUndeclaredField,
  isNullish,
  type MissingRead,
  missingReadOf,
  type UnionMember,
  STRING,
  type InferredObject,
  UNDEFINED,
  union,
  UNKNOWN,
} from './types.js';

/** The type of `object.name` or `object[key]`, where the object is neither null nor undefined. */
export function propertyOf(
  pass: InferencePass,
  node: MemberExpression,
  object: InferredType,
  key: InferredType,
): InferredType {
  const name = propertyName(node);
  if (name !== undefined && mayBeReassigned(pass, name)) return UNKNOWN;
  const isCounter = node.property.type === 'Identifier' && !!pass.tree.variables.get(node.property)?.isLoopCounter;
  const isIndex =
    name === undefined
      ? isCounter || key.every((member) => member.kind === 'number' || (member.kind === 'string' && member.isIndex))
      : /^\d+$/.test(name);
  const owners = object.filter((member) => !isNullish(member));
  const countBefore = pass.missingReads.length;
  const type = union(
    owners.map((owner) => {
      if (owner.kind === 'array' && isIndex) return itemOf(pass, owner, node.property);
      if (owner.kind === 'string' && isIndex) return union([STRING, UNDEFINED]);
      if (name !== undefined) return namedProperty(pass, node, owner, accessOf(node, name));
      const { property } = node;
      if (property.type !== 'Literal' || !isIndex || mayChange(pass, 'items')) return UNKNOWN;
      const index = { name: String(property.value), nameStart: property.start, nameEnd: property.end };
      return namedProperty(pass, node, owner, { ...accessOf(node, ''), ...index });
    }),
  );
  const missingReads = pass.missingReads.slice(countBefore);
  const isCertain = type.every(missingReadOf);
  const isUndeclared = !isCertain && type.every((member) => missingReadOf(member) ?? isUndeclaredField(member));
  for (const missing of missingReads) [missing.isCertain, missing.isUndeclared] = [isCertain, isUndeclared];
  if (pass.isInTry) pass.missingReads.length = countBefore;
  // An enclosing condition may select the members of the union that do have the property.
  return missingReads.length > 0 && !isCertain && pass.flow?.execution === 'conditional'
    ? suppressMissing(type, () => true)
    : type;
}

function itemOf(pass: InferencePass, list: InferredArray, index: AnyNode): InferredType {
  if (mayChange(pass, 'items')) return UNKNOWN;
  const isFixed = index.type === 'Literal' && !mayChange(pass, 'order');
  const item = isFixed ? list.positions?.[Number(index.value)] : undefined;
  return union([item ?? anyItemOf(list), UNDEFINED]);
}

function namedProperty(
  pass: InferencePass,
  node: MemberExpression,
  owner: UnionMember,
  access: PropertyAccess,
): InferredType {
  const { name } = access;
  const isOpen = mayChange(pass, 'anything');
  const isContextVariable = owner.kind === 'object' && (owner.form === 'inputs' || owner.form === 'runtime');
  if (isOpen && owner.kind === 'object' && !isContextVariable) return UNKNOWN;
  const own = owner.kind === 'object' ? owner.property(name) : ABSENT;
  if (!('absent' in own)) return own;
  const inherited = builtInProperty(owner.kind === 'array' && mayChange(pass, 'items') ? ANY_ARRAY : owner, name);
  if (inherited || (isOpen && !isContextVariable)) return inherited ?? UNKNOWN;
  const { reason, otherwise, idiom } = own;
  const cause: MissingRead = {
    ...access,
    owner,
    subject: rangeOf(node.object),
    reason,
    mayBeProvided: !!otherwise,
    isCertain: false,
    isUndeclared: false,
    idiom,
  };
  pass.missingReads.push(cause);
  return [{ kind: 'undefined', cause }, ...(otherwise ?? [])];
}

/** Replaces the selected missing-property members of a type with plain `undefined`, which is never reported. */
export const suppressMissing = (type: InferredType, isIntentional: (missing: MissingRead) => boolean): InferredType =>
  type.flatMap((member) => {
    const missing = missingReadOf(member);
    return missing && isIntentional(missing) ? UNDEFINED : member;
  });

const ANY_ARRAY: UnionMember = { kind: 'array', items: () => UNKNOWN };

export const rangeOf = ({ start, end }: AnyNode) => ({ start, end });

/** The type of an object literal. `values` are the types of its properties, in order. */
export function objectLiteral(
  pass: InferencePass,
  { properties }: ObjectExpression,
  values: InferredType[],
): InferredObject {
  const types = new Map<string, InferredType>();
  const keys = { written: [] as PropertyAccess[], isComplete: true };
  for (const [index, property] of properties.entries()) {
    const name = property.type === 'Property' ? propertyName(property) : undefined;
    if (property.type !== 'Property' || name === undefined || name === '__proto__') keys.isComplete = false;
    else {
      keys.written.push(accessOf(property, name));
      types.set(name, property.kind === 'init' ? (values[index] ?? UNKNOWN) : UNKNOWN);
    }
  }
  keys.isComplete &&= !mayChange(pass, 'anything');
  const property = (name: string) =>
    keys.isComplete && !mayBeReassigned(pass, name) ? (types.get(name) ?? ABSENT) : UNKNOWN;
  return { kind: 'object', form: 'literal', names: () => [...types.keys()], property, keys };
}

/** The type of a variable, widened by all later mutations through that variable. */
export function typeAfterMutations(type: InferredType, isMutated: boolean, assigned: PropertyAccess[]): InferredType {
  return type.map((member) => {
    if (member.kind === 'array' && isMutated) return ANY_ARRAY;
    if (member.kind === 'array' && member.isNonEmpty) return { ...member, isNonEmpty: false };
    if (member.kind !== 'object' || !member.keys || (!isMutated && assigned.length === 0)) return member;
    const keys = { written: [...member.keys.written, ...assigned], isComplete: member.keys.isComplete && !isMutated };
    const names = (): string[] => [...new Set(keys.written.map(({ name }) => name))];
    return { ...member, keys, names, ...(isMutated && { property: () => UNKNOWN }) };
  });
}

/** The type of a result, with everything that the code may have mutated widened to unknown. */
export function resultAfterEffects(pass: InferencePass, result: InferredType): InferredType {
  const { names, items, order, anything } = pass.environment.effects;
  if (names.size === 0 && !items && !order && !anything) return result;
  const cache = new Map<UnionMember, UnionMember>();
  const widen = (type: InferredType): InferredType =>
    type.map((member) => getOrCompute(cache, member, () => widenMember(member)));
  function widenMember(member: UnionMember): UnionMember {
    if (member.kind !== 'array' && member.kind !== 'object') return member;
    if (names.has('toJSON')) return { kind: 'unknown' };
    if (member.kind === 'array') {
      if (anything || items) return ANY_ARRAY;
      return { kind: 'array', items: () => widen(member.items()), isNonEmpty: !!member.isNonEmpty && !order };
    }
    const property = (name: string): InferredType | Absence => {
      const type = anything || names.has(name) ? UNKNOWN : member.property(name);
      return 'absent' in type ? type : widen(type);
    };
    return { ...member, property };
  }
  return widen(result);
}
