import { posix } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { formatNumber } from '../base/words.js';
import type { PathMapping } from '../settings/settings.js';
import { childOf, hasDrive, isWithin, joinName, leavesRoot, pathBetween, withDriveRoot } from '../sources/paths.js';
import type { AnalysisInputs } from './analysis.js';

export interface LocalAddress {
  kind: 'local';
  /** The target's path from the root. */
  name: string;
  /** The path as written in the reference, and the folder that it is resolved against. */
  path: string;
  folder: string;
  /**
   * How the path reaches its target. A `roundabout` path leaves the repository with ".." and comes back in through the
   * root folder's own name. A `PathMapping` is the --path-map entry that the path matched.
   */
  route: 'relative' | 'roundabout' | 'absolute' | PathMapping;
  fragment?: string | undefined;
}

/** Where a reference points, before anything has been looked up. */
export type Address =
  | LocalAddress
  | { kind: 'remote'; name: string; fragment?: string | undefined }
  // A URL whose scheme reflint cannot fetch.
  | { kind: 'foreign'; name: string }
  | { kind: 'malformed'; name: string; description: string };

export const PATH_TOO_LONG = `is past the limit of ${formatNumber(LIMITS.pathLength)} characters for a path`;

export const containsInterpolation = (text: string): boolean => /\$[({]/.test(text);

/** The address of a plain file path. */
export function addressOfPath(inputs: AnalysisInputs, folder: string, path: string): LocalAddress {
  const { repository } = inputs;
  if (path.startsWith('/') || hasDrive(path)) {
    const absolute = posix.normalize(withDriveRoot(path));
    const name = repository.nameOf(posix.resolve(absolute));
    return applyPathMap(inputs, absolute, folder) ?? { kind: 'local', name, path, folder, route: 'absolute' };
  }
  const joined = joinName(folder, path);
  const name = leavesRoot(joined) ? repository.nameOf(repository.pathOf(joined)) : joined;
  const roundabout = leavesRoot(joined) && !leavesRoot(name) && !leavesRoot(folder);
  return { kind: 'local', name, path, folder, route: roundabout ? 'roundabout' : 'relative' };
}

/** The local address that --path-map gives an absolute path or URL, if any. */
export function applyPathMap(
  { settings }: AnalysisInputs,
  pathOrUrl: string,
  folder: string,
): LocalAddress | undefined {
  const route = settings.pathMap.find(({ prefix }) => isWithin(prefix, pathOrUrl));
  return (
    route && {
      kind: 'local',
      name: joinName(route.folder, `.${pathOrUrl.slice(route.prefix.length)}`),
      path: pathOrUrl,
      folder,
      route,
    }
  );
}

/** The name of an address in messages. An absolute path outside the repository is shown as written. */
export function targetOf(address: Address): string {
  if (address.kind !== 'local') return address.name;
  return address.route === 'absolute' && leavesRoot(address.name) ? address.path : address.name || '.';
}

/** Whether `name` can be written relative to an address's base: a --path-map prefix reaches only its mapped folder. */
export const isUnderBase = ({ route }: LocalAddress, name: string): boolean =>
  typeof route === 'string' || route.folder === '' || isWithin(route.folder, name);

/**
 * The path to write for `name`, in the style of the existing path: its mapped prefix, leading "./" and trailing slash.
 */
export function pathTo(address: LocalAddress, name: string): string {
  const { route, path, folder } = address;
  const slash = path.endsWith('/') ? '/' : '';
  if (typeof route === 'object' && isUnderBase(address, name)) {
    return childOf(`${route.prefix}/`, pathBetween(route.folder, name)) + slash;
  }
  const relative = pathBetween(folder, name);
  return (path.startsWith('./') && !relative.startsWith('.') ? './' : '') + relative + slash;
}

/** Of the candidate addresses of one reference, the first that exists, or else the first. */
export function firstThatExists<A extends Address>({ repository }: AnalysisInputs, [first, ...others]: [A, ...A[]]): A {
  const exists = (address: Address): boolean => address.kind === 'local' && 'real' in repository.locate(address.name);
  return others.length === 0 || exists(first) ? first : (others.find(exists) ?? first);
}
