import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { BUNDLE, folder, write } from '../support/files.js';

/**
 * The findings of each case. One run of the command checks them all, each in a folder of its own.
 * `REFLINT` may name the cli.js of another build, such as a release.
 */
export function findingsOf(cases) {
  const root = folder();
  cases.forEach(({ files }, index) => write(join(root, String(index)), files));
  const command = [process.env.REFLINT ?? join(BUNDLE, 'cli.js'), '--offline', '--format', 'json'];
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (!stdout) throw new Error(`reflint gave no report: ${stderr}`);
  const findings = cases.map(() => []);
  for (const finding of JSON.parse(stdout).findings) findings[parseInt(finding.file)].push(finding);
  return findings;
}
