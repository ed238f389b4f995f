import type { AnyNode } from 'acorn';
import { LIMITS } from '../../base/limits.js';
import { isFunction, nameOf } from './syntax.js';
import type { Use } from './uses.js';

// How surely a place in a script is met, told from the nodes around it, outermost first.

type Standing = Pick<Use, 'manner' | 'behind'>;

/** `isUsed` tells whether anything reads the variable that an identifier declares. */
export function standingOf(path: AnyNode[], isUsed: (name: AnyNode) => boolean): Standing {
  const standing: Standing = { manner: 'plain', behind: undefined };
  if (path.length > LIMITS.nesting) return { ...standing, manner: 'guarded' };
  for (let index = 0; index < path.length; index++) {
    const node = path[index] as AnyNode;
    if (node.type === 'ThrowStatement') standing.manner = 'throw';
    else if (node.type === 'TryStatement') return { ...standing, manner: 'guarded' };
    else if (isFunction(node) || node.type === 'PropertyDefinition') {
      const method = methodName(path[index - 1]);
      if (method === undefined && !isCalled(path, index, isUsed)) return { ...standing, manner: 'guarded' };
      standing.behind = method ?? standing.behind;
    } else if (standing.manner === 'plain' && mayBeSkipped(node, path[index + 1])) standing.manner = 'branch';
  }
  return standing;
}

function methodName(holder: AnyNode | undefined): string | undefined {
  if (holder?.type === 'Property' || holder?.type === 'MethodDefinition') {
    return holder.kind === 'constructor' || holder.key.type === 'PrivateIdentifier'
      ? undefined
      : nameOf({ key: holder.key, computed: holder.computed });
  }
  const target = holder?.type === 'AssignmentExpression' ? holder.left : undefined;
  return target?.type === 'MemberExpression' ? nameOf(target) : undefined;
}

function isCalled(path: AnyNode[], index: number, isUsed: (name: AnyNode) => boolean): boolean {
  const [node, holder] = [path[index], path[index - 1]];
  if (node?.type === 'FunctionDeclaration') return !!node.id && isUsed(node.id);
  if (holder?.type === 'VariableDeclarator') return isUsed(holder.id);
  if (holder?.type === 'MemberExpression') return /^(call|apply)$/.test(nameOf(holder) ?? '');
  return holder?.type === 'CallExpression';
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

/** What is done with the identifier at the end of a path. */
export function actionOf(path: AnyNode[]): Use['action'] {
  let index = path.length - 1;
  for (let outer = path[index - 1]; outer?.type === 'MemberExpression'; outer = path[--index - 1]) {
    if (outer.object !== path[index]) return 'reads';
  }
  const holder = path[index - 1];
  if (holder?.type !== 'CallExpression' && holder?.type !== 'NewExpression') return 'reads';
  return holder.callee === path.at(-1) ? 'calls' : 'runs';
}
