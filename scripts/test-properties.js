// Runs every property test on several seeds: `npm run test:properties -- FIRST_SEED COUNT`.
// A property test is a test file that takes its seed from __tests__/support/seed.ts.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [first = 1, count = 1] = process.argv.slice(2).map(Number);
const files = readdirSync('__tests__', { recursive: true })
  .map((name) => join('__tests__', name))
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('support/seed.js'));

const failed = [];
for (let seed = first; seed < first + count; seed++) {
  console.log(`SEED=${seed}`);
  const { status } = spawnSync(
    process.execPath,
    [process.env.npm_execpath, 'test', '--', '--runTestsByPath', ...files],
    {
      env: { ...process.env, SEED: String(seed) },
      stdio: 'inherit',
    },
  );
  if (status !== 0) failed.push(seed);
}
console.log(failed.length > 0 ? `Failed with SEED=${failed.join(', ')}` : `Passed on ${count} seeds`);
process.exitCode = failed.length > 0 ? 1 : 0;
