import type { Address } from '../../references/address.js';
import type { Analysis, View } from '../../references/analysis.js';
import type { Outcome, Reference } from '../../references/reference.js';
import { structuredDocumentAt } from '../../references/substitutes.js';
import { deref } from '../../salad/view.js';
import { isWithin } from '../../sources/paths.js';
import { type Call, inputKeysOf } from '../model/calls.js';

/** A declaration, in a file other than the jobs themselves, that some jobs are for a process. */
export interface JobDeclaration {
  evidence: 'configuration' | 'manifest' | 'dockstore';
  tool: Reference;
  jobs: Reference[];
  meantToFail: boolean;
  /** Adjusts the outcome of resolving each reference of the declaration. */
  judge?: (<Found>(outcome: Outcome<Found>) => Outcome<Found>) | undefined;
}

export const ROOT = { name: '', remote: false };

/** A path resolved against the folder of the file that holds it, and against the repository's root. */
export type PathCandidates = [fromFile: Address, fromRoot: Address];

/**
 * Returns a function that picks the base of a path, for a file whose paths may be relative to its own folder or to the
 * root. The function picks the candidate that exists, or else the base that the file's other paths use.
 */
export function baseChooser({ repository }: View, paths: PathCandidates[]): (candidates: PathCandidates) => Address {
  const exists = (address: Address): boolean => address.kind === 'local' && 'real' in repository.locate(address.name);
  const votes = paths.map(([fromFile, fromRoot]) => {
    const repeatsFolder =
      fromFile.kind === 'local' && fromFile.folder !== '' && isWithin(fromFile.folder, fromRoot.name);
    return exists(fromFile) ? -1 : Number(exists(fromRoot) || repeatsFolder);
  });
  // The root must lead by a quarter of the paths, since in a file copied from another project a few paths resolve from
  // the root by chance.
  const prefersRoot = votes.reduce((sum, vote) => sum + vote, 0) * 4 >= paths.length;
  return (candidates) => candidates.find(exists) ?? candidates[prefersRoot ? 1 : 0];
}

/** The inputs that the first of some declared jobs gives to its process. Undefined if that job cannot be read. */
export function callOfJobs(analysis: Analysis, [job]: Reference[]): Call | undefined {
  const doc = job?.address.kind === 'local' ? structuredDocumentAt(analysis, job.address.name, 'salad') : undefined;
  const root = deref(analysis, doc?.root);
  return root?.kind === 'map' ? { inputNames: inputKeysOf(analysis, root), outputNames: [], job: root } : undefined;
}
