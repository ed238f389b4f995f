import { listed } from '../../base/words.js';
import { type Addition, merged } from '../../documents/insert.js';
import type { Node, Span } from '../../documents/nodes.js';

/** Additions that would mend a fault. What they add is the author's choice, so `--fix` never makes them. */
export interface Proposal {
  title: string;
  edits: Addition[];
}

/**
 * A proposal, unless one of its additions cannot be made. Additions to one map are joined. Where a map and its last value
 * both grow at the same offset, the inner addition comes first.
 */
export function proposing(title: string, additions: (Addition | undefined)[]): Proposal[] {
  const joined = new Map<Node, Addition>();
  for (const addition of additions) {
    if (!addition) return [];
    const earlier = joined.get(addition.into);
    joined.set(
      addition.into,
      earlier ? ({ ...earlier, add: merged(earlier.add, addition.add) } as Addition) : addition,
    );
  }
  return joined.size > 0 ? [{ title, edits: [...joined.values()].sort((a, b) => b.into.start - a.into.start) }] : [];
}

/** `input "a"`, `inputs "a", "b"`. */
export function namesOf(noun: string, names: string[]): string {
  const quoted = names.map((name) => `"${name}"`);
  return `${noun}${names.length > 1 ? 's' : ''} ${listed(quoted, 3)}`;
}

/** Whether two spans, which may come from different analyses, start at the same place. */
export const isSamePlace = (a: Span, b: Span): boolean => a.start === b.start && a.doc.name === b.doc.name;
