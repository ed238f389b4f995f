import { Range, type ServerCapabilities } from 'vscode-languageserver/node';
import { type Destination, definitionAt, linksIn } from '../editor/definition.js';
import type { Project } from './project.js';
import { answer, type Server } from './server.js';

const START = Range.create(0, 0, 0, 0);

const locationOf = (project: Project, to: Destination) =>
  typeof to === 'string' ? { uri: project.uriOf(to), range: START } : project.locationOf(to);

/** The requests that only read. */
export function offerNavigation(server: Server): ServerCapabilities {
  const { connection, client } = server;

  connection.onDefinition(({ textDocument, position }) =>
    answer(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
      const found = definitionAt(await session.modelFor(name), name, offsetOf(position));
      if (!found) return null;
      const locations = found.to.map((to) => locationOf(project, to));
      if (!client.textDocument?.definition?.linkSupport) return locations;
      return locations.map(({ uri, range }) => ({
        originSelectionRange: project.rangeOf(found.from),
        targetUri: uri,
        targetRange: range,
        targetSelectionRange: range,
      }));
    }),
  );

  connection.onDocumentLinks(({ textDocument }) =>
    answer(server, textDocument?.uri, async ({ session, project, name }) =>
      linksIn(await session.modelFor(name), name).map(({ from, file }) => ({
        range: project.rangeOf(from),
        target: project.uriOf(file),
      })),
    ),
  );

  return { definitionProvider: true, documentLinkProvider: {} };
}
