import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import { runnerAccepts } from '../../../findings/runners.js';
import { codeOf, type Embedded, type Library } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import type { Inference } from '../../expressions/inference/infer.js';
import { NO_LIBRARY, stepLibraryOf } from '../../expressions/libraries.js';
import { asWritten, placeIn } from '../../expressions/place.js';
import { decoyIn } from '../../expressions/scanner.js';
import type { Unread, Use } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import { idiomOf, isUndefined, nearestGlobal, toReport, type Undefined, undefinedUse } from './globals.js';
import { adviceOnShell, placeOf, quoted, ruleFor, type Subject } from './wording.js';

/** The first expression of a string that does not parse, or failing that, the first that could not be read. */
export function unreadableIn(model: Model, site: ExpressionField, state: Unread['state']): Fault | undefined {
  const embedded = codeOf(model)
    .embeddedIn(site.text.value)
    .find(({ script }) => script.state === state);
  return embedded && embedded.script.state !== 'read' ? unreadable(model, site, embedded, embedded.script) : undefined;
}

function unreadable(model: Model, site: ExpressionField, embedded: Embedded, { state, why, offset }: Unread): Fault {
  const { start, end, shift } = embedded;
  const { text } = site;
  const said = `The expression ${quoted(site, embedded)}`;
  const decoy =
    state === 'invalid' && !adviceOnShell(site, { start, end: text.value.length }) && decoyIn(text.value, start);
  if (decoy) {
    const advice =
      decoy.kind === 'comment'
        ? 'take it out'
        : `write it by its code, such as \\x${decoy.what === 'quote' ? '27' : '7d'}`;
    const message = `${said} does not end where it seems to: a runner counts the ${decoy.what} in this ${decoy.kind} as it looks for the end; ${advice}`;
    return { rule: 'invalid-expression', at: placeIn(model, text, decoy.start, decoy.end), message, detail: 'syntax' };
  }
  // In a block of several lines, the line at fault says more than the first.
  const line = text.value.lastIndexOf('\n', Math.min(offset + shift, end - 1) - 1) + 1;
  const from = line > start ? line + text.value.slice(line, end).search(/\S|$/) : start;
  const at = placeIn(model, text, from, end);
  return state === 'invalid'
    ? { rule: 'invalid-expression', at, message: `${said} ${why}${adviceOnShell(site, embedded)}`, detail: 'syntax' }
    : { rule: 'unchecked', reason: 'budget', at, message: `${said} ${why}` };
}

/** The names that an expression can meet, and that nothing declares. */
export function undefinedIn(subject: Subject, inference: Inference | undefined, library: Library): Fault[] {
  const { model, site, embedded } = subject;
  const { script } = embedded;
  if (script.state !== 'read' || script.open) return [];
  const isMet = ({ start, manner, within }: Use): boolean =>
    manner !== 'guarded' && (inference ? inference.met.has(start) : manner === 'plain' && within.length === 0);
  const needed = script.main.globals.filter((use) => isMet(use) && isUndefined(use, NO_LIBRARY));
  if (needed.length === 0) return [];
  const isForShell = adviceOnShell(site, embedded) !== '';
  // What the runner accepts is left out here, so that the rest of the expression is checked.
  const isAccepted = (use: Use): boolean => {
    const idiom = idiomOf(use, library, [script]);
    return !!idiom && runnerAccepts(model.view.settings.runner, idiom);
  };
  const lacking = needed
    .filter((use) => isUndefined(use, library) && !isAccepted(use))
    // Without the requirement, the library that would have the function is what is missing.
    .filter(({ action }) => library !== NO_LIBRARY || isForShell || action !== 'calls');
  return toReport(lacking)
    .slice(0, isForShell ? 1 : undefined)
    .map((use): Fault => {
      if (isUndefined(use, stepLibraryOf(model, site.step))) return undefinedName(subject, use, library);
      const message = `The expression ${quoted(site, embedded)} uses "${use.name}" of the step's own expressionLib, but cwltool evaluates it with the workflow's; move it there`;
      return { rule: 'not-portable', at: placeOf(subject, use), message, parts: [use.name] };
    });
}

function undefinedName(subject: Subject, use: Undefined, library: Library): Fault {
  const { model, site, embedded } = subject;
  const { name, action, manner } = use;
  const end = use.end + embedded.shift;
  const hyphenated = /\binputs\.([\w-]{1,200})$/.exec(site.text.value.slice(Math.max(0, end - 210), end))?.[1];
  const isInput = action !== 'assigns to' && site.inputs?.members.some((input) => input.name === (hyphenated ?? name));
  let advice = action === 'calls' ? '' : adviceOnShell(site, embedded);
  if (isInput) advice = `; the input is ${hyphenated ? `inputs["${hyphenated}"]` : `inputs.${name}`}${advice}`;
  return {
    rule: ruleFor(manner !== 'throw'),
    idiom: idiomOf(use, library, [embedded.script]),
    at: placeOf(subject, use),
    message: `The expression ${quoted(site, embedded)} ${undefinedUse(use)}${advice}`,
    parts: use.names,
    suggestion: advice ? undefined : nearestGlobal(use, library),
    related:
      action === 'calls'
        ? library.parts
            .slice(0, LIMITS.libraryPartsListed)
            .map(({ text }) => ({ at: asWritten(model, text), message: 'the expressionLib in force' }))
        : [],
  };
}
