import type { AnyNode, Function as FunctionNode, Identifier } from 'acorn';
import { LIMITS } from '../../base/limits.js';
import { callbackOf, isFunction, nameOf } from './syntax.js';
import { type Callee, methodCallee, type Reachability } from './uses.js';

// How surely a place in a script is evaluated, told from its path: the nodes around it, outermost first. A function
// counts as called only where the code shows the call, so nothing is said of one that is stored or passed on.

/** `calleeDeclaredBy` names the function that an identifier declares, unless the name may hold another. */
export function reachabilityOf(
  path: AnyNode[],
  calleeDeclaredBy: (name: Identifier) => Callee | undefined,
): Reachability {
  const found: Reachability = { manner: 'plain', within: [], isInCallback: false };
  if (path.length > LIMITS.nesting) return { ...found, manner: 'guarded' };
  for (const [index, node] of path.entries()) {
    if (node.type === 'ThrowStatement') found.manner = 'throw';
    else if (node.type === 'TryStatement' || node.type === 'PropertyDefinition' || isDeferred(node)) {
      return { ...found, manner: 'guarded' };
    } else if (isFunction(node) && isCalledAt(path, index)) found.isInCallback ||= isCallbackAt(path, index);
    else if (isFunction(node)) {
      const holder = path[index - 1];
      const name = node.type === 'FunctionDeclaration' ? node.id : holder?.type === 'VariableDeclarator' && holder.id;
      const callee = name && name.type === 'Identifier' ? calleeDeclaredBy(name) : methodDefinedAt(path, index);
      if (callee === undefined) return { ...found, manner: 'guarded' };
      found.within.push(callee);
    } else if (found.manner === 'plain' && mayBeSkipped(node, path[index + 1])) found.manner = 'branch';
  }
  return found;
}

/** A call does not run the body of a generator, and does not throw what an async function throws. */
export const isDeferred = (node: AnyNode | FunctionNode): boolean =>
  'generator' in node && (node.generator || node.async);

/** The callee of the method whose value is the node at an index of a path. */
export function methodDefinedAt(path: AnyNode[], index: number): string | undefined {
  const [holder, value] = [path[index - 1], path[index]];
  let name: string | undefined;
  if ((holder?.type === 'Property' || holder?.type === 'MethodDefinition') && holder.value === value) {
    const { kind, key, computed } = holder;
    name = kind === 'constructor' || key.type === 'PrivateIdentifier' ? undefined : nameOf({ key, computed });
  } else if (holder?.type === 'AssignmentExpression' && holder.left.type === 'MemberExpression') {
    name = holder.right === value ? nameOf(holder.left) : undefined;
  }
  return name === undefined ? undefined : methodCallee(name);
}

/** Whether the node at an index of a path is called there: directly, by `call` or `apply`, or as a callback. */
export function isCalledAt(path: AnyNode[], index: number): boolean {
  const [outer, holder, node] = [path[index - 2], path[index - 1], path[index]];
  if (holder?.type === 'MemberExpression') {
    const isCallee = outer?.type === 'CallExpression' && outer.callee === holder;
    return isCallee && holder.object === node && /^(call|apply)$/.test(nameOf(holder) ?? '');
  }
  if (holder?.type !== 'CallExpression' && holder?.type !== 'NewExpression') return false;
  return holder.callee === node || isCallbackAt(path, index);
}

export function isCallbackAt(path: AnyNode[], index: number): boolean {
  const holder = path[index - 1];
  return holder?.type === 'CallExpression' && callbackOf(holder) === path[index];
}

/** Whether `inner` may go unevaluated, by a test, when `outer` is evaluated. */
function mayBeSkipped(outer: AnyNode, inner: AnyNode | undefined): boolean {
  if (outer.type === 'IfStatement' || outer.type === 'ConditionalExpression') return inner !== outer.test;
  if (outer.type === 'LogicalExpression') return inner !== outer.left;
  return /^(SwitchCase|Labeled|Chain|AssignmentPattern)/.test(outer.type);
}

/** Whether a place is within the test of an `if` or the like, as opposed to a value that may be tested elsewhere. */
export function isInTest(path: AnyNode[]): boolean {
  const index = path.findLastIndex(({ type }) => !/^(Identifier|(Unary|Binary|Logical|Member)Expression)$/.test(type));
  const holder = path[index];
  return holder?.type === 'ExpressionStatement' || (!!holder && 'test' in holder && holder.test === path[index + 1]);
}
