import { CannotRun } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { formatNumber } from '../../base/words.js';
import { labelOf, type Process, type Step } from '../../cwl/model/process.js';
import { hasStandardInterface } from '../../cwl/model/structure.js';
import { ALL_STEPS } from './diagram.js';

/** One occurrence of a workflow in a diagram. A workflow that two opened steps run has two instances. */
export interface WorkflowInstance {
  workflow: Process;
  /** The opened step that runs this instance; undefined for the top-level workflow. */
  caller: StepInstance | undefined;
  steps: Map<Step, StepInstance>;
}

/** One occurrence of a step in a diagram. */
export interface StepInstance {
  step: Step;
  parent: WorkflowInstance;
  path: string;
  canOpen: boolean;
  subworkflow: WorkflowInstance | undefined;
}

/**
 * Adds to the count of steps, parameters and links, and throws past `LIMITS.diagramParts`: a few nested workflows can
 * expand to an exponential number of steps.
 */
export type SpendBudget = (cost: number) => void;

export function createBudget(workflow: Process): SpendBudget {
  let spent = 0;
  return (cost) => {
    if ((spent += cost) <= LIMITS.diagramParts) return;
    throw new CannotRun(
      `${labelOf(workflow)} is too large to draw: it is past the limit of ${formatNumber(LIMITS.diagramParts)} ` +
        'steps, parameters and links. Open fewer steps, or draw a subworkflow',
    );
  };
}

/** Builds the tree of instances for a workflow and for the subworkflows of its opened steps. */
export function instantiate(root: Process, open: readonly string[], spend: SpendBudget): WorkflowInstance {
  const shouldOpen = (path: string): boolean =>
    open.some((openPath) => openPath === ALL_STEPS || openPath === path || openPath.startsWith(`${path}/`));

  function instantiateWorkflow(
    workflow: Process,
    caller: StepInstance | undefined,
    ancestors: Process[],
  ): WorkflowInstance {
    spend(workflow.inputs.length + workflow.outputs.length);
    const instance: WorkflowInstance = { workflow, caller, steps: new Map() };
    const enclosing = [...ancestors, workflow];
    for (const step of workflow.steps) {
      spend(1 + step.inputs.length);
      const { run, name } = step;
      const canOpen = !!run && hasSteps(run) && !enclosing.includes(run) && enclosing.length < LIMITS.chain;
      const stepInstance: StepInstance = {
        step,
        parent: instance,
        path: caller ? `${caller.path}/${name}` : name,
        canOpen,
        subworkflow: undefined,
      };
      if (canOpen && shouldOpen(stepInstance.path)) {
        stepInstance.subworkflow = instantiateWorkflow(run, stepInstance, enclosing);
      }
      instance.steps.set(step, stepInstance);
    }
    return instance;
  }
  return instantiateWorkflow(root, undefined, []);
}

const hasSteps = (process: Process): boolean =>
  process.class === 'Workflow' && hasStandardInterface(process) && process.steps.length > 0;

/** The steps at every depth, children before their parents. */
export const allSteps = ({ steps }: WorkflowInstance): StepInstance[] =>
  [...steps.values()].flatMap((stepInstance) => [
    ...(stepInstance.subworkflow ? allSteps(stepInstance.subworkflow) : []),
    stepInstance,
  ]);
