import { compareText, reachableFrom } from '../base/collections.js';
import { withoutDuplicates } from '../findings/diagnosis.js';
import type { Fault } from '../findings/fault.js';
import type { ReportSummary } from '../findings/report.js';
import type { EdgeKind } from '../references/analysis.js';
import type { Facts } from './facts.js';
import type { FileIndex } from './file-index.js';

/**
 * An index of every file. `chosen` lists the files that the `paths` setting selects, or is undefined if it selects all.
 */
export interface IndexedSelection {
  index: FileIndex;
  chosen: readonly string[] | undefined;
}

/** The references whose target is located, but not read. */
const UNREAD_KINDS = new Set<EdgeKind>(['data', 'schema', 'secondary-file', 'type']);

/** Returns a test of whether a file is reported on: the chosen files, all that they load, and the configuration. */
export function reportedFiles({ index, chosen }: IndexedSelection): (name: string) => boolean {
  if (!chosen) return () => true;
  const configuration = index.run.settings.jobs[0]?.tool.doc.name;
  const loadedBy = (name: string): string[] =>
    name === configuration
      ? []
      : index.graph.of(name).edges.flatMap(({ kind, target }) => (UNREAD_KINDS.has(kind) ? [] : target));
  const loaded = reachableFrom(chosen, loadedBy);
  return (name) => loaded.has(name) || name === configuration;
}

/** Every fault of the repository, once. That includes the faults which are `coveredByCallers`. */
export const allFaults = ({ graph }: FileIndex): Fault[] =>
  withoutDuplicates([...graph.facts.values()].flatMap(({ faults }) => faults));

/**
 * The faults that the command, the Action and the editor report, before the settings suppress any or assign severities.
 */
export function faultsOf(indexed: IndexedSelection): Fault[] {
  const [isReported, chosen] = [reportedFiles(indexed), new Set<string | undefined>(indexed.chosen)];
  return allFaults(indexed.index).filter(
    ({ at, coveredByCallers, alsoReportForTarget, target }) =>
      !coveredByCallers && (isReported(at.doc.name) || (alsoReportForTarget && chosen.has(target))),
  );
}

/** The facts of the files that are reported on. */
export function reportedIn(indexed: IndexedSelection): [name: string, facts: Facts][] {
  const isReported = reportedFiles(indexed);
  return [...indexed.index.graph.facts].filter(([name]) => isReported(name));
}

export function countsOf(indexed: IndexedSelection): Omit<ReportSummary, 'errors' | 'warnings' | 'unchecked'> {
  const all = reportedIn(indexed).map(([, facts]) => facts);
  const sum = (count: (facts: Facts) => number | undefined): number =>
    all.reduce((total, facts) => total + (count(facts) ?? 0), 0);
  const pairings = all.flatMap(({ jobs }) => jobs.map(({ pairing }) => pairing));
  return {
    documents: sum(({ isDocument }) => Number(isDocument)),
    references: sum(({ edges }) => edges.length),
    jobs: { found: pairings.length, paired: pairings.filter(({ processes }) => processes.length > 0).length },
    pairings: pairings.sort((a, b) => compareText(a.job, b.job)),
    expressions: {
      evaluated: sum(({ evaluations }) => evaluations?.evaluated),
      unchecked: sum(({ evaluations }) => evaluations?.unchecked),
    },
  };
}
