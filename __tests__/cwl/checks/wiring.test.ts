import { times, tool, workflow } from '../../support/files.js';
import { brief } from '../../support/run.js';
import { restrictedTo } from '../../support/rules.js';
import { serve } from '../../support/servers.js';

const { found, lint, only } = restrictedTo([
  'missing-input',
  'unknown-input',
  'unknown-output',
  'unknown-source',
  'reference-cycle',
  'missing-requirement',
  'missing-target',
  'invalid-target',
  'invalid-field',
  'unknown-type',
  'unchecked',
]);

const COUNT = tool('inputs: {table: File, strict_mode: boolean?}\noutputs: {log: stdout, errors: stderr}');

/** A workflow whose steps start on line 6. */
const flow = (steps, { outputs = '[]', more = '', version = 'v1.2' } = {}) => ({
  't.cwl': COUNT,
  'w.cwl': workflow(`inputs: {rows: File, flag: boolean}\noutputs: ${outputs}\nsteps:\n  ${steps}\n${more}`, version),
});
const step = (given, out = '[]', more = '') => `s: {run: t.cwl, in: {${given}}, out: ${out}${more && `, ${more}`}}`;
const FEATURES =
  'requirements: {InlineJavascriptRequirement: {expressionLib: ["function hid() { return inputs.hidden; }"]}, ' +
  'StepInputExpressionRequirement: {}, ScatterFeatureRequirement: {}}';

describe('the inputs of a step', () => {
  test('that are missing are one finding, on the step, which points at each', async () => {
    const files = {
      ...flow(step('')),
      't.cwl': tool('inputs:\n  a: File\n  b: Any\n  c: int?\n  d: {type: int, default: 0}'),
    };
    expect(await only(files)).toMatchObject({
      rule: 'missing-input',
      line: 6,
      column: 3,
      message: 'Step "s" gives nothing for the required inputs "a", "b" of t.cwl',
      related: [
        { file: 't.cwl', line: 4 },
        { file: 't.cwl', line: 5 },
      ],
    });
  });

  test('are not given by a bare id', async () => {
    expect(await found(flow('s: {run: t.cwl, in: [{id: table}], out: []}'))).toEqual(['w.cwl:6 missing-input']);
  });

  test.each(['tabel', 'input_table', 'Table'])('pair the stale name %s with the one that is missing', async (name) => {
    const finding = await only(flow(step(`${name}: rows`)));
    expect([finding.rule, finding.column, finding.suggestion, finding.fixable]).toEqual([
      'missing-input',
      24,
      'table',
      undefined,
    ]);
  });

  test('do not pair names that are not alike', async () => {
    expect(await found(flow(step('reads: rows')))).toEqual(['w.cwl:6 missing-input', 'w.cwl:6 unknown-input']);
  });

  test.each([
    ['when: $(inputs.extra)', []],
    ['when: "$(inputs[\'extra\'] === true)"', []],
    ['when: "${ var name = \'x\'; return inputs[name]; }"', []],
    ['when: $(Boolean(inputs))', []],
    ['when: $(inputs.table.size > 0)', ['unknown-input']],
    ['when: "$(\'inputs.extra\' !== inputs.table)"', ['unknown-input']],
  ])('may be for the step itself: %s gives %j', async (when, rules) => {
    const { findings } = await lint(flow(step('table: rows, extra: flag', '[]', when), { more: FEATURES }));
    expect(findings.map(({ rule }) => rule)).toEqual(rules);
  });

  test('may be read by a function of the library that the step calls', async () => {
    const calling = (when) => flow(step('table: rows, hidden: flag', '[]', `when: ${when}`), { more: FEATURES });
    expect([await found(calling('$(hid())')), await found(calling('$(true)'))]).toEqual([
      [],
      ['w.cwl:6 unknown-input'],
    ]);
  });
});

describe('a source', () => {
  const taking = (source, out = '[log]', more = '') =>
    flow(step('table: rows', out), { outputs: `{o: {type: File, outputSource: "${source}"}}`, more });

  test.each([
    ['s/log', ''],
    ['#s/log', ''],
    ['rows', 'id: main'],
    ['#main/s/log', 'id: main'],
    ['main/s/log', 'id: main'],
    ['#s/log', 'id: "urn:lab:flow"'],
    ['#lab/flow/1/rows', 'id: lab/flow/1'],
  ])('%s is found under "%s"', async (source, id) => {
    expect(await found(taking(source, '[log]', id))).toEqual([]);
  });

  test.each([
    ['row', '', 'is no input of the workflow', 'rows'],
    ['log', '', 'is no input of the workflow', 's/log'],
    ['#s.log', '', 'is no input of the workflow', 's/log'],
    ['S/log', '', 'names no step "S"', 's/log'],
    ['s/logs', '', 'names no output of step "s"', 's/log'],
    ['s/other', '', 'it has log', undefined],
    ['s/errors', '', 'add "errors" there', undefined],
    ['#s/log', 'id: main', 'must be the whole id', 's/log'],
    ['#rows', 'id: main', 'must be the whole id', 'rows'],
  ])('%s is not found under "%s"', async (source, id, words, suggestion) => {
    const finding = await only(taking(source, '[log]', id));
    expect([finding.rule, finding.line, finding.message, finding.suggestion]).toEqual([
      'unknown-source',
      4,
      expect.stringContaining(words),
      suggestion,
    ]);
  });

  test.each(['s/lag', 's/log'])('%s is not blamed for a stale name in out', async (source) => {
    expect(await only(taking(source, '[lag]'))).toMatchObject({ rule: 'unknown-output', suggestion: 'log' });
  });
});

describe('a process is held to its callers', () => {
  const BROKEN = '{id: s, run: RUN, in: {tabel: rows}, out: [{id: lag}]}';
  const INLINE = '{class: CommandLineTool, inputs: {table: File}, outputs: {log: stdout}}';
  const rules = async (files, options) =>
    (await lint(files, options)).findings.map(({ file, rule }) => `${file} ${rule}`);

  test.each(['v1.0', 'v1.1', 'v1.2'])('inline, in %s', async (version) => {
    expect(await rules(flow(`- ${BROKEN.replace('RUN', INLINE)}`, { version }))).toEqual([
      'w.cwl missing-input',
      'w.cwl unknown-output',
    ]);
  });

  test('in imported steps, once', async () => {
    const files = { ...flow('- $import: steps.yml'), 'steps.yml': `- ${BROKEN.replace('RUN', '{$import: t.cwl}')}` };
    expect(await rules({ ...files, 'v.cwl': files['w.cwl'] })).toEqual([
      'steps.yml missing-input',
      'steps.yml unknown-output',
    ]);
  });

  test('packed', async () => {
    const graph = [
      { id: '#t', class: 'CommandLineTool', inputs: [{ id: '#t/table', type: 'File' }], outputs: [] },
      {
        id: '#main',
        class: 'Workflow',
        inputs: [{ id: '#main/rows', type: 'File' }],
        outputs: [],
        steps: [{ id: '#main/s', run: '#t', in: [{ id: '#main/s/tabel', source: '#main/row' }], out: [] }],
      },
    ];
    const { findings } = await lint({ 'p.cwl': { cwlVersion: 'v1.2', $graph: graph } });
    expect(findings.map(({ suggestion }) => suggestion)).toEqual(['#main/s/table', '#main/rows']);
  });

  test('remote, and what is wrong in a remote workflow stands on the reference to it', async () => {
    const remote = flow(`- ${BROKEN.replace('RUN', 't.cwl')}`);
    const { port } = await serve((request, response) => response.end(remote[request.url.slice(1)]));
    const url = `http://127.0.0.1:${port}`;
    const files = {
      'a.cwl': flow(`- ${BROKEN.replace('RUN', `"${url}/t.cwl"`)}`)['w.cwl'],
      'job.yml': `cwl:tool: ${url}/w.cwl\nflag: true\nrows: {class: File, contents: x}`,
    };
    expect(await rules(files, { 'allow-host': ['127.0.0.1'] })).toEqual([
      'a.cwl missing-input',
      'a.cwl unknown-output',
      'job.yml missing-input',
      'job.yml unknown-output',
    ]);
  });
});

test.each([
  ['imported inputs', { 't.cwl': tool('inputs: [{$import: gone.yml}]\noutputs: {log: stdout}') }, 'missing-target'],
  ['a mixin', { 't.cwl': tool('$mixin: gone.yml') }, 'missing-target'],
  [
    'a misspelt list',
    { 't.cwl': 'cwlVersion: v1.2\nclass: CommandLineTool\ninput: {table: File}\noutputs: {log: stdout}' },
    'invalid-field',
  ],
  [
    'a misspelt default',
    { 't.cwl': tool('inputs: {table: File, n: {type: int, defalt: 1}}\noutputs: {log: stdout}') },
    'invalid-field',
  ],
  ['an unknown type', { 't.cwl': tool('inputs: {table: Table, n: Count}\noutputs: {log: stdout}') }, 'unknown-type'],
])('behind %s, nothing is said of the wiring', async (_, files, rule) => {
  const { findings } = await lint({ ...flow(step('table: rows', '[log]')), ...files });
  expect([...new Set(findings.map((finding) => `${finding.file} ${finding.rule}`))]).toEqual([`t.cwl ${rule}`]);
});

test('a stray field hides only what it may have meant', async () => {
  expect(await found(flow(step('', '[]', 'table: rows')))).toEqual(['w.cwl:6 invalid-field']);
  expect(await found(flow(step('', '[]', 'queue: long')))).toEqual(['w.cwl:6 missing-input', 'w.cwl:6 invalid-field']);
  const types = 'requirement: {SchemaDefRequirement: {types: [{name: E, type: enum, symbols: [a]}]}}\ninputs: {e: E}';
  expect(await found({ 't.cwl': tool(types) })).toEqual(['t.cwl:3 invalid-field']);
});

describe('steps that wait for each other', () => {
  const ring = (length) =>
    flow(times(length, (n) => `s${n}: {run: t.cwl, in: {table: s${(n + 1) % length}/log}, out: [log]}`).join('\n  '));

  test('are reported on each link of the cycle, and not downstream', async () => {
    const files = ring(3);
    files['w.cwl'] = files['w.cwl'].replace(
      'steps:\n',
      'steps:\n  after: {run: t.cwl, in: {table: s0/log}, out: []}\n',
    );
    const report = await lint(files);
    expect(brief(report)).toEqual([7, 8, 9].map((line) => `w.cwl:${line} reference-cycle`));
    expect(report.findings[0].message).toBe('Step "s0" waits for itself: s0 → s1 → s2 → s0');
  });

  test.each([1, 5000])('may be %i', async (length) => {
    expect(await found(ring(length))).toHaveLength(length);
  });
});

describe('a requirement', () => {
  const inner = (more = '') =>
    workflow(
      `inputs: {rows: {type: "File[]", default: []}}\nsteps:\n  a: {run: t.cwl, in: {table: rows}, scatter: table, out: []}\n` +
        `  b: {run: t.cwl, in: {table: rows}, scatter: table, out: []}\n${more}`,
    );
  const outer = (more = '', inStep = '') =>
    workflow(
      `requirements: {SubworkflowFeatureRequirement: {}, ${more}}\nsteps: {s: {run: inner.cwl, in: [], out: [], ${inStep}}}`,
    );
  const SCATTER = 'ScatterFeatureRequirement: {}';

  test('that is lacking is one finding for a process', async () => {
    expect((await only({ 't.cwl': COUNT, 'inner.cwl': inner() })).message).toBe(
      'Step "a" has a scatter, which needs ScatterFeatureRequirement here and in 1 other place; add it to the requirements',
    );
  });

  test.each([
    ['a hint', { 'inner.cwl': inner(`hints: {${SCATTER}}`) }],
    ['a caller', { 'outer.cwl': outer(SCATTER) }],
    ["a caller's step", { 'outer.cwl': outer('', `requirements: {${SCATTER}}`) }],
    ['a job', { 'job.yml': 'cwl:tool: inner.cwl\ncwl:requirements: [{class: ScatterFeatureRequirement}]' }],
  ])('may come from %s, however the file is selected', async (_, files) => {
    const all = { 't.cwl': COUNT, 'inner.cwl': inner(), ...files };
    expect([await found(all), await found(all, { paths: ['inner.cwl'] })]).toEqual([[], []]);
  });

  test('must come from every caller', async () => {
    const files = { 't.cwl': COUNT, 'inner.cwl': inner(), 'good.cwl': outer(SCATTER), 'bad.cwl': outer() };
    expect(await only(files)).toMatchObject({
      rule: 'missing-requirement',
      file: 'inner.cwl',
      related: [{ file: 'bad.cwl' }],
    });
  });

  test.each([
    ['table: {source: rows, valueFrom: $(self)}', 'StepInputExpressionRequirement'],
    ['table: {source: [rows, rows], pickValue: first_non_null}', 'MultipleInputFeatureRequirement'],
  ])('of %s is %s', async (given, name) => {
    expect((await only(flow(step(given)))).message).toContain(name);
  });
});

test('thousands of steps that each lack thousands of inputs get one short finding each', async () => {
  const { findings } = await lint({
    't.cwl': tool(`inputs: {${times(3000, (n) => `in_${n}: int`)}}`),
    'w.cwl': workflow(`steps: {${times(3000, (n) => `s${n}: {run: t.cwl, in: [], out: []}`)}}`),
  });
  expect([findings.length, findings[0].message]).toEqual([3000, expect.stringMatching(/"in_9" and 90 more of t.cwl$/)]);
});

describe('a suggested name', () => {
  const TOOL = tool('inputs: {read1: int?, read2: string?}\noutputs: {log1: File, log2: Directory}');
  const flow = (step, source = 'word', type = 'string') =>
    workflow(
      `inputs: {word: string, words1: string, words2: int}\noutputs: {o: {type: ${type}, outputSource: ${source}}}\n` +
        `steps: {s: {run: t.cwl, ${step}}}`,
    );

  test.each([
    ['read2', 'w.cwl', flow('in: {read: word}, out: []')],
    [undefined, 'w.cwl', flow('in: {read11: word, read2: word}, out: []')],
    ['log2', 'w.cwl', flow('in: [], out: [log]', 's/log', 'Directory')],
    ['s/log1', 'w.cwl', flow('in: [], out: [log1, log2]', 's/log', 'File')],
    ['words2', 'w.cwl', flow('in: [], out: []', 'words', 'int')],
    ['read1', 'j.yml', 'cwl:tool: t.cwl\nread: 1'],
  ])("fits the value's type: %s", async (suggestion, name, text) => {
    expect((await only({ 't.cwl': TOOL, [name]: text })).suggestion).toBe(suggestion);
  });
});
