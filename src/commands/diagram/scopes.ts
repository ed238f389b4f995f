import { CannotRun } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { numeral } from '../../base/words.js';
import { labelOf, type Process, type Step } from '../../cwl/model/process.js';
import { hasPlainInterface } from '../../cwl/model/structure.js';
import { EVERY_STEP } from './diagram.js';

/** One drawing of a workflow. A workflow that two opened steps run has two. */
export interface Scope {
  workflow: Process;
  /** The opened step that runs it. */
  caller: Use | undefined;
  uses: Map<Step, Use>;
}

/** One drawing of a step. */
export interface Use {
  step: Step;
  scope: Scope;
  path: string;
  canOpen: boolean;
  inner: Scope | undefined;
}

/** Counts work, and refuses to go on past the limit: a few files that run one another can unfold without measure. */
export type Budget = (parts: number) => void;

export function budgetFor(workflow: Process): Budget {
  let spent = 0;
  return (parts) => {
    if ((spent += parts) <= LIMITS.diagramParts) return;
    throw new CannotRun(
      `${labelOf(workflow)} is too large to draw: it is past the limit of ${numeral(LIMITS.diagramParts)} ` +
        'steps, parameters and links. Open fewer steps, or draw a subworkflow',
    );
  };
}

/** A workflow, and within it those of the steps that are to be opened. */
export function unfold(top: Process, open: readonly string[], spend: Budget): Scope {
  const isWanted = (path: string): boolean =>
    open.some((wanted) => wanted === EVERY_STEP || wanted === path || wanted.startsWith(`${path}/`));

  function scopeOf(workflow: Process, caller: Use | undefined, around: Process[]): Scope {
    spend(workflow.inputs.length + workflow.outputs.length);
    const scope: Scope = { workflow, caller, uses: new Map() };
    const enclosing = [...around, workflow];
    for (const step of workflow.steps) {
      spend(1 + step.inputs.length);
      const { run, name } = step;
      const canOpen = !!run && hasSteps(run) && !enclosing.includes(run) && enclosing.length < LIMITS.chain;
      const use: Use = { step, scope, path: caller ? `${caller.path}/${name}` : name, canOpen, inner: undefined };
      if (canOpen && isWanted(use.path)) use.inner = scopeOf(run, use, enclosing);
      scope.uses.set(step, use);
    }
    return scope;
  }
  return scopeOf(top, undefined, []);
}

const hasSteps = (process: Process): boolean =>
  process.class === 'Workflow' && hasPlainInterface(process) && process.steps.length > 0;

/** The steps at every depth, each after those inside it. */
export const usesIn = ({ uses }: Scope): Use[] =>
  [...uses.values()].flatMap((use) => [...(use.inner ? usesIn(use.inner) : []), use]);
