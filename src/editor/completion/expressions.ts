import { LIMITS } from '../../base/limits.js';
import { completionsAt } from '../../cwl/expressions/cursor.js';
import { expressionFieldsIn } from '../../cwl/expressions/fields.js';
import { declarationsFor } from '../../cwl/expressions/occurrences.js';
import { scan } from '../../cwl/expressions/scanner.js';
import type { Model } from '../../cwl/model/model.js';
import { byName } from '../../cwl/model/process.js';
import type { Text } from '../../documents/nodes.js';
import { describeFunction, describeParameter } from '../describe.js';
import { CURSOR_MARKER } from './draft.js';
import type { CompletionCandidate } from './candidate.js';

const isIdentifier = (name: string): boolean => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name);

/**
 * The candidates at `CURSOR_MARKER` in a string. Undefined if the string is not in a field that allows expressions.
 * `word` is the text that the marker replaces, on either side of the cursor.
 */
export function expressionCandidates(
  model: Model,
  text: Text,
  word: { before: string; after: string },
): CompletionCandidate[] | undefined {
  const markedField = model.reached.processes
    .filter((process) => process.node.doc === text.doc || !text.doc.text.includes('cwlVersion'))
    .flatMap((process) => expressionFieldsIn(model, process))
    .find((field) => field.text === text);
  if (!markedField) return undefined;
  const offset = text.value.indexOf(CURSOR_MARKER) + word.before.length;
  const value = text.value.replace(CURSOR_MARKER, word.before + word.after);
  const field = { ...markedField, text: { ...text, value } };
  const found = completionsAt(model, field, offset);
  if (!found) {
    const head = value.slice(0, offset);
    const before = /[\w$]*$/.exec(head.slice(-LIMITS.completionWordLength))?.[0].length ?? 0;
    if (scan(head).unclosed === undefined || /[."']$/.test(head.slice(0, offset - before))) return [];
    const replaces = { before, after: word.after.search(/\W|$/) };
    return [
      ...['inputs', 'self', 'runtime'].map((name): CompletionCandidate => ({
        kind: 'parameter',
        name,
        as: 'code',
        replaces,
      })),
      ...[...declarationsFor(model, markedField)].map(([name, [at]]): CompletionCandidate => ({
        kind: 'function',
        name,
        as: 'code',
        replaces,
        description: at && describeFunction(at),
      })),
    ];
  }

  const { start, end, notation, members } = found;
  const isInputsMember =
    !markedField.step && /(?<![\w$.])inputs(\??\.|\[["'])$/.test(value.slice(Math.max(0, start - 20), start));
  const parameters = byName(isInputsMember ? markedField.process.inputs : []);
  return members.map(({ name, type, isMethod }): CompletionCandidate => {
    const parameter = parameters.get(name);
    const needsBrackets = notation === 'dot' && !isIdentifier(name) && value[start - 1] === '.';
    return {
      kind: isMethod ? 'function' : parameter ? 'parameter' : 'field',
      name,
      as: 'code',
      source: needsBrackets ? `[${JSON.stringify(name)}]` : undefined,
      replaces: { before: offset - start + Number(needsBrackets), after: end - offset },
      detail: type,
      description: parameter && describeParameter(model, parameter),
    };
  });
}
