// No program in the repository is ever run. Each test plants a script that only creates a marker file.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commit, folder, git, link, onLinux, onPosix, repository, tool, write } from '../support/files.js';
import { action } from '../support/github.js';
import { cli } from '../support/run.js';

const BROKEN = 'x: {$import: gone.yml}\n';
const { PATH } = process.env;
const withLfs = spawnSync('git', ['lfs', 'version']).status === 0 ? onPosix : test.skip;

function plantedProgram() {
  const mark = join(folder(), 'ran');
  const script = (path) => writeFileSync(path, `#!/bin/sh\n: >'${mark}'\nexit 1\n`, { mode: 0o755 });
  return { script, program: join(write(folder(), { script }), 'script'), ran: () => existsSync(mark) };
}

/** Changes a file's timestamp, so that git must read the file to learn whether it has changed. */
const touch = (root, name) => utimesSync(join(root, name), 1, 1);

/** Runs --since, which passes only if the real git was found and worked. */
async function expectCompared(root, env, cwd = root) {
  write(root, { 'new.yml': 'k: 1' });
  const { status, stdout, stderr } = await cli(cwd, ['--since', 'HEAD'], env);
  expect([status, stderr, stdout]).toEqual([0, '', expect.stringContaining('already had 1')]);
}

describe('git is not taken from', () => {
  onPosix.each([
    ['an empty entry of PATH', () => ''],
    ['the entry "."', () => '.'],
    ['a relative entry', () => 'node_modules/.bin'],
    ['an entry in the checkout', (root) => join(root, 'node_modules/.bin')],
    ['a link to the checkout', (root) => join(folder({ bin: link(root) }), 'bin')],
    ['a folder whose git is a link into the checkout', (root) => folder({ git: link(join(root, 'git')) })],
    ['where a link in the checkout leads', (root) => join(root, 'away')],
    ['there, by another name of the checkout', (root) => join(folder({ alias: link(root) }), 'alias/away')],
  ])('%s', async (_, entryFor) => {
    const { script, ran } = plantedProgram();
    const away = link(folder({ git: script }));
    const root = repository({ 'a.yml': BROKEN, git: script, 'node_modules/.bin/git': script, away, 'sub/b': '' });
    await expectCompared(root, { PATH: `${entryFor(root)}:${PATH}` }, join(root, 'sub'));
    expect(ran()).toBe(false);
  });

  onPosix('the checkout, when there is no other', async () => {
    const { script, ran } = plantedProgram();
    const root = repository({ 'a.yml': BROKEN, git: script });
    const { status, stderr } = await cli(root, ['--since', 'HEAD'], { PATH: `${root}:` });
    expect([status, stderr, ran()]).toEqual([2, expect.stringContaining('PATH outside the repository'), false]);
  });

  onPosix('the repository around a submodule', async () => {
    const { script, ran } = plantedProgram();
    const root = repository({ 'bin/git': script });
    git(root, 'submodule', 'add', '-q', pathToFileURL(repository({ 'a.yml': BROKEN })).href, 'lib');
    await expectCompared(join(root, 'lib'), { PATH: `${join(root, 'bin')}:${PATH}` });
    expect(ran()).toBe(false);
  });
});

onPosix("a home folder that is kept in git still has the user's own programs", async () => {
  const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  const home = repository({
    'bin/git': (path) => writeFileSync(path, `#!/bin/sh\nexec '${real}' "$@"`, { mode: 0o755 }),
  });
  renameSync(repository({ 'a.yml': BROKEN }), join(home, 'project'));
  await expectCompared(join(home, 'project'), { HOME: home, PATH: join(home, 'bin') });
});

describe("git's settings do not run", () => {
  onPosix.each(['tidy', 'a=b', 'quo"te\\', 'é.x'])('the filter %s', async (name) => {
    const { script, ran } = plantedProgram();
    const root = repository({ 'a.yml': BROKEN, '.gitattributes': `* filter=${name}`, tidy: script });
    for (const key of ['clean', 'process']) git(root, 'config', `filter.${name}.${key}`, './tidy');
    git(root, 'config', `filter.${name}.required`, 'true');
    touch(root, 'a.yml');
    await expectCompared(root);
    expect(ran()).toBe(false);
  });

  onPosix("a submodule's filter", async () => {
    const { program, ran } = plantedProgram();
    const root = repository({ 'a.yml': BROKEN });
    const library = repository({ b: 'b', '.gitattributes': '* filter=tidy' });
    git(root, 'submodule', 'add', '-q', pathToFileURL(library).href, 'lib');
    commit(root);
    git(join(root, 'lib'), 'config', 'filter.tidy.clean', program);
    touch(root, 'lib/b');
    await expectCompared(root);
    expect(ran()).toBe(false);
  });

  onPosix('a hook or a file monitor', async () => {
    const { script, ran } = plantedProgram();
    const root = repository({ 'a.yml': BROKEN, 'hooks/post-index-change': script, monitor: script });
    git(root, 'config', 'core.hooksPath', 'hooks');
    git(root, 'config', 'core.fsmonitor', './monitor');
    await expectCompared(root);
    expect(ran()).toBe(false);
  });

  function inLfs(files) {
    const root = repository({ '.gitattributes': '*.cwl filter=lfs', 'a.yml': BROKEN });
    git(root, 'lfs', 'install', '--local');
    commit(root, { 't.cwl': tool('baseCommand: ls'), ...files });
    touch(root, 't.cwl');
    return root;
  }

  withLfs('anything for Git LFS but the installed git-lfs, which still tells that a file is unchanged', async () => {
    const { script, ran } = plantedProgram();
    const root = inLfs({ 'git-lfs': script });
    git(root, 'config', 'filter.lfs.process', './git-lfs');
    const { stdout, stderr } = await cli(root, ['affected', '--since', 'HEAD'], { PATH: `.:${root}:${PATH}` });
    expect([stdout, stderr, ran()]).toEqual(['', '', false]);
  });

  withLfs('an extension of Git LFS', async () => {
    const { program, ran } = plantedProgram();
    const root = inLfs();
    git(root, 'config', 'lfs.extension.x.clean', program);
    await expectCompared(root);
    expect(ran()).toBe(false);
  });
});

describe('a partial clone', () => {
  /** A sparse, partial clone that lacks the old a.yml and its own .gitignore. */
  function partialClone() {
    const origin = repository({ 'a.yml': BROKEN, '.gitignore': 'out' });
    commit(origin, { 'a.yml': `${BROKEN}y: {$import: far.txt}`, 'far.txt': 'k: 1' });
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    const root = folder();
    git(root, 'clone', '-q', '--no-checkout', '--filter=blob:none', pathToFileURL(origin).href, '.');
    git(root, 'config', 'core.sparseCheckout', 'true');
    write(root, { '.git/info/sparse-checkout': '*.yml' });
    git(root, 'read-tree', '-mu', 'HEAD');
    return root;
  }

  test('has its old files fetched by git for --since', async () => {
    expect((await cli(partialClone(), ['--since', 'HEAD~1'])).stdout).toMatch(/^0 new errors.*already had 1/m);
  });

  onPosix('but not by a program that its own settings name; and a plain check fetches nothing', async () => {
    const { program, ran } = plantedProgram();
    const root = partialClone();
    git(root, 'config', 'remote.origin.uploadpack', program);
    expect((await cli(root)).stdout).toMatch(/^1 error.*1 unchecked/m);
    expect((await cli(root, ['--since', 'HEAD~1'])).stderr).toContain('remote.origin.uploadpack may name a program');
    expect(ran()).toBe(false);
  });
});

onPosix('ordinary files that look like a repository are not taken for one', async () => {
  const { program, ran } = plantedProgram();
  const root = folder({ 'a.yml': BROKEN });
  cpSync(join(repository({}), '.git'), root, { recursive: true });
  appendFileSync(join(root, 'config'), `[core]\nworktree = .\n[remote "origin"]\nurl = .\nuploadpack = ${program}\n`);
  const event = { pull_request: { base: { sha: 'a'.repeat(40) } } };
  const { annotations } = await action(root, { eventName: 'pull_request', event });
  expect([annotations[0].message, ran()]).toEqual([expect.stringContaining('no repository'), false]);
});

onLinux('where letter case counts, a path in another case names nothing', async () => {
  expect((await cli({ 'flows/a.yml': BROKEN }, ['Flows'])).status).toBe(2);
});
