import { compareText, groupBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Finding } from './finding.js';

/** Findings that share a cause. The first is shown in full, and represents the others. */
export interface CauseGroup {
  first: Finding;
  others: Finding[];
}

/** Matches the subject that starts a message, such as `Step "sort" `. The rest of the message says what is wrong. */
const SUBJECT = /^\w+ "[^"]*" /;

/**
 * Findings with the same rule, severity and fixability share a cause if their targets are in the same missing folder,
 * else if they have the same `cause`, else if their related locations and their messages, apart from the subject, are
 * equal.
 */
function causeKey({ rule, severity, fixable, absentFolder, cause, message, related }: Finding): string {
  const description = [message.replace(SUBJECT, ''), related.map(({ file, line, column }) => [file, line, column])];
  return JSON.stringify([rule, severity, fixable, absentFolder ?? cause ?? description]);
}

/** Groups findings by cause, in the order of each group's first finding. */
export function groupByCause(findings: readonly Finding[]): CauseGroup[] {
  return [...groupBy(findings, causeKey).values()].flatMap(([first, ...others]) => (first ? { first, others } : []));
}

/**
 * Summarises a group's other findings by file. `shown` has the first finding in each of a few files, with the number of
 * `more` findings in that file. `rest` counts the findings in the remaining files.
 */
export function otherLocationsOf({ others }: CauseGroup): {
  shown: { finding: Finding; more: number }[];
  rest: number;
} {
  const files = [...groupBy(others, ({ file }) => file).values()];
  return {
    shown: files
      .slice(0, LIMITS.filesListed)
      .flatMap(([finding, ...more]) => (finding ? { finding, more: more.length } : [])),
    rest: files.slice(LIMITS.filesListed).flat().length,
  };
}

export type NamedCounts = [name: string, count: number][];

/** For a long report, the number of errors and warnings for each rule, and for the files that have the most. */
export function overviewCounts(findings: readonly Finding[]): { rules: NamedCounts; files: NamedCounts } | undefined {
  const problems = findings.filter(({ severity }) => severity !== 'notice');
  const countBy = (key: 'rule' | 'file'): NamedCounts =>
    [...groupBy(problems, (finding) => finding[key])]
      .map(([name, group]): NamedCounts[number] => [name, group.length])
      .sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
  return problems.length > LIMITS.findingsWithoutOverview
    ? { rules: countBy('rule'), files: countBy('file').slice(0, LIMITS.filesListed) }
    : undefined;
}
