import { isNull, type Node } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { entry, field } from '../../../salad/view.js';
import { isScattered, typeOfStepInput } from '../../connections/step-types.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, spanOf, type Step, type StepInput } from '../../model/process.js';
import { hasStandardInterface } from '../../model/structure.js';
import { arrayOf, NULL_TYPE, type Type, unionOf } from '../../model/types.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { hasDefault } from './domain.js';
import { mismatchFinder, nestingNotice } from './mismatch.js';

/** Checks the default of each input, and of each entry of a step's `in`, against the type that it must have. */
export function checkDefaults(model: Model): Fault[] {
  const { view } = model;
  const truncated = new Set<Node>();
  const findMismatch = mismatchFinder(view, truncated);

  function check({ name, node }: Parameter | StepInput, typeOf: () => Type): Fault | undefined {
    const value = field(view, node, 'default');
    const mismatch = value && !isNull(value) ? findMismatch(value, typeOf()) : undefined;
    if (!mismatch) return value && truncated.has(value) ? nestingNotice(value) : undefined;
    const { at, path, description, suggestion } = mismatch;
    const message = `The default of "${name}${path}" ${description}`;
    return { rule: 'default-mismatch', at, message, detail: 'default', suggestion };
  }

  function checkStepInput(step: Step, input: StepInput): Fault | [] {
    const { node, links, parameter } = input;
    const fault = check(input, () => typeOfStepDefault(model, step, input));
    if (!fault || !parameter || fault.rule === 'unchecked') return fault ?? [];
    const isOnlyValue = links.length === 0 && !entry(view, node, 'source') && fieldsAreKnown(model, node, 'source');
    // The condition of a scattered step may skip just the items that do not fit.
    const isFiltered = isScattered(model, step, input) && entry(view, step.node, 'when') !== undefined;
    return {
      ...fault,
      rule: isOnlyValue && !isFiltered ? 'type-mismatch' : 'default-mismatch',
      formerRule: isFiltered ? 'type-mismatch' : 'default-mismatch',
      related: [{ at: spanOf(parameter), message: `the input of ${labelOf(parameter.process)}` }],
    };
  }

  return checkEach(model.processes.filter(hasStandardInterface), ({ inputs, steps }) => [
    ...inputs.flatMap((input) => check(input, () => model.typeOf(input)) ?? []),
    ...steps.flatMap((step) => step.inputs.flatMap((input) => checkStepInput(step, input))),
  ]);
}

/**
 * The type that the default of an entry of `in` must have. A scattered item may be null if the callee's input has a
 * default, if `when` may skip the item, or if the callee has no such input.
 */
function typeOfStepDefault(model: Model, step: Step, input: StepInput): Type {
  const { view } = model;
  const type = typeOfStepInput(model, step, input);
  const takesNullItems = !input.parameter || hasDefault(view, input.parameter) || entry(view, step.node, 'when');
  const isRelaxed = takesNullItems && type.kind === 'array' && isScattered(model, step, input);
  return isRelaxed ? arrayOf(unionOf([NULL_TYPE, type.items])) : type;
}
