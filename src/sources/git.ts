import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { CannotRun, codeOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { hasGitAccess, launchOptionsFor, authEnvironmentsFor } from './git-environment.js';
import { fromNative, toNative } from './paths.js';

// Every command in this module works with git 2.18, the oldest that actions/checkout accepts.

export class GitFailed extends CannotRun {}

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
  seconds?: number;
  /**
   * Whether the command may contact the remote, as any command that reads an old blob does in a partial clone. Outside
   * the GitHub Action, commands without this flag are kept offline.
   */
  fetches?: boolean;
}

/** The delay before each round of attempts to reach the remote. */
const BACKOFF_MS = [0, 500, 2000];

/** Matches git's messages for network failures that are worth retrying. */
const TRANSIENT_ERROR =
  /error: (408|429|5\d\d)|RPC failed|early EOF|unexpected disconnect|reset by peer|Empty reply|resolve host|to connect/i;

/**
 * Keeps git offline. Older versions ignore GIT_NO_LAZY_FETCH, so GIT_ALLOW_PROTOCOL also permits only an impossible
 * protocol.
 */
const OFFLINE_ENV = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'no protocol' };

/** Matches git's messages for a fetch that `OFFLINE_ENV` has blocked. */
const FETCH_BLOCKED = /lazy fetching disabled|transport '.*' not allowed/;

/** Matches the configuration keys that can make a fetch run an arbitrary program. */
const FETCH_PROGRAM_KEY =
  /^(core\.(sshcommand|askpass|gitproxy|alternaterefscommand)|credential\.(.*\.)?helper|remote\..*\.(uploadpack|vcs)|protocol\.(ext\.)?allow|alias\.remote-.*|hook\..*|gc\.recentobjectshook)$/s;

const NO_REPOSITORY = 'git finds no repository here';
const NO_GIT = 'git is not installed, or not on the PATH outside the repository';

/** Runs git in a folder and returns its standard output. Throws `GitFailed` with git's error message. */
export function gitBytes(folder: string, args: string[], options: GitOptions = {}): Buffer {
  if (hasGitAccess(folder)) {
    return options.fetches ? runWithRetries(folder, args, options) : outputOf(spawnGit(folder, args, options));
  }
  const result = spawnGit(folder, args, { ...options, env: { ...options.env, ...OFFLINE_ENV } });
  if (!options.fetches || !FETCH_BLOCKED.test(result.stderr.toString())) return outputOf(result);
  const setting = localConfigKeys(folder).find((key) => FETCH_PROGRAM_KEY.test(key));
  if (setting === undefined) return outputOf(spawnGit(folder, args, options));
  throw new GitFailed(
    redact(`this clone lacks old files, and reflint fetches none where the clone's own ${setting} may name a program`) +
      '; run git diff with that commit first',
  );
}

/** The configuration keys that the repository itself sets, as opposed to the user or the system. */
const localConfigKeys = (folder: string): string[] =>
  ['--local', '--worktree'].flatMap((scope) =>
    splitNul(tryGit(folder, ['config', scope, '--includes', '-z', '--name-only', '--list']) ?? ''),
  );

/** Runs git with each authentication method in turn, and retries while the failure is transient. */
function runWithRetries(folder: string, args: string[], options: GitOptions): Buffer {
  let failure: GitFailed | undefined;
  for (const delay of BACKOFF_MS) {
    if (delay > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    let isTransient = false;
    for (const authEnv of authEnvironmentsFor(folder)) {
      const result = spawnGit(folder, args, { ...options, env: { ...options.env, ...authEnv } });
      if (result.status === 0) return result.stdout;
      // After a transient failure, report that failure rather than the rejection of the next authentication method.
      if (!isTransient) failure = failureOf(result);
      isTransient ||= TRANSIENT_ERROR.test(result.stderr.toString());
    }
    if (!isTransient) break;
  }
  throw failure ?? new GitFailed('git failed');
}

/** Throws if git cannot be started or times out, but not for a non-zero exit status. */
function spawnGit(
  folder: string,
  args: string[],
  { input, env, seconds = LIMITS.gitSeconds }: GitOptions,
): SpawnSyncReturns<Buffer> {
  const launch = launchOptionsFor(folder);
  if (!launch) throw new GitFailed(NO_REPOSITORY);
  if (!launch.program) throw new GitFailed(NO_GIT);
  // Hooks are disabled by pointing core.hooksPath at a regular file. The usual /dev/null is an ordinary path on
  // Windows.
  const settings = ['core.fsmonitor=', `core.hooksPath=${launch.program}`, 'safe.bareRepository=explicit'];
  const result = spawnSync(launch.program, [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: toNative(folder),
    input,
    maxBuffer: Infinity,
    timeout: seconds * 1000,
    windowsHide: true,
    // GIT_OPTIONAL_LOCKS stops git from refreshing the index, and GIT_TERMINAL_PROMPT from waiting for a password.
    env: { ...launch.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...env },
  });
  if (result.error && codeOf(result.error) !== 'EPIPE') throw new GitFailed(describeSpawnError(result.error));
  return result;
}

function outputOf(result: SpawnSyncReturns<Buffer>): Buffer {
  if (result.status !== 0) throw failureOf(result);
  return result.stdout;
}

const failureOf = ({ stderr, status, signal }: SpawnSyncReturns<Buffer>): GitFailed =>
  new GitFailed(redact(`git failed: ${errorLineOf(stderr.toString()) || `it ended with ${status ?? signal}`}`));

function describeSpawnError(error: Error): string {
  if (codeOf(error) === 'ENOENT') return NO_GIT;
  return codeOf(error) === 'ETIMEDOUT' ? 'git did not finish in time' : `git failed: ${error.message}`;
}

/** The line of git's standard error that states the error, which warnings and hints may precede. */
const errorLineOf = (stderr: string): string =>
  /^(fatal|error): .*/m.exec(stderr)?.[0] ?? stderr.trim().split('\n')[0] ?? '';

export function git(folder: string, args: string[], options?: GitOptions): string {
  return gitBytes(folder, args, options).toString();
}

/** Like `git`, but drops the final line break, and returns undefined on failure. */
export function tryGit(folder: string, args: string[], options?: GitOptions): string | undefined {
  try {
    return git(folder, args, options).replace(/\r?\n$/, '');
  } catch {
    return undefined;
  }
}

export function topLevel(folder: string): string | undefined {
  const top = tryGit(folder, ['rev-parse', '--show-toplevel']);
  return top ? fromNative(top) : undefined;
}

/** Throws `GitFailed`, with the reason, unless git can read a repository that holds the folder. */
export function requireRepository(folder: string): void {
  try {
    git(folder, ['rev-parse', '--show-toplevel']);
  } catch (error) {
    const isAbsent = error instanceof GitFailed && error.message.includes('not a git repository (or any');
    throw isAbsent ? new GitFailed(NO_REPOSITORY) : error;
  }
}

/** The path of a folder relative to the top level of its checkout, which is the form that GitHub requires. */
export function prefixInCheckout(folder: string): string {
  return tryGit(folder, ['rev-parse', '--show-prefix'])?.replace(/\/$/, '') ?? '';
}

export function commitOf(folder: string, revision: string, options?: GitOptions): string | undefined {
  if (revision.startsWith('-')) return undefined;
  return tryGit(folder, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`], options);
}

/** Splits the output of a command run with -z. */
export const splitNul = (output: string): string[] => output.split('\0').slice(0, -1);

const batchOptions = (ids: string[]): GitOptions => ({ input: ids.map((id) => `${id}\n`).join(''), fetches: true });

/** The size of each blob, by id. Blobs that the repository lacks are omitted. */
export function objectSizes(folder: string, ids: string[]): Map<string, number> {
  const rows = git(folder, ['cat-file', '--batch-check'], batchOptions(ids));
  return new Map(Array.from(rows.matchAll(/^(\w+) blob (\d+)$/gm), ([, id = '', size]) => [id, Number(size)]));
}

/** Reads many objects with one git process. Every object must exist. */
export function readObjects(folder: string, ids: string[]): Map<string, Buffer> {
  const output = gitBytes(folder, ['cat-file', '--batch'], batchOptions(ids));
  let offset = 0;
  return new Map(
    ids.map((id) => {
      const start = output.indexOf('\n', offset) + 1;
      const end = start + Number(output.toString('latin1', offset, start).split(' ')[2]);
      offset = end + 1;
      return [id, output.subarray(start, end)];
    }),
  );
}
