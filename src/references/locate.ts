import { LIMITS } from '../base/limits.js';
import type { Sought } from '../findings/fault.js';
import type { Answer } from '../sources/network/answers.js';
import { leavesRoot } from '../sources/paths.js';
import type { Place } from '../sources/repository.js';
import type { Address, LocalAddress } from './address.js';
import type { Analysis, Inputs } from './analysis.js';
import { noteMissed } from './missed.js';
import type { Outcome, Reference, TargetFault } from './reference.js';

export interface Located {
  name: string;
  real: string;
  isDirectory: boolean;
}

/** Finds a local target, and judges whether it is of the kind wanted. Nothing is read. */
export function locate(
  analysis: Analysis,
  reference: Reference,
  address: LocalAddress,
  wants: Sought['wants'],
): Outcome<Located> {
  const { name } = address;
  const place = analysis.repository.locate(name);
  if (!('real' in place)) {
    const fault = obstacleAt(place, analysis, address.route === 'absolute');
    const isLost = place.state === 'missing' || (place.state === 'outside' && leavesRoot(name));
    return { fault: isLost ? { ...fault, sought: noteMissed(analysis, reference, address, wants) } : fault };
  }
  const isDirectory = place.state === 'directory';
  if (place.state === 'special') {
    return {
      fault: { rule: 'invalid-target', why: 'is a pipe, socket or device, not a file', actual: 'special file' },
    };
  }
  if (wants === 'file' && isDirectory) {
    return { fault: { rule: 'invalid-target', why: 'is a directory, not a file', actual: 'directory' } };
  }
  if (wants === 'directory' && !isDirectory) {
    return { fault: { rule: 'missing-target', why: 'is a file, not a directory' } };
  }
  return { found: { name, real: place.real, isDirectory } };
}

/** As `locate`, for a target that every checkout must have: it also says when only this one does. */
export function locateCommitted(...args: Parameters<typeof locate>): Outcome<Located> {
  const outcome = locate(...args);
  const [{ repository }, , { name, route }] = args;
  if (!outcome.found || typeof route === 'object' || (repository.allowed.length > 0 && repository.isAllowed(name))) {
    return outcome;
  }
  const caveat = (why: string): Outcome<Located> => ({ ...outcome, fault: { rule: 'not-portable', why } });
  if (route === 'absolute') return caveat('is named by an absolute path that holds only on this machine');
  if (route === 'roundabout') return caveat(`is named by a path that goes outside ${repository.noun} and back in`);
  if (repository.isIgnored(outcome.found.real)) {
    return caveat('is ignored by git, so a fresh checkout will not have it');
  }
  return outcome;
}

/** Why a place cannot be reached. */
export function obstacleAt(
  place: Exclude<Place, { real: string }>,
  { repository, settings }: Inputs,
  absolute = false,
): TargetFault {
  switch (place.state) {
    case 'missing':
      return { rule: 'missing-target', why: 'does not exist' };
    case 'dangling':
      return { rule: 'missing-target', why: 'is a symbolic link to something that does not exist' };
    case 'looping':
      return {
        rule: 'missing-target',
        why: `is a loop of symbolic links, or past the limit of ${LIMITS.linkHops} of them`,
      };
    case 'outside': {
      const [option, effect] = absolute
        ? ['path-map', 'can say which folder stands for it']
        : ['allow-path', 'can open it'];
      const why = `is outside ${repository.noun} and was not read; ${settings.settingName(option)} ${effect}`;
      return { rule: 'not-portable', why };
    }
    case 'submodule':
      return { rule: 'unchecked', reason: 'submodule', why: 'is in a submodule that is not checked out' };
    case 'sparse':
      return { rule: 'unchecked', reason: 'sparse', why: 'is outside the sparse checkout' };
    case 'unreadable':
      return unreadable(place.cause);
  }
}

export const unreadable = (cause: string): TargetFault => ({
  rule: 'invalid-target',
  why: `cannot be read: ${cause}`,
  actual: 'unreadable',
});

export function obstacleIn(address: Extract<Address, { kind: 'foreign' | 'malformed' }>): TargetFault {
  return address.kind === 'malformed'
    ? { rule: 'invalid-reference', why: address.why }
    : { rule: 'unchecked', reason: 'scheme', why: 'has a URL scheme that reflint cannot fetch' };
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

export function outcomeOf(answer: Answer): Outcome<Buffer> {
  return answer.state === 'found'
    ? { found: answer.bytes }
    : { fault: { ...REMOTE_FAULTS[answer.state], why: answer.why } };
}
