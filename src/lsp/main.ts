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
import { explain } from '../base/failure.js';
import { VERSION } from '../base/version.js';
import type { Options } from '../settings/options.js';
import { fromNative } from '../sources/paths.js';
import type { Host } from '../workspace/run.js';
import { offerCodeActions } from './code-actions.js';
import { offerCompletion } from './completion.js';
import { offerDiagram } from './diagram.js';
import { wholeFrames } from './frames.js';
import { lifecycle } from './lifecycle.js';
import { offerNavigation } from './navigation.js';
import { Projects, type Terms } from './projects.js';
import { offerRenames } from './renames.js';
import type { Server } from './server.js';
import { type ClientSettings, optionsUnder, readSettings } from './settings.js';
import { pathOfUri } from './uris.js';

/** Each takes on some requests, and returns the capabilities that say so. */
const FEATURES: ((server: Server, host: Host) => ServerCapabilities)[] = [
  offerNavigation,
  offerCompletion,
  offerRenames,
  offerCodeActions,
  offerDiagram,
];

/** Serves the Language Server Protocol on standard input and output, until the client ends it. */
export function serve(flags: Options, host: Host): Promise<never> {
  const writer = new StreamMessageWriter(process.stdout);
  // The library ends the process when its input closes, but only if that is given as a stream. Its types want two of a kind.
  const input = process.stdin.pipe(wholeFrames()) as unknown as MessageReader;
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

  connection.onInitialize((start) => {
    server.client = start.capabilities ?? {};
    server.clientName = String(start.clientInfo?.name);
    connection.onInitialized(() => followClient(server, start, flags, host));
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    };
    for (const offer of FEATURES) Object.assign(capabilities, offer(server, host));
    const workspaceFolders = { supported: true, changeNotifications: true };
    capabilities.workspace = { ...capabilities.workspace, workspaceFolders };
    return { capabilities, serverInfo: { name: 'reflint', version: VERSION } };
  });
  documents.onDidChangeContent(({ document }) => projects.edited(document));
  documents.onDidSave(({ document }) => projects.saved(document.uri));
  documents.onDidClose(({ document }) => projects.closed(document.uri));
  connection.onDidChangeWatchedFiles(({ changes }) => projects.changedOnDisk(changes.map(({ uri }) => uri)));
  connection.onShutdown(() => projects.close());
  // The library leaves some promises unwatched, such as that of a question which the client answers with an error.
  process.on('unhandledRejection', (error) => connection.console.error(explain(error)));

  documents.listen(connection);
  connection.listen();
  return new Promise(() => undefined);
}

/** Takes the client's folders and settings, now and whenever they change. */
function followClient(
  { connection, projects, client }: Server,
  start: InitializeParams,
  flags: Options,
  host: Host,
): void {
  const pathsOf = (some: { uri: unknown }[]): string[] => some.flatMap(({ uri }) => pathOfUri(uri) ?? []);
  let folders = pathsOf(start.workspaceFolders?.length ? start.workspaceFolders : [{ uri: start.rootUri }]);
  if (folders.length === 0 && start.rootPath) folders = [fromNative(start.rootPath)];
  let clientWatches = client.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  let pushed: unknown;

  async function settings(): Promise<ClientSettings> {
    const pulled: unknown =
      client.workspace?.configuration &&
      (await connection.workspace.getConfiguration('reflint').catch(() => undefined));
    try {
      return readSettings(start.initializationOptions, pushed, pulled);
    } catch (error) {
      connection.window.showErrorMessage(`reflint: ${explain(error)}`);
      return {};
    }
  }

  async function terms(): Promise<Terms> {
    const given = await settings();
    const rulesUrl = given.rulesUrl ?? new URL('../docs/rules.md', host.sandboxFile).href;
    const diagnostics = { rulesUrl, supports: client.textDocument?.publishDiagnostics ?? {} };
    return { folders, options: optionsUnder(given, flags), diagnostics, clientWatches };
  }

  const renew = (): void => projects.setTerms(terms);
  if (clientWatches) {
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
      .catch(() => {
        clientWatches = false;
        renew();
      });
  }
  if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
    void connection.client.register(DidChangeConfigurationNotification.type, { section: 'reflint' });
  }
  connection.onDidChangeConfiguration((change) => {
    pushed = (change.settings as { reflint?: unknown } | null)?.reflint;
    renew();
  });
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
    folders = [...folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)];
    renew();
  });
  renew();
}
