import { diagnosesOf } from '../findings/diagnosis.js';
import type { Fault } from '../findings/fault.js';
import type { Finding } from '../findings/finding.js';
import { severityResolver } from '../findings/ignores.js';
import { countFindings, type Report } from '../findings/report.js';
import { type Changes, changesSince } from '../sources/changes.js';
import type { Run } from '../workspace/run.js';
import { countsOf, faultsOf, type IndexedSelection } from '../workspace/report.js';
import { selectOrFail, indexSelection } from '../workspace/index-selection.js';

export interface CheckOutcome {
  report: Report;
  /** The faults behind the report's findings, with their suggestions. */
  faults: Fault[];
  /** The parts of the base that could not be read, with the reasons. Old faults that depend on them count as new. */
  unavailable: Changes['unavailable'];
  indexed: IndexedSelection;
}

/** Checks the working tree. Given a base commit, reports only the faults that are new since that commit. */
export async function check(run: Run, base?: string): Promise<CheckOutcome> {
  const selection = selectOrFail(run);
  const changes = base === undefined ? undefined : changesSince(run.repository.root, base);
  const indexed = await indexSelection(run, selection, { suggestions: { changes } });
  const { fresh, old } = changes
    ? await (await import('./since.js')).partitionByBase(indexed, changes)
    : { fresh: faultsOf(indexed), old: [] };

  if (run.settings.images) {
    const { checkImages } = await import('../images/check.js');
    for (const fault of await checkImages(run, selection.files, changes)) fresh.push(fault);
  }

  const severityOf = severityResolver(run.settings);
  const findingsOf = (faults: Fault[]): Finding[] => diagnosesOf(faults, severityOf).map(({ finding }) => finding);
  const findings = findingsOf(fresh);
  const { documents, references, ...counts } = countsOf(indexed);
  const summary = { documents, references, ...countFindings(findings), ...counts };
  return {
    faults: fresh.filter(severityOf),
    unavailable: changes && findings.length > 0 ? changes.unavailable : new Map<string, string>(),
    indexed,
    report: { findings, summary, base: base === undefined ? undefined : { commit: base, existing: findingsOf(old) } },
  };
}
