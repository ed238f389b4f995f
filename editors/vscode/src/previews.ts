import { Disposable, Uri, ViewColumn, type WebviewPanel, window, workspace } from 'vscode';
import { Preview } from './preview.js';
import type { Server } from './server.js';

const VIEW_TYPE = 'reflint.preview';

/** One preview for each file. They outlast a reload of the window, and follow a file that moves. */
export class Previews {
  readonly #open = new Set<Preview>();
  readonly #listeners: Disposable;

  constructor(
    private readonly server: Server,
    private readonly extension: Uri,
  ) {
    this.#listeners = Disposable.from(
      window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state: { uri?: string } | undefined) => {
          if (state?.uri) this.#adopt(panel, Uri.parse(state.uri));
          else panel.dispose();
          return Promise.resolve();
        },
      }),
      workspace.onDidRenameFiles(({ files }) => {
        for (const preview of this.#open) for (const { oldUri, newUri } of files) preview.followMove(oldUri, newUri);
      }),
    );
  }

  show(file: Uri): void {
    const shown = [...this.#open].find((preview) => preview.isOf(file));
    if (shown) return shown.panel.reveal(undefined, true);
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    this.#adopt(window.createWebviewPanel(VIEW_TYPE, 'Preview', place), file);
  }

  dispose(): void {
    this.#listeners.dispose();
  }

  #adopt(panel: WebviewPanel, file: Uri): void {
    const preview = new Preview(panel, file, this.server, Uri.joinPath(this.extension, 'page'));
    this.#open.add(preview);
    panel.onDidDispose(() => this.#open.delete(preview));
  }
}
