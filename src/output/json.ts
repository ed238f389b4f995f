import type { Finding, PublicFinding } from '../findings/finding.js';
import { countExisting, type Report } from '../findings/report.js';
import { toJson } from './escape.js';

const FIELDS: (keyof PublicFinding)[] = [
  'rule',
  'severity',
  'file',
  'line',
  'column',
  'endLine',
  'endColumn',
  'message',
  'target',
  'suggestion',
  'fixable',
  'reason',
  'related',
];

/** Fields may be added to this format; none is ever removed or changed. */
export function formatJson(report: Report): string {
  const { findings, base, fixes } = report;
  const { pairings, ...summary } = report.summary;
  return toJson({
    version: 1,
    findings: findings.map(publicFields),
    summary: { ...summary, ...(base && { existing: countExisting(report) }) },
    base: base?.commit,
    fixes,
    pairings: pairings.length > 0 ? pairings : undefined,
  });
}

const publicFields = (finding: Finding): object => Object.fromEntries(FIELDS.map((name) => [name, finding[name]]));
