import { LIMITS } from '../base/limits.js';

// The pool is module-level because the parsed documents that share its strings outlive an analysis.
const pool = new Map<string, string>();

/** Interns a short string. Keys and type names recur in every document, so sharing one copy saves memory. */
export function intern(text: string): string {
  if (text.length > LIMITS.internedStringLength) return text;
  const interned = pool.get(text);
  if (interned === undefined && pool.size < LIMITS.internedStrings) pool.set(text, text);
  return interned ?? text;
}

/**
 * Makes a flat, interned copy of a string. `yaml` builds strings a character at a time, and until such a string is
 * sliced V8 keeps it as a rope, which takes thirty times the memory.
 */
export const flattenString = (text: string): string => intern(` ${text}`.slice(1));
