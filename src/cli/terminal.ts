import { CannotRun, systemErrorCause, codeOf } from '../base/failure.js';
import type { ProgressCallback } from '../sources/network/remote.js';

/** A command's exit status and output. */
export interface CliResult {
  status: 0 | 1 | 2;
  stdout?: string;
  stderr?: string;
}

export function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
}

/** Resolves once the text is flushed. A reader that closes the pipe early, as `head` does, is not an error. */
export function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.once('error', () => undefined);
    stream.write(text, (error) =>
      error && codeOf(error) !== 'EPIPE'
        ? reject(new CannotRun(`Cannot write the output: ${systemErrorCause(error)}`))
        : resolve(),
    );
  });
}

const PROGRESS_DELAY_MS = 300;
const CLEAR_LINE = '\r\x1b[K';

/**
 * Creates a callback that shows a progress line during slow fetches. Returns undefined if the stream is not a terminal.
 */
export function progressLine(stream: NodeJS.WriteStream): ProgressCallback | undefined {
  if (!stream.isTTY || process.env.TERM === 'dumb') return undefined;
  let line = '';
  let timer: NodeJS.Timeout | undefined;
  let visible = false;
  const show = (): void => {
    visible = true;
    stream.write(line);
  };
  return (completed, total) => {
    line = completed < total ? `Waiting for the network: ${completed} of ${total} URLs answered` : '';
    if (visible) stream.write(CLEAR_LINE + line);
    if (line) timer ??= setTimeout(show, PROGRESS_DELAY_MS);
    else {
      clearTimeout(timer);
      [timer, visible] = [undefined, false];
    }
  };
}
