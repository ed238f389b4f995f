import type { Finding } from './finding.js';

export type FailOn = 'error' | 'warning' | 'never';

/**
 * A job file and the processes that it was paired with. `evidence` says how they were found, and `why` explains a job
 * that has none.
 */
export interface Pairing {
  job: string;
  processes: string[];
  evidence?: string | undefined;
  why?: string | undefined;
}

/** How many evaluations of secondaryFiles expressions gave a result, and how many did not. */
export interface EvaluationCounts {
  evaluated: number;
  unchecked: number;
}

export interface ReportSummary {
  documents: number;
  references: number;
  errors: number;
  warnings: number;
  unchecked: number;
  /** Job files, and how many of them have a known process. */
  jobs: { found: number; paired: number };
  pairings: Pairing[];
  expressions: EvaluationCounts;
}

export interface AppliedFix {
  file: string;
  line: number;
  from: string;
  to: string;
}

/** The result of a check, from which every output format is printed. */
export interface Report {
  /** Sorted by position. With a base commit, only the new findings. */
  findings: Finding[];
  summary: ReportSummary;
  /** The commit compared with, and the findings that it already had. */
  base?: { commit: string; existing: Finding[] } | undefined;
  /** With --quiet, the findings of the base that `existing` leaves out. They are still counted. */
  quiet?: { hiddenExisting: Finding[] } | undefined;
  /** What --fix changed. */
  fixes?: AppliedFix[] | undefined;
}

export function countFindings(findings: readonly Finding[]): Pick<ReportSummary, 'errors' | 'warnings' | 'unchecked'> {
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  return { errors: count('error'), warnings: count('warning'), unchecked: count('notice') };
}

/** How many errors and warnings the base already had. */
export function countExisting({ base, quiet }: Report): number {
  const { errors, warnings } = countFindings([...(base?.existing ?? []), ...(quiet?.hiddenExisting ?? [])]);
  return errors + warnings;
}

export function fails({ errors, warnings }: ReportSummary, failOn: FailOn): boolean {
  return failOn !== 'never' && errors + (failOn === 'warning' ? warnings : 0) > 0;
}

/**
 * The report that --quiet prints: errors, and warnings only if they fail the run, so that a failure always shows its
 * cause. The counts remain those of the full report.
 */
export function quietReport(report: Report, failOn: FailOn): Report {
  const isShown = ({ severity }: Finding): boolean => severity === 'error' || severity === failOn;
  const { findings, base } = report;
  return {
    ...report,
    findings: findings.filter(isShown),
    base: base && { ...base, existing: base.existing.filter(isShown) },
    quiet: { hiddenExisting: base?.existing.filter((finding) => !isShown(finding)) ?? [] },
  };
}
