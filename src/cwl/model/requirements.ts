import { remember, uniqueBy } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import type { Mapping, Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import type { Job } from './job.js';
import type { Process, Step } from './process.js';
import { declared } from './structure.js';

/** How one chain of callers stands for a class of requirement. `top` is the process that such a run starts from. */
export type InForce =
  { state: 'requirements' | 'hints'; node: Node } | { state: 'absent'; top: Process } | { state: 'unknown' };

export interface Requirements {
  /** What is in force in a process, or in one of its steps: one answer for each way in which it can be run. */
  inForce: (className: string, process: Process, step?: Step) => InForce[];
  /** The same, were the process run on its own. */
  alone: (className: string, process: Process, step?: Step) => InForce;
}

const UNKNOWN: InForce = { state: 'unknown' };

/** The nearest requirement wins, and any requirement wins over any hint. */
export function requirementsOf(view: View, jobs: Job[]): Requirements {
  const known = new Map<string, Map<Process, InForce[]>>();
  // A job can add requirements, by cwl:requirements or cwltool:overrides.
  const jobTexts = new Map<Process, string[]>();
  for (const { node, processes } of jobs) {
    for (const process of processes) remember(jobTexts, process, () => []).push(node.doc.text);
  }

  function own(className: string, holder: Mapping): InForce | undefined {
    for (const state of ['requirements', 'hints'] as const) {
      const { members, whole } = declared(view, holder, state, className);
      const node = members.at(-1);
      if (node || !whole) return node ? { state, node } : UNKNOWN;
    }
    return undefined;
  }

  function under(className: string, holder: Mapping | undefined, inherited: () => InForce[]): InForce[] {
    const here = holder && own(className, holder);
    if (!here) return inherited();
    if (here.state !== 'hints') return [here];
    return inherited().map((outer) => (outer.state === 'requirements' || outer.state === 'unknown' ? outer : here));
  }

  const atTop = (className: string, top: Process): InForce =>
    jobTexts.get(top)?.some((text) => text.includes(className)) ? UNKNOWN : { state: 'absent', top };

  function inProcess(className: string, process: Process, depth: number): InForce[] {
    const answers = remember(known, className, () => new Map<Process, InForce[]>());
    const answer = answers.get(process);
    if (answer || depth > LIMITS.chain) return answer ?? [UNKNOWN];
    // Stands while the callers are asked, and so ends any cycle.
    answers.set(process, [UNKNOWN]);
    const all = under(className, process.node, () =>
      process.callers.length === 0
        ? [atTop(className, process)]
        : process.callers.flatMap((step) =>
            under(className, step.node, () => inProcess(className, step.workflow, depth + 1)),
          ),
    );
    const distinct = uniqueBy(all, (one) => ('node' in one ? one.node : one.state))
      .sort((a, b) => Number('node' in a) - Number('node' in b))
      .slice(0, LIMITS.callerContexts);
    answers.set(process, distinct);
    return distinct;
  }

  return {
    inForce: (className, process, step) => under(className, step?.node, () => inProcess(className, process, 0)),
    alone: (className, process, step) =>
      under(className, step?.node, () => under(className, process.node, () => [atTop(className, process)]))[0] ??
      UNKNOWN,
  };
}
