import type { Text } from '../documents/nodes.js';
import type { MissingPath } from '../findings/fault.js';
import type { Repository } from '../sources/repository.js';
import { isUnderBase, type LocalAddress } from './address.js';
import type { Analysis } from './analysis.js';
import { perAnalysis } from './cache.js';
import type { Reference } from './reference.js';

/** Records a path that does not exist. A suggestion is computed later, and only if the fault is reported. */
export function recordMissingPath(
  analysis: Analysis,
  { at, textFor, acceptsTarget }: Reference,
  address: LocalAddress,
  expectedKind: MissingPath['expectedKind'],
): MissingPath {
  const { name, path, folder } = address;
  const missing: MissingPath = {
    name,
    path,
    folder,
    expectedKind,
    reference: at,
    textFor: (other) => textFor?.(address, other, at.value),
    canRetargetTo: (other) => isUnderBase(address, other) && !worksThroughLink(analysis, at),
    acceptsTarget,
    allMissing: analysis.missingPaths,
  };
  analysis.missingPaths.push(missing);
  return missing;
}

/**
 * The topmost missing folder on a path, if any. The depth of the real tree bounds the search, however long the path.
 */
export function absentFolderOf(repository: Repository, name: string): string | undefined {
  for (let end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
    const { state } = repository.locate(name.slice(0, end));
    if (state !== 'directory') return state === 'missing' ? name.slice(0, end) : undefined;
  }
  return undefined;
}

/**
 * The references that resolve when their file is reached through a symbolic link. Each is keyed by its offset and by
 * the real path of that file.
 */
const resolvedThroughLinks = perAnalysis(
  ({ edges, repository }: Analysis) =>
    new Set(
      edges.flatMap(({ state, at: { doc, start } }) => {
        const resolution = state === 'ok' && !doc.remote ? repository.locate(doc.name) : undefined;
        return resolution?.state === 'file' && resolution.real !== doc.name ? `${start} ${resolution.real}` : [];
      }),
    ),
);

/**
 * Whether a reference resolves when its file is reached through a symbolic link. If so, its path may be deliberately
 * relative to the link's folder, and must not be rewritten.
 */
const worksThroughLink = (analysis: Analysis, at: Text): boolean =>
  resolvedThroughLinks(analysis).has(`${at.start} ${at.doc.name}`);
