import type { printParseErrorCode } from 'jsonc-parser';
import { conflictMarker } from './markers.js';
import { excerpt, type Explanation } from './tokens.js';

/** Where jsonc-parser stopped. */
export interface JsonFailure {
  code: ReturnType<typeof printParseErrorCode>;
  text: string;
  offset: number;
  length: number;
  /** The offsets of the innermost open bracket, of the last comma, and of the last character of the last value. */
  opener: number | undefined;
  comma: number | undefined;
  valueEnd: number;
}

const LITERALS: Record<string, string> = { true: 'true', false: 'false', null: 'null', none: 'null' };

export function explainJsonError(failure: JsonFailure): Explanation {
  const { code, text, offset, length, opener, comma, valueEnd } = failure;
  const token = text.slice(offset, offset + length);
  const atError = (message: string): Explanation => ({ offset, message });
  const conflict = conflictMarker(text);
  if (conflict) return conflict;
  if (opener !== undefined && offset >= text.length) return unclosed(text, opener);
  switch (code) {
    case 'InvalidCommentToken':
      return atError('JSON has no comments');
    case 'InvalidSymbol': {
      const literal = Object.hasOwn(LITERALS, token.toLowerCase()) && LITERALS[token.toLowerCase()];
      if (literal) return atError(`JSON spells ${token} as ${literal}`);
      if (token.startsWith('#')) return atError('JSON has no comments');
      return atError(`${excerpt(token)} is not JSON; keys and text need straight double quotes`);
    }
    case 'PropertyNameExpected':
    case 'ValueExpected':
      if (comma !== undefined && comma > valueEnd && /^[\]},]$/.test(token)) {
        return { offset: comma, message: 'no value follows this comma; remove it' };
      }
      return atError(code === 'ValueExpected' ? 'a value is missing here' : 'a key in double quotes is missing here');
    case 'ColonExpected':
      return atError('a colon is missing after the key');
    case 'CommaExpected':
      if (opener !== undefined && /^[\]}:]$/.test(token) && (token !== ':' || text[opener] === '[')) {
        return unclosed(text, opener);
      }
      return { offset: valueEnd, message: 'a comma is missing after this value' };
    case 'CloseBraceExpected':
    case 'CloseBracketExpected':
      return unclosed(text, opener ?? offset);
    case 'EndOfFileExpected':
      return atError(
        `${excerpt(token)} follows the end of the document; remove it, or a bracket above that closes too early`,
      );
    case 'UnexpectedEndOfString':
      return atError('this quote is not closed on its line; add a ", and write \\n for a line break');
    case 'UnexpectedEndOfComment':
      return atError('this comment is never closed; add */');
    case 'InvalidEscapeCharacter':
    case 'InvalidUnicode':
      return atError('a backslash in this text starts no valid escape; write \\\\ for a backslash');
    case 'InvalidCharacter':
      return atError('this text holds a tab or another control character; write it as an escape, such as \\t');
    default:
      return atError(`${excerpt(token)} is not a number that JSON allows; correct it, or put it in quotes`);
  }
}

const unclosed = (text: string, offset: number): Explanation => ({
  offset,
  message: `this ${text[offset]} is never closed; add a ${text[offset] === '[' ? ']' : '}'}`,
});
