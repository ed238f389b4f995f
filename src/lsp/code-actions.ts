import { type CodeAction, CodeActionKind, type ServerCapabilities } from 'vscode-languageserver/node';
import { LIMITS } from '../base/limits.js';
import { counted } from '../base/words.js';
import { certainSplices, fixesFor } from '../editor/fixes/fixes.js';
import { printable } from '../output/escape.js';
import type { Diagnosis } from '../workspace/workspace.js';
import { workspaceEditOf } from './edits.js';
import { answer, type Server } from './server.js';

const { QuickFix } = CodeActionKind;
const FIX_ALL = `${CodeActionKind.SourceFixAll}.reflint`;

const isCertain = ({ fault }: Diagnosis): boolean => fault.certain === true;

export function offerCodeActions(server: Server): ServerCapabilities {
  server.connection.onCodeAction(({ textDocument, range, context }) =>
    answer(server, textDocument?.uri, async ({ session, project, publisher, name, offsetOf }) => {
      const [start, end] = [offsetOf(range?.start), offsetOf(range?.end)];
      await publisher.settled();
      const isWanted = (kind: string): boolean =>
        context?.only?.some((one) => `${kind}.`.startsWith(`${one}.`)) ?? true;
      const { files } = publisher;
      const inFile = files.get(name) ?? [];
      const here = isWanted(QuickFix) ? inFile.filter(({ fault: { at } }) => at.start <= end && start <= at.end) : [];

      const actions: CodeAction[] = [];
      for (const diagnosis of here.slice(0, LIMITS.findingsPerCodeAction)) {
        for (const { title, splices, certain } of await fixesFor(session, diagnosis.fault)) {
          const [edit, diagnostics] = [workspaceEditOf(server, project, splices), [publisher.diagnosticOf(diagnosis)]];
          actions.push({ title: printable(title), kind: QuickFix, diagnostics, isPreferred: certain, edit });
        }
      }
      const fixAll = (kind: string, certain: Diagnosis[], what: string): void => {
        const splices = certainSplices(session, certain);
        const title = `${what} (${counted(certain.length, 'finding')})`;
        if (splices.length > 0) actions.push({ title, kind, edit: workspaceEditOf(server, project, splices) });
      };
      const own = inFile.filter(isCertain);
      if (here.some(isCertain)) {
        const all = [...files.values()].flat().filter(isCertain);
        if (own.length > 1) fixAll(QuickFix, own, 'Fix what is certain in this file');
        if (all.length > own.length) fixAll(QuickFix, all, 'Fix what is certain in every file');
      }
      // An editor asks for every kind at each move of the cursor, and for this one by name when it is to be used.
      if (isWanted(FIX_ALL) && (context?.only || here.length > 0)) {
        fixAll(FIX_ALL, own, 'Fix all with reflint');
      }
      return actions;
    }),
  );

  return { codeActionProvider: { codeActionKinds: [QuickFix, FIX_ALL] } };
}
