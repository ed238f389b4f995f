import { distance } from 'fastest-levenshtein';
import { LIMITS } from './limits.js';
import { sole } from './collections.js';

export const formatNumber = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const formatCount = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Joins words with commas, and counts the words past `maxCount`: "a, b and 3 more". */
export function formatList(words: readonly string[], maxCount: number = LIMITS.namesListed): string {
  const rest = words.length > maxCount ? ` and ${formatNumber(words.length - maxCount)} more` : '';
  return words.slice(0, maxCount).join(', ') + rest;
}

export function truncateText(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/**
 * The candidate that `word` is most likely a misspelling of, by edit distance. Undefined if no candidate is close, or
 * if two tie. A candidate that `isRelated` accepts ranks between one edit and two.
 */
export function closestMatch(
  word: string,
  candidates: Iterable<string>,
  isRelated: (candidate: string) => boolean = () => false,
): string | undefined {
  if (word.length > LIMITS.spellingWordLength) return undefined;
  let best = new Set<string>();
  let bestScore = Math.min(3, Math.max(2, Math.floor(word.length / 4)), word.length - 1);
  for (const candidate of candidates) {
    if (candidate === word) continue;
    const hasSimilarLength = Math.abs(candidate.length - word.length) <= bestScore;
    const edits = hasSimilarLength ? distance(word.toLowerCase(), candidate.toLowerCase()) : Infinity;
    const score = isRelated(candidate) ? Math.min(edits, 1.5) : edits;
    if (score < bestScore) [best, bestScore] = [new Set(), score];
    if (score === bestScore) best.add(candidate);
  }
  return sole([...best]);
}

export function didYouMean(word: string, candidates: Iterable<string>): string {
  const suggestion = closestMatch(word, candidates);
  return suggestion === undefined ? '' : `; did you mean ${suggestion}?`;
}
