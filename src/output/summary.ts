import { groupBy } from '../base/collections.js';
import { formatCount, formatNumber } from '../base/words.js';
import {
  groupByCause,
  type CauseGroup,
  type NamedCounts,
  overviewCounts,
  otherLocationsOf,
} from '../findings/causes.js';
import { byPosition, type Finding, bySeverityDescending } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { html } from './escape.js';
import { describeOthers, formatTotals } from './text.js';

export interface SummaryOptions {
  failed: boolean;
  /** What the reader should know about how the check ran. */
  notes: readonly string[];
  /** The URL of a finding's line, if there is one. */
  linkTo: (finding: Finding) => string | undefined;
  maxBytes: number;
}

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' } as const;

/** The space reserved for the headings, the notes and the tags around the rows. */
const RESERVED_BYTES = 16_384;

export function headlineOf({ summary: { errors, warnings }, base }: Report, failed: boolean): string {
  const newPrefix = base ? 'new ' : '';
  if (errors + warnings === 0) return `✅ No ${newPrefix}broken references`;
  const counts = [
    errors > 0 && formatCount(errors, `${newPrefix}error`),
    warnings > 0 && formatCount(warnings, `${newPrefix}warning`),
  ];
  return `${failed ? ICONS.error : ICONS.warning} ${counts.filter(Boolean).join(' and ')}`;
}

/**
 * Formats the job summary. All text from the repository is inside HTML blocks, where Markdown is not parsed. If the
 * findings do not fit, the least severe are omitted and counted.
 */
export function formatSummary(report: Report, { failed, notes, linkTo, maxBytes }: SummaryOptions): string {
  const overview = overviewTables(report);
  let bytesLeft = maxBytes - RESERVED_BYTES - Buffer.byteLength(overview);

  function table(findings: Finding[]): string {
    const rows = new Map<Finding, string>();
    const filesWithHeading = new Set<string>();
    let omitted = findings.length;
    for (const cause of groupByCause(bySeverityDescending(findings))) {
      const finding = cause.first;
      const row = rowOf(cause, linkTo);
      bytesLeft -=
        Buffer.byteLength(row) + (filesWithHeading.has(finding.file) ? 0 : Buffer.byteLength(headingOf(finding.file)));
      if (bytesLeft < 0) break;
      rows.set(finding, row);
      filesWithHeading.add(finding.file);
      omitted -= 1 + cause.others.length;
    }
    const groups = [...groupBy(rows.keys(), ({ file }) => file)].map(
      ([file, group]) =>
        headingOf(file) +
        group
          .sort(byPosition)
          .map((finding) => rows.get(finding))
          .join(''),
    );
    return [
      groups.length > 0 ? `<table>\n${groups.join('')}</table>` : '',
      omitted > 0 ? `<p>${formatNumber(omitted)} more did not fit here; the log has them all.</p>` : '',
    ]
      .join('\n')
      .trim();
  }

  const collapsed = (title: string, findings: Finding[]): string =>
    findings.length > 0 ? `<details><summary>${title}</summary>\n${table(findings)}\n</details>` : '';

  const isNotice = ({ severity }: Finding): boolean => severity === 'notice';
  const existing = report.base?.existing ?? [];
  const old = existing.filter((finding) => !isNotice(finding));
  const unchecked = [...report.findings, ...existing].filter(isNotice);
  const fixable = report.findings.filter((finding) => finding.fixable).length;
  const blocks = [
    `## reflint: ${headlineOf(report, failed)}`,
    formatTotals(report),
    ...notes.map((note) => `<blockquote>${html(note)}</blockquote>`),
    table(report.findings.filter(({ severity }) => severity === 'error')),
    table(report.findings.filter(({ severity }) => severity === 'warning')),
    overview,
    fixable > 0
      ? `\`reflint ${report.base ? `--since ${report.base.commit.slice(0, 12)} ` : ''}--fix\` mends ${formatNumber(fixable)} of these.`
      : '',
    collapsed(`${formatCount(old.length, 'finding')} from before this change, which fail nothing`, old),
    collapsed(`${formatNumber(unchecked.length)} unchecked`, unchecked),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

const headingOf = (file: string): string => `<tr><th colspan="3" align="left"><code>${html(file)}</code></th></tr>\n`;

function rowOf(cause: CauseGroup, linkTo: SummaryOptions['linkTo']): string {
  const linked = (finding: Finding, text: string): string => {
    const url = linkTo(finding);
    return url === undefined ? text : `<a href="${html(url)}">${text}</a>`;
  };
  const { severity, line, message, suggestion, rule } = cause.first;
  const suggestionHtml = suggestion === undefined ? '' : `<br>Did you mean <code>${html(suggestion)}</code>?`;
  const { shown, rest } = otherLocationsOf(cause);
  const locations = [
    ...shown.map(
      ({ finding, more }) =>
        linked(finding, `${html(finding.file)}:${finding.line}`) + (more > 0 ? ` and ${formatNumber(more)} below` : ''),
    ),
    ...(rest > 0 ? [`and ${formatNumber(rest)} in other files`] : []),
  ];
  const otherLocations =
    locations.length > 0 ? `<br><b>${html(describeOthers(cause))}</b>: ${locations.join(', ')}` : '';
  const lineLink = linked(cause.first, `line&nbsp;${line}`);
  return `<tr><td>${ICONS[severity]}&nbsp;${lineLink}</td><td>${html(message)}${suggestionHtml}${otherLocations}</td><td><code>${rule}</code></td></tr>\n`;
}

function overviewTables({ findings }: Report): string {
  const table = (title: string, counts: NamedCounts): string => {
    const rows = counts.map(
      ([name, count]) => `<tr><td><code>${html(name)}</code></td><td align="right">${formatNumber(count)}</td></tr>\n`,
    );
    return `<table>\n<tr><th colspan="2" align="left">${title}</th></tr>\n${rows.join('')}</table>`;
  };
  const counts = overviewCounts(findings);
  return counts ? `${table('By rule', counts.rules)}\n${table('Files with the most', counts.files)}` : '';
}
