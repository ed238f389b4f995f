import { join } from 'node:path';
import { OPTIONS } from '../../src/settings/options.js';
import { BUNDLE, folder, git, link, onPosix, read, repository, times, write } from '../support/files.js';
import { action, checksApi, METADATA, pullRequest, pullRequestFactory } from '../support/github.js';
import { execute } from '../support/run.js';

const BROKEN = 'x: {$import: gone.yml}\n';
const WARNING = { 'a.yml': 'x: {$include: e}', e: '' };
const imports = (count, name) => times(count, (n) => `- $import: ${name}${n}.yml\n`).join('');

test('action.yml runs on node24 and offers every option, with no default to override the configuration', () => {
  expect(METADATA.runs.using).toBe('node24');
  expect(Object.keys(METADATA.inputs).sort()).toEqual(
    [...Object.keys(OPTIONS), 'paths', 'sarif-file', 'scope', 'token'].sort(),
  );
  expect(Object.keys(METADATA.inputs).filter((name) => 'default' in METADATA.inputs[name])).toEqual(['token']);
});

test('works with no inputs, no token, no event and no files from the runner', async () => {
  const { status, stdout, stderr } = await execute(process.execPath, [join(BUNDLE, 'action.js')], {
    cwd: folder({ 'a.yml': BROKEN }),
  });
  expect([status, stderr]).toEqual([1, '']);
  expect(stdout).toContain(
    '::error title=reflint%3A missing-target,file=a.yml,line=1,endLine=1,col=14,endColumn=22::$import names gone.yml',
  );
});

test('annotates errors first, and sets outputs, a summary and SARIF', async () => {
  const root = repository({ ...WARNING, 'b.yml': `${BROKEN}y: {$import: "s3://b/k"}`, 'lib/gone.yml': 'k: 1' });
  const { status, annotations, outputs, summary, stdout } = await action(root, {
    inputs: { 'sarif-file': 'out/r.sarif' },
  });
  expect(status).toBe(1);
  expect(annotations).toMatchObject([
    { command: 'error', file: 'b.yml', message: expect.stringContaining('Did you mean lib/gone.yml?') },
    { command: 'warning', file: 'a.yml' },
  ]);
  expect(outputs).toEqual({
    errors: '1',
    warnings: '1',
    unchecked: '1',
    existing: '0',
    documents: '2',
    references: '3',
    'affected-count': '0',
    'affected-matrix': '{"include":[]}',
    'sarif-file': 'out/r.sarif',
  });
  expect(Object.keys(outputs).sort()).toEqual(Object.keys(METADATA.outputs).sort());
  expect(summary).toContain('## reflint: ❌ 1 error and 1 warning');
  expect(summary).toContain(`https://github.com/lab/flows/blob/${git(root, 'rev-parse', 'HEAD')}/b.yml#L1`);
  for (const text of [summary, stdout]) expect(text).toContain('s3://b/k');
  expect(JSON.parse(read(root, 'out/r.sarif')).runs[0].results).toHaveLength(3);
});

test.each([
  [{}, 0],
  [{ 'fail-on': 'warning' }, 1],
  [{ paths: 'a.yml\n\nb.yml\n', exclude: 'nothing' }, 1],
  [{ paths: 'b.yml', exclude: 'nothing', 'fail-on': 'never' }, 0],
])('the inputs %j win over the configuration, and end with %i', async (inputs, status) => {
  expect(
    (await action(folder({ ...WARNING, 'b.yml': BROKEN, '.reflint.yml': 'exclude: [b.yml]' }), { inputs })).status,
  ).toBe(status);
});

test.each([
  [{ offline: 'yes' }, 'offline must be one of true, false'],
  [{ scope: 'al' }, 'did you mean all?'],
  [{ paths: 'nowhere/**' }, 'No document matches nowhere/**'],
])('the inputs %j fail with one clear error', async (inputs, message) => {
  expect(await action(folder(WARNING), { inputs })).toMatchObject({
    status: 2,
    stderr: '',
    annotations: [{ message: expect.stringContaining(message) }],
  });
});

test("paths are the repository's own when it is checked out in a folder, or the root is one", async () => {
  const root = repository({ 'sub/a.yml': BROKEN });
  expect((await action(join(root, '..'))).annotations).toMatchObject([{ file: 'sub/a.yml' }]);
  expect((await action(join(root, '..'), { inputs: { paths: 'sub' } })).annotations).toMatchObject([
    { file: 'sub/a.yml' },
  ]);
  expect((await action(root, { inputs: { root: 'sub' } })).annotations).toMatchObject([{ file: 'sub/a.yml' }]);
});

test.each(['ci/rules.yml', 'repo/ci/rules.yml', 'beside.yml'])(
  'in a checkout below the workspace, the configuration %s is found as paths are',
  async (config) => {
    const rules = 'rules: {missing-target: warning}';
    const root = write(repository({ 'sub/a.yml': BROKEN, 'ci/rules.yml': rules }), { '../beside.yml': rules });
    expect((await action(join(root, '..'), { inputs: { config, paths: 'sub' } })).annotations).toMatchObject([
      { command: 'warning', file: 'sub/a.yml' },
    ]);
  },
);

onPosix('the SARIF file is not written through a link that the change planted', async () => {
  const root = folder({
    ...WARNING,
    'r.sarif': link('../victim'),
    out: link('../elsewhere'),
    '../victim': 'safe',
    '../elsewhere/r.sarif': 'safe',
  });
  await action(root, { inputs: { 'sarif-file': 'r.sarif' } });
  expect((await action(root, { inputs: { 'sarif-file': 'out/r.sarif' } })).status).toBe(2);
  expect([read(root, '../victim'), read(root, '../elsewhere/r.sarif')]).toEqual(['safe', 'safe']);
});

test('the summary stays under 1 MiB, and the log has every finding', async () => {
  const { summary, stdout } = await action(folder({ 'a.yml': imports(4000, 'ö'.repeat(100)) }));
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toMatch(/[\d,]+ more did not fit here/);
  expect(stdout.match(/^a\.yml:\d+:\d+: error/gm)).toHaveLength(4000);
});

describe('on a pull request', () => {
  const OLD = { 'old.yml': imports(3, 'old'), 'user.yml': 'x: {$import: used.yml}', 'used.yml': 'k: 1' };
  const harmlessPull = pullRequestFactory({ before: OLD, change: { 'new.yml': 'k: 1' } });
  const files = ({ annotations }) => annotations.map(({ command, file }) => file ?? command);

  test('old faults fail nothing, unless the scope is all', async () => {
    const pull = harmlessPull();
    const result = await action(pull.workspace, pull);
    expect(result).toMatchObject({ status: 0, annotations: [], outputs: { errors: '0', existing: '3' } });
    expect(result.summary).toMatch(/No new broken references.*<details><summary>3 findings from before/s);
    expect(await action(pull.workspace, { ...pull, inputs: { scope: 'all' } })).toMatchObject({
      status: 1,
      outputs: { errors: '3' },
    });
    expect(await action(pull.workspace, { ...pull, eventName: 'push' })).toMatchObject({
      status: 1,
      outputs: { errors: '3' },
    });
  });

  test('the base is fetched only when absent, and no branch or file changes', async () => {
    const pull = pullRequest({ before: OLD, change: { 'used.yml': null } });
    const state = () => [git(pull.workspace, 'for-each-ref'), git(pull.workspace, 'status', '--porcelain')];
    const before = state();
    expect(files(await action(pull.workspace, pull))).toEqual(['user.yml']);
    expect(state()).toEqual(before);
    write(pull.origin, { '.git': null });
    expect(files(await action(pull.workspace, pull))).toEqual(['user.yml']);
  });

  test("what the base branch broke meanwhile is not blamed, even when the event's base lags", async () => {
    const pull = pullRequest({ before: OLD, change: { 'new.yml': 'k: 1' }, meanwhile: { 'used.yml': null } });
    pull.event.pull_request.base.sha = pull.start;
    expect(await action(pull.workspace, pull)).toMatchObject({ status: 0, outputs: { existing: '4' } });
  });

  test('what it mended meanwhile is not blamed, when the branch itself is checked out', async () => {
    const pull = pullRequest({
      before: OLD,
      change: { 'new.yml': BROKEN },
      meanwhile: { 'old.yml': null },
      checkOut: 'topic',
    });
    expect(files(await action(pull.workspace, pull))).toEqual(['new.yml']);
  });

  test('a merge group is compared with its base', async () => {
    const { workspace, base } = pullRequest({ before: OLD, change: { 'new.yml': BROKEN } });
    expect(
      files(await action(workspace, { eventName: 'merge_group', event: { merge_group: { base_sha: base } } })),
    ).toEqual(['new.yml']);
  });

  test.each([
    ['the fetch fails', (pull) => write(pull.origin, { '.git': null }), 'git failed'],
    ['there is no .git', (pull) => write(pull.workspace, { '.git': null }), 'no repository'],
    ['there is no event file', (pull) => delete pull.event, 'the event does not name it'],
  ])('everything is checked, with the reason, when %s', async (_, damage, reason) => {
    const pull = harmlessPull();
    damage(pull);
    const { status, annotations, summary, outputs } = await action(pull.workspace, pull);
    expect([status, outputs.errors, annotations[0].command]).toEqual([1, '3', 'warning']);
    for (const text of [annotations[0].message, summary]) expect(text).toContain(reason);
  });

  test('pull_request_target fails on the wrong tree, unless the change is merged, and checks the right one', async () => {
    const run = (checkOut, merged = false) => {
      const pull = pullRequest({ before: { 'a.yml': 'k: 1' }, change: { 'new.yml': BROKEN }, checkOut });
      pull.event.pull_request.merged = merged;
      return action(pull.workspace, { ...pull, eventName: 'pull_request_target' });
    };
    expect(await run('main')).toMatchObject({
      status: 2,
      annotations: [{ command: 'error', message: expect.stringMatching(/was not checked.*allow-unsafe-pr-checkout/) }],
    });
    expect((await run('main', true)).status).toBe(0);
    for (const right of ['merge', 'topic']) expect(files(await run(right))).toEqual(['new.yml']);
  });
});

describe('with 120 new findings and some old ones', () => {
  const MIDDLE = times(9, (n) => `- ${n}\n`).join('');
  let pull;

  beforeAll(() => {
    pull = pullRequest({
      before: { 'old.yml': imports(5, 'old'), 'a.yml': MIDDLE },
      change: { 'a.yml': MIDDLE + imports(120, 'new') },
      meanwhile: { 'a.yml': `- added\n- above\n${MIDDLE}` },
    });
  });

  async function run(injectFailure) {
    const api = await checksApi(injectFailure);
    const result = await action(pull.workspace, { ...pull, ...api });
    expect(result).toMatchObject({ status: 1, stderr: '', outputs: { errors: '120', existing: '5' } });
    expect(result.stdout + result.summary).not.toContain('s3cret');
    const published = api.runs.flatMap(({ annotations }) => annotations);
    const shown = [...published, ...result.annotations].map(({ message }) => message);
    expect(new Set(shown).size).toBe(shown.length);
    return { ...result, ...api, published };
  }

  test('a check run carries them all, on the lines of the head commit', async () => {
    const { runs, published, annotations, summary } = await run();
    expect(runs).toMatchObject([{ head_sha: pull.head, status: 'completed' }]);
    expect([published.length, annotations.length]).toEqual([120, 0]);
    expect(published[0]).toMatchObject({
      path: 'a.yml',
      start_line: 10,
      start_column: 12,
      annotation_level: 'failure',
    });
    expect(summary).toContain('a.yml#L12');
  });

  test('the check run gives no verdict, has a name of its own, and is superseded by a re-run that passes', async () => {
    const api = await checksApi();
    const attempt = (number, inputs) => {
      const env = { ...api.env, GITHUB_JOB: 'reflint', GITHUB_RUN_ATTEMPT: number };
      return action(pull.workspace, { ...pull, env, inputs: { ...api.inputs, ...inputs } });
    };
    await attempt('2', { exclude: 'a.yml' });
    expect(api.runs).toEqual([]);
    await attempt('3');
    expect((await attempt('4', { exclude: 'a.yml' })).status).toBe(0);
    expect(api.runs.map(({ name, conclusion, annotations }) => [name, conclusion, annotations.length])).toEqual([
      ['reflint annotations (reflint, pull_request)', 'neutral', 120],
      ['reflint annotations (reflint, pull_request)', 'neutral', 0],
    ]);
  });

  test("a fork's token falls back to workflow commands, and says how many are left", async () => {
    const { annotations, summary, stdout, requests } = await run(() => ({
      status: 403,
      message: 'Resource not accessible by integration',
    }));
    expect([annotations.length, requests.length]).toEqual([10, 1]);
    for (const text of [stdout, summary]) expect(text).toMatch(/110 findings are only in the summary.*checks: write/);
    expect(summary.match(/names new\d+\.yml/g)).toHaveLength(120);
  });

  const atUpdate = (number, failure) => (method, count) =>
    method === 'PATCH' && count === number ? failure : undefined;

  test.each([
    ['429 once', atUpdate(2, { status: 429, headers: { 'retry-after': '1' } }), 120],
    [
      'a secondary rate limit',
      atUpdate(1, { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' } }),
      120,
    ],
    ['500 once', atUpdate(2, { status: 500 }), 120],
    ['500 for an update that it applied', atUpdate(2, { status: 500, applied: true }), 120],
    ['422 half way', atUpdate(2, { status: 422 }), 50],
    ['429 for an hour', () => ({ status: 429, headers: { 'retry-after': '3600' } }), 0],
    ['500 always', () => ({ status: 500 }), 0],
  ])('the verdict is the same, and nothing shows twice, when the API answers %s', async (_, injectFailure, count) => {
    const { published, annotations } = await run(injectFailure);
    expect([published.length, annotations.length]).toEqual([count, count === 120 ? 0 : 10]);
  });

  test('without a token there are ten annotations', async () => {
    const { status, annotations, stdout } = await action(pull.workspace, pull);
    expect([status, annotations.length, stdout]).toEqual([1, 10, expect.stringContaining('there is no token')]);
  });
});

test('the API is left alone while workflow commands suffice', async () => {
  const api = await checksApi();
  const { annotations } = await action(repository({ 'a.yml': imports(10, 'gone') }), {
    ...api,
    env: { ...api.env, GITHUB_SHA: '1'.repeat(40) },
  });
  expect([annotations.length, api.requests]).toEqual([10, []]);
});
