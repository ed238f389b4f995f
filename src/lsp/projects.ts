import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Connection, TextDocuments } from 'vscode-languageserver/node';
import { getOrCompute } from '../base/collections.js';
import { describeFailure } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import { Session } from '../editor/session.js';
import { isCwlFile } from '../references/candidates.js';
import type { Options } from '../settings/options.js';
import { topLevel } from '../sources/git.js';
import { childOf, folderOf, isWithin, toNative } from '../sources/paths.js';
import { hasDocumentExtension } from '../sources/selection.js';
import { realFolder } from '../sources/working-tree.js';
import { mayContainReferences } from '../workspace/analyse.js';
import type { Host } from '../workspace/run.js';
import { type Diagnosis, Workspace } from '../workspace/workspace.js';
import { type DiagnosticOptions, DiagnosticPublisher } from './diagnostics.js';
import { Project } from './project.js';
import { pathOfUri } from './uris.js';
import { Watcher } from './watch.js';

/** The client's folders, settings and capabilities that decide how its files are checked. */
export interface ClientConfig {
  /** Absolute paths. If there are none, the repository of each open file becomes a project. */
  folders: string[];
  options: Options;
  diagnostics: DiagnosticOptions;
  clientWatches: boolean;
}

/** An open project, with its publisher and any file watcher. */
export interface ActiveProject {
  project: Project;
  publisher: DiagnosticPublisher;
  watcher: Watcher | undefined;
}

/** The files in .git that determine the current branch and the ignored files. */
const GIT_STATE_FILE = /^\.git\/(HEAD|info\/exclude)$/;

/**
 * Git rewrites its index whenever an editor asks for the status, so a change to the index triggers a new check only if
 * it could resolve a current finding.
 */
const dependsOnGitIndex = ({ finding }: Diagnosis): boolean =>
  finding.rule === 'not-portable' || finding.reason === 'sparse' || finding.reason === 'submodule';

/** The projects for a client's folders. The client's notifications take effect in the order in which they arrived. */
export class Projects {
  #active: ActiveProject[] = [];
  readonly #isInRepository = new WeakMap<TextDocument, boolean>();
  #config: ClientConfig | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly host: Host,
  ) {}

  /**
   * Reopens all projects if the configuration has changed. Reading the configuration may need a request to the client,
   * and all later tasks wait for the response.
   */
  configure(readConfig: () => Promise<ClientConfig>): void {
    this.#enqueue(async () => {
      const config = await readConfig();
      if (JSON.stringify(config) === JSON.stringify(this.#config)) return;
      this.close();
      this.#config = config;
      for (const folder of config.folders) {
        await this.#openProject(folder, config).catch((error) => this.#showError(error));
      }
      for (const buffer of this.documents.all()) await this.#syncBuffer(buffer);
    });
  }

  edited(buffer: TextDocument): void {
    this.#enqueue(() => this.#syncBuffer(buffer));
  }

  closed(uri: string): void {
    this.#enqueue(() => {
      for (const { project, publisher, name } of this.#projectsContaining(uri)) {
        project.closeBuffer(name);
        publisher.refresh();
      }
      if (this.#config?.folders.length !== 0) return;
      for (const idle of this.#active.filter(({ project }) => project.buffers.size === 0)) {
        this.#closeProject(idle);
        this.#republish();
      }
    });
  }

  changedOnDisk(uris: readonly string[]): void {
    this.#enqueue(() => {
      for (const uri of uris) for (const active of this.#projectsContaining(uri)) this.#changed(active, active.name);
    });
  }

  saved(uri: string): void {
    this.#enqueue(() => {
      for (const active of this.#projectsContaining(uri)) {
        this.#changed(active, active.watcher?.isComplete === false ? undefined : active.name);
      }
    });
  }

  /** The text of an open file after every message so far, including those whose tasks are still queued. */
  openText(uri: string): string | undefined {
    return this.documents.get(uri)?.getText();
  }

  /** The innermost project that contains a file or folder, and the name relative to that project. */
  async find(uri: unknown): Promise<(ActiveProject & { name: string }) | undefined> {
    await this.#queue;
    return this.#projectsContaining(uri).sort((a, b) => a.name.length - b.name.length)[0];
  }

  async all(): Promise<ActiveProject[]> {
    await this.#queue;
    return this.#active;
  }

  close(): void {
    for (const active of this.#active) this.#closeProject(active);
  }

  #enqueue(task: () => void | Promise<void>): void {
    this.#queue = this.#queue.then(task).catch((error: unknown) => this.#showError(error));
  }

  #showError(error: unknown): void {
    this.connection.window.showErrorMessage(`reflint: ${redact(describeFailure(error))}`);
  }

  #projectsContaining(uri: unknown): (ActiveProject & { name: string })[] {
    const path = pathOfUri(uri);
    return this.#active.flatMap((active) => {
      const name = path === undefined ? undefined : active.project.nameOf(path);
      return name === undefined ? [] : { ...active, name };
    });
  }

  async #syncBuffer(buffer: TextDocument): Promise<void> {
    const [config, path] = [this.#config, pathOfUri(buffer.uri)];
    if (!config || path === undefined) return;
    if (
      config.folders.length === 0 &&
      this.#projectsContaining(buffer.uri).length === 0 &&
      this.#shouldOpenProjectFor(path, buffer)
    ) {
      // An unsaved file may be in a folder that does not exist yet, so a failure is only logged.
      await this.#openProject(folderOf(path) || '/', config).catch((error) =>
        this.connection.console.warn(describeFailure(error)),
      );
    }
    for (const { project, publisher, name } of this.#projectsContaining(buffer.uri)) {
      project.setBuffer(name, buffer);
      publisher.refresh();
    }
  }

  /**
   * Whether opening a file should open a project. Outside git the root is the file's folder, which may be a whole home
   * directory, and an unrelated JSON file is no reason to read so much.
   */
  #shouldOpenProjectFor(path: string, buffer: TextDocument): boolean {
    if (!hasDocumentExtension(path)) return false;
    if (isCwlFile(path) || mayContainReferences(buffer.getText())) return true;
    return getOrCompute(this.#isInRepository, buffer, () => topLevel(folderOf(path) || '/') !== undefined);
  }

  async #openProject(path: string, { folders, options, diagnostics, clientWatches }: ClientConfig): Promise<void> {
    const folder = { path, real: realFolder(toNative(path), 'the folder') };
    const session = new Session(await Workspace.open(toNative(path), options, this.host));
    const existing = this.#active.find(({ project }) => project.root === session.repository.root);
    if (existing) {
      existing.project.folders.push(folder);
      return session.close();
    }
    const project = new Project(session);
    project.folders.push(folder);
    const owns = (name: string): boolean =>
      !this.#active.some(
        ({ project: { root } }) => root.length > project.root.length && isWithin(root, childOf(project.root, name)),
      );
    const publisher = new DiagnosticPublisher(this.connection, project, diagnostics, owns);
    const active: ActiveProject = { project, publisher, watcher: undefined };
    // A client watches only its own folders, and the repository's root may be above them.
    if (!clientWatches || folders.length === 0 || folder.real !== project.root) {
      active.watcher = new Watcher(session.repository, (name) => this.#changed(active, name));
    }
    this.#active.push(active);
    this.#republish();
    publisher.refresh();
  }

  #republish(): void {
    for (const { publisher } of this.#active) publisher.republish();
  }

  #closeProject(active: ActiveProject): void {
    active.watcher?.close();
    active.publisher.close();
    active.project.session.close();
    this.#active = this.#active.filter((other) => other !== active);
  }

  #changed({ project, publisher }: ActiveProject, name: string | undefined): void {
    const indexMatters = name === '.git/index' && [...publisher.files.values()].flat().some(dependsOnGitIndex);
    if (!name || indexMatters || GIT_STATE_FILE.test(name)) project.session.changedOnDisk();
    else if (name.split('/').includes('.git')) return;
    else project.session.changedOnDisk([name]);
    publisher.refresh();
  }
}
