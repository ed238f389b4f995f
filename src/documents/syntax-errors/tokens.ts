import type { CST } from 'yaml';
import { truncateText } from '../../base/words.js';
import { looseLexer } from '../loose-lexer.js';
import { yamlLibrary } from '../yaml-library.cjs';

/** A YAML token other than white space or a comment. */
export interface Token {
  /** `scalar` is a plain scalar, and `block-scalar` is the text under a `|` or `>`. */
  type: CST.TokenType | 'block-scalar';
  text: string;
  start: number;
  end: number;
  /** The offset at which the token's first line starts. */
  lineStart: number;
  /** Whether the token is inside `[ ]` or `{ }`. The outermost brackets are not. */
  inFlow: boolean;
}

/** What is wrong and how to fix it, and the offset at which the edit is needed. */
export interface Explanation {
  message: string;
  offset: number;
}

/** A text that `yaml` has rejected, with the first error that it gave. */
export interface YamlFailure {
  text: string;
  tokens: Token[];
  error: { code: string; message: string; offset: number };
  /** The index of the token at the error or, if the error is between tokens, after it. */
  index: number;
}

/** Recognises one kind of mistake from a parser error. Returns undefined if the error has another cause. */
export type Explainer = (failure: YamlFailure) => Explanation | undefined;

const IGNORED = new Set(['space', 'newline', 'comment', 'byte-order-mark']);

export function tokenize(text: string): Token[] {
  const { CST } = yamlLibrary();
  const tokens: Token[] = [];
  let [start, lineStart, depth] = [0, 0, 0];
  let isScalar = false;
  for (const lexeme of looseLexer().lex(text)) {
    if (!isScalar && [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END].includes(lexeme)) {
      isScalar = lexeme === CST.SCALAR;
      if (lexeme === CST.FLOW_END) depth = 0;
      continue;
    }
    let type: Token['type'] = (!isScalar && CST.tokenType(lexeme)) || 'scalar';
    if (isScalar && tokens.at(-1)?.type === 'block-scalar-header') type = 'block-scalar';
    isScalar = false;
    const end = start + lexeme.length;
    const token = { type, text: lexeme, start, end, lineStart, inFlow: depth > 0 };
    if (isOpener(token)) depth++;
    else if (isCloser(token)) token.inFlow = (depth = Math.max(0, depth - 1)) > 0;
    if (!IGNORED.has(type)) tokens.push(token);
    if (lexeme.includes('\n')) lineStart = start + lexeme.lastIndexOf('\n') + 1;
    start = end;
  }
  return tokens;
}

export const isOpener = ({ type }: Token): boolean => type === 'flow-map-start' || type === 'flow-seq-start';

export const isCloser = ({ type }: Token): boolean => type === 'flow-map-end' || type === 'flow-seq-end';

export const isQuoted = ({ type }: Token): boolean => type.endsWith('quoted-scalar');

export const isColon = (token: Token | undefined): boolean => token?.type === 'map-value-ind';

export const columnOf = ({ start, lineStart }: Token): number => start - lineStart;

/** The text from an offset to the end of its line. */
export function restOfLine(text: string, offset: number): string {
  const end = text.indexOf('\n', offset);
  return text.slice(offset, end < 0 ? undefined : end).trimEnd();
}

export const lineStartOf = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** The first line of some source text, for a message. */
export const excerpt = (source: string): string => `"${truncateText(restOfLine(source.trim(), 0), 40)}"`;
