import { counted } from '../../base/words.js';
import {
  columnOf,
  excerpt,
  type Explainer,
  isCloser,
  isColon,
  isOpener,
  lineStartOf,
  restOfLine,
  type Token,
} from './tokens.js';

// Indentation, and the colons and dashes that give a line its place.

/** A key or a dash in block style. */
interface Member {
  token: Token;
  column: number;
  isDash: boolean;
}

function membersOf(tokens: Token[]): Member[] {
  return tokens.flatMap((token, n) => {
    const isDash = token.type === 'seq-item-ind';
    const isKey = isColon(tokens[n + 1]) && tokens[n + 1]?.lineStart === token.lineStart;
    return !token.inFlow && (isDash || isKey) ? { token, column: columnOf(token), isDash } : [];
  });
}

const nameOf = ({ token, isDash }: Member): string => (isDash ? 'this list item' : excerpt(token.text));

const indentOf = (line: string): number => line.length - line.trimStart().length;

export const oddWhiteSpace: Explainer = ({ text, tokens, index, error }) => {
  const offsets = [error.offset, tokens[index]?.start, tokens[index + 1]?.start].filter((at) => at !== undefined);
  for (const start of offsets.map((at) => lineStartOf(text, at))) {
    const odd = /^ *([^\S \r\n])/.exec(restOfLine(text, start));
    if (!odd) continue;
    const what = odd[1] === '\t' ? 'a tab' : 'a special space, such as text from a web page has';
    return { offset: start + odd[0].length - 1, message: `this line is indented with ${what}; use plain spaces` };
  }
  return error.code === 'TAB_AS_INDENT'
    ? { offset: error.offset, message: 'a tab cannot indent; use plain spaces' }
    : undefined;
};

/** A plain string runs on over more indented lines, until one of them has a colon. */
export const colonOnLaterLine: Explainer = ({ text, tokens, index }) => {
  const [key, colon, value, next] = [-2, -1, 0, 1].map((n) => tokens[index + n]);
  if (!key || key.inFlow || !isColon(colon) || value?.type !== 'scalar' || !next || !isColon(next)) return undefined;
  const lines = value.text.split('\n').map((line) => line.trim());
  const [first = '', last = ''] = [lines[0], lines.at(-1)];
  const isBelow = value.lineStart !== key.lineStart;
  if (lines.length < 2 || (isBelow && columnOf(value) <= columnOf(key))) return undefined;
  const lastStart = value.end - last.length;
  const looksLikeKey =
    /^(- +)?[\w$][\w$:.-]*$/.test(last) && lines.filter(Boolean).length === 2 && !/^\$[({]/.test(first);
  if (isBelow && (looksLikeKey || /^(-\w|[\w$]+:\S|\S+$)/.test(first)) && !/^\$[({]/.test(first) && key.text !== 'doc')
    return undefined;
  if (isBelow || !looksLikeKey) {
    const message = `the text of ${excerpt(key.text)} has a colon, in ${excerpt(restOfLine(text, lastStart))}, which is read as the end of a key; put the text in quotes, or in a block under "${key.text}: |"`;
    return { offset: key.start, message };
  }
  // A key that has lost its indentation stands level with the empty key that it belongs under.
  const parent = tokens[index - 4];
  if (parent && isColon(tokens[index - 3]) && columnOf(parent) >= columnOf(key)) {
    return {
      offset: key.start,
      message: `${excerpt(key.text)} is indented less than the key after it; indent it under ${excerpt(parent.text)}`,
    };
  }
  const message = `${excerpt(last)} is indented under ${excerpt(key.text)}, which already has a value; line the two up, or put the text in quotes if it is one value`;
  return { offset: lastStart, message };
};

/** A line that stands where a key must, and is no key. */
export const notAKey: Explainer = ({ text, tokens, index }) => {
  const [previous, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!token || token.inFlow || !/scalar$|flow-/.test(token.type) || token.type === 'block-scalar') return undefined;
  if (text.slice(token.lineStart, token.start).replaceAll('- ', '').trim() !== '') return undefined;
  if (isColon(next) && next?.lineStart === token.lineStart) return undefined;
  const line = restOfLine(text, token.start);
  const explain = (advice: string): ReturnType<Explainer> => ({
    offset: token.start,
    message: `${excerpt(line)} ${advice}`,
  });
  if (isOpener(token) && previous && isCloser(previous) && tokens[0] && isOpener(tokens[0])) {
    return explain('follows the end of the document; a file holds one object, so remove one or join the two');
  }
  if (/^[\w$-]+:[^\s/]/.test(line)) return explain('needs a space after its colon');
  if (previous?.type === 'block-scalar') {
    if (!/^[\w$-]+$/.test(line))
      return explain('is outside the block of text above it; indent it as far as the first line of that text');
  }
  if (/^-[^\s-]/.test(line)) return explain('needs a space after its dash, if it is a list item');
  if (/^\/[/*]/.test(line)) return explain('is not a comment; in YAML a comment starts with #');
  if (/^[\w$-]+ *=/.test(line)) return explain('needs a colon and a space in place of the =');
  const sibling = membersOf(tokens.slice(0, index)).findLast(({ column }) => column <= columnOf(token));
  if (sibling?.isDash && sibling.column === columnOf(token) && previous?.lineStart !== token.lineStart) {
    return explain('stands among list items; start it with "- "');
  }
  return explain('is not a key; add a colon after the key or, if the line continues the text above, indent it further');
};

/** A key or dash whose column is that of no open collection, or of a collection of the other kind. */
export const misalignment: Explainer = ({ text, tokens, index }) => {
  const line = tokens[index]?.lineStart;
  const members = membersOf(tokens);
  const at = members.findIndex(({ token }) => token.lineStart === line);
  const member = members[at];
  if (!member) return undefined;
  // The latest member of each collection that is open, outermost first, and how many members each has so far.
  const open: (Member & { count: number })[] = [];
  for (const earlier of members.slice(0, at)) {
    let count = 1;
    for (let top = open.at(-1); top && top.column >= earlier.column; top = open.at(-1)) {
      if (top.column === earlier.column && earlier.isDash && !top.isDash) break;
      if (top.column === earlier.column) count += top.count;
      open.pop();
    }
    open.push({ ...earlier, count });
  }
  const offset = member.token.start;
  if (/^-[a-z]/i.test(member.token.text) && open.some(({ isDash, column }) => isDash && column === member.column)) {
    return { offset, message: `${nameOf(member)} needs a space after its dash` };
  }
  const level = open.findLast(({ column }) => column === member.column);
  if (level) {
    if (level.isDash === member.isDash) return undefined;
    const message = member.isDash
      ? `this list item stands among the keys of a map, such as ${excerpt(level.token.text)}; remove the dash, or indent the item as the rest of its list`
      : `${nameOf(member)} stands among list items; indent it to line up with the keys of its item, or start it with "- "`;
    return { offset, message };
  }
  const inner = open.find(({ column }) => column > member.column);
  const outer = open.findLast(({ column }) => column < member.column);
  // When the members after this one agree with it, a lone member before it is the odd one.
  const following = inner && members.slice(at + 1).find(({ column }) => column <= inner.column);
  const isInnerOdd = inner?.count === 1 && inner.isDash === member.isDash && following?.column === member.column;
  const [odd, others] = isInnerOdd
    ? [inner, [member]]
    : [member, [outer, inner].filter((other) => other !== undefined)];
  if (others.length === 0 || indentOf(restOfLine(text, odd.token.lineStart)) !== odd.column) {
    return (
      inner && {
        offset,
        message: `${nameOf(member)} does not line up with ${excerpt(restOfLine(text, inner.token.start))}; start both in one column`,
      }
    );
  }
  const choices = others.map(({ token, column, isDash }) => {
    const dash = isDash && !odd.isDash ? ' and a dash' : '';
    return `${column}${dash} to stand beside ${excerpt(restOfLine(text, token.start))}`;
  });
  const message = `${nameOf(odd)} is indented by ${counted(odd.column, 'space')}; use ${choices.join(', or ')}`;
  return { offset: odd.token.start, message };
};
