import { groupBy, reachableFrom } from '../../base/collections.js';
import { isCwlFile } from '../../references/candidates.js';
import { isLoad, isRemote, type Snapshot } from './snapshot.js';
import { unreadDocuments } from './unseen.js';

export type DocumentKind = 'cwl' | 'json';

/** The CWL process documents and the JSON configurations of one state. */
export function documentKindsOf(snapshot: Snapshot): Map<string, DocumentKind> {
  const { facts, edges } = snapshot;
  const imported = new Set(edges.filter((edge) => isLoad(edge) && edge.kind !== 'run').map(({ target }) => target));
  const kinds = new Map<string, DocumentKind>();
  for (const [name, { kind }] of facts) {
    // A process that is too broken to be read as one is still affected. A fragment may have the same extension.
    if (kind && !isRemote(name) && (kind !== 'cwl?' || !imported.has(name))) {
      kinds.set(name, kind === 'json' ? kind : 'cwl');
    }
  }
  for (const name of unreadDocuments(snapshot).filter(isCwlFile)) kinds.set(name, 'cwl');
  return kinds;
}

/** The documents that none of the others runs or includes. Every document is reachable from such an entry point. */
export function entryPoints({ edges }: Snapshot, documents: string[]): Set<string> {
  // Running one tool of a packed workflow does not run that workflow.
  const loads = edges.filter((edge) => isLoad(edge) && edge.target !== edge.holder && !edge.skipsMain);
  const byHolder = groupBy(loads, ({ holder }) => holder);
  const loadedBy = (name: string): string[] => byHolder.get(name)?.map(({ target }) => target) ?? [];

  const used = reachableFrom(documents.flatMap(loadedBy), loadedBy);
  const unused = documents.filter((name) => !used.has(name));
  const covered = reachableFrom(unused, loadedBy);
  // A document that no entry point reaches belongs to a cycle, or is reached only from a cycle.
  return new Set([...unused, ...documents.filter((name) => !covered.has(name))]);
}
