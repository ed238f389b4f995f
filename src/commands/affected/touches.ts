import { getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import type { Changes } from '../../sources/changes.js';
import { baseName, childOf, folderOf, foldersAbove } from '../../sources/paths.js';
import type { FileEdge } from '../../workspace/facts.js';
import type { Snapshot } from './snapshot.js';
import { type Cause, extendTrace, type Trace } from './trace.js';

/** Which changed path, if any, a name or a reference leads to directly. */
export interface Touches {
  file: (name: string) => Trace | undefined;
  target: (edge: FileEdge) => Trace | undefined;
}

export function touchesIn(snapshot: Snapshot, changes: Changes): Touches {
  const { repository } = snapshot;
  const changed = new Map([...changes.before.keys()].map((name) => [name, { name, cause: causeOf(name, changes) }]));

  /** For each folder, a change at any depth in it. */
  const within = new Map<string, Trace>();
  const recordInFolders = (trace: Trace): void => {
    for (const folder of [...foldersAbove(trace.name), '']) if (!within.has(folder)) within.set(folder, trace);
  };

  function touch(name: string, withContent: boolean): Trace | undefined {
    const resolution = repository.resolutionTrace(name === '.' ? '' : name);
    for (const step of resolution) {
      // A folder that counts as changed is a submodule whose files could not be compared.
      const own = [step, ...foldersAbove(step)].find((path) => changed.has(path));
      const trace = own === undefined ? undefined : changed.get(own);
      if (trace) return extendTrace(name, trace);
    }
    const inner = withContent ? within.get(resolution.at(-1) ?? name) : undefined;
    return inner && extendTrace(name, inner);
  }

  changed.forEach(recordInFolders);
  // A folder also holds what its links lead to.
  const links = new Set(repository.inventory.links);
  for (let hops = 0, remaining = Infinity; hops < LIMITS.linkHops && links.size < remaining; hops++) {
    remaining = links.size;
    for (const link of links) {
      const trace = touch(link, true);
      if (trace && links.delete(link)) recordInFolders(trace);
    }
  }

  const byStem = possibleSecondaries(snapshot, changed.values());
  function changedSecondaryOf(name: string): Trace | undefined {
    const stem = childOf(folderOf(name), baseName(name).replace(/(?<=.)\..*/s, ''));
    const trace = byStem.get(stem);
    return trace && extendTrace(name, trace);
  }

  const [files, trees] = [new Map<string, Trace | undefined>(), new Map<string, Trace | undefined>()];
  const file = (name: string): Trace | undefined => getOrCompute(files, name, () => touch(name, false));
  const tree = (name: string): Trace | undefined => getOrCompute(trees, name, () => touch(name, true));
  return {
    file,
    target({ kind, state, target: name }) {
      // An empty reference, as templates have, names nothing. The root is ".".
      if (name === '') return undefined;
      // Each file that an included folder gives has an edge of its own, and the rest of the folder does not count.
      if (kind === 'json-include' && state === 'ok') return file(name);
      return tree(name) ?? (kind === 'data' ? changedSecondaryOf(name) : undefined);
    },
  };
}

function causeOf(name: string, { before, deleted, renamed }: Changes): Cause {
  if (renamed.has(name)) return 'renamed';
  if (deleted.has(name)) return 'deleted';
  return before.get(name) ? 'modified' : 'added';
}

/**
 * A secondary file has no edge when it is optional, when only a run can name it, or when its job is not paired. Nearly
 * always its name starts as its primary's does. So changes are filed under each start of their path: x.bam.bai under
 * x.bam and x, and ref_index/1 under ref_index and ref.
 */
function possibleSecondaries({ facts }: Snapshot, changed: Iterable<Trace>): Map<string, Trace> {
  const byStem = new Map<string, Trace>();
  if (![...facts.values()].some(({ mentionsSecondaries }) => mentionsSecondaries)) return byStem;
  for (const trace of changed) {
    const fileFacts = facts.get(trace.name);
    if (fileFacts && fileFacts.processes.length + fileFacts.jobs.length > 0) continue;
    for (const { index } of trace.name.matchAll(/[._/-]|$/g)) byStem.set(trace.name.slice(0, index), trace);
  }
  return byStem;
}
