import { groupBy, getOrCompute } from '../../../base/collections.js';
import { didYouMean, formatList } from '../../../base/words.js';
import { describeType, isNull, isText, keySpan, type Node, type Span, type Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { entries, entry, field, itemsOf } from '../../../salad/view.js';
import type { Evaluator, PatternExpression, EvaluationFailure } from '../../expressions/evaluate.js';
import type { Parameter, Process } from '../../model/process.js';
import { isExpression } from '../../model/structure.js';
import type { TypeTables } from '../../model/type-tables.js';
import { quote } from '../shared.js';

/** A well-formed `secondaryFiles` entry. `text` is the pattern without any trailing `?`. */
export interface Pattern extends PatternExpression {
  /** Whether the file is required. An unstated `required` is read as true, which is CWL's default for an input. */
  required: boolean | PatternExpression;
}

/** The patterns of a parameter. The list is incomplete when some entry is malformed. */
export interface Patterns {
  patterns: Pattern[];
  complete: boolean;
  /** The faults of malformed entries. */
  faults: readonly Fault[];
}

export type PatternsOf = (parameter: Parameter) => Patterns;

const NONE: Patterns = { patterns: [], complete: true, faults: [] };

/** Quotes a pattern, which may be a block of JavaScript, for a message. */
export const quotePattern = ({ text }: PatternExpression): string => quote(text);

export function failureToFault({ state, description, expression }: EvaluationFailure): Fault {
  const fault = { at: expression.at, message: `The expression ${quotePattern(expression)} ${description}` };
  if (state === 'invalid') return { ...fault, rule: 'invalid-pattern' };
  return { ...fault, rule: 'unchecked', reason: state === 'unknown' ? 'expression' : 'budget' };
}

/**
 * Applies a literal pattern: each leading `^` removes an extension, if one is left, and the rest is appended (cwltool's
 * builder.py, substitute).
 */
export function applyPattern(basename: string, pattern: string): string {
  let end = basename.length;
  let carets = 0;
  for (; pattern[carets] === '^'; carets++) {
    const dot = end > 0 ? basename.lastIndexOf('.', end - 1) : -1;
    if (dot >= 0) end = dot;
  }
  return basename.slice(0, end) + pattern.slice(carets);
}

/** Returns a function that reads a parameter's patterns. It omits a pattern that is reported in `earlierFaults`. */
export function patternReader(view: View, evaluator: Evaluator, earlierFaults: Fault[]): PatternsOf {
  const invalidByDocument = groupBy(
    earlierFaults.filter(({ rule, coveredByCallers }) => rule === 'invalid-pattern' && !coveredByCallers),
    ({ at }) => at.doc,
  );
  const cache = new Map<Parameter, Patterns>();
  let faults: Fault[] = [];
  let optionalInV10: Text[] = [];
  const invalid = (at: Span, message: string): undefined => void faults.push({ rule: 'invalid-pattern', at, message });

  function ifParses(expression: PatternExpression): PatternExpression | undefined {
    const { doc, start, end } = expression.at;
    if (invalidByDocument.get(doc)?.some(({ at }) => start <= at.start && at.start < end)) return undefined;
    const result = isExpression(expression.text) ? evaluator.parse(expression) : undefined;
    if (!result || result.state === 'value') return expression;
    faults.push(failureToFault({ ...result, expression }));
    return undefined;
  }

  function fromText(at: Text, process: Process, required: Pattern['required'] | undefined): Pattern | undefined {
    const optional = at.value.endsWith('?');
    if (optional && process.dialect === 'v1.0') optionalInV10.push(at);
    const expression = ifParses({ text: optional ? at.value.slice(0, -1) : at.value, at, process });
    if (!expression || required === undefined) return undefined;
    // The fields are listed because a spread object takes several times the memory, and every pattern is retained.
    return { text: expression.text, at, process, required: !optional && required };
  }

  function requiredBy(node: Node | undefined, process: Process): Pattern['required'] | undefined {
    if (!node || isNull(node)) return true;
    if (node.kind === 'scalar' && typeof node.value === 'boolean') return node.value;
    if (isText(node) && isExpression(node.value)) return ifParses({ text: node.value, at: node, process });
    return invalid(
      node,
      `"required" must be true, false or an expression, not ${isText(node) ? `"${node.value}"` : describeType(node)}`,
    );
  }

  function read(node: Node, process: Process): Pattern | undefined {
    if (isText(node)) return fromText(node, process, true);
    if (node.kind !== 'map') {
      return invalid(node, `A secondaryFiles entry must be a pattern or an object with one, not ${describeType(node)}`);
    }
    if (process.dialect === 'v1.0') {
      return invalid(node, 'In CWL v1.0 a secondaryFiles entry must be a string; pattern and required came with v1.1');
    }
    const { members, complete } = entries(view, node);
    const unknown = members.find(({ key }) => !/^(pattern|required)$|^\$|:/.test(key));
    if (unknown) {
      const hint = didYouMean(unknown.key, ['pattern', 'required']);
      return invalid(
        keySpan(unknown),
        `A secondaryFiles entry has only "pattern" and "required", not "${unknown.key}"${hint}`,
      );
    }
    if (!entry(view, node, 'pattern')) {
      return complete ? invalid(node, 'This secondaryFiles entry has no "pattern"') : undefined;
    }
    const pattern = field(view, node, 'pattern');
    if (isText(pattern)) return fromText(pattern, process, requiredBy(field(view, node, 'required'), process));
    return pattern && invalid(pattern, `"pattern" must be a string, not ${describeType(pattern)}`);
  }

  return (parameter) => {
    if (!entry(view, parameter.node, 'secondaryFiles')) return NONE;
    return getOrCompute(cache, parameter, () => {
      faults = [];
      optionalInV10 = [];
      const { members, complete } = itemsOf(view, parameter.node, 'secondaryFiles');
      const patterns = members.flatMap((member) => read(member, parameter.process) ?? []);
      faults.push(...questionMarkFault(optionalInV10));
      return { patterns, complete: complete && patterns.length === members.length, faults };
    });
  };
}

/** One fault for all the patterns of a v1.0 parameter that end in `?`. */
function questionMarkFault(patterns: Text[]): Fault[] {
  const [at] = patterns;
  if (!at) return [];
  const texts = formatList(
    patterns.map(({ value }) => quote(value)),
    4,
  );
  const message = `In CWL v1.0 the "?" of ${texts} is part of the file name; it marks an optional file only from v1.1`;
  return [{ rule: 'not-portable', idiom: 'optional-pattern-in-v1.0', at, message }];
}

/** Checks the syntax and the position of every `secondaryFiles` in a process. */
export function checkPatterns(view: View, tables: TypeTables, patternsOf: PatternsOf, process: Process): Fault[] {
  const faults: Fault[] = [];
  const reportIfMisplaced = (parent: Node | undefined, where: string): void => {
    const property = entry(view, parent, 'secondaryFiles');
    if (property) {
      faults.push({
        rule: 'invalid-pattern',
        at: keySpan(property),
        message: `secondaryFiles cannot stand ${where}`,
      });
    }
  };
  const { schemas } = tables.tableOf(process);
  const fields = [...schemas.values()].flat();
  // In draft 2, `secondaryFiles` belonged in a binding.
  const bindings = process.dialect === 'unstated' ? [] : ['inputBinding', 'outputBinding'];
  for (const parameter of [...process.inputs, ...process.outputs, ...fields]) {
    for (const fault of patternsOf(parameter).faults) faults.push(fault);
    for (const binding of bindings) {
      reportIfMisplaced(
        field(view, parameter.node, binding),
        `in ${binding}; move it up, beside the type of "${parameter.name}"`,
      );
    }
  }
  for (const schema of schemas.keys()) {
    reportIfMisplaced(schema, 'inside a type; move it to the parameter, beside "type"');
  }
  if (process.dialect === 'v1.0') {
    for (const { node } of fields) reportIfMisplaced(node, 'on a record field before CWL v1.1');
  }
  for (const { node } of process.steps.flatMap((step) => step.inputs)) {
    reportIfMisplaced(node, "on a step's input; move it to the workflow input or step output that feeds the step");
  }
  return faults;
}
