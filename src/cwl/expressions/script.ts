import { type AnyNode, parse, type Program } from 'acorn';
import { messageOf } from '../../base/failure.js';
import { LIMITS, mebibytes } from '../../base/limits.js';
import { LruCache } from '../../base/lru-cache.js';
import { asProgram, parseReference } from './scanner.js';
import { recordInputAccess, analyzeScript } from './script-analysis.js';
import { emptyUsage, type Script, type SyntaxTree, type ScriptError } from './usage.js';

/** The result of parsing code: the names that it uses, and the syntax tree for type inference. */
export interface ParsedScript {
  script: Script | ScriptError;
  /** The syntax tree of an expression. A library's tree is not retained. */
  tree: SyntaxTree | undefined;
  /** The length of the prefix that `asProgram` put before an expression's code. */
  offset: number;
  /** A parameter reference, which needs no JavaScript. */
  isReference: boolean;
}

class OutOfTime extends Error {}

/** The deadline is checked once in this many tokens, so a script of ordinary size is never timed. */
const TOKENS_PER_CLOCK_CHECK = 4096;

/** The size of a cache entry is its source's length plus an overhead, times a factor if its syntax tree is retained. */
const ENTRY_SIZE = { overhead: 64, treeFactor: 8 };

/** Keyed by source text and shared by all analyses, so that an edit of a file does not reparse its unchanged scripts. */
const scriptCache = new LruCache<string, ParsedScript>(LIMITS.scriptCacheCharacters);

function cached(key: string, read: () => ParsedScript): ParsedScript {
  const hit = scriptCache.get(key);
  if (hit) return hit;
  const parsed = read();
  const size = (key.length + ENTRY_SIZE.overhead) * (parsed.tree ? ENTRY_SIZE.treeFactor : 1);
  // An over-budget result is not cached, since another analysis may have time for the script.
  if (parsed.script.state !== 'over-budget') scriptCache.set(key, parsed, size);
  return parsed;
}

export interface ScriptReader {
  /** Takes the code of `$(…)` or `${…}`, without the `$`. */
  expression: (code: string) => ParsedScript;
  library: (source: string) => Script | ScriptError;
}

/** Parses scripts in strict mode, as runners run them, within the time budget of one analysis. */
export function scriptReader(): ScriptReader {
  let timeLeft = LIMITS.expressionSecondsPerRun * 1000;

  function read(source: string, offset: number): ParsedScript {
    const failed = (script: ScriptError): ParsedScript => ({ script, tree: undefined, offset, isReference: false });
    const overBudget = (budget: string): ParsedScript =>
      failed({ state: 'over-budget', reason: `is past its budget of ${budget}`, offset });
    if (source.length > LIMITS.scriptBytes) return overBudget(mebibytes(LIMITS.scriptBytes));
    const start = performance.now();
    const deadline = start + Math.min(LIMITS.expressionSeconds * 1000, timeLeft);
    let tokens = 0;
    const onToken = (): void => {
      if (++tokens % TOKENS_PER_CLOCK_CHECK === 0 && performance.now() > deadline) throw new OutOfTime();
    };
    try {
      const program = parse(source, {
        ecmaVersion: 'latest',
        ranges: true,
        strict: true,
        ...(source.length >= TOKENS_PER_CLOCK_CHECK && { onToken }),
      });
      const { script, variables } = analyzeScript(program);
      const body = offset > 0 ? bodyOf(program) : undefined;
      return { script, tree: body && { body, variables }, offset, isReference: false };
    } catch (error) {
      if (error instanceof OutOfTime) return overBudget('time');
      if (/stack s(pace|ize)/.test(messageOf(error))) return overBudget('nesting');
      const { pos } = error as { pos?: number };
      if (pos === undefined) throw error;
      const reason = `does not parse: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`;
      return failed({ state: 'invalid', reason, offset: pos });
    } finally {
      if (tokens >= TOKENS_PER_CLOCK_CHECK) timeLeft -= performance.now() - start;
    }
  }

  function expression(code: string): ParsedScript {
    const reference = code.length > LIMITS.scriptBytes ? undefined : parseReference(code);
    if (reference) return asReference(reference);
    const { text, offset } = asProgram(code);
    return read(text, offset);
  }

  return {
    expression: (code) => cached(code, () => expression(code)),
    // The prefix distinguishes a library from an expression with the same text.
    library: (source) => cached(`;${source}`, () => read(source, 0)).script,
  };
}

/** The body of the wrapper function that `asProgram` added. Undefined if the code closes that function early. */
function bodyOf({ body: [statement, another] }: Program): SyntaxTree['body'] | undefined {
  const call = statement?.type === 'ExpressionStatement' && !another ? statement.expression : undefined;
  return call?.type === 'CallExpression' && call.callee.type === 'FunctionExpression' ? call.callee.body : undefined;
}

function asReference(body: SyntaxTree['body']): ParsedScript {
  const main = emptyUsage();
  let [parent, root]: [AnyNode | undefined, AnyNode] = [undefined, body];
  while (root.type === 'MemberExpression') [parent, root] = [root, root.object];
  if (root.type === 'Identifier' && root.name === 'inputs') recordInputAccess(main, root, parent);
  const script: Script = { ...NO_GLOBALS, state: 'read', main, isOpen: false };
  return { script, tree: { body, variables: NO_VARIABLES }, offset: 0, isReference: true };
}

const NO_GLOBALS: Pick<Script, 'defines' | 'declarations' | 'assignedOnLoad' | 'assignedAnywhere' | 'methods'> = {
  defines: new Map(),
  declarations: new Map(),
  assignedOnLoad: new Set(),
  assignedAnywhere: new Set(),
  methods: [],
};
const NO_VARIABLES: SyntaxTree['variables'] = new Map();
