import {
  type Arrow,
  type Box,
  type Diagram,
  everyBox,
  isOpened,
  type ListBox,
  marksOf,
  type StepBox,
} from '../../commands/diagram/diagram.js';
import { html } from '../escape.js';
import { widthOf } from '../width.js';
import { type Colour, type Pen, pensFor } from './colours.js';
import {
  arrowLines,
  arrowTooltip,
  boxLines,
  foldedLines,
  foldLines,
  headingLine,
  type Line,
  rowLines,
  rowTooltip,
  severityOf,
  stepTooltip,
  titleLines,
  titleTooltip,
} from './labels.js';
import { type Engine, layOut, type Point, type Rectangle, type Route, type Size } from './layout.js';
import { painted, STYLE } from './svg-style.js';

// A font of fixed width, since that is the only kind whose measure is known without having the font.
const FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const COLUMN_PER_EM = 0.605;

const TYPE: Record<Line['role'], { size: number; height: number; colour: Colour; bold?: true }> = {
  name: { size: 14, height: 19, colour: 'text', bold: true },
  row: { size: 11, height: 14, colour: 'text' },
  detail: { size: 11, height: 14, colour: 'muted' },
  error: { size: 11, height: 15, colour: 'error', bold: true },
  warning: { size: 11, height: 15, colour: 'warning', bold: true },
};

const NAME_COLUMNS = 28;
const MARGIN = 16;
const PADDING = { step: { x: 12, y: 8 }, list: { x: 8, y: 5 }, arrow: { x: 7, y: 2 } };
/** The side of the button that opens a step. */
const TOGGLE = 14;
/** How far each sheet of a scattered step shows behind the one before. */
const SHEET = 3;

function sizeOf(lines: Line[], padding: Point = { x: 0, y: 0 }): Size {
  const widths = lines.map(({ text, role }) => widthOf(text) * TYPE[role].size * COLUMN_PER_EM);
  return {
    width: Math.ceil(widths.reduce((a, b) => Math.max(a, b), 0)) + 2 * padding.x,
    height: lines.reduce((sum, { role }) => sum + TYPE[role].height, 2 * padding.y),
  };
}

/** Names grow long, and boxes that stand in a row add up. So a name is broken between words, into even lines. */
function wrapped({ text, role }: Line): Line[] {
  const lines = [''];
  const share = text.length / Math.ceil(text.length / NAME_COLUMNS);
  for (const word of text.split(/(?<=[ _-])/)) {
    const last = lines.pop() ?? '';
    lines.push(...(last !== '' && last.length + word.length / 2 > share ? [last, word] : [last + word]));
  }
  return lines.map((part) => ({ text: part, role }));
}

const stepLines = (step: StepBox): Line[] =>
  boxLines(step).flatMap((line) => (line.role === 'name' && !isOpened(step) ? wrapped(line) : line));

const depthOf = ({ scatter }: StepBox): number => (scatter.length > 0 ? 2 * SHEET : 0);

function boxSize(box: Box): Size {
  if (box.kind !== 'step') return sizeOf(boxLines(box), PADDING.list);
  const { width, height } = sizeOf(stepLines(box), PADDING.step);
  return { width: width + depthOf(box) + (box.steps > 0 ? TOGGLE + 6 : 0), height: height + depthOf(box) };
}

const labelSize = (arrow: Arrow): Size => sizeOf(arrowLines(arrow), PADDING.arrow);

export async function diagramAsSvg(diagram: Diagram, engine: Engine): Promise<string> {
  const layout = await layOut(diagram, { box: boxSize, label: labelSize }, engine);
  const title = titleLines(diagram);
  const heading = sizeOf(title);
  const top = heading.height + 2 * MARGIN;
  const width = Math.ceil(Math.max(layout.width, heading.width)) + 2 * MARGIN;
  const height = Math.ceil(layout.height) + top + MARGIN;

  const drawn = (boxes: Box[]): string[] =>
    boxes.flatMap((box) => {
      const place = layout.boxes.get(box.id);
      return place ? (box.kind === 'step' ? stepShape(box, place) : listShape(box, place)) : [];
    });
  const penOf = pensFor(diagram.arrows);
  const all = everyBox(diagram.boxes);
  const parts = [
    ...drawn(all.filter(isOpened)),
    ...diagram.arrows.map((arrow) =>
      arrowShape(arrow, penOf(arrow), layout.routes.get(arrow.id) ?? [], layout.boxes.get(arrow.id)),
    ),
    ...drawn(all.filter((box) => !isOpened(box))),
  ];
  const body = [
    element('style', {}, STYLE),
    element('rect', { width, height, rx: 6, ...painted('background') }),
    element('g', {}, tooltip(titleTooltip(diagram)) + texts(title, { x: MARGIN, y: MARGIN })),
    element('g', { transform: `translate(${MARGIN} ${top})` }, `\n${parts.join('\n')}\n`),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'reflint',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    'font-family': FONT,
    'aria-label': `The steps of ${title[0]?.text}`,
  };
  return `${element('svg', root, `\n${body.join('\n')}\n`)}\n`;
}

const rounded = (value: number): string => String(Math.round(value * 10) / 10);

/** Every attribute is escaped here. The content must be markup already. */
function element(name: string, attributes: Record<string, string | number | false | undefined>, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false
      ? ''
      : ` ${key}="${typeof value === 'number' ? rounded(value) : html(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

const tooltip = (lines: string[]): string => element('title', {}, lines.map(html).join('&#10;'));

/** Lines of text, from their top left corner. */
function texts(lines: Line[], { x, y }: Point): string {
  const written = lines.map(({ text, role }) => {
    const { size, height, colour, bold } = TYPE[role];
    y += height;
    const font = { 'font-size': size, 'font-weight': bold && 'bold' };
    return element('text', { x, y: y - height / 2 + size * 0.35, ...font, ...painted(colour) }, html(text));
  });
  return written.join('');
}

function stepShape(step: StepBox, place: Rectangle): string {
  const [severity, opened, depth] = [severityOf(step.marks), isOpened(step), depthOf(step)];
  const front = { ...place, width: place.width - depth, height: place.height - depth };
  const sheets = (depth > 0 ? [depth, SHEET, 0] : [0]).map((shift) =>
    element('rect', {
      ...front,
      x: front.x + shift,
      y: front.y + shift,
      rx: 7,
      ...painted(opened ? 'opened' : 'step', severity ?? 'border'),
      'stroke-width': severity && shift === 0 ? 2.5 : 1.2,
      'stroke-dasharray': step.when !== undefined && '6 4',
    }),
  );
  const corner = { x: place.x + PADDING.step.x, y: place.y + PADDING.step.y };
  const button = step.steps > 0 ? toggle({ x: corner.x - 2, y: corner.y + 2.5 }, opened) : '';
  const words = texts(stepLines(step), { ...corner, x: corner.x + (button ? TOGGLE + 6 : 0) });
  const traits = [depth > 0 && 'scatter', step.when !== undefined && 'conditional', step.steps > 0 && 'workflow'];
  return element(
    'g',
    { id: step.id, class: classes('node step', ...traits, opened && 'opened', severity) },
    tooltip(stepTooltip(step)) + sheets.join('') + words + button,
  );
}

function toggle({ x, y }: Point, opened: boolean): string {
  const middle = (at: number): string => rounded(at + TOGGLE / 2);
  const sign = `M${middle(x - 4)} ${middle(y)}h8${opened ? '' : `M${middle(x)} ${middle(y - 4)}v8`}`;
  const face = element('rect', { x, y, width: TOGGLE, height: TOGGLE, rx: 3, ...painted('background', 'border') });
  return element('g', { class: 'toggle' }, face + element('path', { d: sign, ...painted(undefined, 'text') }));
}

function listShape(box: ListBox, place: Rectangle): string {
  const severity = severityOf(marksOf(box));
  const frame = element('rect', {
    ...place,
    ...painted(box.kind === 'missing' ? 'background' : box.kind, severity ?? 'muted'),
    'stroke-width': severity ? 2 : 0.4,
    'stroke-dasharray': box.kind === 'missing' && '6 4',
  });
  const x = place.x + PADDING.list.x;
  let y = place.y + PADDING.list.y;
  const heading = texts([headingLine(box)], { x, y });
  y += TYPE.detail.height;
  const rows = box.rows.map((row) => {
    const lines = rowLines(box, row);
    const content = tooltip(rowTooltip(row)) + texts(lines, { x, y });
    y += sizeOf(lines).height;
    return element('g', { id: row.id, class: classes('node', box.kind, severityOf(row.marks)) }, content);
  });
  const folded = box.folded.length > 0 ? tooltip(foldedLines(box).map(({ text }) => text)) : '';
  const rest = folded && element('g', { class: 'folded' }, texts(foldLines(box), { x, y }));
  return element('g', { id: box.id, class: 'box' }, folded + frame + heading + rows.join('') + rest);
}

const pair = ({ x, y }: Point): string => `${rounded(x)},${rounded(y)}`;

function arrowShape(arrow: Arrow, { colour, width }: Pen, routes: Route[], label: Rectangle | undefined): string {
  const severity = severityOf(arrow.marks);
  const d = routes
    .flatMap(({ curve }) => curve.map((point, index) => `${['M', 'C'][index] ?? ' '}${pair(point)}`))
    .join('');
  const parts = [
    tooltip(arrowTooltip(arrow)),
    element('path', {
      d,
      ...painted(undefined, colour),
      'stroke-width': width,
    }),
    // A thin line is hard to point at.
    element('g', { fill: 'none', 'stroke-width': 10, 'pointer-events': 'stroke' }, element('path', { d })),
    ...routes.map((route) => head(route, colour)),
    label && element('rect', { ...label, rx: 8, ...painted('label') }),
    label && texts(arrowLines(arrow), { x: label.x + PADDING.arrow.x, y: label.y + PADDING.arrow.y }),
  ];
  const ends = { 'data-from': arrow.from.id, 'data-to': arrow.to.id };
  return element('g', { id: arrow.id, class: classes('link', severity), ...ends }, parts.join(''));
}

function head({ curve, tip }: Route, colour: Colour): string {
  const base = curve.at(-1);
  if (!base || !tip) return '';
  const across = { x: (base.y - tip.y) * 0.45, y: (tip.x - base.x) * 0.45 };
  const corners = [tip, { x: base.x + across.x, y: base.y + across.y }, { x: base.x - across.x, y: base.y - across.y }];
  return element('polygon', { points: corners.map(pair).join(' '), ...painted(colour) });
}
