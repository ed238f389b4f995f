import { posix } from 'node:path';
import { append, sole } from '../base/collections.js';
import type { MissingPath } from '../findings/fault.js';
import type { Changes } from '../sources/changes.js';
import { baseName, folderOf, foldersAbove, joinName } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';

/** The probable intended target of a missing path. `note` says why the path failed, when that is known. */
export interface PathMatch {
  name?: string | undefined;
  /** Whether the match is sure enough for --fix to apply. */
  certain?: boolean;
  note?: string;
}

const DELETED: PathMatch = { note: 'this change deleted it' };

/**
 * Returns a function that finds whether a change moved or deleted a missing path's target, or moved the referring file.
 */
export function createMoveFinder(
  repository: Repository,
  changes: Changes,
): (missing: MissingPath) => PathMatch | undefined {
  const { renamed, deleted, before } = changes;
  const oldNames = new Map([...renamed].map(([from, to]) => [to, from]));
  const isAdded = (name: string): boolean => before.has(name) && !before.get(name);

  // For each folder that lost files, the new location that each of those files implies. Undefined if the file was
  // deleted or changed its path within the folder.
  const impliedLocations = new Map<string, (string | undefined)[]>();
  for (const [from, to] of [...renamed, ...[...deleted].map((name) => [name, undefined] as const)]) {
    for (const folder of foldersAbove(from)) {
      const rest = from.slice(folder.length);
      append(impliedLocations, folder, to?.endsWith(rest) ? to.slice(0, -rest.length) : undefined);
    }
  }
  const destinations = new Map([...impliedLocations].map(([folder, all]) => [folder, new Set(all)]));
  let fileCounts: Map<string, number> | undefined;

  function fileMove(name: string): PathMatch | undefined {
    const to = renamed.get(name);
    if (to === undefined) return deleted.has(name) ? DELETED : undefined;
    // Git's rename detection pairs any two empty files.
    const isEmpty = (): boolean => {
      const resolution = repository.locate(to);
      const content = resolution.state === 'file' ? repository.read(resolution.real) : undefined;
      return content?.state === 'read' && content.bytes.length === 0;
    };
    const certain = baseName(to) === baseName(name) || !isEmpty();
    if (!certain && posix.extname(to) !== posix.extname(name)) return DELETED;
    return { name: to, certain, note: `this change renamed it to ${to}` };
  }

  function folderMove(name: string): PathMatch | undefined {
    const candidates = destinations.get(name);
    if (!candidates) return undefined;
    const to = sole([...candidates].filter((destination) => destination !== undefined));
    if (to === undefined) return DELETED;
    // A reference to a folder covers all its contents, so the new folder must have the same files and no others.
    fileCounts ??= countFilesByFolder(repository);
    const certain = candidates.size === 1 && fileCounts.get(to) === impliedLocations.get(name)?.length;
    return { name: to, certain, note: `this change ${certain ? 'renamed it' : 'moved files from it'} to ${to}` };
  }

  const moveOf = (name: string): PathMatch | undefined => fileMove(name) ?? folderMove(name);

  /** The target that the path had before the referring file was moved. */
  function fromOldFolder({ reference: { doc }, folder, path, name }: MissingPath): PathMatch | undefined {
    const oldName = oldNames.get(doc.name);
    if (oldName === undefined || folder !== folderOf(doc.name) || joinName(folder, path) !== name) return undefined;
    const oldTarget = joinName(folderOf(oldName), path);
    if (oldTarget === name || path.startsWith('/')) return undefined;
    const note = `this change moved the file that names it from ${oldName}`;
    if (!('real' in repository.locate(oldTarget))) {
      const move = moveOf(oldTarget);
      return move?.name === undefined ? undefined : { ...move, note };
    }
    return isAdded(oldTarget) ? undefined : { name: oldTarget, certain: true, note };
  }

  return (missing) => fromOldFolder(missing) ?? moveOf(missing.name);
}

/** How many files each folder holds, at any depth. */
function countFilesByFolder({ inventory }: Repository): Map<string, number> {
  const fileCounts = new Map<string, number>();
  for (const name of inventory.files) {
    for (const folder of foldersAbove(name)) fileCounts.set(folder, (fileCounts.get(folder) ?? 0) + 1);
  }
  return fileCounts;
}
