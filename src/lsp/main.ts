import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  type MessageReader,
  type ServerCapabilities,
  StreamMessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { describeFailure } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import { VERSION } from '../base/version.js';
import type { Options } from '../settings/options.js';
import { fromNative } from '../sources/paths.js';
import type { Host } from '../workspace/run.js';
import { registerCodeActions } from './code-actions.js';
import { registerCompletion } from './completion.js';
import { registerDiagram } from './diagram.js';
import { frameFilter } from './frames.js';
import { lifecycle } from './lifecycle.js';
import { registerNavigation } from './navigation.js';
import { Projects, type ClientConfig } from './projects.js';
import { registerRenames } from './renames.js';
import type { Server } from './server.js';
import { type ClientSettings, optionsFromSettings, readSettings } from './settings.js';
import { pathOfUri } from './uris.js';

/** Each feature registers its request handlers, and returns the capabilities to announce. */
const FEATURES: ((server: Server, host: Host) => ServerCapabilities)[] = [
  registerNavigation,
  registerCompletion,
  registerRenames,
  registerCodeActions,
  registerDiagram,
];

/** Serves the Language Server Protocol on standard input and output, until the client ends it. */
export function serve(flags: Options, host: Host): Promise<never> {
  const writer = new StreamMessageWriter(process.stdout);
  // The library exits when its input closes, but only if the input is a stream. Its types do not allow a stream
  // together with a MessageWriter, hence the cast.
  const input = process.stdin.pipe(frameFilter()) as unknown as MessageReader;
  const connection = createConnection(input, writer, { messageStrategy: lifecycle(writer) });
  const documents = new TextDocuments({
    ...TextDocument,
    create(uri, language, version, text) {
      if (typeof text !== 'string') throw new Error(`${uri} was opened without a text`);
      return TextDocument.create(uri, language, version, text);
    },
  });
  const projects = new Projects(connection, documents, host);
  const server: Server = { connection, projects, client: {}, clientName: '' };

  connection.onInitialize((params) => {
    server.client = params.capabilities ?? {};
    server.clientName = String(params.clientInfo?.name);
    connection.onInitialized(() => trackClientConfig(server, params, flags, host));
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    };
    for (const register of FEATURES) Object.assign(capabilities, register(server, host));
    const workspaceFolders = { supported: true, changeNotifications: true };
    capabilities.workspace = { ...capabilities.workspace, workspaceFolders };
    return { capabilities, serverInfo: { name: 'reflint', version: VERSION } };
  });
  documents.onDidChangeContent(({ document }) => projects.edited(document));
  documents.onDidSave(({ document }) => projects.saved(document.uri));
  documents.onDidClose(({ document }) => projects.closed(document.uri));
  connection.onDidChangeWatchedFiles(({ changes }) => projects.changedOnDisk(changes.map(({ uri }) => uri)));
  connection.onShutdown(() => projects.close());
  // The library leaves some rejections unhandled, such as that of a request which the client answers with an error.
  process.on('unhandledRejection', (error) => connection.console.error(redact(describeFailure(error))));

  documents.listen(connection);
  connection.listen();
  return new Promise(() => undefined);
}

/** Applies the client's folders and settings, now and whenever they change. */
function trackClientConfig(
  { connection, projects, client }: Server,
  params: InitializeParams,
  flags: Options,
  host: Host,
): void {
  const pathsOf = (items: { uri: unknown }[]): string[] => items.flatMap(({ uri }) => pathOfUri(uri) ?? []);
  let folders = pathsOf(params.workspaceFolders?.length ? params.workspaceFolders : [{ uri: params.rootUri }]);
  if (folders.length === 0 && params.rootPath) folders = [fromNative(params.rootPath)];
  let clientWatches = client.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  let pushedSettings: unknown;

  async function settings(): Promise<ClientSettings> {
    const pulledSettings: unknown =
      client.workspace?.configuration &&
      (await connection.workspace.getConfiguration('reflint').catch(() => undefined));
    try {
      return readSettings(params.initializationOptions, pushedSettings, pulledSettings);
    } catch (error) {
      connection.window.showErrorMessage(`reflint: ${redact(describeFailure(error))}`);
      return {};
    }
  }

  async function readConfig(): Promise<ClientConfig> {
    const clientSettings = await settings();
    const rulesUrl = clientSettings.rulesUrl ?? new URL('../docs/rules.md', host.sandboxFile).href;
    const diagnostics = { rulesUrl, supports: client.textDocument?.publishDiagnostics ?? {} };
    return { folders, options: optionsFromSettings(clientSettings, flags), diagnostics, clientWatches };
  }

  const reconfigure = (): void => projects.configure(readConfig);
  if (clientWatches) {
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
      .catch(() => {
        clientWatches = false;
        reconfigure();
      });
  }
  if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
    void connection.client.register(DidChangeConfigurationNotification.type, { section: 'reflint' });
  }
  connection.onDidChangeConfiguration((change) => {
    pushedSettings = (change.settings as { reflint?: unknown } | null)?.reflint;
    reconfigure();
  });
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
    folders = [...folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)];
    reconfigure();
  });
  reconfigure();
}
