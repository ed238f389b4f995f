import { LIMITS } from '../base/limits.js';
import { numeral } from '../base/words.js';
import { type Document, type Entry, Unreadable } from './nodes.js';

// The rules that the YAML and JSON readers share.

export const pastLimit = (limit: string, offset: number): Unreadable =>
  new Unreadable({ cause: 'limit', why: `is past the limit of ${limit}`, offset });

export const syntaxError = (message: string, offset: number): Unreadable =>
  new Unreadable({ cause: 'syntax', why: `does not parse: ${message}`, offset });

export function checkDepth(depth: number, offset: number): void {
  if (depth > LIMITS.nesting) throw pastLimit(`${LIMITS.nesting} levels of nesting`, offset);
}

export function checkTokens(count: number, offset: number): void {
  if (count > LIMITS.tokens) throw pastLimit(`${numeral(LIMITS.tokens)} tokens in a document`, offset);
}

export function hasRepeats(entries: Entry[]): boolean {
  // Most maps are tiny, and for them a search is cheaper than an index.
  if (entries.length > 8) return new Set(entries.map(({ key }) => key)).size < entries.length;
  for (let later = 1; later < entries.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) if (entries[earlier]?.key === entries[later]?.key) return true;
  }
  return false;
}

/** Entries with each key once, the last value winning. The first repeat becomes the document's parse error. */
export function withoutRepeats(entries: Entry[], doc: Document): Entry[] {
  if (!hasRepeats(entries)) return entries;
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    if (byKey.has(entry.key)) {
      doc.parseError ??= { cause: 'repeated-key', why: whyRepeated(entry, entries, doc), offset: entry.keyStart };
    }
    byKey.set(entry.key, entry);
  }
  return [...byKey.values()];
}

function whyRepeated({ key }: Entry, [first]: Entry[], { text }: Document): string {
  const isNestedFirst = first?.key === key && text[first.keyStart - 1] === ' ';
  const orItem = isNestedFirst ? ' or, if each starts an item of a list, put "- " before it' : '';
  return `does not parse: the key "${key}" is a duplicate; remove or rename one of the two${orItem}`;
}
