// A minimal client of the Language Server Protocol, shared by the tests, scripts and benchmark.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const CAPABILITIES = {
  workspace: {
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
  textDocument: {
    publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true, versionSupport: true },
    completion: { completionItem: { documentationFormat: ['markdown'] } },
    hover: { contentFormat: ['markdown'] },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: {
      isPreferredSupport: true,
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source.fixAll'] } },
    },
  },
};

// Positions are computed here, and not by the server's library, so that the two check each other.
const linesOf = (text) => text.split(/(?<=\n|\r(?!\n))/);

export function positionAt(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export const offsetAt = (text, { line, character }) => linesOf(text).slice(0, line).join('').length + character;

export function edited(text, edits) {
  const splices = edits.map(({ range, newText }) => [offsetAt(text, range.start), offsetAt(text, range.end), newText]);
  let [result, copiedUpTo] = ['', 0];
  for (const [start, end, newText] of splices.sort((a, b) => a[0] - b[0])) {
    if (start < copiedUpTo) throw new Error(`Edits overlap at ${start}`);
    [result, copiedUpTo] = [result + text.slice(copiedUpTo, start) + newText, end];
  }
  return result + text.slice(copiedUpTo);
}

export class Client extends EventEmitter {
  /** The latest diagnostics, by name. */
  diagnostics = new Map();
  /** Every notification and request that the server has sent. */
  received = [];
  buffers = new Map();
  settings = null;
  stderr = '';
  #pending = new Map();
  #count = 0;

  /** Starts a server on a folder. `start` overrules what is sent with `initialize`. */
  static async start(cli, root, { args = [], node = process.execPath, settings = null, ...start } = {}) {
    const client = new Client(spawn(node, [cli, '--lsp', ...args], { env: process.env }), root);
    client.settings = settings;
    const workspaceFolders = [{ uri: client.uriOf(''), name: 'repo' }];
    const params = { processId: null, rootUri: null, capabilities: CAPABILITIES, workspaceFolders, ...start };
    client.capabilities = (await client.request('initialize', params)).capabilities;
    client.notify('initialized', {});
    return client;
  }

  constructor(child, root) {
    super();
    Object.assign(this, { child, root, exited: once(child, 'close') });
    let bytes = Buffer.alloc(0);
    child.stderr.on('data', (text) => (this.stderr += text));
    child.stdin.on('error', () => undefined);
    child.stdout.on('data', (more) => {
      bytes = Buffer.concat([bytes, more]);
      for (let head; (head = /^Content-Length: (\d+)\r\n\r\n/.exec(bytes.toString('latin1', 0, 64)));) {
        const end = head[0].length + Number(head[1]);
        if (bytes.length < end) break;
        this.#receive(JSON.parse(bytes.toString('utf8', head[0].length, end)));
        bytes = bytes.subarray(end);
      }
    });
    child.on('close', (status) => {
      for (const { reject } of this.#pending.values()) reject(new Error(`The server ended (${status}) ${this.stderr}`));
    });
  }

  #receive(message) {
    const { id, method, params, result, error } = message;
    if (method === undefined) {
      const pending = this.#pending.get(id);
      this.#pending.delete(id);
      return error ? pending?.reject(Object.assign(new Error(error.message), error)) : pending?.resolve(result);
    }
    this.received.push(message);
    if (id !== undefined) this.send({ id, result: method === 'workspace/configuration' ? [this.settings] : null });
    if (method === 'textDocument/publishDiagnostics') this.diagnostics.set(this.nameOf(params.uri), params.diagnostics);
    this.emit('message');
  }

  sendRaw(body) {
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  send(message) {
    this.sendRaw(JSON.stringify({ jsonrpc: '2.0', ...message }));
  }

  notify(method, params) {
    this.send({ method, params });
  }

  request(method, params) {
    const id = ++this.#count;
    this.send({ id, method, params });
    return new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  /** Resolves once what the server has sent passes a test. */
  async until(test) {
    while (!test()) await once(this, 'message');
  }

  /** Resolves once the diagnostics are those of all that has been sent. Quick fixes wait for them. */
  async settled(name = [...this.buffers.keys()][0]) {
    const start = { line: 0, character: 0 };
    const context = { diagnostics: [], only: ['none'] };
    await this.ask('codeAction', name, undefined, { range: { start, end: start }, context });
  }

  /** What the server has asked to show to the user. */
  messages() {
    return this.received
      .filter(({ method }) => method.startsWith('window/showMessage'))
      .map(({ params }) => params.message);
  }

  uriOf(name) {
    return pathToFileURL(join(this.root, name)).href;
  }

  nameOf(uri) {
    return relative(this.root, fileURLToPath(uri)).replaceAll(sep, '/');
  }

  textOf(name) {
    return this.buffers.get(name)?.text ?? readFileSync(join(this.root, name), 'utf8').replace(/^\ufeff/, '');
  }

  /** Opens a file or changes its text, without saving. */
  type(name, text = this.textOf(name)) {
    const version = (this.buffers.get(name)?.version ?? 0) + 1;
    const textDocument = { uri: this.uriOf(name), version };
    this.buffers.set(name, { text, version });
    if (version > 1) this.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
    else this.notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId: 'cwl', text } });
  }

  close(name) {
    this.buffers.delete(name);
    this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(name) } });
  }

  changedOnDisk(...names) {
    const changes = names.map((name) => ({ uri: this.uriOf(name), type: existsSync(join(this.root, name)) ? 2 : 3 }));
    this.notify('workspace/didChangeWatchedFiles', { changes });
  }

  ask(method, name, offset, more = {}) {
    const position = offset === undefined ? undefined : positionAt(this.textOf(name), offset);
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.uriOf(name) }, position, ...more });
  }

  /** The texts that a workspace edit gives, by name. */
  textsAfter({ changes = {}, documentChanges = [] }) {
    const all = [
      ...Object.entries(changes),
      ...documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits]),
    ];
    return Object.fromEntries(
      all.map(([uri, edits]) => [this.nameOf(uri), edited(this.textOf(this.nameOf(uri)), edits)]),
    );
  }

  /** Makes a workspace edit, and saves. Returns the names of the files that it changed. */
  apply(edit) {
    const texts = Object.entries(this.textsAfter(edit ?? {}));
    for (const [name, text] of texts) {
      writeFileSync(join(this.root, name), text);
      if (this.buffers.has(name)) this.type(name, text);
    }
    const names = texts.map(([name]) => name);
    this.changedOnDisk(...names);
    return names;
  }

  /** Moves files or folders as an editor does: the edits first. Each move is a pair of names. */
  async move(...moves) {
    const files = moves.map(([from, to]) => ({ oldUri: this.uriOf(from), newUri: this.uriOf(to) }));
    const changed = this.apply(await this.request('workspace/willRenameFiles', { files }));
    for (const [from, to] of moves) {
      mkdirSync(dirname(join(this.root, to)), { recursive: true });
      renameSync(join(this.root, from), join(this.root, to));
    }
    this.notify('workspace/didRenameFiles', { files });
    return changed;
  }

  /** Replaces the workspace folder, and forgets the open files and messages of the old folder. */
  async switchTo(root) {
    const changeFolders = async (change) => {
      this.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: [], ...change } });
      // The server answers this request only after it has applied the change.
      await this.request('workspace/willRenameFiles', { files: [{ oldUri: 'untitled:a', newUri: 'untitled:b' }] });
    };
    for (const name of [...this.buffers.keys()]) this.close(name);
    await changeFolders({ removed: [{ uri: this.uriOf(''), name: 'repo' }] });
    Object.assign(this, { root, diagnostics: new Map(), received: [], stderr: '' });
    await changeFolders({ added: [{ uri: this.uriOf(''), name: 'repo' }] });
  }

  get isRunning() {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** Ends the server as the protocol says, and returns its exit status. */
  async stop() {
    if (this.isRunning) {
      await this.request('shutdown');
      this.notify('exit');
    }
    return (await this.exited)[0];
  }
}
