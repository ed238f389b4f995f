import type { Fault } from '../../../findings/fault.js';
import { codeReaderOf, type EmbeddedExpression } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { spanIn } from '../../expressions/spans.js';
import { confusingTokenIn } from '../../expressions/scanner.js';
import type { ScriptError } from '../../expressions/usage.js';
import type { Model } from '../../model/model.js';
import { adviceOnShell, excerpt } from './messages.js';

/** The fault for the first expression in a field whose script is in the given state: invalid or over budget. */
export function parseFault(model: Model, site: ExpressionField, state: ScriptError['state']): Fault | undefined {
  const embedded = codeReaderOf(model)
    .embeddedIn(site.text.value)
    .find(({ script }) => script.state === state);
  return embedded && embedded.script.state !== 'read'
    ? scriptErrorFault(model, site, embedded, embedded.script)
    : undefined;
}

function scriptErrorFault(
  model: Model,
  site: ExpressionField,
  embedded: EmbeddedExpression,
  { state, reason, offset }: ScriptError,
): Fault {
  const { start, end, shift } = embedded;
  const { text } = site;
  const prefix = `The expression ${excerpt(site, embedded)}`;
  const token =
    state === 'invalid' &&
    !adviceOnShell(site, { start, end: text.value.length }) &&
    confusingTokenIn(text.value, start);
  if (token) {
    const advice =
      token.kind === 'comment'
        ? 'take it out'
        : `write it by its code, such as \\x${token.character === 'quote' ? '27' : '7d'}`;
    const message = `${prefix} does not end where it seems to: a runner counts the ${token.character} in this ${token.kind} as it looks for the end; ${advice}`;
    return { rule: 'invalid-expression', at: spanIn(model, text, token.start, token.end), message, detail: 'syntax' };
  }
  // In a multi-line expression, point at the line with the error and not at the first line.
  const line = text.value.lastIndexOf('\n', Math.min(offset + shift, end - 1) - 1) + 1;
  const from = line > start ? line + text.value.slice(line, end).search(/\S|$/) : start;
  const at = spanIn(model, text, from, end);
  return state === 'invalid'
    ? {
        rule: 'invalid-expression',
        at,
        message: `${prefix} ${reason}${adviceOnShell(site, embedded)}`,
        detail: 'syntax',
      }
    : { rule: 'unchecked', reason: 'budget', at, message: `${prefix} ${reason}` };
}
