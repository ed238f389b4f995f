import { commands, type ExtensionContext, type TextDocument, type Uri, window, workspace } from 'vscode';
import { Previews } from './previews.js';
import { Server } from './server.js';

/**
 * Most folders with YAML or JSON have nothing for reflint to check, so the server starts only when a folder has one of
 * `TRIGGER_FILES`, or an open document is CWL or matches `TRIGGER_TEXT`.
 */
const TRIGGER_FILES = '**/{*.cwl,.reflint.yml,.reflint.yaml}';
const TRIGGER_TEXT = /cwlVersion|\$(import|include|mixin)\b|"@include:/;

const needsServer = (document: TextDocument): boolean =>
  document.uri.scheme === 'file' &&
  (document.languageId === 'cwl' ||
    document.uri.path.endsWith('.cwl') ||
    (/^(yaml|jsonc?)$/.test(document.languageId) && TRIGGER_TEXT.test(document.getText())));

let server: Server | undefined;

export function activate(context: ExtensionContext): void {
  const activeServer = (server = new Server(context.extensionPath));
  const previews = new Previews(activeServer, context.extensionUri);
  const startFor = (document: TextDocument): void => {
    if (!activeServer.isRequested && needsServer(document)) activeServer.requestStart();
  };
  const startForFolders = async (): Promise<void> => {
    if (!activeServer.isRequested && (await workspace.findFiles(TRIGGER_FILES, undefined, 1)).length > 0) {
      activeServer.requestStart();
    }
  };

  context.subscriptions.push(
    previews,
    commands.registerCommand('reflint.preview', (uri = window.activeTextEditor?.document.uri) => {
      if (uri) previews.show(uri as Uri);
    }),
    commands.registerCommand('reflint.restart', () => activeServer.restart()),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidSaveTextDocument(startFor),
    workspace.onDidChangeWorkspaceFolders(startForFolders),
  );
  workspace.textDocuments.forEach(startFor);
  void startForFolders();
}

export function deactivate(): Promise<void> | undefined {
  return server?.dispose();
}
