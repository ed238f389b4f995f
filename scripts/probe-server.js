// node scripts/probe-server.js [--positions 2000] [--seed 1] FOLDER...
// Makes every request of the language server at random positions in the documents of some folders, with the text whole
// and with the line cut off at the cursor. It fails if one gets an error. Nothing is written.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { Client } from '../__tests__/support/client.js';
import { askEverything, serverErrorsOf } from '../__tests__/support/requests.js';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

const { values, positionals: folders } = parseArgs({
  options: { positions: { type: 'string', default: '2000' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
if (folders.length === 0) {
  console.error('Name at least one folder.');
  process.exit(2);
}

/** CWL, and the YAML and JSON that may go with it. */
const documentsIn = (root) =>
  readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(cwl|ya?ml|json)$/.test(entry.name))
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => path.endsWith('.cwl') || /\bFile\b|\$import|@include:|\.cwl/.test(readFileSync(path, 'utf8')))
    .map((path) => relative(root, path).replaceAll(sep, '/'))
    .sort();

const numRuns = Math.ceil(Number(values.positions) / folders.length);

console.log('| Folder | Positions | Requests | With something to say | Errors | Seconds |');
console.log(`|${' --- |'.repeat(6)}`);
for (const [index, folder] of folders.entries()) {
  const start = performance.now();
  const names = documentsIn(resolve(folder));
  const picks = fc.sample(fc.tuple(fc.nat(), fc.nat()), { seed: Number(values.seed) + index, numRuns, unbiased: true });
  const client = await Client.start(CLI, resolve(folder));
  const [answers, errors] = [[], []];
  for (const [file, place] of names.length > 0 ? picks : []) {
    const name = names[file % names.length];
    const text = client.textOf(name);
    const offset = place % (text.length + 1);
    for (const typed of [text, text.slice(0, offset) + text.slice(offset).replace(/^.*/, '')]) {
      client.type(name, typed);
      await askEverything(client, name, offset).then(
        (some) => answers.push(...Object.values(some).map((answer) => answer !== null && answer.length !== 0)),
        (error) => errors.push(error.message + (typed === text ? '' : ' (cut off)')),
      );
    }
    client.close(name);
  }
  errors.push(...serverErrorsOf(client));
  await client.stop();
  for (const error of errors) console.error(`${folder}: ${error}`);
  if (errors.length > 0) process.exitCode = 1;
  const counts = [names.length && numRuns, answers.length, answers.filter(Boolean).length, errors.length];
  console.log(`| ${[folder, ...counts, Math.round((performance.now() - start) / 1000)].join(' | ')} |`);
}
