import { formatCycle, stronglyConnectedComponents } from '../../../base/graphs.js';
import type { Fault } from '../../../findings/fault.js';
import type { Link, Process, Step } from '../../model/process.js';

/** Reports each link that is part of a cycle of steps. */
export function checkStepCycles({ steps }: Process): Fault[] {
  // Steps are mostly written in the order in which they run, and then there is nothing to search for.
  const earlier = new Set<Step>();
  const isInOrder = steps.every(
    (step) =>
      step.inputs.every(({ links }) => links.every((link) => !link.step || earlier.has(link.step))) &&
      earlier.add(step),
  );
  if (isInOrder) return [];

  const linksByStep = new Map(
    steps.map((step) => [step, step.inputs.flatMap(({ links }) => links.filter(({ output }) => output))]),
  );
  const linksOf = (step: Step): Link[] => linksByStep.get(step) ?? [];
  const dependenciesOf = (step: Step): Step[] => linksOf(step).flatMap((link) => link.step ?? []);

  return stronglyConnectedComponents(new Set(steps), dependenciesOf).flatMap((component) => {
    const hops = (step: Step): [Step, string][] =>
      dependenciesOf(step).flatMap((other) => (component.has(other) ? [[other, other.name]] : []));
    return [...component].flatMap((step) =>
      linksOf(step).flatMap(({ at, step: other }): Fault | [] => {
        if (!other || !component.has(other)) return [];
        const chain = formatCycle(step.name, [other, other.name], hops, (last) => last === step);
        return { rule: 'reference-cycle', at, message: `Step "${step.name}" waits for itself: ${chain}` };
      }),
    );
  });
}
