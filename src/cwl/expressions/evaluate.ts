import { getOrCompute, sole, uniqueBy } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { asText, type Node, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import type { Process } from '../model/process.js';
import { isFinal } from '../model/requirements.js';
import { codeReaderOf } from './code.js';
import { isPredefined } from './globals.js';
import { JAVASCRIPT } from './libraries.js';
import { type EvaluationResult, RUNNER_FIELDS, UNKNOWN_VALUE, UNKNOWN_KEY, type SandboxValue } from './protocol.js';
import type { Sandbox } from './sandbox.js';
import { parameterPath, type StringPiece, scan } from './scanner.js';
import { isMethod } from './usage.js';

/** An expression in a `secondaryFiles` pattern. `text` may be only a part of the string in `at`. */
export interface PatternExpression {
  text: string;
  at: Text;
  process: Process;
}

/** Why an expression could not be evaluated. */
export type EvaluationFailure = Exclude<EvaluationResult, { state: 'value' }> & { expression: PatternExpression };

export interface EvaluationVariables {
  self: SandboxValue;
  inputs: () => SandboxValue;
}

export interface Evaluator {
  /** Checks the syntax of an expression. The state is `value` if it parses. */
  parse: (expression: PatternExpression) => EvaluationResult;
  /** Evaluates an expression that is known to parse. */
  evaluate: (expression: PatternExpression, variables: EvaluationVariables) => EvaluationResult;
}

/** The `expressionLib` in force; `none` without an InlineJavascriptRequirement; `unknown` when that cannot be told. */
type LibrarySource = { source: string } | 'none' | 'unknown';

export function createEvaluator(model: Model, sandbox: Sandbox): Evaluator {
  const libraries = new Map<Process, LibrarySource>();

  function evaluatePiece(
    piece: StringPiece,
    { at, process }: PatternExpression,
    { self, inputs }: EvaluationVariables,
  ): EvaluationResult {
    if ('text' in piece) return { state: 'value', value: piece.text };
    const path = parameterPath(piece.code);
    const direct = path && resolveReference(path, { self, inputs });
    if (direct) return direct;
    const library = isIndependentOfLibrary(model, process, piece.code)
      ? { source: '' }
      : getOrCompute(libraries, process, () => librarySourceFor(model, process));
    if (library === 'none') {
      return { state: 'unknown', description: path ? `finds no ${path.join('.')} here` : `needs ${JAVASCRIPT}` };
    }
    if (library === 'unknown') return { state: 'unknown', description: 'has an expressionLib that is not known here' };
    // A job can be large, and most expressions never look at it.
    const mentionsInputs = piece.code.includes('inputs') || library.source.includes('inputs');
    const variables = JSON.stringify({ self, inputs: mentionsInputs ? inputs() : UNKNOWN_VALUE });
    return sandbox.perform({ code: piece.code, library: library.source, variables }, at.doc.name);
  }

  return {
    parse({ text }) {
      const error = codeReaderOf(model)
        .embeddedIn(text)
        .find(({ script }) => script.state !== 'read')?.script;
      return error && error.state !== 'read'
        ? { state: error.state, description: error.reason }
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

/**
 * Resolves a parameter reference without the interpreter. Returns undefined if it does not resolve, in which case it
 * may still be valid JavaScript.
 */
function resolveReference(
  [first = '', ...keys]: string[],
  { self, inputs }: EvaluationVariables,
): EvaluationResult | undefined {
  const unknown = (name: string): EvaluationResult => ({
    state: 'unknown',
    description: `needs "${name}", which only a run has`,
  });
  if (first === 'runtime') return unknown(first);
  let value = first === 'self' ? self : first === 'inputs' ? inputs() : null;
  let name = first;
  for (const key of keys) {
    if (value === null || typeof value !== 'object') return undefined;
    const holder = value as Record<string, SandboxValue>;
    if (holder[UNKNOWN_KEY]) return unknown(name);
    if (!Object.hasOwn(holder, key)) return 'class' in holder && RUNNER_FIELDS.includes(key) ? unknown(key) : undefined;
    [name, value] = [key, holder[key] ?? null];
  }
  return JSON.stringify(value).includes(`"${UNKNOWN_KEY}"`) ? unknown(name) : { state: 'value', value };
}

/** Whether code inherits its `expressionLib` but uses none of it, so that its result is the same for every caller. */
function isIndependentOfLibrary(model: Model, process: Process, code: string): boolean {
  const { script, isReference } = codeReaderOf(model).parse(code);
  if (isReference || script.state !== 'read' || isFinal(model.requirements.declaredBy(JAVASCRIPT, process))) {
    return false;
  }
  return (
    !script.main.calls.some(({ callee }) => isMethod(callee)) &&
    script.main.globals.every(({ name }) => isPredefined(name))
  );
}

function librarySourceFor({ view, requirements }: Model, process: Process): LibrarySource {
  const declarations = requirements.inForce(JAVASCRIPT, process).filter(({ state }) => state !== 'absent');
  const sources = declarations.map((inForce) => ('node' in inForce ? sourceOf(view, inForce.node) : 'unknown'));
  // If callers supply different libraries, the result is unknown.
  const distinct = uniqueBy(sources, (library) => (typeof library === 'string' ? library : `:${library.source}`));
  return distinct.length === 0 ? 'none' : (sole(distinct) ?? 'unknown');
}

function sourceOf(view: View, requirement: Node): LibrarySource {
  const { members, complete } = itemsOf(view, requirement, 'expressionLib');
  const texts = members.map((member) => asText(member)?.value ?? '');
  const size = texts.reduce((sum, text) => sum + text.length, 0);
  return complete && size <= LIMITS.fileBytes ? { source: texts.join('\n') } : 'unknown';
}
