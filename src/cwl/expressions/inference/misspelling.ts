import { distance } from 'fastest-levenshtein';
import { LIMITS } from '../../../base/limits.js';

/**
 * Whether a name is almost certainly a misspelling of a field. This decides between an error and a warning, so it is
 * stricter than a suggestion: `read2` is no misspelling of `read1`, nor `bai` of `bam`.
 */
export function isMisspelling(name: string, field: string): boolean {
  if (name.length > LIMITS.spellingWordLength) return false;
  const [a = '', b = ''] = [name, field].map((word) => word.toLowerCase().replace(/[-_]/g, ''));
  if (a === b) return true;
  if (Math.max(a.length, b.length) < 4 || a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return false;
  if (a.length !== b.length) return Math.abs(a.length - b.length) === 1 && distance(a, b) === 1;
  const first = [...a].findIndex((letter, index) => letter !== b[index]);
  const isTransposed = a.slice(0, first) + a.charAt(first + 1) + a.charAt(first) + a.slice(first + 2) === b;
  // Two words in the other order, as in `rootname`.
  const isRotated = a.length >= 6 && (a + a).includes(b);
  const isMistyped = a.length >= 6 && first > 0 && first < a.length - 1 && distance(a, b) === 1;
  return isTransposed || isRotated || isMistyped;
}
