import type { CST, Document as Parsed } from 'yaml';
import { truncateText } from '../base/words.js';
import { checkDepth, checkTokens, syntaxError } from './parse-errors.js';
import { looseLexer } from './loose-lexer.js';
import type { Document, Node, ParseError } from './nodes.js';
import { explainYamlError } from './syntax-errors/yaml.js';
import { yamlLibrary } from './yaml-library.cjs';
import { toNodes } from './yaml-nodes.js';

/** Violations of YAML that cwltool's parser accepts, and that leave the meaning unambiguous. */
const TOLERATED = [/^Comments must be separated from other tokens/];

// `toNodes` detects duplicate keys, because the composer's own check takes quadratic time.
const OPTIONS = { uniqueKeys: false, schema: 'core', merge: false, resolveKnownTags: false };

const KNOWN_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|merge))$/;

/** Parses the first YAML document of a text with `yaml`, the reference parser. Throws `ParseFailure`. */
export function readYaml(doc: Document): Node | undefined {
  // The library captures a stack trace for every error, so a file that consists of errors would fill the heap.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return compose(tokensOfFirstDocument(doc), doc);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function compose(tokens: CST.Token[], doc: Document): Node | undefined {
  const { Composer } = yamlLibrary();
  const [parsed] = new Composer(OPTIONS).compose(tokens);
  const error = parsed?.errors.find(({ message }) => !TOLERATED.some((tolerated) => tolerated.test(message)));
  if (error) {
    const { code, message, pos } = error;
    throw explainYamlError(normalizedText(doc).slice(0, doc.secondDocument), { code, message, offset: pos[0] });
  }
  const contents = parsed?.contents;
  if (!parsed || !contents || contents.range[0] >= contents.range[1]) return undefined;
  doc.parseError = unknownTagIn(parsed, doc);
  return toNodes(contents, doc, parsed.directives.yaml.version === '1.1' ? '1.1' : '1.2');
}

/**
 * The parse error for the first scalar with an unknown tag. cwltool ignores an unknown tag on a map or a list, but
 * rejects one on a scalar.
 */
function unknownTagIn(parsed: Parsed.Parsed, doc: Document): ParseError | undefined {
  const { visit } = yamlLibrary();
  const unresolved = parsed.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED').map(({ pos }) => pos);
  let start = -1;
  if (unresolved.length > 0) {
    visit(parsed, {
      Scalar(_, { tag, range }) {
        if (!tag || !range || KNOWN_TAG.test(tag)) return undefined;
        start = range[0];
        return visit.BREAK;
      },
    });
  }
  const tagRange = unresolved.findLast(([offset]) => offset <= start);
  if (!tagRange) return undefined;
  const tag = truncateText(doc.text.slice(...tagRange), 60);
  const advice = /^![-+]?$/.test(tag)
    ? `a block of text starts with |${tag.slice(1)}`
    : 'if it is text, put it in quotes';
  return syntaxError(`YAML takes ${tag} for a tag, and knows none of that name; ${advice}`, tagRange[0]).parseError;
}

/**
 * What a lexeme counts towards `LIMITS.tokens`. The library needs about as much memory for each line of a scalar, or
 * for eight characters in double quotes, as for a token.
 */
function tokenCost(lexeme: string): number {
  if (lexeme[0] === '"') return 1 + (lexeme.length >> 3);
  let lines = 1;
  for (let at = lexeme.indexOf('\n', 1); at > 0; at = lexeme.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** A lone CR is a line break in YAML, but not in the library's lexer. Replacing it with LF preserves all offsets. */
const normalizedText = ({ text }: Document): string => text.replace(/\r(?!\n)/g, '\n');

function tokensOfFirstDocument(doc: Document): CST.Token[] {
  const { CST, Parser } = yamlLibrary();
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let count = 0;
  let previous = '';
  let finished = false;
  for (const lexeme of looseLexer().lex(normalizedText(doc))) {
    const start = parser.offset;
    for (const token of parser.next(lexeme)) {
      tokens.push(token);
      finished ||= token.type === 'document';
    }
    if (finished && parser.stack[0]?.type === 'document') {
      doc.secondDocument = start;
      return tokens;
    }
    if (lexeme[0] === '#' && previous !== CST.SCALAR && lexeme.includes('reflint-')) {
      doc.comments.push({ doc, start, end: start + lexeme.length });
    }
    if (lexeme !== CST.SCALAR) checkTokens((count += tokenCost(lexeme)), start);
    // Besides the open collections, the stack holds the document and the current scalar.
    checkDepth(parser.stack.length - 2, start);
    previous = lexeme;
  }
  return [...tokens, ...parser.end()];
}
