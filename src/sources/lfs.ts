import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { isLfsPointer } from '../documents/parse.js';
import { git, gitBytes, GitFailed, topLevel } from './git.js';
import { hasGitAccess } from './git-environment.js';
import { childOf, toNative } from './paths.js';

/** What a commit holds in place of a file that Git LFS stores. */
export interface LfsPointer {
  text: string;
  id: string;
  size: number;
}

/** A pointer file is always smaller than this size. */
export const MAX_POINTER_BYTES = 1024;

export function parsePointer(bytes: Buffer | undefined): LfsPointer | undefined {
  const text = bytes && bytes.length < MAX_POINTER_BYTES ? bytes.toString() : '';
  const [, id, size] = (isLfsPointer(text) && /^oid sha256:([\da-f]{64})\nsize (\d+)$/m.exec(text)) || [];
  return id === undefined ? undefined : { text, id, size: Number(size) };
}

/** Reads the content that an LFS pointer refers to. Throws `GitFailed` if the content is unavailable. */
export function readFromLfs(checkout: string, { text, id }: LfsPointer): Buffer {
  const gitFolder = git(checkout, ['rev-parse', '--git-common-dir']).trim();
  const stored = resolve(toNative(checkout), gitFolder, 'lfs/objects', id.slice(0, 2), id.slice(2, 4), id);
  if (existsSync(stored)) return readFileSync(stored);
  if (!hasGitAccess(checkout)) throw new GitFailed('Git LFS has not downloaded it; run git lfs fetch for that commit');
  if (hasLfsConfig(checkout)) {
    throw new GitFailed('reflint downloads nothing where .lfsconfig may name the server; run git lfs fetch first');
  }
  // If git-lfs is not installed, git would run an alias named lfs, so the alias is cleared. The fetch filters are
  // cleared so that they cannot exclude the file.
  const settings = ['alias.lfs=', 'lfs.fetchinclude=', 'lfs.fetchexclude='].flatMap((setting) => ['-c', setting]);
  const options = { input: text, env: { GIT_LFS_SKIP_SMUDGE: '0' }, seconds: LIMITS.gitFetchSeconds, fetches: true };
  const bytes = gitBytes(checkout, [...settings, 'lfs', 'smudge'], options);
  // With lfs.skipdownloaderrors, a failed download prints the pointer and exits with status 0.
  if (parsePointer(bytes)?.id === id) throw new GitFailed('Git LFS did not download it');
  return bytes;
}

/**
 * Whether the repository has a .lfsconfig, which is untrusted and may name any host. A case-insensitive file system
 * would find that file under another spelling, so the index is searched without regard to case.
 */
function hasLfsConfig(checkout: string): boolean {
  const isOnDisk = existsSync(toNative(childOf(topLevel(checkout) ?? checkout, '.lfsconfig')));
  return isOnDisk || git(checkout, ['ls-files', '--', ':(top,icase).lfsconfig']) !== '';
}
