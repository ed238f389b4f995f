// A whole run, a chosen file, --since and the editor give one answer, on generated repositories.
import { cpSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { check } from '../../src/commands/check.js';
import { Sandbox } from '../../src/cwl/expressions/sandbox.js';
import { changesSince } from '../../src/sources/changes.js';
import { atRevision } from '../../src/sources/revision.js';
import { hasDocumentExtension } from '../../src/sources/selection.js';
import { countsOf, faultsOf } from '../../src/workspace/report.js';
import { indexBefore, indexSelection } from '../../src/workspace/index-selection.js';
import { Workspace } from '../../src/workspace/workspace.js';
import { BUNDLE, folder, repository, write } from '../support/files.js';
import { seeded } from '../support/seed.js';
import { NAMES, renamingOf, rewriting, tangle } from '../support/tangle.js';
import { diagnosed, difference, everything, freshFindings, lines, runIn, shown, whole } from '../support/yardstick.js';

const sandboxFile = pathToFileURL(join(BUNDLE, 'sandbox.js'));
const sandbox = new Sandbox(sandboxFile);
const opened = [];
afterEach(() => opened.splice(0).forEach((workspace) => workspace.close()));
afterAll(() => sandbox.close());

const expectSame = (actual, expected) => expect(difference(actual, expected)).toEqual([]);

const reportOf = async (root, options, base) => (await check(await runIn(root, sandbox, options), base)).report;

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
    const workspace = await Workspace.open(root, { offline: true }, { sandboxFile, batch: size });
    opened.push(workspace);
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
      expectSame(await diagnosed(workspace), await freshFindings(write(saved, Object.fromEntries(texts)), sandbox));
    }
    workspace.close();
  });
  await fc.assert(property, seeded(25));
}, 3_600_000);

test('batches of any size give the findings and counts of one analysis', async () => {
  const property = fc.asyncProperty(tangle, fc.integer({ min: 1, max: 6 }), async (files, size) => {
    const run = await runIn(folder(files), sandbox);
    const selection = { files: everything(run), partial: false };
    const [inOne, inBatches] = [
      await indexSelection(run, selection),
      await indexSelection(run, selection, { batch: size }),
    ];
    expectSame(shown(faultsOf(inBatches), run), shown((await whole(run)).faults, run));
    expect(countsOf(inBatches)).toEqual(countsOf(inOne));
  });
  await fc.assert(property, seeded(30));
}, 3_600_000);

test('a chosen file has the findings that it has in a whole run, and brings no others', async () => {
  const property = fc.asyncProperty(tangle, name, async (files, chosen) => {
    fc.pre(chosen in files && hasDocumentExtension(chosen));
    const root = folder(files);
    const [all, some] = [(await reportOf(root)).findings, (await reportOf(root, { paths: [chosen] })).findings];
    const own = (findings) => lines(findings.filter(({ file }) => file === chosen));
    expectSame(own(some), own(all));
    expect(lines(all)).toEqual(expect.arrayContaining(lines(some)));
  });
  await fc.assert(property, seeded(20));
}, 3_600_000);

test('--since sees the past and the present as whole runs do', async () => {
  const change = fc.array(fc.oneof(rewriting, fc.record({ name, text: fc.constant(null) })), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(tangle, change, async (files, edits) => {
    const root = repository(files);
    for (const { name, text } of edits) {
      if (text !== null || existsSync(join(root, name))) write(root, { [name]: text });
    }
    const run = await runIn(root, sandbox);
    const changes = changesSince(root, 'HEAD');
    const past = { ...run, repository: atRevision(run.repository, changes) };
    const { index } = await indexSelection(run, { files: everything(run), partial: false });
    const before = await indexBefore(index, past.repository, changes);
    expectSame(shown(faultsOf({ index: before }), run), shown((await whole(past)).faults, run));

    // A change may add findings of its own, such as a value that a rename drops, but it hides no error.
    fc.pre(run.settings.paths.length === 0);
    const { findings, base } = await reportOf(root, {}, 'HEAD');
    const errors = (some) => some.flatMap(({ severity, file }) => (severity === 'error' ? file : []));
    expect(errors([...findings, ...base.existing])).toEqual(
      expect.arrayContaining(errors((await reportOf(root)).findings)),
    );
  });
  await fc.assert(property, seeded(20));
}, 3_600_000);

describe('no finding changes, and none is new, after', () => {
  const positions = (findings, rename = (file) => file) =>
    findings.map(({ file, line, rule, severity }) => `${rename(file)}:${line} ${severity} ${rule}`).sort();

  async function expectHarmless(files, change, rename) {
    const root = repository(files);
    const before = await reportOf(root);
    write(root, change);
    expect(positions((await reportOf(root)).findings)).toEqual(positions(before.findings, rename));
    expect(lines((await reportOf(root, {}, 'HEAD')).findings)).toEqual([]);
  }

  test('a comment, and an unrelated file', async () => {
    const unrelated = fc.subarray(['NOTES.md', 'tools/notes.txt', 'flows/compose.yml', 'parts/schema.json']);
    const property = fc.asyncProperty(tangle, name, unrelated, async (files, commented, added) => {
      // A syntax error at the end of a file moves with that end.
      fc.pre(/\.(cwl|yml|js)$/.test(commented) && commented in files && files[commented] !== 'a: [');
      await expectHarmless(files, {
        [commented]: `${files[commented]}\n${commented.endsWith('.js') ? '//' : '#'} A comment.\n`,
        ...Object.fromEntries(added.map((other) => [other, '{"unrelated": true}'])),
      });
    });
    await fc.assert(property, seeded(15));
  }, 3_600_000);

  test('a consistent renaming of files', async () => {
    const property = fc.asyncProperty(tangle, async (files) => {
      const renamed = renamingOf(files);
      const change = Object.entries(files).flatMap(([name, text]) => [
        [name, null],
        [renamed(name), renamed(text)],
      ]);
      await expectHarmless(files, Object.fromEntries(change), renamed);
    });
    await fc.assert(property, seeded(15));
  }, 3_600_000);
});
