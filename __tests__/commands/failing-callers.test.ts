import { repository, tool, workflow, write } from '../support/files.js';
import { lint } from '../support/run.js';

const caller = (requirements, run = 't.cwl', name = 'a') =>
  workflow(`requirements: {SubworkflowFeatureRequirement: {}, ${requirements}}
steps: {${name}: {run: ${run}, in: [], out: []}}`);

const JAVASCRIPT = 'InlineJavascriptRequirement: {}';
const LIBRARY = 'InlineJavascriptRequirement: {expressionLib: ["function f() { return 1 }"]}';
const TYPES = 'SchemaDefRequirement: {types: [{$import: types.yml}]}';

const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
const newErrors = async (before, change) => errorsIn(await lint(write(repository(before), change), { since: 'HEAD' }));

describe.each([
  ['missing-requirement', 'arguments: [$(1 + 1)]', JAVASCRIPT, ''],
  ['invalid-expression', `hints: {${JAVASCRIPT}}\narguments: [$(f())]`, LIBRARY, JAVASCRIPT],
  [
    'invalid-tool',
    'baseCommand: ls\nrequirements: {InitialWorkDirRequirement: {listing: [{entryname: /a, entry: b}]}}',
    'DockerRequirement: {dockerPull: debian}',
    '',
  ],
  ['unknown-type', 'inputs: {k: "types.yml#Kind?"}', TYPES, ''],
])('%s, which one of two callers brings about', (rule, body, enough, tooLittle) => {
  const [working, broken] = [caller(enough), caller(tooLittle)];
  const files = { 't.cwl': tool(body), 'types.yml': '{name: Kind, type: enum, symbols: [a]}', 'works.cwl': working };
  const before = { ...files, 'broken.cwl': broken };

  test('names that caller', async () => {
    expect(errorsIn(await lint(repository(before)))).toMatchObject([{ rule, related: [{ file: 'broken.cwl' }] }]);
  });

  test('is new when the other caller breaks too, and names that one', async () => {
    expect(await newErrors(before, { 'works.cwl': broken })).toMatchObject([
      { rule, related: [{ file: 'works.cwl' }] },
    ]);
  });

  test('is new when the callers change places', async () => {
    expect(await newErrors(before, { 'works.cwl': broken, 'broken.cwl': working })).toMatchObject([{ rule }]);
  });

  test('is new when the first broken caller is added', async () => {
    expect(await newErrors(files, { 'broken.cwl': broken })).toMatchObject([{ rule }]);
  });

  test.each([
    ['the broken caller is renamed', { 'broken.cwl': null, 'z.cwl': broken }],
    ['the broken caller is moved', { 'broken.cwl': null, 'sub/z.cwl': caller(tooLittle, '../t.cwl', 'b') }],
    ['the working caller is renamed', { 'works.cwl': null, 'a.cwl': working }],
    ['the broken caller is deleted', { 'broken.cwl': null }],
    ['the working caller is deleted', { 'works.cwl': null }],
    ['both are deleted', { 'works.cwl': null, 'broken.cwl': null }],
  ])('stays old when %s', async (_, change) => {
    expect(await newErrors(before, change)).toEqual([]);
  });

  test('is not new when the only caller is deleted, or the only caller of a subworkflow', async () => {
    expect(await newErrors(files, { 'works.cwl': null })).toEqual([]);
    const nested = { ...before, 'works.cwl': caller(enough, 'broken.cwl') };
    expect(await newErrors(nested, { 'works.cwl': null })).toEqual([]);
  });
});

describe('a tool that needs the library of one caller, and JavaScript from another', () => {
  const files = { 't.cwl': tool('arguments: [$(f())]'), 'works.cwl': caller(LIBRARY), 'broken.cwl': caller('') };

  test('is not advised to hide that library', async () => {
    const { message } = errorsIn(await lint(repository(files))).find(({ rule }) => rule === 'missing-requirement');
    expect(message).toContain('add it to the caller that lacks it');
  });

  test('has a new error if it does hide it', async () => {
    const change = { 't.cwl': tool(`requirements: {${JAVASCRIPT}}\narguments: [$(f())]`) };
    expect(await newErrors(files, change)).toMatchObject([{ rule: 'invalid-expression' }]);
  });
});

test('--fix does not enable JavaScript for text that may be meant for a shell', async () => {
  expect((await lint({ 't.cwl': tool('arguments: [$(true)]') }, { fix: true })).fixes).toEqual([]);
});

test('a shared requirement that one workflow cannot hand down is new when another no longer can', async () => {
  const handing = (run) => workflow(`requirements: [{$import: env.yml}]\nsteps: {a: {run: ${run}, in: [], out: []}}`);
  const before = {
    'env.yml': '{class: EnvVarRequirement, envDef: {A: $(inputs.word)}}',
    'broken.cwl': handing('t.cwl'),
    'works.cwl': handing('u.cwl'),
    't.cwl': tool(''),
    'u.cwl': tool('inputs: {word: {type: string, default: a}}'),
  };
  expect(await newErrors(before, { 'u.cwl': tool('') })).toMatchObject([{ file: 'env.yml' }]);
});

test('mending the syntax of a tool is not blamed for the steps that run it, but only for other steps', async () => {
  const needy = tool('inputs: {n: int}');
  const before = {
    'w.cwl': workflow('steps:\n  a: {run: t.cwl, in: [], out: []}\n  b: {run: u.cwl, in: [], out: []}'),
    't.cwl': `${needy}bad: [\n`,
    'u.cwl': tool(''),
  };
  expect(await newErrors(before, { 't.cwl': needy })).toEqual([]);
  expect(await newErrors(before, { 't.cwl': needy, 'u.cwl': needy })).toMatchObject([
    { rule: 'missing-input', message: expect.stringContaining('"b"') },
  ]);
});
