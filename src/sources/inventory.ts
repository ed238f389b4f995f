import { reach } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Disk, EntryKind } from './disk.js';
import { askGit, records } from './git.js';
import { childOf, foldersAbove } from './paths.js';

/** What belongs to the repository, by name. */
export interface Inventory {
  /** Files that git tracks or does not ignore. Outside git, those that a walk finds. */
  files: Set<string>;
  /** Whether git made the list, so that a file left off it is an ignored one. */
  fromGit: boolean;
  /** Folders that belong to another repository. */
  submodules: Set<string>;
  /** Files that a sparse checkout leaves out, and the folders above them. */
  sparse: Set<string>;
  /** Symbolic links. Git on Windows may write them as plain files that hold the target. */
  links: Set<string>;
  /** Folders that the walk could not enter. */
  unreadable: string[];
  /** Whether git would ignore each absent path that it has been asked about, which holds as long as `files` does. */
  ignoredPaths: Map<string, boolean>;
}

export const SUBMODULE_MODE = '160000';
export const LINK_MODE = '120000';

const SKIPPED = new Set(['.git', 'node_modules']);

const EVERY_FILE = ['ls-files', '-z', '-t', '--stage', '--cached', '--others'];

/** The command that lists what git tracks or does not ignore. */
export const LISTING = [...EVERY_FILE, '--exclude-standard'];

/** A row of that list is "? name" for an untracked file, else "TAG MODE OBJECT STAGE\tname". */
export function parseRow(row: string): { tag: string; mode: string; name: string } {
  const tag = row.charAt(0);
  if (tag === '?') return { tag, mode: '', name: row.slice(2) };
  return { tag, mode: row.slice(2, 8), name: row.slice(row.indexOf('\t') + 1) };
}

export function takeInventory(root: string, disk: Disk): Inventory {
  // A sparse, partial clone may lack its own .gitignore, and nothing is fetched for a listing.
  const listing = askGit(root, LISTING) ?? askGit(root, [...EVERY_FILE, '--exclude=node_modules']);
  // No rows: either git is of no use here, or the root is a folder that an enclosing repository ignores.
  return listing ? fromGit(records(listing)) : fromWalk(root, disk);
}

function empty(): Omit<Inventory, 'fromGit'> {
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
  const inventory = { ...empty(), fromGit: true };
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
  const inventory = { ...empty(), fromGit: false };
  const entriesOf = (folder: string): [string, EntryKind][] => {
    try {
      return [...disk.list(folder ? childOf(root, folder) : root)];
    } catch {
      inventory.unreadable.push(folder);
      return [];
    }
  };
  reach([''], function* (folder) {
    for (const [entry, kind] of entriesOf(folder)) {
      const name = childOf(folder, entry);
      if (SKIPPED.has(entry)) continue;
      if (kind === 'directory') yield name;
      else if (kind !== 'special') inventory.files.add(name);
      if (name === '.gitmodules' && kind === 'file') inventory.submodules = declaredSubmodules(root, disk);
    }
  });
  return inventory;
}

/** A checkout made from an archive has no index, but still has its .gitmodules. */
function declaredSubmodules(root: string, disk: Disk): Set<string> {
  const text = disk.read(childOf(root, '.gitmodules'), LIMITS.fileBytes)?.toString() ?? '';
  return new Set(Array.from(text.matchAll(/^[ \t]*path[ \t]*=(.+)$/gm), ([, path = '']) => path.trim()));
}
