import { LIMITS } from '../base/limits.js';
import { tryGit, commitOf, git, GitFailed } from './git.js';
import { hasGitAccess } from './git-environment.js';

/** Only protocol version 2 lets a client ask for any object, and it is the default only since git 2.26. */
const CONFIG_ARGS = ['protocol.version=2', 'gc.auto=0', 'maintenance.auto=false'].flatMap((setting) => ['-c', setting]);

const FETCH_ARGS = [...CONFIG_ARGS, 'fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];

export const isShallow = (checkout: string): boolean =>
  tryGit(checkout, ['rev-parse', '--is-shallow-repository']) === 'true';

/** Whether git is 2.29 or later, whose `fetch` has --stdin and --no-write-fetch-head. */
function supportsFetchFlags(checkout: string): boolean {
  const [major = 0, minor = 0] = tryGit(checkout, ['version'])?.match(/\d+/g)?.map(Number) ?? [];
  return major > 2 || minor >= 29;
}

/** Fetches commits by id, and changes no ref. */
export function fetchCommits(checkout: string, commits: string[], depth: number | undefined): void {
  const flags = [depth && `--depth=${depth}`, supportsFetchFlags(checkout) && '--no-write-fetch-head'];
  const args = [...FETCH_ARGS, ...flags.filter((flag) => typeof flag === 'string'), 'origin', ...commits];
  git(checkout, args, { seconds: LIMITS.gitFetchSeconds, fetches: true });
}

/** Fetches a commit unless the checkout has it already. A full clone is never made shallow. Throws `GitFailed`. */
export function ensureCommit(checkout: string, commit: string): void {
  // Without GIT_NO_LAZY_FETCH, a partial clone would fetch the commit with all its history.
  if (commitOf(checkout, commit, { env: { GIT_NO_LAZY_FETCH: '1' } })) return;
  if (!hasGitAccess(checkout)) throw new GitFailed(`git has no commit ${commit} there; fetch it first`);
  fetchCommits(checkout, [commit], isShallow(checkout) ? 1 : undefined);
}

/** The tip of a branch on origin or, failing that, of its remote-tracking branch. Throws `GitFailed`. */
export function remoteTip(checkout: string, branch: string): string {
  const ref = `refs/heads/${branch}`;
  try {
    const output = git(checkout, [...CONFIG_ARGS, 'ls-remote', 'origin', ref], {
      seconds: LIMITS.gitFetchSeconds,
      fetches: true,
    });
    // The pattern of ls-remote also matches longer refs that end with it.
    const tip = output.split('\n').find((row) => row.endsWith(`\t${ref}`));
    if (!tip) throw new GitFailed(`origin has no branch ${branch}`);
    return tip.slice(0, tip.indexOf('\t'));
  } catch (error) {
    const fetched = commitOf(checkout, `refs/remotes/origin/${branch}`);
    if (!fetched) throw error;
    return fetched;
  }
}

/** Fetches many blobs in one request. This is only an optimisation: a partial clone would fetch them one by one. */
export function prefetchBlobs(checkout: string, ids: string[]): void {
  if (ids.length < 2 || !hasGitAccess(checkout) || !supportsFetchFlags(checkout)) return;
  if (tryGit(checkout, ['config', '--bool', 'remote.origin.promisor']) !== 'true') return;
  // Negotiation is off because the server would assume that the clone has the blobs of every commit that git offers.
  const args = ['-c', 'fetch.negotiationAlgorithm=noop', ...FETCH_ARGS, '--no-write-fetch-head', '--stdin', 'origin'];
  tryGit(checkout, args, {
    input: ids.map((id) => `${id}\n`).join(''),
    seconds: LIMITS.gitFetchSeconds,
    fetches: true,
  });
}
