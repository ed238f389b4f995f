import type { Fault } from './fault.js';
import { byPosition, type Finding, toFinding } from './finding.js';
import type { Severity } from './rules.js';

/** A finding, with the fault behind it, which has its offsets, its suggestion and its edits. */
export interface Diagnosis {
  finding: Finding;
  fault: Fault;
}

/** What is shown of some faults, by position. */
export function diagnosesOf(faults: Fault[], severityOf: (fault: Fault) => Severity | undefined): Diagnosis[] {
  const shown = faults.filter((fault) => !fault.coveredByCallers && severityOf(fault));
  return [...new Set(shown.map((fault) => fault.standIn ?? fault))]
    .flatMap((fault) => {
      const severity = severityOf(fault);
      return severity ? { fault, finding: toFinding(fault, severity) } : [];
    })
    .sort((a, b) => byPosition(a.finding, b.finding));
}
