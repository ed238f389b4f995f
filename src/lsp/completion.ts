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
import { completionsAt, isFinished, opensList, typedSince } from '../editor/completion/complete.js';
import type { Completion } from '../editor/completion/spelling.js';
import { markupOf } from './markup.js';
import { answer, type Asked, type Server, staleAnswer } from './server.js';

/** The kind of each item, and where it differs, the nearest of those that every client knows. */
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

/** The protocol has no way to ask for the next list. VS Code and those made from it have this command. */
const SUGGEST = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

const isVsCode = ({ clientName }: Server): boolean =>
  /Visual Studio Code|VSCodium|code-server|Code - OSS/i.test(clientName);

export function offerCompletion(server: Server): ServerCapabilities {
  server.connection.onCompletion(({ textDocument, position, context }) =>
    answer(
      server,
      textDocument?.uri,
      async (asked): Promise<CompletionList> => {
        const { session, name, text, offsetOf, currentText } = asked;
        const offset = offsetOf(position);
        const isWanted = context?.triggerCharacter !== ' ' || opensList(text, offset);
        const completions = isWanted ? await completionsAt(session, name, text, offset) : [];
        await asked.publisher.caughtUp();
        // An editor asks once when a word starts, and filters the answer by what has been typed since. It does not ask
        // again after an error, so withdrawing that answer would leave the list closed.
        const since = typedSince(text, offset, currentText());
        if (since === undefined) throw staleAnswer();
        const items = isFinished(completions, text, offset, since) ? [] : completions;
        // Whether the word is finished changes with each letter, so the editor must ask again. For the language "cwl", the
        // extension has VS Code test that itself, which takes no round trip and so never leaves an old list under Enter.
        const testsItself = isVsCode(server) && asked.project.buffers.get(name)?.languageId === 'cwl';
        const isIncomplete = items.length >= (testsItself ? LIMITS.completionPaths : 1);
        return { isIncomplete, items: items.map((one, index) => itemOf(server, asked, one, index)) };
      },
      { outlivesEdits: true },
    ),
  );

  return { completionProvider: { triggerCharacters: ['.', '/', '#', ' '] } };
}

function itemOf(server: Server, { positionOf }: Asked, completion: Completion, index: number): CompletionItem {
  const { completionItem: supports, completionItemKind } = server.client.textDocument?.completion ?? {};
  const { label, filter, detail, about, text, leadsOn, also } = completion;
  const [kind, basicKind = kind] = KINDS[completion.kind];
  const snippet = supports?.snippetSupport ? completion.snippet : undefined;
  const mode = snippet === undefined ? InsertTextMode.asIs : InsertTextMode.adjustIndentation;
  const documentation = about && markupOf(about, supports?.documentationFormat);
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
    additionalTextEdits: also?.map((splice) => ({ range: rangeOf(splice), newText: splice.source })),
    command: leadsOn && isVsCode(server) ? SUGGEST : undefined,
  };
}
