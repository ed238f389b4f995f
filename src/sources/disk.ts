import {
  closeSync,
  constants,
  type Dirent,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
} from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { fromNative, toNative } from './paths.js';

export type EntryKind = 'file' | 'directory' | 'link' | 'special';

export type FolderListing = ReadonlyMap<string, EntryKind>;

/**
 * Low-level access to the files of the working tree or of a revision. Paths are absolute and contain no symlinks, which
 * `Repository` resolves itself. Every method throws on a system error.
 */
export interface Disk {
  list(folder: string): FolderListing;
  readLink(path: string): string;
  /** Returns undefined if the file is larger than `maxBytes`. */
  read(path: string, maxBytes: number): Buffer | undefined;
}

export const workingTree: Disk = {
  list(folder) {
    return new Map(readdirSync(toNative(folder), { withFileTypes: true }).map((entry) => [entry.name, kindOf(entry)]));
  },

  readLink(path) {
    const target = readlinkSync(toNative(path));
    return isAbsolute(target) ? fromNative(target) : target.replaceAll(sep, '/');
  },

  read(path, maxBytes) {
    // The file may have become a pipe or a symlink since it was listed: do not block on a pipe, or follow a symlink.
    const file = openSync(toNative(path), constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW);
    try {
      const { size } = fstatSync(file);
      if (size > maxBytes) return undefined;
      const bytes = Buffer.allocUnsafe(size);
      // `readFileSync` would call fstat again, so it is only the fallback for a file that one read does not return in
      // full.
      return size > 0 && readSync(file, bytes, 0, size, 0) === size ? bytes : readFileSync(file);
    } finally {
      closeSync(file);
    }
  },
};

function kindOf(entry: Dirent): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'directory';
  return entry.isSymbolicLink() ? 'link' : 'special';
}
