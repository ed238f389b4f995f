import { reach } from '../../base/collections.js';
import type { Addition } from '../../documents/insert.js';
import type { Node } from '../../documents/nodes.js';
import { addMembers } from '../../salad/add-members.js';
import { entries } from '../../salad/view.js';
import type { Model } from './model.js';
import type { Process } from './process.js';
import { declared } from './structure.js';

/** The fields that `requirements` usually stands above. */
const FOLLOWING = new Set(['hints', 'inputs', 'outputs', 'steps']);

/** The edit that gives a process a requirement with no fields. */
export function additionOf({ view }: Model, { node }: Process, requirement: string): Addition | undefined {
  const next = node.entries.find(({ key }) => FOLLOWING.has(key));
  const place = { key: 'requirements', idField: 'class', before: next?.key, asList: next?.value.kind === 'list' };
  return addMembers(view, node, place, [{ id: requirement, fields: {} }]);
}

/**
 * Whether that would take the place of one that says more, such as an `expressionLib`: of a caller's requirement, since
 * the nearest wins, or of a hint in the process or below it, since any requirement wins over a hint.
 */
export function wouldHide({ view, requirements }: Model, process: Process, requirement: string): boolean {
  const saysMore = (node: Node): boolean => entries(view, node).members.some(({ key }) => key !== 'class');
  const inherited = requirements.inForce(requirement, process);
  if (inherited.some((one) => ('node' in one ? saysMore(one.node) : one.state === 'unknown'))) return true;
  return [...reach([process], ({ steps }) => steps.flatMap(({ run }) => run ?? []))]
    .flatMap(({ node, steps }) => [node, ...steps.map((step) => step.node)])
    .some((holder) => declared(view, holder, 'hints', requirement).members.some(saysMore));
}
