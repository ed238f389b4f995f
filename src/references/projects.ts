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

  /** The file names that the documents below a folder mention, apart from each document's own. */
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
    const referrerBranch = referrerFolders.slice(0, depth + 1).join('/');
    const candidateBranch = candidateFolders.slice(0, depth + 1).join('/');
    const areSiblings = depth < referrerFolders.length;
    const staysInBranch = areSiblings && isWithin(referrerBranch, missingName);
    const refersIntoCandidateBranch = doc.text.includes(`../${candidateFolders[depth]}/`);
    if (refersIntoCandidateBranch && !staysInBranch) return false;

    // The same layout on both sides: a/tools/ and b/tools/.
    const expectedFolders = staysInBranch ? foldersOf(missingName).slice(depth + 1) : [];
    const isInReferrerBranch = (folder: string): boolean =>
      expectedFolders.includes(folder) || repository.locate(childOf(referrerBranch, folder)).state === 'directory';
    if (candidateFolders.slice(depth + 1).some(isInReferrerBranch)) return true;

    // The candidate is in another project if files in its own branch mention it, and the referring file never refers
    // into that branch.
    if (!areSiblings || refersIntoCandidateBranch) return false;
    const extension = posix.extname(doc.name);
    return getOrCompute(mentions, `${candidateBranch}\0${extension}`, () =>
      namesMentioned(candidateBranch, extension),
    ).has(baseName(candidate));
  };
}
