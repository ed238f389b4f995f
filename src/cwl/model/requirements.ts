import { append, reach, remember, uniqueBy } from '../../base/collections.js';
import type { Mapping, Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import type { Job } from './job.js';
import type { Process, Step } from './process.js';
import { declared } from './structure.js';

/** The requirement or hint of one class that applies along one chain of callers. */
export type InForce = { state: 'requirements' | 'hints'; node: Node } | { state: 'absent' } | { state: 'unknown' };

export interface Requirements {
  /** What is in force in a process, or in one of its steps: each distinct answer that some chain of callers gives. */
  inForce: (className: string, process: Process, step?: Step) => InForce[];
  /** The same for several classes at once: each distinct combination that some chain of callers gives. */
  together: (classNames: string[], process: Process, step?: Step) => InForce[][];
  /** What is in force when the process is run on its own. */
  alone: (className: string, process: Process, step?: Step) => InForce;
  /** What a process or step declares itself. */
  declaredBy: (className: string, holder: Process | Step) => InForce;
}

const UNKNOWN: InForce = { state: 'unknown' };
const ABSENT: InForce = { state: 'absent' };

/** Whether no caller can change what is in force. */
export const isFinal = ({ state }: InForce): boolean => state === 'requirements' || state === 'unknown';

/** The nearest requirement wins, and any requirement wins over any hint (CWL v1.2, "Requirements and hints"). */
export const prevailing = (inner: InForce, outer: InForce): InForce =>
  isFinal(inner) || (inner.state === 'hints' && !isFinal(outer)) ? inner : outer;

export function requirementsOf(view: View, jobs: Job[]): Requirements {
  const declarations = new Map<string, Map<Mapping, InForce>>();
  const combinations = new Map<string, Map<Process | Step, InForce[][]>>();
  const ids = new Map<InForce, number>();
  // A job can add requirements, by cwl:requirements or cwltool:overrides.
  const jobTexts = new Map<Process, string[]>();
  for (const { node, processes } of jobs) for (const process of processes) append(jobTexts, process, node.doc.text);

  function declaredBy(className: string, { node: holder }: Process | Step): InForce {
    const byHolder = remember(declarations, className, () => new Map<Mapping, InForce>());
    return remember(byHolder, holder, () => {
      for (const state of ['requirements', 'hints'] as const) {
        const { members, whole } = declared(view, holder, state, className);
        const node = members.at(-1);
        if (node || !whole) return node ? { state, node } : UNKNOWN;
      }
      return ABSENT;
    });
  }

  const within = (className: string, process: Process, step: Step | undefined): InForce =>
    prevailing(step ? declaredBy(className, step) : ABSENT, declaredBy(className, process));

  const fromJobs = (className: string, top: Process): InForce =>
    jobTexts.get(top)?.some((text) => text.includes(className)) ? UNKNOWN : ABSENT;

  const keyOf = (combination: InForce[]): string => combination.map((one) => remember(ids, one, () => ids.size)).join();

  /** Searches up the call graph. Each workflow is visited once for each combination, so cycles end. */
  function search(classNames: string[], process: Process, step: Step | undefined): InForce[][] {
    type State = { process: Process; found: InForce[] };
    const visited = new Map<Process, Map<string, State>>();
    const stateOf = (at: Process, found: InForce[]): State =>
      remember(
        remember(visited, at, () => new Map<string, State>()),
        keyOf(found),
        () => ({ process: at, found }),
      );
    const under = (found: InForce[], outer: (className: string) => InForce): InForce[] =>
      classNames.map((className, index) => prevailing(found[index] ?? ABSENT, outer(className)));
    const callersOf = ({ process: at, found }: State): Step[] => (found.every(isFinal) ? [] : at.callers);
    const start = under([], (className) => within(className, process, step));
    const states = reach([stateOf(process, start)], (state) =>
      callersOf(state).map((caller) =>
        stateOf(
          caller.workflow,
          under(state.found, (className) => within(className, caller.workflow, caller)),
        ),
      ),
    );
    const ends = [...states]
      .filter((state) => callersOf(state).length === 0)
      .map(({ process: top, found }) => under(found, (className) => fromJobs(className, top)));
    // Only a cycle of workflows has no end.
    return ends.length > 0 ? uniqueBy(ends, keyOf) : [classNames.map(() => UNKNOWN)];
  }

  function together(classNames: string[], process: Process, step?: Step): InForce[][] {
    const known = remember(combinations, classNames.join(), () => new Map<Process | Step, InForce[][]>());
    const addsNothing = !step || classNames.every((className) => declaredBy(className, step) === ABSENT);
    return remember(known, addsNothing ? process : step, () => search(classNames, process, step));
  }

  return {
    inForce: (className, process, step) => together([className], process, step).flat(),
    together,
    alone: (className, process, step) => prevailing(within(className, process, step), fromJobs(className, process)),
    declaredBy,
  };
}
