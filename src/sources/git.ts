import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { CannotRun, codeOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { isGranted, launchFor, signInsFor } from './git-environment.js';
import { fromNative, toNative } from './paths.js';

// Everything here works with git 2.18, the oldest that actions/checkout accepts.

export class GitFailed extends CannotRun {}

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
  seconds?: number;
  /**
   * Whether the command may reach the remote. In a partial clone, any that reads an old file does. Outside the Action,
   * no other command can.
   */
  fetches?: boolean;
}

/** The pause before each round of attempts to reach the remote, in milliseconds. */
const BACK_OFF = [0, 500, 2000];

/** What git says when the remote fails in a way that may pass. */
const MAY_PASS =
  /error: (408|429|5\d\d)|RPC failed|early EOF|unexpected disconnect|reset by peer|Empty reply|resolve host|to connect/i;

/** Keeps git off the network. The first is not in every version; the second allows a name that nothing can have. */
const NO_FETCHING = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'no protocol' };

/** What git says when that has stopped it. */
const WANTED_TO_FETCH = /lazy fetching disabled|transport '.*' not allowed/;

/** The settings by which a fetch runs a program of their choosing. */
const RUNS_ON_FETCH =
  /^(core\.(sshcommand|askpass|gitproxy|alternaterefscommand)|credential\.(.*\.)?helper|remote\..*\.(uploadpack|vcs)|protocol\.(ext\.)?allow|alias\.remote-.*|hook\..*|gc\.recentobjectshook)$/s;

const NO_REPOSITORY = 'git finds no repository here';
const NO_GIT = 'git is not installed, or not on the PATH outside the repository';

/** Runs git in a folder and returns what it prints. Throws `GitFailed` with git's own complaint. */
export function gitBytes(folder: string, args: string[], options: GitOptions = {}): Buffer {
  if (isGranted(folder)) {
    return options.fetches ? persist(folder, args, options) : outputOf(spawnGit(folder, args, options));
  }
  const done = spawnGit(folder, args, { ...options, env: { ...options.env, ...NO_FETCHING } });
  if (!options.fetches || !WANTED_TO_FETCH.test(done.stderr.toString())) return outputOf(done);
  const setting = ownSettings(folder).find((key) => RUNS_ON_FETCH.test(key));
  if (setting === undefined) return outputOf(spawnGit(folder, args, options));
  throw new GitFailed(
    redact(`this clone lacks old files, and reflint fetches none where the clone's own ${setting} may name a program`) +
      '; run git diff with that commit first',
  );
}

/** Those that the repository sets, and not the user or the system. */
const ownSettings = (folder: string): string[] =>
  ['--local', '--worktree'].flatMap((scope) =>
    records(askGit(folder, ['config', scope, '--includes', '-z', '--name-only', '--list']) ?? ''),
  );

/** Tries each way of signing in, and again while the failure is one that may pass. */
function persist(folder: string, args: string[], options: GitOptions): Buffer {
  let failure: GitFailed | undefined;
  for (const pause of BACK_OFF) {
    if (pause > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    let mayPass = false;
    for (const signIn of signInsFor(folder)) {
      const done = spawnGit(folder, args, { ...options, env: { ...options.env, ...signIn } });
      if (done.status === 0) return done.stdout;
      // Once the server has failed, a refusal of the next way to sign in is not the reason.
      if (!mayPass) failure = failureOf(done);
      mayPass ||= MAY_PASS.test(done.stderr.toString());
    }
    if (!mayPass) break;
  }
  throw failure ?? new GitFailed('git failed');
}

/** Throws when git cannot be run to its end. */
function spawnGit(
  folder: string,
  args: string[],
  { input, env, seconds = LIMITS.gitSeconds }: GitOptions,
): SpawnSyncReturns<Buffer> {
  const launch = launchFor(folder);
  if (!launch) throw new GitFailed(NO_REPOSITORY);
  if (!launch.program) throw new GitFailed(NO_GIT);
  // No hook can lie below a file. On Windows, the usual /dev/null is a path like any other.
  const settings = ['core.fsmonitor=', `core.hooksPath=${launch.program}`, 'safe.bareRepository=explicit'];
  const done = spawnSync(launch.program, [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: toNative(folder),
    input,
    maxBuffer: Infinity,
    timeout: seconds * 1000,
    windowsHide: true,
    // Without the first, git rewrites the index whenever it likes; without the second, it may wait for a password.
    env: { ...launch.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...env },
  });
  if (done.error && codeOf(done.error) !== 'EPIPE') throw new GitFailed(whyNotRun(done.error));
  return done;
}

function outputOf(done: SpawnSyncReturns<Buffer>): Buffer {
  if (done.status !== 0) throw failureOf(done);
  return done.stdout;
}

const failureOf = ({ stderr, status, signal }: SpawnSyncReturns<Buffer>): GitFailed =>
  new GitFailed(redact(`git failed: ${complaintIn(stderr.toString()) || `it ended with ${status ?? signal}`}`));

function whyNotRun(error: Error): string {
  if (codeOf(error) === 'ENOENT') return NO_GIT;
  return codeOf(error) === 'ETIMEDOUT' ? 'git did not finish in time' : `git failed: ${error.message}`;
}

/** Warnings and hints may come first. */
const complaintIn = (stderr: string): string =>
  /^(fatal|error): .*/m.exec(stderr)?.[0] ?? stderr.trim().split('\n')[0] ?? '';

export function git(folder: string, args: string[], options?: GitOptions): string {
  return gitBytes(folder, args, options).toString();
}

/** For questions whose answer may be no: git's one line of output, or undefined. */
export function askGit(folder: string, args: string[], options?: GitOptions): string | undefined {
  try {
    return git(folder, args, options).replace(/\r?\n$/, '');
  } catch {
    return undefined;
  }
}

export function topLevel(folder: string): string | undefined {
  const top = askGit(folder, ['rev-parse', '--show-toplevel']);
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

/** The path from the top of the git checkout to a folder in it. GitHub wants every path from that top. */
export function prefixInCheckout(folder: string): string {
  return askGit(folder, ['rev-parse', '--show-prefix'])?.replace(/\/$/, '') ?? '';
}

export function commitOf(folder: string, revision: string, options?: GitOptions): string | undefined {
  if (revision.startsWith('-')) return undefined;
  return askGit(folder, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`], options);
}

/** Splits the output of a command run with -z. */
export const records = (output: string): string[] => output.split('\0').slice(0, -1);

const asking = (ids: string[]): GitOptions => ({ input: ids.map((id) => `${id}\n`).join(''), fetches: true });

/** The size of each object that the repository has. */
export function objectSizes(folder: string, ids: string[]): Map<string, number> {
  const rows = git(folder, ['cat-file', '--batch-check'], asking(ids));
  return new Map(Array.from(rows.matchAll(/^(\w+) blob (\d+)$/gm), ([, id = '', size]) => [id, Number(size)]));
}

/** The contents of objects that the repository has, in one call. */
export function readObjects(folder: string, ids: string[]): Map<string, Buffer> {
  const output = gitBytes(folder, ['cat-file', '--batch'], asking(ids));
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
