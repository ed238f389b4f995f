import { commit, file, repository, tool } from '../../support/files.js';
import { brief, found, lint, only } from '../../support/run.js';

describe('a job with no File', () => {
  const files = { 'say.cwl': tool('inputs: {word: string, times: int, loud: boolean?}') };

  test.each(['say-job.yml', 'say.yml', 'tests/say_t1.json', 'inputs-say.yaml'])('is paired as %s', async (name) => {
    const finding = await only({ ...files, [name]: '{"word": "a", "times": "many"}' });
    expect(finding).toMatchObject({ file: name, rule: 'job-mismatch' });
  });

  test.each([
    ['say.yml', 'name: say\nchannels: [bioconda]'],
    ['say.yml', 'times: many\nauthor: a'],
    ['say-test.yml', 'tests: [a]'],
    ['say-more.yml', 'word: 1'],
    ['say-job.yml', '- word'],
    ['say-job.yml', 'word: [a'],
  ])('is not taken from %s holding %j', async (name, text) => {
    const report = await lint({ ...files, [name]: text });
    expect([brief(report), report.summary.jobs.found]).toEqual([[], 0]);
  });

  test('is not a file that something imports', async () => {
    expect(await found({ 'a.cwl': tool('inputs: {$import: a.yml}'), 'a.yml': '[{id: n, type: int}]' })).toEqual([]);
  });

  test('stays paired when a change takes all its inputs away', async () => {
    const root = repository({ ...files, 'say.yml': 'word: a\ntimes: 1' });
    commit(root, { 'say.cwl': tool('inputs: {text: File, count: float}') });
    expect(await found(root, { since: 'HEAD~1' })).toContain('say.yml:1 job-mismatch');
  });
});

describe('a job that does not parse', () => {
  const files = { 't.cwl': tool('inputs: {a: File?}'), 'a.txt': 'a' };

  test.each([
    ['names its tool', 'cwl:tool: t.cwl\na: [b'],
    ['names a File', `a: ${file('a.txt')}\nb: c: d`],
    ['repeats a key', `a: ${file('a.txt')}\na: 1`],
  ])('is an error when it %s', async (_, text) => {
    expect(await found({ ...files, 'x.yml': text })).toContain('x.yml:2 invalid-document');
  });

  test('is an error when a test names it, unless that test is meant to fail', async () => {
    const withTest = (more) => found({ ...files, 'x.yml': 'a: [b', 'tests.yml': `- {tool: t.cwl, job: x.yml${more}}` });
    expect(await withTest('')).toEqual(['tests.yml:1 invalid-target', 'x.yml:1 invalid-document']);
    expect(await withTest(', should_fail: true')).toEqual([]);
  });

  test.each(['{{ name }}.txt', '<your file>: x', '"$ID".txt', '"path/to/ID".txt'])(
    'is a notice when it has a place to fill in: %s',
    async (value) => {
      expect((await only({ ...files, 'x.yml': `a:\n  class: File\n  path: ${value}` })).rule).toBe('unchecked');
    },
  );

  test('may be JSON that only a YAML reader takes', async () => {
    expect(await found({ ...files, 'x.json': `{"a": {"class": "File", "path": 'a.txt'},}` })).toEqual([]);
  });
});

describe('a job with the name of its process', () => {
  const files = { 'convert.cwl': tool('inputs: {level: int, reference: string}') };

  test.each(['level: 1\nreferenc: x', 'referenc: x'])('stays a job when one key is misspelt: %j', async (job) => {
    const { findings } = await lint({ ...files, 'convert.yaml': job });
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'job-mismatch', suggestion: 'reference' }));
  });

  test('is no job when half its keys are unlike any input', async () => {
    expect(await found({ ...files, 'convert.yaml': 'level: 1\nauthor: x' })).toEqual([]);
  });
});

describe('data that is absent on purpose', () => {
  const files = { 't.cwl': tool('inputs: {a: File}') };
  const naming = (path) => ({ ...files, 't-job.yml': `a: ${file(path)}` });
  const NOTICE = { rule: 'unchecked', reason: 'outside-data' };

  test('is a notice when git ignores it, unless missing data is an error', async () => {
    const ignoring = { ...naming('a.bam'), '.gitignore': '*.bam' };
    expect(await only(repository(ignoring))).toMatchObject(NOTICE);
    const strict = repository({ ...ignoring, '.reflint.yml': 'rules: {missing-data: error}' });
    expect(await only(strict)).toMatchObject({ rule: 'missing-data', severity: 'error' });
  });

  test('includes a secondary file that git ignores', async () => {
    const indexed = { 't.cwl': tool('inputs: {a: {type: File, secondaryFiles: .bai}}'), 'a.bam': 'a' };
    expect(await only(repository({ ...naming('a.bam'), ...indexed, '.gitignore': '*.bai' }))).toMatchObject(NOTICE);
  });

  test('is a notice when a whole tree of folders is absent', async () => {
    expect(await only(naming('data/hg38/a.fa'))).toMatchObject(NOTICE);
  });

  describe('beside data that is here', () => {
    const listing = (...paths) => ({
      't.cwl': tool('inputs: {a: "File[]"}'),
      't-job.yml': `a: [${['here', ...paths].map((path) => file(path))}]`,
      here: '',
    });
    test.each([
      [['a'], [undefined]],
      [
        ['a', 'b'],
        ['outside-data', 'outside-data'],
      ],
      [
        ['a', '/cluster/b'],
        ['outside-data', 'outside-data'],
      ],
    ])('%j gives the reasons %j', async (paths, reasons) => {
      expect((await lint(listing(...paths))).findings.map(({ reason }) => reason)).toEqual(reasons);
    });
  });

  test('is a notice in a job that is called an example', async () => {
    expect(await only({ ...files, 'example_inputs.yml': `a: ${file('a.bam')}` })).toMatchObject({ reason: 'template' });
  });

  test.each([
    ['only one folder is absent', naming('data/a.fa')],
    ['a file of that name is elsewhere', { ...naming('data/hg38/a.fa'), 'test/a.fa': 'a' }],
    ['the job is declared', { ...files, 'j.yml': `cwl:tool: t.cwl\na: ${file('data/hg38/a.fa')}` }],
  ])('still warns when %s', async (_, all) => {
    expect((await only(all)).rule).toBe('missing-data');
  });

  test.each(['a/file/path', '_PATH_TO_BAM_', 'path/to/a.bam', '<reads>'])('%s marks a template', async (path) => {
    expect(await only(naming(path))).toMatchObject({ rule: 'unchecked', reason: 'template' });
  });
});

describe('a value that does not fit', () => {
  const files = { 't.cwl': tool('inputs: {grid: {type: "File?", default: grid.tif}}') };

  test('is not reported in a template that copies the default', async () => {
    const { rule, file: name } = await only({ ...files, 't-job.yml': 'grid: grid.tif' });
    expect([rule, name]).toEqual(['default-mismatch', 't.cwl']);
  });

  test('is an error in a declared job all the same', async () => {
    expect(await found({ ...files, 'j.yml': 'cwl:tool: t.cwl\ngrid: grid.tif' })).toContain('j.yml:2 type-mismatch');
  });

  test.each([
    ['data/a.txt', 'write {class: File, location: data/a.txt}'],
    ['my reads, 2.fq', 'write {class: File, location: "my reads, 2.fq"}'],
    ['Some words.\nAnd more.', 'write {class: File, contents: …}'],
    ['None', 'write null without quotes'],
  ])('gets advice that suits %j', async (text, advice) => {
    const { message } = await only({ 't.cwl': tool(`inputs: {f: {type: "File?", default: ${JSON.stringify(text)}}}`) });
    expect(message.endsWith(advice)).toBe(true);
  });
});

describe('a job none of whose data is here', () => {
  const files = {
    't.cwl': tool('inputs: {a: File, b: File}'),
    't-job.yml': `a: ${file('a.txt')}\nb: ${file('b.txt')}`,
  };

  test('gets one notice', async () => {
    expect(await only(files)).toMatchObject({ line: 1, rule: 'unchecked', reason: 'template' });
  });

  test('is no template once a file is here, or when missing data is an error', async () => {
    expect(await found({ ...files, 'a.txt': 'a' })).toEqual(['t-job.yml:2 missing-data']);
    expect((await lint({ ...files, '.reflint.yml': 'rules: {missing-data: error}' })).summary.errors).toBe(2);
  });

  test('is no template for data that is kept elsewhere', async () => {
    const job = `a: ${file('a.txt')}\nb: ${file('/cluster/b.txt')}\ncwl:tool: t.cwl`;
    expect(await found({ ...files, 't-job.yml': job })).toEqual(['t-job.yml:1 missing-data', 't-job.yml:2 unchecked']);
  });

  test('gets nothing when missing data is ignored', async () => {
    expect(await found({ ...files, '.reflint.yml': 'rules: {missing-data: off}' })).toEqual([]);
  });

  test('still warns of what has a certain fix', async () => {
    expect(await found({ ...files, 'B.txt': 'b' })).toEqual(['t-job.yml:1 unchecked', 't-job.yml:2 missing-data']);
  });

  test('still warns of what a change removed', async () => {
    const root = repository({ ...files, 'b.txt': 'b' });
    commit(root, { 'b.txt': null });
    expect(await found(root, { since: 'HEAD~1' })).toEqual(['t-job.yml:2 missing-data']);
  });
});

describe('an absent default', () => {
  const withDefault = (type, location) => ({
    't.cwl': tool(`inputs: {a: {type: ${type}, default: {class: ${type}, location: ${location}}}}`),
  });

  test.each([
    ['Directory', 'scratch', { rule: 'unchecked', reason: 'outside-data' }],
    ['File', 'databases/silva/genes.fa', { rule: 'unchecked', reason: 'outside-data' }],
    ['File', 'path/to/genes.fa', { rule: 'unchecked', reason: 'template' }],
    ['File', 'genes.fa', { rule: 'missing-data' }],
    ['File', 'data/genes.fa', { rule: 'missing-data' }],
  ])('%s at %s gives %j', async (type, location, expected) => {
    expect(await only(withDefault(type, location))).toMatchObject(expected);
  });

  test('is a warning when the change removed the folder', async () => {
    const root = repository({ ...withDefault('Directory', 'index'), 'index/a.txt': 'a' });
    commit(root, { index: null });
    expect(await only(root, { since: 'HEAD~1' })).toMatchObject({ rule: 'missing-data' });
  });
});
