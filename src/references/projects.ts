import { posix } from 'node:path';
import { getOrCompute } from '../base/collections.js';
import type { MissingPath } from '../findings/fault.js';
import { baseName, childOf, isWithin } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';

// A repository may hold several projects side by side, each with its own version of a tool. Nothing marks their
// boundaries, so a boundary is inferred where the paths of the referring file and of the candidate diverge.

const foldersOf = (name: string): string[] => name.split('/').slice(0, -1);

/** Returns a predicate for whether a candidate target belongs to a different project from the referring file. */
export function createOtherProjectPredicate(
  repository: Repository,
): (candidate: string, missing: MissingPath) => boolean {
  const mentions = new Map<string, Set<string>>();

  /**
   * The file names that are mentioned in the files with an extension below a folder. A file's mention of its own name
   * does not count.
   */
  function namesMentioned(folder: string, extension: string): Set<string> {
    const names = new Set<string>();
    for (const file of repository.inventory.files) {
      const resolution = file.endsWith(extension) && isWithin(folder, file) ? repository.locate(file) : undefined;
      const content = resolution?.state === 'file' ? repository.read(resolution.real) : undefined;
      for (const word of content?.state === 'read' ? content.bytes.toString().split(/[\s"'/#,:[\]{}]+/) : []) {
        if (word.includes('.') && word !== baseName(file)) names.add(word);
      }
    }
    return names;
  }

  return (candidate, { name: missingName, reference: { doc } }) => {
    const [referrerFolders, candidateFolders] = [foldersOf(doc.name), foldersOf(candidate)];
    const depth = candidateFolders.findIndex((folder, index) => folder !== referrerFolders[index]);
    // A file beside or above the referring file is in its project.
    if (depth < 0) return false;
    const referrerSubtree = referrerFolders.slice(0, depth + 1).join('/');
    const candidateSubtree = candidateFolders.slice(0, depth + 1).join('/');
    const areSiblings = depth < referrerFolders.length;
    const staysInSubtree = areSiblings && isWithin(referrerSubtree, missingName);
    const refersIntoCandidateSubtree = doc.text.includes(`../${candidateFolders[depth]}/`);
    if (refersIntoCandidateSubtree && !staysInSubtree) return false;

    // Parallel layouts, such as a/tools/ and b/tools/, indicate separate projects.
    const expectedFolders = staysInSubtree ? foldersOf(missingName).slice(depth + 1) : [];
    const isInReferrerSubtree = (folder: string): boolean =>
      expectedFolders.includes(folder) || repository.locate(childOf(referrerSubtree, folder)).state === 'directory';
    if (candidateFolders.slice(depth + 1).some(isInReferrerSubtree)) return true;

    // The candidate is in another project if files in its own subtree mention it, and the referring file never refers
    // into that subtree.
    if (!areSiblings || refersIntoCandidateSubtree) return false;
    const extension = posix.extname(doc.name);
    return getOrCompute(mentions, `${candidateSubtree}\0${extension}`, () =>
      namesMentioned(candidateSubtree, extension),
    ).has(baseName(candidate));
  };
}
