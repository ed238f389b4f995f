import { LIMITS } from '../base/limits.js';
import type { MissingPath } from '../findings/fault.js';
import type { FetchResult } from '../sources/network/fetch-result.js';
import { leavesRoot } from '../sources/paths.js';
import type { PathResolution } from '../sources/repository.js';
import type { Address, LocalAddress } from './address.js';
import type { Analysis, AnalysisInputs } from './analysis.js';
import { recordMissingPath } from './missing-paths.js';
import type { Outcome, Reference, TargetFault } from './reference.js';

export interface LocatedTarget {
  name: string;
  real: string;
  isDirectory: boolean;
}

/** Finds a local target, and checks that it is a file or a directory as expected. Does not read the target. */
export function locate(
  analysis: Analysis,
  reference: Reference,
  address: LocalAddress,
  expectedKind: MissingPath['expectedKind'],
): Outcome<LocatedTarget> {
  const { name } = address;
  const resolution = analysis.repository.locate(name);
  if (!('real' in resolution)) {
    const fault = faultForPath(resolution, analysis, address.route === 'absolute');
    const isMissing = resolution.state === 'missing' || (resolution.state === 'outside' && leavesRoot(name));
    return {
      fault: isMissing
        ? { ...fault, missingPath: recordMissingPath(analysis, reference, address, expectedKind) }
        : fault,
    };
  }
  const isDirectory = resolution.state === 'directory';
  if (resolution.state === 'special') {
    return {
      fault: { rule: 'invalid-target', description: 'is a pipe, socket or device, not a file', actual: 'special file' },
    };
  }
  if (expectedKind === 'file' && isDirectory) {
    return { fault: { rule: 'invalid-target', description: 'is a directory, not a file', actual: 'directory' } };
  }
  if (expectedKind === 'directory' && !isDirectory) {
    return { fault: { rule: 'missing-target', description: 'is a file, not a directory' } };
  }
  return { found: { name, real: resolution.real, isDirectory } };
}

/** Like `locate`, but adds a `not-portable` fault if the target would not be found in another checkout. */
export function locateCommitted(...args: Parameters<typeof locate>): Outcome<LocatedTarget> {
  const outcome = locate(...args);
  const [{ repository }, , { name, route }] = args;
  if (!outcome.found || typeof route === 'object' || (repository.allowed.length > 0 && repository.isAllowed(name))) {
    return outcome;
  }
  const notPortable = (description: string): Outcome<LocatedTarget> => ({
    ...outcome,
    fault: { rule: 'not-portable', description },
  });
  if (route === 'absolute') return notPortable('is named by an absolute path that holds only on this machine');
  if (route === 'roundabout') {
    return notPortable(`is named by a path that goes outside ${repository.rootLabel} and back in`);
  }
  if (repository.isIgnored(outcome.found.real)) {
    return notPortable('is ignored by git, so a fresh checkout will not have it');
  }
  return outcome;
}

/** The fault for a path that did not resolve. */
export function faultForPath(
  resolution: Exclude<PathResolution, { real: string }>,
  { repository, settings }: AnalysisInputs,
  absolute = false,
): TargetFault {
  switch (resolution.state) {
    case 'missing':
      return { rule: 'missing-target', description: 'does not exist' };
    case 'dangling':
      return { rule: 'missing-target', description: 'is a symbolic link to something that does not exist' };
    case 'looping':
      return {
        rule: 'missing-target',
        description: `is a loop of symbolic links, or past the limit of ${LIMITS.linkHops} of them`,
      };
    case 'outside': {
      const [option, effect] = absolute
        ? ['path-map', 'can say which folder stands for it']
        : ['allow-path', 'can open it'];
      const description = `is outside ${repository.rootLabel} and was not read; ${settings.settingName(option)} ${effect}`;
      return { rule: 'not-portable', description };
    }
    case 'submodule':
      return { rule: 'unchecked', reason: 'submodule', description: 'is in a submodule that is not checked out' };
    case 'sparse':
      return { rule: 'unchecked', reason: 'sparse', description: 'is outside the sparse checkout' };
    case 'unreadable':
      return unreadable(resolution.cause);
  }
}

export const unreadable = (cause: string): TargetFault => ({
  rule: 'invalid-target',
  description: `cannot be read: ${cause}`,
  actual: 'unreadable',
});

export function faultForAddress(address: Extract<Address, { kind: 'foreign' | 'malformed' }>): TargetFault {
  return address.kind === 'malformed'
    ? { rule: 'invalid-reference', description: address.description }
    : { rule: 'unchecked', reason: 'scheme', description: 'has a URL scheme that reflint cannot fetch' };
}

const REMOTE_FAULTS = {
  gone: { rule: 'missing-target' },
  failed: { rule: 'unreachable-target' },
  'too-large': { rule: 'invalid-target' },
  private: { rule: 'unchecked', reason: 'private-address' },
  offline: { rule: 'unchecked', reason: 'offline' },
  proxy: { rule: 'unchecked', reason: 'proxy' },
  'over-budget': { rule: 'unchecked', reason: 'budget' },
} as const;

export function outcomeOfFetch(result: FetchResult): Outcome<Buffer> {
  return result.state === 'found'
    ? { found: result.bytes }
    : { fault: { ...REMOTE_FAULTS[result.state], description: result.description } };
}
