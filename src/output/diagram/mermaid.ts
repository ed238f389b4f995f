import { groupBy } from '../../base/collections.js';
import { type Arrow, type Box, type Diagram, everyBox, isOpened, marksOf } from '../../commands/diagram/diagram.js';
import { mermaidText } from '../escape.js';
import { type Colour, type Pen, pensFor } from './colours.js';
import { arrowLines, boxLines, foldedLines, joinsSteps, type Line, severityOf, titleLines } from './labels.js';

// Fills are see-through, and text keeps the colour of the page's theme, so these suit light and dark pages alike.
const STYLES = {
  input: 'fill:#2da44e26,stroke:#2da44e',
  output: 'fill:#a371f726,stroke:#a371f7',
  missing: 'fill:none,stroke-dasharray:5 4',
  step: 'fill:#388bfd33,stroke:#388bfd',
  opened: 'fill:#388bfd0d,stroke:#388bfd',
  conditional: 'stroke-dasharray:5 4',
  warning: 'stroke:#bf8700,stroke-width:3px',
  error: 'stroke:#e5484d,stroke-width:3px',
};

const ARROW_STYLES: Partial<Record<Colour, string>> = {
  blue: 'stroke:#388bfd',
  green: 'stroke:#2da44e',
  violet: 'stroke:#a371f7',
  teal: 'stroke:#1b9aa5',
  warning: STYLES.warning,
  error: STYLES.error,
};

/** Even inside quotes, Mermaid takes these for emphasis, a link, and the direction of the chart. */
const STILL_READ = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=www)\.|(?<=direction) /giu;

const escaped = ({ text }: Line): string =>
  mermaidText(text)
    .replace(STILL_READ, (mark) => `#${mark.codePointAt(0)};`)
    // `$$` starts a formula and `fa:fa-` an icon, however they are written, so an unseen word joiner parts them.
    .replace(/#36;(?=#36;)|#58;(?=fa-)/g, '$&#8288;')
    // Before a space a colon is harmless, and the source is read by people too.
    .replaceAll('#58; ', ': ');

function label(lines: Line[], between = '<br>'): string {
  const marked = (line: Line): string => {
    if (line.role === 'row') return escaped(line);
    return line.role === 'detail' ? `<i>${escaped(line)}</i>` : `<b>${escaped(line)}</b>`;
  };
  return `"${lines.map(marked).join(between)}"`;
}

function statements(box: Box): string[] {
  if (isOpened(box)) {
    // Mermaid leaves room for only one line at the top of a frame.
    const title = label(boxLines(box), ' · ');
    return [`subgraph ${box.id} [${title}]`, ...box.inside.flatMap(statements).map((line) => `  ${line}`), 'end'];
  }
  const text = label(boxLines(box));
  if (box.kind !== 'step') {
    const folded = foldedLines(box).map(escaped);
    return [`${box.id}[${text}]`, ...(folded.length > 0 ? [`%% and ${folded.join(', ')}`] : [])];
  }
  return [box.scatter.length > 0 ? `${box.id}[[${text}]]` : `${box.id}(${text})`];
}

function edge(arrow: Arrow, { busy }: Pen): string {
  const lines = arrowLines(arrow);
  const shaft = busy ? '===>' : joinsSteps(arrow) ? '==>' : '-->';
  return `${arrow.from.id} ${shaft}${lines.length > 0 ? `|${label(lines)}|` : ''} ${arrow.to.id}`;
}

const classesOf = (box: Box): (string | false | undefined)[] => [
  isOpened(box) ? 'opened' : box.kind,
  box.kind === 'step' && box.when !== undefined && 'conditional',
  severityOf(marksOf(box)),
];

export function diagramAsMermaid(diagram: Diagram): string {
  const { boxes, arrows, marks } = diagram;
  const all = everyBox(boxes);
  const classes = Object.entries(STYLES).flatMap(([name, style]) => {
    const ids = all.filter((box) => classesOf(box).includes(name)).map(({ id }) => id);
    return ids.length > 0 ? [`classDef ${name} ${style}`, `class ${ids.join(',')} ${name}`] : [];
  });
  const penOf = pensFor(arrows);
  const colours = groupBy(arrows.entries(), ([, arrow]) => ARROW_STYLES[penOf(arrow).colour]);
  const marked = [...colours].flatMap(([style, some]) =>
    style ? `linkStyle ${some.map(([index]) => index).join(',')} ${style}` : [],
  );
  const severity = severityOf(marks);
  const rest = severity ? [`rest[${label(titleLines(diagram))}]`, `style rest fill:none,${STYLES[severity]}`] : [];
  const lines = [
    ...rest,
    ...boxes.flatMap(statements),
    ...arrows.map((arrow) => edge(arrow, penOf(arrow))),
    ...classes,
    ...marked,
  ];
  // Mermaid draws arrows across the boxes of a wide row, and its boxes are wider than they are tall.
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
