import { groupBy } from '../../base/collections.js';
import { OVERRIDES } from '../../cwl/model/job.js';
import { entryOf } from '../../documents/nodes.js';
import type { Edge, EdgeKind } from '../../references/analysis.js';
import { baseName } from '../../sources/paths.js';
import type { Repository } from '../../sources/repository.js';
import { select } from '../../sources/selection.js';
import { analyse, type Analysed } from '../../workspace/analyse.js';
import type { Run } from '../../workspace/run.js';
import type { Need } from './trace.js';

/** What uses what, in one state of the repository. */
export interface Snapshot extends Pick<Analysed, 'edges' | 'faults' | 'model'> {
  repository: Repository;
}

/**
 * A change can pass through any file, so all are read, even the excluded. Nothing remote can have changed.
 * `known` is a check's analysis of the same state, which serves if it left nothing out.
 */
export async function takeSnapshot(run: Run, known?: Analysed): Promise<Snapshot> {
  const { repository, settings } = run;
  if (known && settings.paths.length + settings.exclude.length === 0) return { ...known, repository };
  const files = new Set([[], settings.paths].flatMap((paths) => select(repository, paths, []).files));
  const remote = { answer: run.remote.answer.bind(run.remote), fetch: () => Promise.resolve() };
  const { edges, faults, model } = await analyse({ ...run, remote }, { files: [...files].sort(), partial: false });
  return { repository, edges, faults, model };
}

/** Whether the holder needs the target. A job or a manifest only says how a process is tested. */
export const isNeed = ({ kind }: Edge): boolean => kind !== 'tool' && kind !== 'job';

export function needsIn({ edges, model }: Snapshot): Need[] {
  const needs = edges.filter(isNeed).map(({ at, target }) => ({ user: at.doc.name, target }));
  // Overrides that are paired with no workflow may be given to any. Their paths start there, so only the name tells.
  const loose = new Set(
    model.jobs.flatMap(({ node, processes }) =>
      processes.length === 0 && OVERRIDES.some((key) => entryOf(node, key)) ? node.doc : [],
    ),
  );
  const overrides = edges.filter(({ kind, at }) => kind === 'tool' && loose.has(at.doc));
  const byName = groupBy(new Set(model.processes.map(({ node }) => node.doc.name)), baseName);
  return [
    ...needs,
    ...overrides.flatMap(({ at, target }) =>
      (byName.get(baseName(target)) ?? []).map((user) => ({ user, target: at.doc.name })),
    ),
  ];
}

const LOADING = new Set<EdgeKind>(['import', 'mixin', 'json-include', 'run']);

/** Whether the target is a document that is loaded as a part of the holder. */
export const isLoad = ({ kind }: Edge): boolean => LOADING.has(kind);

/** What one state has and the other has not, in either direction. */
export function differences<Item>(now: Item[], before: Item[], identityOf: (item: Item) => string): Item[] {
  const lackedBy = (others: Item[], items: Item[]): Item[] => {
    const known = new Set(others.map(identityOf));
    return items.filter((item) => !known.has(identityOf(item)));
  };
  return [...lackedBy(before, now), ...lackedBy(now, before)];
}
