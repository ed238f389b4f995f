import { getOrCompute } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { LruCache } from '../base/lru-cache.js';
import type { Disk, FolderListing } from './disk.js';
import { tryGit } from './git.js';
import { type Inventory, readInventory } from './inventory.js';
import { Repository } from './repository.js';
import { withUnsaved } from './unsaved.js';

/** The current repository, and what has changed since the last call of `takeChanges`. */
export interface TreeChanges {
  repository: Repository;
  /** The files whose unsaved text changed. */
  edited: string[];
  /** The files and folders that were written, added or removed. "" means that any file may have changed. */
  listed: string[];
}

/** A working tree in an editor, where some files have texts that are not saved. */
export class EditedTree {
  /** The unsaved texts, by file name with links resolved. */
  readonly #texts = new Map<string, string>();
  readonly #edited = new Set<string>();
  readonly #listed = new Set<string>();
  /**
   * The repository without unsaved texts. It caches what it reads, and so is replaced when the disk may have changed.
   */
  #saved: Repository | undefined;
  #inventory: Inventory | undefined;
  #current: Repository | undefined;
  #lastTaken: Inventory;

  constructor(private readonly opened: Repository) {
    this.#saved = new Repository(opened.root, opened.allowed, opened.inventory, cachingDisk(opened.disk));
    this.#inventory = this.#lastTaken = opened.inventory;
  }

  get repository(): Repository {
    return (this.#current ??= this.with(new Map()));
  }

  /** The repository with the unsaved texts, and with `drafts` overriding those texts. */
  with(drafts: ReadonlyMap<string, string>): Repository {
    const saved = this.#savedRepository();
    const texts = [...this.#texts, ...[...drafts].map(([name, text]) => [this.#realName(name), text] as const)];
    const disk = withUnsaved(saved.disk, new Map(texts.map(([name, text]) => [saved.pathOf(name), text])));
    return new Repository(saved.root, saved.allowed, (this.#inventory ??= this.#withNewFiles(saved)), disk);
  }

  setText(given: string, text: string | undefined): void {
    const name = this.#realName(given);
    if (this.#texts.get(name) === text) return;
    if (this.#texts.has(name) === (text === undefined) && this.#savedRepository().locate(name).state !== 'file') {
      this.#listed.add(name);
      this.#inventory = undefined;
    }
    if (text === undefined) this.#texts.delete(name);
    else this.#texts.set(name, text);
    this.#edited.add(name);
    this.#current = undefined;
  }

  changedOnDisk(names: readonly string[]): void {
    for (const name of names) this.#listed.add(name);
    this.#saved = this.#inventory = this.#current = undefined;
  }

  takeChanges(): TreeChanges {
    const { repository } = this;
    const [before, now] = [this.#lastTaken.files, repository.inventory.files];
    // Git may have started or stopped ignoring files that nobody wrote to.
    const differing = before === now ? [] : [...before, ...now].filter((name) => before.has(name) !== now.has(name));
    const changes = { repository, edited: [...this.#edited], listed: [...new Set([...this.#listed, ...differing])] };
    this.#lastTaken = repository.inventory;
    this.#edited.clear();
    this.#listed.clear();
    return changes;
  }

  #savedRepository(): Repository {
    const { root, allowed, disk } = this.opened;
    return (this.#saved ??= new Repository(root, allowed, readInventory(root, disk), cachingDisk(disk)));
  }

  #realName(name: string): string {
    const place = this.#savedRepository().locate(name);
    return place.state === 'file' ? place.real : name;
  }

  #withNewFiles(saved: Repository): Inventory {
    const { root, inventory } = saved;
    const isIgnored = (name: string): boolean =>
      inventory.fromGit && tryGit(root, ['check-ignore', '--no-index', '--', `./${name}`]) !== undefined;
    const added = [...this.#texts.keys()].filter(
      (name) => !inventory.files.has(name) && saved.locate(name).state === 'missing' && !isIgnored(name),
    );
    return added.length === 0 ? inventory : { ...inventory, files: new Set([...inventory.files, ...added]) };
  }
}

function cachingDisk(disk: Disk): Disk {
  const [listings, contents] = [
    new Map<string, FolderListing>(),
    new LruCache<string, Buffer>(LIMITS.editorCacheBytes),
  ];
  return {
    list: (folder) => getOrCompute(listings, folder, () => disk.list(folder)),
    readLink: (path) => disk.readLink(path),
    read(path, maxBytes) {
      const cached = contents.get(path);
      if (cached) return cached.length > maxBytes ? undefined : cached;
      const bytes = disk.read(path, maxBytes);
      if (bytes) contents.set(path, bytes, bytes.length);
      return bytes;
    },
  };
}
