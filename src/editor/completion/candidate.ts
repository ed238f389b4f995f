import type { Splice } from '../../documents/splices.js';
import type { Description } from '../describe.js';

/**
 * Something that may be inserted at the cursor, before it is formatted for its context. Lists are ordered best first.
 */
export interface CompletionCandidate {
  kind: 'field' | 'parameter' | 'class' | 'type' | 'word' | 'file' | 'folder' | 'function' | 'snippet';
  /** The value, before any quoting. */
  name: string;
  /** The syntactic role. A `literal` is never quoted, and `code` is inserted inside a string. */
  as: 'key' | 'string' | 'literal' | 'code' | 'snippet';
  /** The text to insert, if it differs from the name. */
  source?: string | undefined;
  /** For a key, the value to insert with it: a string or an empty map. */
  value?: string | Record<string, never> | undefined;
  /** For a key whose value is a collection, how the value usually starts: on the next line, or in brackets. */
  opens?: 'block' | 'brackets' | undefined;
  /** Whether to open the next completion list as soon as this candidate is accepted. */
  triggersSuggest?: boolean | undefined;
  /** Other edits that accepting this candidate makes. Their offsets are in the draft; see `draftOf`. */
  additionalEdits?: Splice[] | undefined;
  /** How many characters to replace before and after the cursor, if not the whole key or value. */
  replaces?: { before: number; after: number } | undefined;
  detail?: string | undefined;
  description?: Description | undefined;
}

/** A stable sort by rank, lowest first. */
export function sortedByRank<Member>(members: readonly Member[], rankOf: (member: Member) => number): Member[] {
  return members
    .map((member) => ({ member, rank: rankOf(member) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ member }) => member);
}

export const symbolCandidates = (names: Iterable<string>): CompletionCandidate[] =>
  [...names].map((name) => ({ kind: 'word', name, as: 'string' }));

export const BOOLEANS: CompletionCandidate[] = ['true', 'false'].map((name) => ({ kind: 'word', name, as: 'literal' }));
