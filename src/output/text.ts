import picocolors from 'picocolors';
import { groupBy } from '../base/collections.js';
import { counted, numeral } from '../base/words.js';
import { byCause, type Cause, type Counts, overviewOf, placesOf } from '../findings/causes.js';
import { type Finding, type Location, worstLast } from '../findings/finding.js';
import { countExisting, type Pairing, type Report } from '../findings/report.js';
import { REASONS } from '../findings/rules.js';
import { printable, printableLine } from './escape.js';
import { widthOf } from './width.js';

export interface TextStyle {
  colour: boolean;
  /** Whether each finding is shown, rather than each cause of errors and warnings, and each reason for notices. */
  verbose: boolean;
}

const COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const;

const VERBOSE_HINT = 'Add --verbose to see each of them.';

const placeOf = ({ file, line, column }: Location): string => `${file}:${line}:${column}`;

/** Errors come last, beside the count, since the end of a long report is what stays on the screen. */
export function formatText(report: Report, { verbose, colour }: TextStyle): string {
  const findings = worstLast(report.findings);
  const causes = verbose
    ? findings.map((first) => ({ first, others: [] }))
    : byCause(findings.filter(({ severity }) => severity !== 'notice'));
  const print = (cause: Cause): string => formatFinding(cause.first, colour) + asLines(otherPlaces(cause, colour));
  const isError = ({ first }: Cause): boolean => first.severity === 'error';
  const fixes = (report.fixes ?? []).map(
    ({ file, line, from, to }) => `${file}:${line}: ${from === '' ? `added: ${to}` : `fixed: ${from} → ${to}`}`,
  );
  // With notices, the closing lines give the same hint.
  const hasNotices = findings.some(({ severity }) => severity === 'notice');
  const hint = causes.some(({ others }) => others.length > 0) && !hasNotices ? [VERBOSE_HINT, ''] : [];
  return [
    asLines(fixes.map(printableLine)),
    ...causes.filter((cause) => !isError(cause)).map(print),
    asLines(verbose && !report.quiet ? report.summary.pairings.map(pairingLine) : []),
    asLines(overview(report)),
    ...causes.filter(isError).map(print),
    asLines([...hint, ...closingLines(report, verbose)]),
  ]
    .filter(Boolean)
    .join('\n');
}

const asLines = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');

/** "12 more with this cause", and the cause if the first finding's message does not give it. */
export function moreOf({ first, others }: Cause): string {
  const inFolder = first.absentFolder !== undefined && others.some(({ target }) => target !== first.target);
  return `${numeral(others.length)} more ${inFolder ? `because there is no folder ${first.absentFolder}` : 'with this cause'}`;
}

function otherPlaces(cause: Cause, colour: boolean): string[] {
  if (cause.others.length === 0) return [];
  const { shown, rest } = placesOf(cause);
  const places = shown.map(({ finding, more }) => placeOf(finding) + (more > 0 ? ` and ${numeral(more)} below` : ''));
  return [
    `   ${picocolors.createColors(colour).bold('also')}: ${printable(moreOf(cause))}`,
    ...places.map((place) => `      ${printableLine(place)}`),
    ...(rest > 0 ? [`      and ${numeral(rest)} in other files`] : []),
  ];
}

function pairingLine({ job, processes, evidence, why }: Pairing): string {
  const outcome = why === undefined ? `job for ${processes.join(', ')}, by ${evidence}` : `job not paired: ${why}`;
  return printableLine(`${job}: ${outcome}`);
}

function overview({ findings }: Report): string[] {
  const counts = overviewOf(findings);
  const rows = (some: Counts): string[] =>
    some.map(([name, count]) => `${numeral(count).padStart(8)}  ${printable(name)}`);
  return counts ? ['By rule:', ...rows(counts.rules), 'Files with the most:', ...rows(counts.files)] : [];
}

export function formatFinding(finding: Finding, colour: boolean): string {
  const paint = picocolors.createColors(colour);
  const tint = paint[COLOURS[finding.severity]];
  const { severity, message, rule, suggestion, fixable, related } = finding;
  const heading = `${paint.bold(printableLine(placeOf(finding)))}: ${tint(paint.bold(severity))}: ${printable(message)}`;
  const lines = [`${heading} ${paint.dim(`[${rule}]`)}`];

  if (finding.excerpt.some(Boolean)) {
    const [before = '', value = '', after = ''] = finding.excerpt.map((part) => part.replaceAll('\t', ' '));
    const gutter = String(finding.line).padStart(5);
    const carets = ' '.repeat(widthOf(printable(before))) + tint('^'.repeat(Math.max(1, widthOf(printable(value)))));
    lines.push(
      `${paint.dim(`${gutter} |`)} ${printable(before + value + after)}`,
      `${paint.dim(`${' '.repeat(gutter.length)} |`)} ${carets}`,
    );
  }
  for (const other of related) {
    lines.push(`   ${paint.bold('note')}: ${printable(`${placeOf(other)}: ${other.message}`)}`);
  }
  if (suggestion !== undefined) {
    lines.push(
      `   ${paint.green(paint.bold('help'))}: did you mean ${printable(suggestion)}?${fixable ? paint.dim(' (--fix writes it)') : ''}`,
    );
  } else if (fixable) lines.push(`   ${paint.green(paint.bold('help'))}: --fix adds it`);
  return `${lines.join('\n')}\n`;
}

/** The notices, one line for each reason unless they were shown in full, then the count. */
export function closingLines(report: Report, verbose: boolean): string[] {
  const notices = verbose ? [] : report.findings.filter(({ severity }) => severity === 'notice');
  const folded = [...groupBy(notices, ({ reason }) => reason ?? 'unread')].map(
    ([reason, group]) => `${numeral(group.length)} unchecked: ${REASONS[reason]}`,
  );
  return [...folded, ...(folded.length > 0 ? [VERBOSE_HINT, ''] : []), tally(report)];
}

/** "2 errors, 1 warning in 254 documents with 1,100 references." */
export function tally(report: Report): string {
  const { summary, base, fixes } = report;
  const fresh = base ? 'new ' : '';
  const counts = [counted(summary.errors, `${fresh}error`), counted(summary.warnings, `${fresh}warning`)];
  if (summary.unchecked > 0) counts.push(`${numeral(summary.unchecked)} unchecked`);
  const sentences = [
    `${counts.join(', ')} in ${counted(summary.documents, 'document')} with ${counted(summary.references, 'reference')}.`,
  ];
  const existing = countExisting(report);
  if (base && existing > 0) {
    sentences.push(`${base.commit.slice(0, 7)} already had ${counted(existing, 'other finding')}.`);
  }
  if (fixes?.some(({ from }) => from === '')) {
    sentences.unshift(`Made ${numeral(fixes.length)} ${fixes.length === 1 ? 'fix' : 'fixes'}. Left:`);
  } else if (fixes) sentences.unshift(`Fixed ${counted(fixes.length, 'reference')}. Left:`);
  return sentences.join(' ');
}
