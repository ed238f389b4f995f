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
import { markLength } from './project.js';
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
  /** The text with any edits that have come since. */
  currentText: () => string;
}

/** The error that a client shows to its user. */
export const refusal = (why: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, redact(why));

export const staleAnswer = (): ResponseError =>
  new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed');

/**
 * Answers a request about a file. The answer is null for a file that is outside every root.
 * One that an edit has overtaken is withdrawn, unless it `outlivesEdits`.
 */
export async function answer<Answer>(
  { projects }: Server,
  uri: unknown,
  question: (asked: Asked) => Answer | Promise<Answer>,
  { outlivesEdits = false } = {},
): Promise<Answer | null> {
  if (typeof uri !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, 'The request names no document');
  // The request's position is in the text as it is now, which later messages may change while the project is sought.
  const sent = projects.openText(uri);
  const found = await projects.find(uri);
  if (!found) return null;
  const { project, name } = found;
  const openText = (): string | undefined => project.buffers.get(name)?.getText();
  const text = openText() === undefined ? project.session.textOf(name) : (sent ?? openText());
  if (text === undefined) return null;
  const buffer = TextDocument.create('', '', 0, text);
  const mark = markLength(buffer);
  const offsetOf = (position: Position): number => {
    if (!Position.is(position)) throw new ResponseError(ErrorCodes.InvalidParams, 'The request has no position');
    const whole = { line: Math.floor(position.line), character: Math.floor(position.character) };
    return Math.max(0, buffer.offsetAt(whole) - mark);
  };
  const positionOf = (offset: number): Position => buffer.positionAt(offset + mark);
  const currentText = (): string => (openText() ?? text).slice(mark);
  const asked = { ...found, session: project.session, text: text.slice(mark), offsetOf, positionOf, currentText };
  try {
    const result = await question(asked);
    if (outlivesEdits || currentText() === asked.text) return result;
  } catch (error) {
    throw error instanceof ResponseError ? error : new ResponseError(ErrorCodes.InternalError, redact(explain(error)));
  }
  throw staleAnswer();
}
