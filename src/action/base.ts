import { LIMITS } from '../base/limits.js';
import { parentsOfHead } from '../sources/branch.js';
import { baseCommit } from '../sources/changes.js';
import { ensureCommit, fetchCommits, isShallow, remoteTip } from '../sources/fetch.js';
import { tryGit, commitOf, GitFailed, requireRepository } from '../sources/git.js';
import { type Checkout, testMergeBase } from './checkout.js';
import type { Event } from './event.js';
import type { ActionInputs } from './inputs.js';

/** The commit to compare with, if any, and a warning about how the commit was chosen. */
export interface Base {
  commit?: string | undefined;
  warning?: string | undefined;
  /** Why no commit was found, on an event that should have a base. */
  failure?: string;
}

const COMPARED_EVENTS = ['pull_request', 'pull_request_target', 'merge_group'];

const hasBase = ({ name }: Event): boolean => COMPARED_EVENTS.includes(name ?? '');

/** Chooses the base commit. With `scope: all`, the base is used only for the list of affected documents. */
export function chooseBase({ scope, options: { since } }: ActionInputs, checkout: Checkout): Base {
  if (since === undefined) return baseOfEvent(checkout);
  try {
    const commit = baseCommit(checkout.root, since);
    return {
      commit,
      warning: isPartOfChange(checkout, commit) ? sinceInsideChangeWarning(checkout.event, commit) : undefined,
    };
  } catch (failure) {
    // An unknown ref name is a mistake in the workflow file, and fails the run. A commit id comes from the event, which
    // gives all zeros for a new branch.
    if (scope !== 'all' && !/^[\da-f]{40,64}$/.test(since)) throw failure;
    return fallbackBase(failure, checkout.event);
  }
}

/** Turns a git failure into a result without a base commit, so that everything is checked. Rethrows any other error. */
export function fallbackBase(error: unknown, { name }: Event): Base {
  if (!(error instanceof GitFailed)) throw error;
  const hint =
    name === 'pull_request_target' ? '. Make sure that the pull request is checked out, not the default branch.' : '';
  return {
    warning: `Everything was checked, old faults included, because the base commit could not be had: ${error.message}${hint}`,
    failure: error.message,
  };
}

/** Finds the commit that a change started from, fetching it if need be. */
function baseOfEvent(checkout: Checkout): Base {
  const { root, event } = checkout;
  if (!hasBase(event)) return {};
  try {
    requireRepository(root);
    if (!event.base) throw new GitFailed('the event does not name it');
    if (event.name === 'merge_group') return baseOfQueue(checkout, event.base);
    const firstParent = testMergeBase(checkout);
    if (firstParent === undefined) return baseFromBranchTip(root, event.base);
    ensureCommit(root, firstParent);
    return { commit: firstParent };
  } catch (error) {
    return fallbackBase(error, event);
  }
}

/**
 * The base for a merge queue entry. The event's base is the previous entry, but a queue may require only its last entry
 * to pass. So each entry is compared with the target branch, to cover everything that it would merge.
 */
function baseOfQueue({ root, event }: Checkout, previousEntry: string): Base {
  const tip = event.queueBranch === undefined ? previousEntry : remoteTip(root, event.queueBranch);
  const base = tip === previousEntry ? undefined : baseFromBranchTip(root, tip);
  // On a re-run, the branch may already contain the entry, which would then be compared with itself.
  if (base && base.commit !== commitOf(root, 'HEAD')) return base;
  ensureCommit(root, previousEntry);
  return { commit: previousEntry };
}

/** The merge base of HEAD and a branch. With the tip as the base, faults since fixed on the branch would look new. */
function baseFromBranchTip(root: string, tip: string): Base {
  ensureCommit(root, tip);
  const commit = parentsOfHead(root)[0] === tip ? tip : findMergeBase(root, tip);
  const warning =
    'The commit where this branch began was not found, so it was compared with the tip of the base branch.';
  return commit ? { commit } : { commit: tip, warning };
}

/** The merge base of HEAD and another commit. A shallow clone is deepened by at most `LIMITS.fetchDepth` to find it. */
function findMergeBase(root: string, other: string): string | undefined {
  const mergeBase = (): string | undefined => tryGit(root, ['merge-base', other, 'HEAD']);
  const [known, head] = [mergeBase(), commitOf(root, 'HEAD')];
  if (known || !head || !isShallow(root)) return known;
  try {
    fetchCommits(root, [other, head], LIMITS.fetchDepth);
  } catch {
    return undefined;
  }
  return mergeBase();
}

/** Whether a commit contains part of the change that the pull request or the merge queue would merge. */
function isPartOfChange(checkout: Checkout, commit: string): boolean {
  const { root, event } = checkout;
  if (!hasBase(event) || event.pull?.merged) return false;
  const { commit: base } = baseOfEvent(checkout);
  if (commit === base) return false;
  // After a force push, the previous head is no longer an ancestor of HEAD.
  if (commit === event.pull?.previousHead || commit === event.head) return true;
  if (base === undefined || findMergeBase(root, commit) !== commit) return false;
  // If no merge base is found within the fetch depth, the commit is not known to be part of the change.
  return findMergeBase(root, base) !== undefined && (tryGit(root, ['merge-base', commit, base]) ?? commit) !== commit;
}

function sinceInsideChangeWarning({ pull }: Event, commit: string): string {
  const description = pull ? "one of this pull request's own commits" : 'a commit that is still in the merge queue';
  return (
    `The input since names ${commit.slice(0, 7)}, ${description}, so what was broken up to that commit counts as old ` +
    'and can be merged. Leave since empty on this event, and reflint finds the base itself.'
  );
}
