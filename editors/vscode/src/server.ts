import { join } from 'node:path';
import { Disposable, EventEmitter, window, workspace } from 'vscode';
import { LanguageClient, State } from 'vscode-languageclient/node';
import { filteredInEditor } from './completion.js';
import { ruleLinker } from './rule-links.js';

/** A job or an import may have any name, and so may a JavaScript library. The server tells which files are its own. */
const DOCUMENTS = [
  ...['cwl', 'yaml', 'json', 'jsonc'].map((language) => ({ scheme: 'file', language })),
  { scheme: 'file', pattern: '**/*.{cwl,yml,yaml,json,js}' },
];

/** Runs `reflint --lsp`, once it is wanted and for as long as the settings and the user's trust allow. */
export class Server {
  readonly #log = window.createOutputChannel('reflint', { log: true });
  readonly #changed = new EventEmitter<void>();
  readonly #listeners: Disposable;
  #client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);
  #isWanted = false;

  /** Fires when an answer may have changed: the server was told of an edit, or it started or stopped. */
  readonly onDidChange = this.#changed.event;

  constructor(private readonly extension: string) {
    this.#listeners = Disposable.from(
      workspace.onDidGrantWorkspaceTrust(() => this.#replace()),
      // The server asks for the other settings itself.
      workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('reflint.enable')) void this.#replace();
      }),
    );
  }

  get isWanted(): boolean {
    return this.#isWanted;
  }

  want(): void {
    if (!this.#isWanted) void this.restart();
  }

  restart(): Promise<void> {
    this.#isWanted = true;
    return this.#replace();
  }

  async request<Answer>(method: string, parameters: object): Promise<Answer> {
    this.want();
    const client = await this.#client;
    if (client?.isRunning()) return client.sendRequest<Answer>(method, parameters);
    throw new Error(hindrance() ?? 'The server is not running. The reflint output channel says why.');
  }

  async end(): Promise<void> {
    this.#isWanted = false;
    this.#listeners.dispose();
    await this.#replace();
  }

  async #replace(): Promise<void> {
    this.#client = this.#client.then(async (old) => {
      // The client has logged why it could not stop or start, and told the user.
      await old?.dispose().catch(() => undefined);
      if (!this.#isWanted || hindrance()) return undefined;
      const client = this.#newClient();
      await client.start().catch(() => undefined);
      return client;
    });
    await this.#client;
    this.#changed.fire();
  }

  #newClient(): LanguageClient {
    // VS Code's own executable is Node when it is told to be, so the user needs none.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    const linkToRule = ruleLinker(join(this.extension, 'docs', 'rules.md'));
    const client = new LanguageClient(
      'reflint',
      { command: process.execPath, args: [join(this.extension, 'server', 'cli.js'), '--lsp'], options: { env } },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.#log,
        middleware: {
          handleDiagnostics: (uri, diagnostics, show) => show(uri, diagnostics.map(linkToRule)),
          provideCompletionItem: async (document, position, context, token, ask) =>
            filteredInEditor(document, await ask(document, position, context, token)),
          workspace: {
            // The change may be the one that is stopping the server, and the client would report that as a failure.
            didChangeConfiguration: (sections, send) => (hindrance() ? Promise.resolve() : send(sections)),
          },
          sendNotification: async (type, send, parameters) => {
            await send(type, parameters);
            if (/\/did[A-Z]/.test(typeof type === 'string' ? type : type.method)) this.#changed.fire();
          },
        },
      },
    );
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) this.#changed.fire();
    });
    return client;
  }
}

/** Why the server may not run, if it may not. */
function hindrance(): string | undefined {
  if (!workspace.isTrusted) return 'reflint does not run in Restricted Mode. Trust the folder first.';
  return workspace.getConfiguration('reflint').get('enable') ? undefined : 'The setting reflint.enable is off.';
}
