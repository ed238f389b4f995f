import { reach, remember } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { View } from '../../../references/analysis.js';
import { items } from '../../../salad/view.js';
import type { Process } from '../../model/process.js';
import { itemsIn, supply, type Supply, UNKNOWN } from './supply.js';

/**
 * The values, not lists, that are certain to be among those of a supply whenever they exist. A condition in `process`
 * itself is true for some run of it; one further down may be ruled out by what `process` gives.
 */
export function leavesIn(view: View, process: Process, one: Supply): Supply[] {
  const inside = (parts: readonly Supply[]): Supply[] => parts.flatMap((part) => leavesIn(view, process, part));
  const isOwnChoice = (part: Supply): boolean => part.kind === 'when' && part.step.workflow === process;
  switch (one.kind) {
    case 'unknown':
    case 'null':
      return [];
    case 'input':
      return [one];
    case 'made':
      return one.of.length > 0 ? inside(one.of) : [one];
    case 'written':
      return one.node.kind === 'list' ? remember(unpacked, one, () => itemsBelow(view, one)) : [one];
    case 'when':
      return isOwnChoice(one) ? inside(one.of.slice(1)) : [];
    case 'gathered':
      return itemsIn(view, one)?.length === 0 ? [] : inside(one.of.slice(1));
    case 'picked': {
      const [list = UNKNOWN] = one.of;
      return list.kind === 'nested' ? inside([supply({ kind: 'first' }, ...list.of)]) : [];
    }
    case 'first': {
      const last = one.of.findIndex((part) => !isOwnChoice(part));
      return inside(last < 0 ? one.of : one.of.slice(0, last + 1));
    }
    default:
      return inside(one.of);
  }
}

const unpacked = new WeakMap<Supply, Supply[]>();

function itemsBelow(view: View, list: Supply & { kind: 'written' }): Supply[] {
  const all = reach([list.node], (node) => (node.kind === 'list' ? items(view, node).members : []));
  return [...all]
    .filter(({ kind }) => kind === 'map')
    .slice(0, LIMITS.tracedListItems)
    .map((node) => supply({ ...list, node }));
}
