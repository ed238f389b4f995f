import { commit, repository, TOOL, tool, workflow } from '../support/files.js';
import { found, only } from '../support/run.js';

const BROKEN = tool('inputs: {a: {type: "File?", prefix: -a}}');
const running = (steps, more = '') =>
  workflow(`steps: {${Object.entries(steps).map(([name, run]) => `${name}: {run: ${run}, in: [], out: []}`)}}
requirements: {SubworkflowFeatureRequirement: {}${more}}`);

function after(files, change) {
  const root = repository({ 'broken.cwl': BROKEN, 'sound.cwl': TOOL, ...files });
  commit(root, change);
  return [root, { since: 'HEAD~1' }];
}

test('a step that starts to run a broken tool has a new error, which points at the old one', async () => {
  const finding = await only(
    ...after({ 'w.cwl': running({ s: 'sound.cwl' }) }, { 'w.cwl': running({ s: 'broken.cwl' }) }),
  );
  expect(finding).toMatchObject({
    file: 'w.cwl',
    rule: 'invalid-target',
    message: 'Step "s" now runs broken.cwl, which already has an error; mend that first',
    related: [{ file: 'broken.cwl', line: 3 }],
  });
});

test.each([
  ['a subworkflow', { 'deep.cwl': running({ s: 'broken.cwl' }) }, 'broken.cwl'],
  [
    'an import',
    { 'deep.cwl': tool('inputs: {$import: in.yml}'), 'in.yml': '[{id: a, type: "File?", prefix: -a}]' },
    'in.yml',
  ],
])('the error may lie behind %s, and the workflow may be new', async (_, files, where) => {
  const { message } = await only(...after(files, { 'w.cwl': running({ s: 'deep.cwl' }) }));
  expect(message).toContain(`already has an error in ${where}`);
});

test.each([
  ['the step is renamed', { 'w.cwl': running({ other: 'broken.cwl' }) }],
  ['a sound step is added', { 'w.cwl': running({ s: 'broken.cwl', t: 'sound.cwl' }) }],
  ['the tool is moved', { 'broken.cwl': null, 'moved.cwl': BROKEN, 'w.cwl': running({ s: 'moved.cwl' }) }],
  ['the workflow is moved', { 'w.cwl': null, 'v.cwl': `${running({ s: 'broken.cwl' })}doc: ${'words '.repeat(200)}` }],
])('nothing is new when %s', async (_, change) => {
  expect(await found(...after({ 'w.cwl': running({ s: 'broken.cwl' }) }, change))).toEqual([]);
});

test('an error that only another caller brings about, or that is ignored, does not count', async () => {
  const files = { 'js.cwl': tool('arguments: [$(1 + 1)]'), 'other.cwl': running({ s: 'js.cwl' }) };
  const change = { 'w.cwl': running({ s: 'js.cwl' }, ', InlineJavascriptRequirement: {}') };
  expect(await found(...after(files, change))).toEqual([]);
  const ignored = { '.reflint.yml': 'ignore: [{file: broken.cwl}]' };
  expect(await found(...after(ignored, { 'w.cwl': running({ s: 'broken.cwl' }) }))).toEqual([]);
});
