import { groupBy, getOrCompute } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Changes, OldFile } from './changes.js';
import { prefetchBlobs } from './fetch.js';
import { GitFailed, objectSizes, readObjects } from './git.js';
import { SUBMODULE_MODE } from './inventory.js';
import { parsePointer, MAX_POINTER_BYTES, readFromLfs } from './lfs.js';
import type { Repository } from './repository.js';
import { hasDocumentExtension } from './selection.js';

/** Returns undefined for a file larger than `maxBytes`. Throws if git cannot supply the file. */
type OldFileReader = (name: string, file: OldFile, maxBytes: number) => Buffer | undefined;

/** Creates a reader for the old content of changed files. Each file that is unavailable is recorded in `changes`. */
export function createOldFileReader(current: Repository, { before, renamed, unavailable }: Changes): OldFileReader {
  const readBlob = createBlobReader(before);

  /**
   * Whether the working tree has a file's content rather than an LFS pointer. The old version must be read in the same
   * form, or the two could not be compared.
   */
  function isDownloaded(name: string): boolean {
    const resolution = current.locate(renamed.get(name) ?? name);
    return (
      resolution.state === 'file' &&
      !parsePointer(current.disk.read(current.pathOf(resolution.real), MAX_POINTER_BYTES))
    );
  }

  return (name, file, maxBytes) => {
    let bytes: Buffer | undefined;
    try {
      bytes = readBlob(file, maxBytes);
      const pointer = parsePointer(bytes);
      if (!pointer || !isDownloaded(name)) return bytes;
      return pointer.size > maxBytes ? undefined : readFromLfs(file.store, pointer);
    } catch (error) {
      if (error instanceof GitFailed) unavailable.set(name, error.message);
      if (bytes) return bytes;
      throw error;
    }
  };
}

/** Starting git is slow, so all changed documents are read in one batch. Other files are read only on demand. */
function createBlobReader(before: Changes['before']): (file: OldFile, maxBytes: number) => Buffer | undefined {
  const sizes = new Map<string, number | undefined>();
  const contents = new Map<string, Buffer | undefined>();
  const documents = [...before].flatMap(([name, file]) =>
    file && file.mode !== SUBMODULE_MODE && hasDocumentExtension(name) ? file : [],
  );
  for (const [store, files] of groupBy(documents, (file) => file.store)) {
    const ids = files.map((file) => file.id);
    prefetchBlobs(store, ids);
    for (const [id, size] of objectSizes(store, ids)) sizes.set(id, size);
    const withinLimit = ids.filter((id) => (sizes.get(id) ?? Infinity) <= LIMITS.fileBytes);
    for (const [id, bytes] of readObjects(store, withinLimit)) contents.set(id, bytes);
  }
  return ({ id, store }, maxBytes) => {
    const size = getOrCompute(sizes, id, () => objectSizes(store, [id]).get(id));
    if (size === undefined) throw new GitFailed('git lacks its old content');
    return size > maxBytes ? undefined : getOrCompute(contents, id, () => readObjects(store, [id]).get(id));
  };
}
