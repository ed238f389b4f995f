import { groupBy } from '../base/collections.js';
import { counted, numeral } from '../base/words.js';
import { byCause, type Cause, type Counts, overviewOf, placesOf } from '../findings/causes.js';
import { byPosition, type Finding, worstFirst } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { html } from './escape.js';
import { moreOf, tally } from './text.js';

export interface SummaryOptions {
  failed: boolean;
  /** What the reader should know about how the check ran. */
  notes: readonly string[];
  /** The URL of a finding's line, if there is one. */
  linkTo: (finding: Finding) => string | undefined;
  mostBytes: number;
}

const MARKS = { error: '❌', warning: '⚠️', notice: 'ℹ️' } as const;

/** Room for the headings, the notes and the tags around the rows. */
const FRAME_BYTES = 16_384;

export function headlineOf({ summary: { errors, warnings }, base }: Report, failed: boolean): string {
  const fresh = base ? 'new ' : '';
  if (errors + warnings === 0) return `✅ No ${fresh}broken references`;
  const counts = [errors > 0 && counted(errors, `${fresh}error`), warnings > 0 && counted(warnings, `${fresh}warning`)];
  return `${failed ? MARKS.error : MARKS.warning} ${counts.filter(Boolean).join(' and ')}`;
}

/**
 * The job summary. All that comes from the repository stands in HTML blocks, where Markdown is not read. When the
 * findings do not fit, the least important are left out and counted.
 */
export function formatSummary(report: Report, { failed, notes, linkTo, mostBytes }: SummaryOptions): string {
  const overview = overviewTables(report);
  let room = mostBytes - FRAME_BYTES - Buffer.byteLength(overview);

  function table(findings: Finding[]): string {
    const rows = new Map<Finding, string>();
    const headed = new Set<string>();
    let leftOut = findings.length;
    for (const cause of byCause(worstFirst(findings))) {
      const finding = cause.first;
      const row = rowOf(cause, linkTo);
      room -= Buffer.byteLength(row) + (headed.has(finding.file) ? 0 : Buffer.byteLength(headingOf(finding.file)));
      if (room < 0) break;
      rows.set(finding, row);
      headed.add(finding.file);
      leftOut -= 1 + cause.others.length;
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
      leftOut > 0 ? `<p>${numeral(leftOut)} more did not fit here; the log has them all.</p>` : '',
    ]
      .join('\n')
      .trim();
  }

  const folded = (title: string, findings: Finding[]): string =>
    findings.length > 0 ? `<details><summary>${title}</summary>\n${table(findings)}\n</details>` : '';

  const isNotice = ({ severity }: Finding): boolean => severity === 'notice';
  const existing = report.base?.existing ?? [];
  const old = existing.filter((finding) => !isNotice(finding));
  const unchecked = [...report.findings, ...existing].filter(isNotice);
  const fixable = report.findings.filter((finding) => finding.fixable).length;
  const blocks = [
    `## reflint: ${headlineOf(report, failed)}`,
    tally(report),
    ...notes.map((note) => `<blockquote>${html(note)}</blockquote>`),
    table(report.findings.filter(({ severity }) => severity === 'error')),
    table(report.findings.filter(({ severity }) => severity === 'warning')),
    overview,
    fixable > 0
      ? `\`reflint ${report.base ? `--since ${report.base.commit.slice(0, 12)} ` : ''}--fix\` mends ${numeral(fixable)} of these.`
      : '',
    folded(`${counted(old.length, 'finding')} from before this change, which fail nothing`, old),
    folded(`${numeral(unchecked.length)} unchecked`, unchecked),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

const headingOf = (file: string): string => `<tr><th colspan="3" align="left"><code>${html(file)}</code></th></tr>\n`;

function rowOf(cause: Cause, linkTo: SummaryOptions['linkTo']): string {
  const linked = (finding: Finding, text: string): string => {
    const url = linkTo(finding);
    return url === undefined ? text : `<a href="${html(url)}">${text}</a>`;
  };
  const { severity, line, message, suggestion, rule } = cause.first;
  const fix = suggestion === undefined ? '' : `<br>Did you mean <code>${html(suggestion)}</code>?`;
  const { shown, rest } = placesOf(cause);
  const places = [
    ...shown.map(
      ({ finding, more }) =>
        linked(finding, `${html(finding.file)}:${finding.line}`) + (more > 0 ? ` and ${numeral(more)} below` : ''),
    ),
    ...(rest > 0 ? [`and ${numeral(rest)} in other files`] : []),
  ];
  const also = places.length > 0 ? `<br><b>${html(moreOf(cause))}</b>: ${places.join(', ')}` : '';
  const place = linked(cause.first, `line&nbsp;${line}`);
  return `<tr><td>${MARKS[severity]}&nbsp;${place}</td><td>${html(message)}${fix}${also}</td><td><code>${rule}</code></td></tr>\n`;
}

function overviewTables({ findings }: Report): string {
  const table = (title: string, counts: Counts): string => {
    const rows = counts.map(
      ([name, count]) => `<tr><td><code>${html(name)}</code></td><td align="right">${numeral(count)}</td></tr>\n`,
    );
    return `<table>\n<tr><th colspan="2" align="left">${title}</th></tr>\n${rows.join('')}</table>`;
  };
  const counts = overviewOf(findings);
  return counts ? `${table('By rule', counts.rules)}\n${table('Files with the most', counts.files)}` : '';
}
