import { edited } from '../support/client.js';
import { askAt, editor } from '../support/editor.js';
import { tool } from '../support/files.js';

const FILES = {
  'my tools/sort.cwl': tool(`inputs:
  threads: {type: int, default: 1}
  reads: {type: File, doc: What to sort}
  order: {type: {type: enum, symbols: [name, position]}}
  quiet: boolean?
  sample: {type: ['null', {type: record, fields: {note: string?, id: string, index: File}}]}
outputs:
  sorted: stdout
  log: stderr`),
  'my tools/notes.txt': '',
  'packed.cwl': 'cwlVersion: v1.2\n$graph:\n- {id: one, class: Operation, inputs: {a: int}, outputs: []}\n',
  'types.yml': 'name: Sample\ntype: record\nfields: {id: string}\n',
  'user.cwl': tool('requirements:\n  - $import: needs.yml'),
  'needs.yml': 'class: DockerRequirement\n',
  'conf/main.json': '{}',
  'conf/modules/http.json': '{}',
  'conf/keys.json': '{}',
};

const HEAD = `cwlVersion: v1.2
class: Workflow
doc: 🧬
inputs: {count: int, other: File, reads: File, many: "File[]"}
outputs: []
steps:
  first:
    run: my tools/sort.cwl
    in: {reads: other}
    out: [sorted, log]
`;

/** A workflow whose last step is being written. */
const step = (rest) => `${HEAD}  second:\n    run: my tools/sort.cwl\n    ${rest}`;
const inTool = (body, version = 'v1.2') => `cwlVersion: ${version}\nclass: CommandLineTool\n${body}`;
const job = (rest) => `cwl:tool: my tools/sort.cwl\n${rest}`;

let client;
beforeAll(async () => (client = await editor(FILES)));

async function completionsAt(text, name = 'new.cwl') {
  const { items } = await askAt(client, 'completion', name, text);
  client.close(name);
  return items.toSorted((a, b) => a.sortText.localeCompare(b.sortText));
}

const labels = async (text, name) => (await completionsAt(text, name)).map(({ label }) => label);

/** The cursor's line after a completion is accepted. */
async function lineAfterAccepting(label, text, name) {
  const item = (await completionsAt(text, name)).find((one) => one.label === label);
  const line = text.slice(0, text.indexOf('‸')).split('\n').length - 1;
  return edited(text.replace('‸', ''), [item.textEdit]).split(/\r?\n/)[line].trim();
}

const INPUTS = ['reads', 'order', 'threads', 'quiet', 'sample'];

describe("a step's in", () => {
  test.each([
    'in:\n      ‸',
    'in:\n      ‸\n    out: []\n',
    'in:\n      re‸\n    out: []\n',
    'in:\n      x: count\n      re‸\n      y: count\n',
    'in:\n      re‸ads: other\n',
    'in: {‸}\n',
    'in: {‸\n    out: []\n',
    'in: {x: count, re‸',
    'in: {\n      x: count,\n      ‸\n      }\n',
    'in:\n      - id: ‸\n',
    'in: [{id: "‸',
    'in:\n      ‸\n    out: [\n',
    'in:\n      a: b: c\n      re‸\n',
  ])('has the inputs, required ones first, in %j', async (rest) => {
    expect(await labels(step(rest))).toEqual(INPUTS);
    expect(await labels(step(rest).replaceAll('\n', '\r\n'))).toEqual(INPUTS);
  });

  test('leaves out what is given, and describes the rest', async () => {
    const [first, second] = await completionsAt(step('in:\n      order: count\n      ‸'));
    expect(first).toMatchObject({ label: 'reads', detail: 'File (required)' });
    expect(first.documentation.value).toContain('What to sort');
    expect(second).toMatchObject({ label: 'threads', detail: 'int' });
  });

  test('in list form, an item starts with its id', async () => {
    expect((await labels(step('in:\n      - ‸'))).slice(0, 2)).toEqual(['id: reads', 'id: order']);
  });

  test('an entry in long form has its own fields', async () => {
    expect((await labels(step('in:\n      reads:\n        ‸'))).slice(0, 3)).toEqual([
      'source',
      'default',
      'valueFrom',
    ]);
  });
});

test.each(['out: [‸]', 'out: [‸', 'out: [s‸\n    in: {}', 'out: ["‸', 'out: [{id: ‸'])(
  'out has the outputs in %j',
  async (rest) => {
    expect(await labels(step(rest))).toEqual(['sorted', 'log']);
  },
);

describe('a source', () => {
  test.each([
    'in:\n      reads: ‸',
    'in: {reads: ‸',
    'in:\n      - id: reads\n        source: ‸\n',
    'in: {reads: {source: fi‸}}',
  ])('of the same name comes first, then unused ones that fit, in %j', async (rest) => {
    expect(await labels(step(rest))).toEqual(['reads', 'first/sorted', 'first/log', 'other', 'count', 'many']);
  });

  test('fits through scatter, and says when it does not', async () => {
    const items = await completionsAt(step('scatter: reads\n    in: {reads: ‸}'));
    expect(items.slice(0, 2)).toMatchObject([{ label: 'many' }, { label: 'reads', detail: 'File (not File[])' }]);
  });

  test('makes no cycle', async () => {
    const text = step('in: {reads: first/sorted}\n    out: [log]').replace('reads: other', 'reads: ‸');
    expect(await labels(text)).toEqual(['reads', 'other', 'count', 'many']);
  });

  test("of a workflow's output is mostly a step's", async () => {
    const text = HEAD.replace('outputs: []', 'outputs:\n  log: {type: File, outputSource: first/‸}');
    expect((await labels(text)).slice(0, 2)).toEqual(['first/log', 'first/sorted']);
    expect(await lineAfterAccepting('first/log', text)).toBe('log: {type: File, outputSource: first/log}');
  });
});

test.each([
  ['scatter', step('in: {threads: count, reads: many}\n    scatter: ‸'), ['reads', 'threads']],
  ['a symbol', step('scatterMethod: ‸'), ['dotproduct', 'nested_crossproduct', 'flat_crossproduct']],
  ["a step input's default", step('in: {order: {default: ‸'), ['name', 'position']],
  ["an input's default", inTool('inputs:\n  a:\n    type: boolean\n    default: ‸'), ['true', 'false']],
  [
    'an empty file',
    '‸',
    ['CommandLineTool', 'Workflow', 'ExpressionTool', 'cwlVersion', 'class', '$namespaces', '$schemas'],
  ],
  ['the version', 'cwlVersion: ‸', ['v1.2', 'v1.1', 'v1.0']],
  ['the class', 'cwlVersion: v1.0\nclass: ‸', ['CommandLineTool', 'ExpressionTool', 'Workflow']],
  ['a kind of type', inTool('inputs:\n  a:\n    type:\n      type: ‸'), ['record', 'enum', 'array']],
  ['a folder', step('in: {}').replace(/sort\.cwl(?=\n {4}in: \{\})/, '‸'), ['sort.cwl']],
  ['a fragment', `${HEAD}  b:\n    run: packed.cwl#‸`, ['one']],
  ['an include', inTool('doc: {$include: "my tools/‸'), ['notes.txt', 'sort.cwl']],
  ['a folder outside', inTool('doc: {$include: ../‸}'), []],
  ['a comment', inTool('# in‸\ninputs: []'), []],
  ['prose', inTool('doc: |\n  It sorts.\n  ‸\n'), []],
  ['the name of a new input', inTool('inputs:\n  ‸'), []],
])('%s', async (_, text, expected) => {
  expect(await labels(text)).toEqual(expected);
});

describe('fields', () => {
  test('that are required come first, and those that are there are left out', async () => {
    expect((await labels(step('‸'))).slice(0, 2)).toEqual(['in', 'out']);
    expect((await labels(inTool('inputs: []\nba‸\nstdout: a'))).slice(0, 2)).toEqual(['outputs', 'baseCommand']);
  });

  test('follow the version', async () => {
    expect(await labels(step('‸'))).toContain('when');
    expect(await labels(step('‸').replace('v1.2', 'v1.1'))).not.toContain('when');
    expect(await labels(inTool('requirements:\n  ‸'))).toContain('NetworkAccess');
    expect(await labels(inTool('requirements:\n  ‸', 'v1.0'))).not.toContain('NetworkAccess');
  });

  test.each([
    inTool('hints:\n  DockerRequirement:\n    ‸'),
    inTool('hints:\n  - class: DockerRequirement\n    do‸\n'),
    'cwlVersion: v1.2\n$graph:\n- class: Workflow\n  steps:\n    a:\n      run:\n        class: CommandLineTool\n        hints: [{class: DockerRequirement, ‸',
  ])('follow the class in %j', async (text) => {
    expect((await labels(text))[0]).toBe('dockerPull');
  });

  test('of a fragment follow what imports it', async () => {
    expect((await labels('class: DockerRequirement\n‸', 'needs.yml'))[0]).toBe('dockerPull');
  });
});

test('types include those in scope', async () => {
  const head = 'requirements: {SchemaDefRequirement: {types: [{$import: types.yml}]}}\n';
  expect(await labels(inTool(`${head}inputs:\n  a: ‸`))).toEqual(
    expect.arrayContaining(['File', 'File?', 'string[]', 'types.yml#Sample', 'types.yml#Sample[]']),
  );
  expect(await labels(inTool('outputs:\n  a: ‸'))).toContain('stdout');
  expect(await labels(inTool('inputs:\n  a: ‸'))).not.toContain('stdout');
});

test('a tool is found by its name, wherever it is', async () => {
  expect(await lineAfterAccepting('my tools/sort.cwl', `${HEAD}  b:\n    run: so‸`)).toBe('run: my tools/sort.cwl');
});

test.each([
  ['reads', step('in:\n      re‸'), 'reads:'],
  ['reads', step('in:\n      th‸reads: count # why'), 'reads: count # why'],
  ['reads', step('in: {"🧬": count, "re‸"}'), 'in: {"🧬": count, "reads": }'],
  ['id: reads', step('in:\n      - ‸'), '- id: reads'],
  ['first/log', step("in: {reads: 'first/so‸rted'}"), "in: {reads: 'first/log'}"],
  ['File[]', inTool('inputs:\n  a: Fi‸'), 'a: File[]'],
  ['File[]', inTool('inputs: {a: Fi‸}'), 'inputs: {a: "File[]"}'],
  ['null', inTool('inputs:\n  a:\n    type: [‸, File]'), 'type: ["null", File]'],
  ['ShellCommandRequirement', inTool('requirements:\n  Sh‸'), 'ShellCommandRequirement: {}'],
  ['class: ShellCommandRequirement', inTool('requirements:\n  - Sh‸'), '- class: ShellCommandRequirement'],
  ['my tools/', `${HEAD}  b:\n    run: ./my‸/sort.cwl`, 'run: ./my tools/sort.cwl'],
])('%s is written in the style around it: %#', async (label, text, line) => {
  expect(await lineAfterAccepting(label, text)).toBe(line);
});

describe('an expression', () => {
  const inExpression = (rest) =>
    inTool(`requirements:
  InlineJavascriptRequirement: {expressionLib: ['function stem(f) { return f.nameroot; }']}
inputs: {reads: {type: File, doc: Sorted}, my-size: int}
${rest}`);

  test.each([
    'stdout: $(inputs.‸',
    'stdout: 🧬 $(inputs.re‸).txt\noutputs: []',
    'arguments: ["$(inputs.‸',
    "stdout: $(inputs['‸",
    'arguments:\n  - |\n    ${\n      if (inputs.‸\n    }\n',
  ])('has the inputs in %j', async (rest) => {
    expect(await completionsAt(inExpression(rest))).toMatchObject([
      { label: 'reads', detail: 'File', documentation: { value: expect.stringContaining('Sorted') } },
      { label: 'my-size' },
    ]);
  });

  test.each([
    ['stdout: $(inputs.reads.‸', 'nameroot'],
    ['stdout: $(runtime.‸)', 'outdir'],
    ['outputs: {a: {type: string, outputBinding: {glob: a, outputEval: "$(self[0].‸', 'basename'],
    ['stdout: $(st‸', 'stem'],
  ])('goes by type in %j', async (rest, expected) => {
    expect(await labels(inExpression(rest))).toContain(expected);
  });

  test("of a step has the step's own inputs", async () => {
    expect(await labels(step('in: {reads: other, n: count}\n    when: $(inputs.‸'))).toEqual(['reads', 'n']);
  });

  test('takes a name that is no identifier in brackets, and ends with its bracket', async () => {
    expect(await lineAfterAccepting('my-size', inExpression('stdout: "$(inputs.m‸).txt"'))).toBe(
      'stdout: "$(inputs[\\"my-size\\"]).txt"',
    );
    expect(await lineAfterAccepting('reads', inExpression('stdout: $(inputs.r‸x.path)'))).toBe(
      'stdout: $(inputs.reads.path)',
    );
    expect(await labels(inExpression('stdout: $(inputs.reads.path).‸'))).toEqual([]);
  });
});

describe('a job', () => {
  test.each([
    [job('‸'), ['job for my tools/sort.cwl', ...INPUTS]],
    [job('order: name\nre‸\nquiet: true'), ['reads', 'threads', 'sample']],
    [job('order: ‸'), ['name', 'position']],
    [job('sample:\n  ‸'), ['id', 'index', 'note']],
    [job('reads: {class: ‸'), ['File']],
    [job('reads:\n  class: File\n  path: my tools/‸'), ['notes.txt', 'sort.cwl']],
  ])('has keys and values by type: %j', async (text, expected) => {
    expect(await labels(text, 'job.yml')).toEqual(expected);
  });

  test('has the fields of a File', async () => {
    expect((await labels(job('sample:\n  index:\n    ‸'), 'job.yml')).slice(0, 2)).toEqual(['class: File', 'path']);
  });

  test('is paired by its name too', async () => {
    const text = 'reads: {class: File, path: notes.txt}\nor‸';
    expect(await labels(text, 'my tools/sort-job.yml')).toEqual(INPUTS.slice(1));
  });

  test.each([
    ['"or‸"', '"order":'],
    ['"or‸', '"order":'],
    ['‸', '"order":'],
  ])('in JSON takes %s', async (line, expected) => {
    const text = `{\n  "cwl:tool": "my tools/sort.cwl",\n  ${line}\n  "quiet": true\n}\n`;
    expect(await lineAfterAccepting('order', text, 'job.json')).toBe(expected);
  });
});

test('a JSON include has files and folders, in a string that is not closed', async () => {
  expect(await labels('{"a": "@include:‸', 'conf/main.json')).toEqual(['keys.json', 'modules/']);
  expect(await lineAfterAccepting('http.json', '{"a": "@include:modules/h‸x.json"}', 'conf/main.json')).toBe(
    '{"a": "@include:modules/http.json"}',
  );
});

test('unrelated YAML and JSON get nothing', async () => {
  expect(await labels('name: build\nsteps:\n  - run: ‸', 'ci.yml')).toEqual([]);
  expect(await labels('{"‸": 1}', 'package.json')).toEqual([]);
});
