import picomatch from 'picomatch';
import { CannotRun } from './failure.js';
import { LIMITS } from './limits.js';

export const isGlob = (pattern: string): boolean => /[*?[{]/.test(pattern);

const countWildcards = (pattern: string): number => pattern.match(/\*+|\{/g)?.length ?? 0;

/** The reason to reject a glob, if any. Globs become regular expressions, whose cost rises with each wildcard. */
export function globProblem(pattern: string): string | undefined {
  if (pattern === '') return 'is empty';
  if (pattern.length > LIMITS.pathLength) return 'is longer than any path';
  const tooMany =
    countWildcards(pattern) > LIMITS.globWildcards ||
    pattern.split('/').some((name) => countWildcards(name) > LIMITS.globWildcardsPerName);
  return tooMany
    ? `is past the limit of ${LIMITS.globWildcards} wildcards, ${LIMITS.globWildcardsPerName} in one name`
    : undefined;
}

/** Without the `posix` option, picomatch reads `[!a]` as "! or a" rather than as a negation. */
const PICOMATCH_OPTIONS = { dot: true, nonegate: true, noextglob: true, posix: true };

/** Tests a path against `*`, `**`, `?`, `[…]`, `[!…]` and `{…}`. Regular-expression syntax is taken literally. */
export function globMatcher(pattern: string): (path: string) => boolean {
  const problem = globProblem(pattern);
  if (problem) throw new CannotRun(`The pattern "${pattern}" ${problem}`);
  const matches = picomatch(pattern.replace(/[\\()|+]/g, '\\$&'), PICOMATCH_OPTIONS);
  return (path) => path === pattern || matches(path);
}

/** Tests whether a path, or any folder above the path, matches one of the patterns. */
export function treeMatcher(patterns: readonly string[]): (path: string) => boolean {
  const matchers = patterns.map((pattern) => globMatcher(pattern.replace(/^\.\/(?=.)|(?<=.)\/$/g, '')));
  return (path) => {
    for (
      let end = Math.min(path.length, LIMITS.pathLength);
      end > 0 && matchers.length > 0;
      end = path.lastIndexOf('/', end - 1)
    ) {
      if (matchers.some((matches) => matches(path.slice(0, end)))) return true;
    }
    return false;
  };
}
