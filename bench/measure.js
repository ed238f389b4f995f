import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const PEAK = fileURLToPath(new URL('peak.cjs', import.meta.url));

/** The tool of genome/analysis-workflows that is edited. */
export const REAL_TOOL = 'definitions/tools/index_bam.cwl';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function printHeading(...cells) {
  console.log(`\n| ${cells.join(' | ')} |\n|${' --- |'.repeat(cells.length)}`);
}

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** A Node binary to measure. */
export const nodeAt = (path) => ({
  path,
  name: `Node ${execFileSync(path, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim()}`,
});

/** A `verify` for output that must match a pattern. */
export const printing = (pattern) => (output) => {
  if (!pattern.test(output)) throw new Error(`it did not print ${pattern}:\n${output.slice(-500)}`);
};

/** Runs a command to its end. `verify` throws unless the output is right. */
export async function timed([command, ...args], verify, options) {
  const start = performance.now();
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const [stdout, stderr, peak] = await Promise.all([...child.stdio.slice(1).map(text), once(child, 'close')]);
  const seconds = (performance.now() - start) / 1000;
  try {
    verify(stdout + stderr);
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}: ${error.message}`, { cause: error });
  }
  return { seconds, megabytes: Math.round((peak * 1024) / 1e6) };
}

/** The median seconds of each of some commands. They take turns, so noise hits all. */
export async function inTurns(contenders, rounds, options) {
  const results = contenders.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, { command, expected }] of contenders.entries()) {
      const { seconds } = await timed(command, printing(expected), options);
      // The first round only warms the file cache.
      if (round > 0) results[index].push(seconds);
    }
  }
  return results.map(median);
}

export function commitAll(cwd) {
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', '-c', 'gc.auto=0', ...args],
      { cwd },
    );
  git('init', '-q');
  git('add', '-A');
  git('commit', '-qm', 'Base');
}

/** Prints a row with the median time and peak memory of reflint on each Node. They take turns, so noise hits all. */
export async function measure(name, nodes, { args = ['--offline'], flags = [], verify, runs = 1, ...options }) {
  const results = nodes.map(() => []);
  for (let round = 0; round < runs; round++) {
    for (const [index, { path }] of nodes.entries()) {
      results[index].push(await timed([path, ...flags, '--require', PEAK, CLI, ...args], verify, options));
    }
  }
  const cells = results.map((some) => {
    const [seconds, megabytes] = ['seconds', 'megabytes'].map((key) => median(some.map((result) => result[key])));
    return `${seconds.toFixed(2)} s, ${megabytes} MB`;
  });
  printRow(name, ...cells);
}

/** Lends a scratch folder that holds some files: pairs of a name and either text, or a function of the path. */
export async function withFiles(files, use) {
  const folder = mkdtempSync(join(tmpdir(), 'reflint-bench-'));
  try {
    chmodSync(folder, 0o755);
    for (const [name, content] of files) {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      if (typeof content === 'function') content(path);
      else writeFileSync(path, content);
    }
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
