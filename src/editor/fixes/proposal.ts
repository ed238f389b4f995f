import { formatList } from '../../base/words.js';
import { type Addition, mergeValues } from '../../documents/insert.js';
import type { Node, Span } from '../../documents/nodes.js';

/** Additions that would fix a fault. Their content is the author's choice, so `--fix` never makes them. */
export interface FixProposal {
  title: string;
  edits: Addition[];
}

/**
 * A list of one proposal, or an empty list if any addition cannot be made. Additions to the same map are merged. Where
 * a map and its last value both grow at the same offset, the inner addition comes first.
 */
export function toProposals(title: string, additions: (Addition | undefined)[]): FixProposal[] {
  const joined = new Map<Node, Addition>();
  for (const addition of additions) {
    if (!addition) return [];
    const earlier = joined.get(addition.into);
    joined.set(
      addition.into,
      earlier ? ({ ...earlier, add: mergeValues(earlier.add, addition.add) } as Addition) : addition,
    );
  }
  return joined.size > 0 ? [{ title, edits: [...joined.values()].sort((a, b) => b.into.start - a.into.start) }] : [];
}

/** `input "a"`, `inputs "a", "b"`. */
export function formatNames(noun: string, names: string[]): string {
  const quoted = names.map((name) => `"${name}"`);
  return `${noun}${names.length > 1 ? 's' : ''} ${formatList(quoted, 3)}`;
}

/** Whether two spans, which may come from different analyses, start at the same place. */
export const isSamePlace = (a: Span, b: Span): boolean => a.start === b.start && a.doc.name === b.doc.name;
