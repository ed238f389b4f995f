import { type CompletionItem, CompletionItemKind, Range, type ServerCapabilities } from 'vscode-languageserver/node';
import { completionsAt } from '../editor/completion/complete.js';
import { markupOf } from './markup.js';
import { answer, type Server } from './server.js';

const KINDS = {
  field: CompletionItemKind.Property,
  parameter: CompletionItemKind.Variable,
  class: CompletionItemKind.Class,
  type: CompletionItemKind.TypeParameter,
  word: CompletionItemKind.EnumMember,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
  function: CompletionItemKind.Function,
};

/** The protocol has no way to ask for the next list. VS Code and those made from it have this command. */
const SUGGEST = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export function offerCompletion(server: Server): ServerCapabilities {
  const formats = server.client.textDocument?.completion?.completionItem?.documentationFormat;
  const isCode = /Visual Studio Code|VSCodium|code-server|Code - OSS/i.test(server.clientName);

  server.connection.onCompletion(({ textDocument, position }) =>
    answer(server, textDocument?.uri, async ({ session, name, text, offsetOf, positionOf }) => {
      const completions = await completionsAt(session, name, text, offsetOf(position));
      return completions.map(
        ({ kind, label, filter, detail, about, start, end, text: newText, leadsOn }, index): CompletionItem => ({
          label,
          kind: KINDS[kind],
          detail,
          labelDetails: detail ? { description: detail } : undefined,
          documentation: about && markupOf(about, formats),
          filterText: filter,
          sortText: String(index).padStart(5, '0'),
          textEdit: { range: Range.create(positionOf(start), positionOf(end)), newText },
          command: leadsOn && isCode ? SUGGEST : undefined,
        }),
      );
    }),
  );

  return { completionProvider: { triggerCharacters: ['.', '/', '#'] } };
}
