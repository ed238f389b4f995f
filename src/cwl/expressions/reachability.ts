import type { AnyNode, Function as FunctionNode, Identifier } from 'acorn';
import { LIMITS } from '../../base/limits.js';
import { callbackOf, isFunction, propertyName } from './syntax.js';
import { type Callee, methodCallee, type Reachability } from './usage.js';

// Decides whether a node is evaluated, from its path: its ancestors, outermost first. A function counts as called only
// where the code shows the call, so nothing is reported inside a function that is only stored or passed on.

/**
 * The conditions under which the last node of a path is evaluated. `calleeDeclaredBy` returns the function that an
 * identifier declares, or undefined if the name may be reassigned.
 */
export function reachabilityOf(
  path: AnyNode[],
  calleeDeclaredBy: (name: Identifier) => Callee | undefined,
): Reachability {
  const reachability: Reachability = { kind: 'unconditional', enclosingFunctions: [], isInCallback: false };
  if (path.length > LIMITS.nesting) return { ...reachability, kind: 'guarded' };
  for (const [index, node] of path.entries()) {
    if (node.type === 'ThrowStatement') reachability.kind = 'throw';
    else if (node.type === 'TryStatement' || node.type === 'PropertyDefinition' || isDeferred(node)) {
      return { ...reachability, kind: 'guarded' };
    } else if (isFunction(node) && isCalledAt(path, index)) reachability.isInCallback ||= isCallbackAt(path, index);
    else if (isFunction(node)) {
      const parent = path[index - 1];
      const name = node.type === 'FunctionDeclaration' ? node.id : parent?.type === 'VariableDeclarator' && parent.id;
      const callee = name && name.type === 'Identifier' ? calleeDeclaredBy(name) : methodDefinedAt(path, index);
      if (callee === undefined) return { ...reachability, kind: 'guarded' };
      reachability.enclosingFunctions.push(callee);
    } else if (reachability.kind === 'unconditional' && mayBeSkipped(node, path[index + 1])) {
      reachability.kind = 'conditional';
    }
  }
  return reachability;
}

/**
 * Whether a function is a generator, whose body a call does not run, or async, whose exceptions a call does not throw.
 */
export const isDeferred = (node: AnyNode | FunctionNode): boolean =>
  'generator' in node && (node.generator || node.async);

/** If the node at an index of a path is the value of a method or property, that name as a `Callee`: `.name`. */
export function methodDefinedAt(path: AnyNode[], index: number): string | undefined {
  const [parent, value] = [path[index - 1], path[index]];
  let name: string | undefined;
  if ((parent?.type === 'Property' || parent?.type === 'MethodDefinition') && parent.value === value) {
    const { kind, key, computed } = parent;
    name = kind === 'constructor' || key.type === 'PrivateIdentifier' ? undefined : propertyName({ key, computed });
  } else if (parent?.type === 'AssignmentExpression' && parent.left.type === 'MemberExpression') {
    name = parent.right === value ? propertyName(parent.left) : undefined;
  }
  return name === undefined ? undefined : methodCallee(name);
}

/** Whether the node at an index of a path is called there: directly, by `call` or `apply`, or as a callback. */
export function isCalledAt(path: AnyNode[], index: number): boolean {
  const [grandparent, parent, node] = [path[index - 2], path[index - 1], path[index]];
  if (parent?.type === 'MemberExpression') {
    const isCallee = grandparent?.type === 'CallExpression' && grandparent.callee === parent;
    return isCallee && parent.object === node && /^(call|apply)$/.test(propertyName(parent) ?? '');
  }
  if (parent?.type !== 'CallExpression' && parent?.type !== 'NewExpression') return false;
  return parent.callee === node || isCallbackAt(path, index);
}

export function isCallbackAt(path: AnyNode[], index: number): boolean {
  const parent = path[index - 1];
  return parent?.type === 'CallExpression' && callbackOf(parent) === path[index];
}

/** Whether a condition may skip `inner` when its parent `outer` is evaluated. */
function mayBeSkipped(outer: AnyNode, inner: AnyNode | undefined): boolean {
  if (outer.type === 'IfStatement' || outer.type === 'ConditionalExpression') return inner !== outer.test;
  if (outer.type === 'LogicalExpression') return inner !== outer.left;
  return /^(SwitchCase|Labeled|Chain|AssignmentPattern)/.test(outer.type);
}

/**
 * Whether a node is part of the condition of an `if`, loop or `?:`, rather than of a value that may be tested later.
 */
export function isInTest(path: AnyNode[]): boolean {
  const index = path.findLastIndex(({ type }) => !/^(Identifier|(Unary|Binary|Logical|Member)Expression)$/.test(type));
  const parent = path[index];
  return parent?.type === 'ExpressionStatement' || (!!parent && 'test' in parent && parent.test === path[index + 1]);
}
