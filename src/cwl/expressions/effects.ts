import type { AnyNode, MemberExpression, ObjectPattern } from 'acorn';
import { isFresh, type Scopes } from './scopes.js';
import { accessOf, nameOf } from './syntax.js';
import type { Effects } from './uses.js';

// What code may do to values. No aliases are tracked: a change counts for every object that it could apply to, unless
// it is made through a variable that holds a new object.

const FILLS = new Set(['push', 'unshift', 'splice', 'fill']);
const MOVES = new Set(['shift', 'pop', 'sort', 'reverse', 'copyWithin']);
/** Functions that change their first argument. */
const RESHAPES = new Set(['assign', 'defineProperty', 'defineProperties', 'setPrototypeOf']);
/** Methods that change the object that they are called on. */
const ACCESSORS = new Set(['__defineGetter__', '__defineSetter__']);

/** Records the effects of a member expression, which is the last node of a path. */
export function addEffects(
  effects: Effects,
  { variables, own }: Scopes,
  node: MemberExpression,
  path: AnyNode[],
): void {
  const [outer, parent] = [path.at(-3), path.at(-2)];
  const name = nameOf(node);
  const call = parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined;
  const change = (object: AnyNode | undefined, reach: 'items' | 'anything'): void => {
    const variable = object?.type === 'Identifier' ? variables.get(object) : undefined;
    if (variable && own.has(variable)) variable.isFilled = true;
    else effects[reach] = true;
  };

  if (isTarget(node, parent, outer)) {
    if (name === undefined || name === '__proto__' || name === 'length' || /^\d+$/.test(name)) {
      const isIndex = name === undefined ? node.property.type === 'Literal' : name !== '__proto__';
      return change(node.object, isIndex ? 'items' : 'anything');
    }
    effects.names.add(name);
    if (node.object.type === 'Identifier') variables.get(node.object)?.keys.push(accessOf(node, name));
  } else if (name === undefined) {
    // A computed name may pick any method.
    effects.anything ||= !!call || (node.object.type === 'Identifier' && node.object.name === 'Object');
  } else if (MOVES.has(name)) effects.order = true;
  // A method that is not called here may be bound or applied to anything.
  else if (FILLS.has(name)) change(call && node.object, 'items');
  else if (ACCESSORS.has(name)) change(call && node.object, 'anything');
  else if (RESHAPES.has(name)) {
    const first = call?.arguments[0];
    if (!first || !isFresh(first)) change(first, 'anything');
  }
}

/** A method that is taken out of its object by a pattern may be applied to anything. */
export function addDestructured(effects: Effects, { properties }: ObjectPattern): void {
  for (const property of properties) {
    const name = property.type === 'Property' ? nameOf(property) : '';
    effects.items ||= FILLS.has(name ?? '');
    effects.order ||= MOVES.has(name ?? '');
    effects.anything ||= name === undefined || RESHAPES.has(name) || ACCESSORS.has(name);
  }
}

/** Whether a node is assigned to or deleted. */
export function isTarget(node: AnyNode, parent: AnyNode | undefined, outer: AnyNode | undefined): boolean {
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'ChainExpression':
      return outer?.type === 'UnaryExpression' && outer.operator === 'delete';
    default:
      return /^(UpdateExpression|(Array|Object)Pattern|RestElement)$/.test(parent?.type ?? '');
  }
}
