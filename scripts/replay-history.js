// node scripts/replay-history.js REPOSITORY [COMMITS]
// Takes one workspace through the last commits of a repository, and at each holds its findings to one whole analysis.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { register } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

register('./typescript-hooks.js', import.meta.url);
const { diagnosed, freshFindings } = await import('../__tests__/support/yardstick.js');
const { Sandbox } = await import('../src/cwl/expressions/sandbox.js');
const { Workspace } = await import('../src/workspace/workspace.js');

const [source, count = '200'] = process.argv.slice(2);
if (!source) {
  console.error('Usage: node scripts/replay-history.js REPOSITORY [COMMITS]');
  process.exit(2);
}

const root = mkdtempSync(join(tmpdir(), 'reflint-history-'));
const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });
const sandboxFile = new URL('../dist/sandbox.js', import.meta.url);
try {
  execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', source, root]);
  const [first, ...commits] = git('rev-list', '--first-parent', '--reverse', `-${Number(count) + 1}`, 'HEAD')
    .trim()
    .split('\n');
  git('checkout', '--quiet', '--force', first);
  const workspace = await Workspace.open(root, { offline: true }, { sandboxFile });
  const sandbox = new Sandbox(sandboxFile);
  await workspace.diagnose();
  let differing = 0;
  for (const commit of commits) {
    const names = git('diff', '--name-only', '--no-renames', '-z', 'HEAD', commit).split('\0').filter(Boolean);
    git('checkout', '--quiet', '--force', commit);
    workspace.changedOnDisk(names);
    const [kept, fresh] = [await diagnosed(workspace), await freshFindings(root, sandbox)];
    const odd = [...kept.filter((line) => !fresh.includes(line)), ...fresh.filter((line) => !kept.includes(line))];
    if (odd.length > 0) console.log(`${commit.slice(0, 8)}: ${odd[0]}`);
    differing += Number(odd.length > 0);
  }
  console.log(`The findings differ at ${differing} of ${commits.length} commits.`);
  process.exitCode = Number(differing > 0);
  workspace.close();
  sandbox.close();
} finally {
  rmSync(root, { recursive: true, force: true });
}
