import type { AnyNode, CallExpression, Identifier, MemberExpression, Program } from 'acorn';
import { ancestor } from 'acorn-walk';
import { analyze, type Variable as Scoped } from 'eslint-scope';
import { remember } from '../../base/collections.js';
import { isGiven } from './globals.js';
import { actionOf, isInTest, standingOf } from './manner.js';
import { accessOf, isFunction, nameOf } from './syntax.js';
import { type Effects, noEffects, noUses, type Script, type Tree, type Use, type Uses, type Variable } from './uses.js';

// Tells which names JavaScript takes from outside itself, and what it may change. Nothing is run.

const FILLS = new Set(['push', 'unshift', 'splice', 'fill']);
const MOVES = new Set(['shift', 'sort', 'reverse', 'copyWithin']);
const COPIES = new Set(['split', 'map', 'slice', 'concat', 'filter']);
const RESHAPES = new Set(['assign', 'defineProperty', 'defineProperties', 'setPrototypeOf']);
const OPENS = new Set(['globalThis', 'eval', 'Function']);

interface Scopes {
  variables: Tree['variables'];
  /** The identifiers that no function declares, and whether each is assigned to. */
  free: Map<unknown, boolean>;
  /** The variables that hold an array or object which is made for them. */
  own: Set<Variable>;
  /** The declarations that nothing reads. */
  unused: Set<unknown>;
  declarations: Script['declarations'];
}

function scopesOf(program: Program): Scopes {
  const options = { ecmaVersion: 2022, optimistic: true, ignoreEval: true, fallback: 'iteration' } as const;
  const found: Scopes = {
    variables: new Map(),
    free: new Map(),
    own: new Set(),
    unused: new Set(),
    declarations: new Map(),
  };
  for (const { type, variables, references } of analyze(program as Parameters<typeof analyze>[0], options).scopes) {
    for (const one of references) {
      if (!one.resolved || one.resolved.scope.type === 'global') found.free.set(one.identifier, one.isWrite());
    }
    for (const scoped of variables) {
      const { name, identifiers } = scoped;
      const [start, end] = identifiers.at(-1)?.range ?? [0, 0];
      if (type === 'global') found.declarations.set(name, { name, start, end });
      else noteVariable(found, scoped);
    }
  }
  return found;
}

function noteVariable({ variables, own, unused }: Scopes, { defs, identifiers, references }: Scoped): void {
  const writes = references.filter((one) => one.isWrite());
  const values = writes.length + defs.filter(({ type }) => type !== 'Variable').length;
  const variable: Variable = { id: variables.size, isSteady: values === 1, isFilled: false, keys: [] };
  for (const one of [...identifiers, ...references.map(({ identifier }) => identifier)]) {
    variables.set(one as Identifier, variable);
  }
  const isMade = writes.every(({ partial, writeExpr }) => !partial && isFresh(writeExpr as AnyNode | null));
  if (isMade && values === writes.length) own.add(variable);
  if (!references.some((one) => one.isRead())) for (const one of identifiers) unused.add(one);
}

function isFresh(value: AnyNode | null): boolean {
  if (value?.type !== 'CallExpression') return /^(Array|Object|New)Expression$/.test(value?.type ?? '');
  return value.callee.type === 'MemberExpression' && COPIES.has(nameOf(value.callee) ?? '');
}

export function survey(program: Program): { script: Script; variables: Tree['variables'] } {
  const { variables, free, own, unused, declarations } = scopesOf(program);
  const defines = new Map([...declarations.keys()].map((name) => [name, noUses()]));
  const script: Script = {
    state: 'read',
    main: noUses(),
    defines,
    declarations,
    assigned: new Set(),
    effects: noEffects(),
    open: false,
  };
  const usesAt = (path: AnyNode[]): Uses => defines.get(ownerOf(path) ?? '') ?? script.main;

  /** For each function, where it may first be left, and where it first tests the environment. */
  const marks = new Map<AnyNode | undefined, { exit: number; probe: number }>();
  const marksAt = (path: AnyNode[]) =>
    remember(marks, path.findLast(isFunction), () => ({ exit: Infinity, probe: Infinity }));
  const probed = new Set<string>();
  let keepsProbe = false;

  function useAt(path: AnyNode[], name: string, { start, end }: AnyNode, action: Use['action']): Use {
    const { manner, behind } = standingOf(path, (one) => !unused.has(one));
    const use = { name, start, end, action, manner, behind, isMethod: false };
    if (manner === 'guarded' || marks.size === 0) return use;
    for (const around of [undefined, ...path.filter(isFunction)]) {
      const mark = marks.get(around);
      if (mark && start > mark.exit && use.manner === 'plain') use.manner = 'branch';
      if (mark && start > mark.probe && use.manner !== 'plain' && (around || usesAt(path) === script.main)) {
        return { ...use, manner: 'guarded' };
      }
    }
    return use;
  }

  function noteName(node: AnyNode, path: AnyNode[]): void {
    const isAssigned = free.get(node);
    if (isAssigned === undefined || node.type !== 'Identifier') return;
    const { name } = node;
    const uses = usesAt(path);
    const parent = path.at(-2);
    script.open ||= OPENS.has(name);
    uses.effects.anything ||= OPENS.has(name) || name === 'Reflect';
    if (isAssigned) uses.effects.names.add(name);
    if (isAssigned && uses === script.main) script.assigned.add(name);
    if (name === 'inputs') return noteInput(uses, node, parent);
    if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof' && !isGiven(name)) {
      probed.add(name);
      if (isInTest(path)) marksAt(path).probe = Math.min(marksAt(path).probe, node.start);
      else keepsProbe = true;
    }
    uses.globals.push(useAt(path, name, node, isAssigned ? 'assigns to' : actionOf(path)));
  }

  /** Notes a change to an object whose name is not written out, unless it is confined to one variable. */
  function noteFilling(object: AnyNode, effects: Effects, reach: 'items' | 'anything'): void {
    const variable = object.type === 'Identifier' ? variables.get(object) : undefined;
    if (variable && own.has(variable)) variable.isFilled = true;
    else effects[reach] = true;
  }

  function noteMember(node: MemberExpression, path: AnyNode[]): void {
    if (!isTarget(node, path.at(-2), path.at(-3))) return;
    const { effects } = usesAt(path);
    const name = nameOf(node);
    if (name === undefined || name === '__proto__' || name === 'length') {
      const isIndex = name === 'length' || (node.property.type === 'Literal' && name === undefined);
      return noteFilling(node.object, effects, isIndex ? 'items' : 'anything');
    }
    effects.names.add(name);
    if (node.object.type === 'Identifier') variables.get(node.object)?.keys.push(accessOf(node, name));
  }

  function noteCall({ callee, arguments: [first] }: CallExpression, path: AnyNode[]): void {
    const name = callee.type === 'MemberExpression' ? nameOf(callee) : undefined;
    if (callee.type !== 'MemberExpression' || name === undefined) return;
    const uses = usesAt(path);
    uses.effects.order ||= MOVES.has(name);
    if (FILLS.has(name)) noteFilling(callee.object, uses.effects, 'items');
    else if (RESHAPES.has(name) && first && !isFresh(first)) noteFilling(first, uses.effects, 'anything');
    else if (name === 'apply' || name === 'call') {
      uses.effects.items ||= callee.object.type === 'MemberExpression' && FILLS.has(nameOf(callee.object) ?? '');
    }
    if (!(name in String.prototype || name in Array.prototype)) {
      uses.methods.push({ ...useAt(path, name, callee.property, 'calls'), isMethod: true });
    }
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
    MemberExpression: (node, _, path) => noteMember(node, path),
    CallExpression: (node, _, path) => noteCall(node, path),
  });

  for (const { globals, methods, effects } of [script.main, ...defines.values()]) {
    for (const use of [...globals, ...methods]) {
      const isProbed = !use.isMethod && probed.has(use.name) && !defines.has(use.name);
      if (isProbed || (keepsProbe && use.manner !== 'plain')) use.manner = 'guarded';
    }
    for (const name of effects.names) script.effects.names.add(name);
    for (const reach of ['items', 'order', 'anything'] as const) script.effects[reach] ||= effects[reach];
  }
  return { script, variables };
}

/** The function, class or object of methods at the top of a script that holds a place. */
function ownerOf(path: AnyNode[]): string | undefined {
  const [, statement, declarator, value] = path;
  if (statement?.type === 'FunctionDeclaration' || statement?.type === 'ClassDeclaration') return statement.id?.name;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return undefined;
  // What a call makes may have changed other things as it was loaded.
  return value?.type !== 'CallExpression' && path.some(isFunction) ? declarator.id.name : undefined;
}

function isTarget(node: AnyNode, parent: AnyNode | undefined, outer: AnyNode | undefined): boolean {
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

export function noteInput(uses: Uses, inputs: Identifier, parent: AnyNode | undefined): void {
  const member = parent?.type === 'MemberExpression' && parent.object === inputs ? parent : undefined;
  const name = member && nameOf(member);
  if (member && name !== undefined && !(name in Object.prototype)) uses.inputs.push(accessOf(member, name));
  else uses.anyInput = true;
}
