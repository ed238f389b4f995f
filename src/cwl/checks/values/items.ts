import { uniqueBy } from '../../../base/collections.js';
import type { View } from '../../../references/analysis.js';
import type { Model } from '../../model/model.js';
import { membersOf, takesNull, type Type, unionOf } from '../../model/types.js';
import { isNonNull, isSingleValue, isTruncated, itemsIn, type SymbolicValue, UNKNOWN } from './symbolic.js';

// Finds null among the items of lists. A depth counts the lists around a value: 0 is the value itself, and 1 is an
// item.

/** The depths of 1 and more at which a type refuses null. */
export function depthsRefusingNull(type: Type): number[] {
  const depths: number[] = [];
  let members = membersOf(type);
  for (let depth = 1; !members.some(({ kind }) => kind === 'Any' || kind === 'unknown'); depth++) {
    const itemTypes = members.flatMap((member) => (member.kind === 'array' ? member.items : []));
    if (itemTypes.length === 0) break;
    const itemType = unionOf(itemTypes);
    if (!takesNull(itemType)) depths.push(depth);
    members = membersOf(itemType);
  }
  return depths;
}

/** Items that a list is certain to hold, even if its other items are unknown. */
export function certainItems(view: View, list: SymbolicValue): readonly SymbolicValue[] {
  const knownItems = itemsIn(view, list);
  if (knownItems) return knownItems;
  const [first = UNKNOWN, second = UNKNOWN] = list.operands;
  switch (list.kind) {
    case 'merge_flattened':
      // cwltool appends a source that is null as an item (workflow_job.py, match_types).
      return list.operands.flatMap((part) => (isSingleValue(part) ? part : certainItems(view, part)));
    case 'gather':
      return certainItems(view, first).length > 0 ? [second] : [];
    case 'all_non_null':
      return certainItems(view, first).filter(isNonNull);
    default:
      return [];
  }
}

/** The values that a term is certain to take: the term itself, or under a scatter each item in turn. */
function instancesOf(view: View, value: SymbolicValue): readonly SymbolicValue[] {
  return value.kind === 'item' ? valuesAt(view, value.operands[0] ?? UNKNOWN, 1) : [value];
}

/** The values that a value is certain to contain at a depth. */
export function valuesAt(view: View, value: SymbolicValue, depth: number): readonly SymbolicValue[] {
  if (depth === 0) return instancesOf(view, value);
  const lists = valuesAt(view, value, depth - 1);
  const items = lists.flatMap((list) => certainItems(view, list)).flatMap((item) => instancesOf(view, item));
  // Aliases and imports may repeat one list many times at each depth.
  return uniqueBy(items, (item) => (item.kind === 'literal' ? item.node : item));
}

/** The reason that a value is certain to contain null at a depth. Undefined if that is not certain. */
export const nullReasonAt = (view: View, value: SymbolicValue, depth: number): string | undefined =>
  valuesAt(view, value, depth).find((candidate) => candidate.kind === 'null')?.reason;

/**
 * Whether some job or caller could make a value hold null at a depth. A default, and a list that the type of an input
 * refuses, are checked against their types and do not count.
 */
export function mayBeNullAt(model: Model, value: SymbolicValue, depth: number): boolean {
  if (depth === 0) return value !== UNKNOWN && !isNonNull(value);
  const { operands } = value;
  const mayBeNullInAny = (parts: readonly SymbolicValue[], at: number): boolean =>
    parts.some((part) => mayBeNullAt(model, part, at));
  switch (value.kind) {
    case 'input':
      return !depthsRefusingNull(model.typeOf(value.parameter)).includes(depth);
    case 'merge_nested':
      return mayBeNullInAny(operands, depth - 1);
    case 'merge_flattened':
      return mayBeNullInAny(operands, depth) || (depth === 1 && mayBeNullInAny(operands, 0));
    case 'gather':
      return mayBeNullInAny(operands.slice(1), depth - 1);
    case 'when':
      return mayBeNullInAny(operands.slice(1), depth);
    case 'coalesce':
      return mayBeNullInAny(operands, depth);
    case 'all_non_null':
      return depth > 1 && mayBeNullInAny(operands, depth);
    case 'item':
    case 'first_non_null':
      return mayBeNullInAny(operands, depth + 1);
    default:
      return isTruncated(value);
  }
}
