import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { folder } from '../support/files.js';

const DRIVER = fileURLToPath(new URL('run-cwltool.py', import.meta.url));

/** The command of the Python that can import cwltool, which is on the first line of the `cwltool` script. */
function pythonOfCwltool() {
  const script = process.env.PATH.split(delimiter)
    .map((path) => join(path, 'cwltool'))
    .find((path) => existsSync(path));
  if (!script) throw new Error('The differential test needs cwltool, and there is none on the PATH.');
  const command = /^#!\s*(.*python.*)/.exec(readFileSync(script, 'utf8'))?.[1];
  return command ? command.trim().split(/\s+/) : ['python3'];
}

/** No case names a host. Where the system allows it, a namespace without a network makes sure of that. */
const withoutNetwork = () => (spawnSync('unshare', ['-n', 'true']).status === 0 ? ['unshare', '-n'] : []);

const keyOf = ({ files, runs }) =>
  createHash('sha256')
    .update(JSON.stringify([files, runs]))
    .digest('hex');

function readCache(path) {
  const lines = path && existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : [];
  return new Map(lines.map((line) => JSON.parse(line)));
}

async function* runAll(cases) {
  const [command, ...args] = [...withoutNetwork(), ...pythonOfCwltool(), DRIVER];
  const driver = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  // A driver that ends early has said why on stderr, and the caller counts the verdicts.
  driver.stdin.on('error', () => {});
  driver.stdin.end(cases.map(({ files, runs }) => `${JSON.stringify({ folder: folder(files), runs })}\n`).join(''));
  for await (const line of createInterface({ input: driver.stdout })) yield JSON.parse(line);
}

/**
 * cwltool's verdict on each case. A case has `files` by name, and `runs`, each of which is a list of arguments.
 *
 * In a verdict, `succeeds` says whether every run did, and `complaint` ends the log of the first that did not.
 * `unreached` has the steps that no run started, and the texts of the expressions that no run evaluated.
 *
 * If `VERDICTS` names a file, verdicts are kept there, by the content of the case.
 */
export async function verdictsOf(cases) {
  const path = process.env.VERDICTS;
  const verdicts = readCache(path);
  const pending = cases.filter((one) => !verdicts.has(keyOf(one)));
  if (pending.length > 0) {
    for await (const verdict of runAll([...pending])) {
      const key = keyOf(pending.shift());
      verdicts.set(key, verdict);
      if (path) appendFileSync(path, `${JSON.stringify([key, verdict])}\n`);
    }
  }
  if (pending.length > 0) throw new Error(`cwltool gave no verdict on "${pending[0].name}".`);
  return cases.map((one) => verdicts.get(keyOf(one)));
}
