import { EVERY_STEP } from '../commands/diagram/diagram.js';
import { steps } from '../commands/diagram/steps.js';
import { formatDiagram, FORMATS } from '../output/diagram/formats.js';
import { graphvizOnThread } from '../output/diagram/layout.js';
import { oneOf } from '../settings/options.js';
import type { Run } from '../workspace/run.js';
import type { Flags } from './arguments.js';
import type { Output } from './terminal.js';

/** `reflint graph --steps`. */
export async function stepsCommand(run: Run, target: string, flags: Flags, threadFile: URL): Promise<Output> {
  const format = oneOf('format', flags.format, FORMATS) ?? 'mermaid';
  const diagram = await steps(run, target, {
    inputs: !flags['no-inputs'],
    outputs: !flags['no-outputs'],
    allNames: flags['all-names'] ?? false,
    open: [...(flags.open ?? []), ...(flags['open-all'] ? [EVERY_STEP] : [])],
  });
  return { status: 0, stdout: await formatDiagram(diagram, format, (dot) => graphvizOnThread(threadFile, dot)) };
}
