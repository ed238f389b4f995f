import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Sandbox } from '../../src/cwl/expressions/sandbox.js';
import { countsOf } from '../../src/workspace/report.js';
import { indexSelection } from '../../src/workspace/index-selection.js';
import { Workspace } from '../../src/workspace/workspace.js';
import {
  BUNDLE,
  file,
  folder,
  link,
  onPosix,
  repository,
  times,
  TOOL,
  tool,
  workflow,
  write,
} from '../support/files.js';
import { found } from '../support/run.js';
import { diagnosed, everything, runIn } from '../support/yardstick.js';

const sandboxFile = pathToFileURL(join(BUNDLE, 'sandbox.js'));
const opened = [];
afterEach(() => opened.splice(0).forEach((workspace) => workspace.close()));

async function open(root, batch) {
  opened.push(await Workspace.open(root, { offline: true }, { sandboxFile, batch }));
  return opened.at(-1);
}

const brief = async (workspace) =>
  (await diagnosed(workspace)).map(JSON.parse).map(({ file, line, rule }) => `${file}:${line} ${rule}`);

describe('a workspace', () => {
  const files = {
    't.cwl': tool('inputs: {a: File}'),
    'w.cwl': workflow('inputs: {a: File}\nsteps: {s: {run: t.cwl, in: {a: a}, out: []}}'),
    '.reflint.yml': 'rules: {suspect-tool: off}',
  };

  test('analyses again only what an edit invalidates, though all share an import', async () => {
    const sharing = (body) => tool(`requirements: [{$import: r.yml}]\n${body}`);
    const others = Object.fromEntries(times(5, (n) => [`o${n}.cwl`, sharing('inputs: {a: Fil}')]));
    const root = folder({
      ...files,
      ...others,
      't.cwl': sharing('inputs: {a: File}'),
      'r.yml': 'class: ResourceRequirement',
    });
    const workspace = await open(root);
    let before = (await workspace.diagnose()).files;
    for (const text of [sharing('inputs: {b: File}'), 'inputs: [', sharing('inputs: {b: File}')]) {
      workspace.setText('t.cwl', text);
      const { files: after } = await workspace.diagnose();
      expect(after.has('w.cwl')).toBe(true);
      // One other user of the import stands for them all.
      expect(Object.keys(others).filter((name) => after.get(name) !== before.get(name)).length).toBeLessThan(2);
      before = after;
    }
  });

  test('answers each question for the state at which it was asked', async () => {
    const workspace = await open(folder(files));
    workspace.setText('t.cwl', tool('inputs: {b: File}'));
    const first = brief(workspace);
    workspace.setText('t.cwl', undefined);
    expect([await first, await brief(workspace)]).toEqual([expect.arrayContaining(['w.cwl:4 missing-input']), []]);
  });

  test('says why a configuration is refused, still answers questions, and recovers', async () => {
    const workspace = await open(folder({ ...files, '.reflint.yml': 'rule: {}' }));
    expect(await workspace.diagnose()).toEqual({
      files: new Map(),
      refusal: expect.stringMatching(/^\.reflint\.yml:1: /),
    });
    expect((await workspace.modelAround(['t.cwl'])).processes).toHaveLength(2);
    workspace.setText('.reflint.yml', files['.reflint.yml']);
    expect((await workspace.diagnose()).refusal).toBeUndefined();
  });

  test('keeps a draft to its one answer', async () => {
    const workspace = await open(folder(files));
    const { processes } = await workspace.modelAround(['t.cwl'], new Map([['t.cwl', tool('inputs: {b: File}')]]));
    expect(processes.map(({ inputs }) => inputs[0].name)).toEqual(['b', 'a']);
    expect(await brief(workspace)).toEqual([]);
  });

  test('takes an unsaved text to have the encoding of its file, and to be ignored as that is', async () => {
    const root = repository({ ...files, '.gitignore': 't.cwl' });
    write(root, { 't.cwl': Buffer.from(`\ufeff${files['t.cwl']}`, 'utf16le') });
    const workspace = await open(root);
    const before = await brief(workspace);
    workspace.setText('t.cwl', files['t.cwl']);
    expect(await brief(workspace)).toEqual(before);
    expect(before).toEqual(['w.cwl:4 not-portable', 't.cwl:1 not-utf8']);
  });

  onPosix('follows an edit through a link, and a link that is pointed elsewhere', async () => {
    const root = folder({ ...files, 't.cwl': link('real/t.cwl'), 'real/t.cwl': files['t.cwl'], 'real/u.cwl': TOOL });
    const workspace = await open(root);
    expect(await brief(workspace)).toEqual([]);
    workspace.setText('real/t.cwl', tool('inputs: {a: int}'));
    expect(await brief(workspace)).toEqual(['w.cwl:4 type-mismatch']);
    write(write(root, { 't.cwl': null }), { 't.cwl': link('real/u.cwl') });
    workspace.changedOnDisk(['t.cwl']);
    expect(await brief(workspace)).toEqual(['w.cwl:4 unknown-input']);
  });

  test('has the whole budget for expressions at each question', async () => {
    const pattern = (body) =>
      tool(`requirements: {InlineJavascriptRequirement: {}}
inputs: {a: {type: File, default: ${file('a.txt')}, secondaryFiles: ["\${ ${body} }"]}}`);
    const workspace = await open(folder({ ...files, 'a.txt': '', 'w.cwl': TOOL }));
    for (const n of times(12, Number)) {
      workspace.setText('t.cwl', pattern(`while (${n + 1}); return null;`));
      expect(await brief(workspace)).toEqual(['t.cwl:4 unchecked']);
    }
    workspace.setText('t.cwl', pattern("for (var i = 0; i < 100000; i++); return 'b.txt';"));
    expect(await brief(workspace)).toEqual(['t.cwl:4 missing-secondary-file']);
  });
});

describe('the editor and the command agree', () => {
  const running = (steps, library) =>
    workflow(`requirements: {InlineJavascriptRequirement: {expressionLib: [${library}]}}
steps: {${steps.map((name) => `${name}: {run: ${name}.cwl, in: [], out: []}`)}}`);
  const faulty = 'function label() { return gone(); }';

  describe.each([undefined, 1])('in batches of %s', (batch) => {
    test.each([
      ['included', '{$include: lib.js}', 'lib.js:1'],
      ['inline', `"${faulty}"`, 'w.cwl:3'],
    ])('on an %s library that only one tool of a workflow calls', async (_, library, place) => {
      const files = { 'lib.js': faulty, 'w.cwl': running(['t', 'u'], library), 'u.cwl': TOOL };
      const root = folder({
        ...files,
        't.cwl': tool('arguments: [$(label())]'),
        '.reflint.yml': 'rules: {suspect-tool: off}',
      });
      const workspace = await open(root, batch);
      const expected = [`${place} invalid-expression`];
      expect([await brief(workspace), await found(root, { paths: ['w.cwl'] })]).toEqual([expected, expected]);
      workspace.setText('u.cwl', `${TOOL}# A comment.`);
      expect(await brief(workspace)).toEqual(expected);
      workspace.setText('t.cwl', TOOL);
      expect(await brief(workspace)).toEqual([]);
    });
  });

  test('on a chosen file that a workflow runs, and that is no process', async () => {
    const root = folder({ 'w.cwl': running(['u'], ''), 'u.cwl': 'a: 1', '.reflint.yml': 'paths: [u.cwl]' });
    const expected = ['w.cwl:4 invalid-target'];
    expect([await brief(await open(root)), await found(root)]).toEqual([expected, expected]);
  });
});

test('in batches, a file that only names a type does not stand for the files that import it', async () => {
  const naming = 'inputs: {x: "types.yml#Pair"}';
  const root = folder({
    'a.cwl': tool(naming),
    'b.cwl': tool(`requirements: {SchemaDefRequirement: {types: [{$import: types.yml}]}}\n${naming}`),
    'types.yml': '{name: Pair, type: record, fields: {a: File}}',
  });
  const sandbox = new Sandbox(sandboxFile);
  opened.push(sandbox);
  const run = await runIn(root, sandbox);
  expect(countsOf(await indexSelection(run, { files: everything(run), partial: false }, { batch: 1 })).documents).toBe(
    3,
  );
});
