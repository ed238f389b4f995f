import { CannotRun, causeOf, codeOf } from '../base/failure.js';
import type { Progress } from '../sources/network/remote.js';

/** What a command has to say. */
export interface Output {
  status: 0 | 1 | 2;
  stdout?: string;
  stderr?: string;
}

export function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
}

/** Resolves once the text has left the process. A reader that has gone away, as `head` does, is no error. */
export function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.once('error', () => undefined);
    stream.write(text, (error) =>
      error && codeOf(error) !== 'EPIPE'
        ? reject(new CannotRun(`Cannot write the output: ${causeOf(error)}`))
        : resolve(),
    );
  });
}

const PATIENCE_MS = 300;
const CLEAR_LINE = '\r\x1b[K';

/** A line on the terminal while the network keeps the user waiting. Undefined when there is no terminal. */
export function progressLine(stream: NodeJS.WriteStream): Progress | undefined {
  if (!stream.isTTY || process.env.TERM === 'dumb') return undefined;
  let line = '';
  let timer: NodeJS.Timeout | undefined;
  let visible = false;
  const show = (): void => {
    visible = true;
    stream.write(line);
  };
  return (answered, asked) => {
    line = answered < asked ? `Waiting for the network: ${answered} of ${asked} URLs answered` : '';
    if (visible) stream.write(CLEAR_LINE + line);
    if (line) timer ??= setTimeout(show, PATIENCE_MS);
    else {
      clearTimeout(timer);
      [timer, visible] = [undefined, false];
    }
  };
}
