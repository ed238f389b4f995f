import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from '../../src/documents/encoding.js';
import { commit, folder, link, onPosix, read, repository, tool } from '../support/files.js';
import { brief, cli, lint } from '../support/run.js';

const FIX = { fix: true };
const TARGETS = { 'lib/b.yml': 'id: part', 'lib/b.json': {}, "it's, odd/c.yml": 'k: 1' };

test.each([
  ['x: {$import: b.yml}  # why', 'x: {$import: lib/b.yml}  # why'],
  ["x: {$import: 'LIB/B.yml#part'}", "x: {$import: 'lib/b.yml#part'}"],
  ['x: {$import: "./b.yml"}', 'x: {$import: "./lib/b.yml"}'],
  ['x:\n  $import: >-\n    b.yml\ny: 1', 'x:\n  $import: >-\n    lib/b.yml\ny: 1'],
  ['x: {$import: &it b.yml}\ny: {$import: *it}', 'x: {$import: &it lib/b.yml}\ny: {$import: *it}'],
  ["x: {$import: 'c.yml'}", "x: {$import: 'it''s, odd/c.yml'}"],
  ['x: {$import: c.yml}', 'x: {$import: "it\'s, odd/c.yml"}'],
])('%j becomes %j', async (before, after) => {
  const root = folder({ 'a.yml': before, ...TARGETS });
  const report = await lint(root, FIX);
  expect([read(root, 'a.yml'), brief(report), report.fixes.length]).toEqual([after, [], 1]);
});

test('each path of a JSON include is mended, with its escapes kept', async () => {
  const root = folder({ 'a.json': '{"x":\t"@include:Lib\\/b.json,b.json"}', ...TARGETS });
  await lint(root, { ...FIX, 'json-include': 'extended' });
  expect(read(root, 'a.json')).toBe('{"x":\t"@include:lib\\/b.json,lib\\/b.json"}');
});

test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32BE', 'a legacy code page'])(
  '%s, its mark and CRLF are kept',
  async (encoding) => {
    const bytes = (path) =>
      encode(`${encoding.startsWith('UTF') ? '\ufeff' : ''}é: 1\r\nx: {$import: ${path}}\r\n`, encoding);
    const root = folder({ 'a.yml': bytes('b.yml'), ...TARGETS });
    await lint(root, FIX);
    expect(readFileSync(join(root, 'a.yml'))).toEqual(bytes('lib/b.yml'));
  },
);

onPosix('the mode is kept, and no draft is left behind', async () => {
  const root = folder({ 'a.yml': 'x: {$import: b.yml}', 'lib/b.yml': 'k: 1' });
  chmodSync(join(root, 'a.yml'), 0o751);
  await lint(root, FIX);
  expect([statSync(join(root, 'a.yml')).mode & 0o777, readdirSync(root)]).toEqual([0o751, ['a.yml', 'lib']]);
});

test('what is uncertain or ignored is left, and reported', async () => {
  const text =
    'a: {$import: lib/bb.yml}\nb: {$import: twin.yml}\nc: {$import: b.yml} # reflint-ignore\nd: {$import: b.yml}\n';
  const root = folder({ 'a.yml': text, 'v1/twin.yml': 'k: 1', 'v2/twin.yml': 'k: 1', ...TARGETS });
  const { status, stdout } = await cli(root, ['--fix']);
  expect(read(root, 'a.yml')).toBe(text.replace('d: {$import: b', 'd: {$import: lib/b'));
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/^a.yml:4: fixed: b.yml → lib\/b.yml\n.*Fixed 1 reference. Left: 2 errors/s),
  ]);
});

onPosix('nothing is written through a link', async () => {
  const root = folder({ 'lib/a.yml': 'x: {$import: b.yml}', 'alias.yml': link('lib/a.yml'), ...TARGETS });
  expect(brief(await lint(root, FIX))).toEqual(['alias.yml:1 missing-target']);
  expect(read(root, 'lib/a.yml')).toBe('x: {$import: b.yml}');
});

test('a rename is followed, into the names of the types too, and a second run changes nothing', async () => {
  const text = (path) =>
    tool(`requirements: {SchemaDefRequirement: {types: [{$import: ${path}}]}}\ninputs:\n  a: ${path}#Mode[]?`);
  const types = 'name: Mode\ntype: enum\nsymbols: [a]';
  const root = repository({ 't.cwl': text('old.yml'), 'old.yml': types });
  commit(root, { 'old.yml': null, 'types/new.yml': types });
  expect(brief(await lint(root, { ...FIX, since: 'HEAD~1' }))).toEqual([]);
  expect(read(root, 't.cwl')).toBe(text('types/new.yml'));
  expect((await lint(root, { ...FIX, since: 'HEAD~1' })).fixes).toEqual([]);
});
