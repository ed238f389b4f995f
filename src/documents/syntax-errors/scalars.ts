import { excerpt, type Explainer, isColon, restOfLine, type Token } from './tokens.js';

// Explains errors in unquoted text that contains YAML indicators.

const MEANINGS: Record<string, string> = {
  '*': 'an alias',
  '&': 'an anchor',
  '!': 'a tag',
  '[': 'a list',
  '{': 'a map',
};

/** Why a value that starts with an indicator must be quoted. */
export function indicatorAdvice(value: string): string {
  const indicator = value.charAt(0);
  const meaning = MEANINGS[indicator];
  const reason = meaning ? `which in YAML starts ${meaning}` : 'which YAML reserves';
  return `${excerpt(value)} starts with ${indicator}, ${reason}; put the text in quotes`;
}

/** The index of the first token of the value in which the error lies, if that value starts on the error's line. */
function valueStartIndex(tokens: Token[], index: number): number | undefined {
  const line = tokens[index]?.lineStart;
  let first = index;
  while (first > 0 && tokens[first - 1]?.lineStart === line) first--;
  while (tokens[first]?.type === 'seq-item-ind') first++;
  if (isColon(tokens[first + 1])) first += 2;
  return tokens[first]?.lineStart === line ? first : undefined;
}

export const leadingIndicator: Explainer = ({ text, tokens, index, error }) => {
  const token = tokens[index];
  if (token && ['BAD_SCALAR_START', 'BAD_ALIAS'].includes(error.code)) {
    const value = token.inFlow ? token.text : restOfLine(text, token.start);
    return { offset: token.start, message: indicatorAdvice(value) };
  }
  const value = tokens[valueStartIndex(tokens, index) ?? -1];
  if (!value || value.inFlow || error.code === 'BAD_INDENT' || value.start > (token?.start ?? 0)) return undefined;
  const source = restOfLine(text, value.start);
  if (value.type === 'block-scalar-header' && !/^[|>][-+\d]{0,2}(\s+#|$)/.test(source)) {
    const message = `${source.charAt(0)} starts a block of text, which must begin on the next line; move the text there, or put the whole value in quotes`;
    return { offset: value.start, message };
  }
  if (value.type === 'seq-item-ind') {
    const message =
      source === '-'
        ? 'a dash by itself starts a list; put it in quotes'
        : 'a list cannot start on the line of its key; move it to the next line, or put the text in quotes';
    return { offset: value.start, message };
  }
  const isIndicator = /^[*&!%,?]/.test(source) || (/^[[{]/.test(source) && !token?.inFlow && value !== token);
  return isIndicator ? { offset: value.start, message: indicatorAdvice(source) } : undefined;
};

/** Explains a second colon on the line of a key. */
export const colonInText: Explainer = ({ text, tokens, index }) => {
  const [previous, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!token || !isColon(previous) || previous?.lineStart !== token.lineStart) return undefined;
  const colon = isColon(token) ? token : next;
  if (!colon || !isColon(colon) || colon.lineStart !== token.lineStart) return undefined;
  const value = restOfLine(text, token.start);
  const isKey = /^[\w$]+$/.test(token.text);
  if (isKey && value === `${token.text}:`) {
    const message = `the colon after ${excerpt(token.text)} makes it a key; remove the colon, start a new line with the key, or put the text in quotes`;
    return { offset: token.start, message };
  }
  const message = `the colon in ${excerpt(value)} is read as the end of a key; put the text in quotes${isKey ? ', or start the inner key on a new line' : ''}`;
  return { offset: token.start, message };
};
