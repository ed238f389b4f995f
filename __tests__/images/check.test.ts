import { command } from '../support/command.js';
import { commit, folder, git, read, repository, tool, workflow, write } from '../support/files.js';
import { action, pullRequest, TOKEN } from '../support/github.js';
import { IMAGES, pulling, registry } from '../support/registry.js';
import { brief, found, lint, only } from '../support/run.js';
import { serve } from '../support/servers.js';

const DIGEST = `sha256:${'a'.repeat(64)}`;
const docker = (image) => `{DockerRequirement: {dockerPull: "${image}"}}`;
const running = (more, inStep = '') => workflow(`${more}\nsteps: {s: {run: t.cwl, in: [], out: []${inStep}}}`);
const PLAIN = tool('baseCommand: date');
const severities = ({ findings }) => findings.map(({ file, rule, severity }) => `${file} ${rule} ${severity}`);

test('each distinct image is asked for once, and each use of a missing one is an error', async () => {
  const { host, asked } = await registry(['bwa:latest', `bwa@${DIGEST}`]);
  const names = ['bwa', 'bwa:latest', `bwa:gone@${DIGEST}`, 'lab/vep:9', 'lab/vep:9'];
  const report = await lint(
    Object.fromEntries(names.map((name, n) => [`${n}.cwl`, pulling(`${host}/${name}`)])),
    IMAGES,
  );
  expect(asked()).toEqual(['bwa latest', `bwa ${DIGEST}`, 'lab/vep 9']);
  expect(brief(report)).toEqual(['3.cwl:3 missing-image', '4.cwl:3 missing-image']);
  expect(report.findings[0]).toMatchObject({
    severity: 'error',
    column: 48,
    target: `${host}/lab/vep:9`,
    message: `The image ${host}/lab/vep:9 does not exist: ${host} has no tag "9" for lab/vep`,
  });
});

test('nothing is asked without the option, or offline', async () => {
  const { host, server } = await registry([]);
  let connections = 0;
  server.on('connection', () => connections++);
  const files = { 't.cwl': pulling(`${host}/bwa`) };
  expect(await found(files, { ...IMAGES, images: false })).toEqual([]);
  expect(await only(files, { ...IMAGES, offline: true })).toMatchObject({ rule: 'unchecked', reason: 'offline' });
  expect(await only(files, { images: true, offline: false })).toMatchObject({ reason: 'private-address' });
  expect(connections).toBe(0);
});

test('a template is a notice, and a malformed name has only its own finding', async () => {
  const { host, requests } = await registry([]);
  const report = await lint({ 'a.cwl': pulling(`${host}/bwa:{{ tag }}`), 'b.cwl': pulling(`${host}/BWA`) }, IMAGES);
  expect(report.findings).toMatchObject([{ reason: 'templated-image' }, { rule: 'invalid-tool' }]);
  expect(requests).toEqual([]);
});

test.each(['dockerFile', 'dockerLoad', 'dockerImport'])('a missing image is a warning beside %s', async (key) => {
  const { host } = await registry([]);
  const files = { 't.cwl': pulling(`${host}/bwa`, `${key}: source, dockerImageId: bwa`) };
  expect(await only(files, IMAGES)).toMatchObject({ severity: 'warning', message: expect.stringContaining(key) });
  expect(await only({ ...files, '.reflint.yml': 'rules: {missing-image: error}' }, IMAGES)).toMatchObject({
    severity: 'error',
  });
});

test.each([
  ['a hint', (gone) => ({ 't.cwl': pulling(gone, '', 'hints') }), 't.cwl', 'error'],
  ['a workflow', (gone) => ({ 'w.cwl': running(`hints: ${docker(gone)}`), 't.cwl': PLAIN }), 'w.cwl', 'error'],
  ['a step', (gone) => ({ 'w.cwl': running('', `, requirements: ${docker(gone)}`), 't.cwl': PLAIN }), 'w.cwl', 'error'],
  [
    'an import that two tools share',
    (gone) => ({
      'docker.yml': `class: DockerRequirement\ndockerPull: ${gone}`,
      't.cwl': tool('hints: [{$import: docker.yml}]'),
      'u.cwl': tool('requirements: [{$import: docker.yml}]'),
    }),
    'docker.yml',
    'error',
  ],
  [
    'an included text',
    (gone) => ({ image: gone, 't.cwl': tool('hints: {DockerRequirement: {dockerPull: {$include: image}}}') }),
    't.cwl',
    'error',
  ],
  [
    "a workflow's requirement that overrides a hint",
    (gone, there) => ({ 'w.cwl': running(`requirements: ${docker(gone)}`), 't.cwl': pulling(there, '', 'hints') }),
    'w.cwl',
    'error',
  ],
  [
    "a workflow's requirement that every tool overrides",
    (gone, there) => ({ 'w.cwl': running(`requirements: ${docker(gone)}`), 't.cwl': pulling(there) }),
    'w.cwl',
    'warning',
  ],
  [
    'a hint that every caller overrides',
    (gone, there) => ({ 'w.cwl': running(`requirements: ${docker(there)}`), 't.cwl': pulling(gone, '', 'hints') }),
    't.cwl',
    'warning',
  ],
])('a missing image in %s is reported where it is written', async (_, files, file, severity) => {
  const { host } = await registry(['there:latest']);
  expect(severities(await lint(files(`${host}/gone`, `${host}/there`), IMAGES))).toEqual([
    `${file} missing-image ${severity}`,
  ]);
});

test("a remote tool's image is reported on the step that runs the tool", async () => {
  const { host } = await registry([]);
  const { url } = await serve({ '/t.cwl': pulling(`${host}/bwa`) });
  const files = { 'w.cwl': workflow(`steps: {s: {run: "${url}/t.cwl", in: [], out: []}}`) };
  expect(await found(files, IMAGES)).toEqual(['w.cwl:3 missing-image']);
});

test('only what the chosen files lead to is asked for', async () => {
  const { host, asked } = await registry([]);
  const files = { 'w.cwl': running(''), 't.cwl': pulling(`${host}/t`), 'u.cwl': pulling(`${host}/u`) };
  expect(await found(files, { ...IMAGES, paths: ['w.cwl'] })).toEqual(['t.cwl:3 missing-image']);
  expect(asked()).toEqual(['t latest']);
});

describe('an ignored image', () => {
  test.each(['HOST', 'HOST/**', 'HOST/lab', 'HOST/lab/bwa', 'HOST/lab/bwa:1', 'HOST/lab/bwa:*', '**/bwa'])(
    'is not asked for, with the target %s',
    async (target) => {
      const [ours, other] = [await registry([]), await registry([])];
      const files = {
        '.reflint.yml': `ignore: [{target: "${target.replace('HOST', ours.host)}"}]`,
        'a.cwl': pulling(`${ours.host}/lab/bwa:1`),
        'b.cwl': pulling(`${other.host}/lab/vep:1`),
      };
      expect([await found(files, IMAGES), ours.requests]).toEqual([['b.cwl:3 missing-image'], []]);
    },
  );

  test('is still asked for while one of the two rules applies', async () => {
    const { host } = await registry(['bwa:1'], { tokens: true });
    const files = {
      '.reflint.yml': `ignore: [{target: "${host}", rule: private-image}]`,
      'a.cwl': pulling(`${host}/secret`),
      'b.cwl': pulling(`${host}/bwa:2`),
      'c.cwl': pulling(`${host}/bwa:3`).replace('\nbaseCommand', ' # reflint-ignore missing-image\nbaseCommand'),
    };
    expect(await found(files, IMAGES)).toEqual(['b.cwl:3 missing-image']);
  });
});

describe('a near miss', () => {
  test('of an image that exists is suggested, and --fix neither writes it nor asks again', async () => {
    const { host, asked } = await registry(['samtools:1.9']);
    const root = folder({
      'a.cwl': pulling(`${host}/samtools:1.9`),
      'b.cwl': pulling(`${host}/samtols:1.9`),
      'c.cwl': pulling(`${host}/samtols:1.8`),
      'd.yml': '$include: Notes.txt',
      'notes.txt': 'text',
    });
    const { findings, fixes } = await lint(root, { ...IMAGES, fix: true });
    expect(findings.map(({ suggestion }) => suggestion)).toEqual([`${host}/samtools:1.9`, `${host}/samtools:1.9`]);
    expect([fixes.length, asked().length, read(root, 'b.cwl')]).toEqual([1, 3, pulling(`${host}/samtols:1.9`)]);
  });

  test('of a private image is never another tag of the same repository', async () => {
    const { host } = await registry(['samtools:1.9'], { tokens: true });
    const root = repository({ 'a.cwl': pulling(`${host}/samtools:1.9`), 'b.cwl': pulling(`${host}/secret:1`) });
    write(root, { 'a.cwl': pulling(`${host}/samtols:1.9`), 'b.cwl': pulling(`${host}/secret:2`) });
    expect((await lint(root, { ...IMAGES, since: 'HEAD' })).findings).toMatchObject([
      { rule: 'private-image', severity: 'warning', suggestion: `${host}/samtools:1.9` },
      { rule: 'private-image', suggestion: undefined },
    ]);
  });
});

describe('a change', () => {
  test('has only the images that it adds asked for, however the old ones move', async () => {
    const { host, asked } = await registry([]);
    const root = repository({
      'a.cwl': pulling(`${host}/old`),
      'b.cwl': pulling(`${host}/{{ name }}`),
      'c.cwl': tool('hints: {DockerRequirement: {dockerPull: {$include: image}}}'),
      image: `${host}/bwa:1`,
    });
    write(root, { 'a.cwl': null, 'moved.cwl': pulling(`${host}/old:latest`, '', 'hints'), image: `${host}/bwa:2` });
    expect(await found(root, { ...IMAGES, since: 'HEAD' })).toEqual(['c.cwl:3 missing-image']);
    expect(asked()).toEqual(['bwa 2']);
  });

  test('in a pull request is judged likewise, and the token reaches no registry', async () => {
    const { host, asked, requests } = await registry(['bwa:1'], { tokens: true });
    const { workspace, ...event } = pullRequest({
      before: { 'a.cwl': pulling(`${host}/old`) },
      change: { 'b.cwl': pulling(`${host}/bwa:2`) },
    });
    const inputs = { images: 'true', 'allow-host': host, token: TOKEN };
    expect(await action(workspace, { ...event, inputs, env: { GITHUB_TOKEN: TOKEN } })).toMatchObject({
      status: 1,
      annotations: [{ command: 'error', file: 'b.cwl', title: 'reflint: missing-image' }],
    });
    expect(new Set(asked())).toEqual(new Set(['bwa 2']));
    expect(JSON.stringify(requests)).not.toContain(TOKEN);
  });

  test('is not blamed for an image of the branch that it merges', async () => {
    const { host, requests } = await registry([]);
    const root = repository({ 't.cwl': PLAIN });
    git(root, 'switch', '-qc', 'other');
    commit(root, { 'u.cwl': pulling(`${host}/bwa`) });
    git(root, 'switch', '-q', 'main');
    git(root, 'merge', '-q', '--no-ff', '--no-commit', 'other');
    expect([await found(root, { ...IMAGES, since: 'HEAD' }), requests]).toEqual([[], []]);
  });
});

test.each([
  [['graph', '--images'], '--images is for checking only'],
  [['--lsp', '--images'], '--images does not go with --lsp'],
])('%j is refused', async (args, message) => {
  expect(await command({ 't.cwl': PLAIN }, args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('the configuration file, which is not trusted, cannot turn the look-up on', async () => {
  await expect(lint({ '.reflint.yml': 'images: true' })).rejects.toThrow('unknown key "images"');
});
