import { posix } from 'node:path';
import { remember } from '../base/collections.js';
import { causeOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import type { Disk, Listing } from './disk.js';
import type { Inventory } from './inventory.js';
import { childOf, foldersAbove, IS_PLAIN, isWithin, leavesRoot } from './paths.js';

/** What a name leads to. `real` is its name once links are followed. */
export type Place =
  | { state: 'file' | 'directory' | 'special'; real: string }
  | { state: 'missing' | 'dangling' | 'looping' | 'outside' | 'submodule' | 'sparse' }
  | { state: 'unreadable'; cause: string };

export type Content =
  { state: 'read'; bytes: Buffer } | { state: 'too-large' } | { state: 'unreadable'; cause: string };

/** A folder that may be read: where the user says it is, and where it really is. */
export interface Zone {
  path: string;
  real: string;
}

/**
 * The only way to the file system. A path is followed one name at a time through folder listings, which makes letter
 * case count on every system, and lets each link be judged before anything behind it is touched.
 */
export class Repository {
  readonly #listings = new Map<string, Listing | string>();
  readonly #places = new Map<string, Place>();
  readonly #zones: Zone[];
  #folders: Set<string> | undefined;

  constructor(
    /** Absolute, with links followed. */
    readonly root: string,
    readonly allowed: readonly Zone[],
    readonly inventory: Inventory,
    readonly disk: Disk,
  ) {
    this.#zones = [{ path: root, real: root }, ...allowed, ...allowed.map(({ real }) => ({ path: real, real }))];
  }

  /** What a message calls the root. */
  get noun(): string {
    return this.inventory.fromGit ? 'the repository' : 'the project folder';
  }

  /** The name of an absolute path. It starts with ".." when the path is outside the root. */
  nameOf(path: string): string {
    return isWithin(this.root, path) && this.root !== '/'
      ? path.slice(this.root.length + 1)
      : posix.relative(this.root, path);
  }

  pathOf(name: string): string {
    return IS_PLAIN.test(name) ? childOf(this.root, name) : posix.resolve(this.root, name);
  }

  /** Whether --allow-path covers a name. */
  isAllowed(name: string): boolean {
    return this.#zones.slice(1).some((zone) => isWithin(zone.path, this.pathOf(name)));
  }

  locate(name: string): Place {
    return remember(this.#places, name, () => this.#follow(this.pathOf(name), 0));
  }

  /** A name, then each link on its way and the name that the link turns it into. The last is where it ends. */
  namesOnTheWay(name: string): string[] {
    const names = [name];
    this.#follow(this.pathOf(name), 0, names);
    return names;
  }

  /** The entries of the folder that a name leads to. */
  list(name: string): Listing {
    const place = this.locate(name);
    const listing = place.state === 'directory' ? this.#listing(this.pathOf(place.real)) : '';
    return typeof listing === 'string' ? new Map() : listing;
  }

  /** Reads a file that `locate` has found, by its real name, unless it has more than `most` bytes. */
  read(real: string, most: number = LIMITS.fileBytes): Content {
    try {
      const bytes = this.disk.read(this.pathOf(real), most);
      return bytes ? { state: 'read', bytes } : { state: 'too-large' };
    } catch (error) {
      return { state: 'unreadable', cause: causeOf(error) };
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

  /** Whether git ignores something that is here, so that a fresh checkout will lack it. */
  isIgnored(real: string): boolean {
    const { fromGit, files, submodules } = this.inventory;
    if (!fromGit || real === '' || files.has(real) || leavesRoot(real) || this.inSubmodule(real)) return false;
    if (files.has(real.normalize('NFC'))) return false;
    if (this.locate(real).state !== 'directory') return true;
    const holdsSubmodule = [...submodules].some((submodule) => isWithin(real, submodule));
    return !this.folders.has(real) && !holdsSubmodule && this.list(real).size > 0;
  }

  #listing(folder: string): Listing | string {
    return remember(this.#listings, folder, () => {
      try {
        return this.disk.list(folder);
      } catch (error) {
        return causeOf(error);
      }
    });
  }

  #follow(path: string, hops: number, way?: string[]): Place {
    const zone = this.#zones.find((candidate) => isWithin(candidate.path, path));
    if (!zone) return { state: 'outside' };
    const steps = path.slice(zone.path.length).split('/').filter(Boolean);
    // Git's own folder holds credentials, and is no part of what is under test.
    if (steps.includes('.git')) return { state: 'outside' };

    let folder = zone.real;
    for (const [index, step] of steps.entries()) {
      const listing = this.#listing(folder);
      if (typeof listing === 'string') return { state: 'unreadable', cause: listing };
      const entry = listing.has(step) ? step : this.#sameInGit(folder, step, listing);
      const here = childOf(folder, entry);
      const kind = listing.get(entry);
      const rest = steps.slice(index + 1);
      if (!kind) return { state: this.#whyAbsent(folder, listing, [step, ...rest]) };
      if (kind === 'link' || (kind === 'file' && this.inventory.links.has(this.nameOf(here)))) {
        if (hops >= LIMITS.linkHops) return { state: 'looping' };
        const target = kind === 'link' ? this.disk.readLink(here) : this.disk.read(here, LIMITS.pathLength)?.toString();
        if (target !== undefined && !target.includes('\n')) {
          const onward = posix.resolve(folder, target, ...rest);
          way?.push(this.nameOf(here), this.nameOf(onward));
          const place = this.#follow(onward, hops + 1, way);
          return place.state === 'missing' && rest.length === 0 ? { state: 'dangling' } : place;
        }
      }
      if (kind !== 'directory') {
        if (rest.length > 0) return { state: 'missing' };
        return { state: kind === 'special' ? kind : 'file', real: this.nameOf(here) };
      }
      folder = here;
    }
    return this.#atFolder(folder);
  }

  #atFolder(folder: string): Place {
    const real = this.nameOf(folder);
    const listing = this.#listing(folder);
    if (typeof listing === 'string') return { state: 'unreadable', cause: listing };
    return listing.size === 0 && this.inventory.submodules.has(real)
      ? { state: 'submodule' }
      : { state: 'directory', real };
  }

  /** macOS may list an accented name decomposed while git records it composed. Git's form is the one CI will see. */
  #sameInGit(folder: string, step: string, listing: Listing): string {
    const decomposed = step.normalize('NFD');
    if (!listing.has(decomposed)) return step;
    const name = this.nameOf(childOf(folder, step)).normalize('NFC');
    return this.inventory.files.has(name) || this.folders.has(name) ? decomposed : step;
  }

  #whyAbsent(folder: string, listing: Listing, steps: string[]): 'submodule' | 'sparse' | 'missing' {
    const name = this.nameOf(childOf(folder, steps.join('/')));
    const checkedOut = listing.size > 0 && this.inSubmodule(this.nameOf(folder));
    if (this.inSubmodule(name) && !checkedOut) return 'submodule';
    return this.inventory.sparse.has(name) ? 'sparse' : 'missing';
  }
}
