import { CAPABILITIES, edited } from '../support/client.js';
import { askAt, editor, errorsIn } from '../support/editor.js';
import { tool, workflow } from '../support/files.js';

const FILES = {
  'sort.cwl': tool(`baseCommand: sort
inputs: {reads: File, reads_index: File?, order: {type: {type: enum, symbols: [name, position]}}, n: int}
outputs: {sorted: stdout, log: stderr}`),
  'far/away/sort.cwl2.cwl': tool('baseCommand: a'),
};

const completion = { completionItem: { snippetSupport: true } };
const capabilities = { ...CAPABILITIES, textDocument: { ...CAPABILITIES.textDocument, completion } };

let client, plain;
beforeAll(async () => {
  client = await editor(FILES, { capabilities, clientInfo: { name: 'Visual Studio Code' } });
  plain = await editor(client.root);
});

async function completionsAt(text, { name = 'new.cwl', by = client, ...more } = {}) {
  const { items } = await askAt(by, 'completion', name, text, more);
  by.close(name);
  return items;
}

const labels = async (text, options) => (await completionsAt(text, options)).map(({ label }) => label);
const itemIn = async (text, label, options) =>
  (await completionsAt(text, options)).find((item) => item.label === label);

async function textAfterAccepting(label, text, options) {
  const { textEdit, additionalTextEdits = [] } = await itemIn(text, label, options);
  return edited(text.replace('‸', ''), [textEdit, ...additionalTextEdits]);
}

const TOOL = 'cwlVersion: v1.2\nclass: CommandLineTool\n';
const FLOW = 'cwlVersion: v1.2\nclass: Workflow\ninputs: {reads: File, reads_index: File}\n';
const step = (rest) => `${FLOW}steps:\n  a:\n    ${rest}`;

describe('a finished word', () => {
  test.each([
    'cwlVersion: v1.2‸',
    `${TOOL}inputs:\n  a: File‸`,
    `${TOOL}inputs:\n  a: "File‸"`,
    `${TOOL}inputs:\n  a: File[]‸`,
    `${TOOL}inputs‸: []`,
    `${TOOL}hints:\n  - class: DockerRequirement‸`,
    `${TOOL}inputs: {a: int, ab: int}\nstdout: $(inputs.a‸)`,
    step('run: sort.cwl‸'),
    step('run: sort.cwl\n    in:\n      reads: reads‸'),
    step('run: sort.cwl\n    out: [log‸]'),
  ])('leaves Enter to make a new line in %j', async (text) => {
    expect(await labels(text)).toEqual([]);
    expect(await labels(text.replace(/.‸/, '‸'))).not.toEqual([]);
  });

  test('is looked for at each letter, unless the editor does that itself', async () => {
    expect(await askAt(plain, 'completion', 'a.cwl', 'cwlVersion: v‸')).toMatchObject({ isIncomplete: true });
    expect(await askAt(client, 'completion', 'a.cwl', 'cwlVersion: v‸')).toMatchObject({ isIncomplete: false });
  });

  test('is not a key that lacks its colon', async () => {
    expect((await itemIn(step('in‸'), 'in')).textEdit.newText).toBe('in:\n  $0');
  });
});

describe('the list after "run: "', () => {
  const context = { triggerKind: 2, triggerCharacter: ' ' };

  test('opens on the space, where a scalar is expected', async () => {
    expect(client.capabilities.completionProvider.triggerCharacters).toContain(' ');
    expect(await labels(step('run: ‸'), { context })).toContain('sort.cwl');
    for (const text of [step('‸'), step('in: ‸'), `${TOOL}inputs: ‸`, `${TOOL}doc: one ‸`]) {
      expect(await labels(text, { context })).toEqual([]);
    }
  });

  /** Asks a server that is still starting, so that the next keystrokes are sure to overtake the request. */
  async function overtaken(later) {
    const slow = await editor(client.root);
    const answer = askAt(slow, 'completion', 'new.cwl', step('run: ‸'));
    slow.type('new.cwl', later);
    return answer;
  }

  test('is answered for its own text when typing goes on', async () => {
    const { items } = await overtaken(step('run: so'));
    const place = { line: 5, character: 9 };
    expect(items.find(({ label }) => label === 'sort.cwl').textEdit.range).toEqual({ start: place, end: place });
  });

  test('stays closed when that typing finishes the word, and is withdrawn after another edit', async () => {
    expect((await overtaken(step('run: sort.cwl'))).items).toEqual([]);
    await expect(overtaken(`# new\n${step('run: ')}`)).rejects.toMatchObject({ code: -32801 });
  });
});

test.each([
  ['‸', 'cwlVersion', 'cwlVersion: ', true],
  [`${TOOL}‸`, 'baseCommand', 'baseCommand: ', false],
  [`${TOOL}‸`, 'inputs', 'inputs:\n  $0', false],
  [`${TOOL}‸`, 'requirements', 'requirements:\n  $0', true],
  [`${TOOL}hints:\n    ‸`, 'DockerRequirement', 'DockerRequirement:\n    $0', true],
  [`${TOOL}inputs:\n  a:\n    ‸`, 'type', 'type: ', true],
  [`${TOOL}arguments: [{‸}]`, 'separate', 'separate: ', true],
  [step('‸'), 'run', 'run: ', true],
  [step('‸'), 'out', 'out: [$0]', true],
  [`${FLOW}steps:\n- ‸`, 'in', 'in:\n    $0', true],
  [`${FLOW}steps: {a: {‸}}`, 'in', 'in: ', true],
])('in %j, the field %s is written as %j, and leads to its values: %s', async (text, label, written, leadsOn) => {
  const { textEdit, command } = await itemIn(text, label);
  expect([textEdit.newText, command !== undefined]).toEqual([written, leadsOn]);
});

test.each([
  ['outputBinding', 'outputs:\n  o:\n    type: stdout\n    ‸', 'stdout', 'File'],
  ['outputBinding', 'outputs:\n- id: o\n  ‸\n  type: stderr', 'stderr', 'File'],
  ['inputBinding', 'inputs:\n  i:\n    type: stdin\n    ‸', 'stdin', 'File'],
  ['stdin', 'inputs: {i: stdin}\n‸', 'stdin', 'File'],
  ['stdout', 'outputs:\n  o:\n    outputBinding: {}\n    type: ‸', 'outputBinding: {}', 'doc: a'],
  ['stdin', 'stdin: a\ninputs:\n  i: ‸', 'stdin', 'doc'],
])('%s is not offered in %j, where it conflicts with %s', async (label, text, conflicting, harmless) => {
  expect(await labels(TOOL + text)).not.toContain(label);
  expect(await labels(TOOL + text.replace(conflicting, harmless))).toContain(label);
});

test('nothing is offered between the brackets of an array type', async () => {
  expect(await labels(`${TOOL}inputs:\n  a: File[‸]\n`)).toEqual([]);
  expect(await labels(`${TOOL}inputs:\n  a: [‸]\n`)).toContain('File');
});

test('null is the first type only in a union', async () => {
  const array = `${TOOL}inputs:\n  a:\n    type:\n      type: array\n      items: `;
  expect((await labels(`${array}‸`))[0]).toBe('File');
  expect((await labels(`${array}[‸]`))[0]).toBe('null');
});

describe('a snippet', () => {
  test.each(['CommandLineTool', 'ExpressionTool'])('for %s is valid as it stands', async (label) => {
    const text = await textAfterAccepting(label, '#!/usr/bin/env cwl-runner\r\n‸', { by: plain });
    expect(text).not.toMatch(/[^\r]\n/);
    await errorsIn(plain, 'b.cwl', text);
    expect(plain.diagnostics.get('b.cwl') ?? []).toEqual([]);
    expect(await itemIn('to‸', label)).toMatchObject({ insertTextFormat: 2 });
  });

  test('for a workflow lacks only what its step runs', async () => {
    const text = await textAfterAccepting('Workflow', '‸', { by: plain });
    expect(await errorsIn(plain, 'b.cwl', text.replace('run: ', 'run: far/away/sort.cwl2.cwl'))).toEqual([]);
  });

  test('for a process is only for an empty file', async () => {
    expect(await labels('cwlVersion: v1.2\n‸')).not.toContain('Workflow');
    expect(await labels('# a ‸')).toEqual([]);
  });

  test.each([
    ['steps:\n    a:\n        run: sort.cwl\n    st‸', '    name:\n        run: \n        in: {}\n        out: []'],
    ['steps:\n  - id: a\n    run: sort.cwl\n  ‸', '  - id: name\n    run: \n    in: []\n    out: []'],
    ['steps:\n-   id: a\n    run: sort.cwl\nst‸', '-   id: name\n    run: \n    in: []\n    out: []'],
    ['steps:\n  - ‸', '  - id: name\n    run: \n    in: []\n    out: []'],
  ])('for a step follows %j', async (steps, expected) => {
    expect((await textAfterAccepting('step', FLOW + steps, { by: plain })).slice(-expected.length - 1)).toBe(
      `\n${expected}`,
    );
  });

  const ENTRIES = 'reads:\n  class: File\n  path: $1\norder: ${2|name,position|}\nn: $3';
  test.each([
    ['sort-job.yml', '‸', ENTRIES],
    ['tests/sort.yaml', 'j‸', ENTRIES],
    ['job.yml', '‸', `cwl:tool: sort.cwl\n${ENTRIES}`],
    ['any.yml', 'cwl:tool: sort.cwl\n‸', ENTRIES],
  ])('for the job %s has the required inputs', async (name, text, expected) => {
    expect((await itemIn(text, 'job for sort.cwl', { name })).textEdit.newText).toBe(expected);
  });

  test.each(['‸', '{‸}', '{\n  "cwl:tool": "sort.cwl",\n  ‸\n}'])('for a job in JSON fills %j', async (text) => {
    const filled = await textAfterAccepting('job for sort.cwl', text, { name: 'sort-job.json', by: plain });
    expect(JSON.parse(filled.replace('"n": ', '"n": 1'))).toMatchObject({
      reads: { class: 'File', path: '' },
      order: 'name',
    });
  });

  test('for a step does not split another step', async () => {
    expect(await labels(`${FLOW}steps:\n  - id: a\n  ‸\n    run: sort.cwl\n`)).not.toContain('step');
  });

  test.each([
    ['‸', '  '],
    ['{‸}', '  '],
    ['{‸\n}', '  '],
    ['{\n‸\n}', '  '],
    ['{\n    ‸\n}', '    '],
    ['{\n\t‸\n}', '\t'],
    ['{\n    "cwl:tool": "sort.cwl",\n    ‸\n}', '    '],
  ])('for a job in JSON indents %j by %j', async (text, indent) => {
    const accepted = await textAfterAccepting('job for sort.cwl', text, { name: 'sort-job.json', by: plain });
    const filled = accepted.replace('"n": ', '"n": 1');
    expect(filled).toBe(JSON.stringify(JSON.parse(filled), undefined, indent));
  });

  test('is not for any other empty file', async () => {
    expect(await labels('‸', { name: 'compose.yml' })).toEqual([]);
  });
});

describe('an output that is not in out', () => {
  const steps = (out) => `steps:\n  first:\n    run: sort.cwl\n${out}`;
  const output = (source) => `outputs:\n  o:\n    type: File\n    outputSource: ${source}\n`;

  test('is offered after the name of its step', async () => {
    expect(await labels(FLOW + output('‸') + steps('    out: [log]\n'))).toEqual([
      'first/log',
      'reads',
      'reads_index',
      'first/',
    ]);
  });

  test.each([
    ['    out: [log]\n', '    out: [log, sorted]\n'],
    ['    out:\n      - log # why\n', '    out:\n      - log # why\n      - sorted\n'],
    ['    out: []\n', '    out: [sorted]\n'],
    ['', '    out: [sorted]\n'],
  ])('is added to %j, above or below', async (before, after) => {
    const [typed, taken] = [output('first/s‸'), output('first/sorted')];
    expect(await textAfterAccepting('first/sorted', FLOW + typed + steps(before))).toBe(FLOW + taken + steps(after));
    expect(await textAfterAccepting('first/sorted', FLOW + steps(before) + typed)).toBe(FLOW + steps(after) + taken);
  });
});

describe('hover', () => {
  const helpIn = async (text, name = 'h.cwl') => (await askAt(plain, 'hover', name, text))?.contents.value;

  test.each([
    [
      tool('hints: {ResourceRequirement: {ram‸Min: 1}}'),
      'in MiB. Default',
      'v1.2/CommandLineTool.html#ResourceRequirement',
    ],
    [tool('hints: {Docker‸Requirement: {}}', 'v1.0'), 'container', 'v1.0/CommandLineTool.html#DockerRequirement'],
    [tool('hints: [{class: Work‸Reuse}]'), 'earlier', 'v1.2/CommandLineTool.html#WorkReuse'],
    [tool('inputs: {a: {type: int, inputBinding: {pos‸ition: 1}}}'), 'Default: 0', '#CommandLineBinding'],
    [tool('inputs: {a: {type: File, default: {class: File, pa‸th: a}}}'), 'local path', '#File'],
    [workflow('').replace('Workflow', 'Work‸flow'), 'steps', 'v1.2/Workflow.html#Workflow'],
    [workflow('steps: {a: {run: sort.cwl, sca‸tter: n}}'), 'each item', 'Workflow.html#WorkflowStep'],
    [workflow('inputs: {a: {ty‸pe: int}}', 'v1.0'), 'allowed', 'v1.0/Workflow.html#InputParameter'],
  ])('explains the word in %j', async (text, words, section) => {
    const help = await helpIn(text);
    expect(help).toContain(words);
    expect(help).toContain(`${section})`);
  });

  test("explains the fields of a job's File", async () => {
    expect(await helpIn('cwl:tool: sort.cwl\nreads: {class: File, si‸ze: 1}', 'j.yml')).toContain('in bytes');
  });

  test('takes no name of an author for a field', async () => {
    expect(await helpIn(tool('inputs: {std‸out: int}'))).not.toContain('Specification');
    expect(await helpIn('steps:\n  - r‸un: make', 'ci.yml')).toBeUndefined();
  });
});

test('symbols are found across the workspace, the best first, in unsaved text too', async () => {
  const other = await editor({
    'sort.cwl': FILES['sort.cwl'],
    'packed.cwl':
      'cwlVersion: v1.2\n$graph:\n- {id: "#resort", class: Operation, inputs: [{id: "#resort/sort_key"}]}\n',
  });
  other.type('main.cwl', `${workflow('steps:\n  sort:\n    run: {inputs: {short: int}}')}hints: [`);
  const symbols = await other.request('workspace/symbol', { query: 'Sort' });
  expect(
    symbols.map(({ name, containerName, location }) => `${name} in ${containerName}:${location.range.start.line + 1}`),
  ).toEqual([
    'sort in main.cwl:4',
    'sort_key in packed.cwl#resort:3',
    'sort.cwl in sort.cwl:1',
    'sorted in sort.cwl:5',
    'resort in packed.cwl:3',
    'short in main.cwl sort:5',
  ]);
});
