import { append, compareText, reachableFrom, uniqueBy } from '../../base/collections.js';
import { CannotRun } from '../../base/failure.js';
import { treeMatcher } from '../../base/globs.js';
import type { ConfiguredProject } from '../../settings/configure.js';
import { changesSince } from '../../sources/changes.js';
import { atRevision } from '../../sources/revision.js';
import { FileIndex } from '../../workspace/file-index.js';
import type { Run } from '../../workspace/run.js';
import type { IndexedSelection } from '../../workspace/report.js';
import { differenceOf, selectOrFail } from '../../workspace/index-selection.js';
import { documentKindsOf, entryPoints, type DocumentKind } from './catalogue.js';
import { stateWithEveryFile, isRemote, dependenciesIn, type Snapshot, snapshotOf } from './snapshot.js';
import { testsIn, affectedByTests } from './tests.js';
import { touchesIn } from './touches.js';
import { propagateChanges, type Trace } from './trace.js';
import { affectedByUnpairedJobs } from './unpaired.js';
import { affectedBySettings, affectedWithoutEdges } from './unseen.js';

export interface AffectedDocument {
  path: string;
  kind: DocumentKind;
  /** Whether nothing runs or includes the document. */
  entryPoint: boolean;
  /** Whether the change reaches one of its own tests, which no caller's test stands in for. */
  testChanged: boolean;
  /** `process` is the path, with an id when the document is packed. With `dataMissing`, a checkout cannot run it. */
  jobs: { process: string; job: string; dataMissing: boolean }[];
  trace: Trace;
}

/** The commit to compare with, or why there is none. */
export type ComparisonBase = { commit: string } | { reason: string };

export interface Affected {
  comparison: ComparisonBase;
  /** Sorted by path. */
  documents: AffectedDocument[];
}

interface Impact {
  /** The files that the change reaches through their dependencies (`needed`), and through their tests (`tested`). */
  needed: Map<string, Trace>;
  tested: Map<string, Trace>;
  /** The documents that the base had. */
  former: Map<string, DocumentKind>;
}

/** Finds the process documents and configurations that a change reaches. Without a base, that is all of them. */
export async function affected(
  run: Run,
  setup: ConfiguredProject,
  requested: ComparisonBase,
  existing?: IndexedSelection,
): Promise<Affected> {
  const isListed = listingTest(run);
  const { paths, exclude } = run.settings;
  // The index of an earlier check of the same state is reused, if that check left no file out.
  const index =
    existing && paths.length + exclude.length === 0 ? existing.index : await FileIndex.build(stateWithEveryFile(run));
  const now = snapshotOf(index);
  let comparison = requested;
  let impact: Impact | undefined;
  try {
    if ('commit' in requested) impact = await traceChanges(index, setup, now, requested.commit);
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    comparison = { reason: `The base could not be read: ${error.message}` };
  }

  const surviving = [...(impact?.former ?? [])].filter(([name]) => run.repository.locate(name).state !== 'missing');
  const kinds = [...new Map([...surviving, ...documentKindsOf(now)])].filter(([name]) => isListed(name));
  const entries = entryPoints(
    now,
    kinds.map(([name]) => name),
  );
  const jobs = jobsByDocument(now);
  const documents = kinds.flatMap(([path, kind]): AffectedDocument | [] => {
    const trace = impact
      ? (impact.needed.get(path) ?? impact.tested.get(path))
      : { name: path, cause: 'no-base' as const };
    const own = jobs.get(path) ?? [];
    const testChanged = impact ? impact.tested.has(path) : own.length > 0;
    return trace ? { path, kind, entryPoint: entries.has(path), testChanged, jobs: own, trace } : [];
  });
  return { comparison, documents: documents.sort((a, b) => compareText(a.path, b.path)) };
}

/**
 * Returns a test of whether a file is listed, which is all that `paths` and `exclude` decide. A process may have any
 * name, or lie in a submodule.
 */
function listingTest(run: Run): (name: string) => boolean {
  const { paths, exclude } = run.settings;
  const selected = new Set(selectOrFail(run).files);
  const [isWanted, isExcluded] = [treeMatcher(paths.filter(Boolean)), treeMatcher(exclude)];
  const isAll = paths.length === 0 || paths.includes('');
  return (name) => selected.has(name) || ((isAll || isWanted(name)) && !isExcluded(name));
}

/**
 * Traces the changes since a commit along the edges of both states, since only the edges of the base lead to a file
 * that was deleted or renamed, or no longer parses.
 */
async function traceChanges(
  index: FileIndex,
  setup: ConfiguredProject,
  now: Snapshot,
  commit: string,
): Promise<Impact> {
  const { run } = index;
  const changes = changesSince(run.repository.root, commit);
  const repository = atRevision(run.repository, changes);
  const settings = await setup.settingsIn(repository);
  const isSame = changes.before.size === 0;
  const state = stateWithEveryFile({ ...run, repository, settings });
  const indexBefore = async (): Promise<FileIndex> =>
    setup.configNames.some((name) => changes.before.has(name))
      ? FileIndex.build(state)
      : index.fork(state, differenceOf(changes, run.repository));
  const before = isSame ? now : snapshotOf(await indexBefore());
  const states = isSame ? [now] : [now, before];
  const former = documentKindsOf(before);

  const files = [...changes.before.keys(), ...documentKindsOf(now).keys(), ...former.keys()];
  const starts = states.flatMap((snapshot) => {
    const touches = touchesIn(snapshot, changes);
    const names = new Set([...files, ...[...snapshot.edges, ...snapshot.jobs].map(({ holder }) => holder)]);
    return [
      ...[...names].flatMap((name) => touches.file(name) ?? []),
      ...snapshot.edges.flatMap((edge) => touches.target(edge) ?? []),
    ];
  });
  const [bases, oldBases] = [run.settings, settings].map(({ pathMap, jsonInclude }) =>
    JSON.stringify([pathMap, jsonInclude]),
  );
  const others = [
    ...(bases === oldBases ? [] : affectedBySettings(now, before)),
    ...affectedWithoutEdges(now, changes),
  ];
  const needed = propagateChanges([...starts, ...others], states.flatMap(dependenciesIn));

  const tested = [
    ...affectedByTests(testsIn(now), testsIn(before), needed),
    ...states.flatMap((snapshot) => affectedByUnpairedJobs(snapshot, needed)),
  ];
  return { needed, tested: new Map(uniqueBy(tested, ({ name }) => name).map((trace) => [trace.name, trace])), former };
}

function jobsByDocument({ jobs, facts }: Snapshot): Map<string, AffectedDocument['jobs']> {
  const lacksData = (name: string): boolean =>
    facts
      .get(name)
      ?.edges.some(
        ({ kind, state, target }) =>
          (kind === 'data' || kind === 'secondary-file') && state !== 'ok' && !isRemote(target),
      ) ?? false;
  const byDocument = new Map<string, AffectedDocument['jobs']>();
  for (const { holder: job, processes } of jobs.filter(({ holder }) => !isRemote(holder))) {
    const dataMissing = [...reachableFrom([job], (name) => facts.get(name)?.includes ?? [])].some(lacksData);
    for (const { file, label } of processes) append(byDocument, file, { process: label, job, dataMissing });
  }
  return byDocument;
}
