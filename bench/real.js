import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, inTurns, printHeading, printRow } from './measure.js';

const ROUNDS = 21;

/** A whole repository under reflint, beside one of its tools under cwltool, and beside another bundle. */
export async function real(nodes, cwd, { tool, against }) {
  if (!existsSync(join(cwd, tool ?? ''))) throw new Error(`${join(cwd, tool ?? '')} does not exist`);
  const cwltool = ['cwltool', '--validate', '--skip-schemas', '--disable-js-validation', tool];
  const contenders = [
    ...nodes.flatMap(({ name, path }) => [
      { name: `${name}, reflint on every document`, command: [path, CLI, '--offline'], expected: / in [\d,]+ doc/ },
      ...(against
        ? [{ name: `${name}, the other bundle`, command: [path, against, '--offline'], expected: / in [\d,]+ doc/ }]
        : []),
      { name: `${name}, starting and no more`, command: [path, '-e', '0'], expected: /^$/ },
    ]),
    ...(tool ? [{ name: 'cwltool, one tool', command: cwltool, expected: /is valid CWL/ }] : []),
  ];
  const medians = await inTurns(contenders, ROUNDS, { cwd });
  printHeading('Command', `Median of ${ROUNDS}`, 'Times cwltool');
  for (const [index, { name }] of contenders.entries()) {
    printRow(name, `${medians[index].toFixed(2)} s`, tool ? (medians[index] / medians.at(-1)).toFixed(2) : '');
  }
}
