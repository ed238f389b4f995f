import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Location, Range } from 'vscode-languageserver/node';
import { perDocument } from '../documents/cache.js';
import type { Span } from '../documents/nodes.js';
import type { Session } from '../editor/session.js';
import { SymbolIndex } from '../editor/symbols.js';
import { isWithin, leavesRoot } from '../sources/paths.js';
import { uriOfPath } from './uris.js';

/** A folder's path as the client gives it, and its real path with symbolic links resolved. */
export interface WorkspaceFolder {
  path: string;
  real: string;
}

const lineIndexOf = perDocument(({ text }) => TextDocument.create('', '', 0, text));

/** The length of the byte-order mark in a client's text, which a Document's text omits. Most clients strip the mark. */
export const bomLength = (buffer: TextDocument | undefined): number => Number(buffer?.getText()[0] === '\ufeff');

/** One repository, with the conversions between its names and spans and the protocol's URIs and ranges. */
export class Project {
  readonly root: string;
  readonly folders: WorkspaceFolder[] = [];
  /** The open files, by the names that the client opened them under. */
  readonly buffers = new Map<string, TextDocument>();
  /** The real file behind each open buffer, which differs from the buffer's name if its path has a symbolic link. */
  readonly #realNames = new Map<string, string>();

  readonly symbols: SymbolIndex;

  constructor(readonly session: Session) {
    this.symbols = new SymbolIndex(session);
    this.root = session.repository.root;
  }

  /** The repository-relative name of a path, if it is under the root. This does not access the disk. */
  nameOf(path: string): string | undefined {
    const folder = this.folders.find((candidate) => isWithin(candidate.path, path));
    const real = folder ? folder.real + path.slice(folder.path.length) : path;
    return isWithin(this.root, real) ? real.slice(this.root.length).replace(/^\//, '') : undefined;
  }

  /** The URI of a file, spelt as the client spells it where that is known, since clients compare URIs as text. */
  uriOf(name: string): string {
    const open = this.buffers.get(name);
    if (open) return open.uri;
    const path = leavesRoot(name) ? this.session.repository.pathOf(name) : `${this.root}/${name}`;
    const folder = this.folders.find(({ real }) => isWithin(real, path));
    return uriOfPath(folder ? folder.path + path.slice(folder.real.length) : path);
  }

  rangeOf({ doc, start, end }: Span): Range {
    const lineIndex = lineIndexOf(doc);
    const range = { start: lineIndex.positionAt(start), end: lineIndex.positionAt(end) };
    for (const position of [range.start, range.end]) {
      if (position.line === 0) position.character += bomLength(this.buffers.get(doc.name));
    }
    return range;
  }

  locationOf(at: Span): Location {
    return { uri: at.doc.remote ? at.doc.name : this.uriOf(at.doc.name), range: this.rangeOf(at) };
  }

  /** The file that a name resolves to, which need not exist. Undefined if the name is not a file that may be read. */
  fileOf(name: string): string | undefined {
    const resolution = this.session.repository.locate(name);
    if (resolution.state === 'file') return resolution.real;
    return resolution.state === 'missing' || resolution.state === 'sparse' ? name : undefined;
  }

  setBuffer(name: string, buffer: TextDocument): void {
    const file = this.#realNames.get(name) ?? this.fileOf(name);
    if (file === undefined) return;
    this.#realNames.set(name, file);
    this.buffers.set(name, buffer);
    this.session.setText(file, buffer.getText());
  }

  closeBuffer(name: string): void {
    const file = this.#realNames.get(name);
    if (file === undefined) return;
    this.#realNames.delete(name);
    this.buffers.delete(name);
    const [other = ''] = [...this.#realNames].find(([, realName]) => realName === file) ?? [];
    const text = this.buffers.get(other)?.getText();
    if (text === undefined) this.session.closeFile(file);
    else this.session.setText(file, text);
  }
}
