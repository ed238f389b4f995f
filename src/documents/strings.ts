// The pool outlives an analysis, as the parsed documents that share its strings do.
const pool = new Map<string, string>();
const COMMON = { length: 32, count: 4096 };

/** Interns a short string. Keys and type names recur in every document, so sharing one copy saves memory. */
export function intern(text: string): string {
  if (text.length > COMMON.length) return text;
  const interned = pool.get(text);
  if (interned === undefined && pool.size < COMMON.count) pool.set(text, text);
  return interned ?? text;
}

/**
 * Makes a flat, interned copy of a string. `yaml` builds strings a character at a time, and V8 keeps such a string as a
 * rope, thirty times the size, until it is sliced.
 */
export const flattenString = (text: string): string => intern(` ${text}`.slice(1));
