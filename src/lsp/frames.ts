import { Transform } from 'node:stream';
import { LIMITS } from '../base/limits.js';

const HEADER = /content-length:[ \t]*(\d{1,9})[ \t]*\r\n(?:[\w-]+:[^\r\n]*\r\n)*\r\n/i;

/**
 * Passes on the well-formed messages of a stream, and drops any bytes between them. The reader of vscode-jsonrpc never
 * finds the start of a message again after one bad header.
 */
export function frameFilter(): Transform {
  let buffered: Buffer = Buffer.alloc(0);
  let bodyRemaining = 0;
  return new Transform({
    transform(chunk: Buffer, _, done) {
      let rest = buffered.length > 0 ? Buffer.concat([buffered, chunk]) : chunk;
      for (;;) {
        const body = rest.subarray(0, bodyRemaining);
        if (body.length > 0) this.push(body);
        [bodyRemaining, rest] = [bodyRemaining - body.length, rest.subarray(body.length)];
        const header = HEADER.exec(rest.toString('latin1'));
        if (!header) break;
        [bodyRemaining, rest] = [Number(header[1]), rest.subarray(header.index + header[0].length)];
        this.push(`Content-Length: ${bodyRemaining}\r\n\r\n`);
      }
      buffered = rest.subarray(-LIMITS.protocolHeaderLength);
      done();
    },
  });
}
