// node scripts/replay-history.js REPOSITORY [COMMITS]
// Goes through the last commits of a repository. At each, one long-lived workspace must have the findings of a fresh
// analysis, and --since must call no error new that a fresh analysis of the parent had.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { register } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

register('./typescript-hooks.js', import.meta.url);
const { diagnosed, difference, freshFindings, runIn } = await import('../__tests__/support/yardstick.js');
const { check } = await import('../src/commands/check.js');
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

/** The errors among some findings, without their positions. */
const errorsOf = (findings, currentName = (file) => file) =>
  findings
    .filter(({ severity }) => severity === 'error')
    .map(({ file, rule, message }) => `${currentName(file)} ${rule}: ${message.replace(/\(line \d+\)/, '')}`);

const countOf = (errors, error) => errors.filter((other) => other === error).length;

/** By old name, the files that git takes to be renamed. */
function renamesBetween(parent, commit) {
  const rows = git('diff', '--name-status', '--find-renames', '--diff-filter=R', '-z', parent, commit);
  return new Map([...rows.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g)].map(([, from, to]) => [from, to]));
}

try {
  execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', source, root]);
  const [first, ...commits] = git('rev-list', '--first-parent', '--reverse', `-${Number(count) + 1}`, 'HEAD')
    .trim()
    .split('\n');
  git('checkout', '--quiet', '--force', first);
  const workspace = await Workspace.open(root, { offline: true }, { sandboxFile });
  const sandbox = new Sandbox(sandboxFile);
  await workspace.diagnose();
  let [parent, former] = [first, await freshFindings(root, sandbox)];
  const counts = { differing: 0, blocked: 0, wronglyBlocked: 0, wronglyPassed: 0 };
  for (const commit of commits) {
    const note = (kind, [example]) => {
      if (example === undefined) return;
      counts[kind]++;
      if (kind !== 'blocked') console.log(`${commit.slice(0, 8)} ${kind}: ${example}`);
    };
    const names = git('diff', '--name-only', '--no-renames', '-z', parent, commit).split('\0').filter(Boolean);
    git('checkout', '--quiet', '--force', commit);
    workspace.changedOnDisk(names);
    const fresh = await freshFindings(root, sandbox);
    note('differing', difference(await diagnosed(workspace), fresh));

    const renamed = renamesBetween(parent, commit);
    const before = errorsOf(former.map(JSON.parse), (file) => renamed.get(file) ?? file);
    const now = errorsOf(fresh.map(JSON.parse));
    const { findings } = (await check(await runIn(root, sandbox), parent)).report;
    const newErrors = errorsOf(findings);
    // A message may say more with --since than without, so the plain message at the same place is looked up.
    const placeOf = ({ file, line, column, rule }) => [file, line, column, rule].join();
    const places = new Set(findings.map(placeOf));
    const plain = errorsOf(fresh.map(JSON.parse).filter((finding) => places.has(placeOf(finding))));
    note('blocked', newErrors);
    note(
      'wronglyBlocked',
      plain.filter((error) => countOf(now, error) <= countOf(before, error)),
    );
    note(
      'wronglyPassed',
      newErrors.length === 0 && now.length > before.length ? now.filter((error) => !before.includes(error)) : [],
    );
    [parent, former] = [commit, fresh];
  }
  console.log(`The workspace differs from a fresh run at ${counts.differing} of ${commits.length} commits.`);
  console.log(`--since blocks ${counts.blocked}, ${counts.wronglyBlocked} of them for an error that the parent had.`);
  console.log(`It passes ${counts.wronglyPassed} that have more errors than their parent.`);
  process.exitCode = Number(counts.differing + counts.wronglyBlocked > 0);
  workspace.close();
  sandbox.close();
} finally {
  rmSync(root, { recursive: true, force: true });
}
