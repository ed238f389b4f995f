import { isNull } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entry, field } from '../../../salad/view.js';
import { typeOfStepInput } from '../../connections/step-types.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, spanOf, type StepInput } from '../../model/process.js';
import { hasPlainInterface } from '../../model/structure.js';
import type { Type } from '../../model/types.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { misfitFinder } from './misfit.js';

/** Holds the default of each input, and of each entry of a step's `in`, against the type that it must have. */
export function checkDefaults(model: Model): Fault[] {
  const misfitIn = misfitFinder(model.view);

  function check({ name, node, links }: Parameter | StepInput, typeOf: () => Type, fed?: Parameter): Fault | [] {
    const value = field(model.view, node, 'default');
    const misfit = value && !isNull(value) ? misfitIn(value, typeOf()) : undefined;
    if (!misfit) return [];
    // Nothing can take the place of a step's default that has no source.
    const isOnly =
      fed && links.length === 0 && !entry(model.view, node, 'source') && fieldsAreKnown(model, node, 'source');
    return {
      rule: isOnly ? 'type-mismatch' : 'default-mismatch',
      formerRule: 'default-mismatch',
      at: misfit.at,
      message: `The default of "${name}${misfit.path}" ${misfit.why}`,
      detail: 'default',
      suggestion: misfit.suggestion,
      related: fed && [{ at: spanOf(fed), message: `the input of ${labelOf(fed.process)}` }],
    };
  }

  return model.processes
    .filter(hasPlainInterface)
    .flatMap(({ inputs, steps }) => [
      ...inputs.flatMap((input) => check(input, () => model.typeOf(input))),
      ...steps.flatMap((step) =>
        step.inputs.flatMap((input) => check(input, () => typeOfStepInput(model, step, input), input.parameter)),
      ),
    ]);
}
