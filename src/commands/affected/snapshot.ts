import { groupBy } from '../../base/collections.js';
import type { EdgeKind } from '../../references/analysis.js';
import { baseName } from '../../sources/paths.js';
import type { Repository } from '../../sources/repository.js';
import { select } from '../../sources/selection.js';
import type { Facts, FileEdge, JobFacts } from '../../workspace/facts.js';
import type { FileIndex, RepositoryState } from '../../workspace/file-index.js';
import { type Run, withoutFetching } from '../../workspace/run.js';
import type { DependencyPair } from './trace.js';

/** An edge, or a job, with the file that holds it. */
export type WithFile<Item> = Item & { holder: string };

/** The dependencies and jobs of one state of the repository. */
export interface Snapshot {
  repository: Repository;
  facts: ReadonlyMap<string, Facts>;
  edges: WithFile<FileEdge>[];
  jobs: WithFile<JobFacts>[];
}

/** A change can pass through any file, so all are read, even the excluded. Nothing remote can have changed. */
export function stateWithEveryFile(run: Run): RepositoryState {
  const files = new Set([[], run.settings.paths].flatMap((paths) => select(run.repository, paths, []).files));
  return { run: withoutFetching(run), files: [...files].sort() };
}

export function snapshotOf(index: FileIndex): Snapshot {
  const facts = new Map([...index.graph.facts].sort(([a], [b]) => (a < b ? -1 : 1)));
  const collect = <Item>(pick: (fileFacts: Facts) => Item[]): WithFile<Item>[] =>
    [...facts].flatMap(([holder, fileFacts]) => pick(fileFacts).map((item) => ({ ...item, holder })));
  return {
    repository: index.run.repository,
    facts,
    edges: collect(({ edges }) => edges),
    jobs: collect(({ jobs }) => jobs),
  };
}

export const isRemote = (name: string): boolean => /^https?:\/\//.test(name);

/** The files that hold a process. */
export const processFiles = ({ facts }: Snapshot): string[] =>
  [...facts].flatMap(([name, { processes }]) => (processes.length > 0 ? name : []));

/** Whether the file depends on the target of its edge. A job or a manifest only says how a process is tested. */
export const isDependency = ({ kind }: FileEdge): boolean => kind !== 'tool' && kind !== 'job';

export function dependenciesIn(snapshot: Snapshot): DependencyPair[] {
  const { edges, jobs } = snapshot;
  const needs = edges.filter(isDependency).map(({ holder, target }) => ({ dependent: holder, target }));
  // Overrides that are paired with no workflow may be given to any. Their paths are relative to that workflow, so they
  // are matched by file name.
  const unpaired = new Set(jobs.flatMap((job) => (job.processes.length === 0 && job.hasOverrides ? job.holder : [])));
  const overrides = edges.filter(({ kind, holder }) => kind === 'tool' && unpaired.has(holder));
  const byName = groupBy(processFiles(snapshot), baseName);
  return [
    ...needs,
    ...overrides.flatMap(({ holder, target }) =>
      (byName.get(baseName(target)) ?? []).map((dependent) => ({ dependent, target: holder })),
    ),
  ];
}

const LOADING = new Set<EdgeKind>(['import', 'mixin', 'json-include', 'run']);

/** Whether the target is a document that is loaded as a part of the holder. */
export const isLoad = ({ kind }: FileEdge): boolean => LOADING.has(kind);

/** The symmetric difference of two lists, by identity key. */
export function differences<Item>(now: Item[], before: Item[], identityOf: (item: Item) => string): Item[] {
  const missingFrom = (others: Item[], items: Item[]): Item[] => {
    const known = new Set(others.map(identityOf));
    return items.filter((item) => !known.has(identityOf(item)));
  };
  return [...missingFrom(before, now), ...missingFrom(now, before)];
}
