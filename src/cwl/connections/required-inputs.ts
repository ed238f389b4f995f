import { LIMITS } from '../../base/limits.js';
import { formatList } from '../../base/words.js';
import type { RelatedSpan } from '../../findings/fault.js';
import { perAnalysis } from '../../references/cache.js';
import { entries, entry } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { type Parameter, type Process, spanOf } from '../model/process.js';
import { printType, takesNull } from '../model/types.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';

/** The inputs that have no default and do not take null. */
const requiredInputs = perAnalysis((model: Model, process: Process): Parameter[] => {
  const { view, typeOf } = model;
  const mayHaveDefault = ({ node }: Parameter): boolean =>
    entry(view, node, 'default') !== undefined ||
    !entries(view, node).complete ||
    hasUnknownFieldLike(model, node, 'default');
  return process.inputs.filter((input) => input.name !== '' && !takesNull(typeOf(input)) && !mayHaveDefault(input));
});

/** The required inputs that a caller leaves without a value. */
export function missingInputs(model: Model, process: Process, isGiven: (input: Parameter) => boolean): Set<Parameter> {
  const missing = new Set<Parameter>();
  for (const input of requiredInputs(model, process)) {
    if (!isGiven(input) && missing.add(input).size === LIMITS.missingInputs) break;
  }
  return missing;
}

/** Related locations for the first few missing inputs. */
export const missingInputLocations = ({ typeOf }: Model, inputs: Parameter[]): RelatedSpan[] =>
  inputs.slice(0, 3).map((input) => ({
    at: spanOf(input),
    message: `"${input.name}" is ${printType(typeOf(input))}, and has no default`,
  }));

/** `the required input "a"`, `the required inputs "a", "b"`. */
export const describeRequiredInputs = (inputs: Parameter[]): string =>
  `the required input${inputs.length > 1 ? 's' : ''} ${formatList(inputs.map(({ name }) => `"${name}"`))}`;
