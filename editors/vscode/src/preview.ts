import { posix } from 'node:path';
import { Disposable, Range, Uri, ViewColumn, type WebviewPanel, window, workspace } from 'vscode';
import { type Location, LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import { pageFor } from './html.js';
import type { Drawing, FromPage, Part, ToPage, View } from './messages.js';
import type { Server } from './server.js';

type Placed = Part & { location?: Location; run?: Location };

const FORMATS = [
  { label: 'SVG', format: 'svg', extension: 'svg' },
  { label: 'Mermaid', format: 'mermaid', extension: 'mmd' },
  { label: 'Graphviz DOT', format: 'dot', extension: 'dot' },
];

/** How long typing must rest before the picture is laid out again, in milliseconds. */
const PAUSE = 250;

const OVERTAKEN: number[] = [LSPErrorCodes.RequestCancelled, LSPErrorCodes.ContentModified];

/** The diagram of one file. The server draws, the page shows, and this carries messages between them. */
export class Preview {
  #view: View | undefined;
  #parts: Placed[] = [];
  #asked = 0;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    readonly panel: WebviewPanel,
    private file: Uri,
    private readonly server: Server,
    assets: Uri,
  ) {
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [assets] };
    panel.webview.html = pageFor(panel.webview, assets);
    const listeners = Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromPage) =>
        this.#answer(message).catch((error: Error) => window.showErrorMessage(error.message)),
      ),
      server.onDidChange(() => this.#drawSoon()),
    );
    panel.onDidDispose(() => {
      this.#isClosed = true;
      clearTimeout(this.#timer);
      listeners.dispose();
    });
    this.#name();
  }

  isOf(file: Uri): boolean {
    return file.toString() === this.file.toString();
  }

  /** What moved may be the file, or a folder above it. */
  followMove(from: Uri, to: Uri): void {
    const [own, moved] = [this.file.toString(), from.toString()];
    if (own !== moved && !own.startsWith(`${moved}/`)) return;
    this.file = Uri.parse(to.toString() + own.slice(moved.length));
    this.#name();
    this.#drawSoon();
  }

  async #answer(message: FromPage): Promise<void> {
    switch (message.type) {
      case 'draw':
        this.#view = message.view;
        this.#name();
        return this.#draw();
      case 'reveal': {
        const part = this.#parts.find(({ id }) => id === message.id);
        const location = part?.[message.target] ?? part?.location;
        return location && this.#reveal(location);
      }
      case 'export':
        return this.#export();
    }
  }

  /** The page keeps the file's name, for when the window is loaded again. */
  #name(): void {
    this.panel.title = `Preview ${posix.basename(this.file.path)}`;
    this.#post({ type: 'file', uri: this.file.toString() });
  }

  #drawSoon(): void {
    clearTimeout(this.#timer);
    // A hidden page is thrown away, and asks for a picture when it comes back.
    if (this.#view && this.panel.visible) this.#timer = setTimeout(() => void this.#draw(), PAUSE);
  }

  async #draw(): Promise<void> {
    const asked = ++this.#asked;
    const drawing = await this.#ask('svg');
    if (asked !== this.#asked || this.#isClosed) return;
    if (!drawing) return this.#drawSoon();
    if ('nodes' in drawing) this.#parts = drawing.nodes;
    this.#post({ type: 'drawing', drawing });
  }

  /** Undefined if an edit or a later request overtook this one. */
  async #ask(format: string): Promise<Drawing<Placed> | undefined> {
    try {
      return await this.server.request('reflint/diagram', { ...this.#view, uri: this.file.toString(), format });
    } catch (error) {
      if (error instanceof ResponseError && OVERTAKEN.includes(error.code)) return undefined;
      return { refusal: (error as Error).message };
    }
  }

  /** Never in the preview's own column, where the text would hide it. */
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
    let drawing;
    while (!drawing) drawing = await this.#ask(chosen.format);
    if ('refusal' in drawing) throw new Error(`Nothing was exported. ${drawing.refusal}`);
    await workspace.fs.writeFile(target, Buffer.from(drawing.picture));
  }

  #post(message: ToPage): void {
    void this.panel.webview.postMessage(message);
  }
}
