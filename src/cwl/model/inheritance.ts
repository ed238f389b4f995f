import { compareText, getOrCompute } from '../../base/collections.js';
import { isText, type Node } from '../../documents/nodes.js';
import type { FailingCaller } from '../../findings/fault.js';
import { entry, field, itemsOf } from '../../salad/view.js';
import type { Model } from './model.js';
import { labelOf, type Parameter, type Process } from './process.js';
import { type InForce, prevailing } from './requirements.js';
import { isExpression } from './structure.js';

/**
 * Whether the meaning of a process's parameters can depend on its callers: a parameter names a type that the process
 * does not define, or has a secondaryFiles pattern that may use an inherited expressionLib. One caller's findings then
 * depend on all the other callers.
 */
export function dependsOnCallers({ view, tables }: Model, process: Process): boolean {
  const hasExpression = ({ node }: Parameter): boolean =>
    entry(view, node, 'secondaryFiles') !== undefined &&
    itemsOf(view, node, 'secondaryFiles')
      .members.flatMap((member) => [member, field(view, member, 'pattern'), field(view, member, 'required')])
      .some((text) => isText(text) && isExpression(text.value));
  return (
    tables.inheritsTypes(process) ||
    [process.inputs, process.outputs, ...tables.tableOf(process).schemas.values()].some((list) =>
      list.some(hasExpression),
    )
  );
}

/** What is in force in a process along one chain of callers, when the workflow at its top is run on its own. */
export interface CallerRun {
  workflow: Process;
  /** One declaration for each requirement class that was asked for. */
  inForce: InForce[];
}

/** The declaration of one class that a process inherits from the lower part of a chain of callers. */
interface PartialChain {
  className: string;
  nearest: InForce;
  /** The requirement that cwltool applies instead of `nearest`; see `InForce`. */
  displacedBy?: Node;
  /** Whether a requirement further up can still displace `nearest`. None displaces a step's, or the process's own. */
  isDisplaceable: boolean;
}

function extendUpwards(chain: PartialChain, declaration: InForce, isOfWorkflow: boolean): PartialChain {
  if (chain.nearest.state !== 'requirements') {
    return { ...chain, nearest: prevailing(chain.nearest, declaration), isDisplaceable: isOfWorkflow };
  }
  return chain.isDisplaceable && declaration.state === 'requirements'
    ? { ...chain, displacedBy: declaration.node, isDisplaceable: isOfWorkflow }
    : chain;
}

/**
 * Each distinct combination of requirements that a process inherits from each of its transitive callers.
 * `combinationsInForce` is faster for the top-level callers, but does not tell which caller gives which combination.
 */
export function callerRunsOf({ requirements }: Model, classNames: string[], process: Process): CallerRun[] {
  const { declaredBy, standalone } = requirements;
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): number => getOrCompute(ids, value, () => ids.size);
  const visited = new Set<string>();
  const own = classNames.map((name) => ({
    className: name,
    nearest: declaredBy(name, process),
    isDisplaceable: false,
  }));
  const queue: [Process, PartialChain[]][] = [[process, own]];
  for (const [callee, chains] of queue) {
    for (const step of callee.callers) {
      const extended = chains.map((chain) => {
        const throughStep = extendUpwards(chain, declaredBy(chain.className, step), false);
        return extendUpwards(throughStep, declaredBy(chain.className, step.workflow), true);
      });
      const key = [step.workflow, ...extended.flatMap((c) => [c.nearest, c.displacedBy, c.isDisplaceable])]
        .map(idOf)
        .join();
      if (!visited.has(key)) queue.push([step.workflow, extended]);
      visited.add(key);
    }
  }
  return queue.slice(1).map(([workflow, chains]) => ({
    workflow,
    inForce: chains.map(({ className, nearest, displacedBy }) =>
      displacedBy && 'node' in nearest
        ? { ...nearest, displacedBy }
        : prevailing(nearest, standalone(className, workflow)),
    ),
  }));
}

/** Describes workflows for `Fault.failingCallers`, in file order. `predicate` completes "a run of the workflow …". */
export const asFailingCallers = (workflows: Iterable<Process>, predicate: string): FailingCaller[] =>
  [...new Set(workflows)]
    .sort(({ node: a }, { node: b }) => compareText(a.doc.name, b.doc.name) || a.start - b.start)
    .map((workflow) => ({
      at: workflow.node,
      message: `a run of ${labelOf(workflow)} ${predicate}`,
      isTopLevel: workflow.callers.length === 0,
    }));
