import { checkEach, type Fault } from '../../../findings/fault.js';
import type { Model } from '../../model/model.js';
import type { Step } from '../../model/process.js';
import { hasStandardInterface, workflowsIn } from '../../model/structure.js';
import { checkStepCycles } from './cycles.js';
import { checkStepInputs } from './inputs.js';
import { checkStepOutputs } from './outputs.js';
import { checkScatter, checkSources } from './sources.js';

/** Checks the names by which a workflow joins its steps to their processes and to one another. */
export function checkWiring(model: Model): Fault[] {
  return checkEach(workflowsIn(model), (workflow) => [
    ...workflow.steps.flatMap((step) => checkStep(model, step)),
    ...checkSources(model, workflow),
    ...checkStepCycles(workflow),
  ]);
}

function checkStep(model: Model, step: Step): Fault[] {
  const { run } = step;
  if (!run || !hasStandardInterface(run)) return checkScatter(model, step);
  return [...checkStepInputs(model, step, run), ...checkStepOutputs(model, step, run), ...checkScatter(model, step)];
}
