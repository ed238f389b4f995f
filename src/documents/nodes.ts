import { getOrCompute } from '../base/collections.js';
import { type DocumentCache, perDocument } from './cache.js';
import type { Encoding } from './encoding.js';

export type Syntax = 'yaml' | 'json' | 'jsonc';

/** A parsed file. It holds no result of any check, so that runs over two revisions can share it. */
export interface Document {
  /** The path from the root by which the file was reached, or its URL. */
  name: string;
  remote: boolean;
  syntax: Syntax;
  encoding: Encoding;
  text: string;
  /** Absent when the text could not be read into nodes; `parseError` then says why. */
  root: Node | undefined;
  /** The first error in the text. A duplicate key or an unknown tag still leaves a `root`. */
  parseError: ParseError | undefined;
  /** The comments that contain "reflint-", such as ignore comments. */
  comments: Span[];
  /** Where a second YAML document starts. Runners read only the first. */
  secondDocument: number | undefined;
  /** Indexes that `perDocument` builds on first use. */
  cache?: DocumentCache | undefined;
}

export interface ParseError {
  cause: 'empty' | 'syntax' | 'repeated-key' | 'limit' | 'html' | 'lfs' | 'template';
  /** Completes "the file …". */
  description: string;
  offset: number;
}

/** Offsets into `doc.text`; `end` is exclusive. */
export interface Span {
  doc: Document;
  start: number;
  end: number;
}

export interface Scalar extends Span {
  kind: 'scalar';
  value: string | number | boolean | null;
}

/** A scalar whose value is a string. */
export interface Text extends Scalar {
  value: string;
}

export interface List extends Span {
  kind: 'list';
  items: Node[];
}

export interface Entry {
  key: string;
  keyStart: number;
  value: Node;
}

export interface Mapping extends Span {
  kind: 'map';
  entries: Entry[];
}

export type Node = Scalar | List | Mapping;

/** Thrown by a parser when it cannot build nodes from a text. */
export class ParseFailure extends Error {
  constructor(readonly parseError: ParseError) {
    super(parseError.description);
  }
}

export const isText = (node: Node | undefined): node is Text =>
  node?.kind === 'scalar' && typeof node.value === 'string';

export const isNull = (node: Node | undefined): boolean => node?.kind === 'scalar' && node.value === null;

export const asText = (node: Node | undefined): Text | undefined => (isText(node) ? node : undefined);

export const asMapping = (node: Node | undefined): Mapping | undefined => (node?.kind === 'map' ? node : undefined);

/** Up to this many entries, a linear search of a map is faster than building an index. */
const SMALL_MAP = 32;
const keyIndexesIn = perDocument(() => new Map<Mapping, Map<string, Entry>>());

export function entryOf(node: Node | undefined, key: string): Entry | undefined {
  if (node?.kind !== 'map') return undefined;
  const { entries } = node;
  if (entries.length > SMALL_MAP) return keyIndexOf(node).get(key);
  // This is a hot path that mostly runs before V8 has optimised it, when an iterator costs more than the search.
  for (let n = 0; n < entries.length; n++) if (entries[n]?.key === key) return entries[n];
  return undefined;
}

const keyIndexOf = (map: Mapping): Map<string, Entry> =>
  getOrCompute(keyIndexesIn(map.doc), map, () => new Map(map.entries.map((entry) => [entry.key, entry])));

export function childrenOf(node: Node): Node[] {
  if (node.kind === 'scalar') return [];
  return node.kind === 'list' ? node.items : node.entries.map((entry) => entry.value);
}

/** Visits a node and its descendants. Parsers bound depth and alias expansion, so plain recursion is safe. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  if (node.kind === 'list') for (const item of node.items) walk(item, visit);
  else if (node.kind === 'map') for (const entry of node.entries) walk(entry.value, visit);
}

export function keySpan({ key, keyStart, value: { doc } }: Entry): Span {
  const quotes = doc.text[keyStart] === '"' || doc.text[keyStart] === "'" ? 2 : 0;
  return { doc, start: keyStart, end: keyStart + key.length + quotes };
}

/** A key as a string node, so that `--fix` can replace it and `--since` can compare it. */
export const keyText = (entry: Entry): Text => ({ ...keySpan(entry), kind: 'scalar', value: entry.key });

/** A scalar as it is written, with any quotes. */
export const sourceOf = ({ doc, start, end }: Scalar): string => doc.text.slice(start, end);

/** The span of the one character at an offset. */
export const pointAt = (doc: Document, offset: number): Span => ({ doc, start: offset, end: offset + 1 });

/** The JSON name of a node's type. */
export function typeName(node: Node): string {
  if (node.kind === 'scalar') return node.value === null ? 'null' : typeof node.value;
  return node.kind === 'list' ? 'array' : 'object';
}

/** A node's type for a message: "a number", "an array", "null". */
export function describeType(node: Node): string {
  const name = typeName(node);
  return name === 'null' ? name : `${node.kind === 'scalar' ? 'a' : 'an'} ${name}`;
}
