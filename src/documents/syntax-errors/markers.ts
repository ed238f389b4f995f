import { type Explanation, type YamlFailure, isQuoted } from './tokens.js';

// Detects merge conflict markers and Jinja template syntax.

export function conflictMarker(text: string): Explanation | undefined {
  const offset = [/^<{7}(?: |\r?$)/m, /^={7}\r?$/m, /^>{7}(?: |\r?$)/m]
    .map((marker) => text.search(marker))
    .find((at) => at >= 0);
  if (offset === undefined) return undefined;
  return { offset, message: 'this line is left from a merge conflict; keep one side, and delete the marks' };
}

const STATEMENT_OR_COMMENT = /\{%[-+]?\s*[a-z]|\{#[^{}]*#\}/y;
const STATEMENT_ON_LATER_LINE = /\n[ \t]*\{%[-+]?\s*[a-z]/;
const EXPRESSION = /\{\{-?\s*[\w.][^{}\n]*\}\}/y;

/**
 * The offset of Jinja syntax that explains a failure: a statement or comment anywhere, or an expression on the line of
 * the error. Braces in quotes, in a block scalar, in a comment or in the middle of a plain scalar are only text.
 */
export function templateSyntaxIn({ text, tokens, index }: YamlFailure): number | undefined {
  const errorLine = (tokens[index] ?? tokens.at(-1))?.lineStart;
  for (const token of tokens) {
    if (isQuoted(token) || token.type === 'block-scalar') continue;
    const startsWith = (pattern: RegExp): boolean => {
      pattern.lastIndex = token.start;
      return token.type === 'flow-map-start' && pattern.test(text);
    };
    if (startsWith(STATEMENT_OR_COMMENT) || (token.lineStart === errorLine && startsWith(EXPRESSION))) {
      return token.start;
    }
    // A statement that is indented further than the key above it continues that key's plain string.
    const offsetInToken = token.text.includes('{%') ? token.text.search(STATEMENT_ON_LATER_LINE) : -1;
    if (offsetInToken >= 0) return text.indexOf('{%', token.start + offsetInToken);
  }
  return undefined;
}
