import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '../__tests__/support/client.js';
import { documents } from './generated.js';
import { CLI, inTurns, median, printHeading, printRow, REAL_TOOL, withFiles } from './measure.js';

const KEYSTROKES = 21;
const RUNS = 7;
const DOCUMENTS = 5000;

/** The milliseconds from each keystroke in the name of a required input, to the diagnostic that names it in a caller. */
async function keystrokes(node, root, tool) {
  const client = await Client.start(CLI, root, { node: node.path });
  try {
    const text = client.textOf(tool);
    const [start, indent] = /^inputs:\n( +)/m.exec(text) ?? [];
    if (!start) throw new Error(`${tool} has no inputs in map form`);
    client.type(tool);
    await client.settled();
    const milliseconds = [];
    for (let name = 'typed'; milliseconds.length < KEYSTROKES; name += 'x') {
      const isInCaller = ([file, some]) => file !== tool && some.some(({ message }) => message.includes(`"${name}"`));
      const before = performance.now();
      client.type(tool, text.replace(start, `${start}${name}: File\n${indent}`));
      await client.settled();
      milliseconds.push(performance.now() - before);
      if (![...client.diagnostics].some(isInCaller)) throw new Error(`no caller of ${tool} misses "${name}"`);
    }
    return milliseconds;
  } finally {
    await client.stop();
  }
}

async function wholeRun(node, cwd) {
  const [seconds] = await inTurns([{ command: [node.path, CLI, '--offline'], expected: / in [\d,]+ doc/ }], RUNS, {
    cwd,
  });
  return seconds * 1000;
}

/** A keystroke among generated documents and, given a checkout of genome/analysis-workflows, there beside a whole run. */
export async function editor(nodes, real) {
  if (real && !existsSync(join(real, REAL_TOOL))) throw new Error(`${join(real, REAL_TOOL)} does not exist`);
  printHeading('From a keystroke to its callers', `Median of ${KEYSTROKES}`, 'Slowest', 'Times a whole run');
  for (const node of nodes) {
    const whole = real && (await wholeRun(node, real));
    const print = (where, all) => {
      const [middle, slowest] = [median(all), Math.max(...all)];
      printRow(
        `${node.name}, ${where}`,
        `${middle.toFixed(0)} ms`,
        `${slowest.toFixed(0)} ms`,
        whole ? (middle / whole).toFixed(2) : '',
      );
    };
    if (real) {
      printRow(`${node.name}, a whole run of the command on analysis-workflows`, `${whole.toFixed(0)} ms`, '', '1.00');
      print('in analysis-workflows', await keystrokes(node, real, REAL_TOOL));
    }
    await withFiles(documents(DOCUMENTS), async (folder) =>
      print('among 5,000 documents', await keystrokes(node, folder, 'p0/tool_0_0.cwl')),
    );
  }
}
