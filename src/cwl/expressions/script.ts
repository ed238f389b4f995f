import { type AnyNode, parse, type Program } from 'acorn';
import { messageOf } from '../../base/failure.js';
import { LIMITS, mebibytes } from '../../base/limits.js';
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

/** How many characters of libraries stay read between analyses. A character whose tree is kept counts for more. */
const KEPT = { characters: LIMITS.scriptCacheCharacters, weightOfTree: 8, least: 64 };

/** By source, the least recently used first. Sources, unlike nodes, outlast an edit of the file around them. */
const kept = new Map<string, { parsed: Parsed; weight: number }>();
let keptWeight = 0;

function keep(key: string, read: () => Parsed): Parsed {
  let entry = kept.get(key);
  if (entry) kept.delete(key);
  else {
    const parsed = read();
    // Another analysis may have time for it.
    if (parsed.script.state === 'over-budget') return parsed;
    entry = { parsed, weight: (key.length + KEPT.least) * (parsed.tree ? KEPT.weightOfTree : 1) };
    keptWeight += entry.weight;
  }
  kept.set(key, entry);
  for (const [oldest, { weight }] of keptWeight > KEPT.characters ? kept : []) {
    kept.delete(oldest);
    if ((keptWeight -= weight) <= KEPT.characters / 2) break;
  }
  return entry.parsed;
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
    expression: (code) => keep(code, () => expression(code)),
    // The mark keeps a library apart from an expression of the same text.
    library: (source) => keep(`;${source}`, () => read(source, 0)).script,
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
