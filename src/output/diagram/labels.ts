import { LIMITS } from '../../base/limits.js';
import { redact } from '../../base/secrets.js';
import { formatCount, formatList, formatNumber, truncateText } from '../../base/words.js';
import type {
  Arrow,
  Box,
  Diagram,
  ListBox,
  DiagramFinding,
  DiagramElement,
  StepBox,
} from '../../commands/diagram/diagram.js';
import { baseName } from '../../sources/paths.js';
import { printable } from '../escape.js';

// The text of a diagram, shared by all formats. Each line is plain text, which each format must still escape.

export interface TextLine {
  text: string;
  role: 'name' | 'row' | 'detail' | DiagramFinding['severity'];
}

/** Redacts and truncates text, and replaces what XML cannot represent: lone surrogates, U+FFFE and U+FFFF. */
const sanitise = (text: string, maxLength: number): string =>
  truncateText(printable(truncateText(redact(text), maxLength)), maxLength).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

const line = (role: TextLine['role'], text: string): TextLine => ({
  role,
  text: sanitise(text, role === 'detail' ? LIMITS.diagramDetailLength : LIMITS.diagramNameLength) || '""',
});

export function highestSeverity(findings: readonly DiagramFinding[]): DiagramFinding['severity'] | undefined {
  return findings.some(({ severity }) => severity === 'error') ? 'error' : findings[0]?.severity;
}

/** Summarises findings as "error: missing-target" or "3 errors", so that colour is not the only indication. */
function findingLines(findings: readonly DiagramFinding[]): TextLine[] {
  return (['error', 'warning'] as const).flatMap((severity) => {
    const ofSeverity = [...new Set(findings)].filter((finding) => finding.severity === severity);
    const rules = [...new Set(ofSeverity.map(({ rule }) => rule))];
    if (rules.length === 0) return [];
    const count = ofSeverity.length === 1 ? severity : formatCount(ofSeverity.length, severity);
    return line(severity, rules.length === 1 ? `${count}: ${rules.join()}` : count);
  });
}

export const titleLines = ({ title, findings }: Diagram): TextLine[] => [
  { role: 'name', text: sanitise(title, LIMITS.tooltipLineLength) },
  ...findingLines(findings),
];

/** A `when` expression on one line, without the enclosing `$(…)`. */
const formatCondition = (when: string): string =>
  when
    .trim()
    .replace(/^\$\((.*)\)$/s, '$1')
    .replace(/\s+/g, ' ');

function stepLines({ name, runText, innerStepCount, children, scatter, when, loops, findings }: StepBox): TextLine[] {
  const file = runText === undefined ? '' : baseName(redact(runText));
  const details = [
    // Omit the file name when it repeats the step's name, as it usually does.
    file.replace(/\.cwl$|^#/, '') !== name && file,
    innerStepCount > 0 && children.length === 0 && `workflow of ${formatCount(innerStepCount, 'step')}`,
    scatter.length > 0 && `scatter: ${formatList(scatter, 2)}`,
    when !== undefined && `when: ${formatCondition(when)}`,
    loops && 'loop',
  ];
  return [
    line('name', name),
    ...details.flatMap((text) => (text ? line('detail', text) : [])),
    ...findingLines(findings),
  ];
}

export function headingLine({ kind, nested, rows }: ListBox): TextLine {
  if (kind === 'missing') return line('detail', 'not found');
  return line('detail', `${nested ? 'top-level ' : ''}${kind}${rows.length === 1 ? '' : 's'}`);
}

/** The row of an unresolved source shows no findings, because its arrow shows them. */
export const rowLines = ({ kind }: ListBox, { name, findings }: DiagramElement): TextLine[] => [
  line('row', name),
  ...(kind === 'missing' ? [] : findingLines(findings)),
];

export const foldSummaryLines = ({ folded }: ListBox): TextLine[] =>
  folded.length > 0 ? [line('detail', `and ${formatNumber(folded.length)} more`)] : [];

export const foldedNameLines = ({ folded }: ListBox): TextLine[] => folded.map((name) => line('row', name));

export const boxLines = (box: Box): TextLine[] =>
  box.kind === 'step'
    ? stepLines(box)
    : [headingLine(box), ...box.rows.flatMap((row) => rowLines(box, row)), ...foldSummaryLines(box)];

/** Whether an arrow goes from a step to a step. Readers follow these arrows most, so they are emphasised. */
export const connectsSteps = ({ from, to }: Arrow): boolean => from.kind === 'step' && to.kind === 'step';

export function arrowLines(arrow: Arrow): TextLine[] {
  const names = connectsSteps(arrow) ? [...new Set(arrow.links.map(({ from }) => from))] : [];
  const shown = names.length > LIMITS.diagramNamesPerArrow ? names.slice(0, LIMITS.diagramNamesPerArrow - 1) : names;
  const rest = shown.length < names.length ? [`and ${formatNumber(names.length - shown.length)} more`] : [];
  return [...[...shown, ...rest].map((text) => line('detail', text)), ...findingLines(arrow.findings)];
}

function tooltip(lines: string[], findings: readonly DiagramFinding[]): string[] {
  const limitLines = (allLines: string[]): string[] =>
    allLines.length > LIMITS.tooltipLines
      ? [...allLines.slice(0, LIMITS.tooltipLines), `and ${formatNumber(allLines.length - LIMITS.tooltipLines)} more`]
      : allLines;
  const messages = findings.map(({ severity, message, rule }) => `${severity}: ${message} [${rule}]`);
  return [...limitLines(lines), ...limitLines(messages)].map((text) => sanitise(text, LIMITS.tooltipLineLength));
}

export const titleTooltip = ({ title, findings }: Diagram): string[] => tooltip([title], findings);

export const rowTooltip = ({ name, findings }: DiagramElement): string[] => tooltip([name], findings);

export function stepTooltip({ path, runText, scatter, when, findings }: StepBox): string[] {
  const details = [
    runText && `run: ${runText}`,
    scatter[0] && `scatter: ${formatList(scatter)}`,
    when && `when: ${formatCondition(when)}`,
  ];
  return tooltip([path, ...details.flatMap((text) => text || [])], findings);
}

export function arrowTooltip({ from, to, links, findings }: Arrow): string[] {
  const endpoint = (box: Box, name: string): string => (box.kind === 'step' ? `${box.name}/${name}` : name);
  return tooltip(
    [...new Set(links.map((link) => `${endpoint(from, link.from)} → ${endpoint(to, link.to)}`))],
    findings,
  );
}
