import { actionsAt, askIn, editor, shown, textIn, sharedEditor } from '../support/editor.js';
import { read, tool, workflow } from '../support/files.js';
import { found } from '../support/run.js';

const SORT = 'my tools/sort.cwl';
const crlf = (text) => text.replaceAll('\n', '\r\n');

const FILES = {
  [SORT]: crlf(
    tool(`baseCommand: sort
inputs:
  reads: File # the reads
arguments: ["🧬 $(inputs.reads.path)"]
outputs: {sorted: stdout}`),
  ),
  'main.cwl': workflow(`inputs: {bam: File}
outputs: {out: {doc: 🧬, type: File, outputSource: 'sort/sorted'}}
steps:
  sort:
    run: "${SORT}"
    in: {"reads": bam}
    out: [sorted]`),
  'job.json': `{"cwl:tool": "${SORT}", "reads": {"class": "File", "path": "data/a.bam"}}`,
  'data/a.bam': '',
};

describe('rename', () => {
  let client;
  beforeAll(async () => (client = await editor(FILES)));
  const renamed = async (name, piece, newName) =>
    client.textsAfter(await askIn(client, 'rename', name, piece, { newName }));

  test('of an input reaches callers, jobs and expressions, and nothing else', async () => {
    const expected = {
      [SORT]: FILES[SORT].replace('reads:', 'aligned:').replace('inputs.reads', 'inputs.aligned'),
      'main.cwl': FILES['main.cwl'].replace('"reads"', '"aligned"'),
      'job.json': FILES['job.json'].replace('"reads"', '"aligned"'),
    };
    expect(await renamed(SORT, 're‸ads:', 'aligned')).toEqual(expected);
    expect(await renamed(SORT, 'inputs.re‸ads', 'aligned')).toEqual(expected);
    expect(await renamed('job.json', 're‸ads', 'aligned')).toEqual(expected);
  });

  test('tells the two halves of a source apart', async () => {
    const main = FILES['main.cwl'];
    expect(await renamed('main.cwl', 'so‸rt/sorted', 'order')).toEqual({
      'main.cwl': main.replace('sort/', 'order/').replace(' sort:', ' order:'),
    });
    expect((await renamed('main.cwl', 'sort/so‸rted', 'done'))['main.cwl']).toBe(main.replaceAll('sorted', 'done'));
    const { range } = await askIn(client, 'prepareRename', 'main.cwl', 'sort/so‸rted');
    expect(textIn(client, 'main.cwl', range)).toBe('sorted');
    expect(await askIn(client, 'prepareRename', 'main.cwl', 'Work‸flow')).toBeNull();
  });

  test('is refused with the reason', async () => {
    await expect(renamed('main.cwl', ' so‸rt:', 'bam')).rejects.toThrow('already has an input "bam" (main.cwl:3)');
    await expect(renamed('main.cwl', ' so‸rt:', 'a/b')).rejects.toThrow('is no name');
  });

  test('is refused at the line that causes it', async () => {
    client.type(
      SORT,
      FILES[SORT].replace(
        'outputs:',
        'stdin: $(inputs[runtime.cores])\r\nhints: {InlineJavascriptRequirement: {}}\r\noutputs:',
      ),
    );
    await expect(renamed(SORT, 're‸ads:', 'x')).rejects.toThrow(`may read it without naming it (${SORT}:7)`);
    client.close(SORT);
    client.type('job.json', FILES['job.json'].replace(/\}$/, ',\n"x": 1}'));
    await expect(renamed(SORT, 're‸ads:', 'x')).rejects.toThrow('job.json has both names (job.json:2)');
    client.close('job.json');
  });

  test('names the unpaired jobs that hold the old key, and no other file', async () => {
    const data = '{class: File, path: ../data/a.bam}';
    const other = await editor({
      ...FILES,
      'examples/first.yml': `n: 1\nbam: ${data}\n`,
      'examples/second.yml': `bams: ${data}\n`,
      'examples/paired.yml': `cwl:tool: ../twin.cwl\nbam: ${data}\n`,
      'examples/settings.yml': 'bam: true\n',
      'twin.cwl': tool('inputs: {bam: File}'),
    });
    const edit = await askIn(other, 'rename', 'main.cwl', '{b‸am', { newName: 'aligned' });
    expect(Object.keys(other.textsAfter(edit))).toEqual(['main.cwl']);
    expect(other.messages()).toEqual([
      expect.stringContaining('"bam" as it is in 1 job with no known process: examples/first.yml:2.'),
    ]);
  });

  test('goes by unsaved texts, and waits for one that does not parse', async () => {
    client.type('main.cwl', `# new\n${FILES['main.cwl']}`);
    const { documentChanges } = await askIn(client, 'rename', SORT, 're‸ads:', { newName: 'x' });
    expect(documentChanges.find(({ textDocument }) => textDocument.version === 1).edits[0].range.start.line).toBe(8);
    client.type('main.cwl', `${FILES['main.cwl']}hints: [`);
    await expect(renamed(SORT, 're‸ads:', 'x')).rejects.toThrow('main.cwl may use it and does not parse');
  });
});

describe('moving', () => {
  async function moved(files, ...moves) {
    const client = await sharedEditor(files);
    const changed = await client.move(...moves);
    expect(await found(client.root)).toEqual([]);
    const { root } = client;
    return { changed: changed.sort(), text: (name) => read(root, name) };
  }

  test('a file mends the paths to it', async () => {
    const { changed, text } = await moved(FILES, [SORT, 'lib/#1/sort 🧬.cwl']);
    expect(changed).toEqual(['job.json', 'main.cwl']);
    expect(text('main.cwl')).toBe(FILES['main.cwl'].replace(SORT, 'lib/%231/sort 🧬.cwl'));
  });

  test('a shared fragment mends the path in every file that imports it', async () => {
    const importers = ['a.cwl', 'b.cwl', 'c.cwl'];
    const files = {
      ...Object.fromEntries(importers.map((name) => [name, tool('hints: [{$import: ram.yml}]')])),
      'ram.yml': '{class: ResourceRequirement, ramMin: 1}',
    };
    const client = await sharedEditor(files);
    // After an edit, the latest analysis no longer covers the whole repository.
    client.type('a.cwl', `${files['a.cwl']}# A comment.\n`);
    await client.settled();
    expect((await client.move(['ram.yml', 'parts/ram.yml'])).sort()).toEqual(importers);
  });

  test('a file mends the paths in it, but not those that move with it', async () => {
    const { changed, text } = await moved(FILES, ['job.json', 'tests/job.json'], ['data', 'tests/data']);
    expect(changed).toEqual(['job.json']);
    expect(text('tests/job.json')).toBe(FILES['job.json'].replace(SORT, `../${SORT}`));
  });

  test('a file to where its paths are right changes nothing', async () => {
    expect((await moved({ 'a.yml': '$import: b.yml', 'in/b.yml': 'x: 1' }, ['a.yml', 'in/a.yml'])).changed).toEqual([]);
  });

  test('keeps fragments and the marks of types', async () => {
    const head = 'requirements: {SchemaDefRequirement: {types: [{$import: ./types.yml}]}}\n';
    const user = tool(`${head}inputs:\n  a: types.yml#Kind[]?`);
    const files = { 'a.cwl': user, 'types.yml': '{name: Kind, type: enum, symbols: [a]}' };
    const { text } = await moved(files, ['types.yml', 'types/kind.yml']);
    expect(text('a.cwl')).toBe(user.replaceAll('types.yml', 'types/kind.yml'));
  });

  test('keeps the base that each syntax has', async () => {
    const job = `bam: {class: File, path: ../data/a.bam}\ncwltool:overrides:\n  ${SORT}: {requirements: []}\n`;
    const files = {
      ...FILES,
      'jobs/a.yml': job,
      '.reflint.yml': 'version: 1\njobs: [{tool: main.cwl, job: jobs/*.yml}]\n',
      'ci/tests.yml': '- {tool: main.cwl, job: jobs/a.yml, output: {}}\n',
      '.dockstore.yml': 'workflows: [{subclass: CWL, primaryDescriptorPath: /main.cwl}]\n',
    };
    const { text } = await moved(files, ['main.cwl', 'flows/main.cwl'], ['jobs', 'inputs']);
    expect(text('.reflint.yml')).toContain('{tool: flows/main.cwl, job: inputs/*.yml}');
    expect(text('ci/tests.yml')).toContain('{tool: flows/main.cwl, job: inputs/a.yml,');
    expect(text('.dockstore.yml')).toContain(': /flows/main.cwl');
    expect(text('inputs/a.yml')).toBe(job.replace(SORT, `../${SORT}`));
  });

  test('mends each path of a JSON include', async () => {
    const files = {
      '.reflint.yml': 'version: 1\njson-include: extended\n',
      'main.json': '["@include:conf/a.json, b.json,conf/*.json", "@include:conf/"]',
      'conf/a.json': '{"b": "@include:../b.json"}',
      'b.json': '{}',
    };
    const { text } = await moved(files, ['conf', 'etc/my conf']);
    expect(text('main.json')).toBe(files['main.json'].replaceAll('conf', 'etc/my conf'));
    expect(text('etc/my conf/a.json')).toBe('{"b": "@include:../../b.json"}');
  });
});

describe('quick fixes', () => {
  let client;
  beforeAll(async () => (client = await editor(FILES)));

  async function expectClean(name, text) {
    client.type(name, text);
    await client.settled(name);
    expect(shown(client).filter((line) => line.startsWith(name))).toEqual([]);
  }

  const calling = (rest) =>
    workflow(`inputs:\n  bams: File[]\nsteps:\n  sort:\n    run: ${SORT}\n    out: []\n    ${rest}`);

  test('a suggestion is preferred only if it is certain', async () => {
    const [certain] = await actionsAt(client, 'a.json', '{"🧬": "@include:J‸ob.json"}');
    expect(certain).toMatchObject({
      isPreferred: true,
      text: '{"🧬": "@include:job.json"}',
      diagnostics: [{ code: 'missing-target' }],
    });
    const guesses = await actionsAt(client, 'a.json', '{"🧬": "@include:j‸oob.json"}');
    expect(guesses).toMatchObject([{ title: 'Change to @include:job.json', isPreferred: false }]);
  });

  test('a missing requirement is added', async () => {
    const [fix] = await actionsAt(client, 'b.cwl', crlf(calling('sca‸tter: reads\n    in: {reads: bams}')));
    expect(fix.title).toBe('Add ScatterFeatureRequirement');
    expect(fix.text).toContain('requirements:\r\n  ScatterFeatureRequirement: {}\r\n');
    await expectClean('b.cwl', fix.text);
  });

  test.each([
    [
      'd.yml',
      'a:\r\n  - $import: go‸ne.yml # why\r\n',
      'a:\r\n  # reflint-ignore: missing-target\r\n  - $import: gone.yml # why\r\n',
    ],
    ['d.jsonc', '[\n\t"@include:go‸ne"\n]', '[\n\t// reflint-ignore: missing-target\n\t"@include:gone"\n]'],
  ])('an ignore comment is added in %s', async (name, before, after) => {
    expect((await actionsAt(client, name, before)).at(-1)).toMatchObject({
      title: 'Ignore missing-target here',
      text: after,
    });
    await expectClean(name, after);
  });

  test('an ignore comment never goes into a string', async () => {
    const text = tool('baseCommand: a\narguments:\n  - |\n    one\n    $(inputs.go‸ne)');
    const ignore = (await actionsAt(client, 'e.cwl', text)).at(-1);
    expect(ignore.text).toContain('  - |\n    one\n    $(inputs.gone)\n');
    await expectClean('e.cwl', ignore.text);
  });

  test('all certain fixes are made at once, and no guess', async () => {
    const text = '‸- $import: Job.json\n- $import: joob.json\n- $include: Data/a.bam\n';
    expect(await actionsAt(client, 'f.yml', text, ['source.fixAll'])).toMatchObject([
      { kind: 'source.fixAll.reflint', text: '- $import: job.json\n- $import: joob.json\n- $include: data/a.bam\n' },
    ]);
  });
});
