import type { AnyNode, MemberExpression, ObjectPattern } from 'acorn';
import { isFresh, type Scopes } from './scopes.js';
import { accessOf, propertyName } from './syntax.js';
import type { Effects } from './usage.js';

// The mutations that code may perform. Aliases are not tracked: a mutation is assumed to affect every object that it
// could apply to, unless it is made through a variable that holds a newly created object.

const INSERTING_METHODS = new Set(['push', 'unshift', 'splice', 'fill']);
const REORDERING_METHODS = new Set(['shift', 'pop', 'sort', 'reverse', 'copyWithin']);
/** Functions that change their first argument. */
const MUTATING_FUNCTIONS = new Set(['assign', 'defineProperty', 'defineProperties', 'setPrototypeOf']);
/** Methods that change the object that they are called on. */
const ACCESSOR_DEFINERS = new Set(['__defineGetter__', '__defineSetter__']);

/** Records the effects of a member expression. `path` holds the ancestors of `node`, followed by `node` itself. */
export function addEffects(
  effects: Effects,
  { variables, freshVariables }: Scopes,
  node: MemberExpression,
  path: AnyNode[],
): void {
  const [grandparent, parent] = [path.at(-3), path.at(-2)];
  const name = propertyName(node);
  const call = parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined;
  const recordMutation = (object: AnyNode | undefined, extent: 'items' | 'anything'): void => {
    const variable = object?.type === 'Identifier' ? variables.get(object) : undefined;
    if (variable && freshVariables.has(variable)) variable.isMutated = true;
    else effects[extent] = true;
  };

  if (isAssignmentTarget(node, parent, grandparent)) {
    if (name === undefined || name === '__proto__' || name === 'length' || /^\d+$/.test(name)) {
      const isIndex = name === undefined ? node.property.type === 'Literal' : name !== '__proto__';
      return recordMutation(node.object, isIndex ? 'items' : 'anything');
    }
    effects.names.add(name);
    if (node.object.type === 'Identifier') variables.get(node.object)?.assignedKeys.push(accessOf(node, name));
  } else if (name === undefined) {
    // A computed name may pick any method.
    effects.anything ||= !!call || (node.object.type === 'Identifier' && node.object.name === 'Object');
  } else if (REORDERING_METHODS.has(name)) effects.order = true;
  // A method that is not called here may be bound or applied to anything.
  else if (INSERTING_METHODS.has(name)) recordMutation(call && node.object, 'items');
  else if (ACCESSOR_DEFINERS.has(name)) recordMutation(call && node.object, 'anything');
  else if (MUTATING_FUNCTIONS.has(name)) {
    const first = call?.arguments[0];
    if (!first || !isFresh(first)) recordMutation(first, 'anything');
  }
}

/** Records the effects of destructuring: a method extracted by a pattern may be applied to any object. */
export function addDestructuringEffects(effects: Effects, { properties }: ObjectPattern): void {
  for (const property of properties) {
    const name = property.type === 'Property' ? propertyName(property) : '';
    effects.items ||= INSERTING_METHODS.has(name ?? '');
    effects.order ||= REORDERING_METHODS.has(name ?? '');
    effects.anything ||= name === undefined || MUTATING_FUNCTIONS.has(name) || ACCESSOR_DEFINERS.has(name);
  }
}

/** Whether a node is assigned to or deleted. */
export function isAssignmentTarget(
  node: AnyNode,
  parent: AnyNode | undefined,
  grandparent: AnyNode | undefined,
): boolean {
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'ChainExpression':
      return grandparent?.type === 'UnaryExpression' && grandparent.operator === 'delete';
    default:
      return /^(UpdateExpression|(Array|Object)Pattern|RestElement)$/.test(parent?.type ?? '');
  }
}
