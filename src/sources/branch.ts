import { tryGit, commitOf } from './git.js';

/** The current branch or, when HEAD is detached in a pull request's workflow run, the pull request's base branch. */
export function branchOf(root: string): string | undefined {
  const ref = tryGit(root, ['symbolic-ref', '--quiet', 'HEAD']);
  return ref?.replace(/^refs\/heads\//, '') ?? (process.env.GITHUB_BASE_REF || undefined);
}

/** Reads the parents of HEAD from the commit object, since a shallow clone hides them from other git commands. */
export function parentsOfHead(root: string): string[] {
  const header = tryGit(root, ['cat-file', 'commit', 'HEAD'])?.split('\n\n')[0] ?? '';
  return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent = '']) => parent);
}

/** The pull request's head commit, if the checkout is GitHub's test merge commit for that pull request. */
export function headOfTestMerge(root: string): string | undefined {
  const { GITHUB_EVENT_NAME, GITHUB_SHA } = process.env;
  return GITHUB_EVENT_NAME === 'pull_request' && commitOf(root, 'HEAD') === GITHUB_SHA
    ? parentsOfHead(root)[1]
    : undefined;
}
