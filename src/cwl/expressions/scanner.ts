import { type Expression, tokenizer, tokTypes } from 'acorn';
import { LIMITS } from '../../base/limits.js';
import { propertyName } from './syntax.js';

/** Literal text, or the source of one expression without its `$`: `(self.basename)` or `{ return 1; }`. */
export type StringPiece = { text: string } | { code: string; start: number };

const CLOSERS: Record<string, string> = { '(': ')', '{': '}' };

/** Splits a CWL string into text and expressions. `unclosed` is the offset of an unterminated expression. */
export function scan(source: string): { pieces: StringPiece[]; unclosed?: number } {
  const pieces: StringPiece[] = [];
  const markers = /\\\\|\\?\$[({]/g;
  let text = '';
  let consumed = 0;
  for (let marker = markers.exec(source); marker; marker = markers.exec(source)) {
    text += source.slice(consumed, marker.index);
    if (marker[0].startsWith('\\')) text += marker[0].slice(1);
    else {
      const end = findClosingBracket(source, marker.index + 1);
      if (end === undefined) return { pieces, unclosed: marker.index };
      if (text) pieces.push({ text });
      pieces.push({ code: source.slice(marker.index + 1, end), start: marker.index });
      text = '';
      markers.lastIndex = end;
    }
    consumed = markers.lastIndex;
  }
  text += source.slice(consumed);
  return { pieces: text ? [...pieces, { text }] : pieces };
}

/**
 * Wraps an expression's code in a function call, as cwl_utils' sandboxjs.py does. `offset` is where the code starts.
 */
export function asProgram(code: string): { text: string; offset: number } {
  const [before, after] = code.startsWith('{') ? ['(function () ', ')()'] : ['(function () { return ', '; })()'];
  return { text: before + code + after, offset: before.length };
}

/**
 * The offset after the bracket that closes the bracket at `start`. Brackets are ignored inside quotes, but not inside
 * comments or regular expressions (cwl_utils' expression.py, scanner).
 */
function findClosingBracket(source: string, start: number): number | undefined {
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
 * Parses a parameter reference such as `(inputs['a b'][0].basename)`, or returns undefined for any other code. The
 * grammar is CWL's own: `(inputs.2nd)` is a valid reference but is not valid JavaScript.
 */
export function parseReference(code: string): Expression | undefined {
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
  let node = parseReference(code);
  if (!node) return undefined;
  for (; node.type === 'MemberExpression'; node = node.object as Expression) {
    path.push(propertyName(node) ?? code.slice(node.property.start, node.property.end));
  }
  return [node.type === 'Identifier' ? node.name : 'null', ...path.reverse()];
}

/**
 * A JavaScript token with an unbalanced quote or bracket, which a runner miscounts when it looks for an expression's
 * end.
 */
export interface ConfusingToken {
  kind: 'comment' | 'regular expression' | 'template';
  character: 'quote' | 'bracket';
  start: number;
  end: number;
}

/** The token that makes a runner end the expression at `start` somewhere other than where JavaScript would. */
export function confusingTokenIn(source: string, start: number): ConfusingToken | undefined {
  const code = source.slice(start + 1, start + LIMITS.scriptBytes);
  const opener = code.charAt(0);
  const tokens: ConfusingToken[] = [];
  const addIfUnbalanced = (kind: ConfusingToken['kind'], from: number, to: number): void => {
    const text = code.slice(from, to);
    if (findClosingBracket(`${opener}${text} ${CLOSERS[opener]}`, 0) === text.length + 3) return;
    const character = /["']/.test(text) ? 'quote' : 'bracket';
    tokens.push({ kind, character, start: start + 1 + from, end: start + 1 + to });
  };
  let depth = 0;
  try {
    const onComment = (_: boolean, __: string, from: number, to: number): void => addIfUnbalanced('comment', from, to);
    for (const { type, start: from, end: to } of tokenizer(code, { ecmaVersion: 'latest', onComment })) {
      if (type === tokTypes.regexp) addIfUnbalanced('regular expression', from, to);
      else if (type === tokTypes.template) addIfUnbalanced('template', from, to);
      else if (type.label.endsWith(opener)) depth++;
      else if (type.label === CLOSERS[opener] && --depth === 0) {
        return findClosingBracket(code, 0) === to ? undefined : tokens[0];
      }
    }
  } catch {
    // The code cannot be tokenized, so no single token is to blame.
  }
  return undefined;
}
