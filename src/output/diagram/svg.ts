import {
  type Arrow,
  type Box,
  type Diagram,
  allBoxes,
  isOpened,
  type ListBox,
  findingsOf,
  type StepBox,
} from '../../commands/diagram/diagram.js';
import { html } from '../escape.js';
import { widthOf } from '../width.js';
import { type Colour, type ArrowStyle, arrowStyler } from './colours.js';
import {
  arrowLines,
  arrowTooltip,
  boxLines,
  foldedNameLines,
  foldSummaryLines,
  headingLine,
  type TextLine,
  rowLines,
  rowTooltip,
  highestSeverity,
  stepTooltip,
  titleLines,
  titleTooltip,
} from './labels.js';
import { type LayoutEngine, layOut, type Point, type Rectangle, type Spline, type Size } from './layout.js';
import { paintAttributes, STYLE } from './svg-style.js';

// A monospace font, because only then can text be measured without having the font.
const FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const CHARACTER_WIDTH_EM = 0.605;

const TEXT_STYLES: Record<TextLine['role'], { size: number; height: number; colour: Colour; bold?: true }> = {
  name: { size: 14, height: 19, colour: 'text', bold: true },
  row: { size: 11, height: 14, colour: 'text' },
  detail: { size: 11, height: 14, colour: 'muted' },
  error: { size: 11, height: 15, colour: 'error', bold: true },
  warning: { size: 11, height: 15, colour: 'warning', bold: true },
};

const NAME_COLUMNS = 28;
const MARGIN = 16;
const PADDING = { step: { x: 12, y: 8 }, list: { x: 8, y: 5 }, arrow: { x: 7, y: 2 } };
/** The width and height of the button that opens a step. */
const TOGGLE_SIZE = 14;
/** A scattered step is drawn as a stack of rectangles, each offset by this much from the one in front. */
const STACK_OFFSET = 3;

function sizeOf(lines: TextLine[], padding: Point = { x: 0, y: 0 }): Size {
  const widths = lines.map(({ text, role }) => widthOf(text) * TEXT_STYLES[role].size * CHARACTER_WIDTH_EM);
  return {
    width: Math.ceil(widths.reduce((a, b) => Math.max(a, b), 0)) + 2 * padding.x,
    height: lines.reduce((sum, { role }) => sum + TEXT_STYLES[role].height, 2 * padding.y),
  };
}

/** Wraps a long name between words, into lines of similar length, so that a row of boxes stays narrow. */
function wrapName({ text, role }: TextLine): TextLine[] {
  const lines = [''];
  const targetLength = text.length / Math.ceil(text.length / NAME_COLUMNS);
  for (const word of text.split(/(?<=[ _-])/)) {
    const last = lines.pop() ?? '';
    lines.push(...(last !== '' && last.length + word.length / 2 > targetLength ? [last, word] : [last + word]));
  }
  return lines.map((part) => ({ text: part, role }));
}

const stepLines = (step: StepBox): TextLine[] =>
  boxLines(step).flatMap((line) => (line.role === 'name' && !isOpened(step) ? wrapName(line) : line));

const stackDepthOf = ({ scatter }: StepBox): number => (scatter.length > 0 ? 2 * STACK_OFFSET : 0);

function boxSize(box: Box): Size {
  if (box.kind !== 'step') return sizeOf(boxLines(box), PADDING.list);
  const { width, height } = sizeOf(stepLines(box), PADDING.step);
  return {
    width: width + stackDepthOf(box) + (box.innerStepCount > 0 ? TOGGLE_SIZE + 6 : 0),
    height: height + stackDepthOf(box),
  };
}

const labelSize = (arrow: Arrow): Size => sizeOf(arrowLines(arrow), PADDING.arrow);

export async function diagramAsSvg(diagram: Diagram, engine: LayoutEngine): Promise<string> {
  const layout = await layOut(diagram, { box: boxSize, label: labelSize }, engine);
  const title = titleLines(diagram);
  const heading = sizeOf(title);
  const top = heading.height + 2 * MARGIN;
  const width = Math.ceil(Math.max(layout.width, heading.width)) + 2 * MARGIN;
  const height = Math.ceil(layout.height) + top + MARGIN;

  const shapesOf = (boxes: Box[]): string[] =>
    boxes.flatMap((box) => {
      const bounds = layout.boxes.get(box.id);
      return bounds ? (box.kind === 'step' ? stepShape(box, bounds) : listShape(box, bounds)) : [];
    });
  const styleOf = arrowStyler(diagram.arrows);
  const all = allBoxes(diagram.boxes);
  const parts = [
    ...shapesOf(all.filter(isOpened)),
    ...diagram.arrows.map((arrow) =>
      arrowShape(arrow, styleOf(arrow), layout.splines.get(arrow.id) ?? [], layout.boxes.get(arrow.id)),
    ),
    ...shapesOf(all.filter((box) => !isOpened(box))),
  ];
  const body = [
    element('style', {}, STYLE),
    element('rect', { width, height, rx: 6, ...paintAttributes('background') }),
    element('g', {}, tooltip(titleTooltip(diagram)) + textElements(title, { x: MARGIN, y: MARGIN })),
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

const formatCoordinate = (value: number): string => String(Math.round(value * 10) / 10);

/** Writes an XML element, escaping every attribute. `content` must already be markup. */
function element(name: string, attributes: Record<string, string | number | false | undefined>, content = ''): string {
  const markup = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false
      ? ''
      : ` ${key}="${typeof value === 'number' ? formatCoordinate(value) : html(value)}"`,
  );
  return `<${name}${markup.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

const tooltip = (lines: string[]): string => element('title', {}, lines.map(html).join('&#10;'));

/** Draws lines of text, given their top left corner. */
function textElements(lines: TextLine[], { x, y }: Point): string {
  const markup = lines.map(({ text, role }) => {
    const { size, height, colour, bold } = TEXT_STYLES[role];
    y += height;
    const font = { 'font-size': size, 'font-weight': bold && 'bold' };
    return element('text', { x, y: y - height / 2 + size * 0.35, ...font, ...paintAttributes(colour) }, html(text));
  });
  return markup.join('');
}

function stepShape(step: StepBox, bounds: Rectangle): string {
  const [severity, opened, depth] = [highestSeverity(step.findings), isOpened(step), stackDepthOf(step)];
  const front = { ...bounds, width: bounds.width - depth, height: bounds.height - depth };
  const stack = (depth > 0 ? [depth, STACK_OFFSET, 0] : [0]).map((shift) =>
    element('rect', {
      ...front,
      x: front.x + shift,
      y: front.y + shift,
      rx: 7,
      ...paintAttributes(opened ? 'opened' : 'step', severity ?? 'border'),
      'stroke-width': severity && shift === 0 ? 2.5 : 1.2,
      'stroke-dasharray': step.when !== undefined && '6 4',
    }),
  );
  const corner = { x: bounds.x + PADDING.step.x, y: bounds.y + PADDING.step.y };
  const button = step.innerStepCount > 0 ? toggleButton({ x: corner.x - 2, y: corner.y + 2.5 }, opened) : '';
  const label = textElements(stepLines(step), { ...corner, x: corner.x + (button ? TOGGLE_SIZE + 6 : 0) });
  const stateClasses = [
    depth > 0 && 'scatter',
    step.when !== undefined && 'conditional',
    step.innerStepCount > 0 && 'workflow',
  ];
  return element(
    'g',
    { id: step.id, class: classes('node step', ...stateClasses, opened && 'opened', severity) },
    tooltip(stepTooltip(step)) + stack.join('') + label + button,
  );
}

function toggleButton({ x, y }: Point, opened: boolean): string {
  const middle = (at: number): string => formatCoordinate(at + TOGGLE_SIZE / 2);
  const sign = `M${middle(x - 4)} ${middle(y)}h8${opened ? '' : `M${middle(x)} ${middle(y - 4)}v8`}`;
  const face = element('rect', {
    x,
    y,
    width: TOGGLE_SIZE,
    height: TOGGLE_SIZE,
    rx: 3,
    ...paintAttributes('background', 'border'),
  });
  return element('g', { class: 'toggle' }, face + element('path', { d: sign, ...paintAttributes(undefined, 'text') }));
}

function listShape(box: ListBox, bounds: Rectangle): string {
  const severity = highestSeverity(findingsOf(box));
  const frame = element('rect', {
    ...bounds,
    ...paintAttributes(box.kind === 'missing' ? 'background' : box.kind, severity ?? 'muted'),
    'stroke-width': severity ? 2 : 0.4,
    'stroke-dasharray': box.kind === 'missing' && '6 4',
  });
  const x = bounds.x + PADDING.list.x;
  let y = bounds.y + PADDING.list.y;
  const heading = textElements([headingLine(box)], { x, y });
  y += TEXT_STYLES.detail.height;
  const rows = box.rows.map((row) => {
    const lines = rowLines(box, row);
    const content = tooltip(rowTooltip(row)) + textElements(lines, { x, y });
    y += sizeOf(lines).height;
    return element('g', { id: row.id, class: classes('node', box.kind, highestSeverity(row.findings)) }, content);
  });
  const folded = box.folded.length > 0 ? tooltip(foldedNameLines(box).map(({ text }) => text)) : '';
  const foldSummary = folded && element('g', { class: 'folded' }, textElements(foldSummaryLines(box), { x, y }));
  return element('g', { id: box.id, class: 'box' }, folded + frame + heading + rows.join('') + foldSummary);
}

const formatPoint = ({ x, y }: Point): string => `${formatCoordinate(x)},${formatCoordinate(y)}`;

function arrowShape(
  arrow: Arrow,
  { colour, width }: ArrowStyle,
  splines: Spline[],
  label: Rectangle | undefined,
): string {
  const severity = highestSeverity(arrow.findings);
  const d = splines
    .flatMap(({ curve }) => curve.map((point, index) => `${['M', 'C'][index] ?? ' '}${formatPoint(point)}`))
    .join('');
  const parts = [
    tooltip(arrowTooltip(arrow)),
    element('path', {
      d,
      ...paintAttributes(undefined, colour),
      'stroke-width': width,
    }),
    // An invisible wide stroke, because a thin line is hard to point at.
    element('g', { fill: 'none', 'stroke-width': 10, 'pointer-events': 'stroke' }, element('path', { d })),
    ...splines.map((spline) => arrowhead(spline, colour)),
    label && element('rect', { ...label, rx: 8, ...paintAttributes('label') }),
    label && textElements(arrowLines(arrow), { x: label.x + PADDING.arrow.x, y: label.y + PADDING.arrow.y }),
  ];
  const ends = { 'data-from': arrow.from.id, 'data-to': arrow.to.id };
  return element('g', { id: arrow.id, class: classes('link', severity), ...ends }, parts.join(''));
}

function arrowhead({ curve, tip }: Spline, colour: Colour): string {
  const base = curve.at(-1);
  if (!base || !tip) return '';
  const halfBase = { x: (base.y - tip.y) * 0.45, y: (tip.x - base.x) * 0.45 };
  const corners = [
    tip,
    { x: base.x + halfBase.x, y: base.y + halfBase.y },
    { x: base.x - halfBase.x, y: base.y - halfBase.y },
  ];
  return element('polygon', { points: corners.map(formatPoint).join(' '), ...paintAttributes(colour) });
}
