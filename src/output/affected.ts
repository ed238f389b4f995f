import { LIMITS } from '../base/limits.js';
import { formatCount, formatList, formatNumber, truncateText } from '../base/words.js';
import type { Affected, AffectedDocument } from '../commands/affected/affected.js';
import type { Trace } from '../commands/affected/trace.js';
import { html, printableLine, toJson } from './escape.js';

export const affectedAsText = ({ documents }: Affected): string =>
  documents.map(({ path }) => `${printableLine(path)}\n`).join('');

/** Fields may be added to this format; none is ever removed or changed. */
export function affectedAsJson({ comparison, documents }: Affected): string {
  return toJson({
    version: 1,
    ...('commit' in comparison ? { base: comparison.commit } : { everything: comparison.reason }),
    affected: documents.map(({ trace, ...document }) => ({ ...document, chain: chainOf(trace), cause: trace.cause })),
  });
}

/**
 * The names along a trace, truncated at `LIMITS.chain`: no valid chain is longer, and printing longer chains in full
 * would take quadratic space.
 */
function chainOf(trace: Trace): string[] {
  const chain: string[] = [];
  for (let step: Trace | undefined = trace; step && chain.length <= LIMITS.chain; step = step.next) {
    chain.push(step.name);
  }
  return chain;
}

/** The affected documents whose tests together cover the whole change. */
export const documentsToTest = ({ documents }: Affected): AffectedDocument[] =>
  documents.filter(({ entryPoint, testChanged }) => entryPoint || testChanged);

/** A short, collapsed section for the job summary. */
export function affectedAsSummary(affected: Affected, note: string | undefined): string {
  const { comparison } = affected;
  const documents = documentsToTest(affected);
  if (documents.length === 0) return '\nNo process or configuration is affected.\n';
  const code = (name: string): string => `<code>${html(truncateText(name, LIMITS.pathLengthInSummary))}</code>`;
  const rows = documents.slice(0, LIMITS.affectedInSummary).map(({ path, jobs, trace }) => {
    const origin = chainOf(trace).at(-1) ?? path;
    const jobList =
      jobs.length > 0
        ? ` with ${formatList(
            jobs.map(({ job }) => code(job)),
            LIMITS.jobsInSummary,
          )}`
        : '';
    return `<li>${code(path)}${jobList}${origin === path ? '' : `, through ${code(origin)}`}</li>`;
  });
  const rest = documents.length - rows.length;
  const lines = [
    `<details><summary>${formatCount(documents.length, 'affected document')} to test</summary>`,
    'reason' in comparison && `<p>Everything is affected. ${html(comparison.reason)}</p>`,
    `<ul>\n${rows.join('\n')}\n</ul>`,
    rest > 0 && `<p>And ${formatNumber(rest)} more, which <code>reflint affected</code> lists.</p>`,
    note && `<p>${html(note)}</p>`,
    '</details>',
  ];
  return `\n${lines.filter(Boolean).join('\n')}\n`;
}
