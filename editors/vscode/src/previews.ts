import { Disposable, Uri, ViewColumn, type WebviewPanel, window, workspace } from 'vscode';
import { Preview } from './preview.js';
import type { Server } from './server.js';

const VIEW_TYPE = 'reflint.preview';

/** Keeps one preview for each file. Previews survive a reload of the window, and follow a renamed file. */
export class Previews {
  readonly #previews = new Set<Preview>();
  readonly #listeners: Disposable;

  constructor(
    private readonly server: Server,
    private readonly extensionUri: Uri,
  ) {
    this.#listeners = Disposable.from(
      window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state: { uri?: string } | undefined) => {
          if (state?.uri) this.#attach(panel, Uri.parse(state.uri));
          else panel.dispose();
          return Promise.resolve();
        },
      }),
      workspace.onDidRenameFiles(({ files }) => {
        for (const preview of this.#previews) {
          for (const { oldUri, newUri } of files) preview.followMove(oldUri, newUri);
        }
      }),
    );
  }

  show(file: Uri): void {
    const existing = [...this.#previews].find((preview) => preview.showsFile(file));
    if (existing) return existing.panel.reveal(undefined, true);
    const showOptions = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    this.#attach(window.createWebviewPanel(VIEW_TYPE, 'Preview', showOptions), file);
  }

  dispose(): void {
    this.#listeners.dispose();
  }

  #attach(panel: WebviewPanel, file: Uri): void {
    const preview = new Preview(panel, file, this.server, Uri.joinPath(this.extensionUri, 'page'));
    this.#previews.add(preview);
    panel.onDidDispose(() => this.#previews.delete(preview));
  }
}
