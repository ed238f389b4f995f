import type { AnyNode, Function as FunctionNode } from 'acorn';
import { LIMITS } from '../../../base/limits.js';
import { propertyName } from '../syntax.js';
import type { Effects, OffsetRange, SyntaxTree } from '../usage.js';
import { type InferredType, type MissingRead, missingReadOf, type UnionMember } from './types.js';

// The state of one pass over an expression.

/** The types of an expression's variables, and what is known of the code around it. */
export interface InferenceEnvironment {
  inputs: InferredType;
  self: InferredType;
  runtime: InferredType;
  /**
   * The mutations that the expression and its library may perform. A value that may be mutated has the unknown type.
   */
  effects: Effects;
  /** Whether a library redefines a global such as `String`. */
  isRedefined: (name: string) => boolean;
  /** Whether a method such as `map` is taken to be the built-in one, which calls its argument. */
  followsCallbacks: boolean;
}

/** An operation that throws, or that converts a value to meaningless text such as "[object Object]". */
export interface Hazard extends OffsetRange {
  /** `reads` is a property access, `calls` a function call, and `joins` a conversion to a string. */
  action: 'reads' | 'calls' | 'joins';
  /** The property that is read. */
  name: string | undefined;
  /** The range of the operand. `culprit` is the member of its type that causes the hazard. */
  subject: OffsetRange;
  culprit: UnionMember;
  /** Whether the operation fails for every value of the operand, and not only for some. */
  isCertain: boolean;
  execution: Execution;
}

/** When a node is evaluated: on every evaluation, in a loop or a function, or only under some condition. */
export type Execution = 'always' | 'repeated' | 'conditional';

/** The state at one point in the code: the types of variables and property chains, as narrowed by conditions. */
export interface Flow {
  facts: Fact | undefined;
  execution: Execution;
}

/** A node of a linked list, newest first: the narrowed type of the variable or property chain named by `key`. */
interface Fact {
  key: string;
  type: InferredType;
  previous: Fact | undefined;
}

export interface InferencePass {
  tree: SyntaxTree;
  environment: InferenceEnvironment;
  /** Undefined where the code cannot be reached. */
  flow: Flow | undefined;
  /** The types that the current function returns. */
  results: InferredType[];
  /** The number of returns, throws and jumps visited so far. */
  exits: number;
  /** The number of `break` and `continue` statements visited so far. */
  breaks: number;
  isInTry: boolean;
  hazards: Hazard[];
  /** Whether a property was read from a union with too many members to check that read. */
  isPartial: boolean;
  missingReads: MissingRead[];
  /** The start offsets of the globals and method calls that are reachable outside a `try`. */
  reachedOffsets: Set<number>;
  /** The functions whose bodies have been visited. */
  entered: Set<FunctionNode>;
  /** The types that the code inspects in ways that narrowing does not model. */
  inspected: Set<UnionMember>;
  observe: ((node: AnyNode, type: InferredType) => void) | undefined;
  /** The steps that remain of the budget. */
  steps: number;
  depth: number;
}

export class TooComplex extends Error {}

export function spendSteps(pass: InferencePass, steps: number): void {
  if ((pass.steps -= steps) < 0) throw new TooComplex();
}

/** Visits a node at the cost of one step. Throws `TooComplex` if the code is too long or too deeply nested. */
export function descend<Result>(pass: InferencePass, visit: () => Result): Result {
  spendSteps(pass, 1);
  if (++pass.depth > LIMITS.inferenceDepth) throw new TooComplex();
  const result = visit();
  pass.depth--;
  return result;
}

export function narrowedTypeOf(pass: InferencePass, key: string | undefined): InferredType | undefined {
  let hops = 0;
  let fact = key === undefined ? undefined : pass.flow?.facts;
  for (; fact && fact.key !== key; fact = fact.previous) hops++;
  spendSteps(pass, hops >> 4);
  return fact?.type;
}

export const withFact = (flow: Flow, key: string | undefined, type: InferredType): Flow =>
  key === undefined ? flow : { ...flow, facts: { key, type, previous: flow.facts } };

export const withExecution = (flow: Flow | undefined, execution: Execution): Flow | undefined =>
  flow && (flow.execution === 'conditional' ? flow : { ...flow, execution });

/**
 * Joins the flow states of branches. If only one branch continues, its facts are kept. Otherwise the facts from before
 * the branches are kept, which is sound because only variables that are assigned once have types.
 */
export function joinFlows(before: Flow | undefined, ends: (Flow | undefined)[], hasExit: boolean): Flow | undefined {
  const [first, second] = ends.filter((end) => end !== undefined);
  if (!first || !before) return undefined;
  return { facts: (second ? before : first).facts, execution: hasExit ? 'conditional' : before.execution };
}

export const mayBeReassigned = ({ environment }: InferencePass, name: string): boolean =>
  environment.effects.names.has(name);

export const mayChange = ({ environment }: InferencePass, extent: 'items' | 'order' | 'anything'): boolean =>
  environment.effects.anything || environment.effects[extent];

/** Whether the items of an array may differ between two reads. */
const mayResize = (pass: InferencePass, array: AnyNode): boolean =>
  mayChange(pass, 'items') ||
  mayChange(pass, 'order') ||
  (array.type === 'Identifier' && !!pass.tree.variables.get(array)?.isMutated);

/** The key under which a variable or property chain is narrowed. Undefined if its value may change between reads. */
export function narrowingKey(pass: InferencePass, node: AnyNode): string | undefined {
  let key = '';
  let root = node;
  for (let length = 0; root.type === 'MemberExpression' || root.type === 'ChainExpression'; length++) {
    if (length > LIMITS.narrowedChain) return undefined;
    if (root.type === 'MemberExpression') {
      const name = propertyName(root) ?? (root.property.type === 'Literal' ? root.property.raw : undefined);
      if (name === undefined || mayBeReassigned(pass, name)) return undefined;
      if (/^(length|\d+)$/.test(name) && mayResize(pass, root.object)) return undefined;
      key = `\0${name}${key}`;
    }
    root = root.type === 'MemberExpression' ? root.object : root.expression;
  }
  if (root.type !== 'Identifier') return undefined;
  const local = pass.tree.variables.get(root);
  if (local) return local.isAssignedOnce ? local.id + key : undefined;
  return mayBeReassigned(pass, root.name) ? undefined : root.name + key;
}

/** The name of a global or of its property, such as `Math.floor`, unless the code shadows or reassigns it. */
export function globalName(pass: InferencePass, node: AnyNode): string | undefined {
  const [root, name] = node.type === 'MemberExpression' ? [node.object, propertyName(node) ?? '?'] : [node, undefined];
  if (root.type !== 'Identifier' || pass.tree.variables.has(root)) return undefined;
  if (
    pass.environment.isRedefined(root.name) ||
    mayBeReassigned(pass, root.name) ||
    mayBeReassigned(pass, name ?? '')
  ) {
    return undefined;
  }
  return name === undefined ? root.name : `${root.name}.${name}`;
}

/** Records that code inspects a value, so that a read of a missing property may be a deliberate type test. */
export function markInspected(pass: InferencePass, type: InferredType): void {
  for (const member of type) pass.inspected.add(missingReadOf(member)?.owner ?? member);
}
