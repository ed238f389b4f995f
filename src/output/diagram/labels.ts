import { redact } from '../../base/secrets.js';
import { counted, listed, numeral, shortened } from '../../base/words.js';
import type { Arrow, Box, Diagram, ListBox, Mark, Part, StepBox } from '../../commands/diagram/diagram.js';
import { baseName } from '../../sources/paths.js';
import { printable } from '../escape.js';

// The words of a diagram, which are the same in every format. Each is one line of plain text, yet to be quoted.

export interface Line {
  text: string;
  role: 'name' | 'row' | 'detail' | Mark['severity'];
}

const LONGEST = { name: 72, detail: 44, tooltip: 500 };
const NAMES_ON_ARROW = 3;

/** XML has no way to write half of a surrogate pair, or the last two code points of the first plane. */
const plain = (text: string, most: number): string =>
  shortened(printable(shortened(redact(text), most)), most).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

const line = (role: Line['role'], text: string): Line => ({
  role,
  text: plain(text, role === 'detail' ? LONGEST.detail : LONGEST.name) || '""',
});

export function severityOf(marks: readonly Mark[]): Mark['severity'] | undefined {
  return marks.some(({ severity }) => severity === 'error') ? 'error' : marks[0]?.severity;
}

/** "error: missing-target", or "3 errors". Words, so that colour is not the only sign. */
function verdicts(marks: readonly Mark[]): Line[] {
  return (['error', 'warning'] as const).flatMap((severity) => {
    const some = [...new Set(marks)].filter((mark) => mark.severity === severity);
    const rules = [...new Set(some.map(({ rule }) => rule))];
    if (rules.length === 0) return [];
    const count = some.length === 1 ? severity : counted(some.length, severity);
    return line(severity, rules.length === 1 ? `${count}: ${rules.join()}` : count);
  });
}

export const titleLines = ({ title, marks }: Diagram): Line[] => [
  { role: 'name', text: plain(title, LONGEST.tooltip) },
  ...verdicts(marks),
];

/** An expression without its wrapping. */
const condition = (when: string): string =>
  when
    .trim()
    .replace(/^\$\((.*)\)$/s, '$1')
    .replace(/\s+/g, ' ');

function stepLines({ name, runs, steps, inside, scatter, when, loops, marks }: StepBox): Line[] {
  const file = runs === undefined ? '' : baseName(redact(runs));
  const details = [
    // Most steps are named for their file.
    file.replace(/\.cwl$|^#/, '') !== name && file,
    steps > 0 && inside.length === 0 && `workflow of ${counted(steps, 'step')}`,
    scatter.length > 0 && `scatter: ${listed(scatter, 2)}`,
    when !== undefined && `when: ${condition(when)}`,
    loops && 'loop',
  ];
  return [line('name', name), ...details.flatMap((text) => (text ? line('detail', text) : [])), ...verdicts(marks)];
}

export function headingLine({ kind, nested, rows }: ListBox): Line {
  if (kind === 'missing') return line('detail', 'not found');
  return line('detail', `${nested ? 'top-level ' : ''}${kind}${rows.length === 1 ? '' : 's'}`);
}

/** The arrow from a source that is not found says what is wrong with it. */
export const rowLines = ({ kind }: ListBox, { name, marks }: Part): Line[] => [
  line('row', name),
  ...(kind === 'missing' ? [] : verdicts(marks)),
];

export const foldLines = ({ folded }: ListBox): Line[] =>
  folded.length > 0 ? [line('detail', `and ${numeral(folded.length)} more`)] : [];

export const foldedLines = ({ folded }: ListBox): Line[] => folded.map((name) => line('row', name));

export const boxLines = (box: Box): Line[] =>
  box.kind === 'step'
    ? stepLines(box)
    : [headingLine(box), ...box.rows.flatMap((row) => rowLines(box, row)), ...foldLines(box)];

/** Whether an arrow carries what one step makes to another. Those are what a reader follows, so they stand out. */
export const joinsSteps = ({ from, to }: Arrow): boolean => from.kind === 'step' && to.kind === 'step';

export function arrowLines(arrow: Arrow): Line[] {
  const names = joinsSteps(arrow) ? [...new Set(arrow.links.map(({ from }) => from))] : [];
  const shown = names.length > NAMES_ON_ARROW ? names.slice(0, NAMES_ON_ARROW - 1) : names;
  const rest = shown.length < names.length ? [`and ${numeral(names.length - shown.length)} more`] : [];
  return [...[...shown, ...rest].map((text) => line('detail', text)), ...verdicts(arrow.marks)];
}

const TOOLTIP_LINES = 20;

function tooltip(lines: string[], marks: readonly Mark[]): string[] {
  const some = (all: string[]): string[] =>
    all.length > TOOLTIP_LINES
      ? [...all.slice(0, TOOLTIP_LINES), `and ${numeral(all.length - TOOLTIP_LINES)} more`]
      : all;
  const findings = marks.map(({ severity, message, rule }) => `${severity}: ${message} [${rule}]`);
  return [...some(lines), ...some(findings)].map((text) => plain(text, LONGEST.tooltip));
}

export const titleTooltip = ({ title, marks }: Diagram): string[] => tooltip([title], marks);

export const rowTooltip = ({ name, marks }: Part): string[] => tooltip([name], marks);

export function stepTooltip({ path, runs, scatter, when, marks }: StepBox): string[] {
  const details = [
    runs && `run: ${runs}`,
    scatter[0] && `scatter: ${listed(scatter)}`,
    when && `when: ${condition(when)}`,
  ];
  return tooltip([path, ...details.flatMap((text) => text || [])], marks);
}

export function arrowTooltip({ from, to, links, marks }: Arrow): string[] {
  const end = (box: Box, name: string): string => (box.kind === 'step' ? `${box.name}/${name}` : name);
  return tooltip([...new Set(links.map((link) => `${end(from, link.from)} → ${end(to, link.to)}`))], marks);
}
