import { commit, folder, read, repository, times, TOOL, tool, workflow, write } from '../../support/files.js';
import { restrictedTo } from '../../support/rules.js';
import { brief } from '../../support/run.js';

const { found, lint, only } = restrictedTo([
  'invalid-field',
  'invalid-document',
  'invalid-pattern',
  'invalid-reference',
  'invalid-target',
  'missing-target',
  'unknown-type',
  'not-portable',
  'suspect-tool',
  'unchecked',
]);

const input = (fields, version) => tool(`inputs: {a: {${fields}}}`, version);
const binding = (fields) => input(`type: int, inputBinding: {${fields}}`);
const requiring = (requirement, version) => tool(`requirements: {${requirement}}`, version);
const step = (fields, version) =>
  workflow(`requirements: {ScatterFeatureRequirement: {}}\nsteps: {s: {run: tool.cwl, ${fields}}}`, version);
const inline = (run, version) => workflow(`steps: {s: {run: ${run}, in: [], out: []}}`, version);

const HEAD = 'cwlVersion: v1.2\n';
const BODY = 'inputs: []\noutputs: []\n';
const OUTPUT = '{type: File, outputBinding: {glob: x}}';
const project = (text) => ({ 't.cwl': text, 'tool.cwl': TOOL });

describe('one mistake gets one error', () => {
  test.each([
    [input('type: File, secondaryFile: [.bai]'), '"secondaryFile" is not a field of a tool input', 'secondaryFiles'],
    [tool('\u00a0\u00a0label: a'), 'indented with a no-break space (U+00A0)'],
    [input('ty\u200bpe: int'), 'an invisible character (U+200B)'],
    [input('typ: int'), '"typ" is not a field of a tool input', 'type'],
    [input('tpye: int'), '"tpye" is not', 'type'],
    [input('type: int, description: x'), 'here it is called "doc"', 'doc'],
    [input('type: int, position: 1'), 'it belongs under "inputBinding"'],
    [input('type: {type: array}, items: int'), 'it belongs under "type"'],
    [input('inputBinding: {type: int}'), 'it belongs further out, beside "inputBinding"'],
    [input('type: int, b: {type: int}'), 'indent it as far as "a"'],
    [input('type: int, outputBinding: {}'), 'only a tool output has it'],
    [input('type: int, url: x'), 'give it a namespace'],
    [tool('inputs: {a: {type: int}, inputBinding: {prefix: -a}}'), 'it belongs under "a"'],
    [
      `${HEAD}class: CommandLineTool\ninputs: {a: int, outputs: {b: stdout}}`,
      'it belongs further out, beside "inputs"',
    ],
    [tool('inputs: [{a: int}]'), 'in a list, write "id: a"'],
    [tool('DockerRequirement: {}'), 'it belongs under "requirements" or "hints"'],
    [tool('steps: []'), 'only a Workflow has it'],
    [tool('namespaces: {}'), 'dollar sign', '$namespaces'],
    [tool('inputs: [{import: a.yml}]'), 'dollar sign', '$import'],
    [tool('doc: {include: a.md}'), 'dollar sign', '$include'],
    [inline('{import: tool.cwl}'), 'dollar sign', '$import'],
    [requiring('DockerRequirement: {}, dockerPull: x'), 'it belongs under DockerRequirement'],
    [requiring('class: DockerRequirement'), 'the class is the key'],
    [tool('hints: {DockerRequirement: {dockerPul: x}}'), 'of DockerRequirement', 'dockerPull'],
    [step('i: [], out: []'), '"i" is not a field of a step', 'in'],
    [step('out: [], in: , a: {default: 1}'), 'indent it under "in"'],
    [tool('outputs:\nlog: stdout'), 'indent it under "outputs"'],
    [tool('requirements:\nShellCommandRequirement: {}'), 'it belongs under "requirements"'],
    [requiring('SchemaDefRequirement: {type: []}'), '"type" is not a field', 'types'],
    [requiring('DockerRequirement: {SoftwareRequirement: , packages: []}'), 'indent it as far as'],
    [tool('inputs: [{$impor: a.yml}]'), 'is not a directive', '$import'],
    [tool('hints: [{$impor: a.yml}]'), 'is not a directive', '$import'],
    [workflow('steps: {run: tool.cwl, in: {a: b}, out: [c]}'), 'the fields of a step must be indented under its name'],
    [`${HEAD}class: CommandLineTool\ninputs: {a: int, b: ${OUTPUT}, c: ${OUTPUT}}`, 'the line "outputs:" is missing'],
    [`${HEAD}class: CommandLineTool\ninputs: {a: int, outputs: , b: ${OUTPUT}}`, 'further out, beside "inputs"'],
    [step('in: [], outputs: []'), 'here it is called "out"', 'out'],

    [`${HEAD}class: CommandLineTool\ninputs: []`, 'This CommandLineTool has no "outputs"'],
    [input('label: x', 'v1.0'), 'Tool input "a" has no "type"'],
    [tool('inputs: [{name: a, type: int}]'), 'is named by "id"', 'id'],
    [step('in: []'), 'Step "s" has no "out"'],
    [input('type: {symbols: [a]}'), 'add "type: enum"'],
    [tool('hints: [{dockerPull: x}]'), 'add "class: DockerRequirement"'],
    [tool('requirements: [{DockerRequirement: {}}]'), 'write "class: DockerRequirement"'],

    [binding('prefix: -1'), 'must be a string, not the number -1; put it in quotes', '"-1"'],
    [binding('prefix: -a, separate: no'), 'must be true or false', 'false'],
    [binding('position: "1"'), 'remove the quotes', '1'],
    [binding('position: 1.0'), 'must be an integer or an expression'],
    [binding('position: 2147483648'), 'must be an integer'],
    [input('type: [null, int]'), 'put it in quotes', '"null"'],
    [tool('arguments: go'), 'put it in [ ]'],
    [tool('doc: {note: x}'), 'if it is text with a colon'],
    [tool('hints:'), '"hints" is empty; remove it'],
    [tool('outputs:'), 'write [] if it has none'],
    [tool('inputs: {1: int}'), 'must be a string', '"1"'],
    [`${HEAD}$graph:`, 'must be a list of processes'],
    [tool('$namespaces: [s]'), 'must be a map'],
    [requiring('ShellCommandRequirement: '), 'write {} if it has no fields'],
    [requiring('EnvVarRequirement: {envDef: {N: 1}}'), 'The envValue of environment variable "N"', '"1"'],
    [requiring('InitialWorkDirRequirement: {listing: [go.sh]}'), '{class: File, location: "go.sh"}'],
    [step('in: [], out: [], scatterMethod: dotprodut'), 'must be dotproduct, nested', 'dotproduct'],

    [input('type: array, items: int'), 'nest it with its items'],
    [input('type: {type: aray, items: int}'), 'an array, enum or record', 'array'],
    [input('type: "int[][]"'), 'one [] and then one ?'],
    [input('type: {type: array, items: "int?"}'), 'not in "items"'],
    [input('type: ["int[]", "File[]"]'), 'only one array'],
    [input('type: {type: enum, symbols: [a, a]}'), 'is repeated'],
    [tool('outputs: {a: "stdout?"}'), 'the whole type'],
    [tool('outputs: {a: {type: stdout, outputBinding: {}}}'), 'since "a" has the type stdout'],
    [tool('inputs: {a: stdin}\nstdin: x'), 'since "a" has the type stdin'],
    [step('in: {a: {default: [1]}, b: {default: [1]}}, out: [], scatter: [a, b]'), 'needs a "scatterMethod"'],
    [
      step('in: {a: {default: [1]}, b: {default: [1]}}, out: [], scatter: [a, b], scaterMethod: dotproduct'),
      'is not a field',
      'scatterMethod',
    ],

    [requiring('DockerRequirment: {}'), 'is not a class of requirement', 'DockerRequirement'],
    [`${HEAD}class: Workfow\n${BODY}steps: []`, 'is not a class of process', 'Workflow'],
    [`${HEAD}clas: CommandLineTool\n${BODY}`, '"clas" is not a field', 'class'],
    [`${HEAD}baseCommand: ls\n${BODY}`, 'add "class: CommandLineTool"'],
    [`${HEAD}$graph: [{id: main, class: Tool, inputs: [], outputs: []}]`, '"Tool" is not a class'],
    [`class: CommandLineTool\n${BODY}`, 'has no "cwlVersion"'],
    [`cwlversion: v1.2\nclass: CommandLineTool\n${BODY}`, 'is not a field', 'cwlVersion'],
    [tool(BODY, '1.0'), '"1.0" is not a version', 'v1.0'],
    [tool(BODY, 'v1.2.1'), 'is not a version', 'v1.2'],

    [tool('intent: []', 'v1.1'), 'from CWL v1.2, but this document is v1.1'],
    [tool('doc: [a]', 'v1.0'), 'can be a list only from CWL v1.1'],
    [requiring('WorkReuse: {}', 'v1.0'), 'WorkReuse came with CWL v1.1'],
    [tool('outputs: {a: {type: {type: array, items: File, outputBinding: {}}}}'), 'up to CWL v1.0'],
    [inline('{cwlVersion: v1.2, class: Operation, inputs: [], outputs: []}', 'v1.1'), 'came with CWL v1.2'],
    [inline('{$import: tool.cwl}', 'v1.0'), 'Embedding a v1.2 process'],
  ])('%#', async (...row) => {
    const [text, expected, suggestion] = row;
    const findings = (await lint(project(text))).findings.filter(({ severity }) => severity === 'error');
    expect(findings).toEqual([expect.objectContaining({ file: 't.cwl', rule: 'invalid-field', suggestion })]);
    expect(findings[0].message).toContain(expected);
  });
});

test.each([
  tool('$namespaces: {s: "https://schema.org/"}\ns:author: {any: thing}\n"@type": x\nname: x'),
  tool('hints: [{class: Queue, size: 1}, {class: "lab:GPU"}]\nrequirements: {"lab:Disk": {size: 1}}'),
  tool('hints: {NetworkAccess: {any: thing}}', 'v1.0'),
  tool('requirements: [{class: "cwl:DockerRequirement"}]\nlabel:'),
  tool('inputs: [{id: a, type: int}, {id: a, type: int}]'),
  tool('inputs: {"1": int, type: int, doc: {type: int}, outputs: "int[]?"}'),
  input('type: [[int, string], "File?", "int[]", "int[]?"], inputBinding:'),
  input('type: Any, default: {glob: 1}'),
  input('type: stdin', 'v1.0'),
  binding('position: 1_000, prefix: .5e3, separate: False'),
  binding('position: true'),
  tool('inputs: {!!str 1: {type: {type: "sld:array", items: int}}}'),
  `%YAML 1.1\n---\n${binding('prefix: -a, separate: no')}`,
  requiring('ResourceRequirement: {coresMin: "2"}', 'v1.0'),
  requiring('InitialWorkDirRequirement: {listing: [null, [{class: File, contents: x}], {entryname: a, entry: x}]}'),
  workflow('inputs: {a: {type: int, inputBinding: {position: 1}}}', 'v1.0'),
  inline('{cwlVersion: v1.0, class: CommandLineTool, intent: [], inputs: [], outputs: []}'),
  `${HEAD}class: "lab:Generator"\n${BODY}any: thing`,
  `${HEAD}$graph: [{id: main, class: Operation, inputs: [], outputs: []}, {name: T, type: enum, symbols: []}]`,
])('what runners accept is no fault: %#', async (text) => {
  expect(await found(project(text))).toEqual([]);
});

test.each([
  [input('type: Fil'), 'unknown-type'],
  [input('type: File, secondaryFiles: [1]'), 'invalid-pattern'],
  [input('type: File, inputBinding: {secondaryFiles: .bai}'), 'invalid-pattern'],
  [input('type: {type: array, items: File, secondaryFiles: .bai}'), 'invalid-pattern'],
  [inline('3'), 'invalid-reference'],
  [inline('part.cwl'), 'invalid-target'],
  [tool('inputs: [{$mixin: gone.yml}]'), 'missing-target'],
  [tool('requirements: [{class: {$include: gone.txt}}]'), 'missing-target'],
  [tool('inputs: {a: {$import: gone.yml}}'), 'missing-target'],
])('what another rule explains is left to it: %#', async (text, rule) => {
  const part = text.includes('part.cwl') ? { 'part.cwl': `${HEAD}${BODY}` } : {};
  expect(await only({ 't.cwl': text, ...part })).toMatchObject({ rule });
});

describe('documents', () => {
  test.each([
    tool('any: thing', 'sbg:draft-2'),
    tool('any: thing', 'v1.3.0-dev1'),
    tool('any: thing', 'v2.0'),
    'class: CommandLineTool\ninputs: [{id: "#a", description: old}]',
    'class: DockerRequirement\nany: thing',
    '- a list',
  ])('that cannot be checked get one notice: %j', async (text) => {
    expect(await only({ 't.cwl': text })).toMatchObject({ rule: 'unchecked', reason: 'dialect' });
  });

  test('of other formats are left alone', async () => {
    expect(
      await found({ 'a.yml': 'cwlVersion: latest\nclass: Report', 'b.yml': 'class: Workflow\n$schemas: []' }),
    ).toEqual([]);
  });

  test('need no version or class of their own when they are imported, mixed in or included', async () => {
    const files = {
      'w.cwl': inline('{$import: inner.cwl}'),
      'inner.cwl': 'class: CommandLineTool\n$mixin: base.cwl\ninputs: []\ndoc: {$include: text.cwl}',
      'base.cwl': tool('outputs: []'),
      'text.cwl': 'Some words',
    };
    expect(await found(files)).toEqual([]);
  });

  test('that are run by path are each read as their own version', async () => {
    const files = { 'w.cwl': inline('t.cwl', 'v1.0'), 't.cwl': tool('intent: []') };
    expect(await found(files)).toEqual([]);
    expect(await found({ ...files, 't.cwl': `class: CommandLineTool\n${BODY}` })).toEqual(['t.cwl:1 invalid-field']);
  });
});

describe('an imported fragment', () => {
  const importing = (version) => tool('requirements: [{$import: need.yml}]', version);

  test('has its fault reported there, once', async () => {
    const files = { 'a.cwl': importing('v1.0'), 'b.cwl': importing(), 'c.cwl': importing() };
    expect(await found({ ...files, 'need.yml': 'class: ResourceRequirement\ncoreMin: 2' })).toEqual([
      'need.yml:2 invalid-field',
    ]);
  });

  test("is read as each importer's version", async () => {
    const files = { 'a.cwl': importing(), 'b.cwl': importing('v1.0'), 'need.yml': 'class: WorkReuse' };
    expect(await only(files)).toMatchObject({
      message: 'WorkReuse came with CWL v1.1, but b.cwl, which imports it, is v1.0',
      related: [{ file: 'b.cwl', line: 1 }],
    });
  });

  test('of the wrong kind is the fault of each importer', async () => {
    const text = tool('label: {$import: list.yml}');
    expect(await found({ 'a.cwl': text, 'b.cwl': text, 'list.yml': '[a]' })).toEqual([
      'a.cwl:3 invalid-field',
      'b.cwl:3 invalid-field',
    ]);
  });

  test.each([
    ['$import', (next) => `[{$import: ${next}}, {$import: ${next}}]`, 'type: {$import: 0.yml}', '[{type: array}]'],
    [
      '$mixin',
      (next) => `{type: array, items: [{$mixin: ${next}}, {$mixin: ${next}}]}`,
      'type: {$mixin: 0.yml}',
      '{type: array, items: int, any: thing}',
    ],
  ])('is validated once at the end of a deep bomb of %s', async (_, level, fields, last) => {
    const levels = Object.fromEntries(times(200, (n) => [`${n}.yml`, level(`${n + 1}.yml`)]));
    const { findings } = await lint({ ...levels, '200.yml': last, 't.cwl': input(fields) });
    expect(brief({ findings: findings.filter(({ rule }) => rule === 'invalid-field') })).toEqual([
      '200.yml:1 invalid-field',
    ]);
  });
});

describe.each([
  ['inputs', (value) => tool(`inputs: ${value}`), 'id: a, type: int'],
  ['outputs', (value) => tool(`outputs: ${value}`), 'id: a, type: stdout'],
  ['requirements', (value) => tool(`requirements: ${value}`), 'class: DockerRequirement'],
  ['hints', (value) => tool(`hints: ${value}`), 'class: DockerRequirement'],
  ['steps', (value) => workflow(`steps: ${value}`), 'id: a, run: tool.cwl, in: [], out: []'],
  ['in', (value) => step(`out: [], in: ${value}`), 'id: a, default: 1'],
  ['fields', (value) => input(`type: {type: record, fields: ${value}}`), 'name: a, type: int'],
  ['envDef', (value) => requiring(`EnvVarRequirement: {envDef: ${value}}`), 'envName: a, envValue: b'],
  ['packages', (value) => requiring(`SoftwareRequirement: {packages: ${value}}`), 'package: a'],
])('%s', (_, make, fields) => {
  const key = fields.startsWith('class') ? 'DockerRequirement' : 'a';
  const parts = { 'one.yml': `{${fields}}`, 'list.yml': `[{${fields}}]`, 'map.yml': `${key}: {${fields}}` };

  test.each([
    ['{$import: list.yml}', []],
    ['[{$import: one.yml}]', []],
    [`{${key}: {$mixin: one.yml}}`, []],
    ['{$import: map.yml}', ['invalid-target']],
    ['{$include: list.yml}', ['invalid-reference']],
    [`{${key}: {$import: one.yml}}`, ['invalid-reference']],
  ])('given as %s', async (value, rules) => {
    const { findings } = await lint({ ...project(make(value)), ...parts });
    expect(findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule)).toEqual(rules);
  });
});

describe('--fix', () => {
  const fixed = async (text) => {
    const root = folder({ 't.cwl': text });
    await lint(root, { fix: true });
    return read(root, 't.cwl');
  };

  test.each([
    [input('type: File, secondaryFile: [.bai]'), 'secondaryFile', 'secondaryFiles'],
    [input('"typ": int'), 'typ', 'type'],
    [input('type: int, inputbinding: {prefix: -a}'), 'inputbinding', 'inputBinding'],
    [`cwlversion: v1.2\nclass: CommandLineTool\n${BODY}`, 'cwlversion', 'cwlVersion'],
  ])('writes the spelling of a field: %#', async (text, from, to) => {
    expect(await fixed(text)).toBe(text.replace(from, to));
  });

  test.each([
    ['two fields are near', requiring('ResourceRequirement: {outdirMi: 1}')],
    ['the field is there', input('type: int, typ: int')],
    ['the value does not fit', binding('positon: first')],
    ['a value further in does not fit', input('type: int, inputbinding: {glob: x}')],
    ['two keys are near one field', binding('prefi: -a, prefx: -b')],
    ['the key is a field elsewhere', input('type: int, outputBinding: {}')],
    ['it is a class', requiring('DockerRequirment: {}')],
  ])('writes nothing when %s', async (_, text) => {
    expect(await fixed(text)).toBe(text);
  });
});

describe('--since', () => {
  const OLD = tool('inputs:\n  a: {label: x}\n  b: {type: int, url: x, inputBinding: {prefix: 1}}', 'v1.0');
  const since = (text) => found(write(repository({ 't.cwl': OLD }), { 't.cwl': text }), { since: 'HEAD' });

  test('old faults stay old when they move, are renamed, or the version changes', async () => {
    expect(await found({ 't.cwl': OLD })).toHaveLength(3);
    const edited = OLD.replace('v1.0', 'v1.2\ndoc: new').replace(' a:', ' c:').replace(' b:', ' d:');
    expect(await since(edited)).toEqual([]);
  });

  test('another fault of the same kind is new, and is the one that is blamed', async () => {
    expect(await since(OLD.replace('inputs:', 'inputs:\n  z: {label: x}'))).toEqual(['t.cwl:4 invalid-field']);
    expect(await since(OLD.replace('inputs:', 'inputs:\n  z: {type: int, url: x}'))).toEqual(['t.cwl:4 invalid-field']);
  });

  test('a lower version breaks a part that was not touched', async () => {
    const text = tool('requirements: [{$import: need.yml}]');
    const root = repository({ 't.cwl': text, 'need.yml': 'class: WorkReuse' });
    commit(root, { 't.cwl': text.replace('v1.2', 'v1.0') });
    expect(await found(root, { since: 'HEAD~1' })).toEqual(['need.yml:1 invalid-field']);
  });
});

describe('names for which the schema takes any string', () => {
  test.each([
    tool('inputs: [{id: "", type: int?}]'),
    tool('inputs: {"": int?}'),
    tool('outputs: [{id: "#", type: File?}]'),
    input('type: {type: record, fields: [{name: "", type: int}]}'),
    workflow('steps: [{id: "", run: tool.cwl, in: [], out: []}]'),
    step('in: [{id: "", default: 1}], out: []'),
  ])('an empty id in %j', async (text) => {
    const errors = (await lint(project(text))).findings.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ rule: 'invalid-field', message: expect.stringContaining('id is empty') }]);
  });

  test('an id that is too long to read gives a notice', async () => {
    const finding = await only(project(tool(`inputs: [{id: ${'a'.repeat(5000)}, type: int}]`)));
    expect(finding).toMatchObject({ rule: 'unchecked', reason: 'budget' });
  });

  test.each([
    ['{ResourceRequirment: {}}', ['ResourceRequirement']],
    ['[{class: dockerRequirement, dockerPull: a}]', ['DockerRequirement']],
    ['{NetworkAccess: {networkAccess: true}}', []],
    ['{"my:ResourceRequirment": {}, SparkCluster: {}}', []],
  ])('the hints %s are taken for %j', async (hints, suggestions) => {
    const { findings } = await lint(
      { 't.cwl': tool(`baseCommand: echo\nhints: ${hints}`, 'v1.0') },
      { suspectTools: true },
    );
    expect(findings.map(({ suggestion }) => suggestion)).toEqual(suggestions);
    expect(findings.filter(({ severity, fixable }) => severity !== 'warning' || fixable)).toEqual([]);
  });
});

test.each([
  [tool('arguments: [{valueFrom: x, inputBinding: {position: 1}}]'), 'move "position" up one level'],
  [step('in: [{id: a, source: }], out: []'), 'give it a string or a list'],
])('the advice for %j keeps what the author meant', async (text, advice) => {
  const { findings } = await lint(project(text));
  expect(findings.find(({ rule }) => rule === 'invalid-field').message).toContain(advice);
});

describe('a file that is not named .cwl', () => {
  const app = (kind, version) => ({ 'app.yaml': `class: ${kind}\ncwlVersion: ${version}\n${BODY}` });

  test.each([
    ['nextflow', 'None'],
    ['wdl', 'null'],
    ['sbg:App', 'None'],
  ])('is not CWL with the class %s and the version %s', async (kind, version) => {
    expect(await found(app(kind, version))).toEqual([]);
  });

  test.each([
    ['CommandLineTool', 'None'],
    ['CommandlineTool', 'v1.2'],
  ])('is CWL with the class %s and the version %s', async (kind, version) => {
    expect((await only(app(kind, version))).rule).toBe('invalid-field');
  });
});
