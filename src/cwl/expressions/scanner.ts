import { type Expression, tokenizer, tokTypes } from 'acorn';
import { LIMITS } from '../../base/limits.js';
import { nameOf } from './syntax.js';

/** Literal text, or the source of one expression without its `$`: `(self.basename)` or `{ return 1; }`. */
export type Piece = { text: string } | { code: string; start: number };

const CLOSERS: Record<string, string> = { '(': ')', '{': '}' };

/** Splits a CWL string into text and expressions. `unclosed` is the start of one that never ends. */
export function scan(source: string): { pieces: Piece[]; unclosed?: number } {
  const pieces: Piece[] = [];
  const marks = /\\\\|\\?\$[({]/g;
  let text = '';
  let done = 0;
  for (let mark = marks.exec(source); mark; mark = marks.exec(source)) {
    text += source.slice(done, mark.index);
    if (mark[0].startsWith('\\')) text += mark[0].slice(1);
    else {
      const end = closeOf(source, mark.index + 1);
      if (end === undefined) return { pieces, unclosed: mark.index };
      if (text) pieces.push({ text });
      pieces.push({ code: source.slice(mark.index + 1, end), start: mark.index });
      text = '';
      marks.lastIndex = end;
    }
    done = marks.lastIndex;
  }
  text += source.slice(done);
  return { pieces: text ? [...pieces, { text }] : pieces };
}

/** The script that a runner makes of an expression's code, and where in it that code starts. */
export function asProgram(code: string): { text: string; offset: number } {
  const [before, after] = code.startsWith('{') ? ['(function () ', ')()'] : ['(function () { return ', '; })()'];
  return { text: before + code + after, offset: before.length };
}

/** The offset after the bracket that closes the one at `start`. As in CWL, only quotes hide a bracket. */
function closeOf(source: string, start: number): number | undefined {
  const opener = source.charAt(start);
  let depth = 0;
  let quote = '';
  for (let index = start; index < source.length; index++) {
    const character = source.charAt(index);
    if (quote) {
      if (character === '\\') index++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
    else if (character === opener) depth++;
    else if (character === CLOSERS[opener] && --depth === 0) return index + 1;
  }
  return undefined;
}

const ROOT = /^\((inputs|self|runtime|null)/;

/**
 * The tree of a parameter reference such as `(inputs['a b'][0].basename)`. Undefined for any other code. Its grammar
 * is CWL's own: `(inputs.2nd)` is one, and is no JavaScript.
 */
export function referenceIn(code: string): Expression | undefined {
  const root = ROOT.exec(code)?.[1];
  if (!root) return undefined;
  const first = { start: 1, end: 1 + root.length };
  let tree: Expression =
    root === 'null' ? { type: 'Literal', value: null, ...first } : { type: 'Identifier', name: root, ...first };
  const segment = /\.([\p{L}\p{N}_]+)|\[(\d+)\]|\['((?:[^'\\]|\\')+)'\]|\["((?:[^"\\]|\\")+)"\]/uy;
  segment.lastIndex = tree.end;
  for (let match = segment.exec(code); match; match = segment.exec(code)) {
    const [, name, index, single, double] = match;
    const [start, end] = [match.index + 1, segment.lastIndex];
    const value = index === undefined ? (single ?? double ?? '').replace(/\\(['"])/g, '$1') : Number(index);
    const property: Expression =
      name === undefined ? { type: 'Literal', value, start, end: end - 1 } : { type: 'Identifier', name, start, end };
    tree = { type: 'MemberExpression', object: tree, property, computed: !name, optional: false, start: 1, end };
  }
  return tree.end === code.length - 1 ? tree : undefined;
}

/** The names in a parameter reference. Undefined for any other code. */
export function parameterPath(code: string): string[] | undefined {
  const path: string[] = [];
  let node = referenceIn(code);
  if (!node) return undefined;
  for (; node.type === 'MemberExpression'; node = node.object as Expression) {
    path.push(nameOf(node) ?? code.slice(node.property.start, node.property.end));
  }
  return [node.type === 'Identifier' ? node.name : 'null', ...path.reverse()];
}

/** Part of JavaScript that the search for an expression's end does not know to pass over. */
export interface Decoy {
  kind: 'comment' | 'regular expression' | 'template';
  what: 'quote' | 'bracket';
  start: number;
  end: number;
}

/** What keeps the end of the expression at `start` from being found where JavaScript would have it. */
export function decoyIn(source: string, start: number): Decoy | undefined {
  const code = source.slice(start + 1, start + LIMITS.scriptBytes);
  const opener = code.charAt(0);
  const decoys: Decoy[] = [];
  const note = (kind: Decoy['kind'], from: number, to: number): void => {
    const text = code.slice(from, to);
    if (closeOf(`${opener}${text} ${CLOSERS[opener]}`, 0) === text.length + 3) return;
    const what = /["']/.test(text) ? 'quote' : 'bracket';
    decoys.push({ kind, what, start: start + 1 + from, end: start + 1 + to });
  };
  let depth = 0;
  try {
    const onComment = (_: boolean, __: string, from: number, to: number): void => note('comment', from, to);
    for (const { type, start: from, end: to } of tokenizer(code, { ecmaVersion: 'latest', onComment })) {
      if (type === tokTypes.regexp) note('regular expression', from, to);
      else if (type === tokTypes.template) note('template', from, to);
      else if (type.label.endsWith(opener)) depth++;
      else if (type.label === CLOSERS[opener] && --depth === 0) {
        return closeOf(code, 0) === to ? undefined : decoys[0];
      }
    }
  } catch {
    // It is no JavaScript either way.
  }
  return undefined;
}
