import { remember } from '../../../base/collections.js';
import { isNull, type Node } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { items } from '../../../salad/view.js';
import type { Parameter, Process, Step } from '../../model/process.js';

/**
 * What is known of a value inside a process, in terms of what its caller gives. Putting a caller's own supplies in
 * the place of the inputs carries it one level up; a job leaves no input open.
 */
export type Supply = Form & {
  of: readonly Supply[];
  /** Whether it depends on an input. */
  isOpen: boolean;
  size: number;
};

type Form =
  | { kind: 'unknown' }
  /** `why` completes "… since". */
  | { kind: 'null'; why: string }
  /** What the caller gives, before any default. */
  | { kind: 'input'; parameter: Parameter; isSure: boolean }
  /** A value in a job or a default. `process` is the one that it is given in. */
  | { kind: 'written'; node: Node; process: Process }
  /** An output of a tool. `of` holds the File whose format it takes over, if there is one. */
  | { kind: 'made'; parameter: Parameter; isSure: boolean }
  /** The second of `of` if the first is true, and null if the step is skipped. */
  | { kind: 'when'; step: Step }
  /** What a scatter gives: a list as long as the first of `of`, whose items are the second. */
  | { kind: 'gathered' }
  /** The first of `of` that is not null; a list of them; the same with lists spliced in. */
  | { kind: 'first' | 'nested' | 'flattened' }
  /** Of the one list in `of`: each item in turn; the first that is not null; all that are not. */
  | { kind: 'item' | 'picked' | 'kept' };

export const UNKNOWN: Supply = { kind: 'unknown', of: [], isOpen: false, size: 1 };

/** A supply of more parts than this is unknown, so that no nesting of workflows can make one grow. */
const LARGEST = 64;

/** Builds a supply, and settles all that its parts already decide. */
export function supply(form: Form, ...of: Supply[]): Supply {
  const [head = UNKNOWN, second = UNKNOWN] = of;
  switch (form.kind) {
    case 'first': {
      const last = of.findIndex(isSure);
      const live = (last < 0 ? of : of.slice(0, last + 1)).filter(({ kind }) => kind !== 'null');
      return live.length > 1 ? built(form, live) : (live[0] ?? head);
    }
    case 'when': {
      const test = truthOf(head);
      if (test === undefined) return built(form, of);
      return test ? second : nothing(`step "${form.step.name}" is skipped`);
    }
    case 'item':
      if (head.kind === 'gathered') return head.of[1] ?? UNKNOWN;
      return head === UNKNOWN || head.kind === 'null' ? UNKNOWN : built(form, of);
    case 'picked': {
      // To pick from nothing is a fault of its own.
      const first = head.kind === 'nested' ? supply({ kind: 'first' }, ...head.of) : undefined;
      return first?.kind === 'null' ? UNKNOWN : first && !first.isOpen ? first : built(form, of);
    }
    case 'gathered':
      return built(form, [head.kind === 'gathered' ? (head.of[0] ?? UNKNOWN) : head, second]);
    case 'made':
      return built(form, head.kind === 'made' && head.of.length > 0 ? head.of : of);
    default:
      return built(form, of);
  }
}

function built(form: Form, of: readonly Supply[]): Supply {
  let size = 1;
  for (const part of of) size += part.size;
  if (size > LARGEST) return UNKNOWN;
  return { ...form, of, size, isOpen: form.kind === 'input' || of.some(({ isOpen }) => isOpen) };
}

export const nothing = (why: string): Supply => supply({ kind: 'null', why });

export const written = (node: Node, process: Process, whyNull: string): Supply =>
  isNull(node) ? nothing(whyNull) : supply({ kind: 'written', node, process });

/** The same supply, as a caller sees it. */
export function substituted(inner: Supply, given: (input: Parameter) => Supply): Supply {
  if (!inner.isOpen) return inner;
  if (inner.kind !== 'input') return supply(inner, ...inner.of.map((part) => substituted(part, given)));
  const outer = given(inner.parameter);
  // A required input that gets nothing has its own finding.
  return inner.isSure && outer.kind === 'null' ? UNKNOWN : outer;
}

/** The inputs that a supply depends on. */
export function inputsIn(one: Supply): Parameter[] {
  if (one.kind === 'input') return [one.parameter];
  return one.isOpen ? one.of.flatMap(inputsIn) : [];
}

/** Whether it is never null. */
export function isSure(one: Supply): boolean {
  if (one.kind === 'input' || one.kind === 'made') return one.isSure;
  if (one.kind === 'first') return one.of.some(isSure);
  return !['unknown', 'null', 'when', 'item'].includes(one.kind);
}

export function truthOf(one: Supply): boolean | undefined {
  const value = one.kind === 'written' && one.node.kind === 'scalar' ? one.node.value : undefined;
  return typeof value === 'boolean' ? value : undefined;
}

const listed = new WeakMap<Supply, readonly Supply[] | undefined>();

/** The items of a list, if it is known how many they are. */
export const itemsIn = (view: View, list: Supply): readonly Supply[] | undefined =>
  remember(listed, list, () => readItems(view, list));

function readItems(view: View, list: Supply): readonly Supply[] | undefined {
  const [head = UNKNOWN, second = UNKNOWN] = list.of;
  switch (list.kind) {
    case 'nested':
      return list.of;
    case 'written': {
      const { members, whole } = items(view, list.node);
      // A list that is imported twice into another is read only once.
      const isPlain = list.node.kind === 'list' && whole && members.length === list.node.items.length;
      return isPlain ? members.map((node) => written(node, list.process, 'its list holds null')) : undefined;
    }
    case 'gathered':
      return itemsIn(view, head)?.map(() => second);
    case 'flattened': {
      const isSingle = (part: Supply): boolean =>
        part.kind === 'null' || (part.kind === 'written' && part.node.kind !== 'list');
      const parts = list.of.map((part) => (isSingle(part) ? [part] : itemsIn(view, part)));
      return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
    }
    case 'kept': {
      const kept = itemsIn(view, head)?.filter(({ kind }) => kind !== 'null');
      return kept?.every(isSure) ? kept : undefined;
    }
    default:
      return undefined;
  }
}

/** Returns a function that gives equal supplies one key. */
export function supplyKeys(): (one: Supply) => string {
  const numbers = new Map<unknown, number>();
  return function keyOf(one): string {
    const about = 'parameter' in one ? one.parameter : 'node' in one ? one.node : 'step' in one ? one.step : one.kind;
    if (!numbers.has(about)) numbers.set(about, numbers.size);
    return `${numbers.get(about)}(${one.of.map(keyOf).join()})`;
  };
}
