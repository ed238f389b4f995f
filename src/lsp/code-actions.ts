import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  ErrorCodes,
  ResponseError,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { LIMITS } from '../base/limits.js';
import { formatCount } from '../base/words.js';
import type { Span } from '../documents/nodes.js';
import { certainSplices, type EditorFix, fixesFor, ignoreFixFor } from '../editor/fixes/fixes.js';
import { unfinishedStepOf } from '../editor/fixes/steps.js';
import { printable } from '../output/escape.js';
import type { Diagnosis } from '../workspace/workspace.js';
import { workspaceEditOf } from './edits.js';
import { handleDocumentRequest, requestFailed, type Server } from './server.js';

const { QuickFix } = CodeActionKind;
const FIX_ALL = `${CodeActionKind.SourceFixAll}.reflint`;

/**
 * The command that applies a fix in a client without code action literals. The command's arguments are the code action
 * request and the fix's title.
 */
const APPLY_FIX = 'reflint.applyFix';

const isCertain = ({ fault }: Diagnosis): boolean => fault.certain === true;

export function registerCodeActions(server: Server): ServerCapabilities {
  const { connection, client } = server;
  if (client.textDocument?.codeAction?.codeActionLiteralSupport) {
    connection.onCodeAction((request) => actionsFor(server, request));
    return { codeActionProvider: { codeActionKinds: [QuickFix, FIX_ALL] } };
  }

  // A command can change a file only through `workspace/applyEdit`, which the client must support.
  const canApply = client.workspace?.applyEdit === true;
  connection.onCodeAction(async (request) => {
    const actions = await actionsFor(server, request);
    const replay = { ...request, context: { diagnostics: [], only: request.context?.only } };
    const commandOf = ({ title }: CodeAction): Command => ({ title, command: APPLY_FIX, arguments: [replay, title] });
    return canApply ? actions?.map(commandOf) : [];
  });
  if (!canApply) return {};
  connection.onExecuteCommand(async ({ command, arguments: args }) => {
    const [request, label] = (Array.isArray(args) ? args : []) as [CodeActionParams?, string?];
    if (command !== APPLY_FIX || !request || typeof label !== 'string') {
      throw new ResponseError(ErrorCodes.InvalidParams, `The only command is ${APPLY_FIX}, as a code action gives it`);
    }
    // Compute the fix again, since the text may have changed after the command was offered.
    const edit = (await actionsFor(server, request))?.find(({ title }) => title === label)?.edit;
    if (!edit) throw requestFailed('This fix no longer applies');
    await connection.workspace.applyEdit({ label, edit });
    return null;
  });
  return { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_FIX] } };
}

function actionsFor(server: Server, { textDocument, range, context }: CodeActionParams): Promise<CodeAction[] | null> {
  const marksPreferred = server.client.textDocument?.codeAction?.isPreferredSupport;
  return handleDocumentRequest(server, textDocument?.uri, async ({ session, project, publisher, name, offsetOf }) => {
    const [start, end] = [offsetOf(range?.start), offsetOf(range?.end)];
    await publisher.settled();
    const isWanted = (kind: string): boolean =>
      context?.only?.some((prefix) => `${kind}.`.startsWith(`${prefix}.`)) ?? true;
    const touches = (at: Span | undefined): boolean => at !== undefined && at.start <= end && start <= at.end;
    const inFile = publisher.files.get(name) ?? [];
    const fixable = isWanted(QuickFix) ? inFile : [];
    const atCursor = fixable.filter(({ fault }) => touches(fault.at));
    // A step that lacks inputs has its fault on the step's name, while the cursor is usually still on the step's `run`.
    const inEnclosingStep = fixable.filter(({ fault }) => !touches(fault.at) && touches(unfinishedStepOf(fault)));

    const actionOf = ({ title, splices, certain, diagnoses }: EditorFix): CodeAction => ({
      title: printable(title),
      kind: QuickFix,
      diagnostics: diagnoses.map((diagnosis) => publisher.diagnosticOf(diagnosis)),
      isPreferred: marksPreferred ? certain : undefined,
      edit: workspaceEditOf(server, project, splices),
    });
    const actions = (
      await fixesFor(session, [...atCursor, ...inEnclosingStep].slice(0, LIMITS.findingsPerCodeAction))
    ).map(actionOf);
    const fixAll = (kind: string, certain: Diagnosis[], label: string): void => {
      const splices = certainSplices(session, certain);
      const title = `${label} (${formatCount(certain.length, 'finding')})`;
      if (splices.length > 0) actions.push({ title, kind, edit: workspaceEditOf(server, project, splices) });
    };
    const certainInFile = inFile.filter(isCertain);
    if (atCursor.some(isCertain)) {
      const certainEverywhere = [...publisher.files.values()].flat().filter(isCertain);
      if (certainInFile.length > 1) fixAll(QuickFix, certainInFile, 'Fix what is certain in this file');
      if (certainEverywhere.length > certainInFile.length) {
        fixAll(QuickFix, certainEverywhere, 'Fix what is certain in every file');
      }
    }
    // An editor requests all kinds at each cursor move, and names the fix-all kind only when it is about to apply it.
    if (isWanted(FIX_ALL) && (context?.only || atCursor.length > 0)) {
      fixAll(FIX_ALL, certainInFile, 'Fix all with reflint');
    }
    const ignore = ignoreFixFor(session, atCursor.slice(0, LIMITS.findingsPerCodeAction));
    return ignore ? [...actions, actionOf(ignore)] : actions;
  });
}
