import { reachableFrom } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Disk, EntryKind } from './disk.js';
import { tryGit, splitNul } from './git.js';
import { childOf, foldersAbove } from './paths.js';

/** The names of the files that belong to the repository. */
export interface Inventory {
  /** The files that git tracks or does not ignore. Without git, the files that a directory walk finds. */
  files: Set<string>;
  /** Whether `files` came from git, in which case an existing file that is not listed is git-ignored. */
  fromGit: boolean;
  /** Folders that belong to another repository. */
  submodules: Set<string>;
  /** Files that a sparse checkout leaves out, and the folders above them. */
  sparse: Set<string>;
  /** Symbolic links. Git on Windows may write them as plain files that hold the target. */
  links: Set<string>;
  /** Folders that the walk could not enter. */
  unreadable: string[];
  /** Caches whether git would ignore a path that does not exist. The cache is valid for as long as `files` is. */
  ignoredPaths: Map<string, boolean>;
}

export const SUBMODULE_MODE = '160000';
export const LINK_MODE = '120000';

const SKIPPED_NAMES = new Set(['.git', 'node_modules']);

const LIST_ALL_ARGS = ['ls-files', '-z', '-t', '--stage', '--cached', '--others'];

/** The git arguments that list the files that are tracked or not ignored. */
export const LIST_FILES_ARGS = [...LIST_ALL_ARGS, '--exclude-standard'];

/**
 * Parses a row of `git ls-files -t --stage`: "? name" for an untracked file, otherwise "TAG MODE OBJECT STAGE\tname".
 */
export function parseRow(row: string): { tag: string; mode: string; name: string } {
  const tag = row.charAt(0);
  if (tag === '?') return { tag, mode: '', name: row.slice(2) };
  return { tag, mode: row.slice(2, 8), name: row.slice(row.indexOf('\t') + 1) };
}

export function readInventory(root: string, disk: Disk): Inventory {
  // In a sparse, partial clone that lacks its .gitignore, --exclude-standard would have to fetch that file. Git is kept
  // offline here, so the first command fails, and the second lists files without the ignore rules.
  const listing = tryGit(root, LIST_FILES_ARGS) ?? tryGit(root, [...LIST_ALL_ARGS, '--exclude=node_modules']);
  // The listing is empty if git is unavailable, or if an enclosing repository ignores the root.
  return listing ? fromGit(splitNul(listing)) : fromWalk(root, disk);
}

function emptyInventory(): Omit<Inventory, 'fromGit'> {
  return {
    files: new Set(),
    submodules: new Set(),
    sparse: new Set(),
    links: new Set(),
    unreadable: [],
    ignoredPaths: new Map(),
  };
}

function fromGit(rows: string[]): Inventory {
  const inventory = { ...emptyInventory(), fromGit: true };
  for (const row of rows) {
    const { tag, mode, name } = parseRow(row);
    if (mode === SUBMODULE_MODE || name.endsWith('/')) inventory.submodules.add(name.replace(/\/$/, ''));
    else inventory.files.add(name);
    if (mode === LINK_MODE) inventory.links.add(name);
    if (tag === 'S') for (const part of [name, ...foldersAbove(name)]) inventory.sparse.add(part);
  }
  return inventory;
}

function fromWalk(root: string, disk: Disk): Inventory {
  const inventory = { ...emptyInventory(), fromGit: false };
  const entriesOf = (folder: string): [string, EntryKind][] => {
    try {
      return [...disk.list(folder ? childOf(root, folder) : root)];
    } catch {
      inventory.unreadable.push(folder);
      return [];
    }
  };
  reachableFrom([''], function* (folder) {
    for (const [entry, kind] of entriesOf(folder)) {
      const name = childOf(folder, entry);
      if (SKIPPED_NAMES.has(entry)) continue;
      if (kind === 'directory') yield name;
      else if (kind !== 'special') inventory.files.add(name);
      if (name === '.gitmodules' && kind === 'file') inventory.submodules = declaredSubmodules(root, disk);
    }
  });
  return inventory;
}

/** The submodule paths in .gitmodules. A checkout made from an archive has no git index, but still has that file. */
function declaredSubmodules(root: string, disk: Disk): Set<string> {
  const text = disk.read(childOf(root, '.gitmodules'), LIMITS.fileBytes)?.toString() ?? '';
  return new Set(Array.from(text.matchAll(/^[ \t]*path[ \t]*=(.+)$/gm), ([, path = '']) => path.trim()));
}
