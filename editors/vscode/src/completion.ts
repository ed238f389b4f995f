import { type CompletionItem, CompletionList, type TextDocument, workspace } from 'vscode';
import { LIMITS } from '../../../src/base/limits.js';

type Completions = CompletionItem[] | CompletionList | null | undefined;

/**
 * The server marks its lists incomplete, so that it is asked at each letter and can close the list at a finished word.
 * Until that answer comes, Enter would accept from the old list. Where Enter is "smart", VS Code tells a finished word by
 * itself and at once, but only in a complete list, and only if accepting the word would edit nothing else.
 */
export function filteredInEditor(document: TextDocument, list: Completions): Completions {
  if (!(list instanceof CompletionList)) return list;
  const isSmart = workspace.getConfiguration('editor', document).get('acceptSuggestionOnEnter') === 'smart';
  const mayBeCut = list.items.length >= LIMITS.completionPaths;
  const editsElsewhere = list.items.some(({ additionalTextEdits }) => additionalTextEdits?.length);
  return isSmart && !mayBeCut && !editsElsewhere ? new CompletionList(list.items, false) : list;
}
