import { groupBy } from '../../base/collections.js';

export type Cause =
  | 'modified'
  | 'added'
  | 'deleted'
  | 'renamed'
  /** A job was paired with the process or unpaired from it, or the entry of its test was edited. */
  | 'tests'
  /** A setting changed what the file's references lead to. */
  | 'settings'
  /** The file cannot be read in this checkout, so it may use anything. */
  | 'unread'
  /** There is no base to compare with. */
  | 'no-base';

/** How a change reaches a file: through `next`, and so on down to the file that has the cause. */
export interface Trace {
  name: string;
  cause: Cause;
  next?: Trace;
}

export const extendTrace = (name: string, next: Trace): Trace =>
  name === next.name ? next : { name, cause: next.cause, next };

/** A dependency of one file on another. */
export interface DependencyPair {
  dependent: string;
  target: string;
}

/** Propagates changes from the files that they touch to all transitive dependents, nearest first. */
export function propagateChanges(starts: Trace[], needs: DependencyPair[]): Map<string, Trace> {
  const dependents = groupBy(needs, ({ target }) => target);
  const reached = new Map<string, Trace>();
  const add = (trace: Trace): unknown => reached.has(trace.name) || reached.set(trace.name, trace);
  starts.forEach(add);
  for (const [name, trace] of reached) {
    for (const { dependent } of dependents.get(name) ?? []) add(extendTrace(dependent, trace));
  }
  return reached;
}
