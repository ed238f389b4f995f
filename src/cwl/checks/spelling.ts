import { LIMITS } from '../../base/limits.js';
import { areRelatedNames } from '../../base/names.js';
import { closestMatch } from '../../base/words.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from '../model/model.js';

/**
 * The comparisons left for spelling suggestions, shared by all processes. Once they are spent, findings get no
 * suggestions.
 */
const budgetOf = perAnalysis<Model, { comparisons: number }>(() => ({ comparisons: LIMITS.spellingComparisons }));

/** The one candidate that a name is likely to mean, among those that would fit in its place. */
export function findIntended<Candidate extends { name: string }>(
  model: Model,
  name: string,
  candidates: readonly Candidate[],
  fits: (candidate: Candidate) => boolean = () => true,
): Candidate | undefined {
  const budget = budgetOf(model);
  if (candidates.length > Math.min(LIMITS.spellingCandidates, budget.comparisons)) return undefined;
  budget.comparisons -= candidates.length;
  const closestAmong = (subset: readonly Candidate[]): string | undefined =>
    closestMatch(
      name,
      subset.map((candidate) => candidate.name),
      (other) => areRelatedNames(name, other),
    );
  const similar = candidates.filter((candidate) => closestAmong([candidate]) !== undefined && fits(candidate));
  const closest = closestAmong(similar);
  return similar.find((candidate) => candidate.name === closest);
}
