import { LIMITS } from '../base/limits.js';
import { formatNumber } from '../base/words.js';
import { type Document, type Entry, ParseFailure } from './nodes.js';

// Errors, limits and duplicate-key handling that the YAML and JSON parsers share.

export const limitError = (limit: string, offset: number): ParseFailure =>
  new ParseFailure({ cause: 'limit', description: `is past the limit of ${limit}`, offset });

export const syntaxError = (message: string, offset: number): ParseFailure =>
  new ParseFailure({ cause: 'syntax', description: `does not parse: ${message}`, offset });

export function checkDepth(depth: number, offset: number): void {
  if (depth > LIMITS.nesting) throw limitError(`${LIMITS.nesting} levels of nesting`, offset);
}

export function checkTokens(count: number, offset: number): void {
  if (count > LIMITS.tokens) throw limitError(`${formatNumber(LIMITS.tokens)} tokens in a document`, offset);
}

export function hasDuplicateKeys(entries: Entry[]): boolean {
  // Most maps are tiny, and for them a search is cheaper than an index.
  if (entries.length > 8) return new Set(entries.map(({ key }) => key)).size < entries.length;
  for (let later = 1; later < entries.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) if (entries[earlier]?.key === entries[later]?.key) return true;
  }
  return false;
}

/** Removes duplicate keys, keeping the last value of each. The first duplicate becomes the document's parse error. */
export function removeDuplicateKeys(entries: Entry[], doc: Document): Entry[] {
  if (!hasDuplicateKeys(entries)) return entries;
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    if (byKey.has(entry.key)) {
      doc.parseError ??= {
        cause: 'repeated-key',
        description: describeDuplicateKey(entry, entries, doc),
        offset: entry.keyStart,
      };
    }
    byKey.set(entry.key, entry);
  }
  return [...byKey.values()];
}

function describeDuplicateKey({ key }: Entry, [first]: Entry[], { text }: Document): string {
  const isNestedFirst = first?.key === key && text[first.keyStart - 1] === ' ';
  const listItemHint = isNestedFirst ? ' or, if each starts an item of a list, put "- " before it' : '';
  return `does not parse: the key "${key}" is a duplicate; remove or rename one of the two${listItemHint}`;
}
