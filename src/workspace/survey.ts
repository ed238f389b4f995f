import { compareText } from '../base/collections.js';
import { CannotRun } from '../base/failure.js';
import type { Fault } from '../findings/fault.js';
import type { Summary } from '../findings/report.js';
import type { Changes } from '../sources/changes.js';
import { LINK_MODE, SUBMODULE_MODE } from '../sources/inventory.js';
import type { Repository } from '../sources/repository.js';
import { select, type Selection } from '../sources/selection.js';
import { alone, analyse } from './analyse.js';
import type { Facts } from './facts.js';
import { type Difference, FileIndex, type Manner } from './file-index.js';
import { type Run, withoutFetching } from './run.js';

/** An index that is up to date for the files that a command was given. */
export interface Survey {
  index: FileIndex;
  /** When that is not all of them: those files, the documents that they lead to, and all that is reported on. */
  chosen: { files: string[]; documents: number; reported: Set<string> } | undefined;
}

/**
 * What is true of a file can rest on files that it does not lead to: a workflow gives types and requirements to its
 * steps, and a manifest pairs jobs. So every file is indexed, and a selection settles what is fetched, checked and shown.
 */
export async function survey(
  run: Run,
  { files, partial }: Omit<Selection, 'unmatched'>,
  manner: Manner = {},
): Promise<Survey> {
  if (!partial) {
    const index = await FileIndex.build({ run, files }, manner, { checks: true });
    await index.refresh();
    return { index, chosen: undefined };
  }
  const { settings, repository } = run;
  const own = { ...run, settings: { ...settings, jobs: [] } };
  // Remote secondary files are named, and so probed, by a check.
  const { view } = (await analyse(own, alone(files), { checks: settings.remoteData })).model;
  const documents = new Set([...view.documents].map(({ name }) => name));
  const roots = [...files, ...settings.jobs.map(({ tool }) => tool.doc.name)];
  const reported = new Set([...roots, ...documents, ...[...view.included.values()].map(({ name }) => name)]);

  const everything = [...new Set([...files, ...select(repository, [], settings.exclude).files])].sort();
  const index = await FileIndex.build({ run: withoutFetching(run), files: everything }, manner, { checks: false });
  await index.refresh(roots);
  return { index, chosen: { files: roots, documents: documents.size, reported } };
}

/** The same survey of the repository as it was. Only what rests on the changes is analysed again. */
export async function surveyBefore(
  { index, chosen }: Survey,
  repository: Repository,
  changes: Changes,
): Promise<Survey> {
  const run = { ...index.run, repository };
  const { paths, exclude } = run.settings;
  const renamed = [...changes.renamed].flatMap(([from, to]) => (index.startsFrom(to) ? from : []));
  const selected = select(repository, paths, exclude).files;
  const files = [
    ...new Set([...selected, ...renamed, ...(chosen ? select(repository, [], exclude).files : [])]),
  ].sort();
  const before = index.fork({ run, files }, differenceOf(changes, index.run.repository));
  const isChosen = (from: string): boolean => chosen?.reported.has(changes.renamed.get(from) ?? '') ?? false;
  await before.refresh(chosen && [...chosen.files, ...selected, ...renamed.filter(isChosen)]);
  return { index: before, chosen };
}

export function differenceOf({ before }: Changes, now: Repository): Difference {
  const isEdit = (name: string): boolean => {
    const [mode, place] = [before.get(name)?.mode, now.locate(name)];
    return !!mode && mode !== LINK_MODE && mode !== SUBMODULE_MODE && place.state === 'file' && place.real === name;
  };
  const names = [...before.keys()];
  return { edited: names.filter(isEdit), listed: names.filter((name) => !isEdit(name)) };
}

/** The facts of the files that are reported on. */
export function reportedIn({ index, chosen }: Survey): [name: string, facts: Facts][] {
  return [...index.dependencies.facts].filter(([name]) => chosen?.reported.has(name) ?? true);
}

/** The faults that are reported, before any setting has silenced or weighed them. */
export function faultsOf({ index, chosen }: Survey): Fault[] {
  const files = new Set<string | undefined>(chosen?.files);
  const isReported = ({ at, speaksForTarget, target }: Fault): boolean =>
    !chosen || chosen.reported.has(at.doc.name) || (speaksForTarget === true && files.has(target));
  return [...index.dependencies.facts.values()]
    .flatMap(({ faults }) => faults)
    .filter((fault) => !fault.coveredByCallers && isReported(fault));
}

export function countsOf(surveyed: Survey): Omit<Summary, 'errors' | 'warnings' | 'unchecked'> {
  const all = reportedIn(surveyed).map(([, facts]) => facts);
  const sum = (count: (facts: Facts) => number | undefined): number =>
    all.reduce((total, facts) => total + (count(facts) ?? 0), 0);
  const pairings = all.flatMap(({ jobs }) => jobs.map(({ pairing }) => pairing));
  return {
    documents: surveyed.chosen?.documents ?? sum(({ isDocument }) => Number(isDocument)),
    references: sum(({ edges }) => edges.length),
    jobs: { found: pairings.length, paired: pairings.filter(({ processes }) => processes.length > 0).length },
    pairings: pairings.sort((a, b) => compareText(a.job, b.job)),
    expressions: {
      evaluated: sum(({ evaluations }) => evaluations?.evaluated),
      unchecked: sum(({ evaluations }) => evaluations?.unchecked),
    },
  };
}

/** The files that the settings select. A pattern that names none is a mistake, not a pass. */
export function selectOrFail({ repository, settings }: Run): Selection {
  const selection = select(repository, settings.paths, settings.exclude);
  const [pattern] = selection.unmatched;
  if (pattern === undefined) return selection;
  if (pattern === '') {
    throw new CannotRun('Found no .cwl, .yml, .yaml, .json or .jsonc file. Is the repository checked out?');
  }
  const outside = repository.locate(pattern).state === 'outside';
  throw new CannotRun(
    outside ? `${pattern} is outside the repository; see root and allow-path` : `No document matches ${pattern}`,
  );
}
