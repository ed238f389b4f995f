import { groupBy } from '../base/collections.js';
import { CannotRun } from '../base/failure.js';
import { Sandbox } from '../cwl/expressions/sandbox.js';
import type { Model } from '../cwl/model/model.js';
import { type Diagnosis, diagnosesOf } from '../findings/diagnosis.js';
import type { Fault } from '../findings/fault.js';
import { severityResolver } from '../findings/ignores.js';
import { type OpenedProject, openProject } from '../settings/configure.js';
import type { Options } from '../settings/options.js';
import type { Settings } from '../settings/settings.js';
import { EditedTree, type TreeChanges } from '../sources/edited-tree.js';
import { RemoteCache } from '../sources/network/remote.js';
import { isWithin } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import { select } from '../sources/selection.js';
import { FileIndex, type RepositoryState } from './file-index.js';
import { faultsOf, type IndexedSelection } from './report.js';
import type { Host, Run } from './run.js';
import { stateOf } from './index-selection.js';

export type { Diagnosis };

/** The findings of the current state of the repository. */
export interface Diagnoses {
  /** The diagnoses of each file that has any, by position. A list keeps its identity until its faults change. */
  files: ReadonlyMap<string, readonly Diagnosis[]>;
  /**
   * The error that makes the configuration unusable, usually starting with "file:line: ". When set, `files` is empty.
   */
  refusal: string | undefined;
}

/** The state that is kept until the settings change. */
interface IndexCache extends IndexedSelection {
  state: RepositoryState;
  remote: RemoteCache;
  refusal: string | undefined;
}

/**
 * A repository that is being edited. Changes are only recorded. Queries run in order, each on the state at the time of
 * its call. File names are relative to the root, with "/".
 */
export class Workspace {
  readonly #tree: EditedTree;
  readonly #sandbox: Sandbox;
  #reported = new Map<string, { faults: Fault[]; diagnoses: Diagnosis[] }>();
  #cache: IndexCache | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly opened: OpenedProject,
    private readonly host: Host,
  ) {
    this.#tree = new EditedTree(opened.repository);
    this.#sandbox = new Sandbox(host.sandboxFile);
  }

  static open(folder: string, options: Options, host: Host): Promise<Workspace> {
    return Promise.resolve().then(() => new Workspace(openProject(options, folder), host));
  }

  /** The current files, unsaved texts included. All reading and listing must go through this. */
  get repository(): Repository {
    return this.#tree.repository;
  }

  /** Overrides the content of a file, which need not exist. Without a text, the file is read from the disk again. */
  setText(name: string, text: string | undefined): void {
    this.#tree.setText(name, text);
  }

  /** Records that files or folders were written, created or deleted. Without names, any file may have changed. */
  changedOnDisk(names?: readonly string[]): void {
    this.#tree.changedOnDisk(names ?? ['']);
  }

  diagnose(): Promise<Diagnoses> {
    return this.#enqueue((cache) => {
      const { index, refusal } = cache;
      const severityOf = severityResolver(index.run.settings);
      const [files, previous] = [new Map<string, Diagnosis[]>(), this.#reported];
      this.#reported = new Map();
      for (const [name, faults] of groupBy(refusal === undefined ? faultsOf(cache) : [], ({ at }) => at.doc.name)) {
        const cached = previous.get(name);
        const isSame =
          cached?.faults.length === faults.length && faults.every((fault, n) => fault === cached.faults[n]);
        const diagnoses = isSame ? cached.diagnoses : diagnosesOf(faults, severityOf);
        this.#reported.set(name, { faults, diagnoses });
        if (diagnoses.length > 0) files.set(name, diagnoses);
      }
      return { files, refusal };
    });
  }

  /**
   * A model of some files or folders, their dependents, and the dependencies of both. `drafts` override the content of
   * files for this query only.
   */
  modelAround(names: readonly string[], drafts?: ReadonlyMap<string, string>): Promise<Model> {
    const drafted = drafts && drafts.size > 0 ? this.#tree.with(drafts) : undefined;
    return this.#enqueue(({ index }) => {
      const { repository } = index.run;
      const isFile = (name: string): boolean => repository.locate(name).state === 'file';
      const all = names.every(isFile) ? names : index.graph.within(names);
      // A file that the settings leave out has no findings, but may still be asked about.
      if (drafted || names.some((name) => isFile(name) && /\.cwl$/i.test(name) && !index.graph.facts.has(name))) {
        return index.modelIn({ ...index.run, repository: drafted ?? repository }, all);
      }
      return index.modelAround(all);
    });
  }

  close(): void {
    this.#cache?.remote.close();
    this.#sandbox.close();
  }

  #enqueue<Result>(query: (cache: IndexCache) => Result | Promise<Result>): Promise<Result> {
    const changes = this.#tree.takeChanges();
    const pending = this.#queue.then(async () => {
      // Each query has the budgets of a whole run.
      this.#sandbox.renew();
      this.#cache?.remote.resetBudgets();
      const previous = this.#cache;
      // If this query throws, the next query builds a new index.
      this.#cache = undefined;
      const cache = await this.#applyChanges(previous, changes);
      const result = await query(cache);
      this.#cache = cache;
      return result;
    });
    this.#queue = pending.catch(() => undefined);
    return pending;
  }

  async #applyChanges(cache: IndexCache | undefined, { repository, edited, listed }: TreeChanges): Promise<IndexCache> {
    const mayBeConfig = (name: string): boolean =>
      name === '' || this.opened.configNames.some((config) => isWithin(name, config));
    if (!cache || [...edited, ...listed].some(mayBeConfig)) {
      cache?.remote.close();
      return this.#start(repository);
    }
    if (edited.length + listed.length === 0) return cache;
    const { index } = cache;
    const run = { ...index.run, repository };
    const isIndexedFile = (name: string): boolean => {
      const place = repository.locate(name);
      return index.graph.facts.has(name) && place.state === 'file' && place.real === name;
    };
    const hasSameListing = (name: string): boolean =>
      repository.inventory.files.has(name) === index.run.repository.inventory.files.has(name);
    const addedOrRemoved = listed.filter((name) => !isIndexedFile(name) || !hasSameListing(name));
    const { state, chosen } = addedOrRemoved.length > 0 ? selectIn(run) : { ...cache, state: { ...cache.state, run } };
    index.change(state, { edited: [...edited, ...listed], listed: addedOrRemoved });
    await index.update();
    return { ...cache, state, chosen };
  }

  async #start(repository: Repository): Promise<IndexCache> {
    let settings: Settings;
    let refusal: string | undefined;
    try {
      settings = await this.opened.settingsIn(repository);
    } catch (error) {
      if (!(error instanceof CannotRun)) throw error;
      // With an invalid configuration no findings are reported, but models can still be queried.
      [settings, refusal] = [this.opened.settingsWithoutFile(repository), error.message];
    }
    const remote = new RemoteCache(settings, this.host.onProgress);
    const { state, chosen } = selectIn({ repository, settings, parsed: new Map(), remote, sandbox: this.#sandbox });
    const index = await FileIndex.build(state, { suggestions: { changes: undefined }, batch: this.host.batch });
    return { index, state, remote, chosen, refusal };
  }
}

function selectIn(run: Run): Pick<IndexCache, 'state' | 'chosen'> {
  const selection = select(run.repository, run.settings.paths, run.settings.exclude);
  return { state: stateOf(run, selection), chosen: selection.partial ? selection.files : undefined };
}
