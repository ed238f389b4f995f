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
import { counted } from '../base/words.js';
import type { Span } from '../documents/nodes.js';
import { certainSplices, type Fix, fixesFor, ignoreFor } from '../editor/fixes/fixes.js';
import { unfinishedStepOf } from '../editor/fixes/steps.js';
import { printable } from '../output/escape.js';
import type { Diagnosis } from '../workspace/workspace.js';
import { workspaceEditOf } from './edits.js';
import { answer, refusal, type Server } from './server.js';

const { QuickFix } = CodeActionKind;
const FIX_ALL = `${CodeActionKind.SourceFixAll}.reflint`;

/** The command that stands for a fix in a client without code action literals. Its arguments are the request and a title. */
const APPLY_FIX = 'reflint.applyFix';

const isCertain = ({ fault }: Diagnosis): boolean => fault.certain === true;

export function offerCodeActions(server: Server): ServerCapabilities {
  const { connection, client } = server;
  if (client.textDocument?.codeAction?.codeActionLiteralSupport) {
    connection.onCodeAction((request) => actionsFor(server, request));
    return { codeActionProvider: { codeActionKinds: [QuickFix, FIX_ALL] } };
  }

  // A command can change a file only by asking the client to.
  const canApply = client.workspace?.applyEdit === true;
  connection.onCodeAction(async (request) => {
    const actions = await actionsFor(server, request);
    const again = { ...request, context: { diagnostics: [], only: request.context?.only } };
    const commandOf = ({ title }: CodeAction): Command => ({ title, command: APPLY_FIX, arguments: [again, title] });
    return canApply ? actions?.map(commandOf) : [];
  });
  if (!canApply) return {};
  connection.onExecuteCommand(async ({ command, arguments: given }) => {
    const [request, label] = (Array.isArray(given) ? given : []) as [CodeActionParams?, string?];
    if (command !== APPLY_FIX || !request || typeof label !== 'string') {
      throw new ResponseError(ErrorCodes.InvalidParams, `The only command is ${APPLY_FIX}, as a code action gives it`);
    }
    // The fix is worked out again, since the text may have changed after the command was offered.
    const edit = (await actionsFor(server, request))?.find(({ title }) => title === label)?.edit;
    if (!edit) throw refusal('This fix no longer applies');
    await connection.workspace.applyEdit({ label, edit });
    return null;
  });
  return { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_FIX] } };
}

function actionsFor(server: Server, { textDocument, range, context }: CodeActionParams): Promise<CodeAction[] | null> {
  const marksPreferred = server.client.textDocument?.codeAction?.isPreferredSupport;
  return answer(server, textDocument?.uri, async ({ session, project, publisher, name, offsetOf }) => {
    const [start, end] = [offsetOf(range?.start), offsetOf(range?.end)];
    await publisher.settled();
    const isWanted = (kind: string): boolean => context?.only?.some((one) => `${kind}.`.startsWith(`${one}.`)) ?? true;
    const touches = (at: Span | undefined): boolean => at !== undefined && at.start <= end && start <= at.end;
    const inFile = publisher.files.get(name) ?? [];
    const fixable = isWanted(QuickFix) ? inFile : [];
    const here = fixable.filter(({ fault }) => touches(fault.at));
    // The fault of an unfinished step is on its name, while the cursor is mostly still on its `run`.
    const around = fixable.filter(({ fault }) => !touches(fault.at) && touches(unfinishedStepOf(fault)));

    const actionOf = ({ title, splices, certain, diagnoses }: Fix): CodeAction => ({
      title: printable(title),
      kind: QuickFix,
      diagnostics: diagnoses.map((diagnosis) => publisher.diagnosticOf(diagnosis)),
      isPreferred: marksPreferred ? certain : undefined,
      edit: workspaceEditOf(server, project, splices),
    });
    const actions = (await fixesFor(session, [...here, ...around].slice(0, LIMITS.findingsPerCodeAction))).map(
      actionOf,
    );
    const fixAll = (kind: string, certain: Diagnosis[], what: string): void => {
      const splices = certainSplices(session, certain);
      const title = `${what} (${counted(certain.length, 'finding')})`;
      if (splices.length > 0) actions.push({ title, kind, edit: workspaceEditOf(server, project, splices) });
    };
    const own = inFile.filter(isCertain);
    if (here.some(isCertain)) {
      const all = [...publisher.files.values()].flat().filter(isCertain);
      if (own.length > 1) fixAll(QuickFix, own, 'Fix what is certain in this file');
      if (all.length > own.length) fixAll(QuickFix, all, 'Fix what is certain in every file');
    }
    // An editor asks for every kind at each move of the cursor, and for this one by name when it is to be used.
    if (isWanted(FIX_ALL) && (context?.only || here.length > 0)) fixAll(FIX_ALL, own, 'Fix all with reflint');
    const ignore = ignoreFor(session, here.slice(0, LIMITS.findingsPerCodeAction));
    return ignore ? [...actions, actionOf(ignore)] : actions;
  });
}
