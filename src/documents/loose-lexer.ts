import type { Lexer } from 'yaml';
import { yamlLibrary } from './yaml-library.cjs';

type MethodName =
  'parseQuotedScalar' | 'parseFlowCollection' | 'parseLineStart' | 'parsePlainScalar' | 'pushIndicators';
type LexerMethod = (this: LexerState) => Generator<string, unknown>;

/** The private members of `yaml`'s lexer. The library's version is pinned, and property tests check the behaviour. */
interface LexerState extends Record<MethodName, LexerMethod> {
  buffer: string;
  pos: number;
  /** How many flow collections are open. */
  flowLevel: number;
  /** The least indentation at which a line still continues the current value. */
  indentNext: number;
}

const callOriginal = (lexer: LexerState, name: MethodName): ReturnType<LexerMethod> =>
  (Object.getPrototypeOf(lexer) as LexerState)[name].call(lexer);

/** Calls a method of the original lexer with no minimum indentation, and then restores the minimum. */
function* ignoringIndentation(lexer: LexerState, name: MethodName): ReturnType<LexerMethod> {
  const indent = lexer.indentNext;
  lexer.indentNext = 0;
  const next = yield* callOriginal(lexer, name);
  lexer.indentNext = indent;
  return next;
}

/** A lone dash before a flow indicator. The library lexes a value's colon together with the indicators after it. */
const LONE_DASH = /(?:: +)?-[,\]}]/y;
const TRAILING_COLON = /:[,\]}]/y;

function matchesInFlow({ buffer, pos, flowLevel }: LexerState, pattern: RegExp): boolean {
  pattern.lastIndex = pos;
  return flowLevel > 0 && pattern.test(buffer);
}

const EMPTY_LINE = / *[#\r\n]/y;

const OVERRIDES: Record<MethodName, LexerMethod> = {
  // YAML requires the continuation lines of a quoted scalar or flow collection to be indented past their parent.
  // cwltool's parser does not (ruamel.yaml's scanner.py, scan_flow_scalar_breaks and scan_to_next_token), and real
  // documents rely on that. The closing quote or bracket still shows where such a value ends.
  parseQuotedScalar() {
    return ignoringIndentation(this, 'parseQuotedScalar');
  },
  parseFlowCollection() {
    return ignoringIndentation(this, 'parseFlowCollection');
  },
  // The library takes the indentation of a comment such as `#this` for that of the block, so that a scalar on the
  // next line swallows the keys after it.
  parseLineStart() {
    EMPTY_LINE.lastIndex = this.pos;
    return (EMPTY_LINE.test(this.buffer) ? ignoringIndentation : callOriginal)(this, 'parseLineStart');
  },
  // In cwltool's parser a dash or colon is an indicator only before white space, so [sort, -i, -, host:] is a list of
  // four strings (ruamel.yaml's scanner.py, check_plain and scan_plain).
  *pushIndicators() {
    return matchesInFlow(this, LONE_DASH) ? 0 : yield* callOriginal(this, 'pushIndicators');
  },
  *parsePlainScalar() {
    const [marker = '', text = ''] = Array.from(callOriginal(this, 'parsePlainScalar'));
    const colon = matchesInFlow(this, TRAILING_COLON) ? ':' : '';
    this.pos += colon.length;
    yield* [marker, text + colon];
    return this.flowLevel > 0 ? 'flow' : 'doc';
  },
};

/** A lexer that accepts what cwltool's parser accepts. The text is never rewritten, so all offsets stay valid. */
export const looseLexer = (): Lexer => Object.assign(new (yamlLibrary().Lexer)(), OVERRIDES);
