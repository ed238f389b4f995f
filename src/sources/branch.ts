import { askGit, commitOf } from './git.js';

/** The branch that a checkout is for: the one that it is on, or for a pull request's merge commit, the one it goes into. */
export function branchOf(root: string): string | undefined {
  const ref = askGit(root, ['symbolic-ref', '--quiet', 'HEAD']);
  return ref?.replace(/^refs\/heads\//, '') ?? (process.env.GITHUB_BASE_REF || undefined);
}

/** Read from the commit itself, since a shallow clone hides its parents from every other command. */
export function parentsOfHead(root: string): string[] {
  const header = askGit(root, ['cat-file', 'commit', 'HEAD'])?.split('\n\n')[0] ?? '';
  return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent = '']) => parent);
}

/** The pull request's own last commit, when the checkout is the trial merge that GitHub made of it. */
export function headOfTrialMerge(root: string): string | undefined {
  const { GITHUB_EVENT_NAME, GITHUB_SHA } = process.env;
  return GITHUB_EVENT_NAME === 'pull_request' && commitOf(root, 'HEAD') === GITHUB_SHA
    ? parentsOfHead(root)[1]
    : undefined;
}
