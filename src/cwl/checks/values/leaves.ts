import { reachableFrom } from '../../../base/collections.js';
import type { View } from '../../../references/analysis.js';
import { items } from '../../../salad/view.js';
import type { Process } from '../../model/process.js';
import { itemsIn, symbolic, type SymbolicValue, UNKNOWN } from './symbolic.js';

/**
 * The leaves of a value: the inputs, outputs and literals other than lists that, whenever they exist, are certain to be
 * part of the value. A condition in `process` itself is true for some run of `process`; a condition in a subworkflow
 * may be ruled out by what `process` passes.
 */
export function leavesIn(view: View, process: Process, value: SymbolicValue): SymbolicValue[] {
  const { operands } = value;
  const leavesInAll = (parts: readonly SymbolicValue[]): SymbolicValue[] =>
    parts.flatMap((part) => leavesIn(view, process, part));
  const isOwnCondition = (part: SymbolicValue): boolean => part.kind === 'when' && part.step.workflow === process;
  switch (value.kind) {
    case 'unknown':
    case 'null':
      return [];
    case 'input':
      return [value];
    case 'output':
      return operands.length > 0 ? leavesInAll(operands) : [value];
    case 'literal':
      return value.node.kind === 'list' ? objectsInList(view, value) : [value];
    case 'when':
      return isOwnCondition(value) ? leavesInAll(operands.slice(1)) : [];
    case 'gather':
      return itemsIn(view, value)?.length === 0 ? [] : leavesInAll(operands.slice(1));
    case 'first_non_null': {
      const [list = UNKNOWN] = operands;
      return list.kind === 'merge_nested' ? leavesInAll([symbolic({ kind: 'coalesce' }, list.operands)]) : [];
    }
    case 'coalesce': {
      const last = operands.findIndex((part) => !isOwnCondition(part));
      return leavesInAll(last < 0 ? operands : operands.slice(0, last + 1));
    }
    default:
      return leavesInAll(operands);
  }
}

/** The objects in a literal list, at any depth. An alias or an import may repeat a node, which is visited once. */
function objectsInList(view: View, list: SymbolicValue & { kind: 'literal' }): SymbolicValue[] {
  const nodes = reachableFrom([list.node], (node) => (node.kind === 'list' ? items(view, node).members : []));
  return [...nodes].filter(({ kind }) => kind === 'map').map((node) => symbolic({ ...list, node }));
}
