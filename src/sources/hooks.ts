import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CannotRun } from '../base/failure.js';
import { tryGit, commitOf } from './git.js';
import { toNative } from './paths.js';

// In a git hook, `--since HEAD` means "what this commit or push adds", which is not always the difference from HEAD.

/** The parents, other than HEAD, of a merge that is about to be committed. */
export function mergeHeads(root: string): string[] {
  const file = resolve(toNative(root), tryGit(root, ['rev-parse', '--git-path', 'MERGE_HEAD']) ?? 'MERGE_HEAD');
  // When `git merge` runs its hook, MERGE_HEAD is not yet written, but GITHEAD_<id> variables name the parents.
  const fromFile = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  const fromEnvironment = Object.keys(process.env).flatMap((name) => /^GITHEAD_(.*)/.exec(name)?.[1] ?? []);
  return [...new Set([...fromFile, ...fromEnvironment])].filter(
    (id) => /^[\da-f]{40,64}$/.test(id) && commitOf(root, id),
  );
}

/** The base of the commit range that pre-commit passes on a push or with --from-ref. */
export function preCommitRangeBase(root: string): string | undefined {
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  if (!from || !to) return undefined;
  const end = commitOf(root, to);
  if (end === undefined || tryGit(root, ['merge-base', end, 'HEAD']) !== end) {
    throw new CannotRun(`Cannot check ${to}: reflint reads the working tree, so check that commit out first`);
  }
  return publishedParents(root)[0] ?? from;
}

/**
 * On a push, the newest ancestors of the pushed commits that the remote already has. After a rebase or a merge, these
 * ancestors are newer than the branch's old tip, and the faults in them are not new to the push.
 */
export function publishedParents(root: string): string[] {
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to, PRE_COMMIT_REMOTE_NAME: remote } = process.env;
  const [start, end] = [from, to].map((revision) => remote && revision && commitOf(root, revision));
  if (!start || !end) return [];
  const output = tryGit(root, ['rev-list', '--boundary', end, '--not', start, `--remotes=${remote}`]);
  const parents = output?.match(/(?<=^-)\w+/gm) ?? [];
  return parents.length > 1 ? (tryGit(root, ['merge-base', '--independent', ...parents])?.split('\n') ?? []) : parents;
}

/**
 * If `base` is the first parent of what is being committed or pushed, returns the other parents. A fault that any
 * parent has is not new.
 */
export function otherParents(root: string, base: string): string[] {
  const merging = mergeHeads(root);
  const parents = merging.length > 0 ? [commitOf(root, 'HEAD') ?? '', ...merging] : publishedParents(root);
  return parents[0] === base ? parents.slice(1) : [];
}
