import { type Finding, worstFirst } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import type { Severity } from '../findings/rules.js';
import { headOfTrialMerge } from '../sources/branch.js';
import { joinName, leavesRoot } from '../sources/paths.js';
import { printable } from './escape.js';
import { onHeadLines } from './head-lines.js';
import { closingLines } from './text.js';

/** A finding as GitHub shows it beside a line. */
export interface Annotation {
  severity: Severity;
  message: string;
  title: string;
  /** From the top of the git repository. Absent for a file outside it. */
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

/** `prefix` leads from the top of the git repository to reflint's root. */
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

/** The findings worth a mark on a pull request, errors first, since GitHub shows only the first few. */
export function annotatable(findings: readonly Finding[], verbose: boolean): Finding[] {
  return worstFirst(findings.filter(({ severity }) => verbose || severity !== 'notice'));
}

/** Workflow commands, for the command line in a `run:` step. Given the root, they have the head commit's lines. */
export function formatGithub(report: Report, prefix: string, verbose: boolean, root?: string): string {
  const annotations = annotatable(report.findings, verbose).map((finding) => annotationOf(finding, prefix));
  const placed = root === undefined ? annotations : onHeadLines(root, headOfTrialMerge(root), annotations);
  const commands = placed.map(({ severity, message, title, file, startLine, endLine, startColumn, endColumn }) => {
    const properties = Object.entries({ title, file, line: startLine, endLine, col: startColumn, endColumn })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}=${String(value).replace(/[%:,]/g, encodeURIComponent)}`);
    return `::${severity} ${properties.join(',')}::${message.replace(/[%\n]/g, encodeURIComponent)}`;
  });
  return `${[...commands, ...closingLines(report, verbose)].join('\n')}\n`;
}
