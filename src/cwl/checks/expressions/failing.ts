import { shortened } from '../../../base/words.js';
import type { Fault } from '../../../findings/fault.js';
import { codeOf, type Embedded, type Library } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { JAVASCRIPT } from '../../expressions/inputs-read.js';
import { placeIn } from '../../expressions/place.js';
import type { GlobalUse, Script, Unread } from '../../expressions/script.js';
import type { Model } from '../../model/model.js';
import { isUndefined, nearestGlobal, NO_LIBRARY } from './globals.js';

/** The fields that often hold a script for the shell. */
const SHELL_FIELDS = new Set(['entry', 'valueFrom', 'arguments', 'envValue']);

/** The first expression of a string that does not parse, or that uses a name which nothing defines. */
export function failingIn(model: Model, site: ExpressionField): Fault | undefined {
  let undecided: Fault | undefined;
  for (const embedded of codeOf(model).embeddedIn(site.text.value)) {
    const { script, isReference } = embedded;
    if (isReference) continue;
    if (script.state === 'over-budget') undecided ??= unreadable(model, site, embedded, script);
    else if (script.state !== 'read') return unreadable(model, site, embedded, script);
    else if (site.inputs) {
      const fault = undefinedIn(model, site, embedded, script);
      if (fault) return fault;
    }
  }
  return undecided;
}

export const quoted = ({ text }: ExpressionField, { start, end }: Embedded): string =>
  shortened(text.value.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' '), 50);

/** Code that shows no sign of being meant for CWL was most likely meant for the shell. */
function adviceOnShell({ text, field }: ExpressionField, { start, end }: Embedded): string {
  const code = text.value.slice(start, end);
  if (!SHELL_FIELDS.has(field) || /\b(inputs|self|runtime|return)\b/.test(code)) return '';
  return `; if it is for the shell, write \\${code.slice(0, 2)}`;
}

function unreadable(model: Model, site: ExpressionField, embedded: Embedded, { state, why, offset }: Unread): Fault {
  const { start, end } = embedded;
  // In a block of several lines, the line at fault says more than the first.
  const line = site.text.value.lastIndexOf('\n', Math.min(offset, end - 1) - 1) + 1;
  const from = line > start ? line + site.text.value.slice(line, end).search(/\S|$/) : start;
  const at = placeIn(model, site.text, from, end);
  const message = `The expression ${quoted(site, embedded)} ${why}`;
  return state === 'invalid'
    ? { rule: 'invalid-expression', at, message: message + adviceOnShell(site, embedded), detail: 'syntax' }
    : { rule: 'unchecked', reason: 'budget', at, message };
}

function undefinedIn(model: Model, site: ExpressionField, embedded: Embedded, script: Script): Fault | undefined {
  const needed = script.main.globals.filter(
    (use) =>
      (use.manner === 'call' || use.manner === 'plain') &&
      !script.defines.has(use.name) &&
      isUndefined(use, NO_LIBRARY),
  );
  if (script.open || needed.length === 0) return undefined;
  for (const inForce of model.requirements.inForce(JAVASCRIPT, site.process, site.step)) {
    if (inForce.state === 'unknown') continue;
    const library = 'node' in inForce ? codeOf(model).libraryOf(inForce.node) : NO_LIBRARY;
    // Without the requirement, the library that would have the function is what is missing.
    const use = needed.find(
      (one) =>
        isUndefined(one, library) && ('node' in inForce || adviceOnShell(site, embedded) || one.manner !== 'call'),
    );
    if (use) return undefinedName(model, site, embedded, use, library);
  }
  return undefined;
}

function undefinedName(
  model: Model,
  site: ExpressionField,
  embedded: Embedded,
  use: GlobalUse,
  library: Library,
): Fault {
  const { name, start, end, manner } = use;
  const hyphenated = /\binputs\.([\w-]{1,200})$/.exec(site.text.value.slice(Math.max(0, end - 210), end))?.[1];
  const isInput = site.inputs?.members.some((input) => input.name === (hyphenated ?? name));
  let advice = manner === 'call' ? '' : adviceOnShell(site, embedded);
  if (isInput) advice = `; the input is ${hyphenated ? `inputs["${hyphenated}"]` : `inputs.${name}`}${advice}`;
  return {
    rule: 'invalid-expression',
    at: placeIn(model, site.text, start, end),
    message: `The expression ${quoted(site, embedded)} ${manner === 'call' ? 'calls' : 'reads'} "${name}", which nothing defines${advice}`,
    parts: [name],
    suggestion: advice ? undefined : nearestGlobal(name, library),
    related:
      manner === 'call'
        ? library.parts.slice(0, 3).map(({ text }) => ({ at: text, message: 'the expressionLib in force' }))
        : [],
  };
}
