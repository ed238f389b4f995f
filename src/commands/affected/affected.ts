import { append, compareText, uniqueBy } from '../../base/collections.js';
import { CannotRun } from '../../base/failure.js';
import { treeMatcher } from '../../base/globs.js';
import { labelOf } from '../../cwl/model/process.js';
import type { Setup } from '../../settings/configure.js';
import { changesSince } from '../../sources/changes.js';
import { atRevision } from '../../sources/revision.js';
import { type Analysed, selectOrFail } from '../../workspace/analyse.js';
import type { Run } from '../../workspace/run.js';
import { catalogue, entryPoints, type Kind } from './catalogue.js';
import { needsIn, type Snapshot, takeSnapshot } from './snapshot.js';
import { testsIn, throughTests } from './tests.js';
import { touchesIn } from './touches.js';
import { spread, type Trace } from './trace.js';
import { throughUnpaired } from './unpaired.js';
import { repointed, unseenWays } from './unseen.js';

export interface AffectedDocument {
  path: string;
  kind: Kind;
  /** Whether nothing runs or includes it. */
  entryPoint: boolean;
  /** Whether the change reaches one of its own tests, which no caller's test stands in for. */
  testChanged: boolean;
  /** `process` is the path, with an id when the document is packed. */
  jobs: { process: string; job: string }[];
  trace: Trace;
}

/** The commit to compare with, or why there is none. */
export type Comparison = { commit: string } | { why: string };

export interface Affected {
  comparison: Comparison;
  /** Sorted by path. */
  documents: AffectedDocument[];
}

interface Reach {
  /** Through what the files need, and through their tests. */
  needed: Map<string, Trace>;
  tested: Map<string, Trace>;
  /** The documents that the base had. */
  former: Map<string, Kind>;
}

/** Finds the process documents and configurations that a change reaches. Without a base, that is all of them. */
export async function affected(run: Run, setup: Setup, wanted: Comparison, known?: Analysed): Promise<Affected> {
  const isListed = scopeOf(run);
  const now = await takeSnapshot(run, known);
  let comparison = wanted;
  let reach: Reach | undefined;
  try {
    if ('commit' in wanted) reach = await follow(run, setup, now, wanted.commit);
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    comparison = { why: `The base could not be read: ${error.message}` };
  }

  const surviving = [...(reach?.former ?? [])].filter(([name]) => run.repository.locate(name).state !== 'missing');
  const kinds = [...new Map([...surviving, ...catalogue(now)])].filter(([name]) => isListed(name));
  const entries = entryPoints(
    now,
    kinds.map(([name]) => name),
  );
  const jobs = jobsByDocument(now);
  const documents = kinds.flatMap(([path, kind]): AffectedDocument | [] => {
    const trace = reach
      ? (reach.needed.get(path) ?? reach.tested.get(path))
      : { name: path, cause: 'no-base' as const };
    const own = jobs.get(path) ?? [];
    const testChanged = reach ? reach.tested.has(path) : own.length > 0;
    return trace ? { path, kind, entryPoint: entries.has(path), testChanged, jobs: own, trace } : [];
  });
  return { comparison, documents: documents.sort((a, b) => compareText(a.path, b.path)) };
}

/** `paths` and `exclude` settle only what is listed. A process may have any name, or lie in a submodule. */
function scopeOf(run: Run): (name: string) => boolean {
  const { paths, exclude } = run.settings;
  const selected = new Set(selectOrFail(run).files);
  const [isWanted, isExcluded] = [treeMatcher(paths.filter(Boolean)), treeMatcher(exclude)];
  const isAll = paths.length === 0 || paths.includes('');
  return (name) => selected.has(name) || ((isAll || isWanted(name)) && !isExcluded(name));
}

/** The base's edges count beside today's: only they lead to what was deleted, renamed, or has stopped parsing. */
async function follow(run: Run, setup: Setup, now: Snapshot, commit: string): Promise<Reach> {
  const changes = changesSince(run.repository.root, commit);
  const repository = atRevision(run.repository, changes);
  const settings = await setup.settingsIn(repository);
  const isSame = changes.before.size === 0;
  const before = isSame ? now : await takeSnapshot({ ...run, repository, settings });
  const states = isSame ? [now] : [now, before];
  const former = catalogue(before);

  const files = [...changes.before.keys(), ...catalogue(now).keys(), ...former.keys()];
  const starts = states.flatMap((state) => {
    const touches = touchesIn(state, changes);
    const holders = [...state.edges.map(({ at }) => at), ...state.model.jobs.map(({ node }) => node)];
    const names = new Set([...files, ...holders.map(({ doc }) => doc.name)]);
    return [
      ...[...names].flatMap((name) => touches.file(name) ?? []),
      ...state.edges.flatMap((edge) => touches.target(edge) ?? []),
    ];
  });
  const [bases, oldBases] = [run.settings, settings].map(({ pathMap, jsonInclude }) =>
    JSON.stringify([pathMap, jsonInclude]),
  );
  const others = [...(bases === oldBases ? [] : repointed(now, before)), ...unseenWays(now, changes)];
  const needed = spread([...starts, ...others], states.flatMap(needsIn));

  const tested = [
    ...throughTests(testsIn(now), testsIn(before), needed),
    ...states.flatMap((state) => throughUnpaired(state, needed)),
  ];
  return { needed, tested: new Map(uniqueBy(tested, ({ name }) => name).map((trace) => [trace.name, trace])), former };
}

function jobsByDocument({ model }: Snapshot): Map<string, AffectedDocument['jobs']> {
  const jobs = new Map<string, AffectedDocument['jobs']>();
  const local = model.jobs.filter(({ node }) => !node.doc.remote);
  for (const { node, processes } of local.sort((a, b) => compareText(a.node.doc.name, b.node.doc.name))) {
    for (const process of processes) {
      append(jobs, process.node.doc.name, { process: labelOf(process), job: node.doc.name });
    }
  }
  return jobs;
}
