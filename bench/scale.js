import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  brokenReferences,
  dataFiles,
  documents,
  longWorkflow,
  sharedRecord,
  sharedSubworkflow,
  unrelatedFiles,
} from './generated.js';
import { commitAll, measure, printHeading, printing, withFiles } from './measure.js';

const RUNS = 3;

const numeral = (count) => count.toLocaleString('en-US');

const clean = (references) => new RegExp(`^0 errors, 0 warnings in .* with ${numeral(references)} references`, 'm');

/** A name, where # is the size; the sizes; the files; and what the output must say. */
const CASES = [
  ['# documents', [2500, 25_000], documents, (size) => clean((size / 5) * 8)],
  ['a workflow of # steps and parameters', [1000, 10_000], longWorkflow, clean],
  ['a subworkflow run # times', [1000, 10_000], sharedSubworkflow, (size) => clean(size + size / 10)],
  ['a record type passed # times', [1000, 10_000], sharedRecord, (size) => clean(size + 6)],
  [
    '# broken references',
    [1000, 10_000],
    brokenReferences,
    (size) => new RegExp(`did you mean[^]*^${numeral(size)} errors`, 'm'),
  ],
  ['# unrelated files', [100_000], unrelatedFiles, () => clean(8)],
  ['a folder of # data files', [20_000], dataFiles, clean],
];

export async function scale(nodes) {
  printHeading(`Input, median of ${RUNS}`, ...nodes.map(({ name }) => name));
  const run = (name, expected, options) => measure(name, nodes, { verify: printing(expected), runs: RUNS, ...options });
  for (const [name, sizes, files, expected] of CASES) {
    for (const size of sizes) {
      await withFiles(files(size), (cwd) => run(name.replace('#', numeral(size)), expected(size), { cwd }));
    }
  }
  await withFiles(documents(2500), async (cwd) => {
    commitAll(cwd);
    rmSync(join(cwd, 'p0', 'tool_0_0.cwl'));
    const args = ['--offline', '--since', 'HEAD'];
    await run('2,500 documents, one deleted, `--since`', /^1 new error/m, { cwd, args });
  });
}
