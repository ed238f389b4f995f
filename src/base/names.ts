// Comparing and replacing the names of parameters.
import { LIMITS } from './limits.js';

export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split(/[-_. ]+/);

/** Whether one name has all the words of the other, in any order or case style: `strict_mode` and `strict`. */
export function areRelatedNames(a: string, b: string): boolean {
  if (a.length + b.length > LIMITS.spellingWordLength) return false;
  const [fewerWords = [], moreWords = []] = [a, b].map(wordsOf).sort((x, y) => x.length - y.length);
  return fewerWords.every((word) => moreWords.includes(word));
}

/** Replaces the last segment of an id: `#main/sort/bam` with the name `reads` gives `#main/sort/reads`. */
export const replaceShortName = (id: string, name: string): string =>
  id.slice(0, Math.max(id.lastIndexOf('#'), id.lastIndexOf('/')) + 1) + name;
