import { posix } from 'node:path';
import { getOrCompute } from '../base/collections.js';
import { systemErrorCause } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import type { Disk, FolderListing } from './disk.js';
import type { Inventory } from './inventory.js';
import { childOf, foldersAbove, NORMALISED_RELATIVE_PATH, isWithin, leavesRoot } from './paths.js';

/** The result of resolving a name. `real` is the name after symlinks are followed. */
export type PathResolution =
  | { state: 'file' | 'directory' | 'special'; real: string }
  | { state: 'missing' | 'dangling' | 'looping' | 'outside' | 'submodule' | 'sparse' }
  | { state: 'unreadable'; cause: string };

export type ReadResult =
  { state: 'read'; bytes: Buffer } | { state: 'too-large' } | { state: 'unreadable'; cause: string };

/** A folder that may be read, by the path that the user gave and by its real path. */
export interface AllowedFolder {
  path: string;
  real: string;
}

/**
 * All reading of the repository's files goes through this class. A path is resolved one segment at a time against
 * folder listings. That makes paths case-sensitive on every system, and lets each symlink be checked before its target
 * is accessed.
 */
export class Repository {
  /** The entries of each folder or, as a string, the reason that the folder could not be listed. */
  readonly #listings = new Map<string, FolderListing | string>();
  readonly #resolutions = new Map<string, PathResolution>();
  readonly #readableFolders: AllowedFolder[];
  #folders: Set<string> | undefined;

  constructor(
    /** The absolute path of the root folder, with symlinks resolved. */
    readonly root: string,
    readonly allowed: readonly AllowedFolder[],
    readonly inventory: Inventory,
    readonly disk: Disk,
  ) {
    this.#readableFolders = [
      { path: root, real: root },
      ...allowed,
      ...allowed.map(({ real }) => ({ path: real, real })),
    ];
  }

  /** The words for the root folder in a message. */
  get rootLabel(): string {
    return this.inventory.fromGit ? 'the repository' : 'the project folder';
  }

  /** The name of an absolute path. It starts with ".." when the path is outside the root. */
  nameOf(path: string): string {
    return isWithin(this.root, path) && this.root !== '/'
      ? path.slice(this.root.length + 1)
      : posix.relative(this.root, path);
  }

  pathOf(name: string): string {
    return NORMALISED_RELATIVE_PATH.test(name) ? childOf(this.root, name) : posix.resolve(this.root, name);
  }

  /** Whether --allow-path covers a name. */
  isAllowed(name: string): boolean {
    return this.#readableFolders.slice(1).some((readable) => isWithin(readable.path, this.pathOf(name)));
  }

  locate(name: string): PathResolution {
    return getOrCompute(this.#resolutions, name, () => this.#resolve(this.pathOf(name), 0));
  }

  /**
   * Traces the resolution of a name: the name itself, then for each symlink its name and the name that results from
   * following it. The last element is the final target.
   */
  resolutionTrace(name: string): string[] {
    const names = [name];
    this.#resolve(this.pathOf(name), 0, names);
    return names;
  }

  /** The entries of the folder that a name leads to. */
  list(name: string): FolderListing {
    const resolution = this.locate(name);
    const listing = resolution.state === 'directory' ? this.#listing(this.pathOf(resolution.real)) : '';
    return typeof listing === 'string' ? new Map() : listing;
  }

  /** Reads a file by the real name that `locate` returned, unless the file is larger than `maxBytes`. */
  read(real: string, maxBytes: number = LIMITS.fileBytes): ReadResult {
    try {
      const bytes = this.disk.read(this.pathOf(real), maxBytes);
      return bytes ? { state: 'read', bytes } : { state: 'too-large' };
    } catch (error) {
      return { state: 'unreadable', cause: systemErrorCause(error) };
    }
  }

  /** The folders that hold a file of the inventory. */
  get folders(): ReadonlySet<string> {
    if (!this.#folders) {
      this.#folders = new Set();
      for (const file of this.inventory.files) for (const folder of foldersAbove(file)) this.#folders.add(folder);
    }
    return this.#folders;
  }

  inSubmodule(name: string): boolean {
    const { submodules } = this.inventory;
    return submodules.size > 0 && [name, ...foldersAbove(name)].some((folder) => submodules.has(folder));
  }

  /** Whether an existing file or folder is git-ignored, so that a fresh checkout will lack it. */
  isIgnored(real: string): boolean {
    const { fromGit, files, submodules } = this.inventory;
    if (!fromGit || real === '' || files.has(real) || leavesRoot(real) || this.inSubmodule(real)) return false;
    if (files.has(real.normalize('NFC'))) return false;
    if (this.locate(real).state !== 'directory') return true;
    const holdsSubmodule = [...submodules].some((submodule) => isWithin(real, submodule));
    return !this.folders.has(real) && !holdsSubmodule && this.list(real).size > 0;
  }

  #listing(folder: string): FolderListing | string {
    return getOrCompute(this.#listings, folder, () => {
      try {
        return this.disk.list(folder);
      } catch (error) {
        return systemErrorCause(error);
      }
    });
  }

  #resolve(path: string, hops: number, trace?: string[]): PathResolution {
    const readable = this.#readableFolders.find((candidate) => isWithin(candidate.path, path));
    if (!readable) return { state: 'outside' };
    const segments = path.slice(readable.path.length).split('/').filter(Boolean);
    // The .git folder holds credentials, and is not part of the content being checked.
    if (segments.includes('.git')) return { state: 'outside' };

    let folder = readable.real;
    for (const [index, segment] of segments.entries()) {
      const listing = this.#listing(folder);
      if (typeof listing === 'string') return { state: 'unreadable', cause: listing };
      const entry = listing.has(segment) ? segment : this.#matchUnicodeForm(folder, segment, listing);
      const entryPath = childOf(folder, entry);
      const kind = listing.get(entry);
      const rest = segments.slice(index + 1);
      if (!kind) return { state: this.#classifyAbsent(folder, listing, [segment, ...rest]) };
      if (kind === 'link' || (kind === 'file' && this.inventory.links.has(this.nameOf(entryPath)))) {
        if (hops >= LIMITS.linkHops) return { state: 'looping' };
        const target =
          kind === 'link' ? this.disk.readLink(entryPath) : this.disk.read(entryPath, LIMITS.pathLength)?.toString();
        if (target !== undefined && !target.includes('\n')) {
          const targetPath = posix.resolve(folder, target, ...rest);
          trace?.push(this.nameOf(entryPath), this.nameOf(targetPath));
          const resolution = this.#resolve(targetPath, hops + 1, trace);
          return resolution.state === 'missing' && rest.length === 0 ? { state: 'dangling' } : resolution;
        }
      }
      if (kind !== 'directory') {
        if (rest.length > 0) return { state: 'missing' };
        return { state: kind === 'special' ? kind : 'file', real: this.nameOf(entryPath) };
      }
      folder = entryPath;
    }
    return this.#resolveFolder(folder);
  }

  #resolveFolder(folder: string): PathResolution {
    const real = this.nameOf(folder);
    const listing = this.#listing(folder);
    if (typeof listing === 'string') return { state: 'unreadable', cause: listing };
    return listing.size === 0 && this.inventory.submodules.has(real)
      ? { state: 'submodule' }
      : { state: 'directory', real };
  }

  /**
   * Finds the folder entry for a segment that macOS lists in NFD while git records it in NFC. A checkout in CI will
   * have git's form.
   */
  #matchUnicodeForm(folder: string, segment: string, listing: FolderListing): string {
    const decomposed = segment.normalize('NFD');
    if (!listing.has(decomposed)) return segment;
    const name = this.nameOf(childOf(folder, segment)).normalize('NFC');
    return this.inventory.files.has(name) || this.folders.has(name) ? decomposed : segment;
  }

  #classifyAbsent(folder: string, listing: FolderListing, segments: string[]): 'submodule' | 'sparse' | 'missing' {
    const name = this.nameOf(childOf(folder, segments.join('/')));
    const checkedOut = listing.size > 0 && this.inSubmodule(this.nameOf(folder));
    if (this.inSubmodule(name) && !checkedOut) return 'submodule';
    return this.inventory.sparse.has(name) ? 'sparse' : 'missing';
  }
}
