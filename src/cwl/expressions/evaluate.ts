import { remember, sole, uniqueBy } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { asText, type Node, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import type { Process } from '../model/process.js';
import { isFinal } from '../model/requirements.js';
import { codeOf } from './code.js';
import { isGiven } from './globals.js';
import { JAVASCRIPT } from './libraries.js';
import { type Result, RUNNER_FIELDS, UNKNOWN, UNKNOWN_KEY, type Value } from './protocol.js';
import type { Sandbox } from './sandbox.js';
import { parameterPath, type Piece, scan } from './scanner.js';
import { isMethod } from './uses.js';

/** An expression in a document. `text` may be less than the node's whole value. */
export interface Expression {
  text: string;
  at: Text;
  process: Process;
}

/** Why an expression gave no usable answer. */
export type Failure = Exclude<Result, { state: 'value' }> & { expression: Expression };

export interface Variables {
  self: Value;
  inputs: () => Value;
}

export interface Evaluator {
  /** Whether the expression parses, as a value, or why not. */
  parse: (expression: Expression) => Result;
  /** The expression must parse. */
  evaluate: (expression: Expression, variables: Variables) => Result;
}

/** The `expressionLib` in force; `none` without an InlineJavascriptRequirement; `unknown` when that cannot be told. */
type Library = { source: string } | 'none' | 'unknown';

export function evaluator(model: Model, sandbox: Sandbox): Evaluator {
  const libraries = new Map<Process, Library>();

  function evaluatePiece(piece: Piece, { at, process }: Expression, { self, inputs }: Variables): Result {
    if ('text' in piece) return { state: 'value', value: piece.text };
    const path = parameterPath(piece.code);
    const direct = path && lookUp(path, { self, inputs });
    if (direct) return direct;
    const library = isIndependent(model, process, piece.code)
      ? { source: '' }
      : remember(libraries, process, () => libraryOf(model, process));
    if (library === 'none') {
      return { state: 'unknown', why: path ? `finds no ${path.join('.')} here` : `needs ${JAVASCRIPT}` };
    }
    if (library === 'unknown') return { state: 'unknown', why: 'has an expressionLib that is not known here' };
    // A job can be large, and most expressions never look at it.
    const mentionsInputs = piece.code.includes('inputs') || library.source.includes('inputs');
    const variables = JSON.stringify({ self, inputs: mentionsInputs ? inputs() : UNKNOWN });
    return sandbox.perform({ code: piece.code, library: library.source, variables }, at.doc.name);
  }

  return {
    parse({ text }) {
      const unread = codeOf(model)
        .embeddedIn(text)
        .find(({ script }) => script.state !== 'read')?.script;
      return unread && unread.state !== 'read'
        ? { state: unread.state, why: unread.why }
        : { state: 'value', value: null };
    },

    evaluate(expression, variables) {
      const { pieces } = scan(expression.text.trim());
      let text = '';
      for (const piece of pieces) {
        const result = evaluatePiece(piece, expression, variables);
        if (result.state !== 'value' || pieces.length === 1) return result;
        text += typeof result.value === 'string' ? result.value : JSON.stringify(result.value);
      }
      return { state: 'value', value: text };
    },
  };
}

/** Follows a parameter reference without an interpreter. Undefined when it leads nowhere, which JavaScript may allow. */
function lookUp([first = '', ...keys]: string[], { self, inputs }: Variables): Result | undefined {
  const unknown = (name: string): Result => ({ state: 'unknown', why: `needs "${name}", which only a run has` });
  if (first === 'runtime') return unknown(first);
  let value = first === 'self' ? self : first === 'inputs' ? inputs() : null;
  let name = first;
  for (const key of keys) {
    if (value === null || typeof value !== 'object') return undefined;
    const holder = value as Record<string, Value>;
    if (holder[UNKNOWN_KEY]) return unknown(name);
    if (!Object.hasOwn(holder, key)) return 'class' in holder && RUNNER_FIELDS.includes(key) ? unknown(key) : undefined;
    [name, value] = [key, holder[key] ?? null];
  }
  return JSON.stringify(value).includes(`"${UNKNOWN_KEY}"`) ? unknown(name) : { state: 'value', value };
}

/** Whether JavaScript inherits its library and has no use for it, so that its result is the same for every caller. */
function isIndependent(model: Model, process: Process, code: string): boolean {
  const { script, isReference } = codeOf(model).parsed(code);
  if (isReference || script.state !== 'read' || isFinal(model.requirements.declaredBy(JAVASCRIPT, process))) {
    return false;
  }
  return (
    !script.main.calls.some(({ callee }) => isMethod(callee)) && script.main.globals.every(({ name }) => isGiven(name))
  );
}

function libraryOf({ view, requirements }: Model, process: Process): Library {
  const given = requirements.inForce(JAVASCRIPT, process).filter(({ state }) => state !== 'absent');
  const found = given.map((inForce) => ('node' in inForce ? sourceOf(view, inForce.node) : 'unknown'));
  // Callers that bring different libraries leave the result open.
  const distinct = uniqueBy(found, (library) => (typeof library === 'string' ? library : `:${library.source}`));
  return distinct.length === 0 ? 'none' : (sole(distinct) ?? 'unknown');
}

function sourceOf(view: View, requirement: Node): Library {
  const { members, whole } = itemsOf(view, requirement, 'expressionLib');
  const texts = members.map((member) => asText(member)?.value ?? '');
  const size = texts.reduce((sum, text) => sum + text.length, 0);
  return whole && size <= LIMITS.fileBytes ? { source: texts.join('\n') } : 'unknown';
}
