import { Transform } from 'node:stream';
import { LIMITS } from '../base/limits.js';

const HEADER = /content-length:[ \t]*(\d{1,9})[ \t]*\r\n(?:[\w-]+:[^\r\n]*\r\n)*\r\n/i;

/**
 * Passes on the messages of a stream, and drops whatever stands between them. After one bad header, the library's own
 * reader never finds the start of a message again.
 */
export function wholeFrames(): Transform {
  let held: Buffer = Buffer.alloc(0);
  let owed = 0;
  return new Transform({
    transform(chunk: Buffer, _, done) {
      let rest = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      for (;;) {
        const body = rest.subarray(0, owed);
        if (body.length > 0) this.push(body);
        [owed, rest] = [owed - body.length, rest.subarray(body.length)];
        const header = HEADER.exec(rest.toString('latin1'));
        if (!header) break;
        [owed, rest] = [Number(header[1]), rest.subarray(header.index + header[0].length)];
        this.push(`Content-Length: ${owed}\r\n\r\n`);
      }
      held = rest.subarray(-LIMITS.protocolHeaderLength);
      done();
    },
  });
}
