import { getOrCompute, groupBy } from '../base/collections.js';
import { type Fault, withCallerNote } from '../findings/fault.js';
import type { Changes } from '../sources/changes.js';
import type { StateComparison } from './compare.js';

/** The current file names of the callers that met a fault at the base. */
const failingFilesOf = ({ failingCallers = [] }: Fault, { renamed }: Changes): string[] =>
  failingCallers.map(({ at: { doc } }) => renamed.get(doc.name) ?? doc.name);

/**
 * Returns a test of whether a fault has spread to a top-level workflow that did not meet it at the base. A workflow that
 * only starts to run a process whose fault was already reported does not count, since `checkNewCalls` reports its step.
 */
export function spreadTest({ before, changes }: StateComparison): (old: Fault, current: Fault) => boolean {
  const formerNames = new Map([...changes.renamed].map(([from, to]) => [to, from]));
  const dependencies = new Map<string, Set<string>>();
  const formerDependenciesOf = (file: string): Set<string> =>
    getOrCompute(dependencies, file, () => before.graph.withDependencies([formerNames.get(file) ?? file]));
  return (old, { failingCallers = [] }) => {
    if (!old.failingCallers) return false;
    const failed = new Set(failingFilesOf(old, changes));
    return failingCallers.some(
      ({ isTopLevel, at: { doc } }) =>
        isTopLevel &&
        !failed.has(doc.name) &&
        (old.coveredByCallers ?? formerDependenciesOf(doc.name).has(old.at.doc.name)),
    );
  };
}

/** Where some callers already met a fault at the base, makes the fault's note name a caller that meets it only now. */
export function withNewCallerNotes(faults: Fault[], former: Fault[], changes: Changes): Fault[] {
  const formerByFile = groupBy(former, ({ at: { doc } }) => changes.renamed.get(doc.name) ?? doc.name);
  return faults.map((fault) => {
    if (!fault.failingCallers) return fault;
    const similar = (formerByFile.get(fault.at.doc.name) ?? []).filter(
      ({ rule, detail }) => rule === fault.rule && detail === fault.detail,
    );
    const failed = new Set(similar.flatMap((old) => failingFilesOf(old, changes)));
    return failed.size > 0 ? withCallerNote(fault, ({ at }) => !failed.has(at.doc.name)) : fault;
  });
}
