// npm run bench -- [real] [scale] [limits] [workspace] [editor] [images] [--real FOLDER [--tool FILE] [--against CLI]] [--node BINARY]...
// FOLDER is a checkout of genome/analysis-workflows, and CLI the dist/cli.js of another release.
// Prints Markdown tables. Every run is a whole process of the bundle, and counts only if it prints what it should.
// Each --node is measured beside the Node that runs this.
import { parseArgs } from 'node:util';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { editor } from './editor.js';
import { images } from './images.js';
import { limits } from './limits.js';
import { nodeAt } from './measure.js';
import { real } from './real.js';
import { scale } from './scale.js';
import { workspace } from './workspace.js';

const SUITES = { real, scale, limits, workspace, editor, images };

try {
  const { values, positionals } = parseArgs({
    options: {
      real: { type: 'string' },
      tool: { type: 'string' },
      against: { type: 'string' },
      node: { type: 'string', multiple: true, default: [] },
    },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`There is no suite "${unknown}", only ${Object.keys(SUITES).join(', ')}`);

  const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);
  const nodes = [process.execPath, ...values.node.map(fromCaller)].map(nodeAt);
  console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}`);
  const [folder, against] = [values.real, values.against].map((path) => path && fromCaller(path));
  if (positionals.includes('real') && !folder) throw new Error('The suite "real" needs --real FOLDER');
  const usual = folder ? ['real'] : Object.keys(SUITES).filter((name) => name !== 'real');
  for (const name of positionals.length > 0 ? positionals : usual) {
    await SUITES[name](nodes, folder, { tool: values.tool, against });
  }
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
}
