import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  InsertTextMode,
  Range,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { LIMITS } from '../base/limits.js';
import { completionsAt, isFinished, spaceStartsValue, typedSince } from '../editor/completion/complete.js';
import type { Completion } from '../editor/completion/text-edit.js';
import { markupOf } from './markup.js';
import { handleDocumentRequest, type DocumentRequest, type Server, contentModified } from './server.js';

/** The LSP kind of each completion, with a fallback for clients that support only the protocol's original kinds. */
const KINDS: Record<Completion['kind'], [CompletionItemKind, CompletionItemKind?]> = {
  field: [CompletionItemKind.Property],
  parameter: [CompletionItemKind.Variable],
  class: [CompletionItemKind.Class],
  type: [CompletionItemKind.TypeParameter, CompletionItemKind.Keyword],
  word: [CompletionItemKind.EnumMember, CompletionItemKind.Value],
  file: [CompletionItemKind.File],
  folder: [CompletionItemKind.Folder, CompletionItemKind.File],
  function: [CompletionItemKind.Function],
  snippet: [CompletionItemKind.Snippet],
};

/** The protocol cannot ask a client to open the next completion list, but VS Code and its forks have this command. */
const SUGGEST = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

const isVsCode = ({ clientName }: Server): boolean =>
  /Visual Studio Code|VSCodium|code-server|Code - OSS/i.test(clientName);

export function registerCompletion(server: Server): ServerCapabilities {
  server.connection.onCompletion(({ textDocument, position, context }) =>
    handleDocumentRequest(
      server,
      textDocument?.uri,
      async (request): Promise<CompletionList> => {
        const { session, name, text, offsetOf, currentText } = request;
        const offset = offsetOf(position);
        const isWanted = context?.triggerCharacter !== ' ' || spaceStartsValue(text, offset);
        const completions = isWanted ? await completionsAt(session, name, text, offset) : [];
        await request.publisher.drainMessages();
        // An editor requests completions once when a word starts, and filters them by what is typed afterwards. It does
        // not retry after an error, so rejecting the result as stale would leave the list closed.
        const typed = typedSince(text, offset, currentText());
        if (typed === undefined) throw contentModified();
        const items = isFinished(completions, text, offset, typed) ? [] : completions;
        // Whether the typed word equals an item (`isFinished`) changes with each letter, so the list is marked
        // incomplete to make the editor ask again. For the language "cwl", the VS Code extension makes the same test in
        // the client, which needs no round trip and so never lets Enter accept an outdated item.
        const clientHidesFinished = isVsCode(server) && request.project.buffers.get(name)?.languageId === 'cwl';
        const isIncomplete = items.length >= (clientHidesFinished ? LIMITS.completionPaths : 1);
        return { isIncomplete, items: items.map((completion, index) => itemOf(server, request, completion, index)) };
      },
      { allowStale: true },
    ),
  );

  return { completionProvider: { triggerCharacters: ['.', '/', '#', ' '] } };
}

function itemOf(
  server: Server,
  { positionOf }: DocumentRequest,
  completion: Completion,
  index: number,
): CompletionItem {
  const { completionItem: supports, completionItemKind } = server.client.textDocument?.completion ?? {};
  const { label, filter, detail, description, text, triggersSuggest, additionalEdits } = completion;
  const [kind, basicKind = kind] = KINDS[completion.kind];
  const snippet = supports?.snippetSupport ? completion.snippet : undefined;
  const mode = snippet === undefined ? InsertTextMode.asIs : InsertTextMode.adjustIndentation;
  const documentation = description && markupOf(description, supports?.documentationFormat);
  const rangeOf = ({ start, end }: { start: number; end: number }): Range =>
    Range.create(positionOf(start), positionOf(end));
  return {
    label,
    kind: completionItemKind?.valueSet ? kind : basicKind,
    detail,
    labelDetails: detail && supports?.labelDetailsSupport ? { description: detail } : undefined,
    documentation: supports?.documentationFormat ? documentation : documentation?.value,
    filterText: filter,
    sortText: String(index).padStart(5, '0'),
    textEdit: { range: rangeOf(completion), newText: snippet ?? text },
    insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
    insertTextMode: supports?.insertTextModeSupport?.valueSet?.includes(mode) ? mode : undefined,
    additionalTextEdits: additionalEdits?.map((splice) => ({ range: rangeOf(splice), newText: splice.source })),
    command: triggersSuggest && isVsCode(server) ? SUGGEST : undefined,
  };
}
