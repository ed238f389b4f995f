import { readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  commit,
  file,
  folder,
  git,
  link,
  onPosix,
  repository,
  times,
  tool,
  TOOL,
  workflow,
  write,
} from '../support/files.js';
import { brief, found, lint, only } from '../support/run.js';

const importing = (path) => `x: {$import: ${path}}\n`;
const BROKEN = importing('gone.yml');
const CONTENT = times(10, (n) => `key${n}: value\n`).join('');
const SINCE = { since: 'main' };

/** A repository with a change on a branch, committed or left in the working tree. */
function changed(before, change, committed = true) {
  const root = repository(before);
  git(root, 'switch', '-qc', 'topic');
  if (committed) commit(root, change);
  else write(root, change);
  return root;
}

describe.each([
  ['committed', true],
  ['in the working tree', false],
])('a change that is %s', (_, committed) => {
  const after = (before, change) => changed(before, change, committed);

  test('is blamed for a deletion, in a file that it never touched', async () => {
    const report = await lint(
      after({ 'a.yml': `${importing('lib/b.yml')}y: {$import: gone.yml}`, 'lib/b.yml': CONTENT }, { lib: null }),
      SINCE,
    );
    expect(report.findings).toMatchObject([{ line: 1, message: expect.stringContaining('this change deleted it') }]);
    expect(brief({ findings: report.base.existing })).toEqual(['a.yml:2 missing-target']);
  });

  test('is given the new path after a rename', async () => {
    const root = after(
      { 'f/a.yml': importing('../old.yml'), 'old.yml': CONTENT },
      { 'old.yml': null, 'lib/new.yml': CONTENT },
    );
    expect(await only(root, SINCE)).toMatchObject({ suggestion: '../lib/new.yml', fixable: true });
  });

  test('is not blamed for an old fault that moved', async () => {
    const before = { 'a.yml': BROKEN, 'b.yml': BROKEN + CONTENT, 'c.yml': importing('lost.yml') };
    const change = {
      'a.yml': `first: 1\nrenamed: {$import: "./gone.yml"}`,
      'b.yml': null,
      'sub/b.yml': BROKEN + CONTENT,
    };
    expect(
      await found(
        after(before, {
          ...change,
          'c.yml': null,
          'd.yml': `other: text\n${importing('lost.yml')}${'#\n'.repeat(40)}`,
        }),
        SINCE,
      ),
    ).toEqual([]);
  });
});

test.each([
  ['before', 'new: {$import: gone.yml}\nold: {$import: gone.yml}', 1],
  ['after', 'old: {$import: gone.yml}\nnew: {$import: gone.yml}', 2],
])('a second use of a broken target is new, when it is added %s the first', async (_, text, line) => {
  expect(await found(changed({ 'a.yml': 'old: {$import: gone.yml}' }, { 'a.yml': text }), SINCE)).toEqual([
    `a.yml:${line} missing-target`,
  ]);
});

test.each([
  ['one broken path for another', { 'a.yml': BROKEN }, { 'a.yml': importing('lost.yml') }, 'a.yml:1 missing-target'],
  ['a copy of a broken file', { 'a.yml': BROKEN }, { 'b.yml': BROKEN }, 'b.yml:1 missing-target'],
  ['an emptied target', { 'a.yml': importing('b.yml'), 'b.yml': CONTENT }, { 'b.yml': '' }, 'a.yml:1 empty-target'],
  [
    'a move away from the target',
    { 'a.yml': importing('b.yml'), 'b.yml': CONTENT },
    { 'a.yml': null, 's/a.yml': importing('b.yml') },
    's/a.yml:1 missing-target',
  ],
  [
    'another bad file in a folder',
    { 'a.json': { x: '@include:m' }, 'm/a.json': '' },
    { 'm/a.json': {}, 'm/b.json': '' },
    'a.json:1 empty-target',
  ],
  [
    'the last file of a folder',
    { 'a.json': { x: '@include:m' }, 'm/a.json': {} },
    { m: null },
    'a.json:1 missing-target',
  ],
  [
    'a deleted index',
    { 't.cwl': tool(`inputs: {f: {type: File, secondaryFiles: .i, default: ${file('s')}}}`), s: '', 's.i': '' },
    { 's.i': null },
    't.cwl:3 missing-secondary-file',
  ],
])('%s is blamed', async (_, before, change, finding) => {
  expect(await found(changed(before, change), SINCE)).toEqual([finding]);
});

test('the old state has no folder that the change made, and has a file where it put a folder', async () => {
  const root = changed(
    { 'a.json': { x: '@include:m' }, 'b.yml': importing('f'), f: CONTENT },
    { 'm/bad.json': '', f: null, 'f/g': '' },
  );
  const report = await lint(root, SINCE);
  expect([brief(report), report.base.existing]).toEqual([['a.json:1 empty-target', 'b.yml:1 invalid-target'], []]);
});

test('a flow warning is new when it gains a pattern, and not when it loses one', async () => {
  const using = (patterns) => ({ 't.cwl': tool(`inputs: {f: {type: File, secondaryFiles: ${patterns}}}`) });
  const before = { ...using('[.a, .b]'), 'w.cwl': workflow('inputs: {f: File}\nsteps: {s: {run: t.cwl, in: {f: f}}}') };
  expect(await found(changed(before, using('[.a]')), SINCE)).toEqual([]);
  expect(await found(changed(before, using('[.a, .b, .c]')), SINCE)).toEqual(['w.cwl:4 undeclared-secondary-file']);
});

test('the comparison is with the merge base, so what main has mended since is not blamed', async () => {
  const root = changed({ 'a.yml': BROKEN }, { 'b.cwl': TOOL });
  git(root, 'switch', '-q', 'main');
  commit(root, { 'gone.yml': CONTENT });
  git(root, 'switch', '-q', 'topic');
  expect(await found(root, SINCE)).toEqual([]);
});

test('a root inside the checkout, and a renamed file selected by name, are compared too', async () => {
  const root = changed(
    { 'sub/a.yml': BROKEN + CONTENT, 'sub/c.yml': importing('d.yml'), 'sub/d.yml': 'k: 1' },
    { 'sub/d.yml': null },
  );
  renameSync(join(root, 'sub/a.yml'), join(root, 'sub/b.yml'));
  expect(await found(root, { ...SINCE, root: 'sub' })).toEqual(['c.yml:1 missing-target']);
  expect(await found(root, { ...SINCE, paths: ['sub/b.yml'] })).toEqual([]);
});

onPosix('a link that now leads nowhere is blamed', async () => {
  const root = changed({ 'a.yml': importing('door'), door: link('b.yml'), 'b.yml': CONTENT }, { door: null });
  commit(root, { door: link('nowhere') });
  expect(await found(root, SINCE)).toEqual(['a.yml:1 missing-target']);
});

test('a submodule that moves on is blamed for what it removes, and no more', async () => {
  const root = repository({ 'a.yml': `${importing('lib/b.yml')}y: {$import: lib/gone.yml}` });
  git(root, 'submodule', 'add', '-q', repository({ 'b.yml': CONTENT, 'c.yml': 'k: 1' }), 'lib');
  commit(root);
  commit(join(root, 'lib'), { 'b.yml': null });
  expect(await found(root, SINCE)).toEqual(['a.yml:1 missing-target']);
});

test('nothing in the working tree or in .git is written to', async () => {
  const root = changed(
    { 'a.yml': importing('b.yml'), 'b.yml': CONTENT },
    { 'b.yml': null, 'c.yml': CONTENT, 'staged.yml': BROKEN },
    false,
  );
  git(root, 'add', 'staged.yml');
  write(root, { 'a.yml': importing('b.yml') });
  const snapshot = () =>
    readdirSync(root, { recursive: true })
      .sort()
      .map((name) => [name, statSync(join(root, name)).isFile() && readFileSync(join(root, name), 'hex')]);
  const before = snapshot();
  expect(await found(root, SINCE)).toEqual(['a.yml:1 missing-target', 'staged.yml:1 missing-target']);
  expect(snapshot()).toEqual(before);
});

test('a revision that cannot be had is an error that says why', async () => {
  await expect(lint(repository({ 'a.yml': BROKEN }), { since: '--all' })).rejects.toThrow('git has no such commit');
  await expect(lint(folder({ 'a.yml': BROKEN }), SINCE)).rejects.toThrow('no repository');
});

test('before the first commit, everything is new since HEAD', async () => {
  const root = folder({ 'a.yml': 'x: {$import: gone.yml}' });
  git(root, 'init', '-q');
  expect(await found(root, { since: 'HEAD' })).toEqual(['a.yml:1 missing-target']);
});
