import { compareText, countBefore, groupBy, getOrCompute, sole } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { closestMatch } from '../base/words.js';
import { baseName, childOf } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';

/** Searches a repository for paths that resemble a missing path. */
export interface SimilarPathFinder {
  /** The path that differs only in letter case and Unicode normalisation form. */
  ignoringCase: (name: string) => string | undefined;
  /** The path with each missing segment corrected to a close spelling. */
  bySpelling: (name: string) => string | undefined;
  /** All the files, or folders, with the same base name. */
  withSameBaseName: (name: string, kind: 'file' | 'directory') => string[];
  /** The accepted candidate whose path is most similar to `name`. Undefined on a tie. */
  closest: (name: string, candidates: string[], accept: (name: string) => boolean) => string | undefined;
}

const foldCase = (name: string): string => name.normalize('NFC').toLowerCase();
const reversed = (name: string): string => name.split('').reverse().join('');

export function createSimilarPathFinder(repository: Repository): SimilarPathFinder {
  const foldedListings = new Map<string, Map<string, string[]>>();
  const sortedLists = new Map<unknown, [string[], string[]]>();
  const byBaseName = new Map<string, Map<string, string[]>>();

  /**
   * Narrows a long list to the members that sort next to a word, forwards or reversed: a typo leaves one end intact.
   */
  function neighbours(key: unknown, list: () => string[], word: string): string[] {
    const [forwards, backwards] = getOrCompute(sortedLists, key, () => [list().sort(), list().map(reversed).sort()]);
    const around = (sorted: string[], probe: string): string[] => {
      const index = countBefore(sorted, (other) => other < probe);
      return sorted.slice(Math.max(0, index - LIMITS.similarPaths / 4), index + LIMITS.similarPaths / 4);
    };
    return forwards.length <= LIMITS.similarPaths
      ? forwards
      : [...new Set([...around(forwards, word), ...around(backwards, reversed(word)).map(reversed)])];
  }

  /** Walks a path from the root, letting `correct` replace each segment that does not exist. */
  function correctPath(
    name: string,
    correct: (folder: string, part: string) => string | undefined,
  ): string | undefined {
    let path = '';
    for (const part of name.split('/')) {
      const entry = part === '..' || repository.list(path).has(part) ? part : correct(path, part);
      if (entry === undefined) return undefined;
      path = childOf(path, entry);
    }
    return path;
  }

  return {
    ignoringCase: (name) =>
      correctPath(name, (folder, part) => {
        const entries = getOrCompute(foldedListings, folder, () => groupBy(repository.list(folder).keys(), foldCase));
        return sole(entries.get(foldCase(part)) ?? []);
      }),
    bySpelling: (name) =>
      correctPath(name, (folder, part) => {
        const entries = neighbours(folder, () => [...repository.list(folder).keys()], part);
        return closestMatch(part, entries, (entry) => extendsName(entry, part));
      }),
    withSameBaseName: (name, kind) =>
      getOrCompute(byBaseName, kind, () =>
        groupBy(kind === 'file' ? repository.inventory.files : repository.folders, baseName),
      ).get(baseName(name)) ?? [],
    closest(name, candidates, accept) {
      const [best, next] = neighbours(candidates, () => [...candidates], name)
        .filter(accept)
        .map((other) => ({ other, score: similarity(name, other) }))
        .sort((a, b) => b.score - a.score || compareText(a.other, b.other));
      return best?.score === next?.score ? undefined : best?.other;
    },
  };
}

/** Whether `longer` is `name` with words added at the start or before the extension: `trim-x.cwl` or `x-pe.cwl`. */
function extendsName(longer: string, name: string): boolean {
  const dot = name.lastIndexOf('.');
  if (dot < 4) return false;
  if (longer.endsWith(name)) return /[-_.]$/.test(longer.slice(0, -name.length));
  return longer.endsWith(name.slice(dot)) && longer.startsWith(name.slice(0, dot)) && /[-_.]/.test(longer[dot] ?? '');
}

/** How many leading and trailing segments two paths share. Trailing segments count double. */
function similarity(name: string, other: string): number {
  const commonPrefixLength = (a: string[], b: string[]): number => {
    const differs = a.findIndex((part, index) => part !== b[index]);
    return differs < 0 ? a.length : differs;
  };
  const [parts, others] = [name.split('/'), other.split('/')];
  return commonPrefixLength(parts, others) + 2 * commonPrefixLength(parts.toReversed(), others.toReversed());
}
