import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import { runnerAccepts } from '../../../findings/runners.js';
import { type Library } from '../../expressions/code.js';
import type { Inference } from '../../expressions/inference/infer.js';
import { NO_LIBRARY, stepLibraryOf } from '../../expressions/libraries.js';
import { sourceTextOf } from '../../expressions/spans.js';
import type { GlobalReference } from '../../expressions/usage.js';
import {
  idiomOf,
  isUndefined,
  nearestGlobal,
  groupUndefined,
  type UndefinedReference,
  describeUndefined,
} from './globals.js';
import { adviceOnShell, spanOfExpression, excerpt, ruleFor, type CheckedExpression } from './messages.js';

/** Reports the reachable references to globals that nothing declares. */
export function undefinedNameFaults(
  subject: CheckedExpression,
  inference: Inference | undefined,
  library: Library,
): Fault[] {
  const { model, site, embedded } = subject;
  const { script } = embedded;
  if (script.state !== 'read' || script.isOpen) return [];
  const isReached = ({ start, kind, enclosingFunctions }: GlobalReference): boolean =>
    kind !== 'guarded' &&
    (inference ? inference.reachedOffsets.has(start) : kind === 'unconditional' && enclosingFunctions.length === 0);
  const reachedFreeGlobals = script.main.globals.filter((use) => isReached(use) && isUndefined(use, NO_LIBRARY));
  if (reachedFreeGlobals.length === 0) return [];
  const isForShell = adviceOnShell(site, embedded) !== '';
  // Idioms that the configured runner accepts are filtered out here, so that the rest of the expression is still
  // checked.
  const isAccepted = (use: GlobalReference): boolean => {
    const idiom = idiomOf(use, library, [script]);
    return !!idiom && runnerAccepts(model.view.settings.runner, idiom);
  };
  const undefinedUses = reachedFreeGlobals
    .filter((use) => isUndefined(use, library) && !isAccepted(use))
    // Without InlineJavascriptRequirement, the missing requirement is reported instead of each undefined function.
    .filter(({ action }) => library !== NO_LIBRARY || isForShell || action !== 'calls');
  return groupUndefined(undefinedUses)
    .slice(0, isForShell ? 1 : undefined)
    .map((use): Fault => {
      if (isUndefined(use, stepLibraryOf(model, site.step))) return undefinedNameFault(subject, use, library);
      const message = `The expression ${excerpt(site, embedded)} uses "${use.name}" of the step's own expressionLib, but cwltool evaluates it with the workflow's; move it there`;
      return { rule: 'not-portable', at: spanOfExpression(subject, use), message, parts: [use.name] };
    });
}

function undefinedNameFault(subject: CheckedExpression, use: UndefinedReference, library: Library): Fault {
  const { model, site, embedded } = subject;
  const { name, action, kind } = use;
  const end = use.end + embedded.shift;
  const hyphenated = /\binputs\.([\w-]{1,200})$/.exec(site.text.value.slice(Math.max(0, end - 210), end))?.[1];
  const isInput = action !== 'assigns to' && site.inputs?.members.some((input) => input.name === (hyphenated ?? name));
  let advice = action === 'calls' ? '' : adviceOnShell(site, embedded);
  if (isInput) advice = `; the input is ${hyphenated ? `inputs["${hyphenated}"]` : `inputs.${name}`}${advice}`;
  return {
    rule: ruleFor(kind !== 'throw'),
    idiom: idiomOf(use, library, [embedded.script]),
    at: spanOfExpression(subject, use),
    message: `The expression ${excerpt(site, embedded)} ${describeUndefined(use)}${advice}`,
    parts: use.names,
    suggestion: advice ? undefined : nearestGlobal(use, library),
    related:
      action === 'calls'
        ? library.parts
            .slice(0, LIMITS.libraryPartsListed)
            .map(({ text }) => ({ at: sourceTextOf(model, text), message: 'the expressionLib in force' }))
        : [],
  };
}
