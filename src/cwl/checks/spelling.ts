import { LIMITS } from '../../base/limits.js';
import { areRelatedNames } from '../../base/names.js';
import { closestMatch } from '../../base/words.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from '../model/model.js';

/** The one budget that spans processes. Past it, findings lose their suggestions. */
const budgetOf = perAnalysis<Model, { comparisons: number }>(() => ({ comparisons: LIMITS.spellingComparisons }));

/** The one candidate that a name is likely to mean, among those that would fit in its place. */
export function meantAmong<Candidate extends { name: string }>(
  model: Model,
  name: string,
  candidates: readonly Candidate[],
  fits: (candidate: Candidate) => boolean = () => true,
): Candidate | undefined {
  const budget = budgetOf(model);
  if (candidates.length > Math.min(LIMITS.spellingCandidates, budget.comparisons)) return undefined;
  budget.comparisons -= candidates.length;
  const among = (some: readonly Candidate[]): string | undefined =>
    closestMatch(
      name,
      some.map((candidate) => candidate.name),
      (other) => areRelatedNames(name, other),
    );
  const near = candidates.filter((candidate) => among([candidate]) !== undefined && fits(candidate));
  const meant = among(near);
  return near.find((candidate) => candidate.name === meant);
}
