import type { Splice } from '../../documents/splices.js';
import type { Description } from '../describe.js';

/** Something that may be written at the cursor. Lists of them are in the order that an author would want. */
export interface Offer {
  kind: 'field' | 'parameter' | 'class' | 'type' | 'word' | 'file' | 'folder' | 'function' | 'snippet';
  /** As a value, before any quoting. */
  name: string;
  /** What it is written as. A `literal` is never quoted, and `code` stands inside a string. */
  as: 'key' | 'string' | 'literal' | 'code' | 'snippet';
  /** What is written in place of the name, if they differ. */
  source?: string | undefined;
  /** For a key, the value that goes with it, as a string or as an empty map. */
  value?: string | Record<string, never> | undefined;
  /** For a key whose value is no scalar, how that usually starts: on the next line, or in brackets. */
  opens?: 'block' | 'brackets' | undefined;
  /** Whether there is more to offer as soon as this is written. */
  leadsOn?: boolean | undefined;
  /** What else changes in the draft when this is accepted. */
  also?: Splice[] | undefined;
  /** How many characters before the cursor it replaces, and after it, if not the whole key or value. */
  replaces?: { before: number; after: number } | undefined;
  detail?: string | undefined;
  about?: Description | undefined;
}

/** The members in order of a rank, lowest first, and otherwise as they were. */
export function ranked<Member>(members: readonly Member[], rankOf: (member: Member) => number): Member[] {
  return members
    .map((member) => ({ member, rank: rankOf(member) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ member }) => member);
}

export const wordsOf = (names: Iterable<string>): Offer[] =>
  [...names].map((name) => ({ kind: 'word', name, as: 'string' }));

export const BOOLEANS: Offer[] = ['true', 'false'].map((name) => ({ kind: 'word', name, as: 'literal' }));
