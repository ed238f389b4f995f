import { existsSync, realpathSync, statSync } from 'node:fs';
import { CannotRun, systemErrorCause } from '../base/failure.js';
import { workingTree } from './disk.js';
import { topLevel } from './git.js';
import { readInventory } from './inventory.js';
import { fromNative, toNative } from './paths.js';
import { Repository } from './repository.js';

/** The absolute path of a folder that the user names, with links followed. */
export function realFolder(path: string, option: string): string {
  try {
    if (statSync(path).isDirectory()) return fromNative(realpathSync.native(path));
  } catch (error) {
    throw new CannotRun(`${option} ${path}: ${systemErrorCause(error)}`);
  }
  throw new CannotRun(`${option} ${path}: not a directory`);
}

/** Recognises the top level of an ordinary checkout without the cost of starting git. */
const isTopLevel = (folder: string): boolean =>
  !process.env.GIT_DIR && !process.env.GIT_WORK_TREE && existsSync(toNative(`${folder}/.git/HEAD`));

/** Opens the working tree at `root`, else at the top level of the checkout that contains `cwd`, else at `cwd`. */
export function openRepository(cwd: string, root: string | undefined, allowPaths: readonly string[]): Repository {
  const top = root ?? (isTopLevel(cwd) ? cwd : topLevel(cwd)) ?? cwd;
  const allowed = allowPaths.map((path) => ({ path: fromNative(path), real: realFolder(path, 'allow-path') }));
  return new Repository(top, allowed, readInventory(top, workingTree), workingTree);
}

/** The same working tree with empty caches, for use after files have been written. */
export function reopen({ root, allowed, inventory, disk }: Repository): Repository {
  return new Repository(root, allowed, inventory, disk);
}
