import {
  ErrorCodes,
  type FileRename,
  ResponseError,
  type ServerCapabilities,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { append } from '../base/collections.js';
import { formatCount, formatList } from '../base/words.js';
import type { Span } from '../documents/nodes.js';
import { fileAndLine } from '../documents/positions.js';
import { pathUpdatesFor, type Move } from '../editor/moves.js';
import { renamableAt, rename } from '../editor/rename.js';
import { printable } from '../output/escape.js';
import { workspaceEditOf } from './edits.js';
import type { ActiveProject } from './projects.js';
import { handleDocumentRequest, requestFailed, type Server } from './server.js';
import { pathOfUri } from './uris.js';

/** Registers the requests for renaming symbols and moving files. */
export function registerRenames(server: Server): ServerCapabilities {
  const { connection, projects, client } = server;

  connection.onPrepareRename(({ textDocument, position }) =>
    handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
      const found = renamableAt(await session.modelFor(name), name, offsetOf(position));
      return found ? { range: project.rangeOf(found.at), placeholder: found.subject.member.name } : null;
    }),
  );

  connection.onRenameRequest(({ textDocument, position, newName }) =>
    handleDocumentRequest(server, textDocument?.uri, async ({ session, project, publisher, name, offsetOf }) => {
      if (typeof newName !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, 'The request has no name');
      await publisher.settled();
      const found = renamableAt(await session.modelFor(name), name, offsetOf(position));
      if (!found) return null;
      // The configuration pairs jobs and maps paths, so without it some uses would be missed.
      if (publisher.refusal !== undefined) {
        throw requestFailed(`Mend the configuration first: ${printable(publisher.refusal)}`);
      }
      const result = await rename(session, publisher.files, found.subject, newName);
      if ('refusal' in result) throw requestFailed(printable(result.refusal));
      const edit = workspaceEditOf(server, project, result.splices);
      if (result.unpaired.length > 0) {
        connection.window.showWarningMessage(
          printable(unpairedJobsWarning(found.subject.member.name, result.unpaired)),
        );
      }
      return edit;
    }),
  );

  connection.workspace.onWillRenameFiles(({ files }) => editForMoves(server, files));
  connection.workspace.onDidRenameFiles(({ files }) =>
    projects.changedOnDisk(files.flatMap(({ oldUri, newUri }) => [oldUri, newUri])),
  );

  // A path may refer to a data file of any name.
  const allFiles = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };
  return {
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    workspace: { fileOperations: { willRename: allFiles, didRename: allFiles } },
  };
}

function unpairedJobsWarning(key: string, keys: Span[]): string {
  const places = formatList(keys.map(({ doc, start }) => fileAndLine(doc, start)));
  const advice =
    'Rename the key by hand if the job is for this process; cwl:tool, or jobs in .reflint.yml, pairs a job';
  return `reflint left "${key}" as it is in ${formatCount(keys.length, 'job')} with no known process: ${places}. ${advice}`;
}

async function editForMoves(server: Server, files: FileRename[]): Promise<WorkspaceEdit | null> {
  if (!Array.isArray(files)) throw new ResponseError(ErrorCodes.InvalidParams, 'The request names no files');
  const moves = new Map<ActiveProject, Move[]>();
  for (const { oldUri, newUri } of files) {
    const found = await server.projects.find(oldUri);
    const path = pathOfUri(newUri);
    // A path to a file that leaves the repository cannot be updated, and will be reported as broken.
    const to = path === undefined ? undefined : found?.project.nameOf(path);
    if (!found?.name || !to) continue;
    const existing = [...moves.keys()].find(({ project }) => project === found.project);
    append(moves, existing ?? found, { from: found.name, to });
  }
  const edits = await Promise.all(
    [...moves].map(([active, projectMoves]) => editInProject(server, active, projectMoves)),
  );
  const documentChanges = edits.flatMap((edit) => edit.documentChanges ?? []);
  const changes = edits.flatMap((edit) => Object.entries(edit.changes ?? {}));
  if (documentChanges.length > 0) return { documentChanges };
  return changes.length > 0 ? { changes: Object.fromEntries(changes) } : null;
}

async function editInProject(
  server: Server,
  { project, publisher }: ActiveProject,
  moves: Move[],
): Promise<WorkspaceEdit> {
  const { session } = project;
  await publisher.settled();
  const { splices, uneditableFiles } = pathUpdatesFor(await session.modelAround(moves.map(({ from }) => from)), moves);
  const skipped = [
    ...uneditableFiles,
    ...session.unparsableFiles,
    ...(publisher.refusal === undefined ? [] : ['its configuration']),
  ];
  if (skipped.length > 0) {
    server.connection.window.showWarningMessage(
      `reflint could not mend the paths in ${printable(formatList(skipped))}`,
    );
  }
  return workspaceEditOf(server, project, splices);
}
