import type { Diagram } from '../../commands/diagram/diagram.js';
import { diagramAsDot } from './dot.js';
import type { LayoutEngine } from './layout.js';
import { diagramAsMermaid } from './mermaid.js';
import { diagramAsSvg } from './svg.js';

export const DIAGRAM_FORMATS = ['mermaid', 'dot', 'svg'] as const;

export type DiagramFormat = (typeof DIAGRAM_FORMATS)[number];

export async function formatDiagram(diagram: Diagram, format: DiagramFormat, engine: LayoutEngine): Promise<string> {
  if (format === 'svg') return diagramAsSvg(diagram, engine);
  return format === 'dot' ? diagramAsDot(diagram) : diagramAsMermaid(diagram);
}
