import { LIMITS } from '../../../base/limits.js';
import { membersOf, type Type } from '../../model/types.js';
import { type InferredType, isNullish, isOverBudget, type UnionMember, NULL, type InferredObject } from './types.js';

/**
 * `if empty` means that the value is an array with an incompatible item type, so only an empty array is valid.
 * `over-budget` means that the types were too large to compare.
 */
export type Compatibility = 'compatible' | 'if empty' | 'incompatible' | 'over-budget';

/** Both types may be recursive, so a comparison has a step budget, after which all types count as compatible. */
interface Comparison {
  steps: number;
  isOverBudget?: boolean;
}

/** Whether some value of an inferred type, once serialized as JSON, is valid for a declared type. */
export function compatibilityOf(type: InferredType, expected: Type): Compatibility {
  const comparison: Comparison = { steps: LIMITS.resultComparisons };
  const compatibility = compare(comparison, type, expected);
  return compatibility === 'compatible' && (comparison.steps < 0 || comparison.isOverBudget)
    ? 'over-budget'
    : compatibility;
}

function compare(comparison: Comparison, type: InferredType, expected: Type): Compatibility {
  let best: Compatibility = 'incompatible';
  for (const member of type) {
    for (const choice of membersOf(expected)) {
      const compatibility = comparison.steps-- < 0 ? 'compatible' : compareMember(comparison, member, choice);
      if (compatibility === 'compatible') return compatibility;
      if (compatibility === 'if empty') best = compatibility;
    }
  }
  return best;
}

function compareMember(comparison: Comparison, member: UnionMember, expected: Type): Compatibility {
  comparison.isOverBudget ||= isOverBudget(member) && expected.kind !== 'Any' && expected.kind !== 'unknown';
  if (member.kind === 'unknown' || expected.kind === 'unknown') return 'compatible';
  if (member.kind === 'array' && expected.kind === 'array') {
    const items = member.items();
    if (items.length === 0 || compare(comparison, items, expected.items) !== 'incompatible') return 'compatible';
    return member.isNonEmpty ? 'incompatible' : 'if empty';
  }
  return accepts(comparison, member, expected) ? 'compatible' : 'incompatible';
}

function accepts(comparison: Comparison, member: UnionMember, expected: Type): boolean {
  // Inside an array or object, JSON serialization turns `undefined` and functions into null, or omits them.
  if (isNullish(member) || member.kind === 'function') return expected.kind === 'null';
  switch (expected.kind) {
    case 'Any':
      return true;
    case 'int':
    case 'long':
    case 'float':
    case 'double':
      return member.kind === 'number' || member.kind === 'boolean';
    case 'enum':
      return member.kind === 'string' && (!!member.label || mayBeSymbol(expected.symbols, member.value));
    case 'File':
    case 'Directory':
      return member.kind === 'object' && mayHaveClass(member, expected.kind);
    case 'record':
      return member.kind === 'object' && incompatibleField(member, expected.fields(), comparison) === undefined;
    default:
      return member.kind === expected.kind;
  }
}

const mayBeSymbol = (symbols: Set<string>, value: unknown): boolean =>
  typeof value !== 'string' || symbols.has(value) || /[/#]/.test(value);

function mayHaveClass(object: InferredObject, name: string): boolean {
  const type = object.property('class');
  if ('absent' in type) return object.form === 'record';
  return type.some(
    (member) => member.kind === 'unknown' || (member.kind === 'string' && (member.value ?? name) === name),
  );
}

/** The first field of a record type for which an object has no valid value. */
export function incompatibleField(
  object: InferredObject,
  fields: Map<string, Type>,
  comparison: Comparison = { steps: LIMITS.resultComparisons },
): string | undefined {
  for (const [name, expected] of fields) {
    if (comparison.steps-- < 0) break;
    const type = object.property(name);
    // An input value may have more fields than its type declares.
    if ('absent' in type && object.form !== 'literal' && object.form !== 'inputs') continue;
    if (compare(comparison, 'absent' in type ? NULL : type, expected) === 'incompatible') return name;
  }
  return undefined;
}
