import { file, git, repository, tool, TOOL } from '../../support/files.js';
import { brief, cli, found, lint, only } from '../../support/run.js';

/** A tool whose pattern shows which tool a job was paired with. */
const toolWithPattern = (suffix, more = '') =>
  tool(`inputs: {bam: {type: File, secondaryFiles: .${suffix}}, ${more}}\noutputs: []`);
const JOB = `bam: ${file('s.bam')}`;

/** The suffixes that were asked for, and the rule of any other finding. */
async function pairing(files, options) {
  const { findings } = await lint({ 's.bam': '', 'tests/s.bam': '', ...files }, options);
  // Findings about a job's other keys do not concern pairing.
  return findings
    .filter(({ rule }) => !['unknown-input', 'job-mismatch'].includes(rule))
    .map(({ rule, target, reason }) =>
      rule === 'missing-secondary-file' ? target.split('.').at(-1) : (reason ?? rule),
    );
}

test('the strongest evidence decides', async () => {
  const tools = Object.fromEntries(
    ['own', 'config', 'manifest', 'dockstore'].map((name) => [`tools/${name}.cwl`, toolWithPattern(name)]),
  );
  const evidence = [
    ['own', { 'x-job.yml': `cwl:tool: tools/own.cwl\n${JOB}` }],
    ['config', { '.reflint.yml': 'jobs: [{tool: tools/config.cwl, job: "*-job.yml"}]' }],
    ['manifest', { 'tests/all.yml': '- {tool: ../tools/manifest.cwl, job: ../x-job.yml}' }],
    [
      'dockstore',
      {
        '.dockstore.yml':
          'tools: [{subclass: cwl, primaryDescriptorPath: /tools/dockstore.cwl, testParameterFiles: [/x-job.yml]}]',
      },
    ],
    ['name', { 'tools/x.cwl': toolWithPattern('name') }],
    ['folder', { 'near.cwl': toolWithPattern('folder'), 'x-job.yml': JOB }],
  ];
  for (const [index, [expected]] of evidence.entries()) {
    const files = Object.assign(
      {},
      ...evidence
        .slice(index)
        .map(([, some]) => some)
        .reverse(),
    );
    expect(await pairing({ ...tools, ...files })).toEqual([expected]);
  }
});

test('a job whose cwl:tool is broken is not paired with another', async () => {
  expect(await pairing({ 'x.cwl': toolWithPattern('x'), 'x-job.yml': `cwl:tool: gone.cwl\n${JOB}` })).toEqual([
    'missing-target',
  ]);
});

test('a job that is selected alone is paired all the same', async () => {
  const files = { 'tools/x.cwl': toolWithPattern('x'), 'tests/x-job.yml': JOB, 'other.cwl': '' };
  expect(await pairing(files, { paths: ['tests/x-job.yml'] })).toEqual(['x']);
});

describe('inference', () => {
  test.each(['bwa-job.yml', 'bwa_t1.json', 'BWA.yaml', 'test_bwa.yml', 'bwa.job.2.yml'])(
    'pairs %s by its name',
    async (name) => {
      const files = {
        'tools/bwa.cwl': toolWithPattern('bwa'),
        'tools/other.cwl': toolWithPattern('other'),
        [`tests/${name}`]: JOB,
        'tests/s.bam': '',
      };
      expect((await only(files)).message).toContain(`tools/bwa.cwl, paired with tests/${name} by name`);
    },
  );

  test('takes the longest name, and does not fall back on a shorter one', async () => {
    const files = { 'tools/bwa.cwl': toolWithPattern('bwa', 'n: int'), 'tools/bwa-mem.cwl': toolWithPattern('mem') };
    expect(await pairing({ ...files, 'tests/bwa-mem-job.yml': JOB })).toEqual(['mem']);
    expect(await pairing({ ...files, 'tests/bwa-mem-job.yml': `${JOB}\nn: 1` })).toEqual(['mem']);
  });

  test('sees through the word for the kind of a process, and past a packed copy', async () => {
    const files = { 'align.workflow.cwl': toolWithPattern('align'), 'call.workflow.cwl': toolWithPattern('call') };
    expect(await pairing({ ...files, 'align.job.yaml': JOB })).toEqual(['align']);
    const main = { id: '#main', class: 'CommandLineTool', inputs: [{ id: '#main/bam', type: 'File' }], outputs: [] };
    const packed = { cwlVersion: 'v1.2', $graph: [main] };
    expect(await pairing({ 'rna.cwl': toolWithPattern('rna'), 'rna.packed.cwl': packed, 'values.yml': JOB })).toEqual([
      'rna',
    ]);
  });

  test.each([
    ['one of two keys', 'x-job.yml', 'old: 1', ['x']],
    ['two of three keys', 'x-job.yml', 'old: 1\nolder: 2', ['unpaired-job']],
    ['one of three keys, when the name is a part', 'x-large.yml', 'n: 1\nold: 1', ['x']],
    ['one of two keys, when the name is a part', 'x-large.yml', 'old: 1', ['unpaired-job']],
  ])('with %s stale', async (_, name, more, expected) => {
    expect(await pairing({ 'x.cwl': toolWithPattern('x', 'n: int?'), [`tests/${name}`]: `${JOB}\n${more}` })).toEqual(
      expected,
    );
  });

  test('keeps a job with the namesake beside it, though another has all its keys', async () => {
    const files = { 'x.cwl': toolWithPattern('near', 'new: int?'), 'v2/x.cwl': toolWithPattern('far', 'old: int?') };
    expect(await pairing({ ...files, 'x-job.yml': `${JOB}\nold: 1` })).toEqual(['near']);
  });

  test('lets the keys choose within a folder', async () => {
    expect(
      await pairing({
        'a.cwl': toolWithPattern('a'),
        'b.cwl': toolWithPattern('b', 'n: int'),
        'values.yml': `${JOB}\nn: 1`,
      }),
    ).toEqual(['b']);
  });

  test.each([
    ['in one folder', { 'a.cwl': toolWithPattern('a'), 'b.cwl': toolWithPattern('b'), 'values.yml': JOB }],
    ['of one name', { 'v1/x.cwl': toolWithPattern('a'), 'v2/x.cwl': toolWithPattern('b'), 'tests/x-job.yml': JOB }],
  ])('never guesses between two processes %s', async (_, files) => {
    expect(await pairing(files)).toEqual(['unpaired-job']);
  });

  test('leaves an unpaired job with its own paths checked, and counts', async () => {
    const report = await lint({
      'values.yml': `a: ${file('gone')}`,
      'x.cwl': TOOL,
      'j.yml': 'cwl:tool: x.cwl',
    });
    expect(brief(report)).toEqual(['values.yml:1 unchecked', 'values.yml:1 missing-data']);
    expect(report.summary.jobs).toEqual({ found: 2, paired: 1 });
  });
});

describe('a test manifest', () => {
  test('has its paths checked, and not its outputs', async () => {
    const manifest = `- {tool: gone.cwl, job: j.yml, output: {o: ${file('Any')}}}\n- {tool: t.cwl, job: gone.yml}\n- {tool: t.cwl, job: null}`;
    expect(await found({ 'all.yml': manifest, 't.cwl': toolWithPattern('x'), 'j.yml': '{}' })).toEqual([
      'all.yml:1 missing-target',
      'all.yml:2 missing-target',
    ]);
  });

  test('pairs a job with every tool that it is run with, from its folder or the root', async () => {
    const manifest = '- {tool: ../a.cwl, job: j.yml}\n- {tool: b.cwl, job: tests/j.yml}';
    expect(
      await pairing({
        'tests/all.yml': manifest,
        'a.cwl': toolWithPattern('a'),
        'b.cwl': toolWithPattern('b'),
        'tests/j.yml': JOB,
      }),
    ).toEqual(['a', 'b']);
  });

  test('keeps a job that should fail from being paired at all', async () => {
    const manifest =
      '- {tool: x.cwl, job: x-job.yml, should_fail: true}\n- {tool: "x.cwl#no", job: empty.yml, should_fail: true}';
    expect(
      await pairing({ 'all.yml': manifest, 'x.cwl': toolWithPattern('x'), 'x-job.yml': JOB, 'empty.yml': '' }),
    ).toEqual([]);
  });
});

test('a Dockstore file has its CWL paths checked, from the top of the repository', async () => {
  const listing =
    'workflows:\n- {subclass: WDL, primaryDescriptorPath: /gone.wdl}\n' +
    '- {subclass: CWL, primaryDescriptorPath: /X.cwl, testParameterFiles: [/j.yml]}';
  expect(await only({ '.github/.dockstore.yml': listing, 'x.cwl': toolWithPattern('x'), 'j.yml': '{}' })).toMatchObject(
    {
      line: 3,
      suggestion: '/x.cwl',
    },
  );
});

test('a broken pairing in the configuration is reported there', async () => {
  expect(await found({ '.reflint.yml': 'jobs:\n- tool: gone.cwl\n  job: "tests/*.yml"' })).toEqual([
    '.reflint.yml:2 missing-target',
    '.reflint.yml:3 missing-target',
  ]);
});

test('a test needs nothing but its tool, while another list of tools is left alone', async () => {
  expect(await found({ 'all.yml': '- tool: gone.cwl\n- {tool: lost.cwl, doc: Runs}\n- tool: hammer' })).toEqual([
    'all.yml:1 missing-target',
    'all.yml:2 missing-target',
  ]);
  expect(await found({ 'catalogue.yml': '- {tool: gone.cwl, licence: MIT}' })).toEqual([]);
});

describe('Dockstore', () => {
  const listing = (path, more = '') => `workflows:\n- {subclass: CWL, primaryDescriptorPath: ${path}, ${more}}`;

  test('refuses a relative path', async () => {
    expect(await only({ '.dockstore.yml': listing('./x.cwl'), 'x.cwl': TOOL })).toMatchObject({
      rule: 'invalid-reference',
      suggestion: '/x.cwl',
      fixable: true,
    });
  });

  test.each([
    ['{}', 'missing-target'],
    ['{branches: [develop, "release/*"]}', 'missing-target'],
    ['{branches: [legacy]}', 'unchecked'],
    ['{branches: ["/(.*)*!/"]}', 'unchecked'],
    ['{tags: ["**"]}', 'unchecked'],
  ])('with the filters %s gives %s on release/2', async (filters, rule) => {
    const root = repository({ '.dockstore.yml': listing('/gone.cwl', `filters: ${filters}`) });
    git(root, 'switch', '-qc', 'release/2');
    expect(await found(root)).toEqual([`.dockstore.yml:2 ${rule}`]);
  });

  test('holds a pull request to the filters of the branch that it goes into', async () => {
    const root = repository({ '.dockstore.yml': listing('/gone.cwl', 'filters: {branches: [stable]}') });
    git(root, 'switch', '-q', '--detach');
    const statusInto = async (branch) => (await cli(root, [], { GITHUB_BASE_REF: branch })).status;
    expect([await statusInto('stable'), await statusInto('next')]).toEqual([1, 0]);
  });
});
