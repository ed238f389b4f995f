import { createConnection } from 'vscode-languageserver/node';
import { VERSION } from '../base/version.js';
import type { Options } from '../settings/options.js';
import type { Host } from '../workspace/run.js';

/** Serves the Language Server Protocol on standard input and output, until the client ends it. */
export function serve(options: Options, host: Host): Promise<never> {
  void [options, host];
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize(() => ({ capabilities: {}, serverInfo: { name: 'reflint', version: VERSION } }));
  connection.listen();
  return new Promise(() => undefined);
}
