import { groupBy } from '../../base/collections.js';
import type { EdgeKind } from '../../references/analysis.js';
import { baseName } from '../../sources/paths.js';
import type { Repository } from '../../sources/repository.js';
import { select } from '../../sources/selection.js';
import type { Facts, FileEdge, JobFacts } from '../../workspace/facts.js';
import type { FileIndex, State } from '../../workspace/file-index.js';
import { type Run, withoutFetching } from '../../workspace/run.js';
import type { Need } from './trace.js';

/** An edge, or a job, with the file that holds it. */
export type Held<Thing> = Thing & { holder: string };

/** What uses what, in one state of the repository. */
export interface Snapshot {
  repository: Repository;
  facts: ReadonlyMap<string, Facts>;
  edges: Held<FileEdge>[];
  jobs: Held<JobFacts>[];
}

/** A change can pass through any file, so all are read, even the excluded. Nothing remote can have changed. */
export function everyFile(run: Run): State {
  const files = new Set([[], run.settings.paths].flatMap((paths) => select(run.repository, paths, []).files));
  return { run: withoutFetching(run), files: [...files].sort() };
}

export function snapshotOf(index: FileIndex): Snapshot {
  const facts = new Map([...index.graph.facts].sort(([a], [b]) => (a < b ? -1 : 1)));
  const held = <Thing>(pick: (one: Facts) => Thing[]): Held<Thing>[] =>
    [...facts].flatMap(([holder, one]) => pick(one).map((thing) => ({ ...thing, holder })));
  return { repository: index.run.repository, facts, edges: held(({ edges }) => edges), jobs: held(({ jobs }) => jobs) };
}

export const isRemote = (name: string): boolean => /^https?:\/\//.test(name);

/** The files that hold a process. */
export const processFiles = ({ facts }: Snapshot): string[] =>
  [...facts].flatMap(([name, { processes }]) => (processes.length > 0 ? name : []));

/** Whether the holder needs the target. A job or a manifest only says how a process is tested. */
export const isNeed = ({ kind }: FileEdge): boolean => kind !== 'tool' && kind !== 'job';

export function needsIn(snapshot: Snapshot): Need[] {
  const { edges, jobs } = snapshot;
  const needs = edges.filter(isNeed).map(({ holder, target }) => ({ user: holder, target }));
  // Overrides that are paired with no workflow may be given to any. Their paths start there, so only the name tells.
  const loose = new Set(jobs.flatMap((job) => (job.processes.length === 0 && job.hasOverrides ? job.holder : [])));
  const overrides = edges.filter(({ kind, holder }) => kind === 'tool' && loose.has(holder));
  const byName = groupBy(processFiles(snapshot), baseName);
  return [
    ...needs,
    ...overrides.flatMap(({ holder, target }) =>
      (byName.get(baseName(target)) ?? []).map((user) => ({ user, target: holder })),
    ),
  ];
}

const LOADING = new Set<EdgeKind>(['import', 'mixin', 'json-include', 'run']);

/** Whether the target is a document that is loaded as a part of the holder. */
export const isLoad = ({ kind }: FileEdge): boolean => LOADING.has(kind);

/** What one state has and the other has not, in either direction. */
export function differences<Item>(now: Item[], before: Item[], identityOf: (item: Item) => string): Item[] {
  const lackedBy = (others: Item[], items: Item[]): Item[] => {
    const known = new Set(others.map(identityOf));
    return items.filter((item) => !known.has(identityOf(item)));
  };
  return [...lackedBy(before, now), ...lackedBy(now, before)];
}
