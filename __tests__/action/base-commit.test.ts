// Which commit the Action compares with, in cases where the obvious choice would count new findings as existing.
import { pathToFileURL } from 'node:url';
import { commit, folder, git, repository, write } from '../support/files.js';
import { action, gitHost } from '../support/github.js';

const BROKEN = 'x: {$import: gone.yml}\n';

const warningsOf = ({ annotations }) =>
  annotations.filter(({ command }) => command === 'warning').map(({ message }) => message);

function checkOut(origin, branch, ...flags) {
  const workspace = folder();
  git(workspace, 'clone', '-q', ...flags, '--branch', branch, pathToFileURL(origin).href, '.');
  return workspace;
}

describe('in a merge queue', () => {
  /** The last of three entries is being checked. The first adds `first`. */
  function queue(first, depth = '--depth=1') {
    const origin = repository({ 'old.yml': BROKEN });
    git(origin, 'switch', '-qc', 'queue');
    const [, ahead, head] = [{ 'first.yml': first }, { a: '' }, { b: '' }].map((files) => commit(origin, files));
    git(origin, 'switch', '-q', 'main');
    const event = { merge_group: { base_ref: 'refs/heads/main', base_sha: ahead, head_sha: head } };
    return { origin, workspace: checkOut(origin, 'queue', depth), ahead, event, eventName: 'merge_group' };
  }
  const BLAMED = { status: 1, annotations: [{ file: 'first.yml' }], outputs: { errors: '1', existing: '1' } };

  test('an entry answers for those ahead of it, on a private host too', async () => {
    const entry = queue(BROKEN);
    expect(await action(entry.workspace, { ...entry, ...(await gitHost(entry)) })).toMatchObject(BLAMED);
  });

  test('but not for what the branch has fixed since', async () => {
    const entry = queue('k: 1');
    commit(entry.origin, { 'old.yml': null });
    expect(await action(entry.workspace, entry)).toMatchObject({ status: 0, annotations: [] });
  });

  test('nor for an entry that has been merged', async () => {
    const entry = queue(BROKEN);
    git(entry.origin, 'merge', '-q', 'queue~2');
    expect(await action(entry.workspace, entry)).toMatchObject({ status: 0, outputs: { existing: '2' } });
  });

  test('a full clone needs no remote', async () => {
    const entry = queue(BROKEN, '--no-single-branch');
    write(entry.origin, { '.git': null });
    expect(await action(entry.workspace, entry)).toMatchObject(BLAMED);
  });

  test('when the branch cannot be fetched, no finding counts as existing', async () => {
    const entry = queue(BROKEN);
    git(entry.origin, 'branch', '-m', 'main', 'refs/heads/main');
    const result = await action(entry.workspace, entry);
    expect([result.outputs.errors, warningsOf(result)]).toEqual(['2', [expect.stringContaining('no branch main')]]);
  });

  test('`since` that names the entry ahead gets a warning', async () => {
    const entry = queue(BROKEN);
    const result = await action(entry.workspace, { ...entry, inputs: { since: entry.ahead } });
    expect(warningsOf(result)).toEqual([expect.stringContaining('still in the merge queue')]);
  });
});

describe('on a pull request, `since`', () => {
  /** Its first commit breaks a reference, and two more follow. */
  function pull(depth) {
    const origin = repository({ 'a.yml': 'k: 1' });
    const old = git(origin, 'rev-parse', 'HEAD');
    git(origin, 'switch', '-qc', 'topic');
    const [first, before, head] = [{ 'b.yml': BROKEN }, { a: '' }, { b: '' }].map((files) => commit(origin, files));
    git(origin, 'switch', '-q', 'main');
    const base = commit(origin, { c: '' });
    git(origin, 'switch', '-qc', 'merge');
    git(origin, 'merge', '-q', '--no-ff', '--no-edit', 'topic');
    const event = { before, pull_request: { number: 1, base: { sha: base }, head: { sha: head } } };
    const run = (since, inputs) =>
      action(checkOut(origin, 'merge', depth), { event, eventName: 'pull_request', inputs: { since, ...inputs } });
    return { old, base, first, before, run };
  }
  const WARNED = [expect.stringContaining("one of this pull request's own commits")];

  test.each(['--depth=1', '--no-single-branch'])('gets a warning just for its own commits (%s)', async (depth) => {
    const { old, base, first, before, run } = pull(depth);
    for (const own of [before, first, 'HEAD']) expect(warningsOf(await run(own))).toEqual(WARNED);
    for (const other of [old, base]) expect(await run(other)).toMatchObject({ annotations: [{ file: 'b.yml' }] });
  });

  test('gets it with scope: all too, since it narrows what is affected', async () => {
    const { before, run } = pull('--depth=1');
    expect(warningsOf(await run(before, { scope: 'all' }))).toEqual(WARNED);
  });
});
