import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { isLfsPointer } from '../documents/parse.js';
import { git, gitBytes, GitFailed, topLevel } from './git.js';
import { isGranted } from './git-environment.js';
import { childOf, toNative } from './paths.js';

/** What a commit holds in place of a file that Git LFS stores. */
export interface Pointer {
  text: string;
  id: string;
  size: number;
}

/** No pointer is larger. */
export const POINTER_BYTES = 1024;

export function asPointer(bytes: Buffer | undefined): Pointer | undefined {
  const text = bytes && bytes.length < POINTER_BYTES ? bytes.toString() : '';
  const [, id, size] = (isLfsPointer(text) && /^oid sha256:([\da-f]{64})\nsize (\d+)$/m.exec(text)) || [];
  return id === undefined ? undefined : { text, id, size: Number(size) };
}

/** The file that a pointer stands for. Throws `GitFailed` when it is not to be had. */
export function readFromLfs(checkout: string, { text, id }: Pointer): Buffer {
  const gitFolder = git(checkout, ['rev-parse', '--git-common-dir']).trim();
  const stored = resolve(toNative(checkout), gitFolder, 'lfs/objects', id.slice(0, 2), id.slice(2, 4), id);
  if (existsSync(stored)) return readFileSync(stored);
  if (!isGranted(checkout)) throw new GitFailed('Git LFS has not downloaded it; run git lfs fetch for that commit');
  if (hasOwnSettings(checkout)) {
    throw new GitFailed('reflint downloads nothing where .lfsconfig may name the server; run git lfs fetch first');
  }
  // Where git-lfs is not installed, an alias would stand in for it. The file is wanted whatever the filters leave out.
  const settings = ['alias.lfs=', 'lfs.fetchinclude=', 'lfs.fetchexclude='].flatMap((setting) => ['-c', setting]);
  const options = { input: text, env: { GIT_LFS_SKIP_SMUDGE: '0' }, seconds: LIMITS.gitFetchSeconds, fetches: true };
  const bytes = gitBytes(checkout, [...settings, 'lfs', 'smudge'], options);
  // Git LFS can be set to give the pointer back when it fails, and to end well.
  if (asPointer(bytes)?.id === id) throw new GitFailed('Git LFS did not download it');
  return bytes;
}

/** That file comes with the change, and may name any host. The disk may answer to it under another spelling. */
function hasOwnSettings(checkout: string): boolean {
  const isOnDisk = existsSync(toNative(childOf(topLevel(checkout) ?? checkout, '.lfsconfig')));
  return isOnDisk || git(checkout, ['ls-files', '--', ':(top,icase).lfsconfig']) !== '';
}
