import type { Text } from '../documents/nodes.js';
import type { Sought } from '../findings/fault.js';
import type { Repository } from '../sources/repository.js';
import { isUnderBase, type LocalAddress } from './address.js';
import type { Analysis } from './analysis.js';
import { perAnalysis } from './cache.js';
import type { Reference } from './reference.js';

/** Records a path that led nowhere. What it may have meant is worked out later, and only if the fault is shown. */
export function noteMissed(
  analysis: Analysis,
  { at, respell, fits }: Reference,
  address: LocalAddress,
  wants: Sought['wants'],
): Sought {
  const { name, path, folder } = address;
  const sought: Sought = {
    name,
    path,
    folder,
    wants,
    reference: at,
    respell: (other) => respell?.(address, other, at.value),
    mayName: (other) => isUnderBase(address, other) && !worksThroughLink(analysis, at),
    fits,
    among: analysis.missed,
  };
  analysis.missed.push(sought);
  return sought;
}

/** The highest folder of a name that is not there. Going down ends with the real tree, however long the name is. */
export function absentFolderOf(repository: Repository, name: string): string | undefined {
  for (let end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
    const { state } = repository.locate(name.slice(0, end));
    if (state !== 'directory') return state === 'missing' ? name.slice(0, end) : undefined;
  }
  return undefined;
}

/** The references that resolve in a file that was reached through a symbolic link, by offset and real path. */
const resolvedThroughLinks = perAnalysis(
  ({ edges, repository }: Analysis) =>
    new Set(
      edges.flatMap(({ state, at: { doc, start } }) => {
        const place = state === 'ok' && !doc.remote ? repository.locate(doc.name) : undefined;
        return place?.state === 'file' && place.real !== doc.name ? `${start} ${place.real}` : [];
      }),
    ),
);

/** A file that is linked into another folder may be written for that folder, and be right there. */
const worksThroughLink = (analysis: Analysis, at: Text): boolean =>
  resolvedThroughLinks(analysis).has(`${at.start} ${at.doc.name}`);
