import { compareText } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { truncateText } from '../base/words.js';
import type { Span } from '../documents/nodes.js';
import { lineRange, type Position, positionOf } from '../documents/positions.js';
import type { Fault } from './fault.js';
import type { Reason, Rule, Severity } from './rules.js';

export interface Location extends Position {
  file: string;
}

/** A finding as `--format json` prints it. Its text is free of credentials, but not yet escaped for any medium. */
export interface PublicFinding extends Location {
  rule: Rule;
  severity: Severity;
  endLine: number;
  endColumn: number;
  message: string;
  target?: string | undefined;
  suggestion?: string | undefined;
  /** Whether --fix would write the suggestion. */
  fixable?: true | undefined;
  reason?: Reason | undefined;
  related: (Location & { message: string })[];
}

export interface Finding extends PublicFinding {
  /**
   * The source line on which the value starts, in three parts: the text before the value, the value, and the text
   * after.
   */
  excerpt: [string, string, string];
  /** Identifies the finding independently of its position, so that it can be matched after lines have moved. */
  identity: string;
  /** Copied, like `absentFolder`, from the `Fault`. `groupByCause` groups findings by these two fields. */
  cause?: string | undefined;
  absentFolder?: string | undefined;
}

export function toFinding(fault: Fault, severity: Severity): Finding {
  const at = trimEnd(fault.at);
  const end = positionOf(at.doc, at.end);
  return {
    rule: fault.rule,
    severity,
    ...locationOf(at),
    endLine: end.line,
    endColumn: end.column,
    message: truncateText(redact(fault.message), LIMITS.messageLength),
    target: fault.target && redact(fault.target),
    suggestion: fault.suggestion && redact(fault.suggestion),
    fixable: fault.certain || undefined,
    reason: fault.reason,
    related: (fault.related ?? []).map((other) => ({ ...locationOf(other.at), message: redact(other.message) })),
    cause: fault.cause,
    absentFolder: fault.absentFolder && redact(fault.absentFolder),
    excerpt: excerptOf(at),
    identity: redact([fault.rule, at.doc.name, valueTextAt(fault.at), fault.detail].join('\0')),
  };
}

/** The value that a span holds, whatever its quoting. */
export function valueTextAt(at: Span): string {
  return 'value' in at ? String(at.value) : '';
}

/** Drops trailing white space from a span, such as the final line break of a block scalar. */
function trimEnd({ doc, start, end }: Span): Span {
  while (end > start + 1 && /\s/.test(doc.text[end - 1] ?? '')) end--;
  return { doc, start, end };
}

function locationOf({ doc, start }: Span): Location {
  return { file: redact(doc.name), ...positionOf(doc, start) };
}

function excerptOf({ doc, start, end }: Span): Finding['excerpt'] {
  const line = lineRange(doc, positionOf(doc, start).line);
  const valueEnd = Math.max(start, Math.min(end, line.end));
  // Truncate between words, so that a password is not separated from the prefix by which `redact` recognises it.
  const before =
    start - line.start > LIMITS.excerptContext
      ? doc.text.slice(start - LIMITS.excerptContext, start).replace(/^[^\s,]*/, '…')
      : doc.text.slice(line.start, start);
  const redactedSlice = (from: number, to: number): string =>
    to - from > LIMITS.excerptContext * 20
      ? '…'
      : truncateText(redact(doc.text.slice(from, to)), LIMITS.excerptContext * 2);
  const insideUrl = /:\/\/[^\s"']*$/.test(before);
  if (insideUrl) return ['', '', ''];
  return [
    redact(before),
    redactedSlice(start, valueEnd),
    truncateText(redactedSlice(valueEnd, line.end), LIMITS.excerptContext),
  ];
}

export function byPosition(a: Finding, b: Finding): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message)
  );
}

const RANK: Record<Severity, number> = { error: 0, warning: 1, notice: 2 };

/** Errors, then warnings, then notices, each in the order given. */
export const bySeverityDescending = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);

/** The order for a terminal or a log, which is read from its end: notices, then warnings, then errors. */
export const bySeverityAscending = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => RANK[b.severity] - RANK[a.severity]);
