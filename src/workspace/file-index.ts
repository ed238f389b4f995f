import { reachableFrom } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Baseline, Model } from '../cwl/model/model.js';
import type { Fault } from '../findings/fault.js';
import { severityResolver } from '../findings/ignores.js';
import { isCwlFile } from '../references/candidates.js';
import { createSuggester } from '../references/suggestions.js';
import type { Changes } from '../sources/changes.js';
import { type AnalysisResult, analyse } from './analyse.js';
import { DependencyGraph } from './dependency-graph.js';
import { dependenciesOf, type Facts, factsIn, isPassive, UNRELATED } from './facts.js';
import type { Run } from './run.js';

/** One state of the repository, and the files in it to start from. */
export interface RepositoryState {
  run: Run;
  files: readonly string[];
}

export interface IndexOptions {
  /** If present, faults get suggestions, which may use the renames in `changes`. */
  suggestions?: { changes: Changes | undefined } | undefined;
  /** How many CWL documents one analysis starts from. */
  batch?: number | undefined;
}

/** How one state differs from another. */
export interface StateDifference {
  /** The files whose content differs. */
  edited: readonly string[];
  /** The files and folders that were added or removed, or may have been. */
  listed: readonly string[];
}

/** A cache of every file's facts. `change` invalidates entries, and `update` recomputes the invalid entries. */
export class FileIndex {
  #state: RepositoryState;
  #startFiles: Set<string>;
  #baseline: Baseline | undefined;
  /** The latest analysis, until something changes. */
  #latest: { model: Model; scope: Set<string> } | undefined;

  private constructor(
    state: RepositoryState,
    private readonly options: IndexOptions,
    readonly graph = new DependencyGraph(),
    private readonly invalid = new Set(state.files),
  ) {
    this.#state = state;
    this.#startFiles = new Set(state.files);
  }

  static build(state: RepositoryState, options: IndexOptions = {}): Promise<FileIndex> {
    return new FileIndex(state, options).update();
  }

  get run(): Run {
    return this.#state.run;
  }

  startsFrom(name: string): boolean {
    return this.#startFiles.has(name);
  }

  /** Moves on to another state with the same settings. */
  change(state: RepositoryState, { edited, listed }: StateDifference): void {
    const { graph } = this;
    const starts = state.files === this.#state.files ? this.#startFiles : new Set(state.files);
    const changed = [...edited, ...graph.within(listed), ...symmetricDifference(starts, this.#startFiles)];
    // A job in the configuration may be a glob, whose matches change when files are added or removed.
    const configuration = listed.length > 0 ? state.run.settings.jobs.map(({ job }) => job.doc.name) : [];
    this.#invalidate([...graph.invalidatedBy(changed), ...graph.searchersOf(changed, listed), ...configuration]);
    [this.#state, this.#startFiles, this.#latest] = [state, starts, undefined];
  }

  /** The index of another state, which shares every entry that the difference leaves valid. */
  fork(state: RepositoryState, difference: StateDifference): Promise<FileIndex> {
    const graph = new DependencyGraph(new Map(this.graph.facts));
    const fork = new FileIndex(this.#state, { batch: this.options.batch }, graph, new Set(this.invalid));
    fork.change(state, difference);
    return fork.update();
  }

  /** Checks the invalid files, in batches. A check may discover dependencies, and so leave work for another pass. */
  async update(): Promise<this> {
    const { graph, invalid } = this;
    for (let pass = 1; invalid.size > 0; pass++) {
      if (pass > LIMITS.indexPasses) await this.#check(this.#everyFile());
      for (const batch of batchesOf([...invalid], this.#batchSize)) {
        const pending = batch.filter((name) => invalid.has(name));
        if (pending.length === 0) continue;
        await this.#check(graph.facts.size === 0 ? new Set(pending) : this.#scopeOf(pending));
      }
    }
    return this;
  }

  /** Checks some changed files again, with the model of the base available for detecting renames. */
  async recheck(changed: readonly string[], baseline: Baseline): Promise<void> {
    this.#baseline = baseline;
    await this.#check(this.#scopeOf(this.graph.invalidatedBy(changed)));
    await this.update();
  }

  /** A model that is complete enough to query some files, or to rename their parameters and steps. */
  async modelAround(names: readonly string[]): Promise<Model> {
    // Checking a passive fragment needs only one includer, but finding the references to it needs them all.
    const scope = this.graph.scopeOf(this.graph.withIncluders(names), { forRenaming: true });
    const latest = this.#latest;
    if (latest && [...scope].every((name) => latest.scope.has(name) || !this.graph.facts.has(name))) {
      return latest.model;
    }
    const { model } = await this.#analyse(scope, this.#candidatesFor(scope), false);
    this.#latest = { model, scope };
    return model;
  }

  /** A model for querying some files, in a state that differs from the indexed state only in those files. */
  async modelIn(run: Run, names: readonly string[]): Promise<Model> {
    const scope = this.graph.scopeOf(names);
    return (await this.#analyse(scope, [...this.#candidatesFor(scope), ...names], false, run)).model;
  }

  get #batchSize(): number {
    return this.options.batch ?? LIMITS.documentsAtOnce;
  }

  #everyFile(): Set<string> {
    return new Set([...this.#startFiles, ...this.graph.facts.keys(), ...this.invalid]);
  }

  #scopeOf(names: Iterable<string>): Set<string> {
    return this.graph.scopeOf(names, { forRenaming: this.#baseline !== undefined });
  }

  #candidatesFor(scope: Set<string>): string[] {
    if (this.graph.facts.size === 0) return [];
    return [...new Set([...scope].flatMap((name) => this.graph.candidatesFor(name)))].filter(
      (candidate) => !scope.has(candidate),
    );
  }

  #invalidate(names: Iterable<string>, except?: Set<string>): void {
    for (const name of names) if (!except?.has(name)) this.invalid.add(name);
  }

  /** A file that only a reference leads to is checked when it is first met, since it can have no other dependent. */
  #isNew(name: string): boolean {
    return !this.#startFiles.has(name) && !this.graph.facts.has(name);
  }

  /** Analyses the files of `scope`, and checks them if `checks` is set. The `loaded` files are only read. */
  #analyse(scope: Set<string>, loaded: string[], checks: boolean, run = this.run): Promise<AnalysisResult> {
    this.#latest = undefined;
    const files = [...new Set([...[...scope].filter((name) => this.#startFiles.has(name)), ...loaded])].sort();
    // Evicts parsed documents, so that memory grows with the batch and not with the repository.
    if (run.parsed.size + files.length > 1.5 * this.#batchSize) {
      for (const [key, { name }] of run.parsed) if (!scope.has(name)) run.parsed.delete(key);
    }
    const isChecked = (name: string): boolean => scope.has(name) || this.#isNew(name);
    return analyse(run, { files, isChecked }, { checks, baseline: this.#baseline });
  }

  /**
   * Checks a scope and caches its facts. The scope was computed from the old graph, so whatever the new graph adds to
   * it is then invalidated.
   */
  async #check(scope: Set<string>): Promise<void> {
    const { graph } = this;
    const coversEveryFile =
      scope.size >= this.#startFiles.size && [...this.#everyFile()].every((name) => scope.has(name));
    const candidates = this.#candidatesFor(scope);
    const analysed = await this.#analyse(scope, candidates, true);
    const found = factsIn(analysed);
    for (const name of found.keys()) if (this.#isNew(name)) scope.add(name);
    for (const name of scope) this.invalid.delete(name);
    this.#latest = { model: analysed.model, scope };
    if (coversEveryFile) return this.#store(scope, found);

    const factsOf = (name: string): Facts => found.get(name) ?? UNRELATED;
    const changed = [...scope].filter((name) => !hasSameDependencies(graph.of(name), factsOf(name)));
    this.#invalidate(graph.invalidatedBy(changed), scope);
    // What was found in a fragment outside the scope is partial, but shows that the fragment is not passive.
    const fragments = [...reachableFrom(scope, (name) => factsOf(name).includes)];
    const active = fragments.filter(
      (name) => !scope.has(name) && !isPassive(factsOf(name)) && isPassive(graph.of(name)),
    );
    this.#store([...scope, ...active], found);
    this.#invalidate([...graph.invalidatedBy(changed), ...active], scope);

    const omitted = [...graph.scopeOf(scope)].filter((name) => !scope.has(name) && !this.#isNew(name));
    const loaded = new Set([...scope, ...candidates]);
    this.#invalidate(graph.withDependencies(omitted));
    this.#invalidate([...scope].filter((name) => graph.candidatesFor(name).some((other) => !loaded.has(other))));
  }

  /** Suggestions are computed now, since a `MissingPath` would keep its whole analysis alive. */
  #store(names: Iterable<string>, found: Map<string, Facts>): void {
    const { repository, settings } = this.run;
    const suggest = this.options.suggestions && createSuggester(repository, this.options.suggestions.changes);
    const severityOf = severityResolver(settings);
    const finish = (fault: Fault): Fault =>
      fault.missingPath
        ? { ...(suggest && severityOf(fault) ? suggest(fault) : fault), missingPath: undefined }
        : fault;
    for (const name of names) {
      const facts = found.get(name);
      if (facts) facts.faults = facts.faults.map(finish);
      const exists = (): boolean => this.#startFiles.has(name) && repository.locate(name).state === 'file';
      this.graph.set(name, facts ?? (exists() ? UNRELATED : undefined));
    }
  }
}

/** A file that is not CWL counts for a fraction of a document, since most YAML and JSON is never parsed. */
function* batchesOf(names: string[], documents: number): Generator<string[]> {
  for (let start = 0, end = 0; start < names.length; start = end) {
    for (let weight = 0; weight < documents && end < names.length; end++) {
      weight += isCwlFile(names[end] ?? '') ? 1 : 1 / LIMITS.otherFilesPerDocument;
    }
    yield names.slice(start, end);
  }
}

function symmetricDifference(a: ReadonlySet<string>, b: ReadonlySet<string>): string[] {
  return a === b ? [] : [...[...a].filter((name) => !b.has(name)), ...[...b].filter((name) => !a.has(name))];
}

const hasSameDependencies = (a: Facts, b: Facts): boolean =>
  symmetricDifference(new Set(dependenciesOf(a)), new Set(dependenciesOf(b))).length === 0;
