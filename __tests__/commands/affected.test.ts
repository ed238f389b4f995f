import { join } from 'node:path';
import { parse } from 'yaml';
import {
  commit,
  file,
  folder,
  git,
  link,
  onPosix,
  PROJECT,
  read,
  repository,
  times,
  tool,
  TOOL,
  workflow,
  write,
} from '../support/files.js';
import { action, pullRequest } from '../support/github.js';
import { command, commandJson } from '../support/command.js';
import { execute } from '../support/run.js';

const running = (...tools) =>
  workflow(
    `requirements: {SubworkflowFeatureRequirement: {}}\ninputs: []\noutputs: []\nsteps:\n${tools.map((run, n) => `  s${n}: {run: "${run}", in: [], out: []}`).join('\n')}`,
  );
const taking = (inputs, more = '') => tool(`inputs: ${inputs}\noutputs: []\n${more}`);
const defaulting = (location, type = 'File', more = '') =>
  taking(`{f: {type: ${type}, default: {class: ${type}, location: ${location}}${more}}}`);
const EDITED = `${TOOL}label: edited\n`;
const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`;

/** `top.cwl` runs `t.cwl` through `mid.cwl`. Nothing has to do with `other.cwl`. */
const BASE = { 'top.cwl': running('mid.cwl'), 'mid.cwl': running('t.cwl'), 't.cwl': TOOL, 'other.cwl': TOOL };
const ALL_THREE = ['mid.cwl', 't.cwl', 'top.cwl'];

const changed = (before, change) => write(repository({ ...BASE, ...before }), change);
const report = (root, ...args) => commandJson(root, ['affected', '--since', 'HEAD', ...args]);
const paths = async (root, ...args) => (await report(root, ...args)).affected.map(({ path }) => path);

test('prints one path a line, and as JSON the entry points, their jobs and the chain', async () => {
  const library = 'requirements: {InlineJavascriptRequirement: {expressionLib: [{$include: lib.js}]}}';
  const root = changed(
    { 't.cwl': taking('[]', library), 'lib.js': '', 'j.yml': 'cwl:tool: top.cwl' },
    { 'lib.js': ';' },
  );
  expect(await command(root, ['affected', '--since', 'HEAD'])).toEqual({
    status: 0,
    stdout: 'mid.cwl\nt.cwl\ntop.cwl\n',
    stderr: '',
  });
  expect(await report(root)).toEqual({
    version: 1,
    base: git(root, 'rev-parse', 'HEAD'),
    affected: [
      expect.objectContaining({ path: 'mid.cwl', entryPoint: false }),
      expect.objectContaining({ path: 't.cwl', entryPoint: false }),
      {
        path: 'top.cwl',
        kind: 'cwl',
        entryPoint: true,
        testChanged: false,
        jobs: [{ process: 'top.cwl', job: 'j.yml', dataMissing: false }],
        chain: ['top.cwl', 'mid.cwl', 't.cwl', 'lib.js'],
        cause: 'modified',
      },
    ],
  });
});

const TYPES = 'requirements: {SchemaDefRequirement: {types: [{$import: types.cwl}]}}';
const INDEXED = (pattern) => ({
  't.cwl': defaulting('d/x.bam', 'File', `, secondaryFiles: ["${pattern}"]`),
  'd/x.bam': '',
});
const FOLDER = { 't.cwl': defaulting('d', 'Directory'), 'd/a': '', 'd/deep/b': '' };

test.each([
  ['an edit', {}, { 't.cwl': EDITED }],
  ['a tool that no longer parses', {}, { 't.cwl': 'a: b: c' }],
  ['a tool that is emptied', {}, { 't.cwl': '' }],
  ['a tool that loses its class', {}, { 't.cwl': 'inputs: []' }],
  ['a tool that was missing', { 'mid.cwl': running('t.cwl'), 't.cwl': '' }, { 't.cwl': TOOL }],
  [
    'a type',
    { 't.cwl': taking('{k: "types.cwl#K"}', TYPES), 'types.cwl': '{name: K, type: enum, symbols: [a]}' },
    { 'types.cwl': '{name: K, type: enum, symbols: [b]}' },
  ],
  [
    'a nested import',
    { 't.cwl': taking('{$import: a.yml}'), 'a.yml': '$import: b.yml', 'b.yml': 'x: int' },
    { 'b.yml': null },
  ],
  ["a default's data", { 't.cwl': defaulting('x'), x: '' }, { x: 'new' }],
  ['data that appears', { 't.cwl': defaulting('x') }, { x: '' }],
  [
    'a staged file',
    { 't.cwl': taking('[]', `requirements: {InitialWorkDirRequirement: {listing: [${file('x')}]}}`), x: '' },
    { x: '1' },
  ],
  ['a file added deep in a Directory', FOLDER, { 'd/deep/c': '' }],
  ['a file deleted from it', FOLDER, { 'd/deep': null }],
  ['a Directory that is the root', { 't.cwl': defaulting('.', 'Directory') }, { README: '' }],
  [
    'a file of overrides',
    { 'ci/o.yml': 'cwltool:overrides: {t.cwl: {requirements: []}}' },
    { 'ci/o.yml': 'cwltool:overrides: {t.cwl: {hints: []}}' },
  ],
  ['a secondary file', { ...INDEXED('.bai'), 'd/x.bam.bai': '' }, { 'd/x.bam.bai': '1' }],
  ['an optional one that is added', INDEXED('^.bai?'), { 'd/x.bai': '' }],
  ['one that is a folder', INDEXED('_index?'), { 'd/x.bam_index/1': '' }],
  [
    'one that an expression names',
    { ...INDEXED('index-of-$(self.nameroot)'), 'd/index-of-x': '' },
    { 'd/index-of-x': null },
  ],
  [
    'an edit to path-map',
    { 't.cwl': defaulting('/data/x'), 'a/x': '', 'b/x': '', '.reflint.yml': 'path-map: {/data: a}' },
    { '.reflint.yml': 'path-map: {/data: b}' },
  ],
])('%s reaches the tool and all that runs it', async (_, before, change) => {
  expect(await paths(changed(before, change))).toEqual(ALL_THREE);
});

test.each([
  ['nothing', {}, {}],
  ['a README', {}, { README: '' }],
  ['the severity of a rule', {}, { '.reflint.yml': 'rules: {missing-data: off}' }],
  ["a file beside a default's", INDEXED('.bai?'), { 'd/xy.bam': '' }],
  ['a namesake, where nothing has secondary files', { 't.cwl': defaulting('x.txt'), 'x.txt': '' }, { 'x.md': '' }],
  ['a folder whose name starts like a Directory', FOLDER, { 'd2/a': '' }],
  ['anything, where a path is left empty', { 't.cwl': defaulting('""') }, { README: '' }],
  ['unrelated YAML', { 't.cwl': taking('{name: string}') }, { 'ci.yml': 'name: x\njobs: {}' }],
])('a change to %s affects nothing', async (_, before, change) => {
  expect(await paths(changed(before, change))).toEqual([]);
});

test.each([
  ['deleted', { 't.cwl': null }, []],
  ['renamed', { 't.cwl': null, 'u.cwl': TOOL }, ['u.cwl']],
])('a tool that is %s affects its callers, and is not listed itself', async (cause, change, added) => {
  const { affected } = await report(changed({}, change));
  expect(affected.map(({ path }) => path)).toEqual(['mid.cwl', 'top.cwl', ...added]);
  expect(affected[1]).toMatchObject({ chain: ['top.cwl', 'mid.cwl', 't.cwl'], cause });
});

describe('a symbolic link', () => {
  onPosix.each([
    ['to a script', { 't.cwl': taking('[]', 'doc: {$include: door}'), door: link('x'), x: '' }, { x: '1' }],
    ['to a deleted file', { 't.cwl': defaulting('door'), door: link('x'), x: '' }, { x: null }],
    [
      'on the way',
      { 't.cwl': defaulting('now/x'), now: link('v1'), 'v1/x': '', 'v2/x': '' },
      { now: null, './now': link('v2') },
    ],
    ['inside a Directory', { ...FOLDER, 'd/door': link('../e'), 'e/door': link('../x'), x: '' }, { x: '1' }],
  ])('%s is seen through', async (_, before, change) => {
    expect(await paths(changed(before, change))).toEqual(ALL_THREE);
  });
});

describe('a submodule that is bumped', () => {
  function bumped() {
    const root = repository({ 'a.cwl': running('lib/a.cwl'), 'b.cwl': running('lib/b.cwl'), 'other.cwl': TOOL });
    git(root, 'submodule', 'add', '-q', repository({ 'a.cwl': TOOL, 'b.cwl': TOOL }), 'lib');
    commit(root);
    commit(join(root, 'lib'), { 'a.cwl': EDITED });
    git(root, 'add', 'lib');
    return root;
  }

  test('affects what uses its changed files', async () => {
    expect(await paths(bumped())).toEqual(['a.cwl', 'lib/a.cwl']);
  });

  test('affects all that uses it, when it is not checked out', async () => {
    expect(await paths(write(bumped(), { lib: null, 'lib/': '' }))).toEqual(['a.cwl', 'b.cwl']);
  });
});

describe('a document that the checkout cannot read may use anything', () => {
  test('in Git LFS', async () => {
    expect(await paths(changed({ 'mid.cwl': POINTER }, { 't.cwl': EDITED }))).toEqual(ALL_THREE);
  });

  test('outside a sparse checkout', async () => {
    const root = changed({ 'mid.cwl': running('far/w.cwl'), 'far/w.cwl': running('../t.cwl') }, {});
    git(root, 'sparse-checkout', 'set', 'near');
    expect(await paths(root)).toEqual([]);
    expect(await paths(write(root, { 't.cwl': EDITED }))).toEqual(['far/w.cwl', ...ALL_THREE]);
  });

  test('outside the root', async () => {
    const root = changed({ 'sub/w.cwl': running('../mid.cwl'), 'sub/x.cwl': TOOL }, { 't.cwl': EDITED });
    expect(await paths(root, '--root', 'sub')).toEqual(['w.cwl']);
  });
});

describe('a test', () => {
  const READER = { 't.cwl': taking('{f: File?, n: int?}'), x: '', y: '' };
  const JOB = `f: ${file('x')}`;
  const entry = (name, more = '') => `- {tool: ${name}, job: j.yml, output: {}${more}}\n`;
  const TWO = `${entry('t.cwl')}- {tool: other.cwl, output: {}, should_fail: true}\n`;
  const MANIFEST = { 'j.yml': 'n: 1', 'tests.yml': TWO };
  const dockstore = (files) =>
    `workflows: [{subclass: CWL, primaryDescriptorPath: /t.cwl, testParameterFiles: [${files}]}]`;

  test.each([
    ['its job is edited', { 't-job.yml': JOB }, { 't-job.yml': `${JOB}\nn: 1` }],
    ["its job's data is", { 't-job.yml': JOB }, { x: '1' }],
    ['its job is deleted', { 't-job.yml': JOB }, { 't-job.yml': null }],
    ['its job no longer parses', { 't-job.yml': JOB }, { 't-job.yml': 'a: b: c' }],
    ['its job holds no File', { 'jobs/t-job.yml': 'n: 1' }, { 'jobs/t-job.yml': 'n: 2' }],
    ['its job is paired with nothing', { 'jobs/first.yml': `f: ${file('../x')}` }, { x: '1' }],
    ['a manifest names its job', MANIFEST, { 'j.yml': 'n: 2' }],
    ['its entry in a manifest is edited', MANIFEST, { 'tests.yml': TWO.replace('{}', '{o: 1}') }],
    ['its entry is removed', MANIFEST, { 'tests.yml': TWO.replace(entry('t.cwl'), '') }],
    ['it should fail', { ...MANIFEST, 'tests.yml': entry('t.cwl', ', should_fail: true') }, { 'j.yml': 'n: x' }],
    [
      'its entry imports the output',
      { ...MANIFEST, 'tests.yml': TWO.replace('{}', '{$import: o.yml}'), 'o.yml': 'o: 1' },
      { 'o.yml': 'o: 2' },
    ],
    ['the configuration pairs it', { 'a/j.yml': 'n: 1' }, { '.reflint.yml': 'jobs: [{tool: t.cwl, job: a/*.yml}]' }],
    [
      'the configuration parts it',
      { 'a/j.yml': 'n: 1', '.reflint.yml': 'jobs: [{tool: t.cwl, job: a/*.yml}]' },
      { '.reflint.yml': null },
    ],
    [
      'Dockstore pairs it',
      { 'a/j.yml': 'n: 1', '.dockstore.yml': dockstore('') },
      { '.dockstore.yml': dockstore('/a/j.yml') },
    ],
    ['its job is excluded', { 'a/t.yml': `f: ${file('../x')}`, '.reflint.yml': 'exclude: [a]' }, { x: '1' }],
  ])('affects its process, and no caller of that, when %s', async (_, before, change) => {
    expect((await report(changed({ ...READER, ...before }, change))).affected).toMatchObject([
      { path: 't.cwl', entryPoint: false, testChanged: true },
    ]);
  });

  test('that is not paired goes by the longest name that fits', async () => {
    const before = { ...READER, 'deep-t.cwl': READER['t.cwl'], 'jobs/deep-t.yml': 'n: 1' };
    expect(await paths(changed(before, { 'jobs/deep-t.yml': 'n: 2' }))).toEqual(['deep-t.cwl']);
  });

  test('that moves to another process affects both', async () => {
    const root = changed({ 'j.yml': 'cwl:tool: top.cwl' }, { 'j.yml': 'cwl:tool: other.cwl' });
    expect(await paths(root)).toEqual(['other.cwl', 'top.cwl']);
  });
});

describe('a JSON configuration', () => {
  const FILES = {
    'app.json': { m: '@include:m' },
    'm/a.json': { k: '@include:../k.json' },
    'k.json': {},
    'm/b.json': {},
  };
  const EMPTY = { 'app.json': { m: '@include:m' }, 'm/.keep': '' };
  const GLOB = {
    'app.json': { m: '@include:m/**/x*.json' },
    'm/s/x1.json': {},
    '.reflint.yml': 'json-include: extended',
  };

  test.each([
    ['a nested include', FILES, { 'k.json': [1] }, ['app.json', 'm/a.json']],
    ['a file added to its folder', FILES, { 'm/c.json': {} }, ['app.json']],
    ['a file deleted from it', FILES, { 'm/b.json': null }, ['app.json']],
    ['notes in it', FILES, { 'm/README': '' }, []],
    ['the loss of an empty folder', EMPTY, { m: null }, ['app.json']],
    ['the loss of its last include', FILES, { 'app.json': {} }, ['app.json']],
    ['a slip of syntax', FILES, { 'app.json': '{"m": "@include:m",}' }, ['app.json']],
    ['a new match of its glob', GLOB, { 'm/t/x2.json': [2] }, ['app.json']],
    ['a match that is renamed away', GLOB, { 'm/s/x1.json': null, 'm/s/y.json': {} }, ['app.json']],
    ['a file that its glob does not match', GLOB, { 'm/s/y.json': [] }, []],
  ])('after %s', async (_, before, change, expected) => {
    expect(await paths(changed(before, change))).toEqual(expected);
  });
});

describe('the entry points', () => {
  const entries = async (root, ...args) =>
    (await report(root, ...args)).affected.filter(({ entryPoint }) => entryPoint).map(({ path }) => path);

  test('are among what is listed, while the change is followed through what is not', async () => {
    const root = changed({}, { 't.cwl': EDITED });
    expect(await entries(root, '--exclude', 'top.cwl')).toEqual(['mid.cwl']);
    expect(await paths(root, 'top.cwl', '--exclude', 'mid.cwl')).toEqual(['top.cwl']);
  });

  test('are not lost in a cycle', async () => {
    expect(await entries(changed({}, { 't.cwl': running('top.cwl') }))).toEqual(ALL_THREE);
  });

  test('include a packed workflow that only lends a tool', async () => {
    const member = (id) => `- {id: ${id}, class: CommandLineTool, inputs: [], outputs: []}\n`;
    const packed = `cwlVersion: v1.2\n$graph:\n${member('main')}${member('lent')}`;
    const root = changed({ 'mid.cwl': running('p.cwl#lent'), 'p.cwl': packed }, { 'p.cwl': `${packed}# edited` });
    expect(await entries(root)).toEqual(['p.cwl', 'top.cwl']);
  });
});

test.each([
  ['an unknown revision', () => repository(BASE), 'nowhere', 'no such commit'],
  ['no repository', () => folder(BASE), 'HEAD', 'no repository'],
  [
    'an old configuration that is faulty',
    () => changed({ '.reflint.yml': 'x: 1' }, { '.reflint.yml': '' }),
    'HEAD',
    'unknown key',
  ],
])('with %s everything is affected, and the reason is given', async (_, make, since, reason) => {
  expect(await command(make(), ['affected', '--since', since])).toEqual({
    status: 0,
    stdout: 'mid.cwl\nother.cwl\nt.cwl\ntop.cwl\n',
    stderr: expect.stringMatching(`Everything is affected.*${reason}`),
  });
});

test('it needs --since', async () => {
  expect(await command(BASE, ['affected'])).toMatchObject({
    status: 2,
    stderr: 'reflint: affected needs --since REV\n',
  });
});

describe('the Action', () => {
  const JOBS = { 'a.yml': 'cwl:tool: top.cwl', 'b.yml': 'cwl:tool: top.cwl', 'c.yml': 'cwl:tool: t.cwl' };
  const rowsOf = ({ outputs }) => JSON.parse(outputs['affected-matrix']).include;
  const names = (result) => rowsOf(result).map(({ name }) => name);
  const after = (change, more) => {
    const pull = pullRequest({ before: { ...BASE, ...JOBS }, change, meanwhile: { 'theirs.cwl': `${TOOL}# new` } });
    return action(pull.workspace, { ...pull, ...more });
  };

  test.each(['changes', 'all'])('gives a row for each job of an entry point, with the scope %s', async (scope) => {
    const result = await after({ 't.cwl': EDITED }, { inputs: { scope } });
    expect(rowsOf(result)).toEqual([
      { name: 'top.cwl a.yml', tests: [{ kind: 'cwl', path: 'top.cwl', job: 'a.yml' }] },
      { name: 'top.cwl b.yml', tests: [{ kind: 'cwl', path: 'top.cwl', job: 'b.yml' }] },
    ]);
    expect(result.outputs['affected-count']).toBe('2');
    expect(result.summary).toMatch(/1 affected document to test.*top\.cwl.*a\.yml.*b\.yml.*through <code>t\.cwl/s);
  });

  test('gives a tool whose own job changed, and nothing for a README', async () => {
    expect(names(await after({ 'c.yml': 'cwl:tool: t.cwl # edited' }))).toEqual(['t.cwl c.yml']);
    expect((await after({ README: '' })).outputs).toMatchObject({ 'affected-count': '0' });
  });

  test.each([
    ['on a push', { eventName: 'push' }],
    ['for a new branch', { eventName: 'push', inputs: { since: '0'.repeat(40) } }],
    ['when the event names no base', { event: {} }],
  ])('gives everything %s', async (_, more) => {
    const result = await after({ README: '' }, more);
    expect(names(result)).toEqual(['other.cwl', 't.cwl c.yml', 'theirs.cwl', 'top.cwl a.yml', 'top.cwl b.yml']);
    expect(result.summary).toContain('Everything is affected');
  });

  const tools = (count, prefix = '') => Object.fromEntries(times(count, (n) => [`${prefix}${n}.cwl`, TOOL]));

  test('fits 600 tests into 256 rows, and keeps the summary short', async () => {
    const result = await action(folder(tools(600)));
    expect(rowsOf(result)).toHaveLength(256);
    expect(rowsOf(result).flatMap(({ tests }) => tests.map(({ path }) => path))).toEqual(
      Object.keys(tools(600)).sort(),
    );
    expect([result.summary.match(/<li>/g).length, result.summary]).toEqual([20, expect.stringContaining('580 more')]);
  });

  onPosix('gives no matrix rather than a part of one, when it would pass the limit on outputs', async () => {
    const { status, outputs, summary } = await action(folder(tools(700, `${'d'.repeat(200)}/`.repeat(3))));
    expect([status, outputs['affected-count'], outputs['affected-matrix']]).toEqual([0, '700', undefined]);
    expect(summary).toContain('affected-matrix is not set');
  });

  const documentedJobs = () =>
    parse(/^## Testing only what changed[^]*?^```yaml\n([^]*?)^```$/m.exec(read(PROJECT, 'docs/ci.md'))[1]).jobs;

  onPosix("feeds the documented workflow, whose script takes any file's name as a name", async () => {
    const odd = `-a 'b' "c" $(touch planted).cwl`;
    const root = folder({
      [odd]: TOOL,
      'w.cwl': TOOL,
      'j.yml': 'cwl:tool: w.cwl',
      'app.json': { x: '@include:m' },
      'm/': '',
    });
    const { run, env } = documentedJobs().test.steps.at(-1);
    expect([Object.keys(env), run.includes('${{')]).toEqual([['TESTS'], false]);
    const TESTS = JSON.stringify(rowsOf(await action(root)).flatMap(({ tests }) => tests));
    const script = `cwltool() { printf '<%s>' "$@"; echo; }\n${run}`;
    expect(await execute('bash', ['-e', '-c', script], { cwd: root, env: { TESTS } })).toEqual({
      status: 0,
      stdout: `<--validate><./${odd}>\n<./w.cwl><./j.yml>\n`,
      stderr: '',
    });
  });

  onPosix('whose script only validates a document when the data of its job is not to be had', async () => {
    const job = (location) => `cwl:tool: t.cwl\nreads: {class: File, location: "${location}"}`;
    const root = folder({
      't.cwl': tool('inputs: {reads: File}'),
      'a.txt': '',
      '1.yml': job('a.txt'),
      '2.yml': job('https://example.invalid/a.txt'),
      '3.yml': job('gone.txt'),
      '4.yml': job('/data/a.txt'),
      '5.yml': job('s3://bucket/a.txt'),
    });
    const rows = rowsOf(await action(root, { inputs: { offline: 'true' } }));
    const env = { TESTS: JSON.stringify(rows.flatMap(({ tests }) => tests)) };
    const script = `cwltool() { echo "$@"; }\n${documentedJobs().test.steps.at(-1).run}`;
    const { stdout } = await execute('bash', ['-e', '-c', script], { cwd: root, env });
    expect(stdout).toBe(`./t.cwl ./1.yml\n./t.cwl ./2.yml\n${'--validate ./t.cwl\n'.repeat(3)}`);
  });

  onPosix.each([
    ['success', '2', 'success', 0],
    ['success', '0', 'skipped', 0],
    ['success', '2', 'failure', 1],
    ['success', '2', 'skipped', 1],
    ['success', '', 'skipped', 1],
    ['failure', '0', 'skipped', 1],
  ])('its last job takes a check of %s, a count of %j and tests of %s to %i', async (CHECK, COUNT, TEST, status) => {
    const [{ run }] = documentedJobs()['tests-passed'].steps;
    expect(await execute('bash', ['-e', '-c', run], { env: { CHECK, COUNT, TEST } })).toMatchObject({ status });
  });
});
