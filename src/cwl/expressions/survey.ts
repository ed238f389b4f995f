import type { AnyNode, CallExpression, Identifier, Program } from 'acorn';
import { ancestor } from 'acorn-walk';
import { remember } from '../../base/collections.js';
import { addDestructured, addEffects, isTarget } from './effects.js';
import { isGiven, isRoot } from './globals.js';
import { isCallbackAt, isCalledAt, isInTest, methodDefinedAt, reachabilityOf } from './reachability.js';
import { scopesOf } from './scopes.js';
import { accessOf, isFunction, nameOf } from './syntax.js';
import { type Callee, methodCallee, noUses, type Reachability, type Script, type Tree, type Uses } from './uses.js';

// Tells which names JavaScript takes from outside itself, what it calls, and what it may change. Nothing is run.

/** The globals through which code can define other globals. */
const OPENS = new Set(['globalThis', 'eval', 'Function']);

const BUILT_IN_TYPES = [String, Array, Number, RegExp, Date, Map, Set, Function];

export function survey(program: Program): { script: Script; variables: Tree['variables'] } {
  const scopes = scopesOf(program);
  const { variables, free, declarations } = scopes;
  const defines = new Map([...declarations.keys()].map((name) => [name, noUses()]));
  const script: Script = {
    state: 'read',
    main: noUses(),
    defines,
    declarations,
    assigned: new Set(),
    assignedAnywhere: new Set(),
    methods: [],
    open: false,
  };
  const usesAt = (path: AnyNode[]): Uses => defines.get(ownerOf(path) ?? '') ?? script.main;

  /** For each function, where it may first be left, and where it first tests the environment. */
  const marks = new Map<AnyNode | undefined, { exit: number; probe: number }>();
  const marksAt = (path: AnyNode[]) =>
    remember(marks, path.findLast(isFunction), () => ({ exit: Infinity, probe: Infinity }));
  const probed = new Set<string>();
  let keepsProbe = false;

  function calleeDeclaredBy(node: Identifier): Callee | undefined {
    const local = variables.get(node);
    if (local) return local.isSteady ? local : undefined;
    // The last declaration of a global is the one that stands.
    return declarations.get(node.name)?.start === node.start ? node.name : undefined;
  }

  function reachabilityAt(path: AnyNode[], start: number): Reachability {
    const found = reachabilityOf(path, calleeDeclaredBy);
    if (found.manner === 'guarded' || marks.size === 0) return found;
    for (const around of [undefined, ...path.filter(isFunction)]) {
      const mark = marks.get(around);
      if (mark && start > mark.exit && found.manner === 'plain') found.manner = 'branch';
      if (mark && start > mark.probe && found.manner !== 'plain' && (around || usesAt(path) === script.main)) {
        return { ...found, manner: 'guarded' };
      }
    }
    return found;
  }

  /** Records a call of the function that an identifier names. Exported as a method, it is called when that is. */
  function noteCallee(node: Identifier, path: AnyNode[]): void {
    const method = methodDefinedAt(path, path.length - 1);
    if (method === undefined && !isCalledAt(path, path.length - 1)) return;
    const { start, name } = node;
    const call = { ...reachabilityAt(path, start), callee: variables.get(node) ?? name, start };
    if (method !== undefined) {
      script.methods.push(method);
      call.within.push(method);
    }
    call.isInCallback ||= isCallbackAt(path, path.length - 1);
    usesAt(path).calls.push(call);
  }

  function noteName(node: AnyNode, path: AnyNode[]): void {
    if (node.type !== 'Identifier') return;
    noteCallee(node, path);
    const access = free.get(node);
    if (!access) return;
    const { name, start, end } = node;
    const uses = usesAt(path);
    const parent = path.at(-2);
    script.open ||= OPENS.has(name) || (name === 'Object' && mayExtendEveryObject(path));
    uses.effects.anything ||= OPENS.has(name) || name === 'Reflect';
    uses.anyInput ||= name === 'eval' || name === 'globalThis';
    if (access !== 'read') uses.effects.names.add(name);
    if (access === 'write' && parent?.type !== 'VariableDeclarator') script.assignedAnywhere.add(name);
    if (access === 'write' && uses === script.main) script.assigned.add(name);
    if (name === 'inputs') return noteInput(uses, node, parent, !!parent && isTarget(parent, path.at(-3), path.at(-4)));
    if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof' && !isGiven(name)) {
      probed.add(name);
      if (isInTest(path)) marksAt(path).probe = Math.min(marksAt(path).probe, start);
      else keepsProbe = true;
    }
    const isCallee = !!parent && 'callee' in parent && parent.callee === node;
    const action = access === 'write' ? 'assigns to' : isCallee ? 'calls' : 'reads';
    uses.globals.push({ ...reachabilityAt(path, start), name, start, end, action });
  }

  function noteMethodCall({ callee }: CallExpression, path: AnyNode[]): void {
    if (callee.type !== 'MemberExpression') return;
    const [name, { object, property }] = [nameOf(callee), callee];
    if (name === undefined || BUILT_IN_TYPES.some(({ prototype }) => name in prototype)) return;
    if (object.type === 'Identifier' && free.has(object) && isGiven(object.name) && !isRoot(object.name)) return;
    const { start } = property;
    usesAt(path).calls.push({ ...reachabilityAt(path, start), callee: methodCallee(name), start });
  }

  const noteExit = ({ end }: AnyNode, _: unknown, path: AnyNode[]): void => {
    const mark = marksAt(path);
    mark.exit = Math.min(mark.exit, end);
  };
  ancestor(program, {
    ReturnStatement: noteExit,
    ThrowStatement: noteExit,
    BreakStatement: noteExit,
    ContinueStatement: noteExit,
    ThisExpression(_, __, path) {
      script.open ||= !path.some(({ type }) => type.startsWith('Function') || type === 'ClassBody');
    },
    Identifier: (node, _, path) => noteName(node, path),
    Pattern: (node, _, path) => noteName(node, path),
    MemberExpression: (node, _, path) => addEffects(usesAt(path).effects, scopes, node, path),
    CallExpression: (node, _, path) => noteMethodCall(node, path),
    ObjectPattern: (node, _, path) => addDestructured(usesAt(path).effects, node),
    Function: (_, __, path) => void script.methods.push(...[methodDefinedAt(path, path.length - 1) ?? []].flat()),
  });

  for (const { globals, calls } of [script.main, ...defines.values()]) {
    const isProbed = (name: Callee): boolean => typeof name === 'string' && probed.has(name) && !defines.has(name);
    for (const use of [...globals, ...calls]) {
      if (isProbed('callee' in use ? use.callee : use.name) || (keepsProbe && use.manner !== 'plain')) {
        use.manner = 'guarded';
      }
    }
  }
  return { script, variables };
}

/** The function, class or object of methods at the top of a script that holds a place, and that loading does not run. */
function ownerOf(path: AnyNode[]): string | undefined {
  const [, statement, declarator] = path;
  if (statement?.type === 'FunctionDeclaration' || statement?.type === 'ClassDeclaration') return statement.id?.name;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return undefined;
  const holder = path.find(({ type }, index) => index > 2 && !/^((Object|Array)Expression|Property)$/.test(type));
  return isFunction(holder) ? declarator.id.name : undefined;
}

/**
 * Whether the `Object` at the end of a path leads to its prototype, other than to borrow a method. A property of that
 * prototype is also a global.
 */
function mayExtendEveryObject(path: AnyNode[]): boolean {
  const [prototype, property, borrowing] = [-2, -3, -4].map((index) => {
    const node = path.at(index);
    return node?.type === 'MemberExpression' ? nameOf(node) : undefined;
  });
  const isRead = borrowing !== undefined || (path.at(-4)?.type === 'VariableDeclarator' && property !== undefined);
  return prototype === 'prototype' && !(isRead && property !== undefined && property in Object.prototype);
}

export function noteInput(uses: Uses, inputs: Identifier, parent: AnyNode | undefined, isWrite = false): void {
  const member = parent?.type === 'MemberExpression' && parent.object === inputs ? parent : undefined;
  const name = member && nameOf(member);
  if (member && name !== undefined && !(name in Object.prototype)) {
    uses.inputs.push({ ...accessOf(member, name), isWrite });
  } else uses.anyInput = true;
}
