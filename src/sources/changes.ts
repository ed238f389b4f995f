import { copyFileSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { reachableFrom } from '../base/collections.js';
import { ensureCommit } from './fetch.js';
import { tryGit, commitOf, git, GitFailed, splitNul, requireRepository, topLevel } from './git.js';
import { hasGitAccess } from './git-environment.js';
import { disableProgramsArgs } from './git-settings.js';
import { mergeHeads, preCommitRangeBase } from './hooks.js';
import { LIST_FILES_ARGS, parseRow, SUBMODULE_MODE } from './inventory.js';
import { childOf, fromNative, toNative } from './paths.js';

/** A file as a commit has it. `store` is the checkout whose objects hold it. */
export interface OldFile {
  mode: string;
  id: string;
  store: string;
}

/** How the working tree differs from a commit, by name. */
export interface Changes {
  commit: string;
  /** The commit's version of each changed path, or undefined if the commit has no such path. */
  before: Map<string, OldFile | undefined>;
  /** Names that are gone, and were not renamed. */
  deleted: Set<string>;
  /** New name by old name. */
  renamed: Map<string, string>;
  /** The submodules and files whose old content could not be read, each with the reason. */
  unavailable: Map<string, string>;
}

/**
 * The commit to compare with: the merge base of HEAD and `revision`, or `revision` itself if git finds no merge base.
 */
export function baseCommit(root: string, revision: string): string {
  let start = revision;
  try {
    requireRepository(root);
    if (revision === 'HEAD') start = preCommitRangeBase(root) ?? revision;
    // A full commit id may need fetching, such as the `before` commit of a push event in a checkout at depth 1.
    if (hasGitAccess(root) && /^(?!0+$)[\da-f]{40,64}$/.test(start)) ensureCommit(root, start);
    const commit = commitOf(root, start);
    if (commit) return tryGit(root, ['merge-base', commit, 'HEAD', ...mergeHeads(root)]) ?? commit;
    // Before the first commit, which a hook also checks, HEAD stands for the empty tree.
    if (start === 'HEAD') return git(root, ['hash-object', '-t', 'tree', '--stdin'], { input: '' }).trim();
    throw new GitFailed('git has no such commit here; fetch it first');
  } catch (error) {
    throw error instanceof GitFailed ? new GitFailed(`Cannot compare with ${start}: ${error.message}`) : error;
  }
}

export function changesSince(root: string, commit: string): Changes {
  const changes: Changes = {
    commit,
    before: new Map(),
    deleted: new Set(),
    renamed: new Map(),
    unavailable: new Map(),
  };
  collect(changes, root, commit, '');
  return changes;
}

function collect(changes: Changes, store: string, commit: string, prefix: string): void {
  const rows = splitNul(diffWithUntracked(store, commit)).values();
  const nextName = (): string => childOf(prefix, rows.next().value ?? '');
  for (const row of rows) {
    const [mode = '', newMode, id = '', , status = ''] = row.slice(1).split(' ');
    const name = nextName();
    if (mode === SUBMODULE_MODE && newMode === mode && status === 'M') {
      const checkout = childOf(store, name.slice(prefix ? prefix.length + 1 : 0));
      if (topLevel(checkout) === checkout && collectSubmodule(changes, checkout, id, name)) continue;
    }
    changes.before.set(name, status === 'A' ? undefined : { mode, id, store });
    if (status === 'D') changes.deleted.add(name);
    if (status.startsWith('R')) {
      const newName = nextName();
      changes.renamed.set(name, newName);
      changes.before.set(newName, undefined);
    }
  }
}

/**
 * Collects a submodule's changes, and returns whether its old commit is available. A checkout at depth 1 has only the
 * new commit.
 */
function collectSubmodule(changes: Changes, checkout: string, commit: string, name: string): boolean {
  try {
    ensureCommit(checkout, commit);
  } catch (error) {
    if (!(error instanceof GitFailed)) throw error;
    changes.unavailable.set(name, error.message);
    return false;
  }
  collect(changes, checkout, commit, name);
  return true;
}

/**
 * Git compares, and finds renames among, only the files in its index. So untracked files are added with
 * `--intent-to-add` to a scratch copy of the index, with a scratch object store. The user's index and objects are not
 * written to.
 */
function diffWithUntracked(checkout: string, commit: string): string {
  const scratch = mkdtempSync(join(tmpdir(), 'reflint-'));
  try {
    const [index = '', objects = ''] = git(checkout, ['rev-parse', '--git-path', 'index', '--git-path', 'objects'])
      .split('\n')
      .map((path) => resolve(toNative(checkout), path));
    const env = {
      GIT_INDEX_FILE: join(scratch, 'index'),
      GIT_OBJECT_DIRECTORY: join(scratch, 'objects'),
      GIT_ALTERNATE_OBJECT_DIRECTORIES: objects.includes(delimiter) ? JSON.stringify(objects) : objects,
    };
    mkdirSync(env.GIT_OBJECT_DIRECTORY);
    if (existsSync(index)) {
      copyFileSync(index, env.GIT_INDEX_FILE);
      // Git distrusts entries as new as the index itself, so the copy must not look newer.
      const { atime, mtime } = statSync(index);
      utimesSync(env.GIT_INDEX_FILE, atime, new Date(mtime.getTime() - 1));
    }
    const { untracked, submodules } = untrackedAndSubmodules(checkout);
    // Git looks into each submodule for changes, with that submodule's settings.
    const checkouts = [
      checkout,
      ...reachableFrom(submodules, (submodule) => untrackedAndSubmodules(submodule).submodules),
    ];
    const inScratch = [
      ...['-c', 'core.splitIndex=false', '-c', 'core.sparseCheckout=false', '-c', 'core.safecrlf=false'],
      ...disableProgramsArgs(checkouts, join(scratch, 'config')),
    ];
    const files = untracked.filter((name) => !name.endsWith('/'));
    if (files.length > 0) {
      // Matching many pathspecs is quadratic, so "." is added, and the rare nested repositories are excluded.
      const nested = untracked.filter((name) => name.endsWith('/')).map((name) => `:(exclude,literal)${name}`);
      const add = ['add', '--intent-to-add', '--ignore-removal', '--', '.', ...nested];
      git(checkout, [...inScratch, ...add], { env, fetches: true });
    }
    const format = ['--raw', '-z', '--no-abbrev', '--relative', '--find-renames', '--ignore-submodules=none'];
    return git(checkout, [...inScratch, 'diff', ...format, '--no-ext-diff', '--no-textconv', commit, '--'], {
      env,
      fetches: true,
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The names that git does not track or ignore, and the paths of the submodules that are checked out. */
function untrackedAndSubmodules(checkout: string): { untracked: string[]; submodules: string[] } {
  const rows = splitNul(git(checkout, LIST_FILES_ARGS, { fetches: true })).map(parseRow);
  const submodules = rows.flatMap(({ name, mode }) => (mode === SUBMODULE_MODE ? childOf(checkout, name) : []));
  return {
    untracked: rows.flatMap(({ name, tag }) => (tag === '?' ? name : [])),
    submodules: submodules
      .filter((path) => existsSync(toNative(childOf(path, '.git'))))
      .map((path) => fromNative(realpathSync.native(toNative(path)))),
  };
}
