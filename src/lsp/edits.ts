import { LSPErrorCodes, ResponseError, type WorkspaceEdit } from 'vscode-languageserver/node';
import { groupBy } from '../base/collections.js';
import type { Splice } from '../documents/splices.js';
import { markLength, type Project } from './project.js';
import type { Server } from './server.js';

/** Splices as the protocol has them. It is an error if an open file has changed since they were worked out. */
export function workspaceEditOf({ client }: Server, project: Project, splices: readonly Splice[]): WorkspaceEdit {
  const documentChanges = [...groupBy(splices, ({ doc }) => doc.name)].map(([name, some]) => {
    const buffer = project.buffers.get(name);
    const text = buffer?.getText().slice(markLength(buffer));
    // Half of a pair of surrogates is replaced on its way to a document, as it would be on saving.
    if (text !== undefined && Buffer.from(text).toString() !== some[0]?.doc.text) {
      throw new ResponseError(LSPErrorCodes.ContentModified, `${name} has changed`);
    }
    return {
      textDocument: { uri: project.uriOf(name), version: buffer?.version ?? null },
      edits: some.map((splice) => ({ range: project.rangeOf(splice), newText: splice.source })),
    };
  });
  if (client.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
  return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}
