import { append, compareText, uniqueBy } from '../base/collections.js';
import { type Fault, ownerOf } from './fault.js';
import { byPosition, type Finding, toFinding } from './finding.js';
import type { Severity } from './rules.js';

/** A finding, with the fault behind it, which has its offsets, its suggestion and its edits. */
export interface Diagnosis {
  finding: Finding;
  fault: Fault;
}

/**
 * Merges the faults that several processes find in a file that they share. Which duplicate is kept does not depend on
 * the order of checking, and it receives the failing callers of all.
 */
export function withoutDuplicates(faults: Iterable<Fault>): Fault[] {
  const groups = new Map<string, Fault[]>();
  for (const fault of faults) {
    const { rule, at, detail, target, coveredByCallers, parts } = fault;
    const key = [rule, at.doc.name, at.start, detail, target, coveredByCallers && `covered ${parts?.join()}`].join(
      '\0',
    );
    append(groups, key, fault);
  }
  return [...groups.values()].map((group) => {
    const kept = group.reduce((best, fault) => (isPreferred(fault, best) ? fault : best));
    if (group.length === 1 || !group.some(({ failingCallers }) => failingCallers)) return kept;
    const failingCallers = uniqueBy(
      group.flatMap((fault) => fault.failingCallers ?? []),
      ({ at }) => `${at.start} ${at.doc.name}`,
    ).sort((a, b) => compareText(a.at.doc.name, b.at.doc.name) || a.at.start - b.at.start);
    return { ...kept, failingCallers };
  });
}

const isPreferred = (fault: Fault, other: Fault): boolean =>
  ownerOf(fault) !== ownerOf(other) &&
  (compareText(fault.message, other.message) || compareText(ownerOf(fault), ownerOf(other))) < 0;

/** The diagnoses to report for some faults, sorted by position. */
export function diagnosesOf(faults: Fault[], severityOf: (fault: Fault) => Severity | undefined): Diagnosis[] {
  const shown = withoutDuplicates(faults).filter((fault) => !fault.coveredByCallers && severityOf(fault));
  return [...new Set(shown.map((fault) => fault.fallbackNotice ?? fault))]
    .flatMap((fault) => {
      const severity = severityOf(fault);
      return severity ? { fault, finding: toFinding(fault, severity) } : [];
    })
    .sort((a, b) => byPosition(a.finding, b.finding));
}
