import { positionAt } from './client.js';

/** A rename may be refused. Any other error is the server's own. */
const REFUSED = -32803;

/** Makes every request that there is at an offset. Returns the answers by method, and throws at an error. */
export async function askEverything(client, name, offset, position = positionAt(client.textOf(name), offset)) {
  const textDocument = { uri: client.uriOf(name) };
  const requests = {
    'textDocument/definition': {},
    'textDocument/documentLink': {},
    'textDocument/documentSymbol': {},
    'textDocument/hover': {},
    'textDocument/references': { context: { includeDeclaration: true } },
    'textDocument/prepareRename': {},
    'textDocument/rename': { newName: 'another_name' },
    'textDocument/codeAction': { range: { start: position, end: position }, context: { diagnostics: [] } },
    'workspace/willRenameFiles': { files: [{ oldUri: textDocument.uri, newUri: client.uriOf('else/where') }] },
    // The errors that the server has reported about itself.
    'textDocument/completion': {},
  };
  const answers = {};
  for (const [method, more] of Object.entries(requests)) {
    answers[method] = await client.request(method, { textDocument, position, ...more }).catch((error) => {
      if (error.code === REFUSED && method === 'textDocument/rename') return null;
      throw new Error(`${method} at ${name}:${position.line + 1}:${position.character + 1}: ${error.message}`);
    });
  }
  return answers;
}

/** What the server has said of errors of its own. */
export const serverErrorsOf = ({ received, stderr }) => [
  ...received
    .filter(({ method, params }) => method.startsWith('window/') && params.type === 1)
    .map(({ params }) => params.message),
  ...(stderr ? [stderr] : []),
];
