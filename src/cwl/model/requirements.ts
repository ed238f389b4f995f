import { append, reach, remember, uniqueBy } from '../../base/collections.js';
import type { Mapping, Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import type { Job } from './job.js';
import type { Process, Step } from './process.js';
import { declared } from './structure.js';

/** The requirement or hint of one class that applies along one chain of callers. */
export type InForce =
  | {
      state: 'requirements' | 'hints';
      node: Node;
      /**
       * What cwltool uses instead. Of nested workflows that have one class of requirement, it hands down the outermost
       * workflow's, and not the nearest (workflow.py, WorkflowStep.__init__).
       */
      displacedBy?: Node;
    }
  | { state: 'absent' }
  | { state: 'unknown' };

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

/** The state of a search up one chain of callers, for one class. */
interface Inherited {
  className: string;
  /** What the specification takes, and what cwltool takes if that is another. */
  found: InForce;
  outer: InForce;
  /** Whether nothing further up can change either. */
  isSettled: boolean;
}

function inherit(inner: Inherited, declaration: InForce, isOfStep: boolean): Inherited {
  if (inner.isSettled || declaration.state === 'absent') return inner;
  const isSettled = declaration.state === 'unknown' || (isOfStep && isFinal(declaration));
  if (!isFinal(inner.found)) return { ...inner, found: prevailing(inner.found, declaration), isSettled };
  return declaration.state === 'requirements' ? { ...inner, outer: declaration, isSettled } : inner;
}

const asInForce = ({ found, outer }: Inherited): InForce =>
  'node' in found && 'node' in outer && outer.node !== found.node ? { ...found, displacedBy: outer.node } : found;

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

  const keyOf = (all: Inherited[]): string =>
    all.map(({ found, outer, isSettled }) => [idOf(found), idOf(outer), isSettled]).join();
  const idOf = (one: InForce): number => remember(ids, one, () => ids.size);

  /** Searches up the call graph. Each workflow is visited once for each combination, so cycles end. */
  function search(classNames: string[], process: Process, step: Step | undefined): InForce[][] {
    type State = { process: Process; all: Inherited[] };
    const visited = new Map<Process, Map<string, State>>();
    const stateOf = (at: Process, all: Inherited[]): State =>
      remember(
        remember(visited, at, () => new Map<string, State>()),
        keyOf(all),
        () => ({ process: at, all }),
      );
    const callersOf = ({ process: at, all }: State): Step[] => (all.every((one) => one.isSettled) ? [] : at.callers);
    const start = classNames.map((className): Inherited => {
      const found = within(className, process, step);
      return { className, found, outer: ABSENT, isSettled: isFinal(found) };
    });
    const through = (caller: Step, one: Inherited): Inherited =>
      inherit(inherit(one, declaredBy(one.className, caller), true), declaredBy(one.className, caller.workflow), false);
    const states = reach([stateOf(process, start)], (state) =>
      callersOf(state).map((caller) =>
        stateOf(
          caller.workflow,
          state.all.map((one) => through(caller, one)),
        ),
      ),
    );
    const ends = [...states]
      .filter((state) => callersOf(state).length === 0)
      .map(({ process: top, all }) =>
        all.map((one) => ({ ...one, found: prevailing(one.found, fromJobs(one.className, top)) })),
      );
    // Only a cycle of workflows has no end.
    return ends.length > 0 ? uniqueBy(ends, keyOf).map((all) => all.map(asInForce)) : [classNames.map(() => UNKNOWN)];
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
