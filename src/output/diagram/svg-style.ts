import { type Colour, DARK, LIGHT } from './colours.js';

// A shape has its light colours as attributes, which every SVG renderer supports. The shape's classes let a browser
// override the attributes with the dark colours, or with the colours that the page sets as --reflint-NAME.

export const paintAttributes = (fill: Colour | undefined, stroke?: Colour): Record<string, string | undefined> => ({
  class: [fill && `fill-${fill}`, stroke && `stroke-${stroke}`].filter(Boolean).join(' '),
  fill: fill ? LIGHT[fill] : 'none',
  stroke: stroke && LIGHT[stroke],
});

const theme = (colours: Record<Colour, string>): string =>
  Object.entries(colours)
    .map(([name, value]) => `--${name}:var(--reflint-${name},${value})`)
    .join(';');

const HIGHLIGHTED = ':is(.link:hover,.node:not(.opened):hover,.lit)';

export const STYLE = [
  `.reflint{${theme(LIGHT)}}`,
  `.reflint.dark{${theme(DARK)}}`,
  `@media (prefers-color-scheme:dark){.reflint:not(.light){${theme(DARK)}}}`,
  ...Object.entries(LIGHT).map(
    ([name, value]) =>
      `.reflint .fill-${name}{fill:var(--${name},${value})}.reflint .stroke-${name}{stroke:var(--${name},${value})}`,
  ),
  `.reflint ${HIGHLIGHTED}{--border:var(--accent)}`,
  `.reflint ${HIGHLIGHTED}>[stroke-width]{stroke-width:3.5px}`,
  `.reflint ${HIGHLIGHTED}>text{text-decoration:underline}`,
].join('\n');
