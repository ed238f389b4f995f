import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { documents } from './generated.js';
import { CLI, commitAll, inTurns, median, printHeading, printRow, REAL_TOOL, withFiles } from './measure.js';

const EDITS = fileURLToPath(new URL('edits.js', import.meta.url));
const COUNT = 1000;
const TOOL = 'p0/tool_0_0.cwl';

function printEdits(node, where, [root, tool], whole) {
  const output = execFileSync(node.path, ['--expose-gc', EDITS, root, tool, COUNT], { encoding: 'utf8' });
  const { milliseconds, megabytes } = JSON.parse(output);
  const time = (some) =>
    `${median(some).toFixed(0)} ms${whole ? `, ${(median(some) / 1000 / whole).toFixed(2)} times` : ''}`;
  const heap = `${megabytes[0].toFixed(0)} MB, ${megabytes.at(-1).toFixed(0)} MB`;
  printRow(`${node.name}, ${where}`, time(milliseconds.slice(0, 21)), time(milliseconds), heap);
}

/** What a question costs beside a whole run: an edit, one file, and a change. `real` is genome/analysis-workflows. */
export async function workspace(nodes, real) {
  const plain = (node) => ({ command: [node.path, CLI, '--offline'], expected: / in [\d,]+ doc/ });
  await withFiles(documents(5000), async (cwd) => {
    commitAll(cwd);
    printHeading(
      'An edit, against a whole run on analysis-workflows',
      'Median of the first 21',
      'Of 1,000',
      'Heap after 100, and 1,000',
    );
    for (const node of nodes) {
      const [whole] = real ? await inTurns([plain(node)], 11, { cwd: real }) : [];
      if (real) printEdits(node, `in analysis-workflows (${whole.toFixed(2)} s)`, [real, REAL_TOOL], whole);
      printEdits(node, 'among 5,000 documents', [cwd, TOOL], whole);
    }

    writeFileSync(join(cwd, TOOL), readFileSync(join(cwd, TOOL), 'utf8').replace(/^ {2}reads:/m, '  bam:'));
    printHeading('5,000 documents after a rename, median of 7', 'Every file', '`--since`', 'One file');
    for (const node of nodes) {
      const { command } = plain(node);
      const since = { command: [...command, '--since', 'HEAD'], expected: /renamed "reads" to "bam"/ };
      const one = { command: [...command, 'p0/main.cwl'], expected: /^1 error/m };
      const times = await inTurns([plain(node), since, one], 7, { cwd });
      printRow(node.name, ...times.map((time) => `${time.toFixed(2)} s, ${(time / times[0]).toFixed(2)} times`));
    }
  });
}
