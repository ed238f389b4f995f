import type { AnyNode, Function as FunctionNode } from 'acorn';
import { LIMITS } from '../../../base/limits.js';
import { nameOf } from '../syntax.js';
import type { Effects, Range, Tree } from '../uses.js';
import { type Inferred, type Lack, lackIn, type Member } from './types.js';

// The state of one pass over an expression.

/** What an expression is given. */
export interface Scope {
  inputs: Inferred;
  self: Inferred;
  runtime: Inferred;
  /** What it and its libraries may change, which is then unknown. */
  effects: Effects;
  /** Whether a library takes a name such as `String` for itself. */
  isRedefined: (name: string) => boolean;
  /** Whether a method such as `map` is taken to be the built-in one, which calls its argument. */
  followsCallbacks: boolean;
}

/** A use of a value that throws, or that makes nonsense of text. */
export interface Hazard extends Range {
  action: 'reads' | 'calls' | 'joins';
  /** The property that is read. */
  name: string | undefined;
  /** Where the value is written, and the member that is at fault. */
  subject: Range;
  culprit: Member;
  /** Whether it goes wrong whenever it is met, as opposed to for some values. */
  isSure: boolean;
  exposure: Exposure;
}

/** How a place is met: on every evaluation, in a loop or a function, or only after some test. */
export type Exposure = 'always' | 'repeated' | 'tested';

/** What is known at a place: the types of variables, and what tests have shown of them and their properties. */
export interface Flow {
  facts: Fact | undefined;
  exposure: Exposure;
}

interface Fact {
  key: string;
  type: Inferred;
  earlier: Fact | undefined;
}

export interface Pass {
  tree: Tree;
  scope: Scope;
  /** Undefined where the code cannot be reached. */
  flow: Flow | undefined;
  /** What the function at hand returns. */
  results: Inferred[];
  /** How many ways out have been met: returns, throws, breaks. */
  exits: number;
  breaks: number;
  /** Inside a `try`. */
  isCaught: boolean;
  hazards: Hazard[];
  /** Whether a property was read from a union with too many members to check that read. */
  isPartial: boolean;
  lacks: Lack[];
  /** Where each global and each called method starts, of those that can be reached outside a `try`. */
  met: Set<number>;
  entered: Set<FunctionNode>;
  /** The values that code has looked into in a way that is not followed. */
  examined: Set<Member>;
  observe: ((node: AnyNode, type: Inferred) => void) | undefined;
  steps: number;
  depth: number;
}

export class TooComplex extends Error {}

export function spend(pass: Pass, steps: number): void {
  if ((pass.steps -= steps) < 0) throw new TooComplex();
}

/** Counts a step into a node, and gives up on code that is too long or too deep. */
export function descend<Result>(pass: Pass, visit: () => Result): Result {
  spend(pass, 1);
  if (++pass.depth > LIMITS.inferenceDepth) throw new TooComplex();
  const result = visit();
  pass.depth--;
  return result;
}

export function factOf(pass: Pass, key: string | undefined): Inferred | undefined {
  let hops = 0;
  let fact = key === undefined ? undefined : pass.flow?.facts;
  for (; fact && fact.key !== key; fact = fact.earlier) hops++;
  spend(pass, hops >> 4);
  return fact?.type;
}

export const withFact = (flow: Flow, key: string | undefined, type: Inferred): Flow =>
  key === undefined ? flow : { ...flow, facts: { key, type, earlier: flow.facts } };

export const exposed = (flow: Flow | undefined, exposure: Exposure): Flow | undefined =>
  flow && (flow.exposure === 'tested' ? flow : { ...flow, exposure });

/**
 * Where branches meet. Of one that goes on alone, all is still known. Of several, what was known before them, which
 * holds because only variables that are assigned once have types.
 */
export function joined(before: Flow | undefined, ends: (Flow | undefined)[], hasExit: boolean): Flow | undefined {
  const [first, second] = ends.filter((end) => end !== undefined);
  if (!first || !before) return undefined;
  return { facts: (second ? before : first).facts, exposure: hasExit ? 'tested' : before.exposure };
}

export const isChanged = ({ scope }: Pass, name: string): boolean => scope.effects.names.has(name);

export const changes = ({ scope }: Pass, reach: 'items' | 'order' | 'anything'): boolean =>
  scope.effects.anything || scope.effects[reach];

/** Whether the items of an array may differ between two reads. */
const mayResize = (pass: Pass, array: AnyNode): boolean =>
  changes(pass, 'items') ||
  changes(pass, 'order') ||
  (array.type === 'Identifier' && !!pass.tree.variables.get(array)?.isFilled);

/** Names a variable, or a chain of properties from one, that holds the same value wherever it is read. */
export function keyOf(pass: Pass, node: AnyNode): string | undefined {
  let key = '';
  let root = node;
  for (let length = 0; root.type === 'MemberExpression' || root.type === 'ChainExpression'; length++) {
    if (length > LIMITS.narrowedChain) return undefined;
    if (root.type === 'MemberExpression') {
      const name = nameOf(root) ?? (root.property.type === 'Literal' ? root.property.raw : undefined);
      if (name === undefined || isChanged(pass, name)) return undefined;
      if (/^(length|\d+)$/.test(name) && mayResize(pass, root.object)) return undefined;
      key = `\0${name}${key}`;
    }
    root = root.type === 'MemberExpression' ? root.object : root.expression;
  }
  if (root.type !== 'Identifier') return undefined;
  const local = pass.tree.variables.get(root);
  if (local) return local.isSteady ? local.id + key : undefined;
  return isChanged(pass, root.name) ? undefined : root.name + key;
}

/** The name of a global or of its property, as long as it has the meaning that JavaScript gives it. */
export function globalName(pass: Pass, node: AnyNode): string | undefined {
  const [root, name] = node.type === 'MemberExpression' ? [node.object, nameOf(node) ?? '?'] : [node, undefined];
  if (root.type !== 'Identifier' || pass.tree.variables.has(root)) return undefined;
  if (pass.scope.isRedefined(root.name) || isChanged(pass, root.name) || isChanged(pass, name ?? '')) return undefined;
  return name === undefined ? root.name : `${root.name}.${name}`;
}

/** Code that looks into a value in its own way may be testing for another shape. */
export function examine(pass: Pass, type: Inferred): void {
  for (const one of type) pass.examined.add(lackIn(one)?.owner ?? one);
}
