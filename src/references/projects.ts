import { posix } from 'node:path';
import { remember } from '../base/collections.js';
import type { Sought } from '../findings/fault.js';
import { baseName, childOf, isWithin } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';

// A repository may hold several projects side by side, each with its own version of a tool. Nothing marks their
// boundaries, so they are inferred where the paths of the referring file and of the candidate part.

const foldersOf = (name: string): string[] => name.split('/').slice(0, -1);

/** Returns a test of whether a file that could mend a reference belongs to another project than the referring file. */
export function otherProjectTest(repository: Repository): (candidate: string, sought: Sought) => boolean {
  const mentions = new Map<string, Set<string>>();

  /** The file names that the documents below a folder mention, apart from each document's own. */
  function namesMentioned(folder: string, extension: string): Set<string> {
    const names = new Set<string>();
    for (const file of repository.inventory.files) {
      const place = file.endsWith(extension) && isWithin(folder, file) ? repository.locate(file) : undefined;
      const content = place?.state === 'file' ? repository.read(place.real) : undefined;
      for (const word of content?.state === 'read' ? content.bytes.toString().split(/[\s"'/#,:[\]{}]+/) : []) {
        if (word.includes('.') && word !== baseName(file)) names.add(word);
      }
    }
    return names;
  }

  return (candidate, { name: missed, reference: { doc } }) => {
    const [ours, theirs] = [foldersOf(doc.name), foldersOf(candidate)];
    const depth = theirs.findIndex((folder, index) => folder !== ours[index]);
    // A file beside or above the referring file is in its project.
    if (depth < 0) return false;
    const ourBranch = ours.slice(0, depth + 1).join('/');
    const theirBranch = theirs.slice(0, depth + 1).join('/');
    const areSiblings = depth < ours.length;
    const staysHome = areSiblings && isWithin(ourBranch, missed);
    const alreadyReaches = doc.text.includes(`../${theirs[depth]}/`);
    if (alreadyReaches && !staysHome) return false;

    // The same layout on both sides: a/tools/ and b/tools/.
    const ourFolders = staysHome ? foldersOf(missed).slice(depth + 1) : [];
    const isOurs = (folder: string): boolean =>
      ourFolders.includes(folder) || repository.locate(childOf(ourBranch, folder)).state === 'directory';
    if (theirs.slice(depth + 1).some(isOurs)) return true;

    // The candidate has users of its own on its side, which the referring file never reaches into.
    if (!areSiblings || alreadyReaches) return false;
    const extension = posix.extname(doc.name);
    return remember(mentions, `${theirBranch}\0${extension}`, () => namesMentioned(theirBranch, extension)).has(
      baseName(candidate),
    );
  };
}
