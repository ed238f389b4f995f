import { posix } from 'node:path';
import { Disposable, Range, Uri, ViewColumn, type WebviewPanel, window, workspace } from 'vscode';
import { type Location, LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import { previewHtml } from './html.js';
import type { DiagramResult, PageMessage, DiagramNode, ExtensionMessage, ViewOptions } from './messages.js';
import type { Server } from './server.js';

type LocatedNode = DiagramNode & { location?: Location; run?: Location };

const FORMATS = [
  { label: 'SVG', format: 'svg', extension: 'svg' },
  { label: 'Mermaid', format: 'mermaid', extension: 'mmd' },
  { label: 'Graphviz DOT', format: 'dot', extension: 'dot' },
];

/** The delay between the last edit and the next layout. */
const DEBOUNCE_MS = 250;

const SUPERSEDED_CODES: number[] = [LSPErrorCodes.RequestCancelled, LSPErrorCodes.ContentModified];

/**
 * The preview of one file. Relays messages between the server, which draws the diagram, and the page, which shows it.
 */
export class Preview {
  #view: ViewOptions | undefined;
  #nodes: LocatedNode[] = [];
  #latestRequest = 0;
  #timer: NodeJS.Timeout | undefined;
  #isDisposed = false;

  constructor(
    readonly panel: WebviewPanel,
    private file: Uri,
    private readonly server: Server,
    assets: Uri,
  ) {
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [assets] };
    panel.webview.html = previewHtml(panel.webview, assets);
    const listeners = Disposable.from(
      panel.webview.onDidReceiveMessage((message: PageMessage) =>
        this.#handleMessage(message).catch((error: Error) => window.showErrorMessage(error.message)),
      ),
      server.onDidChange(() => this.#scheduleDraw()),
    );
    panel.onDidDispose(() => {
      this.#isDisposed = true;
      clearTimeout(this.#timer);
      listeners.dispose();
    });
    this.#publishFileName();
  }

  showsFile(file: Uri): boolean {
    return file.toString() === this.file.toString();
  }

  /** Updates the preview after a rename of its file, or of a folder above the file. */
  followMove(from: Uri, to: Uri): void {
    const [current, moved] = [this.file.toString(), from.toString()];
    if (current !== moved && !current.startsWith(`${moved}/`)) return;
    this.file = Uri.parse(to.toString() + current.slice(moved.length));
    this.#publishFileName();
    this.#scheduleDraw();
  }

  async #handleMessage(message: PageMessage): Promise<void> {
    switch (message.type) {
      case 'draw':
        this.#view = message.view;
        this.#publishFileName();
        return this.#draw();
      case 'reveal': {
        const node = this.#nodes.find(({ id }) => id === message.id);
        const location = node?.[message.target] ?? node?.location;
        return location && this.#reveal(location);
      }
      case 'export':
        return this.#export();
    }
  }

  /** Sets the panel's title, and sends the file's URI to the page, which stores the URI for a reload of the window. */
  #publishFileName(): void {
    this.panel.title = `Preview ${posix.basename(this.file.path)}`;
    this.#post({ type: 'file', uri: this.file.toString() });
  }

  #scheduleDraw(): void {
    clearTimeout(this.#timer);
    // VS Code destroys a hidden page. The page requests a picture when it is shown again.
    if (this.#view && this.panel.visible) this.#timer = setTimeout(() => void this.#draw(), DEBOUNCE_MS);
  }

  async #draw(): Promise<void> {
    const request = ++this.#latestRequest;
    const result = await this.#requestDiagram('svg');
    if (request !== this.#latestRequest || this.#isDisposed) return;
    if (!result) return this.#scheduleDraw();
    if ('nodes' in result) this.#nodes = result.nodes;
    this.#post({ type: 'diagram', result });
  }

  /** Returns undefined if an edit or a later request superseded this request. */
  async #requestDiagram(format: string): Promise<DiagramResult<LocatedNode> | undefined> {
    try {
      return await this.server.request('reflint/diagram', { ...this.#view, uri: this.file.toString(), format });
    } catch (error) {
      if (error instanceof ResponseError && SUPERSEDED_CODES.includes(error.code)) return undefined;
      return { refusal: (error as Error).message };
    }
  }

  /** Shows a location in an editor outside the preview's column, so that the text does not cover the preview. */
  async #reveal({ uri, range: { start, end } }: Location): Promise<void> {
    const target = Uri.parse(uri);
    const editors = window.visibleTextEditors.filter(({ viewColumn }) => viewColumn !== undefined);
    const editor = editors.find(({ document }) => document.uri.toString() === target.toString()) ?? editors[0];
    await window.showTextDocument(target, {
      viewColumn: editor?.viewColumn ?? (this.panel.viewColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One),
      selection: new Range(start.line, start.character, end.line, end.character),
    });
  }

  async #export(): Promise<void> {
    const chosen = await window.showQuickPick(FORMATS, { title: 'Export the diagram as' });
    if (!chosen) return;
    const name = `${posix.parse(this.file.path).name}.${chosen.extension}`;
    const target = await window.showSaveDialog({
      defaultUri: Uri.joinPath(this.file, '..', name),
      filters: { [chosen.label]: [chosen.extension] },
    });
    if (!target) return;
    let result;
    while (!result) result = await this.#requestDiagram(chosen.format);
    if ('refusal' in result) throw new Error(`Nothing was exported. ${result.refusal}`);
    await workspace.fs.writeFile(target, Buffer.from(result.picture));
  }

  #post(message: ExtensionMessage): void {
    void this.panel.webview.postMessage(message);
  }
}
