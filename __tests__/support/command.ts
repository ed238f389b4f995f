import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCommand } from '../../src/cli/main.js';
import { BUNDLE, folder } from './files.js';

/**
 * Runs a command line from the source, in the test's own process, at a fraction of the cost of `cli`. Use `cli` to test
 * the process itself or the bundle: streams, terminals, exiting, loading, and the search for programs.
 */
export async function command(place, args = [], env = {}) {
  const cwd = typeof place === 'string' ? place : folder(place);
  const inherited = process.env;
  // Jest may be on a terminal, where the command would otherwise use colour and show progress.
  process.env = { ...inherited, TERM: 'dumb', NO_COLOR: '1', ...env };
  try {
    return { stdout: '', stderr: '', ...(await runCommand(args, pathToFileURL(join(BUNDLE, 'sandbox.js')), cwd)) };
  } finally {
    process.env = inherited;
  }
}

export const commandJson = async (place, args = [], env = {}) =>
  JSON.parse((await command(place, ['--format', 'json', ...args], env)).stdout);
