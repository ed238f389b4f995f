import { compareText } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { shortened } from '../base/words.js';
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
  /** The first line of the value, in three parts: before it, itself, and after it. */
  excerpt: [string, string, string];
  /** What the finding is, whatever its line. */
  identity: string;
  /** As in a `Fault`. */
  cause?: string | undefined;
  absentFolder?: string | undefined;
}

export function toFinding(fault: Fault, severity: Severity): Finding {
  const at = trimmed(fault.at);
  const end = positionOf(at.doc, at.end);
  return {
    rule: fault.rule,
    severity,
    ...locate(at),
    endLine: end.line,
    endColumn: end.column,
    message: shortened(redact(fault.message), LIMITS.messageLength),
    target: fault.target && redact(fault.target),
    suggestion: fault.suggestion && redact(fault.suggestion),
    fixable: fault.certain || undefined,
    reason: fault.reason,
    related: (fault.related ?? []).map((other) => ({ ...locate(other.at), message: redact(other.message) })),
    cause: fault.cause,
    absentFolder: fault.absentFolder && redact(fault.absentFolder),
    excerpt: excerptOf(at),
    identity: redact([fault.rule, at.doc.name, writtenAt(fault.at), fault.detail].join('\0')),
  };
}

/** The value that a span holds, whatever its quoting. */
export function writtenAt(at: Span): string {
  return 'value' in at ? String(at.value) : '';
}

/** A block value ends after its last line break; the finding should end with its last character. */
function trimmed({ doc, start, end }: Span): Span {
  while (end > start + 1 && /\s/.test(doc.text[end - 1] ?? '')) end--;
  return { doc, start, end };
}

function locate({ doc, start }: Span): Location {
  return { file: redact(doc.name), ...positionOf(doc, start) };
}

function excerptOf({ doc, start, end }: Span): Finding['excerpt'] {
  const line = lineRange(doc, positionOf(doc, start).line);
  const valueEnd = Math.max(start, Math.min(end, line.end));
  // A cut falls between words, so that it cannot part a password from what marks it as one.
  const before =
    start - line.start > LIMITS.excerptContext
      ? doc.text.slice(start - LIMITS.excerptContext, start).replace(/^[^\s,]*/, '…')
      : doc.text.slice(line.start, start);
  const parts = (from: number, to: number): string =>
    to - from > LIMITS.excerptContext * 20
      ? '…'
      : shortened(redact(doc.text.slice(from, to)), LIMITS.excerptContext * 2);
  const insideUrl = /:\/\/[^\s"']*$/.test(before);
  if (insideUrl) return ['', '', ''];
  return [redact(before), parts(start, valueEnd), shortened(parts(valueEnd, line.end), LIMITS.excerptContext)];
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
export const worstFirst = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);

/** The order for a terminal or a log, which is read from its end: notices, then warnings, then errors. */
export const worstLast = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => RANK[b.severity] - RANK[a.severity]);
