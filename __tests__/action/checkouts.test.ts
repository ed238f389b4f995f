// The Action in checkouts as runners really make them.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commit, folder, git, onPosix, repository, times, write } from '../support/files.js';
import { action, CREDENTIAL, gitHost, pullRequest, pullRequestFactory, TOKEN } from '../support/github.js';
import { cli, execute } from '../support/run.js';

const BROKEN = 'x: {$import: gone.yml}\n';
const HARMLESS = { before: { 'old.yml': BROKEN, 'a.yml': 'k: 1' }, change: { 'a.yml': 'k: 2' } };
const harmlessPull = pullRequestFactory(HARMLESS);
const COMPARED = { status: 0, annotations: [], outputs: { errors: '0', existing: '1' } };

const warningOf = ({ annotations }) => annotations.find(({ command }) => command === 'warning')?.message;

describe('in a container job', () => {
  /** Only root can change a folder's owner. For other users, a test variable of git simulates another owner. */
  function changeOwner(workspace) {
    if (process.getuid() !== 0) return { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
    chownSync(workspace, 1001, 1001);
    return {};
  }

  onPosix.each([
    ['is', '.'],
    ['lies in', '..'],
  ])("the base is found in another user's checkout, when that %s the workspace", async (_, up) => {
    const pull = harmlessPull();
    const host = await gitHost(pull);
    const env = { ...host.env, ...changeOwner(pull.workspace) };
    expect(await action(join(pull.workspace, up), { ...pull, ...host, env })).toMatchObject(COMPARED);
  });

  onPosix("git's refusal stands, and is the reason given, outside the workspace and for the command", async () => {
    const pull = harmlessPull();
    const env = changeOwner(pull.workspace);
    const elsewhere = await action(folder(), { ...pull, env, inputs: { root: pull.workspace } });
    expect(warningOf(elsewhere)).toContain('dubious ownership');
    expect((await cli(pull.workspace, ['--since', 'HEAD'], env)).stderr).toContain('dubious ownership');
  });

  onPosix('without git, that is the reason given', async () => {
    const pull = harmlessPull();
    expect(warningOf(await action(pull.workspace, { ...pull, env: { PATH: folder() } }))).toContain('not installed');
  });

  onPosix('git 2.18 is asked for nothing that it lacks', async () => {
    const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
    const bin = folder({
      git: `#!/bin/sh
case " $* " in
  *' version '*) echo 'git version 2.18.0' ;;
  *--no-write-fetch-head* | *--no-auto-gc* | *--end-of-options*) exit 129 ;;
  *) unset GIT_CONFIG_COUNT; exec '${real}' -c protocol.version=0 "$@" ;;
esac`,
    });
    chmodSync(join(bin, 'git'), 0o755);
    const pull = harmlessPull();
    const host = await gitHost(pull);
    const env = { ...host.env, PATH: `${bin}:${process.env.PATH}` };
    expect(await action(pull.workspace, { ...pull, ...host, env })).toMatchObject(COMPARED);
  });
});

describe('from a private host', () => {
  async function runWithStoredCredentials(injectFailure) {
    const pull = harmlessPull();
    const host = await gitHost(pull, injectFailure);
    git(pull.workspace, 'config', `http.${host.url}/.extraheader`, `AUTHORIZATION: ${CREDENTIAL}`);
    return action(pull.workspace, { ...pull, ...host });
  }

  test.each([1, 3])('a fetch that fails %i times is tried again, with one credential at a time', async (failures) => {
    expect(await runWithStoredCredentials((count) => (count <= failures ? 502 : undefined))).toMatchObject(COMPARED);
  });

  test("a host that stays down is the reason given, and the token isn't printed", async () => {
    const result = await runWithStoredCredentials(() => 502);
    expect(warningOf(result)).toContain('502');
    for (const secret of [TOKEN, CREDENTIAL]) expect(result.stdout + result.summary).not.toContain(secret);
  });

  /** A blobless checkout that has kept no credentials. */
  async function partialClone(change) {
    const documents = Object.fromEntries(times(20, (n) => [`d/${n}.yml`, `was: ${n}`]));
    const pull = pullRequest({ before: { ...HARMLESS.before, ...documents, 'far/data': 'big' }, change });
    const host = await gitHost(pull);
    const workspace = folder();
    const authenticatedGit = (...args) =>
      execute('git', ['-c', `http.extraheader=AUTHORIZATION: ${CREDENTIAL}`, ...args], { cwd: workspace });
    await authenticatedGit('clone', '--depth=1', '--filter=blob:none', '--branch=merge', `${host.url}/repo`, '.');
    host.requests.length = 0;
    return { ...pull, ...host, workspace, authenticatedGit };
  }

  test('the old files of a partial clone are fetched with the token, many at once', async () => {
    const pull = await partialClone(Object.fromEntries(times(20, (n) => [`d/${n}.yml`, `j: ${n}`])));
    expect(await action(pull.workspace, pull)).toMatchObject(COMPARED);
    expect(pull.requests.length).toBeLessThan(20);
  });

  test('a rename is seen in a sparse checkout', async () => {
    const pull = await partialClone({ 'old.yml': null, 'moved.yml': `${BROKEN}# x`, 'far/data': 'bigger' });
    await pull.authenticatedGit('sparse-checkout', 'set', 'd');
    expect(await action(pull.workspace, pull)).toMatchObject(COMPARED);
  });

  test('when its old files cannot be fetched, everything is checked, with the reason', async () => {
    const pull = await partialClone(HARMLESS.change);
    await pull.authenticatedGit('fetch', '--depth=1', 'origin', pull.base);
    const result = await action(pull.workspace, { ...pull, inputs: {} });
    expect([result.status, warningOf(result)]).toEqual([1, expect.stringMatching(/^Everything.*could not read/)]);
  });
});

test('the commit that `since` names is fetched', async () => {
  const { workspace, start } = harmlessPull();
  expect(await action(workspace, { eventName: 'push', inputs: { since: start } })).toMatchObject(COMPARED);
});

describe('a single annotation is on the line of the head commit, when the base branch has', () => {
  const LINES = times(9, (n) => `- line ${n}\n`).join('');

  test.each([
    ['added lines', { 'a.yml': `- above\n- it\n${LINES}` }],
    ['also renamed the file', { 'a.yml': null, 'b.yml': `- above\n${LINES}` }],
  ])('%s', async (_, meanwhile) => {
    const change = { 'a.yml': `${LINES}- $import: gone.yml\n` };
    const pull = pullRequest({ before: { 'a.yml': LINES }, change, meanwhile });
    expect((await action(pull.workspace, pull)).annotations).toMatchObject([{ file: 'a.yml', line: '10' }]);
  });

  test('added lines, and the command finds that commit in the checkout', async () => {
    const change = { 'a.yml': `${LINES}- $import: gone.yml\n` };
    const { workspace } = pullRequest({ before: { 'a.yml': LINES }, change, meanwhile: { 'a.yml': `- x\n${LINES}` } });
    const env = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_SHA: git(workspace, 'rev-parse', 'HEAD') };
    const line = async () => /,line=(\d+)/.exec((await cli(workspace, ['--format', 'github'], env)).stdout)[1];
    expect(await line()).toBe('11');
    git(workspace, 'fetch', '-q', '--depth=2');
    expect(await line()).toBe('10');
  });
});

test.each(['pull_request', 'pull_request_target'])(
  'a re-run on %s, with the old event and a newer merge, is not blamed for the base branch',
  async (eventName) => {
    const pull = pullRequest({ ...HARMLESS, meanwhile: { 'old.yml': null, 'theirs.yml': 'y: {$import: lost.yml}' } });
    git(pull.workspace, 'update-ref', 'refs/remotes/pull/1/merge', 'HEAD');
    const event = { pull_request: { number: 1, base: { sha: pull.start }, head: { sha: 'a'.repeat(40) } } };
    expect(await action(pull.workspace, { eventName, event })).toMatchObject(COMPARED);
  },
);

describe('a submodule that is bumped, and checked out at depth 1', () => {
  function submoduleUpdate(change) {
    const library = repository({ 'bad.yml': BROKEN, 'good.yml': 'k: 1' });
    const origin = repository({ 'a.yml': '- $import: lib/bad.yml\n- $import: lib/good.yml' });
    git(origin, 'submodule', 'add', '-q', pathToFileURL(library).href, 'lib');
    const base = commit(origin);
    commit(library, change);
    git(join(origin, 'lib'), 'pull', '-q');
    const head = commit(origin);
    const workspace = folder();
    git(workspace, 'clone', '-q', '--recurse-submodules', '--shallow-submodules', pathToFileURL(origin).href, '.');
    const event = { pull_request: { base: { sha: base }, head: { sha: head } } };
    return { workspace, library, base, event, eventName: 'pull_request' };
  }

  test('is blamed for what it breaks, and no more', async () => {
    const pull = submoduleUpdate({ 'good.yml': null });
    expect(await action(pull.workspace, pull)).toMatchObject({
      annotations: [{ file: 'a.yml', line: '2' }],
      outputs: { errors: '1', existing: '1' },
    });
  });

  test('is named when its old commit cannot be had', async () => {
    const pull = submoduleUpdate({ README: '' });
    expect((await cli(pull.workspace, ['--since', pull.base])).stderr).toMatch(/old content of lib.*fetch it first/);
    write(pull.library, { '.git': null });
    expect(warningOf(await action(pull.workspace, pull))).toMatch(/old content of lib.*git failed/);
  });
});

const withLfs = spawnSync('git', ['lfs', 'version']).status === 0 ? describe : describe.skip;

withLfs('an edited file in Git LFS', () => {
  function lfsEdit(files = {}) {
    const origin = repository({ '.gitattributes': 'big.yml filter=lfs -text', ...files });
    git(origin, 'lfs', 'install', '--local');
    const base = commit(origin, { 'big.yml': BROKEN });
    const head = commit(origin, { 'big.yml': `${BROKEN}k: 1\n` });
    const workspace = folder();
    git(workspace, 'clone', '-q', pathToFileURL(origin).href, '.');
    git(workspace, 'lfs', 'install', '--local');
    git(workspace, 'lfs', 'pull');
    const event = { pull_request: { base: { sha: base }, head: { sha: head } } };
    return { origin, workspace, base, event, eventName: 'pull_request' };
  }

  test('keeps its old faults old: the Action downloads the old file, and the command reads what is stored', async () => {
    const pull = lfsEdit();
    expect((await cli(pull.origin, ['--since', pull.base])).status).toBe(0);
    expect((await cli(pull.workspace, ['--since', pull.base])).stderr).toMatch(/big\.yml.*git lfs fetch/);
    expect(await action(pull.workspace, pull)).toMatchObject(COMPARED);
  });

  test.each([
    ['lfs.fetchinclude', 'big.yml'],
    ['lfs.fetchexclude', '*'],
  ])('is downloaded whatever %s leaves out', async (key, value) => {
    const pull = lfsEdit();
    git(pull.workspace, 'config', key, value);
    expect(await action(pull.workspace, pull)).toMatchObject(COMPARED);
  });

  test('is named when Git LFS is set to hide that the download failed', async () => {
    const pull = lfsEdit();
    git(pull.workspace, 'config', 'lfs.skipdownloaderrors', 'true');
    write(pull.origin, { '.git/lfs': null });
    expect(warningOf(await action(pull.workspace, pull))).toMatch(/big\.yml.*did not download/);
  });

  test.each(['.lfsconfig', '.LfsConfig'])('is not downloaded from a server that %s may choose', async (name) => {
    const pull = lfsEdit({ [name]: '' });
    expect(warningOf(await action(pull.workspace, pull))).toMatch(/big\.yml.*\.lfsconfig/);
  });
});
