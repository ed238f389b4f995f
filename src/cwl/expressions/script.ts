import { type AnyNode, type Identifier, parse, type Program } from 'acorn';
import { ancestor } from 'acorn-walk';
import { analyze } from 'eslint-scope';
import { remember } from '../../base/collections.js';
import { messageOf } from '../../base/failure.js';
import { LIMITS, mebibytes } from '../../base/limits.js';

// Tells which names JavaScript takes from outside itself. Nothing is run.

/** A name in a script, by its offsets. */
export interface Mention {
  name: string;
  start: number;
  end: number;
}

/** The name of a property. `start` and `end` take in the object too: all of `inputs["a"]`. */
export interface Access extends Mention {
  /** The name alone, without quotes. */
  nameStart: number;
  nameEnd: number;
  /** After a dot or as a bare key, a name must be an identifier. `shorthand` is the key of `{a}`. */
  notation: 'dot' | 'bracket' | 'key' | 'quoted key' | 'shorthand';
}

export interface GlobalUse extends Mention {
  /** `guarded` is behind `typeof` or `try`; `branch` may never be reached; `plain` is read on every run. */
  manner: 'call' | 'plain' | 'branch' | 'guarded';
}

export interface Uses {
  inputs: Access[];
  /** Whether it may read other inputs too: `inputs[name]`, or `inputs` passed on. */
  anyInput: boolean;
  globals: GlobalUse[];
}

export interface Script {
  state: 'read';
  /** What runs as the script is loaded. */
  main: Uses;
  /** The globals that it defines, each with what it uses once it is used itself. */
  defines: Map<string, Uses>;
  /** Where each of those is declared. */
  declarations: Map<string, Mention>;
  /** The keys of the objects that an expression returns. Not `whole` if it may return others. */
  returns: { keys: Access[]; whole: boolean };
  /** Whether it can define globals in ways that only a run shows. */
  open: boolean;
}

/** `why` completes "the expression …". */
export type Unread = { state: 'invalid' | 'over-budget'; why: string; offset: number };

class OutOfTime extends Error {}

const noUses = (): Uses => ({ inputs: [], anyInput: false, globals: [] });

/** The clock is read once in this many tokens, so a script of ordinary size never meets it. */
const TOKENS_PER_LOOK = 4096;

/** Returns a function that reads a script in strict mode, as runners run it. Each text is read once. */
export function scriptReader(): (source: string) => Script | Unread {
  const known = new Map<string, Script | Unread>();
  let timeLeft = LIMITS.expressionSecondsPerRun * 1000;

  function read(source: string): Script | Unread {
    const overBudget = (what: string): Unread => ({
      state: 'over-budget',
      why: `is past its budget of ${what}`,
      offset: 0,
    });
    if (source.length > LIMITS.scriptBytes) return overBudget(mebibytes(LIMITS.scriptBytes));
    const start = performance.now();
    const deadline = start + Math.min(LIMITS.expressionSeconds * 1000, timeLeft);
    let tokens = 0;
    const onToken = (): void => {
      if (++tokens % TOKENS_PER_LOOK === 0 && performance.now() > deadline) throw new OutOfTime();
    };
    try {
      return survey(parse(source, { ecmaVersion: 'latest', ranges: true, strict: true, onToken }));
    } catch (error) {
      if (error instanceof OutOfTime) return overBudget('time');
      if (/stack s(pace|ize)/.test(messageOf(error))) return overBudget('nesting');
      const { pos } = error as { pos?: number };
      if (pos === undefined) throw error;
      return { state: 'invalid', why: `does not parse: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`, offset: pos };
    } finally {
      if (tokens >= TOKENS_PER_LOOK) timeLeft -= performance.now() - start;
    }
  }

  return (source) => remember(known, source, () => read(source));
}

const isFunction = (node: AnyNode | null | undefined): boolean => node?.type.includes('Function') ?? false;

function survey(program: Program): Script {
  const options = { ecmaVersion: 2022, optimistic: true, ignoreEval: true, fallback: 'iteration' } as const;
  const { scopes } = analyze(program as Parameters<typeof analyze>[0], options);
  const script: Script = {
    state: 'read',
    main: noUses(),
    defines: new Map(),
    declarations: new Map(),
    returns: { keys: [], whole: true },
    open: false,
  };
  const define = (name: string): Uses => remember(script.defines, name, noUses);
  const free = new Set<unknown>();
  const probed = new Set<string>();
  for (const { name, identifiers } of scopes[0]?.variables ?? []) {
    define(name);
    const [start, end] = identifiers.at(-1)?.range ?? [0, 0];
    script.declarations.set(name, { name, start, end });
  }
  for (const { references } of scopes) {
    for (const reference of references) {
      if (reference.resolved && reference.resolved.scope.type !== 'global') continue;
      // Some platforms let an assignment make a global, whatever the specification says.
      if (reference.isWrite()) define(reference.identifier.name);
      else free.add(reference.identifier);
    }
  }

  let firstExit = Infinity;
  const noteExit = ({ end }: AnyNode): void => void (firstExit = Math.min(firstExit, end));
  ancestor(program, {
    ReturnStatement(node, _, path) {
      noteExit(node);
      if (path.filter(isFunction).length === 1) noteKeys(script.returns, node.argument);
    },
    ThrowStatement: noteExit,
    ThisExpression(_, __, path) {
      script.open ||= !path.some(({ type }) => type.startsWith('Function') || type === 'ClassBody');
    },
    Identifier(node, _, path) {
      if (!free.has(node)) return;
      const { name, start, end } = node;
      const owner = ownerOf(path);
      const uses = owner === undefined ? script.main : define(owner);
      script.open ||= ['globalThis', 'eval', 'Function'].includes(name);
      if (name === 'inputs') return noteInput(uses, node, path.at(-2));
      const parent = path.at(-2);
      if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') probed.add(name);
      const manner = mannerOf(node, path);
      uses.globals.push({ name, start, end, manner: manner === 'plain' && start > firstExit ? 'branch' : manner });
    },
  });
  for (const { globals } of [script.main, ...script.defines.values()]) {
    for (const use of globals) if (probed.has(use.name)) use.manner = 'guarded';
  }
  return script;
}

/** The function or class at the top of a script that holds a place. */
function ownerOf([, statement, declarator, ...inner]: AnyNode[]): string | undefined {
  if (statement?.type === 'FunctionDeclaration' || statement?.type === 'ClassDeclaration') return statement.id?.name;
  const isDeferred = declarator?.type === 'VariableDeclarator' && inner.some(isFunction);
  return isDeferred && declarator.id.type === 'Identifier' ? declarator.id.name : undefined;
}

function noteInput(uses: Uses, inputs: Identifier, parent: AnyNode | undefined): void {
  const member = parent?.type === 'MemberExpression' && parent.object === inputs ? parent : undefined;
  const property = member?.property;
  let name: unknown = property?.type === 'Literal' ? property.value : undefined;
  if (property?.type === 'Identifier' && !member?.computed) name = property.name;
  if (member && typeof name === 'string' && !(name in Object.prototype)) {
    const quotes = Number(member.computed);
    const [nameStart, nameEnd] = [member.property.start + quotes, member.property.end - quotes];
    const notation = member.computed ? 'bracket' : 'dot';
    uses.inputs.push({ name, start: inputs.start, end: member.end, nameStart, nameEnd, notation });
  } else uses.anyInput = true;
}

function noteKeys(returns: Script['returns'], value: AnyNode | null | undefined): void {
  returns.whole &&= value?.type === 'ObjectExpression';
  for (const one of value?.type === 'ObjectExpression' ? value.properties : []) {
    const key = one.type === 'Property' && !one.computed ? one.key : undefined;
    const name = key?.type === 'Identifier' ? key.name : key?.type === 'Literal' ? key.value : undefined;
    if (key && typeof name === 'string') {
      const { start, end } = key;
      const quotes = Number(key.type === 'Literal');
      const notation = one.type === 'Property' && one.shorthand ? 'shorthand' : quotes ? 'quoted key' : 'key';
      returns.keys.push({ name, start, end, nameStart: start + quotes, nameEnd: end - quotes, notation });
    } else returns.whole = false;
  }
}

function mannerOf(node: Identifier, path: AnyNode[]): GlobalUse['manner'] {
  if (path.length > LIMITS.nesting || path.some(({ type }) => type === 'TryStatement')) return 'guarded';
  const parent = path.at(-2);
  if ((parent?.type === 'CallExpression' || parent?.type === 'NewExpression') && parent.callee === node) return 'call';
  return path.some((outer, index) => mayBeSkipped(outer, path[index + 1], path[index - 1])) ? 'branch' : 'plain';
}

/** Whether `inner` may go unevaluated when `outer`, which stands in `around`, is evaluated. */
function mayBeSkipped(outer: AnyNode, inner: AnyNode | undefined, around: AnyNode | undefined): boolean {
  if (outer.type === 'IfStatement' || outer.type === 'ConditionalExpression') return inner !== outer.test;
  if (outer.type === 'LogicalExpression') return inner !== outer.left;
  if (isFunction(outer)) return around?.type !== 'CallExpression' || around.callee !== outer;
  return /^(For|While|DoWhile|Switch|Labeled|Class|Chain|AssignmentPattern)/.test(outer.type);
}
