import type { Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { perAnalysis } from '../../../references/cache.js';
import { entry } from '../../../salad/view.js';
import { membersByName } from '../../expressions/fields.js';
import { isAlwaysEvaluated } from '../../expressions/expected-results.js';
import type { Model } from '../../model/model.js';
import type { Parameter, Step } from '../../model/process.js';
import { takesNull } from '../../model/types.js';
import type { CheckedExpression } from './messages.js';

/**
 * The fault for code that fails when an optional input is null. Returns undefined if the field is evaluated only when
 * another optional parameter has a value, since such parameters tend to be given together. The fault is
 * `coveredByCallers` if every caller provides the input.
 */
export function optionalFault(
  { model, site }: CheckedExpression,
  name: string,
  at: Span,
  message: string,
): Fault | undefined {
  const { process, step } = site;
  const input = step ? undefined : membersByName(model, process.inputs).get(name);
  if (!isAlwaysEvaluated(model, site) && site.field !== 'entryname') return undefined;
  // One declaration causes all such findings in a process, so they share a cause and are reported once.
  const cause = ['optional', process.node.doc.name, (step ?? process).node.start, name].join(' ');
  const fault: Fault = { rule: 'suspect-expression', at, message, parts: ['optional'], cause, oncePerProcess: true };
  return input && isAlwaysProvided(model, input) ? { ...fault, coveredByCallers: true } : fault;
}

const isAlwaysProvided = perAnalysis(
  (model: Model, { process: { callers }, name }: Parameter): boolean =>
    callers.length > 0 && callers.every((step) => alwaysProvides(model, step, name)),
);

function alwaysProvides(model: Model, step: Step, name: string): boolean {
  const { view, typeOf } = model;
  const stepInput = membersByName(model, step.inputs).get(name);
  if (!stepInput) return false;
  // A step's `when` usually tests that this value is present.
  if (
    entry(view, step.node, 'when') ||
    ['default', 'valueFrom', 'pickValue'].some((key) => entry(view, stepInput.node, key))
  ) {
    return true;
  }
  return stepInput.links.some(({ step: source, parameter }) => {
    // Many tools declare every output optional but always produce it.
    if (source && stepInput.links.length === 1) return !entry(view, source.node, 'when');
    if (!parameter || stepInput.links.length > 1 || entry(view, parameter.node, 'default')) return true;
    return !takesNull(typeOf(parameter));
  });
}

/** Advice on how to avoid using an optional value when it is null. */
export function adviceOnOptional({ model, site }: CheckedExpression, otherwise: string): string {
  return site.field === 'valueFrom' && entry(model.view, site.step?.node, 'when')
    ? 'valueFrom is evaluated before "when", even for a step that is skipped, so test it here too'
    : `test it first, or ${otherwise}`;
}
