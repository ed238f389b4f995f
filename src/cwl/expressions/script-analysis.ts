import type { AnyNode, CallExpression, Identifier, Program } from 'acorn';
import { ancestor } from 'acorn-walk';
import { getOrCompute } from '../../base/collections.js';
import { addDestructuringEffects, addEffects, isAssignmentTarget } from './effects.js';
import { isPredefined, isContextVariable } from './globals.js';
import { isCallbackAt, isCalledAt, isInTest, methodDefinedAt, reachabilityOf } from './reachability.js';
import { scopesOf } from './scopes.js';
import { accessOf, isFunction, propertyName } from './syntax.js';
import {
  type Callee,
  methodCallee,
  emptyUsage,
  type Reachability,
  type Script,
  type SyntaxTree,
  type Usage,
} from './usage.js';

// Static analysis of a script: the globals that it refers to, the functions that it calls, and what it may mutate.

/** The globals through which code can define other globals. */
const GLOBAL_DEFINERS = new Set(['globalThis', 'eval', 'Function']);

const BUILT_IN_TYPES = [String, Array, Number, RegExp, Date, Map, Set, Function];

export function analyzeScript(program: Program): { script: Script; variables: SyntaxTree['variables'] } {
  const scopes = scopesOf(program);
  const { variables, free, declarations } = scopes;
  const defines = new Map([...declarations.keys()].map((name) => [name, emptyUsage()]));
  const script: Script = {
    state: 'read',
    main: emptyUsage(),
    defines,
    declarations,
    assignedOnLoad: new Set(),
    assignedAnywhere: new Set(),
    methods: [],
    isOpen: false,
  };
  const usageAt = (path: AnyNode[]): Usage => defines.get(enclosingDeclaration(path) ?? '') ?? script.main;

  /** For each function, the offset of its first jump or return, and of its first `typeof` test of an unknown global. */
  const marks = new Map<AnyNode | undefined, { exit: number; typeofTest: number }>();
  const marksAt = (path: AnyNode[]) =>
    getOrCompute(marks, path.findLast(isFunction), () => ({ exit: Infinity, typeofTest: Infinity }));
  const typeofTested = new Set<string>();
  let storesTypeofResult = false;

  function calleeDeclaredBy(node: Identifier): Callee | undefined {
    const local = variables.get(node);
    if (local) return local.isAssignedOnce ? local : undefined;
    // The last declaration of a global wins.
    return declarations.get(node.name)?.start === node.start ? node.name : undefined;
  }

  function reachabilityAt(path: AnyNode[], start: number): Reachability {
    const reachability = reachabilityOf(path, calleeDeclaredBy);
    if (reachability.kind === 'guarded' || marks.size === 0) return reachability;
    for (const enclosing of [undefined, ...path.filter(isFunction)]) {
      const mark = marks.get(enclosing);
      if (mark && start > mark.exit && reachability.kind === 'unconditional') reachability.kind = 'conditional';
      if (
        mark &&
        start > mark.typeofTest &&
        reachability.kind !== 'unconditional' &&
        (enclosing || usageAt(path) === script.main)
      ) {
        return { ...reachability, kind: 'guarded' };
      }
    }
    return reachability;
  }

  /**
   * Records a call of the function that an identifier names. A function exported as a method is called when that method
   * is.
   */
  function recordCall(node: Identifier, path: AnyNode[]): void {
    const method = methodDefinedAt(path, path.length - 1);
    if (method === undefined && !isCalledAt(path, path.length - 1)) return;
    const { start, name } = node;
    const call = { ...reachabilityAt(path, start), callee: variables.get(node) ?? name, start };
    if (method !== undefined) {
      script.methods.push(method);
      call.enclosingFunctions.push(method);
    }
    call.isInCallback ||= isCallbackAt(path, path.length - 1);
    usageAt(path).calls.push(call);
  }

  function recordIdentifier(node: AnyNode, path: AnyNode[]): void {
    if (node.type !== 'Identifier') return;
    recordCall(node, path);
    const access = free.get(node);
    if (!access) return;
    const { name, start, end } = node;
    const uses = usageAt(path);
    const parent = path.at(-2);
    script.isOpen ||= GLOBAL_DEFINERS.has(name) || (name === 'Object' && mayExtendEveryObject(path));
    uses.effects.anything ||= GLOBAL_DEFINERS.has(name) || name === 'Reflect';
    uses.mayReadAnyInput ||= name === 'eval' || name === 'globalThis';
    if (access !== 'read') uses.effects.names.add(name);
    if (access === 'write' && parent?.type !== 'VariableDeclarator') script.assignedAnywhere.add(name);
    if (access === 'write' && uses === script.main) script.assignedOnLoad.add(name);
    if (name === 'inputs') {
      return recordInputAccess(uses, node, parent, !!parent && isAssignmentTarget(parent, path.at(-3), path.at(-4)));
    }
    if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof' && !isPredefined(name)) {
      typeofTested.add(name);
      if (isInTest(path)) marksAt(path).typeofTest = Math.min(marksAt(path).typeofTest, start);
      else storesTypeofResult = true;
    }
    const isCallee = !!parent && 'callee' in parent && parent.callee === node;
    const action = access === 'write' ? 'assigns to' : isCallee ? 'calls' : 'reads';
    uses.globals.push({ ...reachabilityAt(path, start), name, start, end, action });
  }

  function recordMethodCall({ callee }: CallExpression, path: AnyNode[]): void {
    if (callee.type !== 'MemberExpression') return;
    const [name, { object, property }] = [propertyName(callee), callee];
    if (name === undefined || BUILT_IN_TYPES.some(({ prototype }) => name in prototype)) return;
    if (
      object.type === 'Identifier' &&
      free.has(object) &&
      isPredefined(object.name) &&
      !isContextVariable(object.name)
    ) {
      return;
    }
    const { start } = property;
    usageAt(path).calls.push({ ...reachabilityAt(path, start), callee: methodCallee(name), start });
  }

  const recordExit = ({ end }: AnyNode, _: unknown, path: AnyNode[]): void => {
    const mark = marksAt(path);
    mark.exit = Math.min(mark.exit, end);
  };
  ancestor(program, {
    ReturnStatement: recordExit,
    ThrowStatement: recordExit,
    BreakStatement: recordExit,
    ContinueStatement: recordExit,
    ThisExpression(_, __, path) {
      script.isOpen ||= !path.some(({ type }) => type.startsWith('Function') || type === 'ClassBody');
    },
    Identifier: (node, _, path) => recordIdentifier(node, path),
    Pattern: (node, _, path) => recordIdentifier(node, path),
    MemberExpression: (node, _, path) => addEffects(usageAt(path).effects, scopes, node, path),
    CallExpression: (node, _, path) => recordMethodCall(node, path),
    ObjectPattern: (node, _, path) => addDestructuringEffects(usageAt(path).effects, node),
    Function: (_, __, path) => void script.methods.push(...[methodDefinedAt(path, path.length - 1) ?? []].flat()),
  });

  for (const { globals, calls } of [script.main, ...defines.values()]) {
    const isTypeofTested = (name: Callee): boolean =>
      typeof name === 'string' && typeofTested.has(name) && !defines.has(name);
    for (const use of [...globals, ...calls]) {
      if (
        isTypeofTested('callee' in use ? use.callee : use.name) ||
        (storesTypeofResult && use.kind !== 'unconditional')
      ) {
        use.kind = 'guarded';
      }
    }
  }
  return { script, variables };
}

/**
 * The name of the top-level function, class or object of methods that contains a node. Undefined for code that runs on
 * load.
 */
function enclosingDeclaration(path: AnyNode[]): string | undefined {
  const [, statement, declarator] = path;
  if (statement?.type === 'FunctionDeclaration' || statement?.type === 'ClassDeclaration') return statement.id?.name;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return undefined;
  const holder = path.find(({ type }, index) => index > 2 && !/^((Object|Array)Expression|Property)$/.test(type));
  return isFunction(holder) ? declarator.id.name : undefined;
}

/**
 * Whether the `Object` at the end of a path is used to reach `Object.prototype`, other than to borrow a method. A
 * property added to that prototype is also visible as a global.
 */
function mayExtendEveryObject(path: AnyNode[]): boolean {
  const [prototype, property, borrowing] = [-2, -3, -4].map((index) => {
    const node = path.at(index);
    return node?.type === 'MemberExpression' ? propertyName(node) : undefined;
  });
  const isRead = borrowing !== undefined || (path.at(-4)?.type === 'VariableDeclarator' && property !== undefined);
  return prototype === 'prototype' && !(isRead && property !== undefined && property in Object.prototype);
}

export function recordInputAccess(uses: Usage, inputs: Identifier, parent: AnyNode | undefined, isWrite = false): void {
  const member = parent?.type === 'MemberExpression' && parent.object === inputs ? parent : undefined;
  const name = member && propertyName(member);
  if (member && name !== undefined && !(name in Object.prototype)) {
    uses.inputs.push({ ...accessOf(member, name), isWrite });
  } else uses.mayReadAnyInput = true;
}
