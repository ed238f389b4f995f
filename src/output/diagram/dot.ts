import { type Box, type Diagram, findingsOf } from '../../commands/diagram/diagram.js';
import { type Colour, LIGHT, arrowStyler } from './colours.js';
import { type DotAttributes, toDot } from './graphviz.js';
import { arrowLines, boxLines, foldedNameLines, type TextLine, highestSeverity, titleLines } from './labels.js';

/** In a label, Graphviz interprets backslash escapes and HTML entities. */
const escapeLine = ({ text }: TextLine): string => text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');

/** Older versions of Graphviz reject a string of over 16 KiB, but concatenate any number of strings with "+". */
const LINES_PER_STRING = 20;

function label(lines: TextLine[], lineEnd = '\\n'): string {
  const pieces = lines.map(
    (line, index) => `${index > 0 && index % LINES_PER_STRING === 0 ? '" + "' : ''}${escapeLine(line)}`,
  );
  return `"${pieces.join(lineEnd)}${lineEnd === '\\l' ? lineEnd : ''}"`;
}

const colour = (name: Colour): string => `"${LIGHT[name]}"`;

function outlineAttributes(box: Box, fill: Colour): DotAttributes {
  const severity = highestSeverity(findingsOf(box));
  const dashed = box.kind === 'step' ? box.when !== undefined : box.kind === 'missing';
  return {
    style: `"filled${box.kind === 'step' ? ',rounded' : ''}${dashed ? ',dashed' : ''}"`,
    fillcolor: colour(fill),
    color: colour(severity ?? (box.kind === 'step' ? 'border' : 'muted')),
    penwidth: severity ? 2.5 : box.kind === 'step' ? 1.2 : 0.5,
  };
}

export function diagramAsDot(diagram: Diagram): string {
  const font = { fontname: 'Helvetica', fontcolor: colour('text') };
  const styleOf = arrowStyler(diagram.arrows);
  return toDot(diagram, {
    graph: { ...font, label: label(titleLines(diagram)), labelloc: 't', labeljust: 'l', bgcolor: colour('background') },
    nodes: { ...font, fontsize: 12 },
    edges: { ...font, fontsize: 10 },
    box: (box) =>
      box.kind === 'step'
        ? { label: label(boxLines(box)), ...outlineAttributes(box, 'step'), peripheries: box.scatter.length > 0 && 2 }
        : {
            label: label(boxLines(box), '\\l'),
            tooltip: box.folded.length > 0 && label(foldedNameLines(box)),
            fontsize: 10,
            ...outlineAttributes(box, box.kind === 'missing' ? 'background' : box.kind),
          },
    frame: (step) => ({ label: label(boxLines(step), '\\l'), fontsize: 12, ...outlineAttributes(step, 'opened') }),
    arrow: (arrow) => {
      const [lines, style] = [arrowLines(arrow), styleOf(arrow)];
      return {
        label: lines.length > 0 && label(lines),
        color: colour(style.colour),
        fontcolor: lines.length > 0 && colour(style.colour),
        penwidth: style.width,
        minlen: style.fansOut && 2,
      };
    },
  });
}
