import { command } from '../support/command.js';
import { folder, read, tool } from '../support/files.js';
import { brief, found, lint } from '../support/run.js';

const TEMPLATES = { 'shared.json': { on_off: { min: 0 } }, 'commented.json': '// levels\n{"level": {"min": 0}}' };
const device = (uri) => JSON.stringify({ a: { $import: 'gone.json' }, b: { $import: uri, label: 'B' } }, null, 1);

test.each([
  ['a fragment that names a key', device('shared.json#on_off'), 'names a key of shared.json'],
  ['a JSON pointer', device('shared.json#/on_off/min'), 'names a key of shared.json'],
  ['a key of the file itself', device('#a'), 'names a key of lamp.json'],
  ['a path from ~', device('~/shared.json'), 'starts with ~/'],
  ['a target with comments', device('commented.json'), 'commented.json is JSON with comments'],
  ['a comment of its own', device('shared.json').replace('{', '{ /* why */'), 'it is JSON with comments'],
  ['a comment that is not YAML', device('shared.json').replace('"B"', '"B" // why\n'), 'is JSON with comments'],
])("%s marks a file as another program's: one notice, and no edit", async (_, text, reason) => {
  const root = folder({ ...TEMPLATES, 'lamp.json': text, 'elsewhere/gone.json': {} });
  const report = await lint(root, { fix: true });
  expect(report.findings).toMatchObject([
    { severity: 'notice', reason: 'dialect', message: expect.stringContaining(reason) },
  ]);
  expect([read(root, 'lamp.json'), report.summary.references]).toEqual([text, 0]);
});

test('a file that shares a target with such a file is set aside too, and an unrelated one is not', async () => {
  const files = {
    ...TEMPLATES,
    'lamp.json': { $import: 'shared.json#on_off' },
    'plug.json': { $import: 'shared.json#removed', label: 'Plug' },
    'salad.yml': 'x: {$import: gone.yml}',
  };
  expect(await found(files)).toEqual(['lamp.json:1 unchecked', 'plug.json:1 unchecked', 'salad.yml:1 missing-target']);
});

test('CWL, what it imports, and jobs are held to the rules whatever they look like', async () => {
  const files = {
    ...TEMPLATES,
    't.cwl': tool('hints: [{$import: hint.yml}, {$import: ~/a.yml}]\ninputs: {n: Any?}\noutputs: []'),
    'hint.yml': 'class: X\nx: {$import: "shared.json#on_off"}',
    'j.yml': 'n: {$import: ~/n.yml}',
    'tests.yml': '- {tool: t.cwl, job: j.yml}',
  };
  expect(brief(await lint(files))).toEqual([
    'hint.yml:2 missing-fragment',
    'j.yml:1 missing-target',
    't.cwl:3 missing-target',
  ]);
});

test('such a file is not resolved by half', async () => {
  const { status, stdout, stderr } = await command({ 'lamp.json': device('~/x.json') }, ['resolve', 'lamp.json']);
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining("another program's")]);
});
