import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import { shortName } from '../../../salad/fragments.js';
import { entries, entry } from '../../../salad/view.js';
import { wouldFitInput } from '../../connections/links.js';
import { missingInputs, missingInputLocations, describeRequiredInputs } from '../../connections/required-inputs.js';
import { inputsReadByStep } from '../../expressions/inputs-read.js';
import type { Model } from '../../model/model.js';
import {
  idText,
  labelOf,
  type Parameter,
  type Process,
  spanOf,
  type Step,
  type StepInput,
} from '../../model/process.js';
import { isLoopStep, scatterOf } from '../../model/structure.js';
import { hasUnknownFieldLike } from '../../schema/unknown-fields.js';
import { formerName, withSuggestedName, renamedFrom, successorOf } from '../renamed.js';
import { findIntended } from '../spelling.js';

/** Checks a step's `in` against the inputs of its process. */
export function checkStepInputs(model: Model, step: Step, run: Process): Fault[] {
  const given = new Set(step.inputs.filter((input) => givesValue(model, input)).map(({ parameter }) => parameter));
  // An entry of `in` may be indented too little, and is then reported as an unknown field of the step.
  const isGiven = (input: Parameter): boolean => given.has(input) || hasUnknownFieldLike(model, step.node, input.name);
  const missing = step.hasAllInputs ? missingInputs(model, run, isGiven) : new Set<Parameter>();
  const unknownInputs = run.hasAllInputs ? step.inputs.filter(({ parameter, name }) => !parameter && name !== '') : [];
  const seeksSuggestions =
    unknownInputs.length > 0 && (run.inputs.length <= LIMITS.spellingCandidates || model.renames.size > 0);
  const unconnected = seeksSuggestions ? run.inputs.filter((input) => !given.has(input)) : [];
  const isUsed = unknownInputs.length > 0 ? usedByStep(model, step) : () => true;
  const target = run.node.doc.name;

  const successors = new Map(unknownInputs.map((input) => [input, successorOf(model, input.name, unconnected)]));
  const claimed = new Set(successors.values());
  const unclaimed = [...missing].filter((input) => !claimed.has(input));
  const faults = unknownInputs.flatMap((input): Fault | [] => {
    const at = idText(input);
    const fits = (parameter: Parameter): boolean => wouldFitInput(model, step, input, parameter);
    const intended = successors.get(input) ?? findIntended(model, input.name, unclaimed, fits);
    if (intended && missing.delete(intended)) {
      const message = `Step "${step.name}" gives "${input.name}", but ${labelOf(run)} needs "${intended.name}"`;
      const details = {
        target,
        parts: [formerName(model, intended)],
        related: missingInputLocations(model, [intended]),
      };
      return withSuggestedName(model, { rule: 'missing-input', at, message, ...details }, intended);
    }
    const isRenamed = renamedFrom(model, input.name, unconnected) !== undefined;
    if (!isRenamed && isUsed(input.name)) return [];
    // The run does not fail, but a renamed input loses the value that it had before this change.
    const rule = isRenamed && givesValue(model, input) ? 'missing-input' : 'unknown-input';
    const message = `Step "${step.name}" gives "${input.name}", which is no input of ${labelOf(run)}, so the value is dropped`;
    const optional = successors.get(input) ?? findIntended(model, input.name, unconnected, fits);
    const related = optional && [{ at: spanOf(optional), message: `"${optional.name}" gets no value` }];
    return withSuggestedName(model, { rule, at, message, target, parts: [input.name], related }, optional);
  });
  if (missing.size === 0) return faults;

  const inputs = [...missing];
  const absent: Fault = {
    rule: 'missing-input',
    at: idText(step),
    target,
    message: `Step "${step.name}" gives nothing for ${describeRequiredInputs(inputs)} of ${labelOf(run)}`,
    parts: inputs.map((input) => formerName(model, input)),
    related: missingInputLocations(model, inputs),
  };
  return [...faults, absent];
}

const VALUE_FIELDS = ['source', 'default', 'valueFrom'];

/** Whether an entry of `in` supplies a value. A bare id does not: it passes cwltool's validation, but fails the run. */
function givesValue(model: Model, { node }: StepInput): boolean {
  const { view } = model;
  if (!node || VALUE_FIELDS.some((key) => entry(view, node, key))) return true;
  return !entries(view, node).complete || hasUnknownFieldLike(model, node, ...VALUE_FIELDS);
}

/** Returns a test of whether the step itself has a use for an entry of its `in`. */
function usedByStep(model: Model, step: Step): (name: string) => boolean {
  const { view } = model;
  const { names, mayReadOthers } = inputsReadByStep(model, step);
  const scattered = new Set(scatterOf(view, step).map(({ value }) => shortName(value)));
  const mayUseAny = mayReadOthers || isLoopStep(view, step) || !entries(view, step.node).complete;
  return (name) => mayUseAny || names.has(name) || scattered.has(name);
}
