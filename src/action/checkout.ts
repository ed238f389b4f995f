import { CannotRun } from '../base/failure.js';
import { parentsOfHead } from '../sources/branch.js';
import { askGit, commitOf } from '../sources/git.js';
import type { Event } from './event.js';

export interface Checkout {
  root: string;
  event: Event;
  token: string | undefined;
}

const WRONG_TREE =
  'This pull request was not checked: on pull_request_target, actions/checkout takes the default branch. ' +
  'Use pull_request, since reflint needs no secret. Or give actions/checkout "ref: refs/pull/NUMBER/merge" and, for forks, ' +
  '"allow-unsafe-pr-checkout: true", in a job that runs nothing from the pull request.';

/** When the checkout is GitHub's trial merge, the commit that the change was merged with. The event's base can lag. */
export function mergedWith({ root, event }: Checkout): string | undefined {
  const [first, second] = parentsOfHead(root);
  const here = commitOf(root, 'HEAD');
  if (second === undefined || here === event.head) return undefined;
  // A re-run has the old event, and may check out a merge of newer commits.
  const isTrial =
    second === event.head ||
    (event.name === 'pull_request' && here === event.commit) ||
    here === commitOf(root, `refs/remotes/pull/${event.pull?.number}/merge`);
  return isTrial ? first : undefined;
}

/** Throws when the checkout lacks the change, which would then always pass. */
export function requireChange(checkout: Checkout): void {
  const { root, event } = checkout;
  if (event.name !== 'pull_request_target' || !event.head || event.pull?.merged) return;
  const here = commitOf(root, 'HEAD');
  if (!here || here === event.head || parentsOfHead(root).includes(event.head) || mergedWith(checkout)) return;
  if (askGit(root, ['merge-base', '--is-ancestor', event.head, 'HEAD']) === undefined) throw new CannotRun(WRONG_TREE);
}
