import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { remember } from '../base/collections.js';
import { childOf, foldersAbove, fromNative, isWithin, toNative } from './paths.js';

// The repository is not trusted, so no program is taken from it. Left to itself, Windows looks in the working folder
// first; so does any system for an empty or relative entry of PATH; and npx puts node_modules/.bin on the PATH.

export interface Programs {
  /** Absolute, so that the system does not search for it. Undefined when there is none. */
  git: string | undefined;
  /** A PATH for what git starts in turn, such as git-lfs and ssh. */
  path: string;
}

const IS_WINDOWS = process.platform === 'win32';

/** On Windows, \bin and C:bin depend on the working folder too. */
const ABSOLUTE = IS_WINDOWS ? /^([a-z]:[\\/]|[\\/]{2})/i : /^\//;

const known = new Map<string, Programs>();

/** The programs that lie outside some folders. The disk is searched once for each PATH. */
export function programsOutside(untrusted: string[]): Programs {
  const { PATH = '/usr/bin:/bin' } = process.env;
  return remember(known, JSON.stringify([PATH, untrusted]), () => {
    const entries = PATH.split(delimiter).map((entry) => (IS_WINDOWS ? entry.replaceAll('"', '') : entry));
    const folders = entries.filter((entry) => isOutside(untrusted, entry));
    const candidates = folders.map((folder) => join(folder, IS_WINDOWS ? 'git.exe' : 'git'));
    return {
      git: candidates.find((file) => isProgram(file) && isOutside(untrusted, file)),
      path: folders.join(delimiter),
    };
  });
}

/** Whether a native path is absolute, and no step of it leads through one of the folders. */
export function isOutside(untrusted: string[], native: string): boolean {
  if (!ABSOLUTE.test(native)) return false;
  const path = fromNative(native);
  const steps = [native, ...[...foldersAbove(path)].map((folder) => toNative(folder))];
  return !steps.map(realOrSame).some((step) => untrusted.some((folder) => isWithin(folder, step)));
}

/** The folders that hold a folder and have a .git, nearest first. */
export const checkoutsAround = (folder: string): string[] =>
  [folder, ...foldersAbove(folder), '/'].filter((above) => existsSync(toNative(childOf(above, '.git'))));

/** Of those, the ones whose files came with the repository. A home folder that is kept in git is the user's own. */
export function untrustedAmong(checkouts: string[]): string[] {
  return checkouts.filter((checkout, index) => index === 0 || !isWithin(checkout, realOrSame(homeFolder())));
}

function homeFolder(): string {
  try {
    return homedir();
  } catch {
    // A container may run as a user who has no entry in /etc/passwd.
    return '/';
  }
}

function realOrSame(native: string): string {
  try {
    return fromNative(realpathSync.native(native));
  } catch {
    return fromNative(native);
  }
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
