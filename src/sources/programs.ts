import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { getOrCompute } from '../base/collections.js';
import { childOf, foldersAbove, fromNative, isWithin, toNative } from './paths.js';

// The repository is untrusted, so no program in it may be run. A normal search could find one: Windows searches the
// working folder first, every system does so for an empty or relative PATH entry, and npx adds node_modules/.bin to
// PATH.

export interface Programs {
  /** The absolute path of git, so that the system does not search for it. Undefined if git was not found. */
  git: string | undefined;
  /** The PATH for the programs that git starts, such as git-lfs and ssh. */
  path: string;
}

const IS_WINDOWS = process.platform === 'win32';

/** On Windows, \bin and C:bin depend on the working folder too. */
const ABSOLUTE = IS_WINDOWS ? /^([a-z]:[\\/]|[\\/]{2})/i : /^\//;

const programCache = new Map<string, Programs>();

/**
 * Finds git, and the PATH entries, outside the untrusted folders. The result depends on the machine rather than on any
 * analysis, so it is cached for the life of the process.
 */
export function findTrustedPrograms(untrusted: string[]): Programs {
  const { PATH = '/usr/bin:/bin' } = process.env;
  return getOrCompute(programCache, JSON.stringify([PATH, untrusted]), () => {
    const entries = PATH.split(delimiter).map((entry) => (IS_WINDOWS ? entry.replaceAll('"', '') : entry));
    const folders = entries.filter((entry) => isOutside(untrusted, entry));
    const candidates = folders.map((folder) => join(folder, IS_WINDOWS ? 'git.exe' : 'git'));
    return {
      git: candidates.find((file) => isExecutable(file) && isOutside(untrusted, file)),
      path: folders.join(delimiter),
    };
  });
}

/** Whether a native path is absolute, and neither it nor any of its ancestors resolves into an untrusted folder. */
export function isOutside(untrusted: string[], native: string): boolean {
  if (!ABSOLUTE.test(native)) return false;
  const path = fromNative(native);
  const ancestors = [native, ...[...foldersAbove(path)].map((folder) => toNative(folder))];
  return !ancestors.map(realPathOrSelf).some((ancestor) => untrusted.some((folder) => isWithin(folder, ancestor)));
}

/** The folder itself and its ancestors, nearest first, that contain a .git. */
export const enclosingCheckouts = (folder: string): string[] =>
  [folder, ...foldersAbove(folder), '/'].filter((ancestor) => existsSync(toNative(childOf(ancestor, '.git'))));

/**
 * The enclosing checkouts, without any outer checkout that contains the home folder, whose files are the user's own.
 */
export function untrustedCheckouts(checkouts: string[]): string[] {
  return checkouts.filter((checkout, index) => index === 0 || !isWithin(checkout, realPathOrSelf(homeFolder())));
}

function homeFolder(): string {
  try {
    return homedir();
  } catch {
    // A container may run as a user who has no entry in /etc/passwd.
    return '/';
  }
}

function realPathOrSelf(native: string): string {
  try {
    return fromNative(realpathSync.native(native));
  } catch {
    return fromNative(native);
  }
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
