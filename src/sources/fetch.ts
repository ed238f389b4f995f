import { LIMITS } from '../base/limits.js';
import { askGit, commitOf, git, GitFailed } from './git.js';
import { isGranted } from './git-environment.js';

/** Only version 2 of the protocol may ask for any object, and it is the default only from git 2.26. */
const SETTINGS = ['protocol.version=2', 'gc.auto=0', 'maintenance.auto=false'].flatMap((setting) => ['-c', setting]);

const FETCH = [...SETTINGS, 'fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];

export const isShallow = (checkout: string): boolean =>
  askGit(checkout, ['rev-parse', '--is-shallow-repository']) === 'true';

/** Whether git is 2.29 or later, whose `fetch` has --stdin and --no-write-fetch-head. */
function hasNewFetch(checkout: string): boolean {
  const [major = 0, minor = 0] = askGit(checkout, ['version'])?.match(/\d+/g)?.map(Number) ?? [];
  return major > 2 || minor >= 29;
}

/** Fetches commits by id, and changes no ref. */
export function fetchCommits(checkout: string, commits: string[], depth: number | undefined): void {
  const flags = [depth && `--depth=${depth}`, hasNewFetch(checkout) && '--no-write-fetch-head'];
  const args = [...FETCH, ...flags.filter((flag) => typeof flag === 'string'), 'origin', ...commits];
  git(checkout, args, { seconds: LIMITS.gitFetchSeconds, fetches: true });
}

/** Makes sure that a commit is here, or throws `GitFailed`. A full clone stays one. */
export function ensureCommit(checkout: string, commit: string): void {
  // Left to itself, a partial clone would fetch the commit with all its history.
  if (commitOf(checkout, commit, { env: { GIT_NO_LAZY_FETCH: '1' } })) return;
  if (!isGranted(checkout)) throw new GitFailed(`git has no commit ${commit} there; fetch it first`);
  fetchCommits(checkout, [commit], isShallow(checkout) ? 1 : undefined);
}

/** The last commit of a branch of the remote, or else the last that was fetched. Throws `GitFailed`. */
export function remoteTip(checkout: string, branch: string): string {
  const ref = `refs/heads/${branch}`;
  try {
    const listed = git(checkout, [...SETTINGS, 'ls-remote', 'origin', ref], {
      seconds: LIMITS.gitFetchSeconds,
      fetches: true,
    });
    // The pattern also matches the end of a longer name.
    const tip = listed.split('\n').find((row) => row.endsWith(`\t${ref}`));
    if (!tip) throw new GitFailed(`origin has no branch ${branch}`);
    return tip.slice(0, tip.indexOf('\t'));
  } catch (error) {
    const fetched = commitOf(checkout, `refs/remotes/origin/${branch}`);
    if (!fetched) throw error;
    return fetched;
  }
}

/** A partial clone fetches each old file as it is read. This only saves time, by asking for many at once. */
export function prefetchFiles(checkout: string, ids: string[]): void {
  if (ids.length < 2 || !isGranted(checkout) || !hasNewFetch(checkout)) return;
  if (askGit(checkout, ['config', '--bool', 'remote.origin.promisor']) !== 'true') return;
  // If git offered the commits that it has, the server would take their files to be here too.
  const args = ['-c', 'fetch.negotiationAlgorithm=noop', ...FETCH, '--no-write-fetch-head', '--stdin', 'origin'];
  askGit(checkout, args, {
    input: ids.map((id) => `${id}\n`).join(''),
    seconds: LIMITS.gitFetchSeconds,
    fetches: true,
  });
}
