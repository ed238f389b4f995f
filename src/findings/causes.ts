import { compareText, groupBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Finding } from './finding.js';

/** Findings that have one cause: the first of them, which speaks for all, and the rest. */
export interface Cause {
  first: Finding;
  others: Finding[];
}

/** How a message names where it stands, as in `Step "sort" `. The rest says what is wrong. */
const SUBJECT = /^\w+ "[^"]*" /;

/**
 * Findings of one rule and severity have one cause when they lie in the same absent folder, when they state the same `cause`, or
 * else when they say the same about the same other end.
 */
function keyOf({ rule, severity, fixable, absentFolder, cause, message, related }: Finding): string {
  const said = [message.replace(SUBJECT, ''), related.map(({ file, line, column }) => [file, line, column])];
  return JSON.stringify([rule, severity, fixable, absentFolder ?? cause ?? said]);
}

/** In the order of their first findings. */
export function byCause(findings: readonly Finding[]): Cause[] {
  return [...groupBy(findings, keyOf).values()].flatMap(([first, ...others]) => (first ? { first, others } : []));
}

/** Where a cause's other findings are: the first in each of a few files, with how many follow it there. */
export function placesOf({ others }: Cause): { shown: { finding: Finding; more: number }[]; rest: number } {
  const files = [...groupBy(others, ({ file }) => file).values()];
  return {
    shown: files
      .slice(0, LIMITS.filesListed)
      .flatMap(([finding, ...more]) => (finding ? { finding, more: more.length } : [])),
    rest: files.slice(LIMITS.filesListed).flat().length,
  };
}

/** Up to this many findings can be taken in without a table. */
const SHORT = 20;

export type Counts = [name: string, count: number][];

/** For a long report: how many errors and warnings each rule has, and each of the worst files. */
export function overviewOf(findings: readonly Finding[]): { rules: Counts; files: Counts } | undefined {
  const counted = findings.filter(({ severity }) => severity !== 'notice');
  const countBy = (key: 'rule' | 'file'): Counts =>
    [...groupBy(counted, (finding) => finding[key])]
      .map(([name, group]): Counts[number] => [name, group.length])
      .sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
  return counted.length > SHORT
    ? { rules: countBy('rule'), files: countBy('file').slice(0, LIMITS.filesListed) }
    : undefined;
}
