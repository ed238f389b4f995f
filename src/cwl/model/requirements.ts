import { append, reachableFrom, getOrCompute, uniqueBy } from '../../base/collections.js';
import type { Mapping, Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import type { Job } from './job.js';
import type { Process, Step } from './process.js';
import { declaredRequirements } from './structure.js';

/** The requirement or hint of one class that applies along one chain of callers. */
export type InForce =
  | {
      state: 'requirements' | 'hints';
      node: Node;
      /**
       * The requirement that cwltool uses instead. When nested workflows have the same class of requirement, cwltool
       * passes down the outermost and not the nearest (workflow.py, WorkflowStep.__init__).
       */
      displacedBy?: Node;
    }
  | { state: 'absent' }
  | { state: 'unknown' };

export interface Requirements {
  /**
   * The declarations in force in a process or in one of its steps: one for each distinct result among the chains of
   * callers.
   */
  inForce: (className: string, process: Process, step?: Step) => InForce[];
  /** Like `inForce`, for several classes at once: each distinct combination that some chain of callers gives. */
  combinationsInForce: (classNames: string[], process: Process, step?: Step) => InForce[][];
  /** What is in force when the process is run on its own. */
  standalone: (className: string, process: Process, step?: Step) => InForce;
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

/** The declaration of one class that a process inherits along one chain of callers. */
interface Inherited {
  className: string;
  /** The declaration that applies by the specification. */
  nearest: InForce;
  /** The requirement that cwltool applies instead of `nearest`. */
  displacedBy: Node | undefined;
  /** The requirement that would displace the requirement of a workflow further down the chain. */
  outermost: Node | undefined;
}

/**
 * Extends a chain of callers downwards by the declaration of one workflow or step. `isNeverDisplaced` is true if
 * cwltool applies the declaration even when an outer workflow has a requirement of the same class.
 */
function extend(chain: Inherited, declaration: InForce, isNeverDisplaced: boolean): Inherited {
  const { className, nearest, outermost } = chain;
  if (prevailing(declaration, nearest) !== declaration || declaration.state === 'absent') return chain;
  if (declaration.state !== 'requirements') {
    return { className, nearest: declaration, displacedBy: undefined, outermost };
  }
  const inCwltool = isNeverDisplaced ? declaration.node : (outermost ?? declaration.node);
  const displacedBy = inCwltool === declaration.node ? undefined : inCwltool;
  return { className, nearest: declaration, displacedBy, outermost: inCwltool };
}

const asInForce = ({ nearest, displacedBy }: Inherited): InForce =>
  displacedBy && 'node' in nearest ? { ...nearest, displacedBy } : nearest;

export function requirementsOf(view: View, jobs: Job[]): Requirements {
  const declarations = new Map<string, Map<Mapping, InForce>>();
  const combinations = new Map<string, Map<Process | Step, InForce[][]>>();
  const chainsByClasses = new Map<string, Map<Process, Map<string, Inherited[]>>>();
  const ids = new Map<InForce | Node | undefined, number>();
  // A job can add requirements, by cwl:requirements or cwltool:overrides.
  const jobTexts = new Map<Process, string[]>();
  for (const { node, processes } of jobs) for (const process of processes) append(jobTexts, process, node.doc.text);

  function declaredBy(className: string, { node: holder }: Process | Step): InForce {
    const byHolder = getOrCompute(declarations, className, () => new Map<Mapping, InForce>());
    return getOrCompute(byHolder, holder, () => {
      for (const state of ['requirements', 'hints'] as const) {
        const { members, complete } = declaredRequirements(view, holder, state, className);
        const node = members.at(-1);
        if (node || !complete) return node ? { state, node } : UNKNOWN;
      }
      return ABSENT;
    });
  }

  const declaredWithin = (className: string, process: Process, step: Step | undefined): InForce =>
    prevailing(step ? declaredBy(className, step) : ABSENT, declaredBy(className, process));

  const fromJobs = (className: string, top: Process): InForce =>
    jobTexts.get(top)?.some((text) => text.includes(className)) ? UNKNOWN : ABSENT;

  const idOf = (value: InForce | Node | undefined): number => getOrCompute(ids, value, () => ids.size);
  const keyOf = (chain: Inherited[]): string =>
    chain.map(({ nearest, displacedBy, outermost }) => [nearest, displacedBy, outermost].map(idOf)).join();

  /**
   * Each distinct combination that a process inherits from a chain of callers. The results for all its transitive
   * callers are memoized too, so each call is followed once for each combination, and cycles terminate.
   */
  function chainsTo(classNames: string[], process: Process): Inherited[][] {
    const memo = getOrCompute(chainsByClasses, classNames.join(), () => new Map<Process, Map<string, Inherited[]>>());
    const unsolved = reachableFrom(memo.has(process) ? [] : [process], ({ callers }) =>
      callers.flatMap(({ workflow }) => (memo.has(workflow) ? [] : workflow)),
    );
    const callsFrom = new Map<Process, { step: Step; callee: Process }[]>();
    const queue: [Process, Inherited[]][] = [];
    const add = (callee: Process, chain: Inherited[]): void => {
      const chains = getOrCompute(memo, callee, () => new Map<string, Inherited[]>());
      const key = keyOf(chain);
      if (!chains.has(key)) queue.push([callee, getOrCompute(chains, key, () => chain)]);
    };
    for (const callee of unsolved) {
      for (const step of callee.callers) append(callsFrom, step.workflow, { step, callee });
    }
    for (const caller of callsFrom.keys()) {
      for (const chain of memo.get(caller)?.values() ?? []) queue.push([caller, chain]);
    }
    for (const callee of unsolved) {
      memo.set(callee, new Map());
      if (callee.callers.length > 0) continue;
      const empty = { displacedBy: undefined, outermost: undefined };
      add(
        callee,
        classNames.map((className) => ({ ...empty, className, nearest: fromJobs(className, callee) })),
      );
    }
    const through = (step: Step, chain: Inherited): Inherited =>
      extend(extend(chain, declaredBy(chain.className, step.workflow), false), declaredBy(chain.className, step), true);
    for (const [caller, chain] of queue) {
      for (const { step, callee } of callsFrom.get(caller) ?? []) {
        add(
          callee,
          chain.map((inherited) => through(step, inherited)),
        );
      }
    }
    return [...(memo.get(process)?.values() ?? [])];
  }

  function search(classNames: string[], process: Process, step: Step | undefined): InForce[][] {
    const own = classNames.map((className) => declaredWithin(className, process, step));
    const chains = own.every(isFinal) ? [] : chainsTo(classNames, process);
    // Only a cycle of workflows has no chain that starts at a top-level process.
    if (chains.length === 0) return [own.map((declaration) => prevailing(declaration, UNKNOWN))];
    // Nothing displaces what the process or step declares itself.
    const extended = chains.map((chain) =>
      chain.map((inherited) => ({
        ...extend(inherited, declaredWithin(inherited.className, process, step), true),
        outermost: undefined,
      })),
    );
    return uniqueBy(extended, keyOf).map((chain) => chain.map(asInForce));
  }

  function combinationsInForce(classNames: string[], process: Process, step?: Step): InForce[][] {
    const cache = getOrCompute(combinations, classNames.join(), () => new Map<Process | Step, InForce[][]>());
    const addsNothing = !step || classNames.every((className) => declaredBy(className, step) === ABSENT);
    return getOrCompute(cache, addsNothing ? process : step, () => search(classNames, process, step));
  }

  return {
    inForce: (className, process, step) => combinationsInForce([className], process, step).flat(),
    combinationsInForce,
    standalone: (className, process, step) =>
      prevailing(declaredWithin(className, process, step), fromJobs(className, process)),
    declaredBy,
  };
}
