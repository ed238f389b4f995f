import type { Decoded } from './encoding.js';
import { readPlainYaml } from './fast-path/read.js';
import { readJson } from './json.js';
import { type Document, type ParseError, type Syntax, Unreadable } from './nodes.js';
import { readYaml } from './yaml.js';

/** Parsed documents by syntax and name. Runs over two revisions share one, and parse only what differs. */
export type ParseCache = Map<string, Document>;

export interface Origin {
  name: string;
  remote: boolean;
}

const HTML = /^\s*(<\?xml[^>]{0,200}>\s*)?<(!doctype\s+html|html|head|body)[\s>]/i;

export const isLfsPointer = (text: string): boolean =>
  text.length < 1024 && text.startsWith('version https://git-lfs.github.com/spec/');

/** A document with no text, for findings about a file that was not read. */
export function unread(name: string): Document {
  return blank({ name, remote: false }, { text: '', encoding: 'UTF-8', markBytes: 0 }, 'yaml');
}

function blank({ name, remote }: Origin, { text, encoding }: Decoded, syntax: Syntax): Document {
  const unset = { root: undefined, parseError: undefined, secondDocument: undefined, cache: undefined };
  return { name, remote, syntax, encoding, text, comments: [], ...unset };
}

/** Never throws on bad text: the document's `parseError` says what is wrong. */
export function parse(origin: Origin, decoded: Decoded, syntax: Syntax): Document {
  const doc = blank(origin, decoded, syntax);
  doc.parseError = impostor(doc.text);
  if (doc.parseError) return doc;
  try {
    doc.root = syntax === 'yaml' ? (readPlainYaml(doc) ?? readYaml(doc)) : readJson(doc);
    if (!doc.root) doc.parseError = { cause: 'empty', why: 'is empty', offset: 0 };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    doc.parseError = error.parseError;
  }
  return doc;
}

function impostor(text: string): ParseError | undefined {
  if (isLfsPointer(text)) return { cause: 'lfs', why: 'is a Git LFS pointer', offset: 0 };
  if (HTML.test(text)) return { cause: 'html', why: 'is an HTML page', offset: 0 };
  return undefined;
}

export function parseOnce(cache: ParseCache, origin: Origin, decoded: Decoded, syntax: Syntax): Document {
  const key = `${syntax} ${origin.name}`;
  const known = cache.get(key);
  if (known?.text === decoded.text && known.encoding === decoded.encoding) return known;
  const doc = parse(origin, decoded, syntax);
  cache.set(key, doc);
  return doc;
}

/** A file that is text and no more, such as a script. Any line of it may end in a comment that addresses reflint. */
export function unparsed(name: string, text: string): Document {
  const doc = { ...unread(name), text };
  for (const { index: start, 0: comment } of text.matchAll(/(?:#|\/\/)[ \t]{0,8}reflint-.*/g)) {
    doc.comments.push({ doc, start, end: start + comment.length });
  }
  return doc;
}
