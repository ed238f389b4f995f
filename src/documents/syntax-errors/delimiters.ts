import {
  columnOf,
  excerpt,
  type Explainer,
  isCloser,
  isColon,
  isOpener,
  isQuoted,
  restOfLine,
  type Token,
} from './tokens.js';

// Explains errors in quotes, brackets and commas. The parser detects an unclosed delimiter only further on, so these
// explainers search backwards from its error.

/** Whether a token may follow a complete value on the same line. */
const mayFollowValue = (token: Token): boolean => isColon(token) || isCloser(token) || token.type === 'comma';

const isTerminated = ({ text }: Token): boolean =>
  /^(""|'')$/.test(text.replace(text[0] === '"' ? /\\[^]|[^"]/g : /(?!^)''|[^']/g, ''));

/**
 * Whether the text from a token to `end` has a line that looks like a key, indented no further than the token's line.
 */
function spansOuterKey(text: string, { start, lineStart }: Token, end: number): boolean {
  const indent = text.slice(lineStart, start + 1).search(/[^ -]/);
  const keys = text.slice(start, end).matchAll(/\n( *)(?:- )?[\w$]+:\s/g);
  return [...keys].some(([, spaces = '']) => spaces.length <= indent);
}

export const brokenQuote: Explainer = ({ text, tokens, index }) => {
  for (const [n, token] of tokens.slice(0, index + 1).entries()) {
    if (!isQuoted(token)) continue;
    const quote = token.text.charAt(0);
    const next = tokens[n + 1];
    const hasTrailingText = !!next && !mayFollowValue(next) && next.lineStart < token.end;
    const lastLine = token.text.slice(token.text.lastIndexOf('\n') + 1, -1);
    // The quote that seems to close this string really opens a later value or key.
    const reachesNextValue = token.text.includes('\n') && /(?:^|[-:,[{])$/.test(lastLine.trimEnd());
    if (!isTerminated(token) || (hasTrailingText && (reachesNextValue || spansOuterKey(text, token, token.end)))) {
      const hint = restOfLine(text, token.start).endsWith('\\"') ? ', and write \\\\ for a backslash before it' : '';
      return { offset: token.start, message: `this quote is never closed; add a ${quote} where the text ends${hint}` };
    }
    if (!hasTrailingText || (token.inFlow && next.start > token.end)) continue;
    const plain = tokens[n - 2];
    // The quote is inside an unquoted expression, which a colon has ended early.
    if (
      plain?.type === 'scalar' &&
      plain.lineStart === token.lineStart &&
      isColon(tokens[n - 1]) &&
      /\$[({]/.test(plain.text)
    ) {
      const message = `the colon in ${excerpt(restOfLine(text, plain.start))} is read as the end of a key; put the text in ${quote === '"' ? 'single' : 'double'} quotes`;
      return { offset: plain.start, message };
    }
    const escaped = quote === '"' ? '\\"' : "''";
    const message = `${excerpt(restOfLine(text, next.start))} follows the closing quote; put the whole value in one pair of quotes, and write ${escaped} for a quote inside it`;
    return { offset: token.end - 1, message };
  }
  return undefined;
};

export const badEscape: Explainer = ({ text, error: { code, offset } }) => {
  if (code !== 'BAD_DQ_ESCAPE') return undefined;
  const message = `in double quotes a backslash starts an escape, and ${text.slice(offset, offset + 2)} is not a valid one here; double the backslash, or use single quotes`;
  return { offset, message };
};

const closerOf = ({ text }: Token): string => (text === '[' ? ']' : '}');

export const unmatchedBracket: Explainer = ({ text, tokens, index }) => {
  const stack: { token: Token; indent: number }[] = [];
  let outdented: Token | undefined;
  let [lineStart, indent] = [-1, 0];
  const unclosed = (token: Token): ReturnType<Explainer> => {
    // In text that is indented by depth, the unclosed bracket is the one whose apparent closer is indented too little.
    const opener = outdented ?? token;
    const message = `this ${opener.text} is never closed; add a ${closerOf(opener)}, or put the value in quotes if it is text`;
    return opener.start <= (tokens[index]?.start ?? Infinity) ? { offset: opener.start, message } : undefined;
  };
  for (const [n, token] of tokens.entries()) {
    const isFirstOnLine = token.lineStart !== lineStart;
    if (isFirstOnLine) [lineStart, indent] = [token.lineStart, columnOf(token)];
    // A bracket in later text may seem to close a collection that has run on into the keys below it.
    const innermost = stack.at(-1)?.token;
    const overrunsKeys = n === index && stack[0] && spansOuterKey(text, stack[0].token, token.end + 2);
    if (overrunsKeys && innermost && stack[0]?.token !== tokens[0]) return unclosed(innermost);
    if (isOpener(token)) stack.push({ token, indent });
    if (!isCloser(token)) continue;
    const opener = stack.pop();
    if (!opener) {
      const message = `this ${token.text} closes nothing; remove it, or put the value in quotes if it is text`;
      return n === index ? { offset: token.start, message } : undefined;
    }
    if (closerOf(opener.token) !== token.text) return unclosed(opener.token);
    if (stack.length === 0) outdented = undefined;
    else if (isFirstOnLine && indent < opener.indent) outdented ??= opener.token;
  }
  // An unclosed collection extends to the end of the file, so opening brackets after the error may be only text.
  const last = stack.findLast(({ token }) => token.start <= (tokens[index]?.start ?? Infinity));
  return last && unclosed(last.token);
};

/** Explains errors inside a flow collection whose brackets are balanced. */
export const flowSyntax: Explainer = ({ text, tokens, index, error }) => {
  const [previous, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!token?.inFlow || !previous) return undefined;
  const plain = [previous, token].find(({ type }) => type === 'scalar');
  const bracket = plain === previous ? token : next;
  if (plain && bracket && isOpener(bracket) && bracket.start === plain.end) {
    const rest = restOfLine(text, plain.end);
    const value = plain.text + (/^(?:\[\])+\??/.exec(rest)?.[0] ?? `${bracket.text}…`);
    const message = `inside [ ] or { }, the ${bracket.text} in ${excerpt(value)} is read as syntax; put the value in quotes`;
    return { offset: plain.start, message };
  }
  if (token.type === 'comma') return { offset: token.start, message: 'this comma follows no value; remove it' };
  if (token.type === 'seq-item-ind') {
    return {
      offset: token.start,
      message: 'inside [ ] or { }, items are parted by commas; remove the dash, or put it in quotes if it is text',
    };
  }
  const comment = [previous, token].find((candidate) => candidate.type === 'scalar' && /^\/[/*]/.test(candidate.text));
  if (comment) {
    return { offset: comment.start, message: 'a comment starts with # in YAML, and JSON has none; remove it' };
  }
  if (error.message.startsWith('Missing , or : between flow map') && !isColon(tokens[index - 2])) {
    return {
      offset: previous.end - 1,
      message: `a colon is missing after ${excerpt(previous.text.replace(/^"|"$/g, ''))}`,
    };
  }
  if (error.message.startsWith('Missing ,')) {
    return { offset: previous.end - 1, message: 'a comma is missing after this value' };
  }
  if (!['BLOCK_IN_FLOW', 'BLOCK_AS_IMPLICIT_KEY', 'MULTILINE_IMPLICIT_KEY'].includes(error.code)) return undefined;
  const message =
    token.type === 'scalar' && !token.text.includes('\n')
      ? `the colon after ${excerpt(token.text)} starts a second value; add a comma before the key, or put the text in quotes`
      : 'a comma is missing after this value';
  return { offset: token.start, message };
};
