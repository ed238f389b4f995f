import { reachableFrom } from '../../base/collections.js';
import type { Addition } from '../../documents/insert.js';
import type { Node } from '../../documents/nodes.js';
import { addMembers } from '../../salad/add-members.js';
import { entries } from '../../salad/view.js';
import type { Model } from './model.js';
import type { Process } from './process.js';
import { declaredRequirements } from './structure.js';

/** The fields that conventionally come after `requirements`. */
const FIELDS_AFTER_REQUIREMENTS = new Set(['hints', 'inputs', 'outputs', 'steps']);

/** The edit that adds a requirement without fields to a process. */
export function addRequirementEdit({ view }: Model, { node }: Process, requirement: string): Addition | undefined {
  const next = node.entries.find(({ key }) => FIELDS_AFTER_REQUIREMENTS.has(key));
  const position = { key: 'requirements', idField: 'class', before: next?.key, asList: next?.value.kind === 'list' };
  return addMembers(view, node, position, [{ id: requirement, fields: {} }]);
}

/**
 * Whether adding a requirement without fields would override a declaration that has fields, such as an `expressionLib`.
 * The addition overrides a caller's requirement, since the nearest declaration wins, and a hint in the process or its
 * callees, since any requirement wins over a hint.
 */
export function wouldOverride({ view, requirements }: Model, process: Process, requirement: string): boolean {
  const hasFields = (node: Node): boolean => entries(view, node).members.some(({ key }) => key !== 'class');
  const inherited = requirements.inForce(requirement, process);
  if (
    inherited.some((candidate) => ('node' in candidate ? hasFields(candidate.node) : candidate.state === 'unknown'))
  ) {
    return true;
  }
  return [...reachableFrom([process], ({ steps }) => steps.flatMap(({ run }) => run ?? []))]
    .flatMap(({ node, steps }) => [node, ...steps.map((step) => step.node)])
    .some((holder) => declaredRequirements(view, holder, 'hints', requirement).members.some(hasFields));
}
