import { type FSWatcher, lstatSync, watch } from 'node:fs';
import { sep } from 'node:path';
import { reach } from '../base/collections.js';
import { codeOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { workingTree } from '../sources/disk.js';
import { baseName, childOf, isWithin, toNative } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';

/** These watch a whole tree at the cost of one folder. On Linux, Node would take a watch for every file. */
const WATCHES_TREES = process.platform === 'win32' || process.platform === 'darwin';

/** Tells of changes on disk, for a client that does not. */
export class Watcher {
  /** False once some change may have gone unseen. */
  isWhole = true;
  readonly #watches = new Map<string, FSWatcher>();
  readonly #root: string;

  constructor(
    repository: Repository,
    private readonly changed: (name: string | undefined) => void,
  ) {
    this.#root = repository.root;
    const { folders, inventory } = repository;
    if (WATCHES_TREES) this.#watch('');
    else for (const folder of ['', '.git', ...folders, ...inventory.submodules]) this.#watch(folder);
  }

  close(): void {
    for (const one of this.#watches.values()) one.close();
    this.#watches.clear();
  }

  #pathOf(name: string): string {
    return name === '' ? this.#root : childOf(this.#root, name);
  }

  #isFolder(name: string): boolean {
    try {
      return lstatSync(toNative(this.#pathOf(name))).isDirectory();
    } catch {
      return false;
    }
  }

  #watch(folder: string): void {
    if (this.#watches.has(folder) || !this.#isFolder(folder)) return;
    if (this.#watches.size >= LIMITS.watchedFolders) return void (this.isWhole = false);
    try {
      const options = { persistent: false, recursive: WATCHES_TREES };
      const one = watch(toNative(this.#pathOf(folder)), options, (event, entry) => {
        const name = entry === null ? undefined : childOf(folder, entry.replaceAll(sep, '/'));
        if (name !== undefined && event === 'rename' && !WATCHES_TREES && folder !== '.git') this.#renew(name);
        this.changed(name);
      });
      this.#watches.set(
        folder,
        one.on('error', () => (this.isWhole = false)),
      );
    } catch (error) {
      this.isWhole &&= codeOf(error) === 'ENOENT';
    }
  }

  /** A watch stays with a folder that is moved or deleted, so whatever has its name now needs a new one. */
  #renew(name: string): void {
    for (const [folder, one] of this.#watches.has(name) ? this.#watches : []) {
      if (!isWithin(name, folder)) continue;
      one.close();
      this.#watches.delete(folder);
    }
    reach([name], (folder) => {
      if (baseName(folder) === 'node_modules') return [];
      this.#watch(folder);
      return this.#watches.has(folder) && baseName(folder) !== '.git' ? this.#foldersIn(folder) : [];
    });
  }

  #foldersIn(folder: string): string[] {
    try {
      const listing = [...workingTree.list(this.#pathOf(folder))];
      return listing.filter(([, kind]) => kind === 'directory').map(([entry]) => childOf(folder, entry));
    } catch {
      return [];
    }
  }
}
