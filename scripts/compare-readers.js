// Compares the fast path with `yaml` on every YAML and CWL file in some folders, and counts the files that it parses.
// Usage: node scripts/compare-readers.js FOLDER...
import { readdirSync, readFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';

register('./typescript-hooks.js', import.meta.url);
const { compareReaders } = await import('../__tests__/support/readers.js');
const { decode } = await import('../src/documents/encoding.js');

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('Name at least one folder.');
  process.exit(2);
}

console.log('| Folder | Files | Fast path | Left to yaml, sound | Left to yaml, faulty | Read differently |');
console.log(`|${' --- |'.repeat(6)}`);
for (const folder of folders) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(cwl|ya?ml)$/i.test(entry.name))
    .map(({ parentPath, name }) => join(parentPath, name));
  const counts = { fast: 0, valid: 0, invalid: 0, different: 0 };
  for (const file of files) {
    const { usedFastPath, actual, expected, isValid } = compareReaders(decode(readFileSync(file)).text);
    if (actual !== expected) {
      console.error(`${file} is read differently`);
      counts.different++;
      process.exitCode = 1;
    } else if (usedFastPath) counts.fast++;
    else counts[isValid() ? 'valid' : 'invalid']++;
  }
  console.log(`| ${[folder, files.length, ...Object.values(counts)].join(' | ')} |`);
}
