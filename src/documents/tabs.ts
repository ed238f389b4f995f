import { isQuote } from './fast-path/scalars.js';
import { type Document, walk } from './nodes.js';

// YAML 1.2 and JSON allow a tab wherever a space separates two tokens. cwltool's parser skips only spaces there
// (ruamel.yaml's scanner.py, scan_to_next_token), so it accepts a tab only in quotes, in a block scalar or in a
// comment.

type Range = [start: number, end: number];

const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*(?:''[^']*)*'/y;
const BLOCK_HEADER = /[|>].*/y;

/**
 * Matches a tab, or text in which a tab is allowed: a comment, or the white space after an indicator and an empty line.
 */
const COMMENT_OR_TAB = /(?<![^\s"'[\]{},])#.*|(?:^|[:,[\]{}])[ \r\n]*?\n\r?\n\s*|\t/g;

/** The offset of the first tab that cwltool's parser rejects. */
export function strayTabIn({ text, root, secondDocument }: Document): number | undefined {
  if (!root || !text.includes('\t')) return undefined;
  const endOf = (pattern: RegExp, start: number): number => {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : start;
  };
  const literalRanges: Range[] = [];
  walk(root, (node) => {
    const { start, end } = node;
    if (node.kind === 'map') {
      for (const { keyStart } of node.entries) {
        if (isQuote(text[keyStart])) literalRanges.push([keyStart, endOf(QUOTED, keyStart)]);
      }
    } else if (node.kind === 'scalar' && start < end && /["'|>]/.test(text.charAt(start))) {
      literalRanges.push([Math.min(endOf(BLOCK_HEADER, start), end), end]);
    }
  });
  const last = secondDocument ?? text.length;
  literalRanges.sort(([a], [b]) => a - b).push([last, last]);

  let from = 0;
  for (const [start, end] of literalRanges) {
    const between = text.slice(from, start);
    for (const { 0: match, index } of between.includes('\t') ? between.matchAll(COMMENT_OR_TAB) : []) {
      if (match === '\t') return from + index;
    }
    from = Math.max(from, end);
  }
  return undefined;
}
