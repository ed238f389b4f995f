import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  Position,
  ResponseError,
} from 'vscode-languageserver/node';
import { explain } from '../base/failure.js';
import { redact } from '../base/secrets.js';
import type { Session } from '../editor/session.js';
import { markLength, type Project } from './project.js';
import type { Projects, Served } from './projects.js';

/** What a handler of requests works with. */
export interface Server {
  connection: Connection;
  projects: Projects;
  /** What the client can do. Empty until it has said. */
  client: ClientCapabilities;
  clientName: string;
}

/** The file that a request is about, as it was when the request came. */
export interface Asked extends Served {
  session: Session;
  name: string;
  text: string;
  /** A position past the end of its line, or of the text, is at that end. */
  offsetOf: (position: Position) => number;
  positionOf: (offset: number) => Position;
}

/** The error that a client shows to its user. */
export const refusal = (why: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, redact(why));

/**
 * Answers a request about a file. The answer is null for a file that is outside every root.
 * One that an edit has overtaken is withdrawn.
 */
export async function answer<Answer>(
  { projects }: Server,
  uri: unknown,
  question: (asked: Asked) => Answer | Promise<Answer>,
): Promise<Answer | null> {
  if (typeof uri !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, 'The request names no document');
  const found = await projects.find(uri);
  const buffer = found && bufferOf(found.project, found.name);
  if (!found || !buffer) return null;
  const { project, name } = found;
  const mark = markLength(buffer);
  const offsetOf = (position: Position): number => {
    if (!Position.is(position)) throw new ResponseError(ErrorCodes.InvalidParams, 'The request has no position');
    const whole = { line: Math.floor(position.line), character: Math.floor(position.character) };
    return Math.max(0, buffer.offsetAt(whole) - mark);
  };
  const positionOf = (offset: number): Position => buffer.positionAt(offset + mark);
  const text = buffer.getText();
  try {
    const result = await question({ ...found, session: project.session, text: text.slice(mark), offsetOf, positionOf });
    if ((project.buffers.get(name)?.getText() ?? text) === text) return result;
  } catch (error) {
    throw error instanceof ResponseError ? error : new ResponseError(ErrorCodes.InternalError, redact(explain(error)));
  }
  throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed');
}

/** A copy, since the client's own changes in place. */
function bufferOf(project: Project, name: string): TextDocument | undefined {
  const text = project.buffers.get(name)?.getText() ?? project.session.textOf(name);
  return text === undefined ? undefined : TextDocument.create('', '', 0, text);
}
