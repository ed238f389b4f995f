import { cpSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { Sandbox } from '../../src/cwl/expressions/sandbox.js';
import { changesSince } from '../../src/sources/changes.js';
import { atRevision } from '../../src/sources/revision.js';
import { countsOf, faultsOf, survey, surveyBefore } from '../../src/workspace/survey.js';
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
import { NAMES, rewriting, tangle } from '../support/tangle.js';
import { diagnosed, everything, freshFindings, runIn, shown, whole } from '../support/yardstick.js';
import { seeded } from '../support/seed.js';

const sandboxFile = pathToFileURL(join(BUNDLE, 'sandbox.js'));
const sandbox = new Sandbox(sandboxFile);
const opened = [];
afterEach(() => opened.splice(0).forEach((workspace) => workspace.close()));
afterAll(() => sandbox.close());

async function open(root, batch) {
  opened.push(await Workspace.open(root, { offline: true }, { sandboxFile, batch }));
  return opened.at(-1);
}

const brief = async (workspace) =>
  (await diagnosed(workspace)).map(JSON.parse).map(({ file, line, rule }) => `${file}:${line} ${rule}`);

const name = fc.constantFrom(...NAMES);
const batch = fc.constantFrom(undefined, 1, 3);

const action = fc.oneof(
  { weight: 4, arbitrary: rewriting.map((edit) => ({ type: edit })) },
  { weight: 3, arbitrary: rewriting.map((edit) => ({ save: edit })) },
  fc.record({ close: name }),
  fc.record({ remove: fc.oneof(name, fc.constantFrom('parts', 'data', '.reflint.yml')) }),
  fc.record({ move: fc.oneof(fc.tuple(name, name), fc.constant(['tools', 'moved/tools'])) }),
);

test('after any edits, additions, deletions and moves, the findings are those of a fresh run', async () => {
  const history = fc.array(fc.array(action, { minLength: 1, maxLength: 2 }), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(tangle, history, batch, async (files, rounds, size) => {
    const root = folder(files);
    const workspace = await open(root, size);
    const texts = new Map();
    for (const actions of [[], ...rounds]) {
      for (const { type, save, close, remove, move } of actions) {
        if (type) texts.set(type.name, type.text);
        for (const name of [close, save?.name]) texts.delete(name);
        for (const name of [type?.name, close, save?.name].filter(Boolean)) workspace.setText(name, texts.get(name));
        if (save) write(root, { [save.name]: save.text });
        if (remove && existsSync(join(root, remove))) write(root, { [remove]: null });
        if (move && existsSync(join(root, move[0])) && !existsSync(join(root, move[1]))) {
          mkdirSync(dirname(join(root, move[1])), { recursive: true });
          renameSync(join(root, move[0]), join(root, move[1]));
        }
        if (save || remove || move) workspace.changedOnDisk(move ?? [remove ?? save.name]);
      }
      const saved = folder();
      cpSync(root, saved, { recursive: true });
      expect(await diagnosed(workspace)).toEqual(await freshFindings(write(saved, Object.fromEntries(texts)), sandbox));
    }
    workspace.close();
  });
  await fc.assert(property, seeded(40));
}, 3_600_000);

test('batches of any size give the findings and counts of one analysis', async () => {
  const property = fc.asyncProperty(tangle, fc.integer({ min: 1, max: 6 }), async (files, size) => {
    const run = await runIn(folder(files), sandbox);
    const selection = { files: everything(run), partial: false };
    const [inOne, inBatches] = [await survey(run, selection), await survey(run, selection, { batch: size })];
    expect(shown(faultsOf(inBatches), run)).toEqual(shown((await whole(run)).faults, run));
    expect(countsOf(inBatches)).toEqual(countsOf(inOne));
  });
  await fc.assert(property, seeded(60));
}, 3_600_000);

test('a chosen file has the findings that it has in a whole run', async () => {
  const property = fc.asyncProperty(tangle, name, batch, async (files, chosen, size) => {
    const run = await runIn(folder(files), sandbox);
    fc.pre(everything(run).includes(chosen));
    const own = (faults) =>
      shown(
        faults.filter(({ at }) => at.doc.name === chosen),
        run,
      );
    const surveyed = await survey(run, { files: [chosen], partial: true }, { batch: size });
    expect(own(faultsOf(surveyed))).toEqual(own((await whole(run)).faults));
  });
  await fc.assert(property, seeded(60));
}, 3_600_000);

test('the past has the findings of a whole run there', async () => {
  const change = fc.array(fc.oneof(rewriting, fc.record({ name, text: fc.constant(null) })), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(tangle, change, async (files, edits) => {
    const root = repository(files);
    for (const { name, text } of edits)
      if (text !== null || existsSync(join(root, name))) write(root, { [name]: text });
    const run = await runIn(root, sandbox);
    const changes = changesSince(root, 'HEAD');
    const past = { ...run, repository: atRevision(run.repository, changes) };
    const before = await surveyBefore(
      await survey(run, { files: everything(run), partial: false }),
      past.repository,
      changes,
    );
    expect(shown(faultsOf(before), run)).toEqual(shown((await whole(past)).faults, run));
  });
  await fc.assert(property, seeded(25));
}, 3_600_000);

describe('a workspace', () => {
  const files = {
    't.cwl': tool('inputs: {a: File}'),
    'w.cwl': workflow('inputs: {a: File}\nsteps: {s: {run: t.cwl, in: {a: a}, out: []}}'),
    '.reflint.yml': 'rules: {suspect-tool: off}',
  };

  test('analyses again only what rests on an edit, though all share an import', async () => {
    const sharing = (body) => tool(`requirements: [{$import: r.yml}]\n${body}`);
    const others = Object.fromEntries(times(5, (n) => [`o${n}.cwl`, sharing('inputs: {a: Fil}')]));
    const root = folder({
      ...files,
      ...others,
      't.cwl': sharing('inputs: {a: File}'),
      'r.yml': 'class: ResourceRequirement',
    });
    const workspace = await open(root);
    const before = (await workspace.diagnose()).files;
    for (const text of [sharing('inputs: {b: File}'), 'inputs: [', sharing('inputs: {b: File}')]) {
      workspace.setText('t.cwl', text);
      const { files: after } = await workspace.diagnose();
      expect(after.has('w.cwl')).toBe(true);
      // One other user of the import stands for them all.
      expect(Object.keys(others).filter((name) => after.get(name) !== before.get(name)).length).toBeLessThan(2);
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
