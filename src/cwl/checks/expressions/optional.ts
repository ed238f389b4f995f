import type { Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { perAnalysis } from '../../../references/cache.js';
import { entry } from '../../../salad/view.js';
import { membersByName } from '../../expressions/fields.js';
import { isAlwaysEvaluated } from '../../expressions/results.js';
import type { Model } from '../../model/model.js';
import type { Parameter, Step } from '../../model/process.js';
import { takesNull } from '../../model/types.js';
import type { Subject } from './wording.js';

/**
 * A fault that needs an optional input to be null. None where the field belongs to another optional value, since such
 * values tend to come together, nor where every caller gives the input.
 */
export function optionalFault({ model, site }: Subject, name: string, at: Span, message: string): Fault | undefined {
  const { process, step } = site;
  const input = step ? undefined : membersByName(model, process.inputs).get(name);
  if (!isAlwaysEvaluated(model, site) && site.field !== 'entryname') return undefined;
  // One declaration causes all such findings in a process, and the first speaks for them.
  const cause = ['optional', process.node.doc.name, (step ?? process).node.start, name].join(' ');
  const fault: Fault = { rule: 'suspect-expression', at, message, parts: ['optional'], cause, oncePerProcess: true };
  return input && isAlwaysGiven(model, input) ? { ...fault, coveredByCallers: true } : fault;
}

const isAlwaysGiven = perAnalysis(
  (model: Model, { process: { callers }, name }: Parameter): boolean =>
    callers.length > 0 && callers.every((step) => gives(model, step, name)),
);

function gives(model: Model, step: Step, name: string): boolean {
  const { view, typeOf } = model;
  const given = membersByName(model, step.inputs).get(name);
  if (!given) return false;
  // A condition most often tests for the very value.
  if (
    entry(view, step.node, 'when') ||
    ['default', 'valueFrom', 'pickValue'].some((key) => entry(view, given.node, key))
  ) {
    return true;
  }
  return given.links.some(({ step: source, parameter }) => {
    // Many tools call every output optional, and always give it.
    if (source && given.links.length === 1) return !entry(view, source.node, 'when');
    if (!parameter || given.links.length > 1 || entry(view, parameter.node, 'default')) return true;
    return !takesNull(typeOf(parameter));
  });
}

/** How to keep an optional value from being used when it is null. */
export function adviceOnOptional({ model, site }: Subject, otherwise: string): string {
  return site.field === 'valueFrom' && entry(model.view, site.step?.node, 'when')
    ? 'valueFrom is evaluated before "when", even for a step that is skipped, so test it here too'
    : `test it first, or ${otherwise}`;
}
