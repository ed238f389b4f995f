import { compareText } from '../base/collections.js';
import { type Fault, ownerOf } from './fault.js';
import { byPosition, type Finding, toFinding } from './finding.js';
import type { Severity } from './rules.js';

/** A finding, with the fault behind it, which has its offsets, its suggestion and its edits. */
export interface Diagnosis {
  finding: Finding;
  fault: Fault;
}

/**
 * Each fault once. Several processes may find the same fault in a file that they share; which of them speaks for it
 * does not depend on the order in which they were checked.
 */
export function withoutDuplicates(faults: Iterable<Fault>): Fault[] {
  const merged = new Map<string, Fault>();
  for (const fault of faults) {
    const { rule, at, detail, target, coveredByCallers, parts, message } = fault;
    const key = [rule, at.doc.name, at.start, detail, target, coveredByCallers && `covered ${parts?.join()}`].join(
      '\0',
    );
    const known = merged.get(key);
    const isPreferred = (other: Fault): boolean =>
      ownerOf(fault) !== ownerOf(other) &&
      (compareText(message, other.message) || compareText(ownerOf(fault), ownerOf(other))) < 0;
    if (!known || isPreferred(known)) merged.set(key, fault);
  }
  return [...merged.values()];
}

/** What is shown of some faults, by position. */
export function diagnosesOf(faults: Fault[], severityOf: (fault: Fault) => Severity | undefined): Diagnosis[] {
  const shown = withoutDuplicates(faults).filter((fault) => !fault.coveredByCallers && severityOf(fault));
  return [...new Set(shown.map((fault) => fault.fallbackNotice ?? fault))]
    .flatMap((fault) => {
      const severity = severityOf(fault);
      return severity ? { fault, finding: toFinding(fault, severity) } : [];
    })
    .sort((a, b) => byPosition(a.finding, b.finding));
}
