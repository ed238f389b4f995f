import picocolors from 'picocolors';
import { groupBy } from '../base/collections.js';
import { formatCount, formatNumber } from '../base/words.js';
import {
  groupByCause,
  type CauseGroup,
  type NamedCounts,
  overviewCounts,
  otherLocationsOf,
} from '../findings/causes.js';
import { type Finding, type Location, bySeverityAscending } from '../findings/finding.js';
import { countExisting, type Pairing, type Report } from '../findings/report.js';
import { REASONS } from '../findings/rules.js';
import { printable, printableLine } from './escape.js';
import { widthOf } from './width.js';

export interface TextStyle {
  colour: boolean;
  /** Whether to show every finding, instead of grouping errors and warnings by cause, and notices by reason. */
  verbose: boolean;
}

const COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const;

const VERBOSE_HINT = 'Add --verbose to see each of them.';

const formatLocation = ({ file, line, column }: Location): string => `${file}:${line}:${column}`;

/**
 * Formats a report for a terminal. Errors come last, just above the totals, since the end of a long report is what
 * stays on the screen.
 */
export function formatText(report: Report, { verbose, colour }: TextStyle): string {
  const findings = bySeverityAscending(report.findings);
  const causes = verbose
    ? findings.map((first) => ({ first, others: [] }))
    : groupByCause(findings.filter(({ severity }) => severity !== 'notice'));
  const print = (cause: CauseGroup): string =>
    formatFinding(cause.first, colour) + asLines(otherLocationLines(cause, colour));
  const isError = ({ first }: CauseGroup): boolean => first.severity === 'error';
  const fixes = (report.fixes ?? []).map(
    ({ file, line, from, to }) => `${file}:${line}: ${from === '' ? `added: ${to}` : `fixed: ${from} → ${to}`}`,
  );
  // If there are notices, the footer already gives this hint.
  const hasNotices = findings.some(({ severity }) => severity === 'notice');
  const hint = causes.some(({ others }) => others.length > 0) && !hasNotices ? [VERBOSE_HINT, ''] : [];
  return [
    asLines(fixes.map(printableLine)),
    ...causes.filter((cause) => !isError(cause)).map(print),
    asLines(verbose && !report.quiet ? report.summary.pairings.map(pairingLine) : []),
    asLines(overview(report)),
    ...causes.filter(isError).map(print),
    asLines([...hint, ...footerLines(report, verbose)]),
  ]
    .filter(Boolean)
    .join('\n');
}

const asLines = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');

/** "12 more with this cause", and the cause if the first finding's message does not give it. */
export function describeOthers({ first, others }: CauseGroup): string {
  const inFolder = first.absentFolder !== undefined && others.some(({ target }) => target !== first.target);
  return `${formatNumber(others.length)} more ${inFolder ? `because there is no folder ${first.absentFolder}` : 'with this cause'}`;
}

function otherLocationLines(cause: CauseGroup, colour: boolean): string[] {
  if (cause.others.length === 0) return [];
  const { shown, rest } = otherLocationsOf(cause);
  const locations = shown.map(
    ({ finding, more }) => formatLocation(finding) + (more > 0 ? ` and ${formatNumber(more)} below` : ''),
  );
  return [
    `   ${picocolors.createColors(colour).bold('also')}: ${printable(describeOthers(cause))}`,
    ...locations.map((location) => `      ${printableLine(location)}`),
    ...(rest > 0 ? [`      and ${formatNumber(rest)} in other files`] : []),
  ];
}

function pairingLine({ job, processes, evidence, why }: Pairing): string {
  const outcome = why === undefined ? `job for ${processes.join(', ')}, by ${evidence}` : `job not paired: ${why}`;
  return printableLine(`${job}: ${outcome}`);
}

function overview({ findings }: Report): string[] {
  const counts = overviewCounts(findings);
  const rows = (namedCounts: NamedCounts): string[] =>
    namedCounts.map(([name, count]) => `${formatNumber(count).padStart(8)}  ${printable(name)}`);
  return counts ? ['By rule:', ...rows(counts.rules), 'Files with the most:', ...rows(counts.files)] : [];
}

export function formatFinding(finding: Finding, colour: boolean): string {
  const colours = picocolors.createColors(colour);
  const severityColour = colours[COLOURS[finding.severity]];
  const { severity, message, rule, suggestion, fixable, related } = finding;
  const heading = `${colours.bold(printableLine(formatLocation(finding)))}: ${severityColour(colours.bold(severity))}: ${printable(message)}`;
  const lines = [`${heading} ${colours.dim(`[${rule}]`)}`];

  if (finding.excerpt.some(Boolean)) {
    const [before = '', value = '', after = ''] = finding.excerpt.map((part) => part.replaceAll('\t', ' '));
    const gutter = String(finding.line).padStart(5);
    const carets =
      ' '.repeat(widthOf(printable(before))) + severityColour('^'.repeat(Math.max(1, widthOf(printable(value)))));
    lines.push(
      `${colours.dim(`${gutter} |`)} ${printable(before + value + after)}`,
      `${colours.dim(`${' '.repeat(gutter.length)} |`)} ${carets}`,
    );
  }
  for (const other of related) {
    lines.push(`   ${colours.bold('note')}: ${printable(`${formatLocation(other)}: ${other.message}`)}`);
  }
  if (suggestion !== undefined) {
    lines.push(
      `   ${colours.green(colours.bold('help'))}: did you mean ${printable(suggestion)}?${fixable ? colours.dim(' (--fix writes it)') : ''}`,
    );
  } else if (fixable) lines.push(`   ${colours.green(colours.bold('help'))}: --fix adds it`);
  return `${lines.join('\n')}\n`;
}

/**
 * The footer: a count of the notices for each reason in `REASONS`, unless the notices were shown in full, then the
 * totals.
 */
export function footerLines(report: Report, verbose: boolean): string[] {
  const notices = verbose ? [] : report.findings.filter(({ severity }) => severity === 'notice');
  const reasonLines = [...groupBy(notices, ({ reason }) => reason ?? 'unread')].map(
    ([reason, group]) => `${formatNumber(group.length)} unchecked: ${REASONS[reason]}`,
  );
  return [...reasonLines, ...(reasonLines.length > 0 ? [VERBOSE_HINT, ''] : []), formatTotals(report)];
}

/** "2 errors, 1 warning in 254 documents with 1,100 references." */
export function formatTotals(report: Report): string {
  const { summary, base, fixes } = report;
  const newPrefix = base ? 'new ' : '';
  const counts = [
    formatCount(summary.errors, `${newPrefix}error`),
    formatCount(summary.warnings, `${newPrefix}warning`),
  ];
  if (summary.unchecked > 0) counts.push(`${formatNumber(summary.unchecked)} unchecked`);
  const sentences = [
    `${counts.join(', ')} in ${formatCount(summary.documents, 'document')} with ${formatCount(summary.references, 'reference')}.`,
  ];
  const existing = countExisting(report);
  if (base && existing > 0) {
    sentences.push(`${base.commit.slice(0, 7)} already had ${formatCount(existing, 'other finding')}.`);
  }
  if (fixes?.some(({ from }) => from === '')) {
    sentences.unshift(`Made ${formatNumber(fixes.length)} ${fixes.length === 1 ? 'fix' : 'fixes'}. Left:`);
  } else if (fixes) sentences.unshift(`Fixed ${formatCount(fixes.length, 'reference')}. Left:`);
  return sentences.join(' ');
}
