import { type AnyNode, parse, type Program } from 'acorn';
import { messageOf } from '../../base/failure.js';
import { LIMITS, mebibytes } from '../../base/limits.js';
import { LruCache } from '../../base/lru-cache.js';
import { asProgram, referenceIn } from './scanner.js';
import { noteInput, survey } from './survey.js';
import { noUses, type Script, type Tree, type Unread } from './uses.js';

/** The one reading of some code, which gives both its names and, by its tree, its types. */
export interface Parsed {
  script: Script | Unread;
  /** Kept for an expression, but not for a library. */
  tree: Tree | undefined;
  /** How much was put before an expression's code to make a program of it. */
  offset: number;
  /** A parameter reference, which needs no JavaScript. */
  isReference: boolean;
}

class OutOfTime extends Error {}

/** The clock is read once in this many tokens, so a script of ordinary size never meets it. */
const TOKENS_PER_LOOK = 4096;

/** The size of a cache entry is its source's length plus an overhead, times a factor if its syntax tree is retained. */
const ENTRY_SIZE = { overhead: 64, treeFactor: 8 };

/** Keyed by source text and shared by all analyses, so that an edit of a file does not reparse its unchanged scripts. */
const scriptCache = new LruCache<string, Parsed>(LIMITS.scriptCacheCharacters);

function cached(key: string, read: () => Parsed): Parsed {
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
  expression: (code: string) => Parsed;
  library: (source: string) => Script | Unread;
}

/** Reads scripts in strict mode, as runners run them, within the time that one analysis has. */
export function scriptReader(): ScriptReader {
  let timeLeft = LIMITS.expressionSecondsPerRun * 1000;

  function read(source: string, offset: number): Parsed {
    const unread = (script: Unread): Parsed => ({ script, tree: undefined, offset, isReference: false });
    const overBudget = (what: string): Parsed =>
      unread({ state: 'over-budget', why: `is past its budget of ${what}`, offset });
    if (source.length > LIMITS.scriptBytes) return overBudget(mebibytes(LIMITS.scriptBytes));
    const start = performance.now();
    const deadline = start + Math.min(LIMITS.expressionSeconds * 1000, timeLeft);
    let tokens = 0;
    const onToken = (): void => {
      if (++tokens % TOKENS_PER_LOOK === 0 && performance.now() > deadline) throw new OutOfTime();
    };
    try {
      const program = parse(source, {
        ecmaVersion: 'latest',
        ranges: true,
        strict: true,
        ...(source.length >= TOKENS_PER_LOOK && { onToken }),
      });
      const { script, variables } = survey(program);
      const body = offset > 0 ? bodyOf(program) : undefined;
      return { script, tree: body && { body, variables }, offset, isReference: false };
    } catch (error) {
      if (error instanceof OutOfTime) return overBudget('time');
      if (/stack s(pace|ize)/.test(messageOf(error))) return overBudget('nesting');
      const { pos } = error as { pos?: number };
      if (pos === undefined) throw error;
      const why = `does not parse: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`;
      return unread({ state: 'invalid', why, offset: pos });
    } finally {
      if (tokens >= TOKENS_PER_LOOK) timeLeft -= performance.now() - start;
    }
  }

  function expression(code: string): Parsed {
    const reference = code.length > LIMITS.scriptBytes ? undefined : referenceIn(code);
    if (reference) return asReference(reference);
    const { text, offset } = asProgram(code);
    return read(text, offset);
  }

  return {
    expression: (code) => cached(code, () => expression(code)),
    // The mark keeps a library apart from an expression of the same text.
    library: (source) => cached(`;${source}`, () => read(source, 0)).script,
  };
}

/** Undefined for code that closes the function which `asProgram` put around it. */
function bodyOf({ body: [statement, another] }: Program): Tree['body'] | undefined {
  const call = statement?.type === 'ExpressionStatement' && !another ? statement.expression : undefined;
  return call?.type === 'CallExpression' && call.callee.type === 'FunctionExpression' ? call.callee.body : undefined;
}

function asReference(body: Tree['body']): Parsed {
  const main = noUses();
  let [parent, root]: [AnyNode | undefined, AnyNode] = [undefined, body];
  while (root.type === 'MemberExpression') [parent, root] = [root, root.object];
  if (root.type === 'Identifier' && root.name === 'inputs') noteInput(main, root, parent);
  const script: Script = { ...NO_GLOBALS, state: 'read', main, open: false };
  return { script, tree: { body, variables: NO_VARIABLES }, offset: 0, isReference: true };
}

const NO_GLOBALS: Pick<Script, 'defines' | 'declarations' | 'assigned' | 'assignedAnywhere' | 'methods'> = {
  defines: new Map(),
  declarations: new Map(),
  assigned: new Set(),
  assignedAnywhere: new Set(),
  methods: [],
};
const NO_VARIABLES: Tree['variables'] = new Map();
