import { reach, remember } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Baseline, Model } from '../cwl/model/model.js';
import type { Fault } from '../findings/fault.js';
import { severityUnder } from '../findings/ignores.js';
import { suggester } from '../references/suggestions.js';
import type { Changes } from '../sources/changes.js';
import { type Analysed, analyse } from './analyse.js';
import { inBatches, joinParts, misjudged } from './batches.js';
import { Dependencies, type Neighbourhood } from './dependencies.js';
import { agree, type Facts, factsIn, isQuiet, UNRELATED } from './facts.js';
import type { Run } from './run.js';

/** One state of the repository, and the files in it to start from. */
export interface State {
  run: Run;
  files: readonly string[];
}

export interface Manner {
  /** Whether faults get their suggestions, and the changes from which those may be told. */
  suggests?: { changes: Changes | undefined } | undefined;
  /** How many CWL documents one analysis starts from. */
  batch?: number | undefined;
}

/** How one state differs from another. */
export interface Difference {
  /** The files whose content differs. */
  edited: readonly string[];
  /** The files and folders that came, went, or may have. */
  listed: readonly string[];
}

/**
 * The facts of every file, kept up to date by analysing one neighbourhood at a time. A file is stale when something
 * that its findings rest on has changed, and stays so until it is asked about.
 */
export class FileIndex {
  #state: State;
  #starts: Set<string>;
  #baseline: Baseline | undefined;
  /** The latest analysis, until something changes. */
  #latest: { model: Model; judges: (name: string) => boolean } | undefined;

  private constructor(
    state: State,
    private readonly manner: Manner,
    readonly dependencies = new Dependencies(),
    private readonly stale = new Set<string>(),
  ) {
    this.#state = state;
    this.#starts = new Set(state.files);
  }

  /** Reads every file once. Without `checks` it learns only what leads where, and leaves all of them stale. */
  static async build(state: State, manner: Manner, { checks }: { checks: boolean }): Promise<FileIndex> {
    const index = new FileIndex(state, manner);
    await index.#sweep(checks);
    return index;
  }

  get run(): Run {
    return this.#state.run;
  }

  startsFrom(name: string): boolean {
    return this.#starts.has(name);
  }

  /** Moves on to another state with the same settings. */
  change(state: State, { edited, listed }: Difference): void {
    const { dependencies } = this;
    const starts = state.files === this.#state.files ? this.#starts : new Set(state.files);
    const moved = starts === this.#starts ? [] : [...lacking(starts, this.#starts), ...lacking(this.#starts, starts)];
    const touched = [...edited, ...moved, ...(listed.length > 0 ? dependencies.within(listed) : [])];
    // A job of the configuration may be a glob.
    const configured = listed.length > 0 ? state.run.settings.jobs.map(({ job }) => job.doc.name) : [];
    for (const name of [...dependencies.restingOn(touched), ...dependencies.lookingFor(listed), ...configured]) {
      this.stale.add(name);
    }
    [this.#state, this.#starts, this.#latest] = [state, starts, undefined];
  }

  /** The index of another state, which shares the facts of all that the difference leaves alone. */
  fork(state: State, difference: Difference): FileIndex {
    const fork = new FileIndex(
      this.#state,
      { batch: this.manner.batch },
      this.dependencies.copy(),
      new Set(this.stale),
    );
    fork.change(state, difference);
    return fork;
  }

  /** Brings some files up to date, with all that they lead to. Without names, all files. */
  async refresh(names?: readonly string[]): Promise<void> {
    const { dependencies, stale } = this;
    const wanted = names && [...names, ...dependencies.below(names)];
    const done = new Set<string>();
    for (let most = this.#batch; ;) {
      const due = wanted?.filter((name) => stale.has(name)) ?? [...stale];
      if (due.length === 0) return;
      const around = dependencies.neighbourhood(due, { most });
      // Users that fill a batch by themselves would be judged again for each file that they use.
      if (lacking(done, around.judged).length < around.judged.size / 2) most = 2 * around.judged.size;
      await this.#judge(around);
      for (const name of around.judged) done.add(name);
    }
  }

  /** Judges some changed files again, with the model from before the change at hand. */
  async recheck(names: readonly string[], baseline: Baseline): Promise<void> {
    this.#baseline = baseline;
    await this.#judge(this.dependencies.neighbourhood(this.dependencies.restingOn(names), { renaming: true }));
  }

  /** A model in which some files can be renamed, or asked about. They must be up to date. */
  async modelAround(names: readonly string[]): Promise<Model> {
    const around = this.dependencies.neighbourhood(names, { renaming: true });
    const latest = this.#latest;
    if (latest && [...around.judged].every((name) => latest.judges(name) || !this.dependencies.facts.has(name))) {
      return latest.model;
    }
    const { model } = await this.#analyse(around, false);
    this.#latest = { model, judges: (name) => around.judged.has(name) };
    return model;
  }

  /** Likewise for a state that differs only in those files, and only to ask about them. */
  async modelIn(run: Run, names: readonly string[]): Promise<Model> {
    return (await this.#analyse(this.dependencies.neighbourhood(names), false, run, names)).model;
  }

  get #batch(): number {
    return this.manner.batch ?? LIMITS.documentsAtOnce;
  }

  /** A file that only a reference leads to is judged when it is first met, since no other can be using it. */
  #isNew(name: string): boolean {
    return !this.#starts.has(name) && !this.dependencies.facts.has(name);
  }

  #analyse(
    { judged, candidates }: Neighbourhood,
    checks: boolean,
    run = this.run,
    also: readonly string[] = [],
  ): Promise<Analysed> {
    this.#latest = undefined;
    const files = [
      ...new Set([...[...judged].filter((name) => this.#starts.has(name)), ...candidates, ...also]),
    ].sort();
    if (run.parsed.size + files.length > 1.5 * this.#batch) {
      for (const [key, { name }] of run.parsed) if (!judged.has(name)) run.parsed.delete(key);
    }
    const judges = (name: string): boolean => judged.has(name) || this.#isNew(name);
    return analyse(run, { files, judges }, { checks, baseline: this.#baseline });
  }

  /** Analyses a neighbourhood and keeps its facts. Returns what it saw of the parts that it did not judge. */
  async #learn(around: Neighbourhood, checks: boolean): Promise<Map<string, Facts>> {
    const { judged } = around;
    const analysed = await this.#analyse(around, checks);
    const found = factsIn(analysed);
    for (const name of found.keys()) if (this.#isNew(name)) judged.add(name);
    const finish = this.#finisher(checks);
    for (const name of judged) {
      const facts = found.get(name);
      if (facts) facts.faults = facts.faults.map(finish);
      const isThere = (): boolean => this.#starts.has(name) && this.run.repository.locate(name).state === 'file';
      this.dependencies.set(name, facts ?? (isThere() ? UNRELATED : undefined));
    }
    this.#latest = { model: analysed.model, judges: (name) => judged.has(name) };
    const parts = [...reach(judged, (name) => found.get(name)?.parts ?? [])].filter((name) => !judged.has(name));
    return new Map(parts.map((name) => [name, found.get(name) ?? UNRELATED]));
  }

  /** What a fault has sought leads back to its whole analysis, so it is worked out now and let go. */
  #finisher(checks: boolean): (fault: Fault) => Fault {
    const { repository, settings } = this.run;
    const { suggests } = this.manner;
    const suggest = checks && suggests && suggester(repository, suggests.changes);
    const severityOf = severityUnder(settings);
    return (fault) =>
      fault.sought ? { ...(suggest && severityOf(fault) ? suggest(fault) : fault), sought: undefined } : fault;
  }

  /** An analysis may show that the files lead elsewhere than was known. Then the neighbourhood grows, until it holds. */
  async #judge(start: Neighbourhood): Promise<void> {
    const { dependencies, stale } = this;
    for (let around = start; ;) {
      const { judged, candidates } = around;
      const before = new Map([...judged].map((name) => [name, dependencies.of(name)]));
      const parts = await this.#learn(around, true);
      for (const [name, facts] of parts) {
        if (dependencies.facts.has(name) && !agree(facts, dependencies.of(name))) dependencies.tied.add(name);
      }
      const upset = [...judged].flatMap((name) =>
        this.#upsetBy(before.get(name) ?? UNRELATED, dependencies.of(name), parts),
      );
      for (const name of upset) stale.add(name);
      around = dependencies.neighbourhood([...judged, ...upset]);
      const isKnown = (name: string): boolean => candidates.has(name) || judged.has(name);
      if (around.judged.size === judged.size && [...around.candidates].every(isKnown)) {
        for (const name of judged) stale.delete(name);
        return;
      }
    }
  }

  /** The files that gain or lose a user when one file's facts change. `seen` are the parts that were just looked at. */
  #upsetBy(before: Facts, now: Facts, seen: Map<string, Facts>): string[] {
    const { dependencies } = this;
    const targets = [...lacking(before.targets, now.targets), ...lacking(now.targets, before.targets)];
    const dropped = lacking(now.parts, before.parts);
    const parts = [...lacking(before.parts, now.parts), ...dropped];
    // Any one of its other hosts will show whether a quiet part has changed. All of them could be the whole repository.
    const toSee = (part: string): string[] => {
      const isLoose = isQuiet(dependencies.of(part)) && !dependencies.tied.has(part);
      const [host = part] = isLoose ? dependencies.hostsOf(part) : [];
      return isLoose && seen.has(part) ? [] : [host];
    };
    const isKnown = (name: string): boolean => dependencies.facts.has(name);
    return [
      ...targets.filter(isKnown),
      ...parts.filter((part) => dependencies.of(part).processes.length > 0),
      ...dependencies.below([...targets, ...parts]),
      ...dropped.filter(isKnown).flatMap(toSee),
    ];
  }

  /** Takes the files in batches, as if each batch stood alone, and then marks as stale those for which it did not. */
  async #sweep(checks: boolean): Promise<void> {
    const { dependencies, stale } = this;
    const batches = inBatches(this.#state.files, this.#batch);
    /** How each part looked to the first other batch that took it in. */
    const views = new Map<string, Facts>();
    for (const judged of batches) {
      const parts = await this.#learn({ judged, candidates: new Set() }, checks);
      for (const [name, facts] of parts) {
        const first = remember(views, name, () => facts);
        if (!agree(facts, first)) dependencies.tied.add(name);
      }
    }
    if (!checks) for (const name of dependencies.facts.keys()) stale.add(name);
    if (batches.length === 1) return;
    joinParts(dependencies, views);
    for (const name of misjudged(dependencies, batches, views)) stale.add(name);
  }
}

/** Those of some names that others lack. */
function lacking(others: Iterable<string>, names: Iterable<string>): string[] {
  const known = new Set(others);
  return [...names].filter((name) => !known.has(name));
}
