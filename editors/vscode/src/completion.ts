import { type CompletionItem, CompletionList, type TextDocument, workspace } from 'vscode';
import { LIMITS } from '../../../src/base/limits.js';

type Completions = CompletionItem[] | CompletionList | null | undefined;

/**
 * Marks a completion list as complete, so that VS Code filters the list locally. The server marks its lists incomplete,
 * so that it gets a request at each keystroke and can close the list once the typed word equals an item. Until the
 * response arrives, Enter would accept from the old list. With `acceptSuggestionOnEnter` set to "smart", VS Code
 * detects such a word immediately, but only in a complete list, and only if accepting the word would make no additional
 * edit.
 */
export function markCompleteIfSafe(document: TextDocument, list: Completions): Completions {
  if (!(list instanceof CompletionList)) return list;
  const isSmart = workspace.getConfiguration('editor', document).get('acceptSuggestionOnEnter') === 'smart';
  const mayBeTruncated = list.items.length >= LIMITS.completionPaths;
  const editsElsewhere = list.items.some(({ additionalTextEdits }) => additionalTextEdits?.length);
  return isSmart && !mayBeTruncated && !editsElsewhere ? new CompletionList(list.items, false) : list;
}
