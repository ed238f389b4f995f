import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { fromNative, toNative } from '../../src/sources/paths.js';
import { commit, folder, git, link, onPosix, repository, write } from '../support/files.js';
import { brief, CLI, execute, found, lint, only } from '../support/run.js';

const importing = (path) => `x: {$import: ${path}}`;
const BROKEN = importing('gone.yml');

describe('discovery', () => {
  test('takes what git tracks or does not ignore', async () => {
    const root = repository({ '.gitignore': 'out/', 'tracked.yml': BROKEN, 'deleted.yml': BROKEN });
    write(root, { 'new.yml': BROKEN, 'out/made.yml': BROKEN, 'deleted.yml': null, 'notes.txt': BROKEN });
    expect(await found(root)).toEqual(['new.yml:1 missing-target', 'tracked.yml:1 missing-target']);
    expect(await found(root, { paths: ['out'] })).toEqual(['out/made.yml:1 missing-target']);
  });

  test('walks a folder outside git, but not node_modules', async () => {
    expect(await found({ '.hidden/a.yml': BROKEN, 'node_modules/p/a.yml': BROKEN })).toEqual([
      '.hidden/a.yml:1 missing-target',
    ]);
  });

  test.each([
    [{ paths: ['a'] }, ['a/b/y.yml', 'a/x.yml']],
    [{ paths: ['a/*.yml'] }, ['a/x.yml']],
    [{ paths: ['**/y.*', 'z (1).yml'] }, ['a/b/y.yml', 'z (1).yml']],
    [{ paths: ['**/*.salad'] }, ['a/s.salad']],
    [{ paths: ['a/**'] }, ['a/b/y.yml', 'a/x.yml']],
    [{ exclude: ['a/b', 'z (1).yml'] }, ['a/x.yml']],
    [{ exclude: ['**/*.yml'] }, []],
  ])('narrows by %j', async (options, names) => {
    const files = { 'a/x.yml': BROKEN, 'a/b/y.yml': BROKEN, 'z (1).yml': BROKEN, 'a/s.salad': BROKEN };
    expect((await lint(files, options)).findings.map(({ file }) => file)).toEqual(names);
  });

  test('reads paths from the working folder, and reports them from the root', async () => {
    const root = repository({ 'a/x.yml': importing('../b/y.yml'), 'b/y.yml': BROKEN, 'c.yml': BROKEN });
    expect(await found(join(root, 'a'), { paths: ['x.yml'] })).toEqual(['b/y.yml:1 missing-target']);
    expect(await found(join(root, 'a'))).toHaveLength(2);
    expect(await found(folder(), { root, paths: ['c.yml'] })).toEqual(['c.yml:1 missing-target']);
  });
});

describe('a checkout that lacks a target', () => {
  test('says so when git ignores it', async () => {
    const root = repository({
      '.gitignore': 'out/',
      'a.yml': importing('out/b.yml'),
      'c.json': { x: '@include:out' },
      'out/b.yml': 'k: 1',
    });
    expect(await found(root)).toEqual(['a.yml:1 not-portable', 'c.json:1 not-portable']);
  });

  test('is not blamed for a submodule, until it is checked out', async () => {
    const root = repository({ 'a.yml': `${importing('lib/b.yml')}\ny: {$import: lib/gone.yml}` });
    git(root, 'submodule', 'add', '-q', repository({ 'b.yml': 'k: 1', 'own-fault.yml': BROKEN }), 'lib');
    commit(root);
    expect(await found(root)).toEqual(['a.yml:2 missing-target']);
    git(root, 'submodule', 'deinit', '-f', 'lib');
    expect((await lint(root)).findings.map(({ reason }) => reason)).toEqual(['submodule', 'submodule']);
    write(root, { '.git': null });
    expect((await lint(root)).findings.map(({ reason }) => reason)).toEqual(['submodule', 'submodule']);
  });

  test('is not blamed for being sparse', async () => {
    const root = repository({
      'a/x.yml': `${importing('../b/y.yml')}\nz: {$import: ../b/gone.yml}`,
      'b/y.yml': BROKEN,
    });
    git(root, 'sparse-checkout', 'set', 'a');
    expect(await found(root)).toEqual(['a/x.yml:1 unchecked', 'a/x.yml:2 missing-target']);
  });

  test('follows a link that git wrote as a plain file', async () => {
    const root = repository({ 'a.yml': importing('alias.yml'), 'real.yml': 'k: 1', 'alias.yml': 'real.yml' });
    git(root, 'update-index', '--cacheinfo', `120000,${git(root, 'rev-parse', 'HEAD:alias.yml')},alias.yml`);
    expect(await found(root)).toEqual([]);
  });
});

describe('confinement', () => {
  const OUTSIDE = { '../lib/secret.yml': importing('TOPSECRET.yml') };

  onPosix.each([
    ['..', '../lib/secret.yml', {}],
    ['escaped dots', '"%2e%2e/lib/secret.yml"', {}],
    ['a link', 'door.inc', { 'door.inc': link('../lib/secret.yml') }],
    ['a linked folder', 'door/secret.yml', { door: link('../lib') }],
    ['a chain of links', 'one', { one: link('two/secret.yml'), two: link('../lib') }],
    ["git's own folder", '.git/x.yml', { '.git/x.yml': importing('TOPSECRET.yml') }],
  ])('holds against %s', async (_, path, files) => {
    const report = await lint({ 'a.yml': importing(path), ...OUTSIDE, ...files });
    expect(brief(report)).toEqual(['a.yml:1 not-portable']);
    expect(JSON.stringify(report)).not.toContain('TOPSECRET');
  });

  test('does not tell whether something outside exists', async () => {
    const { findings } = await lint({
      'a.yml': importing('../lib/secret.yml'),
      'b.yml': importing('../lib/absent.yml'),
      ...OUTSIDE,
    });
    expect(findings[0].message.replace('secret', 'absent')).toBe(findings[1].message);
  });

  onPosix('holds for a selected file, and for the configuration, that link outside', async () => {
    expect(await found({ 'a.yml': link('../lib/secret.yml'), ...OUTSIDE })).toEqual(['a.yml:1 unchecked']);
    await expect(lint({ '.reflint.yml': link('../lib/secret.yml'), ...OUTSIDE })).rejects.toThrow('leads outside');
  });

  test('is not lifted by a path map in the configuration', async () => {
    await expect(lint({ '.reflint.yml': 'path-map: {/x: ../lib}', ...OUTSIDE })).rejects.toThrow(
      'outside the repository',
    );
  });

  test('is lifted for the folder that allow-path names, and no other', async () => {
    const files = {
      'a.yml': `${importing('../lib/secret.yml')}\ny: {$import: ../library/b.yml}`,
      ...OUTSIDE,
      '../library/b.yml': '',
    };
    expect(await found(files, { 'allow-path': ['../lib'] })).toEqual([
      '../lib/secret.yml:1 missing-target',
      'a.yml:2 not-portable',
    ]);
  });
});

describe('odd files', () => {
  onPosix('a link is the base of what its target refers to', async () => {
    const files = { 'real/a.yml': importing('b.yml'), 'real/b.yml': 'k: 1', 'alias.yml': link('real/a.yml') };
    expect(await only(files)).toMatchObject({ file: 'alias.yml', target: 'b.yml' });
  });

  onPosix.each([
    ['a dangling link', { t: link('nowhere') }, 'missing-target', 'symbolic link to something'],
    ['a loop of links', { t: link('u'), u: link('t') }, 'missing-target', 'loop of symbolic links'],
    ['a named pipe', { t: (path) => execFileSync('mkfifo', [path]) }, 'invalid-target', 'pipe'],
  ])('%s is named', async (_, files, rule, words) => {
    expect(await only({ 'a.yml': importing('t'), ...files })).toMatchObject({
      rule,
      message: expect.stringContaining(words),
    });
  });

  onPosix('a link to its own folder does not make a walk or a glob endless', async () => {
    const files = { 'a.json': { x: '@include:m/**/*.json' }, 'm/b.json': {}, 'm/self': link('.') };
    expect(await found(files, { 'json-include': 'extended' })).toEqual([]);
  });

  onPosix('unreadable files and folders are named', async () => {
    const root = folder({ 'a.yml': importing('b.inc'), 'b.inc': 'k: 1', 'c.cwl': 'k: 1', 'd/e.yml': '' });
    for (const name of ['../..', '..']) chmodSync(join(root, name), 0o755);
    for (const name of ['b.inc', 'c.cwl', 'd']) chmodSync(join(root, name), 0);
    // No file is unreadable to root.
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    const { stdout } = await execute(process.execPath, [CLI, '--format', 'json'], { cwd: root, ...user });
    chmodSync(join(root, 'd'), 0o755);
    expect(brief(JSON.parse(stdout))).toEqual(['a.yml:1 invalid-target', 'c.cwl:1 invalid-document', 'd:1 unchecked']);
    expect(stdout).toContain('cannot be read: permission denied');
  });
});

test.each([
  ['C:\\work\\repo', '/C:/work/repo', win32],
  ['C:\\', '/C:', win32],
  ['\\\\server\\share\\repo', '/UNC/server/share/repo', win32],
  ['/work/back\\slash', '/work/back\\slash', posix],
])('the native path %s is %s inside', (native, portable, system) => {
  expect(fromNative(native, system)).toBe(portable);
  expect(toNative(portable, system)).toBe(native);
});
