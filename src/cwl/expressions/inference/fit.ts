import { membersOf, type Type } from '../../model/types.js';
import { type Inferred, isNullish, type Member, type Struct } from './types.js';

/** `if empty` is an array whose items cannot fit. */
export type Fit = 'may' | 'if empty' | 'never';

const DEEPEST = 6;

const best = (fits: Fit[]): Fit => (fits.includes('may') ? 'may' : fits.includes('if empty') ? 'if empty' : 'never');

/** Whether some value of an inferred type passes as one of a declared type, once it is JSON. */
export function fitOf(type: Inferred, wanted: Type, depth = 0): Fit {
  const choices = membersOf(wanted);
  if (depth > DEEPEST || choices.length > 64 >> depth || type.length > 64 >> depth) return 'may';
  return best(type.flatMap((member) => choices.map((choice) => memberFit(member, choice, depth))));
}

function memberFit(member: Member, wanted: Type, depth: number): Fit {
  if (member.kind === 'unknown' || wanted.kind === 'unknown' || (member.kind === 'function' && depth > 0)) return 'may';
  if (member.kind === 'array' && wanted.kind === 'array') {
    const items = member.items();
    if (items.length === 0 || fitOf(items, wanted.items, depth + 1) !== 'never') return 'may';
    return member.hasItems ? 'never' : 'if empty';
  }
  return takes(wanted, member, depth) ? 'may' : 'never';
}

function takes(wanted: Type, member: Member, depth: number): boolean {
  // Inside an array or object, JSON makes null of `undefined`, or leaves it out.
  if (isNullish(member)) return wanted.kind === 'null' && (member.kind === 'null' || depth > 0);
  // JSON makes null of NaN.
  if (wanted.kind === 'null')
    return member.kind === 'number' && !member.label && member.value === undefined && depth > 0;
  switch (wanted.kind) {
    case 'Any':
      return member.kind !== 'function';
    case 'int':
    case 'long':
    case 'float':
    case 'double':
      return member.kind === 'number' || member.kind === 'boolean';
    case 'enum':
      return (
        member.kind === 'string' &&
        (member.value === undefined || !!member.label || isSymbol(wanted.symbols, String(member.value)))
      );
    case 'File':
    case 'Directory':
      return member.kind === 'object' && mayBe(member, wanted.kind);
    case 'record':
      return member.kind === 'object' && misfitField(member, wanted.fields(), depth) === undefined;
    default:
      return member.kind === wanted.kind;
  }
}

const isSymbol = (symbols: Set<string>, value: string): boolean => symbols.has(value) || /[/#]/.test(value);

function mayBe(object: Struct, name: string): boolean {
  const type = object.property('class');
  if ('absent' in type) return false;
  return type.some((one) => one.kind === 'unknown' || (one.kind === 'string' && (one.value ?? name) === name));
}

/** The first field of a record that an object cannot give. */
export function misfitField(object: Struct, fields: Map<string, Type>, depth = 0): string | undefined {
  if (fields.size > 512 >> (3 * depth)) return undefined;
  return [...fields].find(([name, wanted]) => {
    const type = object.property(name);
    const given = 'absent' in type ? [{ kind: 'null' } as const, ...(type.otherwise ?? [])] : type;
    // A declared record may hold more than its type says.
    return !('absent' in type && object.form !== 'literal') && fitOf(given, wanted, depth + 1) === 'never';
  })?.[0];
}
