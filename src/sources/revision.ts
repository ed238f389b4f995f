import { getOrCompute } from '../base/collections.js';
import type { Changes, OldFile } from './changes.js';
import type { Disk, EntryKind, FolderListing } from './disk.js';
import { type Inventory, LINK_MODE, SUBMODULE_MODE } from './inventory.js';
import { createOldFileReader } from './old-contents.js';
import { baseName, childOf, folderOf, foldersAbove } from './paths.js';
import { Repository } from './repository.js';

/** The repository at an earlier revision: the working tree, with each changed path replaced by its old state. */
export function atRevision(current: Repository, changes: Changes): Repository {
  return new Repository(
    current.root,
    current.allowed,
    oldInventory(current.inventory, changes),
    oldDisk(current, changes),
  );
}

function oldInventory(current: Inventory, { before }: Changes): Inventory {
  const old = {
    ...current,
    files: new Set(current.files),
    links: new Set(current.links),
    submodules: new Set(current.submodules),
  };
  for (const [name, file] of before) {
    for (const names of [old.files, old.links, old.submodules]) names.delete(name);
    if (file) (file.mode === SUBMODULE_MODE ? old.submodules : old.files).add(name);
    if (file?.mode === LINK_MODE) old.links.add(name);
  }
  return old;
}

function kindOf({ mode }: OldFile): EntryKind {
  if (mode === SUBMODULE_MODE) return 'directory';
  return mode === LINK_MODE ? 'link' : 'file';
}

function oldDisk(current: Repository, changes: Changes): Disk {
  const { before } = changes;
  /** For each folder, the old kind of each changed entry, or undefined for an entry that did not exist. */
  const patches = new Map<string, Map<string, EntryKind | undefined>>();
  const patch = (name: string, kind: EntryKind | undefined): void => {
    getOrCompute(patches, folderOf(name), () => new Map()).set(baseName(name), kind);
  };
  for (const [name, file] of before) if (!file) patch(name, undefined);
  for (const [name, file] of before) {
    if (!file) continue;
    patch(name, kindOf(file));
    for (const folder of foldersAbove(name)) patch(folder, 'directory');
  }
  const foldersWithAdditions = new Set([...before].flatMap(([name, file]) => (file ? [] : [...foldersAbove(name)])));

  const listings = new Map<string, FolderListing>();
  const list = (name: string): FolderListing =>
    getOrCompute(listings, name, () => {
      // The submodule's old content is unavailable, so it is listed as empty, like a submodule that is not checked out.
      if (before.get(name)?.mode === SUBMODULE_MODE) return new Map();
      const resolution = current.locate(name);
      const listing = new Map(resolution.state === 'directory' && resolution.real === name ? current.list(name) : []);
      for (const [entry, kind] of patches.get(name) ?? []) {
        if (kind) listing.set(entry, kind);
        else listing.delete(entry);
      }
      for (const entry of listing.keys()) {
        const child = childOf(name, entry);
        const wasFolder = listing.get(entry) === 'directory' && !before.get(child);
        if (wasFolder && foldersWithAdditions.has(child) && list(child).size === 0) listing.delete(entry);
      }
      return listing;
    });

  const readOldFile = createOldFileReader(current, changes);
  return {
    list: (folder) => list(current.nameOf(folder)),
    readLink(path) {
      const file = before.get(current.nameOf(path));
      return file ? String(readOldFile(current.nameOf(path), file, Infinity)) : current.disk.readLink(path);
    },
    read(path, maxBytes) {
      const file = before.get(current.nameOf(path));
      return file ? readOldFile(current.nameOf(path), file, maxBytes) : current.disk.read(path, maxBytes);
    },
  };
}
