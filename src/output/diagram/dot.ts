import { type Box, type Diagram, marksOf } from '../../commands/diagram/diagram.js';
import { type Colour, LIGHT, pensFor } from './colours.js';
import { type Attributes, inDot } from './graphviz.js';
import { arrowLines, boxLines, foldedLines, type Line, severityOf, titleLines } from './labels.js';

/** In a label, Graphviz gives a meaning to backslashes, and reads the entities of HTML. */
const escaped = ({ text }: Line): string => text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');

/** Older versions of Graphviz refuse a string of over 16 KiB, but join any number of them. */
const PIECE_LINES = 20;

function label(lines: Line[], end = '\\n'): string {
  const pieces = lines.map((line, index) => `${index > 0 && index % PIECE_LINES === 0 ? '" + "' : ''}${escaped(line)}`);
  return `"${pieces.join(end)}${end === '\\l' ? end : ''}"`;
}

const colour = (name: Colour): string => `"${LIGHT[name]}"`;

function outline(box: Box, fill: Colour): Attributes {
  const severity = severityOf(marksOf(box));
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
  const penOf = pensFor(diagram.arrows);
  return inDot(diagram, {
    graph: { ...font, label: label(titleLines(diagram)), labelloc: 't', labeljust: 'l', bgcolor: colour('background') },
    nodes: { ...font, fontsize: 12 },
    edges: { ...font, fontsize: 10 },
    box: (box) =>
      box.kind === 'step'
        ? { label: label(boxLines(box)), ...outline(box, 'step'), peripheries: box.scatter.length > 0 && 2 }
        : {
            label: label(boxLines(box), '\\l'),
            tooltip: box.folded.length > 0 && label(foldedLines(box)),
            fontsize: 10,
            ...outline(box, box.kind === 'missing' ? 'background' : box.kind),
          },
    frame: (step) => ({ label: label(boxLines(step), '\\l'), fontsize: 12, ...outline(step, 'opened') }),
    arrow: (arrow) => {
      const [lines, pen] = [arrowLines(arrow), penOf(arrow)];
      return {
        label: lines.length > 0 && label(lines),
        color: colour(pen.colour),
        fontcolor: lines.length > 0 && colour(pen.colour),
        penwidth: pen.width,
        minlen: pen.busy && 2,
      };
    },
  });
}
