import { CannotRun } from '../base/failure.js';
import { parentsOfHead } from '../sources/branch.js';
import { tryGit, commitOf } from '../sources/git.js';
import type { Event } from './event.js';

export interface Checkout {
  root: string;
  event: Event;
  token: string | undefined;
}

const WRONG_CHECKOUT_MESSAGE =
  'This pull request was not checked: on pull_request_target, actions/checkout takes the default branch. ' +
  'Use pull_request, since reflint needs no secret. Or give actions/checkout "ref: refs/pull/NUMBER/merge" and, for forks, ' +
  '"allow-unsafe-pr-checkout: true", in a job that runs nothing from the pull request.';

/**
 * If the checkout is GitHub's test merge commit, returns its first parent. The base in the event can be out of date.
 */
export function testMergeBase({ root, event }: Checkout): string | undefined {
  const [first, second] = parentsOfHead(root);
  const current = commitOf(root, 'HEAD');
  if (second === undefined || current === event.head) return undefined;
  // A re-run has the old event, and may check out a merge of newer commits.
  const isTestMerge =
    second === event.head ||
    (event.name === 'pull_request' && current === event.commit) ||
    current === commitOf(root, `refs/remotes/pull/${event.pull?.number}/merge`);
  return isTestMerge ? first : undefined;
}

/** Throws if a pull_request_target run has not checked out the pull request, since the check would then always pass. */
export function requirePullRequestCheckout(checkout: Checkout): void {
  const { root, event } = checkout;
  if (event.name !== 'pull_request_target' || !event.head || event.pull?.merged) return;
  const current = commitOf(root, 'HEAD');
  if (!current || current === event.head || parentsOfHead(root).includes(event.head) || testMergeBase(checkout)) return;
  if (tryGit(root, ['merge-base', '--is-ancestor', event.head, 'HEAD']) === undefined) {
    throw new CannotRun(WRONG_CHECKOUT_MESSAGE);
  }
}
