// node --expose-gc bench/edits.js FOLDER TOOL COUNT
// Edits a tool in a workspace, without saving, and prints as JSON the time of each edit and the heap along the way.
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';

register('../scripts/typescript-hooks.js', import.meta.url);
const { delayOptimisingJavaScript } = await import('../src/base/engine.js');
const { Workspace } = await import('../src/workspace/workspace.js');
delayOptimisingJavaScript();

const [root, tool, count] = process.argv.slice(2);
const sandboxFile = new URL('../dist/sandbox.js', import.meta.url);
const workspace = await Workspace.open(root, { offline: true }, { sandboxFile });
await workspace.diagnose();
const text = readFileSync(join(root, tool), 'utf8');

const [milliseconds, megabytes] = [[], []];
for (let edit = 1; edit <= count; edit++) {
  const name = `typed_${edit}`;
  const start = performance.now();
  workspace.setText(tool, text.replace(/^inputs:\n( +)/m, `$&${name}: File\n$1`));
  const { files } = await workspace.diagnose();
  milliseconds.push(performance.now() - start);
  const isInCaller = ([file, some]) =>
    file !== tool && some.some(({ finding }) => finding.message.includes(`"${name}"`));
  if (![...files].some(isInCaller)) throw new Error(`no caller of ${tool} misses "${name}"`);
  if (edit % 100 !== 0) continue;
  // What a WeakRef holds is kept until the event loop has turned.
  await new Promise(setImmediate);
  globalThis.gc();
  megabytes.push(process.memoryUsage().heapUsed / 1e6);
}
console.log(JSON.stringify({ milliseconds, megabytes }));
workspace.close();
