import { type Finding, bySeverityDescending } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import type { Severity } from '../findings/rules.js';
import { headOfTestMerge } from '../sources/branch.js';
import { joinName, leavesRoot } from '../sources/paths.js';
import { printable } from './escape.js';
import { mapToHeadLines } from './head-lines.js';
import { footerLines } from './text.js';

/** A finding as GitHub shows it beside a line. */
export interface Annotation {
  severity: Severity;
  message: string;
  title: string;
  /**
   * Relative to the top level of the git repository. Undefined for a file that is outside it or has an unprintable
   * name.
   */
  file: string | undefined;
  startLine: number;
  endLine: number;
  /** GitHub takes columns only within one line. */
  startColumn: number | undefined;
  endColumn: number | undefined;
}

/** The message with its suggestion, as one passage. */
export function fullMessage({ message, suggestion }: Finding): string {
  return suggestion === undefined ? message : `${message}. Did you mean ${suggestion}?`;
}

/** `prefix` is the path of reflint's root relative to the top level of the git repository. */
export function annotationOf(finding: Finding, prefix: string): Annotation {
  const { severity, rule, line, endLine, column, endColumn, related } = finding;
  const file = joinName(prefix, finding.file);
  const notes = related.map((other) => `${other.file}:${other.line}: ${other.message}`);
  return {
    severity,
    message: [fullMessage(finding), ...notes].map(printable).join('\n'),
    title: `reflint: ${rule}`,
    file: leavesRoot(file) || printable(file) !== file ? undefined : file,
    startLine: line,
    endLine,
    startColumn: line === endLine ? column : undefined,
    endColumn: line === endLine ? endColumn : undefined,
  };
}

/** The findings to annotate, errors first, since GitHub shows only the first few. */
export function findingsToAnnotate(findings: readonly Finding[], verbose: boolean): Finding[] {
  return bySeverityDescending(findings.filter(({ severity }) => verbose || severity !== 'notice'));
}

/** Prints workflow commands, for use in a `run:` step. With `root`, line numbers are mapped to the head commit. */
export function formatGithub(report: Report, prefix: string, verbose: boolean, root?: string): string {
  const annotations = findingsToAnnotate(report.findings, verbose).map((finding) => annotationOf(finding, prefix));
  const mapped = root === undefined ? annotations : mapToHeadLines(root, headOfTestMerge(root), annotations);
  const commands = mapped.map(({ severity, message, title, file, startLine, endLine, startColumn, endColumn }) => {
    const properties = Object.entries({ title, file, line: startLine, endLine, col: startColumn, endColumn })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}=${String(value).replace(/[%:,]/g, encodeURIComponent)}`);
    return `::${severity} ${properties.join(',')}::${message.replace(/[%\n]/g, encodeURIComponent)}`;
  });
  return `${[...commands, ...footerLines(report, verbose)].join('\n')}\n`;
}
