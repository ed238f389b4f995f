import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { commit, folder, git, onPosix, PROJECT, read, repository, write } from '../support/files.js';
import { cli, CLI, execute, found } from '../support/run.js';

const importing = (path) => `x: {$import: ${path}}\n`;
const OLD = { 'old.yml': importing('gone.yml'), 'a.yml': importing('b.yml'), 'b.yml': 'x: 1' };

const HOOKS = parse(read(PROJECT, '.pre-commit-hooks.yaml'));
const runHook = (root, id, env) =>
  cli(
    root,
    HOOKS.find((hook) => hook.id === id)
      .entry.split(' ')
      .slice(1),
    env,
  );
const filesWithNewErrors = async (root, env) =>
  (await runHook(root, 'reflint-new', env)).stdout.match(/^\S+(?=:\d+:\d+: error)/gm) ?? [];

function installHook(root, name, args = '') {
  const path = `.git/hooks/${name}`;
  write(root, { [path]: `#!/bin/sh\nexec '${process.execPath}' '${CLI}' --offline --since HEAD ${args}\n` });
  chmodSync(join(root, path), 0o755);
}

/** A topic branch with a harmless change, and a main branch that has since gained a fault. */
function diverged() {
  const root = repository(OLD);
  git(root, 'switch', '-qc', 'topic');
  commit(root, { 'mine.yml': 'k: 1' });
  git(root, 'switch', '-q', 'main');
  commit(root, { 'theirs.yml': importing('lost.yml') });
  git(root, 'switch', '-q', 'topic');
  return root;
}

test('one pre-commit hook stops at any fault, and the other only at a new one', async () => {
  const root = repository(OLD);
  expect([(await runHook(root, 'reflint')).status, await filesWithNewErrors(root)]).toEqual([1, []]);
  write(root, { 'b.yml': null });
  expect(await filesWithNewErrors(root)).toEqual(['a.yml']);
});

test('neither runs at stages where nothing can be stopped, or a second time for the message', () => {
  expect(HOOKS.map(({ stages }) => stages.join())).toEqual(Array(2).fill('commit,merge-commit,push,manual'));
});

describe('when pre-commit names a range of commits', () => {
  const range = (from, to) => ({ PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to });

  test('what they broke is new, though it is committed', async () => {
    const root = diverged();
    commit(root, { 'b.yml': null });
    expect(await filesWithNewErrors(root, range('main', 'HEAD'))).toEqual(['a.yml']);
  });

  test('one that is not checked out does not pass', async () => {
    expect(await runHook(diverged(), 'reflint-new', range('main~', 'main'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('check that commit out'),
    });
  });

  test.each(['merge', 'rebase'])('a push after a %s is not blamed for what the remote already has', async (way) => {
    const root = diverged();
    for (const branch of ['main', 'topic']) git(root, 'update-ref', `refs/remotes/origin/${branch}`, branch);
    git(root, way, '-q', 'main');
    commit(root, { 'b.yml': null });
    expect(
      await filesWithNewErrors(root, { ...range('origin/topic', 'HEAD'), PRE_COMMIT_REMOTE_NAME: 'origin' }),
    ).toEqual(['a.yml']);
  });
});

describe('a merge', () => {
  test.each(['HEAD', 'main'])('is blamed since %s only for what neither parent has', async (since) => {
    const root = diverged();
    git(root, 'merge', '-q', '--no-commit', 'main');
    expect(await found(root, { since })).toEqual([]);
    write(root, { 'b.yml': null });
    expect(await found(root, { since })).toEqual(['a.yml:1 missing-target']);
  });

  onPosix('passes the hook that git merge runs, unless the two sides break each other', async () => {
    const root = diverged();
    installHook(root, 'pre-merge-commit');
    const merge = () => execute('git', ['merge', '--no-edit', 'main'], { cwd: root });
    expect((await merge()).status).toBe(0);
    commit(root, { 'a.yml': null, 'b.yml': null });
    git(root, 'switch', '-q', 'main');
    commit(root, { 'user.yml': `other: user\nof: {$import: ./b.yml}` });
    git(root, 'switch', '-q', 'topic');
    expect(await merge()).toMatchObject({ status: 1, stderr: expect.stringContaining('user.yml:2') });
  });
});

describe("what git puts in a hook's environment", () => {
  const committing = (cwd) => execute('git', ['commit', '-qm', 'change', '--allow-empty'], { cwd });

  onPosix('does not reach git in a submodule', async () => {
    const root = repository({ 'a.yml': importing('lib/old.yml') });
    git(root, 'submodule', 'add', '-q', repository(OLD), 'lib');
    commit(root);
    installHook(root, 'pre-commit');
    write(root, { 'lib/scratch.txt': '' });
    expect(await committing(root)).toMatchObject({ status: 0, stderr: expect.stringContaining('already had 1') });
  });

  onPosix('does not mislead it in a subfolder of a linked worktree', async () => {
    const root = repository({ 'sub/old.yml': importing('gone.yml') });
    git(root, 'worktree', 'add', '-q', '../linked');
    installHook(root, 'pre-commit', '--root sub');
    expect(await committing(join(root, '../linked'))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('already had 1'),
    });
  });
});

test('a repository that is kept apart from its files is still found', async () => {
  const tree = folder(OLD);
  const env = { GIT_DIR: join(repository(OLD), '.git'), GIT_WORK_TREE: tree };
  expect((await cli(tree, ['--since', 'HEAD'], env)).stdout).toContain('already had 1');
});
