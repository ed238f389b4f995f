import { file, folder, read, repository, tool, TOOL, workflow, write } from '../../support/files.js';
import { cli, cliJson, found, lint } from '../../support/run.js';

const toolWithInput = (name) => tool(`inputs: {${name}: File}\noutputs: []`);
const JOB = `reads: ${file('r.fq')}`;
const pairings = async (place, options) => (await lint(place, options)).summary.pairings;

describe('what is a job', () => {
  test('one with no File is, when it is declared', async () => {
    const files = { 't.cwl': tool('inputs: {n: int}\noutputs: []'), 'a.yml': 'n: 1', 'other.yml': 'n: 2' };
    expect(await pairings({ ...files, 'all.yml': '- {tool: t.cwl, job: a.yml}' })).toMatchObject([{ job: 'a.yml' }]);
  });

  test('so is one whose files are all in a Directory literal', async () => {
    const job = `d: {class: Directory, basename: made, listing: [${file('gone')}]}`;
    expect(await found({ 't.cwl': tool('inputs: {d: Directory}\noutputs: []'), 't-job.yml': job })).toEqual([
      't-job.yml:1 missing-data',
    ]);
  });

  test("a runner's saved output is not, unless other files were added to it", async () => {
    const result = `out: ${file('"file:///scratch/r.txt"', 'basename: r.txt, checksum: sha1$0, size: 0')}`;
    expect(await pairings({ 'out.yml': result })).toEqual([]);
    expect(await pairings({ 'out.yml': `${result}\n${JOB}` })).toHaveLength(1);
  });
});

describe('the pairs', () => {
  const FILES = {
    'a.cwl': toolWithInput('reads'),
    'b.cwl': toolWithInput('reads'),
    'r.fq': '',
    'a-job.yml': JOB,
    'values.yml': JOB,
    'lost.yml': 'cwl:tool: gone.cwl',
    'bad.yml': '{}',
    'tests.yml': '- {tool: a.cwl, job: bad.yml, should_fail: true}',
  };

  test('are in the JSON, each with its evidence or the reason for none', async () => {
    expect((await cliJson(FILES)).pairings).toEqual([
      { job: 'a-job.yml', processes: ['a.cwl'], evidence: 'name' },
      { job: 'bad.yml', processes: [], why: 'a test runs it expecting failure' },
      {
        job: 'lost.yml',
        processes: [],
        evidence: 'cwl:tool',
        why: 'the process that is named for it could not be read',
      },
      { job: 'values.yml', processes: [], why: 'it fits a.cwl, b.cwl' },
    ]);
  });

  test('are printed with --verbose, for the files that are selected', async () => {
    const linesWith = async (...args) => (await cli(FILES, args)).stdout.match(/^\S+: job .*/gm);
    expect(await linesWith('--verbose', 'a-job.yml', 'values.yml')).toEqual([
      'a-job.yml: job for a.cwl, by name',
      'values.yml: job not paired: it fits a.cwl, b.cwl',
    ]);
    expect(await linesWith()).toBeNull();
  });
});

describe('when the only input of a tool is renamed', () => {
  test('a job of its name stays paired', async () => {
    const files = { 't.cwl': toolWithInput('fastq'), 't-job.yml': JOB, 'r.fq': '' };
    expect(await pairings(files)).toMatchObject([{ processes: ['t.cwl'] }]);
  });

  test('a job in its folder stays paired by what the base knows', async () => {
    const root = repository({ 't.cwl': toolWithInput('reads'), 'values.yml': JOB, 'r.fq': '' });
    write(root, { 't.cwl': toolWithInput('fastq') });
    expect(await pairings(root)).toMatchObject([{ processes: [] }]);
    expect(await pairings(root, { since: 'HEAD' })).toMatchObject([{ processes: ['t.cwl'], evidence: 'folder' }]);
    expect(await found(root, { since: 'HEAD' })).toEqual(['values.yml:1 job-mismatch']);
  });
});

describe('an override', () => {
  const FLOW = {
    'wf.cwl': workflow('inputs: []\noutputs: []\nsteps: {s: {run: tools/t.cwl, in: [], out: []}}'),
    'tools/t.cwl': TOOL,
  };
  const overriding = (...keys) => `cwltool:overrides:\n${keys.map((key) => `  ${key}: {requirements: []}\n`).join('')}`;

  test("names a document from the workflow's folder", async () => {
    const job = `cwl:tool: ../wf.cwl\n${overriding('tools/t.cwl', 'wf.cwl#s', '"#s"', '../tools/t.cwl', 'gone.cwl')}`;
    expect(await found({ ...FLOW, 'jobs/j.yml': job })).toEqual([
      'jobs/j.yml:6 not-portable',
      'jobs/j.yml:7 missing-target',
    ]);
  });

  test('is mended only to a document that the workflow runs', async () => {
    const root = folder({ ...FLOW, 'other/u.cwl': TOOL, 'wf-job.yml': overriding('t.cwl', 'u.cwl') });
    await lint(root, { fix: true });
    expect(read(root, 'wf-job.yml')).toBe(overriding('tools/t.cwl', 'u.cwl'));
  });

  test('may be in list form, and is unchecked while its workflow is not known', async () => {
    const text = 'cwltool:overrides:\n- overrideTarget: gone.cwl';
    expect(await found({ ...FLOW, 'wf-job.yml': text })).toEqual(['wf-job.yml:2 missing-target']);
    expect(await found({ ...FLOW, 'site/wf-overrides.yml': text })).toEqual(['site/wf-overrides.yml:2 unchecked']);
  });
});
