import { isQuote } from './fast-path/scalars.js';
import { type Document, walk } from './nodes.js';

// YAML 1.2 and JSON allow a tab wherever a space parts two tokens. cwltool's parser takes one only as text: in quotes,
// in a block of text, or in a comment.

type Range = [start: number, end: number];

const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*(?:''[^']*)*'/y;
const BLOCK_HEADER = /[|>].*/y;

/** A comment, or a tab. After a mark and an empty line, the parser passes over white space of any kind. */
const COMMENT_OR_TAB = /(?<![^\s"'[\]{},])#.*|(?:^|[:,[\]{}])[ \r\n]*?\n\r?\n\s*|\t/g;

/** The offset of the first tab at which cwltool's parser gives up. */
export function strayTabIn({ text, root, secondDocument }: Document): number | undefined {
  if (!root || !text.includes('\t')) return undefined;
  const endOf = (pattern: RegExp, start: number): number => {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : start;
  };
  const texts: Range[] = [];
  walk(root, (node) => {
    const { start, end } = node;
    if (node.kind === 'map') {
      for (const { keyStart } of node.entries) {
        if (isQuote(text[keyStart])) texts.push([keyStart, endOf(QUOTED, keyStart)]);
      }
    } else if (node.kind === 'scalar' && start < end && /["'|>]/.test(text.charAt(start))) {
      texts.push([Math.min(endOf(BLOCK_HEADER, start), end), end]);
    }
  });
  const last = secondDocument ?? text.length;
  texts.sort(([a], [b]) => a - b).push([last, last]);

  let from = 0;
  for (const [start, end] of texts) {
    const between = text.slice(from, start);
    for (const { 0: found, index } of between.includes('\t') ? between.matchAll(COMMENT_OR_TAB) : []) {
      if (found === '\t') return from + index;
    }
    from = Math.max(from, end);
  }
  return undefined;
}
