import { type FSWatcher, lstatSync, watch } from 'node:fs';
import { sep } from 'node:path';
import { reachableFrom } from '../base/collections.js';
import { codeOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { workingTree } from '../sources/disk.js';
import { baseName, childOf, isWithin, toNative } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';

/**
 * Windows and macOS watch a whole tree with one handle. On Linux, Node's recursive mode takes a watch for every file.
 */
const HAS_RECURSIVE_WATCH = process.platform === 'win32' || process.platform === 'darwin';

/**
 * Reports changes on disk, where the client does not watch the files itself. On Linux this class takes one inotify
 * watch per folder. chokidar also takes one per file, so a repository with many data files would use up the user's
 * limit.
 */
export class Watcher {
  /** False once a change may have been missed, because a watch failed or the limit was reached. */
  isComplete = true;
  readonly #watches = new Map<string, FSWatcher>();
  readonly #root: string;

  constructor(
    repository: Repository,
    private readonly changed: (name: string | undefined) => void,
  ) {
    this.#root = repository.root;
    const { folders, inventory } = repository;
    if (HAS_RECURSIVE_WATCH) this.#watch('');
    else for (const folder of ['', '.git', ...folders, ...inventory.submodules]) this.#watch(folder);
  }

  close(): void {
    for (const watcher of this.#watches.values()) watcher.close();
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
    if (this.#watches.size >= LIMITS.watchedFolders) return void (this.isComplete = false);
    try {
      const options = { persistent: false, recursive: HAS_RECURSIVE_WATCH };
      const watcher = watch(toNative(this.#pathOf(folder)), options, (event, entry) => {
        const name = entry === null ? undefined : childOf(folder, entry.replaceAll(sep, '/'));
        if (name !== undefined && event === 'rename' && !HAS_RECURSIVE_WATCH && folder !== '.git') this.#rewatch(name);
        this.changed(name);
      });
      this.#watches.set(
        folder,
        watcher.on('error', () => (this.isComplete = false)),
      );
    } catch (error) {
      this.isComplete &&= codeOf(error) === 'ENOENT';
    }
  }

  /** A watch follows a folder that is moved or deleted, so replace the watches at and below a renamed path. */
  #rewatch(name: string): void {
    for (const [folder, watcher] of this.#watches.has(name) ? this.#watches : []) {
      if (!isWithin(name, folder)) continue;
      watcher.close();
      this.#watches.delete(folder);
    }
    reachableFrom([name], (folder) => {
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
