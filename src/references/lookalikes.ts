import { compareText, countBefore, groupBy, remember, sole } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { nearest } from '../base/words.js';
import { baseName, childOf } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';

/** Searches of a repository for the names that resemble one which is not there. */
export interface Lookalikes {
  /** The same path, but for letter case and Unicode form. */
  sameLetters: (name: string) => string | undefined;
  /** The path with each absent part put right to a close spelling. */
  closelySpelt: (name: string) => string | undefined;
  /** All the files, or folders, with the same last part. */
  sameNamed: (name: string, kind: 'file' | 'directory') => string[];
  /** The one of those whose path is most like the name's, unless another is as like. */
  closest: (name: string, sameNamed: string[], accept: (name: string) => boolean) => string | undefined;
}

const folded = (name: string): string => name.normalize('NFC').toLowerCase();
const reversed = (name: string): string => name.split('').reverse().join('');

export function lookalikesIn(repository: Repository): Lookalikes {
  const foldedListings = new Map<string, Map<string, string[]>>();
  const sortedLists = new Map<unknown, [string[], string[]]>();
  const byLastPart = new Map<string, Map<string, string[]>>();

  /** The members of a list that sort next to a word, read forwards and backwards: a slip leaves one end intact. */
  function neighbours(key: unknown, list: () => string[], word: string): string[] {
    const [forwards, backwards] = remember(sortedLists, key, () => [list().sort(), list().map(reversed).sort()]);
    const around = (sorted: string[], probe: string): string[] => {
      const index = countBefore(sorted, (other) => other < probe);
      return sorted.slice(Math.max(0, index - LIMITS.similarPaths / 4), index + LIMITS.similarPaths / 4);
    };
    return forwards.length <= LIMITS.similarPaths
      ? forwards
      : [...new Set([...around(forwards, word), ...around(backwards, reversed(word)).map(reversed)])];
  }

  /** Follows a name from the root, letting `mend` replace each part that is not there. */
  function mended(name: string, mend: (folder: string, part: string) => string | undefined): string | undefined {
    let path = '';
    for (const part of name.split('/')) {
      const entry = part === '..' || repository.list(path).has(part) ? part : mend(path, part);
      if (entry === undefined) return undefined;
      path = childOf(path, entry);
    }
    return path;
  }

  return {
    sameLetters: (name) =>
      mended(name, (folder, part) => {
        const entries = remember(foldedListings, folder, () => groupBy(repository.list(folder).keys(), folded));
        return sole(entries.get(folded(part)) ?? []);
      }),
    closelySpelt: (name) =>
      mended(name, (folder, part) => {
        const entries = neighbours(folder, () => [...repository.list(folder).keys()], part);
        return nearest(part, entries, (entry) => holdsWhole(entry, part));
      }),
    sameNamed: (name, kind) =>
      remember(byLastPart, kind, () =>
        groupBy(kind === 'file' ? repository.inventory.files : repository.folders, baseName),
      ).get(baseName(name)) ?? [],
    closest(name, sameNamed, accept) {
      const [best, next] = neighbours(sameNamed, () => [...sameNamed], name)
        .filter(accept)
        .map((other) => ({ other, score: likeness(name, other) }))
        .sort((a, b) => b.score - a.score || compareText(a.other, b.other));
      return best?.score === next?.score ? undefined : best?.other;
    },
  };
}

/** Whether a name is another with a word or more put before it or before its extension: `trim-x.cwl` or `x-pe.cwl`. */
function holdsWhole(longer: string, name: string): boolean {
  const dot = name.lastIndexOf('.');
  if (dot < 4) return false;
  if (longer.endsWith(name)) return /[-_.]$/.test(longer.slice(0, -name.length));
  return longer.endsWith(name.slice(dot)) && longer.startsWith(name.slice(0, dot)) && /[-_.]/.test(longer[dot] ?? '');
}

/** How many leading and trailing parts two names share. The trailing ones count double. */
function likeness(name: string, other: string): number {
  const shared = (a: string[], b: string[]): number => {
    const differs = a.findIndex((part, index) => part !== b[index]);
    return differs < 0 ? a.length : differs;
  };
  const [parts, others] = [name.split('/'), other.split('/')];
  return shared(parts, others) + 2 * shared(parts.toReversed(), others.toReversed());
}
