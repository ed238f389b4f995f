import { isUtf8 } from 'node:buffer';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE' | 'a legacy code page';

export interface Decoded {
  /** The text without its byte-order mark. */
  text: string;
  encoding: Encoding;
  /** The length of the byte-order mark. */
  markBytes: number;
}

/**
 * Each encoding, a pattern for the first bytes in hexadecimal, and the length of the byte-order mark. Without a mark,
 * the zero bytes around ASCII characters identify the encoding. Longer signatures come before their prefixes.
 */
const SIGNATURES: [Encoding, RegExp, number][] = [
  ['UTF-32LE', /^fffe0000/, 4],
  ['UTF-32BE', /^0000feff/, 4],
  ['UTF-16LE', /^fffe/, 2],
  ['UTF-16BE', /^feff/, 2],
  ['UTF-32LE', /^(?!00)..000000/, 0],
  ['UTF-32BE', /^000000(?!00)../, 0],
  ['UTF-16LE', /^(?!00)..00(?!00)..00/, 0],
  ['UTF-16BE', /^00(?!00)..00(?!00)../, 0],
];

export function decode(bytes: Buffer): Decoded {
  const head = bytes.toString('hex', 0, 4);
  const utf16Or32 = SIGNATURES.find(([, signature]) => signature.test(head));
  const encoding = utf16Or32?.[0] ?? (isUtf8(bytes) ? 'UTF-8' : 'a legacy code page');
  const markBytes = utf16Or32?.[2] ?? (head.startsWith('efbbbf') ? 3 : 0);
  return { text: toText(bytes.subarray(markBytes), encoding), encoding, markBytes };
}

function toText(bytes: Buffer, encoding: Encoding): string {
  switch (encoding) {
    case 'UTF-8':
      return bytes.toString('utf8');
    // The code page is unknown. Latin-1 gives one character for each byte, so positions are right in any single-byte
    // code page.
    case 'a legacy code page':
      return bytes.toString('latin1');
    case 'UTF-16LE':
      return bytes.toString('utf16le');
    case 'UTF-16BE':
      return Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le');
    default:
      return Array.from({ length: bytes.length >> 2 }, (_, index) => {
        const codePoint = encoding === 'UTF-32LE' ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
        return String.fromCodePoint(codePoint > 0x10ffff ? 0xfffd : codePoint);
      }).join('');
  }
}

/** The inverse of decoding, without a byte-order mark. */
export function encode(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case 'UTF-8':
      return Buffer.from(text, 'utf8');
    case 'a legacy code page':
      return Buffer.from(text, 'latin1');
    case 'UTF-16LE':
      return Buffer.from(text, 'utf16le');
    case 'UTF-16BE':
      return Buffer.from(text, 'utf16le').swap16();
    default: {
      const codePoints = Array.from(text, (character) => character.codePointAt(0) ?? 0);
      const bytes = Buffer.alloc(codePoints.length * 4);
      codePoints.forEach((codePoint, index) => bytes.writeUInt32LE(codePoint, index * 4));
      return encoding === 'UTF-32LE' ? bytes : bytes.swap32();
    }
  }
}
