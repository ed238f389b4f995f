import { groupBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { listed } from '../base/words.js';

/** Says which parts of the base could not be had, and why. Undefined when there are none. */
export function describeGaps(gaps: ReadonlyMap<string, string>): string | undefined {
  const sentences = [...groupBy(gaps.keys(), (name) => gaps.get(name))]
    .slice(0, LIMITS.gapCausesListed)
    .map(
      ([why, names]) =>
        `Old faults may count as new, because the old content of ${listed(names)} could not be had: ${why}.`,
    );
  return sentences.join(' ') || undefined;
}
