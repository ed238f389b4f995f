import { groupBy } from '../base/collections.js';
import { CannotRun } from '../base/failure.js';
import type { Model } from '../cwl/model/model.js';
import type { Fault } from '../findings/fault.js';
import { byPosition, type Finding, toFinding } from '../findings/finding.js';
import { severityUnder } from '../findings/ignores.js';
import { suggester } from '../references/suggestions.js';
import { configure, type Setup } from '../settings/configure.js';
import type { Options } from '../settings/options.js';
import { workingTree } from '../sources/disk.js';
import { takeInventory } from '../sources/inventory.js';
import { Repository } from '../sources/repository.js';
import { select } from '../sources/selection.js';
import { withUnsaved } from '../sources/unsaved.js';
import { analyse } from './analyse.js';
import { type Host, type Run, withRun } from './run.js';

/** A finding, with the fault behind it, which has its offsets, its suggestion and its edits. */
export interface Diagnosis {
  finding: Finding;
  fault: Fault;
}

/** What is wrong with the repository as it now stands. */
export interface Diagnoses {
  /** By file, in order. A file with nothing wrong is absent. A list stays the same object until it is worked out anew. */
  files: ReadonlyMap<string, readonly Diagnosis[]>;
  /** Why the configuration cannot be used, if it cannot. It mostly starts with "file:line: ". Then `files` is empty. */
  refusal: string | undefined;
}

/**
 * A repository that is being edited. Changes go in at once and cost nothing; a question is answered for the state at
 * which it was asked, after those before it. Files are named from the root, with "/".
 */
export class Workspace {
  readonly #texts = new Map<string, string>();
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly setup: Setup,
    private readonly host: Host,
  ) {}

  static async open(folder: string, options: Options, host: Host): Promise<Workspace> {
    return new Workspace(await configure(options, folder), host);
  }

  /** The files as they now stand, unsaved texts included. It is the only way to read or list them. */
  get repository(): Repository {
    return this.#repositoryWith(this.#texts);
  }

  /** Lets a text stand in for a file, which need not exist. Without a text, the file is read from the disk again. */
  setText(name: string, text: string | undefined): void {
    if (text === undefined) this.#texts.delete(name);
    else this.#texts.set(name, text);
  }

  /** Says that files or folders were written, made or deleted. Without names, anything may have been. */
  changedOnDisk(names?: readonly string[]): void {
    void names;
  }

  async diagnose(): Promise<Diagnoses> {
    try {
      return await this.#ask(this.repository, async (run) => {
        const { faults } = await analyse(run, select(run.repository, run.settings.paths, run.settings.exclude));
        const [severityOf, suggest] = [severityUnder(run.settings), suggester(run.repository)];
        const all = faults
          .filter(severityOf)
          .map(suggest)
          .map((fault) => ({ fault, finding: toFinding(fault, severityOf(fault) ?? 'notice') }))
          .sort((a, b) => byPosition(a.finding, b.finding));
        return { files: groupBy(all, ({ fault }) => fault.at.doc.name), refusal: undefined };
      });
    } catch (error) {
      if (error instanceof CannotRun) return { files: new Map(), refusal: error.message };
      throw error;
    }
  }

  /**
   * A model that holds some files or folders, all that uses them, and all that any of those leads to. `drafts` are
   * texts that stand in for files in this answer alone.
   */
  modelAround(names: readonly string[], drafts: ReadonlyMap<string, string> = new Map()): Promise<Model> {
    void names;
    return this.#ask(this.#repositoryWith(new Map([...this.#texts, ...drafts])), async (run) => {
      return (await analyse(run, select(run.repository, [], run.settings.exclude))).model;
    });
  }

  close(): void {
    this.#texts.clear();
  }

  #repositoryWith(texts: ReadonlyMap<string, string>): Repository {
    const { repository } = this.setup;
    const inventory = takeInventory(repository.root, workingTree);
    for (const name of texts.keys()) inventory.files.add(name);
    const byPath = new Map([...texts].map(([name, text]) => [repository.pathOf(name), text]));
    return new Repository(repository.root, repository.allowed, inventory, withUnsaved(workingTree, byPath));
  }

  #ask<Answer>(repository: Repository, question: (run: Run) => Promise<Answer>): Promise<Answer> {
    const answer = this.#queue.then(async () =>
      withRun({ ...this.setup, repository, settings: await this.setup.settingsIn(repository) }, this.host, question),
    );
    this.#queue = answer.catch(() => undefined);
    return answer;
  }
}
