import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Location, Range } from 'vscode-languageserver/node';
import { perDocument } from '../documents/cache.js';
import type { Span } from '../documents/nodes.js';
import type { Session } from '../editor/session.js';
import { Symbols } from '../editor/symbols.js';
import { isWithin, leavesRoot } from '../sources/paths.js';
import { uriOfPath } from './uris.js';

/** A folder as the client names it, and where it is once links are followed. */
export interface Folder {
  path: string;
  real: string;
}

const rulerOf = perDocument(({ text }) => TextDocument.create('', '', 0, text));

/** How many units of a client's text come before the document's own. Most clients leave a byte-order mark out. */
export const markLength = (buffer: TextDocument | undefined): number => Number(buffer?.getText()[0] === '\ufeff');

/** One repository, and how its files and places are named in the protocol. */
export class Project {
  readonly root: string;
  readonly folders: Folder[] = [];
  /** The open files, by the names that the client opened them under. */
  readonly buffers = new Map<string, TextDocument>();
  /** The file that each of those stands in for, which differs where a link is on the way. */
  readonly #standsFor = new Map<string, string>();

  readonly symbols: Symbols;

  constructor(readonly session: Session) {
    this.symbols = new Symbols(session);
    this.root = session.repository.root;
  }

  /** The name of a path, if it is under the root. Nothing is read to tell. */
  nameOf(path: string): string | undefined {
    const folder = this.folders.find((one) => isWithin(one.path, path));
    const real = folder ? folder.real + path.slice(folder.path.length) : path;
    return isWithin(this.root, real) ? real.slice(this.root.length).replace(/^\//, '') : undefined;
  }

  /** In the client's own spelling, as far as that is known, since it compares URIs as text. */
  uriOf(name: string): string {
    const open = this.buffers.get(name);
    if (open) return open.uri;
    const path = leavesRoot(name) ? this.session.repository.pathOf(name) : `${this.root}/${name}`;
    const folder = this.folders.find(({ real }) => isWithin(real, path));
    return uriOfPath(folder ? folder.path + path.slice(folder.real.length) : path);
  }

  rangeOf({ doc, start, end }: Span): Range {
    const ruler = rulerOf(doc);
    const range = { start: ruler.positionAt(start), end: ruler.positionAt(end) };
    for (const position of [range.start, range.end]) {
      if (position.line === 0) position.character += markLength(this.buffers.get(doc.name));
    }
    return range;
  }

  locationOf(at: Span): Location {
    return { uri: at.doc.remote ? at.doc.name : this.uriOf(at.doc.name), range: this.rangeOf(at) };
  }

  /** The file that a name leads to, which need not exist. Undefined when that is not ours to read. */
  fileOf(name: string): string | undefined {
    const place = this.session.repository.locate(name);
    if (place.state === 'file') return place.real;
    return place.state === 'missing' || place.state === 'sparse' ? name : undefined;
  }

  setBuffer(name: string, buffer: TextDocument): void {
    const file = this.#standsFor.get(name) ?? this.fileOf(name);
    if (file === undefined) return;
    this.#standsFor.set(name, file);
    this.buffers.set(name, buffer);
    this.session.setText(file, buffer.getText());
  }

  closeBuffer(name: string): void {
    const file = this.#standsFor.get(name);
    if (file === undefined) return;
    this.#standsFor.delete(name);
    this.buffers.delete(name);
    const [other = ''] = [...this.#standsFor].find(([, same]) => same === file) ?? [];
    const text = this.buffers.get(other)?.getText();
    if (text === undefined) this.session.closeFile(file);
    else this.session.setText(file, text);
  }
}
