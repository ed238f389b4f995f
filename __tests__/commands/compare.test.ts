import { repository, times, tool, workflow, write } from '../support/files.js';
import { restrictedTo } from '../support/rules.js';
import { brief } from '../support/run.js';

const { lint } = restrictedTo([
  'missing-target',
  'empty-target',
  'invalid-target',
  'missing-fragment',
  'invalid-reference',
  'missing-data',
  'not-portable',
  'unchecked',
  'invalid-document',
  'invalid-expression',
  'invalid-field',
  'missing-input',
  'missing-requirement',
  'type-mismatch',
  'unknown-input',
  'unknown-output',
  'unknown-source',
  'unknown-type',
]);

const TOOLS = {
  'cat.cwl': tool('inputs: {reads: File}\noutputs: {out: stdout}'),
  'count.cwl': tool('inputs: {reads: File, lines: boolean?}\noutputs: {out: stdout}'),
};

/** A workflow whose steps start on line 6, one to a line. */
const flow = (...steps) =>
  workflow(
    `inputs: {r: File, n: int, list: "File[]"}\noutputs: []\nsteps:\n${steps.map((one) => `  ${one}`).join('\n')}`,
  );
const step = (name, run, given, more = '') => `${name}: {run: ${run}.cwl, in: {${given}}, out: [out]${more}}`;
const item = (name, run, given, more = '') =>
  `- {id: ${name}, run: ${run}.cwl, in: [${given}], out: [{id: out}]${more}}`;

const [show, count] = [step('show', 'cat', 'reads: r'), step('count', 'count', 'reads: r')];
const PADDING = times(30, (n) => `# Line ${n} of a long notice.\n`).join('');

async function newFindings(before, change) {
  const root = repository({ ...TOOLS, ...before });
  const report = await lint(write(root, change), { since: 'HEAD' });
  expect([...report.findings, ...report.base.existing]).not.toEqual([]);
  return brief(report);
}

describe.each([
  ['missing-input', '', '', ''],
  ['unknown-source', 'reads: nope', '{id: reads, source: [nope]}', ''],
  ['type-mismatch', 'reads: n', '{id: reads, source: n}', ''],
  ['unknown-input', 'reads: r, bogus: r', '{id: reads, source: r}, {id: bogus, source: r}', ''],
  ['invalid-field', 'reads: r', '{id: reads, source: r}', ', lable: x'],
])('a step with %s', (rule, given, listed, more) => {
  const broken = (name, run = 'cat') => step(name, run, given, more);
  const before = { 'w.cwl': flow(broken('show'), count) };

  test.each([
    ['reordered', { 'w.cwl': flow(count, broken('show')) }],
    ['renamed', { 'w.cwl': flow(broken('print'), count) }],
    [
      'in list form',
      { 'w.cwl': flow(item('count', 'count', '{id: reads, source: r}'), item('show', 'cat', listed, more)) },
    ],
    ['renamed, in list form', { 'w.cwl': flow(item('print', 'cat', listed, more)) }],
    ['given the name of another step', { 'w.cwl': flow(step('show', 'count', 'reads: r'), broken('count')) }],
    [
      'renamed with its tool',
      { 'cat.cwl': null, 'print.cwl': TOOLS['cat.cwl'], 'w.cwl': flow(broken('print', 'print')) },
    ],
    ['renamed with its file', { 'w.cwl': null, 'x.cwl': flow(broken('print'), count) + PADDING }],
    ['moved to a new workflow', { 'w.cwl': flow(count), 'x.cwl': flow(broken('show')) }],
    [
      'moved to an imported list',
      { 'w.cwl': flow('$import: steps.yml'), 'steps.yml': item('show', 'cat', listed, more) },
    ],
  ])('stays old when it is %s', async (_, change) => {
    expect(await newFindings(before, change)).toEqual([]);
  });

  test.each([
    ['another step is broken', { 'w.cwl': flow(show, broken('count', 'count')) }, 'w.cwl:7'],
    ['a broken step is added', { 'w.cwl': flow(show, count, broken('again')) }, 'w.cwl:8'],
    ['a broken workflow is added', { 'w.cwl': flow(show, count), 'x.cwl': flow(broken('show')) }, 'x.cwl:6'],
  ])('is no excuse when it is fixed and %s', async (_, change, place) => {
    expect(await newFindings(before, change)).toEqual([`${place} ${rule}`]);
  });

  test.each([
    ['another step is broken', flow(broken('count', 'count'))],
    ['a broken step of another tool is added', flow(broken('tally', 'count'), count)],
  ])('is no excuse when it is deleted and %s', async (_, text) => {
    expect(await newFindings(before, { 'w.cwl': text })).toEqual([`w.cwl:6 ${rule}`]);
  });

  test('is no excuse for another step of the same tool', async () => {
    const [one, two] = ['one', 'two'].map((name) => step(name, 'cat', 'reads: r'));
    expect(await newFindings({ 'w.cwl': flow(broken('one'), two) }, { 'w.cwl': flow(one, broken('two')) })).toEqual([
      `w.cwl:7 ${rule}`,
    ]);
  });
});

const inputs = (text) => ({ 't.cwl': tool(`inputs: ${text}`) });
const scattered = (name) => step(name, 'cat', 'reads: list', ', scatter: reads');
const job = (text) => ({ 'job.yml': `cwl:tool: t.cwl\n${text}` });
const INLINE = '{class: CommandLineTool, inputs: {a: Fil}, outputs: []}';
const library = (code) =>
  `requirements: {InlineJavascriptRequirement: {expressionLib: [${code}]}}\narguments: [$(f())]`;
const CODE = 'function f() { return gone(); }';

test.each([
  ['a parameter is renamed', inputs('{a: Fil, b: File}'), inputs('{c: Fil, b: File}')],
  [
    'a parameter takes the list form',
    inputs('{a: Fil, b: File}'),
    inputs('[{id: b, type: File}, {id: "#a", type: Fil}]'),
  ],
  ['a type is nested', inputs('{a: Fil}'), inputs('{a: {type: {type: array, items: Fil}}}')],
  [
    'the fields of an incomplete parameter are reordered',
    inputs('{a: {doc: x, label: y}}'),
    inputs('{a: {label: y, doc: x}}'),
  ],
  [
    'the keys of an incomplete job are reordered',
    { ...inputs('{a: int, b: int, c: int}'), ...job('a: 1\nb: 1') },
    { 'job.yml': 'b: 1\na: 1\ncwl:tool: t.cwl' },
  ],
  [
    'the first use of an undeclared feature is removed',
    { 'w.cwl': flow(scattered('show'), scattered('again')) },
    { 'w.cwl': flow(show, scattered('again')) },
  ],
  [
    'both ends of a mismatched link are renamed',
    { 'w.cwl': flow(show, step('b', 'count', 'reads: r, lines: show/out')) },
    { 'w.cwl': flow(step('x', 'cat', 'reads: r'), step('y', 'count', 'reads: r, lines: x/out')) },
  ],
  [
    'a step that waits for itself is renamed',
    { 'w.cwl': flow(step('a', 'cat', 'reads: a/out')) },
    { 'w.cwl': flow(step('b', 'cat', 'reads: b/out')) },
  ],
  [
    'an inline tool gets its own file',
    { 'w.cwl': flow(`s: {run: ${INLINE}, in: {a: r}, out: []}`) },
    { 'w.cwl': flow('s: {run: t.cwl, in: {a: r}, out: []}'), ...inputs('{a: Fil}') },
  ],
  [
    'a library gets its own file',
    { 't.cwl': tool(library(`"${CODE}"`)) },
    { 't.cwl': tool(library('{$include: lib.js}')), 'lib.js': CODE },
  ],
  [
    'the step of a broken tool moves to a new subworkflow',
    { ...inputs('{a: Fil}'), 'w.cwl': flow(step('s', 't', 'a: r').replace('[out]', '[]')) },
    { 'w.cwl': flow(show), 'sub.cwl': flow(step('s', 't', 'a: r').replace('[out]', '[]')) },
  ],
  [
    'identical targets are renamed',
    { 'a.cwl': 'x: 1', 'b.cwl': 'x: 1', 'w.cwl': flow(step('s', 'a', ''), step('t', 'b', '')) },
    {
      'a.cwl': null,
      'b.cwl': null,
      'y.cwl': 'x: 1',
      'z.cwl': 'x: 1',
      'w.cwl': flow(step('s', 'z', ''), step('t', 'y', '')),
    },
  ],
  [
    'the folder of a missing target is renamed',
    { 'w.cwl': flow(step('s', 'old/gone', '')), 'old/t.cwl': TOOLS['cat.cwl'] },
    { 'w.cwl': flow(step('s', 'new/gone', '')), old: null, 'new/t.cwl': TOOLS['cat.cwl'] },
  ],
  [
    'imported parameters are inlined',
    { ...inputs('{$import: i.yml}'), 'i.yml': 'a: Fil' },
    { ...inputs('{a: Fil}'), 'i.yml': null },
  ],
  [
    'an expression moves to a new field',
    { 't.cwl': tool('arguments: [$(inputs.nope)]') },
    { 't.cwl': tool('arguments: []\nstdin: $(inputs.nope)') },
  ],
])('a fault stays old when %s', async (_, before, change) => {
  expect(await newFindings(before, change)).toEqual([]);
});

test.each([
  ['parameter', inputs('{a: Fil, b: File}'), inputs('{a: File, b: Fil}'), 't.cwl:3 unknown-type'],
  [
    'key of a job',
    { ...inputs('{a: File?, b: File?}'), ...job('a: {class: File, path: gone}\nb: null') },
    job('a: null\nb: {class: File, path: gone}'),
    'job.yml:3 missing-data',
  ],
  [
    'field',
    { 't.cwl': tool('stdin: $(inputs.nope)\nstdout: x') },
    { 't.cwl': tool('stdin: x\nstdout: $(inputs.nope)') },
    't.cwl:4 invalid-expression',
  ],
  [
    'tool',
    { 't.cwl': tool('lable: x'), 'u.cwl': tool('') },
    { 't.cwl': tool(''), 'u.cwl': tool('lable: x') },
    'u.cwl:3 invalid-field',
  ],
  [
    'step with the same missing target',
    { 'w.cwl': flow(step('a', 'gone', ''), step('b', 'cat', 'reads: r')) },
    { 'w.cwl': flow(step('a', 'cat', 'reads: r'), step('b', 'gone', '')) },
    'w.cwl:7 missing-target',
  ],
])('fixing one %s does not excuse breaking another', async (_, before, change, finding) => {
  expect(await newFindings(before, change)).toEqual([finding]);
});
