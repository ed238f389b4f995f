import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Connection, TextDocuments } from 'vscode-languageserver/node';
import { remember } from '../base/collections.js';
import { explain } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import { Session } from '../editor/session.js';
import { isCwlFile } from '../references/candidates.js';
import type { Options } from '../settings/options.js';
import { topLevel } from '../sources/git.js';
import { childOf, folderOf, isWithin, toNative } from '../sources/paths.js';
import { hasDocumentExtension } from '../sources/selection.js';
import { realFolder } from '../sources/working-tree.js';
import { mayHoldReferences } from '../workspace/analyse.js';
import type { Host } from '../workspace/run.js';
import { type Diagnosis, Workspace } from '../workspace/workspace.js';
import { type DiagnosticOptions, Publisher } from './diagnostics.js';
import { Project } from './project.js';
import { pathOfUri } from './uris.js';
import { Watcher } from './watch.js';

/** What the client has said that settles how its files are checked. */
export interface Terms {
  /** Absolute paths. With none, each open file brings its own repository. */
  folders: string[];
  options: Options;
  diagnostics: DiagnosticOptions;
  clientWatches: boolean;
}

/** A project at work. */
export interface Served {
  project: Project;
  publisher: Publisher;
  watcher: Watcher | undefined;
}

/** Of git's own files, those that say which branch this is and what it ignores. */
const TELLING_GIT_FILE = /^\.git\/(HEAD|info\/exclude)$/;

/** Git rewrites its index whenever an editor asks for its status, so a change there counts only if it may mend one of these. */
const restsOnIndex = ({ finding }: Diagnosis): boolean =>
  finding.rule === 'not-portable' || finding.reason === 'sparse' || finding.reason === 'submodule';

/** The repositories behind a client's folders. Everything that the client says takes effect in the order it was said. */
export class Projects {
  #served: Served[] = [];
  readonly #inGit = new WeakMap<TextDocument, boolean>();
  #terms: Terms | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly host: Host,
  ) {}

  /** Starts anew, if the terms are new. They may take a question to the client, which all that follows waits for. */
  setTerms(ask: () => Promise<Terms>): void {
    this.#inTurn(async () => {
      const terms = await ask();
      if (JSON.stringify(terms) === JSON.stringify(this.#terms)) return;
      this.close();
      this.#terms = terms;
      for (const folder of terms.folders) await this.#serve(folder, terms).catch((error) => this.#complain(error));
      for (const buffer of this.documents.all()) await this.#take(buffer);
    });
  }

  edited(buffer: TextDocument): void {
    this.#inTurn(() => this.#take(buffer));
  }

  closed(uri: string): void {
    this.#inTurn(() => {
      for (const { project, publisher, name } of this.#holding(uri)) {
        project.closeBuffer(name);
        publisher.refresh();
      }
      if (this.#terms?.folders.length !== 0) return;
      for (const idle of this.#served.filter(({ project }) => project.buffers.size === 0)) {
        this.#drop(idle);
        this.#republish();
      }
    });
  }

  changedOnDisk(uris: readonly string[]): void {
    this.#inTurn(() => {
      for (const uri of uris) for (const served of this.#holding(uri)) this.#changed(served, served.name);
    });
  }

  saved(uri: string): void {
    this.#inTurn(() => {
      for (const served of this.#holding(uri)) {
        this.#changed(served, served.watcher?.isWhole === false ? undefined : served.name);
      }
    });
  }

  /** The text of an open file after every message so far, some of which may be waiting their turn. */
  openText(uri: string): string | undefined {
    return this.documents.get(uri)?.getText();
  }

  /** The innermost project that holds a file or folder, and its name there. */
  async find(uri: unknown): Promise<(Served & { name: string }) | undefined> {
    await this.#queue;
    return this.#holding(uri).sort((a, b) => a.name.length - b.name.length)[0];
  }

  async all(): Promise<Served[]> {
    await this.#queue;
    return this.#served;
  }

  close(): void {
    for (const served of this.#served) this.#drop(served);
  }

  #inTurn(task: () => void | Promise<void>): void {
    this.#queue = this.#queue.then(task).catch((error: unknown) => this.#complain(error));
  }

  #complain(error: unknown): void {
    this.connection.window.showErrorMessage(`reflint: ${redact(explain(error))}`);
  }

  #holding(uri: unknown): (Served & { name: string })[] {
    const path = pathOfUri(uri);
    return this.#served.flatMap((served) => {
      const name = path === undefined ? undefined : served.project.nameOf(path);
      return name === undefined ? [] : { ...served, name };
    });
  }

  async #take(buffer: TextDocument): Promise<void> {
    const [terms, path] = [this.#terms, pathOfUri(buffer.uri)];
    if (!terms || path === undefined) return;
    if (terms.folders.length === 0 && this.#holding(buffer.uri).length === 0 && this.#brings(path, buffer)) {
      // A file that is not saved yet may be in a folder that is not there yet.
      await this.#serve(folderOf(path) || '/', terms).catch((error) => this.connection.console.warn(explain(error)));
    }
    for (const { project, publisher, name } of this.#holding(buffer.uri)) {
      project.setBuffer(name, buffer);
      publisher.refresh();
    }
  }

  /** Outside git, a file's root is its folder, which may be a whole home. That is not read for any stray JSON. */
  #brings(path: string, buffer: TextDocument): boolean {
    if (!hasDocumentExtension(path)) return false;
    if (isCwlFile(path) || mayHoldReferences(buffer.getText())) return true;
    return remember(this.#inGit, buffer, () => topLevel(folderOf(path) || '/') !== undefined);
  }

  async #serve(path: string, { folders, options, diagnostics, clientWatches }: Terms): Promise<void> {
    const folder = { path, real: realFolder(toNative(path), 'the folder') };
    const session = new Session(await Workspace.open(toNative(path), options, this.host));
    const same = this.#served.find(({ project }) => project.root === session.repository.root);
    if (same) {
      same.project.folders.push(folder);
      return session.close();
    }
    const project = new Project(session);
    project.folders.push(folder);
    const owns = (name: string): boolean =>
      !this.#served.some(
        ({ project: { root } }) => root.length > project.root.length && isWithin(root, childOf(project.root, name)),
      );
    const publisher = new Publisher(this.connection, project, diagnostics, owns);
    const served: Served = { project, publisher, watcher: undefined };
    // A client watches only its own folders, and a repository may reach above them.
    if (!clientWatches || folders.length === 0 || folder.real !== project.root) {
      served.watcher = new Watcher(session.repository, (name) => this.#changed(served, name));
    }
    this.#served.push(served);
    this.#republish();
    publisher.refresh();
  }

  #republish(): void {
    for (const { publisher } of this.#served) publisher.republish();
  }

  #drop(served: Served): void {
    served.watcher?.close();
    served.publisher.close();
    served.project.session.close();
    this.#served = this.#served.filter((other) => other !== served);
  }

  #changed({ project, publisher }: Served, name: string | undefined): void {
    const mayMend = name === '.git/index' && [...publisher.files.values()].flat().some(restsOnIndex);
    if (!name || mayMend || TELLING_GIT_FILE.test(name)) project.session.changedOnDisk();
    else if (name.split('/').includes('.git')) return;
    else project.session.changedOnDisk([name]);
    publisher.refresh();
  }
}
