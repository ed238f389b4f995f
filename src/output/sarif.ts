import { createHash } from 'node:crypto';
import { LIMITS } from '../base/limits.js';
import { VERSION } from '../base/version.js';
import { formatNumber } from '../base/words.js';
import { type Finding, type Location, bySeverityDescending } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { RULE_IDS, RULES } from '../findings/rules.js';
import { joinName } from '../sources/paths.js';
import { fullMessage } from './annotations.js';
import { toJson, urlPath } from './escape.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;

/** Escapes square brackets, which make a link in a SARIF message, and braces, which make a placeholder. */
const sarifMessage = (text: string): { text: string } => ({
  text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});

/**
 * Code scanning rejects a whole upload if one location is a URL, so remote locations go in the message text instead.
 */
const isRemote = ({ file }: Location): boolean => /^https?:\/\//.test(file);

function messageOf(finding: Finding): string {
  const remoteLocations = finding.related.filter(isRemote).filter(({ message }) => !finding.message.includes(message));
  return [
    fullMessage(finding),
    ...remoteLocations.map(({ file, line, message }) => `${file}:${line}: ${message}`),
  ].join('\n');
}

/** `prefix` is the path of reflint's root relative to the top level of the git repository. */
export function formatSarif({ findings }: Report, prefix: string): string {
  const physicalLocation = ({ file, line, column }: Location, end?: Pick<Finding, 'endLine' | 'endColumn'>) => ({
    artifactLocation: { uri: urlPath(joinName(prefix, file)) },
    region: { startLine: line, startColumn: column, ...end },
  });

  const occurrences = new Map<string, number>();
  const fingerprintOf = ({ identity }: Finding): string => {
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return `${createHash('sha256').update(identity).digest('hex').slice(0, 32)}:${occurrence}`;
  };

  const results = bySeverityDescending(findings)
    .slice(0, LIMITS.sarifResults)
    .map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: RULE_IDS.indexOf(finding.rule),
      level: LEVELS[finding.severity],
      message: sarifMessage(messageOf(finding)),
      locations: [
        { physicalLocation: physicalLocation(finding, { endLine: finding.endLine, endColumn: finding.endColumn }) },
      ],
      relatedLocations: finding.related
        .filter((other) => !isRemote(other))
        .map((other, id) => ({
          id,
          physicalLocation: physicalLocation(other),
          message: sarifMessage(other.message),
        })),
      partialFingerprints: { 'reflint/v1': fingerprintOf(finding) },
    }));

  const rules = RULE_IDS.map((id) => {
    const { severity, summary, advice } = RULES[id];
    return {
      id,
      shortDescription: sarifMessage(summary),
      fullDescription: sarifMessage(`${summary} ${advice}`),
      help: sarifMessage(advice),
      defaultConfiguration: { level: LEVELS[severity] },
    };
  });

  const omitted = findings.length - results.length;
  const notifications =
    omitted > 0
      ? [{ level: 'warning', message: sarifMessage(`${formatNumber(omitted)} further findings were left out.`) }]
      : [];
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'reflint', version: VERSION, rules } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        columnKind: 'unicodeCodePoints',
        results,
      },
    ],
  });
}
