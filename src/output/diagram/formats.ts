import type { Diagram } from '../../commands/diagram/diagram.js';
import { diagramAsDot } from './dot.js';
import type { Engine } from './layout.js';
import { diagramAsMermaid } from './mermaid.js';
import { diagramAsSvg } from './svg.js';

export const FORMATS = ['mermaid', 'dot', 'svg'] as const;

export type Format = (typeof FORMATS)[number];

export async function formatDiagram(diagram: Diagram, format: Format, engine: Engine): Promise<string> {
  if (format === 'svg') return diagramAsSvg(diagram, engine);
  return format === 'dot' ? diagramAsDot(diagram) : diagramAsMermaid(diagram);
}
