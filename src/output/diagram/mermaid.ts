import { groupBy } from '../../base/collections.js';
import { type Arrow, type Box, type Diagram, allBoxes, isOpened, findingsOf } from '../../commands/diagram/diagram.js';
import { mermaidText } from '../escape.js';
import { type Colour, type ArrowStyle, arrowStyler } from './colours.js';
import {
  arrowLines,
  boxLines,
  foldedNameLines,
  connectsSteps,
  type TextLine,
  highestSeverity,
  titleLines,
} from './labels.js';

// Fills are translucent, and text keeps the colour of the page's theme, so the styles suit both light and dark pages.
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

/** Text that Mermaid interprets even inside quotes: emphasis, a link, and the direction of the chart. */
const SPECIAL_IN_QUOTES = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=www)\.|(?<=direction) /giu;

const escapeLine = ({ text }: TextLine): string =>
  mermaidText(text)
    .replace(SPECIAL_IN_QUOTES, (character) => `#${character.codePointAt(0)};`)
    // `$$` starts a formula and `fa:fa-` an icon even when escaped, so an invisible word joiner (U+2060) splits them.
    .replace(/#36;(?=#36;)|#58;(?=fa-)/g, '$&#8288;')
    // A colon before a space is harmless, and unescaping it keeps the Mermaid source readable.
    .replaceAll('#58; ', ': ');

function label(lines: TextLine[], separator = '<br>'): string {
  const formatLine = (line: TextLine): string => {
    if (line.role === 'row') return escapeLine(line);
    return line.role === 'detail' ? `<i>${escapeLine(line)}</i>` : `<b>${escapeLine(line)}</b>`;
  };
  return `"${lines.map(formatLine).join(separator)}"`;
}

function statements(box: Box): string[] {
  if (isOpened(box)) {
    // Mermaid leaves room for only one line at the top of a frame.
    const title = label(boxLines(box), ' · ');
    return [`subgraph ${box.id} [${title}]`, ...box.children.flatMap(statements).map((line) => `  ${line}`), 'end'];
  }
  const text = label(boxLines(box));
  if (box.kind !== 'step') {
    const folded = foldedNameLines(box).map(escapeLine);
    return [`${box.id}[${text}]`, ...(folded.length > 0 ? [`%% and ${folded.join(', ')}`] : [])];
  }
  return [box.scatter.length > 0 ? `${box.id}[[${text}]]` : `${box.id}(${text})`];
}

function edge(arrow: Arrow, { fansOut }: ArrowStyle): string {
  const lines = arrowLines(arrow);
  const shaft = fansOut ? '===>' : connectsSteps(arrow) ? '==>' : '-->';
  return `${arrow.from.id} ${shaft}${lines.length > 0 ? `|${label(lines)}|` : ''} ${arrow.to.id}`;
}

const classesOf = (box: Box): (string | false | undefined)[] => [
  isOpened(box) ? 'opened' : box.kind,
  box.kind === 'step' && box.when !== undefined && 'conditional',
  highestSeverity(findingsOf(box)),
];

export function diagramAsMermaid(diagram: Diagram): string {
  const { boxes, arrows, findings } = diagram;
  const all = allBoxes(boxes);
  const classes = Object.entries(STYLES).flatMap(([name, style]) => {
    const ids = all.filter((box) => classesOf(box).includes(name)).map(({ id }) => id);
    return ids.length > 0 ? [`classDef ${name} ${style}`, `class ${ids.join(',')} ${name}`] : [];
  });
  const styleOf = arrowStyler(arrows);
  const arrowsByStyle = groupBy(arrows.entries(), ([, arrow]) => ARROW_STYLES[styleOf(arrow).colour]);
  const linkStyles = [...arrowsByStyle].flatMap(([style, entries]) =>
    style ? `linkStyle ${entries.map(([index]) => index).join(',')} ${style}` : [],
  );
  const severity = highestSeverity(findings);
  const titleNode = severity ? [`rest[${label(titleLines(diagram))}]`, `style rest fill:none,${STYLES[severity]}`] : [];
  const lines = [
    ...titleNode,
    ...boxes.flatMap(statements),
    ...arrows.map((arrow) => edge(arrow, styleOf(arrow))),
    ...classes,
    ...linkStyles,
  ];
  // Mermaid draws arrows across the boxes of a wide row, and its boxes are wider than they are tall.
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
