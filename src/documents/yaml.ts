import type { CST, Document as Parsed } from 'yaml';
import { shortened } from '../base/words.js';
import { checkDepth, checkTokens, syntaxError } from './bounds.js';
import { looseLexer } from './loose-lexer.js';
import type { Document, Node, ParseError } from './nodes.js';
import { explainYamlError } from './syntax-errors/yaml.js';
import { yamlLibrary } from './yaml-library.cjs';
import { toNodes } from './yaml-nodes.js';

/** Faults by the letter of YAML that cwltool's parser lets pass, and that leave the meaning plain. */
const TOLERATED = [/^Comments must be separated from other tokens/];

// Repeated keys are sought in `toNodes`: the composer's own search is quadratic.
const OPTIONS = { uniqueKeys: false, schema: 'core', merge: false, resolveKnownTags: false };

const KNOWN_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|merge))$/;

/** Reads the first YAML document of a text with `yaml`, the authority. Throws `Unreadable`. */
export function readYaml(doc: Document): Node | undefined {
  // The library takes a stack trace at every fault, so that a file of nothing else would fill the heap.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return compose(firstDocument(doc), doc);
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
    throw explainYamlError(lexable(doc).slice(0, doc.secondDocument), { code, message, offset: pos[0] });
  }
  const contents = parsed?.contents;
  if (!parsed || !contents || contents.range[0] >= contents.range[1]) return undefined;
  doc.parseError = unknownTagIn(parsed, doc);
  return toNodes(contents, doc, parsed.directives.yaml.version === '1.1' ? '1.1' : '1.2');
}

/** cwltool passes over a tag on a map or a list, but can do nothing with a scalar whose tag it does not know. */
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
  const place = unresolved.findLast(([offset]) => offset <= start);
  if (!place) return undefined;
  const tag = shortened(doc.text.slice(...place), 60);
  const advice = /^![-+]?$/.test(tag)
    ? `a block of text starts with |${tag.slice(1)}`
    : 'if it is text, put it in quotes';
  return syntaxError(`YAML takes ${tag} for a tag, and knows none of that name; ${advice}`, place[0]).parseError;
}

/** In tokens. The library spends about as much memory on each line of a scalar, or eight characters in double quotes. */
function weightOf(lexeme: string): number {
  if (lexeme[0] === '"') return 1 + (lexeme.length >> 3);
  let lines = 1;
  for (let at = lexeme.indexOf('\n', 1); at > 0; at = lexeme.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** To YAML a lone CR is a line break, but not to this lexer. The length stays, and with it every offset. */
const lexable = ({ text }: Document): string => text.replace(/\r(?!\n)/g, '\n');

function firstDocument(doc: Document): CST.Token[] {
  const { CST, Parser } = yamlLibrary();
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let count = 0;
  let previous = '';
  let finished = false;
  for (const lexeme of looseLexer().lex(lexable(doc))) {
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
    if (lexeme !== CST.SCALAR) checkTokens((count += weightOf(lexeme)), start);
    // Besides the open collections, the stack holds the document and the current scalar.
    checkDepth(parser.stack.length - 2, start);
    previous = lexeme;
  }
  return [...tokens, ...parser.end()];
}
