import { LIMITS } from '../base/limits.js';
import { formatNumber } from '../base/words.js';
import { ALL_STEPS } from '../commands/diagram/diagram.js';
import { diagramOfTarget } from '../commands/diagram/steps.js';
import { formatDiagram, DIAGRAM_FORMATS } from '../output/diagram/formats.js';
import { graphvizOnThread } from '../output/diagram/layout.js';
import { parseChoice } from '../settings/options.js';
import type { Run } from '../workspace/run.js';
import type { Flags } from './arguments.js';
import type { CliResult } from './terminal.js';

const MERMAID_SIZE_WARNING =
  `reflint: Most pages draw no Mermaid of over ${LIMITS.mermaidArrows} arrows ` +
  `or ${formatNumber(LIMITS.mermaidCharacters)} characters. ` +
  'Leave out inputs and outputs, open fewer steps, or use --format svg\n';

/** `reflint graph --steps`. */
export async function stepsCommand(run: Run, target: string, flags: Flags, workerFile: URL): Promise<CliResult> {
  const format = parseChoice('format', flags.format, DIAGRAM_FORMATS) ?? 'mermaid';
  const diagram = await diagramOfTarget(run, target, {
    inputs: !flags['no-inputs'],
    outputs: !flags['no-outputs'],
    allNames: flags['all-names'] ?? false,
    open: [...(flags.open ?? []), ...(flags['open-all'] ? [ALL_STEPS] : [])],
  });
  const stdout = await formatDiagram(diagram, format, (dot) => graphvizOnThread(workerFile, dot));
  const exceedsMermaidLimits =
    format === 'mermaid' && (diagram.arrows.length > LIMITS.mermaidArrows || stdout.length > LIMITS.mermaidCharacters);
  return { status: 0, stdout, stderr: exceedsMermaidLimits ? MERMAID_SIZE_WARNING : '' };
}
