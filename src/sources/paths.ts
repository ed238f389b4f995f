import nativePaths, { posix, type PlatformPath } from 'node:path';

// Inside reflint every path uses "/", on every system. An absolute path starts with "/", as in a file URL, so that
// C:\work is /C:/work. A "name" is a path relative to the repository's root, and "" is the root itself. Only system
// calls see native paths.

export function fromNative(path: string, system: PlatformPath = nativePaths): string {
  const absolute = system.resolve(path);
  if (system.sep === '/') return absolute;
  const slashed = absolute.replaceAll('\\', '/').replace(/\/$/, '');
  return slashed.startsWith('//') ? `/UNC${slashed.slice(1)}` : withDriveRoot(slashed);
}

export function toNative(path: string, system: PlatformPath = nativePaths): string {
  if (system.sep === '/') return path;
  if (path.startsWith('/UNC/')) return `\\${path.slice('/UNC'.length).replaceAll('/', '\\')}`;
  return path.replace(/^\/([A-Z]:)\/?/, '$1/').replaceAll('/', '\\');
}

export const hasDrive = (path: string): boolean => /^\/?[a-z]:[\\/]/i.test(path);

/**
 * Converts a path with a drive letter to the internal form: c:\work and /c:/work become /C:/work. Other paths are
 * unchanged.
 */
export function withDriveRoot(path: string): string {
  const drive = /^\/?([a-z]):(?=[\\/]|$)/i.exec(path);
  return drive ? `/${drive[1]?.toUpperCase()}:${path.slice(drive[0].length).replaceAll('\\', '/')}` : path;
}

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);

export const leavesRoot = (name: string): boolean => name === '..' || name.startsWith('../');

export const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));

export const baseName = (name: string): string => name.slice(name.lastIndexOf('/') + 1);

export const childOf = (folder: string, name: string): string =>
  folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`;

/** A base name without its last extension: `tools/sort.cwl` gives `sort`. */
export const stemOf = (name: string): string => baseName(name).replace(/(?<=.)\.[^.]*$/, '');

/** The folders above a name, nearest first, without the root. */
export function* foldersAbove(name: string): Generator<string> {
  for (let folder = folderOf(name); folder !== ''; folder = folderOf(folder)) yield folder;
}

/** Matches a relative path that needs no normalising: no segment is empty or starts with a dot. */
export const NORMALISED_RELATIVE_PATH = /^(?![./])(?!.*\/(?:[./]|$))./s;

/** Resolves `path` against `folder`. The result is normalised, and has no trailing "/". */
export function joinName(folder: string, path: string): string {
  if (NORMALISED_RELATIVE_PATH.test(path) && NORMALISED_RELATIVE_PATH.test(folder)) return `${folder}/${path}`;
  const name = posix.join(folder || '.', path).replace(/(?<=.)\/$/, '');
  return name === '.' ? '' : name;
}

/** The relative path that leads from a folder to a name. */
export function pathBetween(folder: string, name: string): string {
  return posix.relative(`/${folder}`, `/${name}`) || '.';
}
