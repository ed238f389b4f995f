import { LSPErrorCodes, ResponseError, type WorkspaceEdit } from 'vscode-languageserver/node';
import { groupBy } from '../base/collections.js';
import type { Splice } from '../documents/splices.js';
import { bomLength, type Project } from './project.js';
import type { Server } from './server.js';

/** Converts splices to a WorkspaceEdit. Throws if an open file has changed since the splices were computed. */
export function workspaceEditOf({ client }: Server, project: Project, splices: readonly Splice[]): WorkspaceEdit {
  const documentChanges = [...groupBy(splices, ({ doc }) => doc.name)].map(([name, fileSplices]) => {
    const buffer = project.buffers.get(name);
    const text = buffer?.getText().slice(bomLength(buffer));
    // Encoding replaces lone surrogates, as it did when the buffer became a document, so that the texts are comparable.
    if (text !== undefined && Buffer.from(text).toString() !== fileSplices[0]?.doc.text) {
      throw new ResponseError(LSPErrorCodes.ContentModified, `${name} has changed`);
    }
    return {
      textDocument: { uri: project.uriOf(name), version: buffer?.version ?? null },
      edits: fileSplices.map((splice) => ({ range: project.rangeOf(splice), newText: splice.source })),
    };
  });
  if (client.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
  return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}
