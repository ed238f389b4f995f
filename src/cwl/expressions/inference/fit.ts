import { LIMITS } from '../../../base/limits.js';
import { membersOf, type Type } from '../../model/types.js';
import { type Inferred, isNullish, isOverBudget, type Member, NULL, type Struct } from './types.js';

/** `if empty` is an array whose items cannot fit. `over-budget` means that the types were too large to compare. */
export type Fit = 'may' | 'if empty' | 'never' | 'over-budget';

/** Both types may hold themselves, so a comparison has a number of steps, after which anything fits. */
interface Comparison {
  steps: number;
  isOverBudget?: boolean;
}

/** Whether some value of an inferred type passes as one of a declared type, once it is JSON. */
export function fitOf(type: Inferred, wanted: Type): Fit {
  const comparison: Comparison = { steps: LIMITS.resultComparisons };
  const fit = compare(comparison, type, wanted);
  return fit === 'may' && (comparison.steps < 0 || comparison.isOverBudget) ? 'over-budget' : fit;
}

function compare(comparison: Comparison, type: Inferred, wanted: Type): Fit {
  let best: Fit = 'never';
  for (const member of type) {
    for (const choice of membersOf(wanted)) {
      const fit = comparison.steps-- < 0 ? 'may' : memberFit(comparison, member, choice);
      if (fit === 'may') return fit;
      if (fit === 'if empty') best = fit;
    }
  }
  return best;
}

function memberFit(comparison: Comparison, member: Member, wanted: Type): Fit {
  comparison.isOverBudget ||= isOverBudget(member) && wanted.kind !== 'Any' && wanted.kind !== 'unknown';
  if (member.kind === 'unknown' || wanted.kind === 'unknown') return 'may';
  if (member.kind === 'array' && wanted.kind === 'array') {
    const items = member.items();
    if (items.length === 0 || compare(comparison, items, wanted.items) !== 'never') return 'may';
    return member.hasItems ? 'never' : 'if empty';
  }
  return takes(comparison, member, wanted) ? 'may' : 'never';
}

function takes(comparison: Comparison, member: Member, wanted: Type): boolean {
  // Inside an array or object, JSON makes null of these, or leaves them out.
  if (isNullish(member) || member.kind === 'function') return wanted.kind === 'null';
  switch (wanted.kind) {
    case 'Any':
      return true;
    case 'int':
    case 'long':
    case 'float':
    case 'double':
      return member.kind === 'number' || member.kind === 'boolean';
    case 'enum':
      return member.kind === 'string' && (!!member.label || maySpell(wanted.symbols, member.value));
    case 'File':
    case 'Directory':
      return member.kind === 'object' && mayBe(member, wanted.kind);
    case 'record':
      return member.kind === 'object' && misfitField(member, wanted.fields(), comparison) === undefined;
    default:
      return member.kind === wanted.kind;
  }
}

const maySpell = (symbols: Set<string>, value: unknown): boolean =>
  typeof value !== 'string' || symbols.has(value) || /[/#]/.test(value);

function mayBe(object: Struct, name: string): boolean {
  const type = object.property('class');
  if ('absent' in type) return object.form === 'record';
  return type.some((one) => one.kind === 'unknown' || (one.kind === 'string' && (one.value ?? name) === name));
}

/** The first field of a record that an object cannot give. */
export function misfitField(
  object: Struct,
  fields: Map<string, Type>,
  comparison: Comparison = { steps: LIMITS.resultComparisons },
): string | undefined {
  for (const [name, wanted] of fields) {
    if (comparison.steps-- < 0) break;
    const type = object.property(name);
    // A value that comes from outside may hold more than its type says.
    if ('absent' in type && object.form !== 'literal' && object.form !== 'inputs') continue;
    if (compare(comparison, 'absent' in type ? NULL : type, wanted) === 'never') return name;
  }
  return undefined;
}
