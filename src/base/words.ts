import { distance } from 'fastest-levenshtein';
import { LIMITS } from './limits.js';
import { sole } from './collections.js';

export const numeral = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;

/** "a, b and 3 more". */
export function listed(words: readonly string[], most = 10): string {
  const rest = words.length > most ? ` and ${numeral(words.length - most)} more` : '';
  return words.slice(0, most).join(', ') + rest;
}

export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/**
 * The candidate that `word` is most likely a misspelling of: none if none is close, or if two are equally so. One that
 * `isKin` accepts counts as nearer than any that takes more than one slip.
 */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  isKin: (candidate: string) => boolean = () => false,
): string | undefined {
  if (word.length > LIMITS.spellingWordLength) return undefined;
  let best = new Set<string>();
  let least = Math.min(3, Math.max(2, Math.floor(word.length / 4)), word.length - 1);
  for (const candidate of candidates) {
    if (candidate === word) continue;
    const inReach = Math.abs(candidate.length - word.length) <= least;
    const slips = inReach ? distance(word.toLowerCase(), candidate.toLowerCase()) : Infinity;
    const apart = isKin(candidate) ? Math.min(slips, 1.5) : slips;
    if (apart < least) [best, least] = [new Set(), apart];
    if (apart === least) best.add(candidate);
  }
  return sole([...best]);
}

export function didYouMean(word: string, candidates: Iterable<string>): string {
  const near = nearest(word, candidates);
  return near === undefined ? '' : `; did you mean ${near}?`;
}
