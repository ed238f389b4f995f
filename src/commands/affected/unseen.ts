import { isCwlFile } from '../../references/candidates.js';
import { type Changes, changesSince } from '../../sources/changes.js';
import { topLevel } from '../../sources/git.js';
import { isWithin, leavesRoot } from '../../sources/paths.js';
import { differences, isLoad, isDependency, type Snapshot } from './snapshot.js';
import type { Trace } from './trace.js';

/** Documents that the checkout lacks the content of: outside a sparse one, or LFS pointers. They may use anything. */
export function unreadDocuments({ repository, facts, edges }: Snapshot): string[] {
  const unavailable = new Set([
    ...[...repository.inventory.sparse].filter((name) => repository.locate(name).state === 'sparse'),
    ...[...facts.values()]
      .flatMap(({ faults }) => faults)
      .filter(({ reason }) => reason === 'lfs')
      .map(({ target, at }) => target ?? at.doc.name),
  ]);
  const loaded = new Set(edges.filter((edge) => isLoad(edge) || !isDependency(edge)).map(({ target }) => target));
  return [...unavailable].filter((name) => isCwlFile(name) || loaded.has(name));
}

/** The files that a change may reach although no edge shows it. */
export function affectedWithoutEdges(now: Snapshot, changes: Changes): Trace[] {
  const names = [...(changes.before.size > 0 ? unreadDocuments(now) : []), ...beyondRoot(now, changes)];
  return names.map((name) => ({ name, cause: 'unread' }));
}

/** The targets outside the root, if the root is a subfolder of the checkout and some file outside it has changed. */
function beyondRoot({ repository, edges }: Snapshot, { commit }: Changes): string[] {
  const targets = [...new Set(edges.map(({ target }) => target))].filter(
    (target) => !target.startsWith('/') && repository.resolutionTrace(target).some(leavesRoot),
  );
  const top = targets.length > 0 ? topLevel(repository.root) : undefined;
  if (top === undefined || top === repository.root) return [];
  const changed = [...changesSince(top, commit).before.keys()];
  return changed.some((name) => !isWithin(repository.root, `${top}/${name}`)) ? targets : [];
}

/** The files with a reference that leads elsewhere now, though it may be written as it was. */
export function affectedBySettings(now: Snapshot, before: Snapshot): Trace[] {
  const edges = differences(now.edges, before.edges, ({ holder, target, state }) => [holder, target, state].join('\0'));
  return edges.map(({ holder }) => ({ name: holder, cause: 'settings' }));
}
