import { LIMITS } from '../base/limits.js';
import { parentsOfHead } from '../sources/branch.js';
import { baseCommit } from '../sources/changes.js';
import { ensureCommit, fetchCommits, isShallow, remoteTip } from '../sources/fetch.js';
import { askGit, commitOf, GitFailed, requireRepository } from '../sources/git.js';
import { type Checkout, mergedWith } from './checkout.js';
import type { Event } from './event.js';
import type { ActionInputs } from './inputs.js';

/** The commit to compare with, if any, and what the user should know about the choice. */
export interface Base {
  commit?: string | undefined;
  warning?: string | undefined;
  /** Why there is no commit, when there should have been. */
  failure?: string;
}

const COMPARED_EVENTS = ['pull_request', 'pull_request_target', 'merge_group'];

const isCompared = ({ name }: Event): boolean => COMPARED_EVENTS.includes(name ?? '');

/** With `scope: all` the check does not use it, but what is affected does. */
export function chooseBase({ scope, options: { since } }: ActionInputs, checkout: Checkout): Base {
  if (since === undefined) return baseOfEvent(checkout);
  try {
    const commit = baseCommit(checkout.root, since);
    return { commit, warning: isPartOfChange(checkout, commit) ? excusesTooMuch(checkout.event, commit) : undefined };
  } catch (failure) {
    // A name is the workflow's mistake. An id comes from the event, where a new branch has zeros.
    if (scope !== 'all' && !/^[\da-f]{40,64}$/.test(since)) throw failure;
    return withoutBase(failure, checkout.event);
  }
}

/** What stands in for a base that git could not give. Any other failure is thrown again. */
export function withoutBase(error: unknown, { name }: Event): Base {
  if (!(error instanceof GitFailed)) throw error;
  const doubt =
    name === 'pull_request_target' ? '. Make sure that the pull request is checked out, not the default branch.' : '';
  return {
    warning: `Everything was checked, old faults included, because the base commit could not be had: ${error.message}${doubt}`,
    failure: error.message,
  };
}

/** Finds the commit that a change started from, fetching it if need be. */
function baseOfEvent(checkout: Checkout): Base {
  const { root, event } = checkout;
  if (!isCompared(event)) return {};
  try {
    requireRepository(root);
    if (!event.base) throw new GitFailed('the event does not name it');
    if (event.name === 'merge_group') return baseOfQueue(checkout, event.base);
    const merged = mergedWith(checkout);
    if (merged === undefined) return startFrom(root, event.base);
    ensureCommit(root, merged);
    return { commit: merged };
  } catch (error) {
    return withoutBase(error, event);
  }
}

/**
 * An entry's own base is the entry ahead of it. A queue may be set so that only its last entry must pass, so each
 * answers for all that it would bring into the branch.
 */
function baseOfQueue({ root, event }: Checkout, ahead: string): Base {
  const tip = event.queuedFor === undefined ? ahead : remoteTip(root, event.queuedFor);
  const base = tip === ahead ? undefined : startFrom(root, tip);
  // On a re-run the branch may have the entry already, which would be compared with itself.
  if (base && base.commit !== commitOf(root, 'HEAD')) return base;
  ensureCommit(root, ahead);
  return { commit: ahead };
}

/** Where HEAD left a branch. What that branch has mended since is not this change's fault. */
function startFrom(root: string, tip: string): Base {
  ensureCommit(root, tip);
  const commit = parentsOfHead(root)[0] === tip ? tip : partingOf(root, tip);
  const warning =
    'The commit where this branch began was not found, so it was compared with the tip of the base branch.';
  return commit ? { commit } : { commit: tip, warning };
}

/** The last commit that HEAD shares with another, if it is within reach. */
function partingOf(root: string, other: string): string | undefined {
  const parting = (): string | undefined => askGit(root, ['merge-base', other, 'HEAD']);
  const [known, head] = [parting(), commitOf(root, 'HEAD')];
  if (known || !head || !isShallow(root)) return known;
  try {
    fetchCommits(root, [other, head], LIMITS.fetchDepth);
  } catch {
    return undefined;
  }
  return parting();
}

/** Whether a commit holds some of what the pull request or the queue would bring into its branch. */
function isPartOfChange(checkout: Checkout, commit: string): boolean {
  const { root, event } = checkout;
  if (!isCompared(event) || event.pull?.merged) return false;
  const { commit: base } = baseOfEvent(checkout);
  if (commit === base) return false;
  // After a forced push, history no longer leads to the previous head.
  if (commit === event.pull?.previousHead || commit === event.head) return true;
  if (base === undefined || partingOf(root, commit) !== commit) return false;
  // Histories that do not meet within reach prove nothing.
  return partingOf(root, base) !== undefined && (askGit(root, ['merge-base', commit, base]) ?? commit) !== commit;
}

function excusesTooMuch({ pull }: Event, commit: string): string {
  const whose = pull ? "one of this pull request's own commits" : 'a commit that is still in the merge queue';
  return (
    `The input since names ${commit.slice(0, 7)}, ${whose}, so what was broken up to that commit counts as old ` +
    'and can be merged. Leave since empty on this event, and reflint finds the base itself.'
  );
}
