import { groupBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { formatList } from '../base/words.js';

/** Describes the files of the base commit that were unavailable, and why. Returns undefined if there are none. */
export function describeUnavailableFiles(unavailable: ReadonlyMap<string, string>): string | undefined {
  const sentences = [...groupBy(unavailable.keys(), (name) => unavailable.get(name))]
    .slice(0, LIMITS.gapCausesListed)
    .map(
      ([cause, names]) =>
        `Old faults may count as new, because the old content of ${formatList(names)} could not be had: ${cause}.`,
    );
  return sentences.join(' ') || undefined;
}
