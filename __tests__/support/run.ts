import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { check } from '../../src/commands/check.js';
import { fix } from '../../src/commands/fix.js';
import { withRun } from '../../src/workspace/run.js';
import { configure } from '../../src/settings/configure.js';
import { baseCommit } from '../../src/sources/changes.js';
import { BUNDLE, folder } from './files.js';

/**
 * Checks a folder, or a set of files, from the source. Most tools in the tests are only an interface, with no command
 * or binding, so `suspect-tool` is off unless `suspectTools` asks for it.
 */
export async function lint(place, options = {}) {
  const root = typeof place === 'string' ? place : folder(place);
  const setup = await configure({ offline: !options['allow-host'], ...options }, root);
  if (!options.suspectTools) setup.settings.rules = { 'suspect-tool': 'off', ...setup.settings.rules };
  const base = options.since && baseCommit(setup.repository.root, options.since);
  const sandboxFile = pathToFileURL(join(BUNDLE, 'sandbox.js'));
  return withRun(setup, { sandboxFile }, async (run) => (await (options.fix ? fix : check)(run, base)).report);
}

/** Each finding as "file:line rule". */
export const brief = ({ findings }) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

export const found = async (place, options) => brief(await lint(place, options));

/** The one finding that a check gives. */
export async function only(place, options) {
  const report = await lint(place, options);
  expect(brief(report)).toHaveLength(1);
  return report.findings[0];
}

export function execute(command, args, { cwd, env, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, ...options });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'])
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

export const CLI = join(BUNDLE, 'cli.js');

/** Runs the bundled command. */
export function cli(place, args = [], env = {}) {
  const cwd = typeof place === 'string' ? place : folder(place);
  return execute(process.execPath, [CLI, ...args], { cwd, env });
}

export const cliJson = async (place, args = [], env = {}) =>
  JSON.parse((await cli(place, ['--format', 'json', ...args], env)).stdout);
