import type { Decoded } from './encoding.js';
import { readPlainYaml } from './fast-path/read.js';
import { readJson } from './json.js';
import { type Document, type ParseError, type Syntax, ParseFailure } from './nodes.js';
import { readYaml } from './yaml.js';

/** Parsed documents by syntax and name. Runs over two revisions share a cache, and parse only the files that differ. */
export type ParseCache = Map<string, Document>;

export interface Origin {
  name: string;
  remote: boolean;
}

const HTML = /^\s*(<\?xml[^>]{0,200}>\s*)?<(!doctype\s+html|html|head|body)[\s>]/i;

export const isLfsPointer = (text: string): boolean =>
  text.length < 1024 && text.startsWith('version https://git-lfs.github.com/spec/');

/** A document with no text, for findings about a file that was not read. */
export function emptyDocument(name: string): Document {
  return createDocument({ name, remote: false }, { text: '', encoding: 'UTF-8', markBytes: 0 }, 'yaml');
}

function createDocument({ name, remote }: Origin, { text, encoding }: Decoded, syntax: Syntax): Document {
  const unset = { root: undefined, parseError: undefined, secondDocument: undefined, cache: undefined };
  return { name, remote, syntax, encoding, text, comments: [], ...unset };
}

/** Never throws on bad text: the document's `parseError` says what is wrong. */
export function parse(origin: Origin, decoded: Decoded, syntax: Syntax): Document {
  const doc = createDocument(origin, decoded, syntax);
  doc.parseError = detectWrongContent(doc.text);
  if (doc.parseError) return doc;
  try {
    doc.root = syntax === 'yaml' ? (readPlainYaml(doc) ?? readYaml(doc)) : readJson(doc);
    if (!doc.root) doc.parseError = { cause: 'empty', description: 'is empty', offset: 0 };
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    doc.parseError = error.parseError;
  }
  return doc;
}

/** Detects content that was saved in place of the real file: a Git LFS pointer or a web page. */
function detectWrongContent(text: string): ParseError | undefined {
  if (isLfsPointer(text)) return { cause: 'lfs', description: 'is a Git LFS pointer', offset: 0 };
  if (HTML.test(text)) return { cause: 'html', description: 'is an HTML page', offset: 0 };
  return undefined;
}

export function parseCached(cache: ParseCache, origin: Origin, decoded: Decoded, syntax: Syntax): Document {
  const key = `${syntax} ${origin.name}`;
  const cached = cache.get(key);
  if (cached?.text === decoded.text && cached.encoding === decoded.encoding) return cached;
  const doc = parse(origin, decoded, syntax);
  cache.set(key, doc);
  return doc;
}

/** A document for a file that is not parsed, such as a script. Any of its lines may end in an ignore comment. */
export function plainTextDocument(name: string, text: string): Document {
  const doc = { ...emptyDocument(name), text };
  for (const { index: start, 0: comment } of text.matchAll(/(?:#|\/\/)[ \t]{0,8}reflint-.*/g)) {
    doc.comments.push({ doc, start, end: start + comment.length });
  }
  return doc;
}
