import { command } from '../support/command.js';
import { brief, found, lint, only } from '../support/run.js';

const including = (path) => ({ deep: [{ x: `@include:${path}` }] });
const EXTENDED = { 'json-include': 'extended' };

test.each([
  [undefined, 'missing-target', 'Include not found: conf/b.json'],
  [' \n', 'empty-target', 'Empty include: conf/b.json'],
  ['"text"', 'invalid-target', 'Invalid include content type (string): conf/b.json'],
  ['true', 'invalid-target', 'Invalid include content type (boolean): conf/b.json'],
  ['{"a": 1,}', 'invalid-target', 'Invalid include content type (not JSON): conf/b.json'],
  ['{} // why', 'invalid-target', 'Invalid include content type (not JSON): conf/b.json'],
  ['{} {}', 'invalid-target', 'Invalid include content type (not JSON): conf/b.json'],
])("a target of %j gets the server's own words", async (content, rule, expected) => {
  const finding = await only({
    'conf/a.json': including('b.json'),
    ...(content !== undefined && { 'conf/b.json': content }),
  });
  expect([finding.rule, finding.message.slice(0, expected.length)]).toEqual([rule, expected]);
});

test('includes nest, whatever the names of the files', async () => {
  expect(await only({ 'a.json': including('sub/b.conf'), 'sub/b.conf': including('gone.json') })).toMatchObject({
    file: 'sub/b.conf',
    target: 'sub/gone.json',
  });
});

test('a folder gives only its own *.json files, and each bad one is named', async () => {
  const files = { 'm/a.json': '', 'm/b.json': '1', 'm/c.txt': '', 'm/d.jsonc': '', 'm/e.json/f.json': '' };
  const { findings } = await lint({ 'a.json': including('m/'), ...files });
  expect(findings.map(({ target }) => target)).toEqual(['m/a.json', 'm/b.json']);
});

test('the last of a repeated key counts, as on the server', async () => {
  expect(
    await found({ 'a.json': '{"x": "@include:gone.json", "x": "@include:b.json"}', 'b.json': '{"k": 1, "k": 2}' }),
  ).toEqual([]);
});

test('keys, the middle of a string, and YAML hold no includes', async () => {
  expect(
    await found({ 'a.json': { '@include:k': 1, b: 'see @include:x' }, 'b.yml': 'x: "@include:gone.json"' }),
  ).toEqual([]);
});

test.each(['', ' ', '${dir}/a.json'])('the path %j is refused', async (path) => {
  expect(await found({ 'a.json': including(path) })).toEqual(['a.json:1 invalid-reference']);
});

test('an absolute path needs a path map', async () => {
  const files = { 'c/a.json': including('/opt/app/b.json'), 'c/b.json': {} };
  expect(await only(files)).toMatchObject({ rule: 'not-portable', target: '/opt/app/b.json' });
  expect(await found(files, { 'path-map': ['/opt/app/=c'] })).toEqual([]);
  expect(await found(files, { 'path-map': ['/opt/ap=c'] })).toEqual(['c/a.json:1 not-portable']);
});

test('a cycle through a folder is reported', async () => {
  const files = { 'a.json': including('m'), 'm/b.json': including('../a.json') };
  expect(await found(files)).toEqual(['a.json:1 reference-cycle', 'm/b.json:1 reference-cycle']);
});

test('a file with includes must be JSON', async () => {
  expect(await found({ 'a.json': '{\n"a": "@include:b.json",\n}', 'b.jsonc': '{"a": "@include:x" "b"}' })).toEqual([
    'a.json:2 invalid-document',
    'b.jsonc:1 invalid-document',
  ]);
});

describe('the extended syntax', () => {
  const FILES = { 'm/a.json': [1], 'm/b.jsonc': '/* two */ [2]', 'm/notes.md': '', 'm/sub/c.json': [3] };

  test.each(['m/*.json', 'm/a.json,m/sub', 'm/b.jsonc'])('is pointed to when %s needs it', async (path) => {
    expect((await only({ 'a.json': including(path), ...FILES })).message).toContain('--json-include extended');
  });

  test.each([
    ['m/a.json', [1]],
    ['m', [[1], [2]]],
    ['m/a.*', [[1]]],
    ['m/**/*.json', [[1], [3]]],
    ['m/{a,b}.json*', [[1], [2]]],
    ['m/sub, m/b.jsonc', [[3], [2]]],
    ['m/z*.json', []],
    ['m/[!a].json*', [[2]]],
  ])('resolves %s', async (path, value) => {
    const { stdout } = await command({ 'a.json': { x: `@include:${path}` }, ...FILES }, [
      'resolve',
      'a.json',
      '--json-include',
      'extended',
    ]);
    expect(JSON.parse(stdout)).toEqual({ x: value });
  });

  test('says that the newest servers do not fail on a missing include', async () => {
    expect(await only({ 'a.json': including('gone.json') }, EXTENDED)).toMatchObject({
      severity: 'error',
      message: 'Include not found: gone.json (the newest servers silently include [] instead)',
    });
  });

  test('names each broken path of a list, and the folder of a glob', async () => {
    const report = await lint({ 'a.json': including('m/A.json,m/a.json,gone/*.json'), ...FILES }, EXTENDED);
    expect(brief(report)).toEqual(['a.json:1 missing-target', 'a.json:1 missing-target']);
    expect(report.findings.map(({ target, suggestion }) => [target, suggestion])).toEqual([
      ['gone', undefined],
      ['m/A.json', '@include:m/a.json,m/a.json,gone/*.json'],
    ]);
  });
});
