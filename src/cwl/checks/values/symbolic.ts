import { LIMITS } from '../../../base/limits.js';
import { isNull, type Node } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { items } from '../../../salad/view.js';
import type { Parameter, Process, Step } from '../../model/process.js';

/**
 * A value inside a process, as a term over that process's inputs. Substituting a caller's own values for the inputs
 * gives a term over the caller's inputs, and substituting a job's values gives a term without inputs.
 */
export type SymbolicValue = Operator & {
  operands: readonly SymbolicValue[];
  dependsOnInput: boolean;
  /** The number of nodes in the term. */
  size: number;
  /** The cached result of `itemsIn`; null when the items are not known. */
  items: readonly SymbolicValue[] | null | undefined;
};

type Operator =
  | { kind: 'unknown' }
  /** `reason` explains the null, as a clause that follows "since" in a message. */
  | { kind: 'null'; reason: string }
  /** The caller's argument for an input, before any default. */
  | { kind: 'input'; parameter: Parameter; isNonNull: boolean }
  /** A value in a job or a default of `process`. */
  | { kind: 'literal'; node: Node; process: Process }
  /** An output of a tool. The operand, if there is one, is the File whose format the output copies. */
  | { kind: 'output'; parameter: Parameter; isNonNull: boolean }
  /** The second operand if the first is true, and null if the step is skipped. */
  | { kind: 'when'; step: Step }
  /** The output of a scatter: a list as long as the first operand, in which each item is the second operand. */
  | { kind: 'gather' }
  /** The first operand that is not null. */
  | { kind: 'coalesce' }
  | { kind: 'merge_nested' | 'merge_flattened' }
  /** Operations on a list: each item in turn; the first item that is not null; all items that are not null. */
  | { kind: 'item' | 'first_non_null' | 'all_non_null' };

export const UNKNOWN: SymbolicValue = { kind: 'unknown', operands: [], dependsOnInput: false, size: 1, items: null };

/** The unknown value that replaces a term past `LIMITS.symbolicValueSize`. */
const TOO_LARGE: SymbolicValue = { ...UNKNOWN };

export const isTruncated = (value: SymbolicValue): boolean => value === TOO_LARGE || value.operands.some(isTruncated);

/** Builds a term, simplified as far as its operands allow. */
export function symbolic(operator: Operator, operands: readonly SymbolicValue[] = []): SymbolicValue {
  const [first = UNKNOWN, second = UNKNOWN] = operands;
  switch (operator.kind) {
    case 'coalesce': {
      const last = operands.findIndex(isNonNull);
      const reachable = (last < 0 ? operands : operands.slice(0, last + 1)).filter(({ kind }) => kind !== 'null');
      return reachable.length > 1 ? term(operator, reachable) : (reachable[0] ?? first);
    }
    case 'when': {
      const condition = truthOf(first);
      if (condition === undefined) return term(operator, operands);
      return condition ? second : nullBecause(`step "${operator.step.name}" is skipped`);
    }
    case 'item':
      if (first.kind === 'gather') return first.operands[1] ?? UNKNOWN;
      if (first.kind === 'unknown') return first;
      return first.kind === 'null' ? UNKNOWN : term(operator, operands);
    case 'first_non_null': {
      const picked = first.kind === 'merge_nested' ? symbolic({ kind: 'coalesce' }, first.operands) : undefined;
      // A list with nothing to pick is reported by the `pick` constraint, so the result is unknown rather than null.
      if (picked?.kind === 'null') return UNKNOWN;
      return picked && !picked.dependsOnInput ? picked : term(operator, operands);
    }
    case 'gather':
      return term(operator, [first.kind === 'gather' ? (first.operands[0] ?? UNKNOWN) : first, second]);
    case 'output':
      return term(operator, first.kind === 'output' && first.operands.length > 0 ? first.operands : operands);
    default:
      return term(operator, operands);
  }
}

function term(operator: Operator, operands: readonly SymbolicValue[]): SymbolicValue {
  let size = 1;
  for (const operand of operands) size += operand.size;
  // Nested workflows could otherwise double the size of a term at each level.
  if (size > LIMITS.symbolicValueSize) return TOO_LARGE;
  const dependsOnInput = operator.kind === 'input' || operands.some((operand) => operand.dependsOnInput);
  return { ...operator, operands, size, dependsOnInput, items: undefined };
}

export const nullBecause = (reason: string): SymbolicValue => symbolic({ kind: 'null', reason });

export const literal = (node: Node, process: Process, nullReason: string): SymbolicValue =>
  isNull(node) ? nullBecause(nullReason) : symbolic({ kind: 'literal', node, process });

/** Substitutes a caller's arguments, which `argumentFor` gives, for the inputs in a term. */
export function substitute(value: SymbolicValue, argumentFor: (input: Parameter) => SymbolicValue): SymbolicValue {
  if (!value.dependsOnInput) return value;
  if (value.kind === 'input') {
    const argument = argumentFor(value.parameter);
    // Null for a required input is reported separately.
    return value.isNonNull && argument.kind === 'null' ? UNKNOWN : argument;
  }
  const operands = value.operands.map((operand) => substitute(operand, argumentFor));
  return symbolic(value, operands);
}

/** The inputs that a value depends on. */
export function inputsIn(value: SymbolicValue): Parameter[] {
  if (value.kind === 'input') return [value.parameter];
  return value.dependsOnInput ? value.operands.flatMap(inputsIn) : [];
}

/** Whether a value is never null. */
export function isNonNull(value: SymbolicValue): boolean {
  if (value.kind === 'input' || value.kind === 'output') return value.isNonNull;
  // cwltool applies pickValue only to a list, so a single source that is null stays null (workflow_job.py,
  // object_from_state).
  if (['coalesce', 'first_non_null', 'all_non_null'].includes(value.kind)) return value.operands.some(isNonNull);
  return !['unknown', 'null', 'when', 'item'].includes(value.kind);
}

/** Whether a value is known not to be a list. */
export const isSingleValue = (value: SymbolicValue): boolean =>
  value.kind === 'null' || (value.kind === 'literal' && value.node.kind !== 'list');

export function truthOf(value: SymbolicValue): boolean | undefined {
  const scalar = value.kind === 'literal' && value.node.kind === 'scalar' ? value.node.value : undefined;
  return typeof scalar === 'boolean' ? scalar : undefined;
}

/** The items of a list, if their number is known. */
export function itemsIn(view: View, list: SymbolicValue): readonly SymbolicValue[] | undefined {
  if (list.items === undefined) list.items = readItems(view, list) ?? null;
  return list.items ?? undefined;
}

function readItems(view: View, list: SymbolicValue): readonly SymbolicValue[] | undefined {
  const [first = UNKNOWN, second = UNKNOWN] = list.operands;
  switch (list.kind) {
    case 'merge_nested':
      return list.operands;
    case 'literal': {
      const { members, complete } = items(view, list.node);
      // A list that is imported twice into another is read only once, so its length would be wrong.
      const isPlain = list.node.kind === 'list' && complete && members.length === list.node.items.length;
      return isPlain ? members.map((node) => literal(node, list.process, 'its list holds null')) : undefined;
    }
    case 'gather':
      return itemsIn(view, first)?.map(() => second);
    case 'merge_flattened': {
      const parts = list.operands.map((part) => (isSingleValue(part) ? [part] : itemsIn(view, part)));
      return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
    }
    case 'all_non_null': {
      const kept = itemsIn(view, first)?.filter(({ kind }) => kind !== 'null');
      return kept?.every(isNonNull) ? kept : undefined;
    }
    default:
      return undefined;
  }
}

/** Returns a function that gives equal terms the same key. */
export function termKeyFactory(): (value: SymbolicValue) => string {
  const ids = new Map<unknown, number>();
  return function keyOf(value): string {
    const subject =
      'parameter' in value ? value.parameter : 'node' in value ? value.node : 'step' in value ? value.step : value.kind;
    if (!ids.has(subject)) ids.set(subject, ids.size);
    return `${ids.get(subject)}(${value.operands.map(keyOf).join()})`;
  };
}
