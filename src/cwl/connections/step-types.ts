import { LIMITS } from '../../base/limits.js';
import { perAnalysis } from '../../references/cache.js';
import { shortName } from '../../salad/fragments.js';
import { entries, entry, textField } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import type { Step, StepInput, StepOutput } from '../model/process.js';
import { isLoopStep, scatterOf } from '../model/structure.js';
import { arrayOf, NULL_TYPE, type Type, unionOf, UNKNOWN_TYPE } from '../model/types.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';

// The types of a step's inputs and outputs as its workflow sees them: the types in the step's process, adjusted for
// scatter and `when`.

interface ScatterShape {
  /** How many times each input is scattered over. */
  scattered: Map<string, number>;
  /** The number of array dimensions that the scatter adds to each output. */
  nesting: number;
}

const NO_SCATTER: ScatterShape = { scattered: new Map(), nesting: 0 };

const ANY: Type = { kind: 'Any' };

/**
 * The shape of a step's scatter. Undefined if the scatter is malformed, which is reported separately, or if the step
 * loops.
 */
const scatterShapeOf = perAnalysis((model: Model, step: Step): ScatterShape | undefined => {
  const { view } = model;
  if (
    isLoopStep(view, step) ||
    !entries(view, step.node).complete ||
    hasUnknownFieldLike(model, step.node, 'scatter')
  ) {
    return undefined;
  }
  if (!entry(view, step.node, 'scatter')) return NO_SCATTER;
  const scattered = new Map<string, number>();
  const names = scatterOf(view, step).map(({ value }) => shortName(value));
  const given = new Set(step.inputs.map(({ name }) => name));
  const method = textField(view, step.node, 'scatterMethod');
  const isFlat = names.length === 1 || method === 'dotproduct' || method === 'flat_crossproduct';
  const isKnown = names.length > 0 && names.every((name) => given.has(name));
  if (!isKnown || (!isFlat && method !== 'nested_crossproduct')) return undefined;
  for (const name of names) scattered.set(name, (scattered.get(name) ?? 0) + 1);
  return { scattered, nesting: isFlat ? 1 : names.length };
});

function nestInArrays(type: Type, times: number): Type {
  if (times > LIMITS.arrayNesting) return UNKNOWN_TYPE;
  return times === 0 ? type : arrayOf(nestInArrays(type, times - 1));
}

/** The type that an entry of `in` accepts. Unknown if the entry has a `valueFrom`. */
export function typeOfStepInput(model: Model, step: Step, { name, node, parameter }: StepInput): Type {
  const shape = scatterShapeOf(model, step);
  const { view, typeOf } = model;
  const mayBeDerived =
    entry(view, node, 'valueFrom') ||
    !entries(view, node).complete ||
    hasUnknownFieldLike(model, node, 'valueFrom', 'linkMerge', 'pickValue');
  if (!shape || mayBeDerived) return UNKNOWN_TYPE;
  return nestInArrays(parameter ? typeOf(parameter) : ANY, shape.scattered.get(name) ?? 0);
}

export function typeOfStepOutput(model: Model, { step, parameter }: StepOutput): Type {
  const shape = scatterShapeOf(model, step);
  if (!shape || !parameter) return UNKNOWN_TYPE;
  const type = model.typeOf(parameter);
  return nestInArrays(entry(model.view, step.node, 'when') ? unionOf([NULL_TYPE, type]) : type, shape.nesting);
}

export const isScattered = (model: Model, step: Step, input?: StepInput): boolean => {
  const scattered = scatterShapeOf(model, step)?.scattered;
  return (input ? scattered?.has(input.name) : scattered && scattered.size > 0) ?? false;
};

/**
 * The number of array dimensions that a scatter removes from an entry of `in`. Undefined if the scatter's shape is
 * unknown.
 */
export function timesScattered(model: Model, step: Step, { name }: StepInput): number | undefined {
  const shape = scatterShapeOf(model, step);
  return shape && (shape.scattered.get(name) ?? 0);
}

/** Whether a step's scatter has more dimensions than `LIMITS.arrayNesting`, so that its types and values are unknown. */
export function exceedsScatterLimit(model: Model, step: Step): boolean {
  const { scattered, nesting } = scatterShapeOf(model, step) ?? NO_SCATTER;
  return [nesting, ...scattered.values()].some((dimensions) => dimensions > LIMITS.arrayNesting);
}
