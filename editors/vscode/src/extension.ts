import { commands, type ExtensionContext, type TextDocument, type Uri, window, workspace } from 'vscode';
import { Previews } from './previews.js';
import { Server } from './server.js';

/** Most folders with YAML or JSON hold nothing for reflint, so the server waits for a sign that this one does. */
const TELLING_FILES = '**/{*.cwl,.reflint.yml,.reflint.yaml}';
const TELLING_TEXT = /cwlVersion|\$(import|include|mixin)\b|"@include:/;

const isTelling = (document: TextDocument): boolean =>
  document.uri.scheme === 'file' &&
  (document.languageId === 'cwl' ||
    document.uri.path.endsWith('.cwl') ||
    (/^(yaml|jsonc?)$/.test(document.languageId) && TELLING_TEXT.test(document.getText())));

let server: Server | undefined;

export function activate(context: ExtensionContext): void {
  const started = (server = new Server(context.extensionPath));
  const previews = new Previews(started, context.extensionUri);
  const startFor = (document: TextDocument): void => {
    if (!started.isWanted && isTelling(document)) started.want();
  };
  const startForFolders = async (): Promise<void> => {
    if (!started.isWanted && (await workspace.findFiles(TELLING_FILES, undefined, 1)).length > 0) started.want();
  };

  context.subscriptions.push(
    previews,
    commands.registerCommand('reflint.preview', (uri = window.activeTextEditor?.document.uri) => {
      if (uri) previews.show(uri as Uri);
    }),
    commands.registerCommand('reflint.restart', () => started.restart()),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidSaveTextDocument(startFor),
    workspace.onDidChangeWorkspaceFolders(startForFolders),
  );
  workspace.textDocuments.forEach(startFor);
  void startForFolders();
}

export function deactivate(): Promise<void> | undefined {
  return server?.end();
}
