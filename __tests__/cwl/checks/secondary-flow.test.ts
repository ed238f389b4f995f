import { times, tool, workflow } from '../../support/files.js';
import { restrictedTo } from '../../support/rules.js';

const { found, lint, only } = restrictedTo([
  'undeclared-secondary-file',
  'missing-secondary-file',
  'invalid-pattern',
  'missing-data',
  'missing-target',
  'not-portable',
  'unchecked',
]);

const FEATURES = [
  'InlineJavascript',
  'SubworkflowFeature',
  'ScatterFeature',
  'MultipleInputFeature',
  'StepInputExpression',
];
const REQUIREMENTS = `requirements: {${FEATURES.map((name) => `${name}Requirement: {}`)}}`;
const typeWithPatterns = (patterns, type = 'File') => `{type: "${type}", secondaryFiles: ${JSON.stringify(patterns)}}`;
const consumer = (patterns = ['.fai']) =>
  tool(`${REQUIREMENTS}\ninputs: {f: ${typeWithPatterns(patterns)}, kind: string?}`);
const workflowWithInput = (input, run = 'use.cwl', more = '') =>
  workflow(
    `inputs: {f: ${input}, kind: string?}\nsteps: {s: {run: ${run}, in: {f: f}, out: []}}\n${REQUIREMENTS}\n${more}`,
  );
const WARNED = 'undeclared-secondary-file';

test('a workflow input must declare what a step needs', async () => {
  expect(
    await only({ 'use.cwl': consumer(['.fai', '^.dict', '.gzi?']), 'w.cwl': workflowWithInput('File') }),
  ).toMatchObject({
    rule: WARNED,
    severity: 'warning',
    file: 'w.cwl',
    line: 4,
    message: 'Step "s" needs ".fai", "^.dict" with this file; add them to the secondaryFiles of the workflow input "f"',
    related: [
      { file: 'use.cwl', line: 4 },
      { file: 'w.cwl', line: 3 },
    ],
  });
});

test.each([
  ['.fai', '$(self.basename).fai', true],
  ['^.dict', '$(self.nameroot).dict', true],
  ['.bai', '^.bam.bai', true],
  ['.bai', '.bai?', true],
  ['$(self.basename + (self.nameext === ".bam" ? ".bai" : ".crai"))', '.crai', true],
  ['$(self.basename).$(inputs.kind)', '.other', true],
  ['.bai', '$(self.basename).$(inputs.kind)', true],
  ['.bai', '^.bai', false],
  ['^.bai', '.bai', false],
  ['$(self.basename + ".tbi")', '.csi', false],
])('the need %s is met by %s: %s', async (need, carried, met) => {
  expect(await found({ 'use.cwl': consumer([need]), 'w.cwl': workflowWithInput(typeWithPatterns([carried])) })).toEqual(
    met ? [] : [`w.cwl:4 ${WARNED}`],
  );
});

test.each([
  ['{type: File, outputBinding: {glob: a.fa}}', 'CommandLineTool', false],
  ['stdout', 'CommandLineTool', false],
  ['{type: File, secondaryFiles: .fai, outputBinding: {glob: a.fa}}', 'CommandLineTool', true],
  ['{type: File, secondaryFiles: ^.fa.fai, outputBinding: {glob: "*.fa"}}', 'CommandLineTool', true],
  ['{type: File, secondaryFiles: ^.fa.fai, outputBinding: {glob: "*.fasta"}}', 'CommandLineTool', false],
  ['{type: File, outputBinding: {glob: a.fa, outputEval: "$(self[0])"}}', 'CommandLineTool', true],
  ['File', 'CommandLineTool', true],
  ['File', 'ExpressionTool', true],
])('the output %s of a %s passes: %s', async (output, kind, passes) => {
  const { findings } = await lint({
    'make.cwl': `cwlVersion: v1.2\nclass: ${kind}\ninputs: {all: Any?}\noutputs: {o: ${output}}\n${kind === 'ExpressionTool' ? 'expression: $(inputs.all)' : ''}`,
    'use.cwl': consumer(),
    'w.cwl': workflow('steps: {a: {run: make.cwl, in: [], out: [o]}, b: {run: use.cwl, in: {f: a/o}, out: []}}'),
  });
  expect(findings.map(({ message }) => message)).toEqual(
    passes ? [] : [expect.stringContaining('the output "o" of make.cwl')],
  );
});

test('each merged or scattered source is traced, and valueFrom is not', async () => {
  const steps =
    'steps:\n  a: {run: use.cwl, out: [], scatter: f, in: {f: {linkMerge: merge_flattened, source: [good,\n    bad]}}}\n' +
    '  b: {run: use.cwl, out: [], in: {f: {source: bad, valueFrom: "$(self[0])"}}}';
  const files = {
    'use.cwl': consumer(),
    'w.cwl': workflow(
      `inputs: {good: ${typeWithPatterns(['.fai'], 'File[]')}, bad: "File[]"}\n${steps}\n${REQUIREMENTS}`,
    ),
  };
  expect(await found(files)).toEqual([`w.cwl:6 ${WARNED}`]);
});

test('record fields are traced', async () => {
  const record = (a, b) => `{type: {type: record, fields: {a: ${a}, b: ${b}}}}`;
  const files = {
    'use.cwl': tool(`inputs: {f: ${record(typeWithPatterns(['.a']), typeWithPatterns(['.b']))}}`),
    'w.cwl': workflowWithInput(record(typeWithPatterns(['.a']), 'File')),
  };
  expect((await only(files)).message).toContain(
    '".b" with this file; add it to the secondaryFiles of the workflow input "f.b"',
  );
});

test('sources are read in a packed document, where a step may share the name of its workflow', async () => {
  const packed =
    'cwlVersion: v1.2\n$graph:\n- {id: "#use", class: CommandLineTool, outputs: [], inputs: [{id: "#use/f", type: File, secondaryFiles: .fai}]}\n' +
    '- {id: "#main", class: Workflow, outputs: [], inputs: [{id: "#main/f", type: File}], steps: [{id: "#main/main", run: "#use", out: [], in: [{id: "#main/main/f", source: "#main/f"}]}]}';
  expect(await found({ 'p.cwl': packed })).toEqual([`p.cwl:4 ${WARNED}`]);
});

describe('a subworkflow', () => {
  const INNER = { 'use.cwl': consumer(), 'inner.cwl': workflowWithInput('File') };

  test('is judged by what its callers pass, however it was selected', async () => {
    const files = {
      ...INNER,
      'good.cwl': workflowWithInput(typeWithPatterns(['.fai']), 'inner.cwl'),
      'bad.cwl': workflowWithInput('File', 'inner.cwl'),
    };
    expect(await only(files)).toMatchObject({ file: 'bad.cwl', related: [{ file: 'use.cwl' }, { file: 'bad.cwl' }] });
    expect(await found(files, { paths: ['inner.cwl'] })).toEqual([]);
  });

  test('that merely allows a secondary file does not provide it', async () => {
    const files = {
      ...INNER,
      'inner.cwl': workflowWithInput(typeWithPatterns(['.fai?'])),
      'w.cwl': workflowWithInput('File', 'inner.cwl'),
    };
    expect(await found(files)).toEqual([`w.cwl:4 ${WARNED}`]);
  });

  test('hands on what its output really carries, not what it declares', async () => {
    const pass = workflow('inputs: {f: File}\noutputs: {o: {type: File, secondaryFiles: .fai, outputSource: f}}');
    const outer = (input) =>
      workflow(
        `inputs: {f: ${input}}\nsteps: {a: {run: pass.cwl, in: {f: f}, out: [o]}, b: {run: use.cwl, in: {f: a/o}, out: []}}\n${REQUIREMENTS}`,
      );
    const files = {
      'use.cwl': consumer(),
      'pass.cwl': pass,
      'good.cwl': outer(typeWithPatterns(['.fai'])),
      'bad.cwl': outer('File'),
    };
    expect(await found(files)).toEqual([`bad.cwl:4 ${WARNED}`]);
  });

  test('used twice at each of 60 levels is traced once, not 2^60 times', async () => {
    const level = (n) => {
      const run = n === 0 ? 'leaf.cwl' : `l${n - 1}.cwl`;
      const steps = `steps: {a: {run: ${run}, in: {f: f}, out: [o]}, b: {run: ${run}, in: {f: a/o}, out: [o]}}\n${REQUIREMENTS}`;
      return [`l${n}.cwl`, workflow(`inputs: {f: File}\noutputs: {o: {type: File, outputSource: b/o}}\n${steps}`)];
    };
    const leaf = workflowWithInput('File', 'use.cwl', 'outputs: {o: {type: File, outputSource: f}}');
    const files = { 'use.cwl': consumer(), 'leaf.cwl': leaf, ...Object.fromEntries(times(60, level)) };
    expect(await found(files)).toEqual([`l59.cwl:5 ${WARNED}`, `l59.cwl:5 ${WARNED}`]);
  });
});

describe('on Seven Bridges', () => {
  const RUNNER = { '.reflint.yml': 'runner: seven-bridges' };

  test("a workflow input need not declare secondary files, but a step's output must", async () => {
    expect(await found({ ...RUNNER, 'use.cwl': consumer(), 'w.cwl': workflowWithInput('File') })).toEqual([]);
    const steps = 'steps: {m: {run: make.cwl, in: {}, out: [o]}, s: {run: use.cwl, in: {f: m/o}, out: []}}';
    const files = { 'use.cwl': consumer(), 'make.cwl': tool('outputs: {o: stdout}'), 'w.cwl': workflow(steps) };
    expect((await only({ ...RUNNER, ...files })).rule).toBe(WARNED);
  });

  test.each([
    [consumer(['.a?', '.b?', '.c?', '.d?']).replace('v1.2', 'v1.0'), '".a?", ".b?", ".c?", ".d?"'],
    [consumer(['$(self.path).a', '$(self.path).b']), 'a whole path'],
  ])('patterns pass that otherwise give one warning for their parameter', async (text, words) => {
    expect(await only({ 't.cwl': text })).toMatchObject({
      rule: 'not-portable',
      message: expect.stringContaining(words),
    });
    expect(await found({ ...RUNNER, 't.cwl': text })).toEqual([]);
  });
});
