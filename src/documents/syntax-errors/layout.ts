import { columnOf, excerpt, type Explainer, isCloser, isColon, isOpener, lineStartOf, restOfLine } from './tokens.js';

// Explains errors in the white space, colons and dashes that give a line its place in the block structure.

export const invalidIndentCharacter: Explainer = ({ text, tokens, index, error }) => {
  const offsets = [error.offset, tokens[index]?.start, tokens[index + 1]?.start].filter((at) => at !== undefined);
  for (const start of offsets.map((at) => lineStartOf(text, at))) {
    const badSpace = /^ *([^\S \r\n])/.exec(restOfLine(text, start));
    if (!badSpace) continue;
    const character = badSpace[1] === '\t' ? 'a tab' : 'a special space, such as text from a web page has';
    return {
      offset: start + badSpace[0].length - 1,
      message: `this line is indented with ${character}; use plain spaces`,
    };
  }
  return error.code === 'TAB_AS_INDENT'
    ? { offset: error.offset, message: 'a tab cannot indent; use plain spaces' }
    : undefined;
};

/** Explains the text of a block scalar that is indented no further than its key. */
export const unindentedBlock: Explainer = ({ text, tokens, error }) => {
  const n = tokens.findLastIndex(({ type, start }) => type === 'block-scalar-header' && start < error.offset);
  const [key, colon, header] = [tokens[n - 2], tokens[n - 1], tokens[n]];
  if (!key || !header || !isColon(colon) || key.lineStart !== header.lineStart) return undefined;
  const gap = /^[ \t]*(?:#.*)?\r?\n\s*/.exec(text.slice(header.end));
  if (!gap) return undefined;
  const offset = header.end + gap[0].length;
  const lineStart = lineStartOf(text, offset);
  if (offset - lineStart > columnOf(key) || lineStartOf(text, error.offset) > lineStart) return undefined;
  // A key, a list item or a comment may follow an empty block.
  if (/^(?:$|#|-(?:\s|$)|\S+:(?:\s|$))/.test(restOfLine(text, offset))) return undefined;
  const message = `the text under "${key.text}: ${header.text}" must be indented further than ${excerpt(key.text)}; indent all its lines`;
  return { offset, message };
};

/** Explains a multi-line plain scalar in which a later line contains a colon. */
export const colonOnLaterLine: Explainer = ({ text, tokens, index }) => {
  const [key, colon, value, next] = [-2, -1, 0, 1].map((n) => tokens[index + n]);
  if (!key || key.inFlow || !isColon(colon) || value?.type !== 'scalar' || !next || !isColon(next)) return undefined;
  const lines = value.text.split('\n').map((line) => line.trim());
  const [first = '', last = ''] = [lines[0], lines.at(-1)];
  const startsBelowKey = value.lineStart !== key.lineStart;
  if (lines.length < 2 || (startsBelowKey && columnOf(value) <= columnOf(key))) return undefined;
  const lastStart = value.end - last.length;
  const isExpression = /^\$[({]/.test(first);
  const isComplete = !isExpression || /[)}]$/.test(first);
  const endsInKey = isComplete && lines.filter(Boolean).length === 2 && /^(- +)?[\w$][\w$:.-]*$/.test(last);
  const startsLikeKey = /^(-\w|[\w$]+:\S|\S+$)/.test(first);
  // If the value is not text, the mistake is wrong indentation, or a key without its colon or space.
  const isText = startsBelowKey ? isExpression || key.text === 'doc' || !(endsInKey || startsLikeKey) : !endsInKey;
  if (!isText) return undefined;
  const message = `the text of ${excerpt(key.text)} has a colon, in ${excerpt(restOfLine(text, lastStart))}, which is read as the end of a key; put the text in quotes, or in a block under "${key.text}: |"`;
  return { offset: key.start, message };
};

/** Explains a line that is not a key, where a key is required. */
export const notAKey: Explainer = ({ text, tokens, index }) => {
  const [previous, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!token || token.inFlow || !/scalar$|flow-/.test(token.type) || token.type === 'block-scalar') return undefined;
  if (!/^[ -]*$/.test(text.slice(token.lineStart, token.start))) return undefined;
  const line = restOfLine(text, token.start);
  const explain = (advice: string): ReturnType<Explainer> => ({
    offset: token.start,
    message: `${excerpt(line)} ${advice}`,
  });
  if (isColon(next) && next?.lineStart === token.lineStart) {
    return /^-[a-z]/i.test(line) ? explain('needs a space after its dash') : undefined;
  }
  // A string after a dash may be a valid item, in which case the mistake is on the next line.
  if (previous?.lineStart === token.lineStart && !/^[\w$-]+(:[^\s/]| \S)/.test(line)) return undefined;
  if (isOpener(token) && previous && isCloser(previous) && tokens[0] && isOpener(tokens[0])) {
    return explain('follows the end of the document; a file holds one object, so remove one or join the two');
  }
  if (/^[\w$-]+:[^\s/]/.test(line)) return explain('needs a space after its colon');
  if (previous?.type === 'block-scalar') {
    if (!/^[\w$-]+$/.test(line)) {
      return explain('is outside the block of text above it; indent it as far as the first line of that text');
    }
  }
  if (/^-[^\s-]/.test(line)) return explain('needs a space after its dash, if it is a list item');
  if (/^\/[/*]/.test(line)) return explain('is not a comment; in YAML a comment starts with #');
  if (/^[\w$-]+ *=/.test(line)) return explain('needs a colon and a space in place of the =');
  const sibling = tokens.slice(0, index).findLast((other) => columnOf(other) <= columnOf(token));
  const followsItem = sibling?.type === 'seq-item-ind' && columnOf(sibling) === columnOf(token);
  if (followsItem) {
    return explain('stands among list items; start it with "- "');
  }
  return explain('is not a key; add a colon after the key or, if the line continues the text above, indent it further');
};
