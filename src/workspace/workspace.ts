import { groupBy } from '../base/collections.js';
import { CannotRun } from '../base/failure.js';
import { Sandbox } from '../cwl/expressions/sandbox.js';
import type { Model } from '../cwl/model/model.js';
import { type Diagnosis, diagnosesOf } from '../findings/diagnosis.js';
import type { Fault } from '../findings/fault.js';
import { severityUnder } from '../findings/ignores.js';
import { type OpenedProject, openProject } from '../settings/configure.js';
import type { Options } from '../settings/options.js';
import type { Settings } from '../settings/settings.js';
import { EditedTree, type TreeChanges } from '../sources/edited-tree.js';
import { RemoteCache } from '../sources/network/remote.js';
import { isWithin } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import { select } from '../sources/selection.js';
import { FileIndex, type State } from './file-index.js';
import { faultsOf, type Survey } from './report.js';
import type { Host, Run } from './run.js';
import { stateOf } from './survey.js';

export type { Diagnosis };

/** What is wrong with the repository as it now stands. */
export interface Diagnoses {
  /** By file, in order. A file with nothing wrong is absent. A list stays the same object until it is worked out anew. */
  files: ReadonlyMap<string, readonly Diagnosis[]>;
  /** Why the configuration cannot be used, if it cannot. It mostly starts with "file:line: ". Then `files` is empty. */
  refusal: string | undefined;
}

/** What lasts as long as the settings do. */
interface Session extends Survey {
  state: State;
  remote: RemoteCache;
  refusal: string | undefined;
}

/**
 * A repository that is being edited. Changes go in at once and cost nothing; a question is answered for the state at
 * which it was asked, after those before it. Files are named from the root, with "/".
 */
export class Workspace {
  readonly #tree: EditedTree;
  readonly #sandbox: Sandbox;
  #reported = new Map<string, { faults: Fault[]; diagnoses: Diagnosis[] }>();
  #session: Session | undefined;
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

  /** The files as they now stand, unsaved texts included. It is the only way to read or list them. */
  get repository(): Repository {
    return this.#tree.repository;
  }

  /** Lets a text stand in for a file, which need not exist. Without a text, the file is read from the disk again. */
  setText(name: string, text: string | undefined): void {
    this.#tree.setText(name, text);
  }

  /** Says that files or folders were written, made or deleted. Without names, anything may have been. */
  changedOnDisk(names?: readonly string[]): void {
    this.#tree.changedOnDisk(names ?? ['']);
  }

  diagnose(): Promise<Diagnoses> {
    return this.#ask((session) => {
      const { index, refusal } = session;
      const severityOf = severityUnder(index.run.settings);
      const [files, previous] = [new Map<string, Diagnosis[]>(), this.#reported];
      this.#reported = new Map();
      for (const [name, faults] of groupBy(refusal === undefined ? faultsOf(session) : [], ({ at }) => at.doc.name)) {
        const known = previous.get(name);
        const isSame = known?.faults.length === faults.length && faults.every((fault, n) => fault === known.faults[n]);
        const diagnoses = isSame ? known.diagnoses : diagnosesOf(faults, severityOf);
        this.#reported.set(name, { faults, diagnoses });
        if (diagnoses.length > 0) files.set(name, diagnoses);
      }
      return { files, refusal };
    });
  }

  /**
   * A model that holds some files or folders, all that uses them, and all that any of those leads to. `drafts` are
   * texts that stand in for files in this answer alone.
   */
  modelAround(names: readonly string[], drafts?: ReadonlyMap<string, string>): Promise<Model> {
    const drafted = drafts && drafts.size > 0 ? this.#tree.with(drafts) : undefined;
    return this.#ask(({ index }) => {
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
    this.#session?.remote.close();
    this.#sandbox.close();
  }

  #ask<Answer>(question: (session: Session) => Answer | Promise<Answer>): Promise<Answer> {
    const changes = this.#tree.takeChanges();
    const answer = this.#queue.then(async () => {
      // Each question has the budgets of a whole run.
      this.#sandbox.renew();
      this.#session?.remote.resetBudgets();
      const previous = this.#session;
      // Should anything fail on the way, the next question starts afresh.
      this.#session = undefined;
      const session = await this.#catchUp(previous, changes);
      const result = await question(session);
      this.#session = session;
      return result;
    });
    this.#queue = answer.catch(() => undefined);
    return answer;
  }

  async #catchUp(session: Session | undefined, { repository, edited, listed }: TreeChanges): Promise<Session> {
    const mayBeConfig = (name: string): boolean =>
      name === '' || this.opened.configNames.some((config) => isWithin(name, config));
    if (!session || [...edited, ...listed].some(mayBeConfig)) {
      session?.remote.close();
      return this.#start(repository);
    }
    if (edited.length + listed.length === 0) return session;
    const { index } = session;
    const run = { ...index.run, repository };
    const isSaved = (name: string): boolean => {
      const place = repository.locate(name);
      return index.graph.facts.has(name) && place.state === 'file' && place.real === name;
    };
    const sameFiles = (name: string): boolean =>
      repository.inventory.files.has(name) === index.run.repository.inventory.files.has(name);
    const cameOrWent = listed.filter((name) => !isSaved(name) || !sameFiles(name));
    const { state, chosen } = cameOrWent.length > 0 ? selectIn(run) : { ...session, state: { ...session.state, run } };
    index.change(state, { edited: [...edited, ...listed], listed: cameOrWent });
    await index.update();
    return { ...session, state, chosen };
  }

  async #start(repository: Repository): Promise<Session> {
    let settings: Settings;
    let refusal: string | undefined;
    try {
      settings = await this.opened.settingsIn(repository);
    } catch (error) {
      if (!(error instanceof CannotRun)) throw error;
      // Nothing is reported under settings that the user did not mean, but questions still have answers.
      [settings, refusal] = [this.opened.settingsWithoutFile(repository), error.message];
    }
    const remote = new RemoteCache(settings, this.host.onProgress);
    const { state, chosen } = selectIn({ repository, settings, parsed: new Map(), remote, sandbox: this.#sandbox });
    const index = await FileIndex.build(state, { suggestions: { changes: undefined }, batch: this.host.batch });
    return { index, state, remote, chosen, refusal };
  }
}

function selectIn(run: Run): Pick<Session, 'state' | 'chosen'> {
  const selection = select(run.repository, run.settings.paths, run.settings.exclude);
  return { state: stateOf(run, selection), chosen: selection.partial ? selection.files : undefined };
}
