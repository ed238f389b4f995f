import { file, TOOL, tool, workflow } from '../../support/files.js';
import { restrictedTo } from '../../support/rules.js';
import { brief, cli } from '../../support/run.js';

const { found, lint, only } = restrictedTo([
  'missing-target',
  'empty-target',
  'invalid-target',
  'missing-fragment',
  'invalid-reference',
  'reference-cycle',
  'missing-data',
  'unknown-type',
  'invalid-document',
  'invalid-field',
  'not-portable',
  'unchecked',
]);

const running = (run) => workflow(`steps:\n  s: {run: ${run}, in: [], out: []}`);

describe('run', () => {
  test('is reported on its exact value', async () => {
    expect(await only({ 'flows/w.cwl': running('sort.cwl'), 'tools/sort.cwl': TOOL })).toMatchObject({
      rule: 'missing-target',
      severity: 'error',
      file: 'flows/w.cwl',
      line: 4,
      column: 12,
      endLine: 4,
      endColumn: 20,
      message: 'Step "s" runs flows/sort.cwl, which does not exist',
      target: 'flows/sort.cwl',
      suggestion: '../tools/sort.cwl',
    });
  });

  test('is found in list form, inline, in imported steps and in CWL by another name', async () => {
    const files = {
      'list.cwl': workflow(
        'requirements: {SubworkflowFeatureRequirement: {}}\nsteps:\n- id: a\n  in: []\n  out: []\n  run:\n    class: Workflow\n    inputs: []\n    outputs: []\n' +
          '    steps: [{id: b, run: gone.cwl, in: [], out: []}, {$import: lib/more.yml}]',
      ),
      'lib/more.yml': '- {id: c, run: gone.cwl, in: [], out: []}',
      'flow.json': {
        cwlVersion: 'v1.0',
        class: 'Workflow',
        inputs: [],
        outputs: [],
        steps: [{ id: 'a', run: 'gone.cwl', in: [], out: [] }],
      },
    };
    expect((await lint(files)).findings.map(({ file, target }) => [file, target])).toEqual([
      ['flow.json', 'gone.cwl'],
      ['lib/more.yml', 'lib/gone.cwl'],
      ['list.cwl', 'gone.cwl'],
    ]);
  });

  test('is read by structure, not by key', async () => {
    const body =
      'inputs: {run: string, steps: {type: Any, default: {a: {run: x}}}}\nsteps: {s: {run: t.cwl, in: {run: run}, out: []}}';
    expect(await found({ 'w.cwl': workflow(body), 't.cwl': tool('inputs: {run: string}') })).toEqual([]);
  });

  test.each([
    ['settings.yml', 'invalid-target'],
    ['{$import: settings.yml}', 'invalid-target'],
    ['{$import: gone.cwl}', 'missing-target'],
    ['[t.cwl]', 'invalid-reference'],
    ['null', 'invalid-reference'],
    ['"$(inputs.tool)"', 'invalid-reference'],
    ['"t.cwl#other"', 'missing-fragment'],
  ])('of %s gives %s', async (run, rule) => {
    expect(await found({ 'w.cwl': running(run), 'settings.yml': 'threads: 4', 't.cwl': TOOL })).toEqual([
      `w.cwl:4 ${rule}`,
    ]);
  });

  test('of a file whose own import is broken adds nothing', async () => {
    expect(await found({ 'w.cwl': running('t.cwl'), 't.cwl': '$import: gone.cwl' })).toEqual([
      't.cwl:1 missing-target',
    ]);
  });

  test('under an id that is a URL is not portable', async () => {
    const files = {
      'w.cwl': workflow('id: https://lab.invalid/w\nsteps: {s: {run: t.cwl, in: [], out: []}}'),
      't.cwl': TOOL,
    };
    expect(await only(files)).toMatchObject({ rule: 'not-portable', line: 4, related: [{ line: 3 }] });
  });
});

describe('a packed document', () => {
  const EMPTY = 'inputs: [], outputs: []';
  const NESTING = 'requirements: {SubworkflowFeatureRequirement: {}}';
  const packed = (id, run) =>
    `cwlVersion: v1.2\n$graph:\n- {id: "#sort", class: CommandLineTool, ${EMPTY}}\n- {id: ${id}, class: Workflow, ${EMPTY}, ${NESTING}, steps: {step: {run: "${run}", in: [], out: []}}}`;

  test('runs its main process, and its parts by fragment', async () => {
    expect(await found({ 'w.cwl': running('p.cwl') + NESTING, 'p.cwl': packed('main', '#sort') })).toEqual([]);
  });

  test('needs a main when it is run whole', async () => {
    const { message } = await only({ 'w.cwl': running('p.cwl'), 'p.cwl': packed('other', '#sort') });
    expect(message).toContain('has no process "main"; it has sort, other');
  });

  test('does not take a step for a process, and may hold a cycle', async () => {
    expect(await found({ 'p.cwl': packed('main', '#step') })).toEqual(['p.cwl:4 missing-fragment']);
    expect(await found({ 'p.cwl': packed('main', '#main') })).toEqual(['p.cwl:4 reference-cycle']);
  });
});

describe('a type name', () => {
  const TYPES = {
    'types/all.yml': '- {name: Mode, type: enum, symbols: [a]}\n- $import: deep.yml',
    'types/deep.yml': '- {name: Depth, type: enum, symbols: [a]}\n- {name: Pair, type: record, fields: {d: Depth}}',
    'types/unused.yml': '{name: Lone, type: enum, symbols: [a]}',
  };
  const SCHEMA =
    'requirements: {SchemaDefRequirement: {types: [{$import: types/all.yml}, {name: Here, type: enum, symbols: [a]}]}}';
  const using = (type) => ({ ...TYPES, 't.cwl': tool(`${SCHEMA}\ninputs:\n  a: ${type}`) });

  test.each([
    'types/all.yml#Mode[]?',
    '["null", {type: array, items: "./types/deep.yml#Pair"}]',
    'Here',
    '"#Here"',
    'File[]?',
    'cwl:File',
  ])('%s is known', async (type) => {
    expect(await found(using(type))).toEqual([]);
  });

  test.each([
    ['Mode[]', 'its name must say that file', 'types/all.yml#Mode[]'],
    ['types/all.yml#Moed', 'is not defined in types/all.yml', 'types/all.yml#Mode'],
    ['types/all.yml#Depth?', 'is not defined in types/all.yml', 'types/deep.yml#Depth?'],
    ['types/unused.yml#Lone', 'no SchemaDefRequirement has an $import', undefined],
    ['gone.yml#Mode', 'does not exist', 'types/all.yml#Mode'],
    ['{type: {type: record, fields: [{name: f, type: bool}]}}', 'is not defined by any', 'boolean'],
    ['file', 'is not defined by any', 'File'],
  ])('%s is not', async (type, message, suggestion) => {
    const finding = await only(using(type));
    expect([finding.rule, finding.message, finding.suggestion]).toEqual([
      'unknown-type',
      expect.stringContaining(message),
      suggestion,
    ]);
  });

  test('may come from the workflow that runs a tool, also when only the tool is selected', async () => {
    const files = { ...TYPES, 't.cwl': tool('inputs: {a: "types/all.yml#Mode"}') };
    const withCaller = {
      ...files,
      'w.cwl': workflow(
        `${SCHEMA}\nsteps: {s: {run: t.cwl, in: [], out: []}, broken: {run: gone.cwl, in: [], out: []}}`,
      ),
    };
    expect(await found(files)).toEqual(['t.cwl:3 unknown-type']);
    expect(await found(withCaller, { paths: ['t.cwl'] })).toEqual([]);
  });

  test.each([
    'requirements: {SchemaDefRequirement: {types: [{$import: gone.yml}]}}',
    'requirements: [{$import: gone.yml}]',
    'requirements: {$import: gone.yml}',
  ])('is not blamed for the broken import in %s', async (requirements) => {
    expect(await found({ 't.cwl': tool(`${requirements}\ninputs: {a: "gone.yml#T", b: "other.yml#U"}`) })).toEqual([
      't.cwl:3 missing-target',
    ]);
  });

  test('is not checked in a draft', async () => {
    expect(await found({ 't.cwl': tool('inputs: [{id: "#a", type: "#Old"}]', 'sbg:draft-2') })).toEqual([
      't.cwl:1 unchecked',
    ]);
  });
});

describe('data', () => {
  const DATA = { 'here.txt': '', 'dir/x': '', 'a#b.txt': '' };
  const defaulting = (value) => ({ ...DATA, 't.cwl': tool(`inputs: {a: {type: Any, default: ${value}}}`) });

  test.each([
    [file('here.txt', 'path: gone.txt'), []],
    ['{class: File, path: "a#b.txt"}', []],
    ['{class: File, basename: n.txt, contents: hi}', []],
    ['{class: Directory, location: dir/}', []],
    [`[{inner: ${file('gone.txt')}}]`, ['missing-data']],
    [`{class: Directory, basename: d, listing: [${file('gone.txt')}]}`, ['missing-data']],
    [file('gone.txt', `secondaryFiles: [${file('lost.txt')}]`), ['missing-data']],
    [file('here.txt', `secondaryFiles: [${file('lost.txt')}]`), ['missing-data']],
    [file('dir'), ['invalid-target']],
    [file('/cluster/x'), ['unchecked']],
    [file('../x'), ['unchecked']],
    [file('"https://lab.invalid/x"'), ['unchecked']],
    [file('"s3://bucket/x"'), ['unchecked']],
  ])('in the default %s gives %j', async (value, rules) => {
    expect((await lint(defaulting(value))).findings.map(({ rule }) => rule)).toEqual(rules);
  });

  test('must be there when a requirement stages it, and should when a hint does', async () => {
    const staging = (list) => `${list}: {InitialWorkDirRequirement: {listing: [$(null), ${file('gone.sh')}]}}`;
    expect(await found({ 't.cwl': tool(`${staging('requirements')}\n${staging('hints')}`) })).toEqual([
      't.cwl:3 missing-target',
      't.cwl:4 missing-data',
    ]);
  });

  test('is resolved from the file that holds it, in step defaults, $schemas and jobs', async () => {
    const report = await lint({
      'w.cwl': workflow(
        `$schemas: [gone.owl]\nsteps: {s: {run: t.cwl, in: {a: {default: {$import: lib/d.yml}}}, out: []}}`,
      ),
      'lib/d.yml': file('here.txt'),
      't.cwl': tool('inputs: {a: File}'),
      'jobs/j.json': { a: { class: 'File', path: '../here.txt' }, b: { class: 'File', path: 'here.txt' } },
      ...DATA,
    });
    expect(brief(report)).toEqual([
      'jobs/j.json:1 unchecked',
      'jobs/j.json:1 missing-data',
      'lib/d.yml:1 missing-data',
      'w.cwl:3 missing-data',
    ]);
  });
});

test.each(['class: workflow', 'klass: Workflow'])('a workflow with "%s" does not pass unseen', async (line) => {
  const files = { 'w.cwl': running('gone.cwl').replace('class: Workflow', line) };
  expect(await only(files)).toMatchObject({ rule: 'invalid-field', line: 2 });
  for (const paths of [undefined, ['w.cwl']]) {
    expect(await found({ ...files, 'outer.cwl': running('w.cwl') }, { paths })).toEqual(['outer.cwl:4 invalid-target']);
  }
});

test('the text report shows several references to one absent path as one cause', async () => {
  const { stdout } = await cli({
    't.cwl': tool(`inputs:
  a: {type: File, default: {class: File, location: gone.txt}}
  b: {type: File, default: {class: File, path: ./gone.txt}}`),
  });
  expect(stdout.match(/\[missing-data\]/g)).toHaveLength(1);
  expect(stdout).toContain('1 more with this cause');
});
