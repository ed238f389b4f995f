import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  Position,
  ResponseError,
} from 'vscode-languageserver/node';
import { describeFailure } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import type { Session } from '../editor/session.js';
import { bomLength } from './project.js';
import type { Projects, ActiveProject } from './projects.js';

/** The state that request handlers share. */
export interface Server {
  connection: Connection;
  projects: Projects;
  /** The client's capabilities. Empty until `initialize`. */
  client: ClientCapabilities;
  clientName: string;
}

/** The file that a request is about, as it was when the request arrived. */
export interface DocumentRequest extends ActiveProject {
  session: Session;
  name: string;
  text: string;
  /** Clamps a position that is past the end of its line or of the text. */
  offsetOf: (position: Position) => number;
  positionOf: (offset: number) => Position;
  /** The text including any edits since the request arrived. */
  currentText: () => string;
}

/** The error that a client shows to its user. */
export const requestFailed = (message: string): ResponseError =>
  new ResponseError(LSPErrorCodes.RequestFailed, redact(message));

export const contentModified = (): ResponseError =>
  new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed');

/**
 * Runs the handler of a request about a file. The result is null for a file outside every project. If the file is
 * edited meanwhile, the request fails with ContentModified, unless `allowStale` is set.
 */
export async function handleDocumentRequest<Result>(
  { projects }: Server,
  uri: unknown,
  handler: (request: DocumentRequest) => Result | Promise<Result>,
  { allowStale = false } = {},
): Promise<Result | null> {
  if (typeof uri !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, 'The request names no document');
  // The request's position refers to the current text, which later messages may change while the project is looked up.
  const textAtRequest = projects.openText(uri);
  const found = await projects.find(uri);
  if (!found) return null;
  const { project, name } = found;
  const openText = (): string | undefined => project.buffers.get(name)?.getText();
  const text = openText() === undefined ? project.session.textOf(name) : (textAtRequest ?? openText());
  if (text === undefined) return null;
  const buffer = TextDocument.create('', '', 0, text);
  const bom = bomLength(buffer);
  const offsetOf = (position: Position): number => {
    if (!Position.is(position)) throw new ResponseError(ErrorCodes.InvalidParams, 'The request has no position');
    const floored = { line: Math.floor(position.line), character: Math.floor(position.character) };
    return Math.max(0, buffer.offsetAt(floored) - bom);
  };
  const positionOf = (offset: number): Position => buffer.positionAt(offset + bom);
  const currentText = (): string => (openText() ?? text).slice(bom);
  const request = { ...found, session: project.session, text: text.slice(bom), offsetOf, positionOf, currentText };
  try {
    const result = await handler(request);
    if (allowStale || currentText() === request.text) return result;
  } catch (error) {
    throw error instanceof ResponseError
      ? error
      : new ResponseError(ErrorCodes.InternalError, redact(describeFailure(error)));
  }
  throw contentModified();
}
