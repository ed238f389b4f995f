import { join } from 'node:path';
import { Disposable, EventEmitter, window, workspace } from 'vscode';
import { LanguageClient, State } from 'vscode-languageclient/node';
import { markCompleteIfSafe } from './completion.js';
import { ruleLinker } from './rule-links.js';

/**
 * Jobs, imports and JavaScript libraries may have any name, so the selector is broad and the server filters the files.
 */
const DOCUMENT_SELECTOR = [
  ...['cwl', 'yaml', 'json', 'jsonc'].map((language) => ({ scheme: 'file', language })),
  { scheme: 'file', pattern: '**/*.{cwl,yml,yaml,json,js}' },
];

/**
 * Runs `reflint --lsp` once `requestStart` or `restart` has been called, for as long as the extension is enabled and
 * the workspace is trusted.
 */
export class Server {
  readonly #log = window.createOutputChannel('reflint', { log: true });
  readonly #changed = new EventEmitter<void>();
  readonly #listeners: Disposable;
  #client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);
  #isRequested = false;

  /**
   * Fires when the server's answer to a request may have changed: the server was notified of an edit, or started, or
   * stopped.
   */
  readonly onDidChange = this.#changed.event;

  constructor(private readonly extensionPath: string) {
    this.#listeners = Disposable.from(
      workspace.onDidGrantWorkspaceTrust(() => this.#replaceClient()),
      // The server requests the other settings itself.
      workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('reflint.enable')) void this.#replaceClient();
      }),
    );
  }

  get isRequested(): boolean {
    return this.#isRequested;
  }

  requestStart(): void {
    if (!this.#isRequested) void this.restart();
  }

  restart(): Promise<void> {
    this.#isRequested = true;
    return this.#replaceClient();
  }

  async request<Result>(method: string, parameters: object): Promise<Result> {
    this.requestStart();
    const client = await this.#client;
    if (client?.isRunning()) return client.sendRequest<Result>(method, parameters);
    throw new Error(disabledReason() ?? 'The server is not running. The reflint output channel says why.');
  }

  async dispose(): Promise<void> {
    this.#isRequested = false;
    this.#listeners.dispose();
    await this.#replaceClient();
  }

  async #replaceClient(): Promise<void> {
    this.#client = this.#client.then(async (previous) => {
      // The client itself logs and shows any failure to stop or start.
      await previous?.dispose().catch(() => undefined);
      if (!this.#isRequested || disabledReason()) return undefined;
      const client = this.#createClient();
      await client.start().catch(() => undefined);
      return client;
    });
    await this.#client;
    this.#changed.fire();
  }

  #createClient(): LanguageClient {
    // With this variable, VS Code's executable runs as Node, so the user need not install Node.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    const linkToRule = ruleLinker(join(this.extensionPath, 'docs', 'rules.md'));
    const client = new LanguageClient(
      'reflint',
      { command: process.execPath, args: [join(this.extensionPath, 'server', 'cli.js'), '--lsp'], options: { env } },
      {
        documentSelector: DOCUMENT_SELECTOR,
        outputChannel: this.#log,
        middleware: {
          handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(linkToRule)),
          provideCompletionItem: async (document, position, context, token, next) =>
            markCompleteIfSafe(document, await next(document, position, context, token)),
          workspace: {
            // A change to `reflint.enable` may be stopping the server, and the client would report the unsent
            // notification as a failure.
            didChangeConfiguration: (sections, next) => (disabledReason() ? Promise.resolve() : next(sections)),
          },
          sendNotification: async (type, next, parameters) => {
            await next(type, parameters);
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

/** The reason that the server must not run, if any. */
function disabledReason(): string | undefined {
  if (!workspace.isTrusted) return 'reflint does not run in Restricted Mode. Trust the folder first.';
  return workspace.getConfiguration('reflint').get('enable') ? undefined : 'The setting reflint.enable is off.';
}
