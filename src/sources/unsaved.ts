import { getOrCompute } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { decode, encode } from '../documents/encoding.js';
import type { Disk, EntryKind } from './disk.js';
import { baseName, folderOf } from './paths.js';

/** A disk as it would be if some texts were saved. `texts` is keyed by absolute path, with links resolved. */
export function withUnsaved(disk: Disk, texts: ReadonlyMap<string, string>): Disk {
  const additions = new Map<string, Map<string, EntryKind>>();
  for (const path of texts.keys()) {
    for (let entry = path; entry !== ''; entry = folderOf(entry)) {
      getOrCompute(additions, folderOf(entry), () => new Map()).set(
        baseName(entry),
        entry === path ? 'file' : 'directory',
      );
    }
  }
  return {
    list(folder) {
      const added = additions.get(folder);
      if (!added) return disk.list(folder);
      try {
        return new Map([...added, ...disk.list(folder)]);
      } catch {
        // Saving would make the folder.
        return added;
      }
    },
    readLink: (path) => disk.readLink(path),
    read(path, maxBytes) {
      const text = texts.get(path);
      if (text === undefined) return disk.read(path, maxBytes);
      const bytes = encodeAsSaved(disk, path, text);
      return bytes.length > maxBytes ? undefined : bytes;
    },
  };
}

/** Encodes a text as an editor would save it: with the encoding and byte order mark of the file on disk. */
function encodeAsSaved(disk: Disk, path: string, text: string): Buffer {
  try {
    const old = disk.read(path, LIMITS.fileBytes) ?? Buffer.alloc(0);
    const { encoding, markBytes } = decode(old);
    return Buffer.concat([old.subarray(0, markBytes), encode(text.replace(/^\ufeff/, ''), encoding)]);
  } catch {
    return Buffer.from(text);
  }
}
