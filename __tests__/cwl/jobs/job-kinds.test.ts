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
    const job = `a: ${file('a.txt')}\nb: ${file('/cluster/b.txt')}`;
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
