import { LIMITS } from '../../base/limits.js';
import { isKin } from '../../base/names.js';
import { nearest } from '../../base/words.js';
import type { Model } from '../model/model.js';

const compared = new WeakMap<Model, number>();

/** The one candidate that a name is likely to mean, among those that would fit in its place. */
export function meantAmong<Candidate extends { name: string }>(
  model: Model,
  name: string,
  candidates: readonly Candidate[],
  fits: (candidate: Candidate) => boolean = () => true,
): Candidate | undefined {
  const total = (compared.get(model) ?? 0) + candidates.length;
  if (candidates.length > LIMITS.spellingCandidates || total > LIMITS.spellingComparisons) return undefined;
  compared.set(model, total);
  const among = (some: readonly Candidate[]): string | undefined =>
    nearest(
      name,
      some.map((candidate) => candidate.name),
      (other) => isKin(name, other),
    );
  const near = candidates.filter((candidate) => among([candidate]) !== undefined && fits(candidate));
  const meant = among(near);
  return near.find((candidate) => candidate.name === meant);
}
