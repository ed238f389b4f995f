import type { Address } from '../../references/address.js';
import type { Analysis, View } from '../../references/analysis.js';
import type { Outcome, Reference } from '../../references/reference.js';
import { documentNamed } from '../../references/substitutes.js';
import { deref } from '../../salad/view.js';
import { isWithin } from '../../sources/paths.js';
import { type Call, inputKeysOf } from '../model/calls.js';

/** A statement, outside the jobs themselves, that they are for a process. */
export interface Claim {
  evidence: 'configuration' | 'manifest' | 'dockstore';
  tool: Reference;
  jobs: Reference[];
  meantToFail: boolean;
  /** Overrules the usual verdict on each of its references. */
  judge?: (<Found>(outcome: Outcome<Found>) => Outcome<Found>) | undefined;
}

export const ROOT = { name: '', remote: false };

/** A path as read from its own file's place, and from the root. */
export type Readings = [near: Address, far: Address];

/**
 * For a file whose paths may start from its own place or from the root: returns a function that picks a reading. It is
 * the one that leads somewhere, or else the one that the file's other paths use.
 */
export function baseChooser({ repository }: View, paths: Readings[]): (readings: Readings) => Address {
  const isThere = (address: Address): boolean => address.kind === 'local' && 'real' in repository.locate(address.name);
  const votes = paths.map(([near, far]) => {
    const repeatsFolder = near.kind === 'local' && near.folder !== '' && isWithin(near.folder, far.name);
    return isThere(near) ? -1 : Number(isThere(far) || repeatsFolder);
  });
  // In a copy of another project's file, a few paths lead somewhere from the root by chance.
  const fromRoot = votes.reduce((sum, vote) => sum + vote, 0) * 4 >= paths.length;
  return (readings) => readings.find(isThere) ?? readings[fromRoot ? 1 : 0];
}

/** What the first of some claimed jobs gives its process, if it is there to be read. */
export function callOfJobs(analysis: Analysis, [job]: Reference[]): Call | undefined {
  const doc = job?.address.kind === 'local' ? documentNamed(analysis, job.address.name, 'salad') : undefined;
  const root = deref(analysis, doc?.root);
  return root?.kind === 'map' ? { gives: inputKeysOf(analysis, root), takes: [], job: root } : undefined;
}
