import { CannotRun } from '../base/failure.js';
import type { Changes } from '../sources/changes.js';
import { LINK_MODE, SUBMODULE_MODE } from '../sources/inventory.js';
import type { Repository } from '../sources/repository.js';
import { select, type Selection } from '../sources/selection.js';
import { isolatedScope, analyse } from './analyse.js';
import { type StateDifference, FileIndex, type IndexOptions, type RepositoryState } from './file-index.js';
import type { IndexedSelection } from './report.js';
import { type Run, withoutFetching } from './run.js';

/**
 * A file's findings can depend on files that it does not lead to: a workflow gives types and requirements to its steps,
 * and a manifest pairs jobs. So every file is checked, and a selection settles only what is fetched and reported.
 */
export function stateOf(run: Run, { files, partial }: Omit<Selection, 'unmatched'>): RepositoryState {
  const others = partial ? select(run.repository, [], run.settings.exclude).files : [];
  return { run, files: partial ? [...new Set([...files, ...others])].sort() : files };
}

export async function indexSelection(
  run: Run,
  selection: Omit<Selection, 'unmatched'>,
  options?: IndexOptions,
): Promise<IndexedSelection> {
  const { files, partial } = selection;
  const { settings } = run;
  if (partial && !settings.offline) {
    // Fetches what the chosen files need. Only a check finds and probes remote secondary files, so `remoteData` needs
    // the checks to run.
    await analyse({ ...run, settings: { ...settings, jobs: [] } }, isolatedScope(files), {
      checks: settings.remoteData,
    });
  }
  const index = await FileIndex.build(stateOf(partial ? withoutFetching(run) : run, selection), options);
  return { index, chosen: partial ? files : undefined };
}

/**
 * The index of the repository as it was before some changes. Only the files that they invalidate are analysed again.
 */
export function indexBefore(index: FileIndex, repository: Repository, changes: Changes): Promise<FileIndex> {
  const run = { ...index.run, repository };
  const { files } = stateOf(run, select(repository, run.settings.paths, run.settings.exclude));
  const renamed = [...changes.renamed].flatMap(([from, to]) => (index.startsFrom(to) ? from : []));
  const state = { run, files: [...new Set([...files, ...renamed])].sort() };
  return index.fork(state, differenceOf(changes, index.run.repository));
}

export function differenceOf({ before }: Changes, now: Repository): StateDifference {
  const isEdit = (name: string): boolean => {
    const [mode, place] = [before.get(name)?.mode, now.locate(name)];
    return !!mode && mode !== LINK_MODE && mode !== SUBMODULE_MODE && place.state === 'file' && place.real === name;
  };
  const names = [...before.keys()];
  return { edited: names.filter(isEdit), listed: names.filter((name) => !isEdit(name)) };
}

/** The files that the settings select. Throws if a pattern matches no file, so that a mistyped path does not pass. */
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
