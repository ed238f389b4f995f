import {
  type DocumentSymbol,
  ErrorCodes,
  Range,
  ResponseError,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver/node';
import { uniqueBy } from '../base/collections.js';
import { type DefinitionTarget, definitionAt, documentLinksIn } from '../editor/definition.js';
import { hoverAt } from '../editor/hover.js';
import { type OutlineItem, outlineOf } from '../editor/outline.js';
import { referencesAt } from '../editor/references.js';
import { printable } from '../output/escape.js';
import { markupOf } from './markup.js';
import type { Project } from './project.js';
import { handleDocumentRequest, type Server } from './server.js';

const FILE_START = Range.create(0, 0, 0, 0);

const locationOf = (project: Project, to: DefinitionTarget) =>
  typeof to === 'string' ? { uri: project.uriOf(to), range: FILE_START } : project.locationOf(to);

const SYMBOL_KINDS = {
  process: SymbolKind.Class,
  group: SymbolKind.Namespace,
  input: SymbolKind.Variable,
  output: SymbolKind.Field,
  step: SymbolKind.Function,
};

const symbolOf = (project: Project, { kind, name, detail, range, at, children }: OutlineItem): DocumentSymbol => ({
  name,
  detail,
  kind: SYMBOL_KINDS[kind],
  range: project.rangeOf(range),
  selectionRange: project.rangeOf(at),
  children: children.map((child) => symbolOf(project, child)),
});

const flatSymbolsOf = (project: Project, items: OutlineItem[], containerName?: string): SymbolInformation[] =>
  items.flatMap(({ kind, name, range, children }) => [
    { name, kind: SYMBOL_KINDS[kind], location: project.locationOf(range), containerName },
    ...flatSymbolsOf(project, children, name),
  ]);

/** Registers the read-only requests: definition, links, references, hover and symbols. */
export function registerNavigation(server: Server): ServerCapabilities {
  const { connection, client } = server;

  connection.onDefinition(({ textDocument, position }) =>
    handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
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
    handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name }) =>
      documentLinksIn(await session.modelFor(name), name).map(({ from, file }) => ({
        range: project.rangeOf(from),
        target: project.uriOf(file),
      })),
    ),
  );

  connection.onReferences(({ textDocument, position, context }) =>
    handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
      const uses = await referencesAt(session, name, offsetOf(position), context?.includeDeclaration ?? true);
      return uses.map((at) => project.locationOf(at));
    }),
  );

  connection.onHover(({ textDocument, position }) =>
    handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
      const found = hoverAt(await session.modelFor(name), name, offsetOf(position));
      const formats = client.textDocument?.hover?.contentFormat;
      return found ? { range: project.rangeOf(found.at), contents: markupOf(found.description, formats) } : null;
    }),
  );

  connection.onDocumentSymbol(({ textDocument }) =>
    handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name }) => {
      const items = outlineOf(await session.modelFor(name), name);
      const isNested = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return isNested ? items.map((item) => symbolOf(project, item)) : flatSymbolsOf(project, items);
    }),
  );

  connection.onWorkspaceSymbol(async ({ query }) => {
    if (typeof query !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, 'The request has no query');
    const symbols = (await server.projects.all()).flatMap(({ project }) =>
      project.symbols.search(query).map(({ kind, name, container, at }): SymbolInformation => ({
        name: printable(name),
        kind: SYMBOL_KINDS[kind],
        location: project.locationOf(at),
        containerName: printable(container),
      })),
    );
    // The files of a nested repository are in two projects.
    return uniqueBy(symbols, ({ kind, location }) => JSON.stringify([kind, location]));
  });

  return {
    workspaceSymbolProvider: true,
    definitionProvider: true,
    documentLinkProvider: {},
    referencesProvider: true,
    hoverProvider: true,
    documentSymbolProvider: client.textDocument?.documentSymbol?.labelSupport ? { label: 'CWL' } : true,
  };
}
