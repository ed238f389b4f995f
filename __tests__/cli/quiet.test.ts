import { command, commandJson } from '../support/command.js';
import { file, folder, read, repository, times, tool, write } from '../support/files.js';
import { action, commandsIn } from '../support/github.js';

const [ERROR, WARNING, NOTICE] = ['- $import: gone.yml\n', '- $include: empty\n', '- $import: s3://bucket/key\n'];
const MIXED = { 'a.yml': ERROR + WARNING, 'b.yml': NOTICE, 'c.yml': '- $import: lost.yml\n', empty: '' };
const TALLY = '2 errors, 1 warning, 1 unchecked in 3 documents with 4 references.\n';

const headings = ({ stdout }) => stdout.match(/^\S+: (error|warning|notice)(?=: )/gm) ?? [];

describe('the order of a report', () => {
  test('is notices, warnings and then errors in text and in the log of the Action', async () => {
    const order = ['b.yml:1:12: notice', 'a.yml:2:13: warning', 'a.yml:1:12: error', 'c.yml:1:12: error'];
    expect(headings(await command(MIXED))).toEqual(order.slice(1));
    expect(headings(await command(MIXED, ['--verbose']))).toEqual(order);
    expect(headings(await action(folder(MIXED)))).toEqual(order);
  });

  test('puts the counts by rule above the errors', async () => {
    const { stdout } = await command({ 'a.yml': ERROR + times(30, () => WARNING).join(''), empty: '' });
    expect(stdout).toMatch(/: warning: .*By rule:.*Files with the most:.*: error: .*\n1 error, 30 warnings/s);
  });

  test('is errors and then warnings in the job summary, and by position in JSON', async () => {
    expect((await action(folder(MIXED))).summary.match(/(?<=<td>)[❌⚠]/gu)).toEqual(['❌', '❌', '⚠']);
    const { findings } = await commandJson(MIXED);
    expect(findings.map(({ severity }) => severity)).toEqual(['error', 'warning', 'notice', 'error']);
  });
});

describe('--quiet', () => {
  const ERRORS = ['a.yml:1:12: error', 'c.yml:1:12: error'];

  test('prints the errors, and the count of everything', async () => {
    const result = await command(MIXED, ['-q']);
    expect([result.status, headings(result)]).toEqual([1, ERRORS]);
    expect(result.stdout.endsWith(`^\n\n${TALLY}`)).toBe(true);
    expect(await command({ 'a.yml': WARNING, empty: '' }, ['--quiet'])).toMatchObject({
      status: 0,
      stdout: '0 errors, 1 warning in 1 document with 1 reference.\n',
    });
  });

  test.each([
    ['warning', 1, ['a.yml:2:13: warning', ...ERRORS]],
    ['never', 0, ERRORS],
  ])('with --fail-on %s never hides why a run fails', async (level, status, shown) => {
    const result = await command(MIXED, ['--quiet', '--fail-on', level]);
    expect([result.status, headings(result)]).toEqual([status, shown]);
  });

  test('with --verbose gives each error of one cause, and nothing else', async () => {
    const files = {
      'a.yml': ERROR + ERROR + NOTICE,
      't.cwl': tool('inputs: {f: File}'),
      't-job.yml': `f: ${file('a.yml')}`,
    };
    expect((await command(files, ['--quiet'])).stdout).toContain('Add --verbose to see each of them.');
    const result = await command(files, ['--quiet', '--verbose']);
    expect(headings(result)).toEqual(['a.yml:1:12: error', 'a.yml:2:12: error']);
    expect(result.stdout).not.toContain('job for');
  });

  test('applies to every format, and changes no count', async () => {
    const full = await commandJson(MIXED);
    const errors = full.findings.filter(({ severity }) => severity === 'error');
    expect(await commandJson(MIXED, ['--quiet'])).toEqual({ ...full, findings: errors });
    const output = async (format) => (await command(MIXED, ['--quiet', '--format', format])).stdout;
    expect(commandsIn(await output('github')).map(({ command }) => command)).toEqual(['error', 'error']);
    expect(JSON.parse(await output('sarif')).runs[0].results.map(({ level }) => level)).toEqual(['error', 'error']);
  });

  test('still says what --fix wrote', async () => {
    const { stdout } = await command({ 'a.yml': '- $include: Notes.txt', 'notes.txt': 'text' }, ['--quiet', '--fix']);
    expect(stdout).toContain('a.yml:1: fixed: Notes.txt → notes.txt');
  });

  test('as an input leaves out warnings and notices, old and new, from all but the counts', async () => {
    const root = write(repository(MIXED), { 'd.yml': ERROR + WARNING + NOTICE });
    const result = await action(root, { inputs: { quiet: 'true', since: 'HEAD', 'sarif-file': 'r.sarif' } });
    expect(result).toMatchObject({
      status: 1,
      annotations: [{ command: 'error', file: 'd.yml' }],
      outputs: { errors: '1', warnings: '1', unchecked: '1', existing: '3' },
    });
    expect(headings(result)).toEqual([...ERRORS, 'd.yml:1:12: error']);
    expect(result.summary).not.toMatch(/empty-text|s3:/);
    expect(JSON.parse(read(root, 'r.sarif')).runs[0].results).toHaveLength(1);
  });
});
