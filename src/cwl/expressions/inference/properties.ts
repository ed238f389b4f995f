import type { AnyNode, MemberExpression, ObjectExpression } from 'acorn';
import { remember } from '../../../base/collections.js';
import { accessOf, nameOf } from '../syntax.js';
import type { Access } from '../uses.js';
import { builtIn } from './built-ins.js';
import { changes, isChanged, type Pass } from './flow.js';
import {
  ABSENT,
  type Absence,
  anyItemOf,
  type List,
  type Inferred,
  isJson,
  isNullish,
  type Lack,
  lackIn,
  type Member,
  STRING,
  type Struct,
  UNDEFINED,
  union,
  UNKNOWN,
} from './types.js';

/** The type of `object.name` or `object[key]`, where the object is neither null nor undefined. */
export function propertyOf(pass: Pass, node: MemberExpression, object: Inferred, key: Inferred): Inferred {
  const name = nameOf(node);
  if (name !== undefined && isChanged(pass, name)) return UNKNOWN;
  const isCounter = node.property.type === 'Identifier' && !!pass.tree.variables.get(node.property)?.isIndex;
  const isIndex =
    name === undefined
      ? isCounter || key.every((one) => one.kind === 'number' || (one.kind === 'string' && one.isIndex))
      : /^\d+$/.test(name);
  const owners = object.filter((member) => !isNullish(member));
  const noted = pass.lacks.length;
  const type = union(
    owners.map((owner) => {
      if (owner.kind === 'array' && isIndex) return itemOf(pass, owner, node.property);
      if (owner.kind === 'string' && isIndex) return union([STRING, UNDEFINED]);
      if (name !== undefined) return named(pass, node, owner, accessOf(node, name));
      const { property } = node;
      if (property.type !== 'Literal' || !isIndex || changes(pass, 'items')) return UNKNOWN;
      const index = { name: String(property.value), nameStart: property.start, nameEnd: property.end };
      return named(pass, node, owner, { ...accessOf(node, ''), ...index });
    }),
  );
  const lacks = pass.lacks.slice(noted);
  const isSure = type.every(lackIn);
  const isUndeclared = !isSure && type.every((one) => lackIn(one) ?? isJson(one));
  for (const lack of lacks) Object.assign(lack, { isSure, isUndeclared });
  if (pass.isCaught) pass.lacks.length = noted;
  // The test may be what picks the kind of value that has it.
  return lacks.length > 0 && !isSure && pass.flow?.exposure === 'tested' ? suppressMissing(type, () => true) : type;
}

function itemOf(pass: Pass, list: List, index: AnyNode): Inferred {
  if (changes(pass, 'items')) return UNKNOWN;
  const isFixed = index.type === 'Literal' && !changes(pass, 'order');
  const item = isFixed ? list.positions?.[Number(index.value)] : undefined;
  return union([item ?? anyItemOf(list), UNDEFINED]);
}

function named(pass: Pass, node: MemberExpression, owner: Member, access: Access): Inferred {
  const { name } = access;
  const isOpen = changes(pass, 'anything');
  const isRoot = owner.kind === 'object' && (owner.form === 'inputs' || owner.form === 'runtime');
  if (isOpen && owner.kind === 'object' && !isRoot) return UNKNOWN;
  const own = owner.kind === 'object' ? owner.property(name) : ABSENT;
  if (!('absent' in own)) return own;
  const inherited = builtIn(owner.kind === 'array' && changes(pass, 'items') ? ANY_ARRAY : owner, name);
  if (inherited || (isOpen && !isRoot)) return inherited ?? UNKNOWN;
  const { reason, otherwise, idiom } = own;
  const cause: Lack = {
    ...access,
    owner,
    subject: rangeOf(node.object),
    reason,
    isDoubtful: !!otherwise,
    isSure: false,
    isUndeclared: false,
    idiom,
  };
  pass.lacks.push(cause);
  return [{ kind: 'undefined', cause }, ...(otherwise ?? [])];
}

/** Suppresses some missing properties in a type, which become a plain `undefined`. */
export const suppressMissing = (type: Inferred, isMeant: (lack: Lack) => boolean): Inferred =>
  type.flatMap((member) => {
    const lack = lackIn(member);
    return lack && isMeant(lack) ? UNDEFINED : member;
  });

const ANY_ARRAY: Member = { kind: 'array', items: () => UNKNOWN };

export const rangeOf = ({ start, end }: AnyNode) => ({ start, end });

/** `values` are the types of the literal's properties, in order. */
export function objectLiteral(pass: Pass, { properties }: ObjectExpression, values: Inferred[]): Struct {
  const types = new Map<string, Inferred>();
  const keys = { written: [] as Access[], whole: true };
  for (const [index, one] of properties.entries()) {
    const name = one.type === 'Property' ? nameOf(one) : undefined;
    if (one.type !== 'Property' || name === undefined || name === '__proto__') keys.whole = false;
    else {
      keys.written.push(accessOf(one, name));
      types.set(name, one.kind === 'init' ? (values[index] ?? UNKNOWN) : UNKNOWN);
    }
  }
  keys.whole &&= !changes(pass, 'anything');
  const property = (name: string) => (keys.whole && !isChanged(pass, name) ? (types.get(name) ?? ABSENT) : UNKNOWN);
  return { kind: 'object', form: 'literal', names: () => [...types.keys()], property, keys };
}

/** What a variable holds, given all that is done to it afterwards. */
export function asStored(type: Inferred, isFilled: boolean, assigned: Access[]): Inferred {
  return type.map((member) => {
    if (member.kind === 'array' && isFilled) return ANY_ARRAY;
    if (member.kind === 'array' && member.hasItems) return { ...member, hasItems: false };
    if (member.kind !== 'object' || !member.keys || (!isFilled && assigned.length === 0)) return member;
    const keys = { written: [...member.keys.written, ...assigned], whole: member.keys.whole && !isFilled };
    const names = (): string[] => [...new Set(keys.written.map(({ name }) => name))];
    return { ...member, keys, names, ...(isFilled && { property: () => UNKNOWN }) };
  });
}

/** The type of a result, less all that the code may have changed in it. */
export function afterChanges(pass: Pass, result: Inferred): Inferred {
  const { names, items, order, anything } = pass.scope.effects;
  if (names.size === 0 && !items && !order && !anything) return result;
  const known = new Map<Member, Member>();
  const changed = (type: Inferred): Inferred => type.map((one) => remember(known, one, () => change(one)));
  function change(member: Member): Member {
    if (member.kind !== 'array' && member.kind !== 'object') return member;
    if (names.has('toJSON')) return { kind: 'unknown' };
    if (member.kind === 'array') {
      if (anything || items) return ANY_ARRAY;
      return { kind: 'array', items: () => changed(member.items()), hasItems: !!member.hasItems && !order };
    }
    const property = (name: string): Inferred | Absence => {
      const type = anything || names.has(name) ? UNKNOWN : member.property(name);
      return 'absent' in type ? type : changed(type);
    };
    return { ...member, property };
  }
  return changed(result);
}
