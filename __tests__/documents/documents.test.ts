import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from '../../src/documents/encoding.js';
import { BUNDLE, folder, onLinux, TOOL, tool, workflow } from '../support/files.js';
import { command } from '../support/command.js';
import { brief, cli, execute, found, lint, only } from '../support/run.js';

describe('files as people save them', () => {
  const YAML = 'title: "naïve"\nlist:\n  - {$import: gone.yml}\n';
  const JSON_TEXT = '{\n\t"title": "naïve",\n\t"a":\t"@include:gone.json"\n}\n';
  const locations = ({ findings }) =>
    findings.map(({ rule, line, column, endColumn }) => [rule, line, column, endColumn]);
  const EXPECTED = [
    ['missing-target', 3, 7, 27],
    ['missing-target', 3, 15, 23],
  ];
  const filesWith = (change) => ({ 'a.json': change(JSON_TEXT), 'b.yml': change(YAML) });

  test.each([
    ['as they are', (text) => text],
    ['with a byte-order mark', (text) => `\ufeff${text}`],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with CR', (text) => text.replaceAll('\n', '\r')],
    ['with no final line break', (text) => text.trimEnd()],
  ])('give the same findings %s', async (_, change) => {
    expect(locations(await lint(filesWith(change)))).toEqual(EXPECTED);
  });

  test.each([
    ['UTF-16LE', '\ufeff'],
    ['UTF-16BE', '\ufeff'],
    ['UTF-16LE', ''],
    ['UTF-16BE', ''],
    ['UTF-32LE', '\ufeff'],
    ['UTF-32BE', ''],
    ['a legacy code page', ''],
  ])('in %s (mark %j) are named, and still checked', async (encoding, mark) => {
    const { findings } = await lint(filesWith((text) => encode(mark + text, encoding)));
    const encodingFindings = findings.filter(({ rule }) => rule === 'not-utf8');
    expect(encodingFindings.map(({ message }) => message.includes(encoding))).toEqual([true, true]);
    expect(locations({ findings: findings.filter((finding) => !encodingFindings.includes(finding)) })).toEqual(
      EXPECTED,
    );
  });

  test('may have upper-case extensions', async () => {
    const files = { 'A.JSON': JSON_TEXT, 'B.YML': YAML, 'C.CWL': '' };
    expect(await found(files)).toEqual([
      'A.JSON:3 missing-target',
      'B.YML:3 missing-target',
      'C.CWL:1 invalid-document',
    ]);
  });

  test('count columns in characters', async () => {
    expect(await only({ 'a.yml': '{"é😀日": 1, b: {$import: gone.yml}}' })).toMatchObject({
      column: 25,
      endColumn: 33,
    });
  });

  onLinux('with an accent in another Unicode form say so', async () => {
    const finding = await only({ 'a.yml': 'x: {$import: cafe\u0301.yml}', 'caf\u00e9.yml': 'k: 1' });
    expect(finding).toMatchObject({ message: expect.stringContaining('Unicode form'), suggestion: 'caf\u00e9.yml' });
  });

  test('with backslashes in a path say so', async () => {
    const { findings } = await lint({
      'a.json': { x: '@include:lib\\b.json' },
      'c.yml': 'x: {$import: lib\\b.json}',
      'lib/b.json': {},
    });
    expect(findings.map(({ message }) => message.includes('backslash'))).toEqual([true, true]);
    expect(findings.map(({ suggestion }) => suggestion)).toEqual(['@include:lib/b.json', 'lib/b.json']);
  });
});

describe('YAML', () => {
  test.each([
    ['a double-quoted string', 'doc: "goes on\nin column one"'],
    ['a single-quoted string', "lab:note:\n  text: 'goes\n  on'"],
    ['a flow list', 'lab:note:\n  inner: [\n  a,\nb\n]'],
    ['a flow map with a comment', 'lab:note:\n  inner: {\n# why\na: "b\nc",\n  }'],
    ['a comment that touches a quote', 'doc: "text"# why'],
    ['a comment in column one before plain text', 'doc:\n#old text\n  new text'],
    ['the same after a blank line, and beside an anchor', 'label: &a x\ndoc:\n\n#old text\n  new text'],
  ])('loosely written in %s is read whole', async (_, loose) => {
    const text = tool(`inputs: []\noutputs: []\n${loose}\nhints: [{$import: gone.yml}]`);
    expect(await only({ 't.cwl': text })).toMatchObject({
      rule: 'missing-target',
      line: text.split('\n').length - 1,
      column: 19,
    });
  });

  test.each([
    ['a colon in plain text', 'doc: usage: sort FILE', 3],
    ['a quote that is never closed', 'doc: "open\ninputs: []\noutputs: []', 3],
    ['a bracket that is never closed', 'outputs: []\ninputs: [a,\n  b', 4],
    ['a tab as indentation', 'inputs:\n\ta: File', 4],
    ['an alias with no anchor', 'inputs: *nowhere', 3],
    ['an alias inside its own anchor', 'inputs: &self [*self]', 3],
  ])('with %s stays an error', async (_, body, line) => {
    expect(await found({ 't.cwl': tool(body) })).toEqual([`t.cwl:${line} invalid-document`]);
  });

  test('with a repeated key is an error, as for cwltool, and is checked all the same', async () => {
    const report = await lint({ 't.cwl': tool('doc: a\ndoc: b\nhints: [{$import: gone.yml}]') });
    expect(brief(report)).toEqual(['t.cwl:4 invalid-document', 't.cwl:5 missing-target']);
    expect(report.findings[0].message).toContain('"doc" is a duplicate');
  });

  test('has its merge keys applied, and an anchored fault reported once', async () => {
    const steps =
      'steps:\n  a: &step {run: gone.cwl, in: [], out: []}\n  b: {<<: *step}\n  c: {<<: [*step], run: t.cwl}\n  d: *step';
    expect(await found({ 'w.cwl': workflow(steps), 't.cwl': TOOL })).toEqual(['w.cwl:4 missing-target']);
  });

  test('with several documents has the first read, and the rest named', async () => {
    const report = await lint({
      'a.yml': '---\nx: {$import: gone.yml}\n---\ny: {$import: [lost\n',
      'b.cwl': `${TOOL}---\n`,
    });
    expect(brief(report)).toEqual(['a.yml:2 missing-target', 'a.yml:3 unchecked']);
    expect(report.findings[1].message).toContain('several YAML documents');
  });

  test("prints nothing of the library's own, whatever the environment asks for", async () => {
    const files = { 'a.yml': 'x: &anchor {$import: b.yml}', 'b.yml': 'k: 1' };
    expect(await cli(files, [], { LOG_TOKENS: '1', LOG_STREAM: '1' })).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^0 errors.*\n$/),
      stderr: '',
    });
  });

  test('that is plain is read without loading the library', async () => {
    const bundle = folder();
    cpSync(BUNDLE, bundle, { recursive: true });
    rmSync(join(bundle, 'yaml.cjs'));
    const statusWith = async (text) =>
      (await execute(process.execPath, [join(bundle, 'cli.js')], { cwd: folder({ 't.cwl': text }) })).status;
    expect([await statusWith(TOOL), await statusWith(`${TOOL}doc: &anchor text`)]).toEqual([0, 2]);
  });

  test('in a .json file is read as cwltool reads it', async () => {
    expect(await found({ 'a.yml': 'x: {$import: b.json}', 'b.json': 'k: {$import: gone.yml}' })).toEqual([
      'b.json:1 missing-target',
    ]);
  });
});

describe('unrelated files', () => {
  test('give no error or warning', async () => {
    const { summary } = await lint({
      'template.yaml': '{{- if .x }} $import: [',
      'schema.json': { properties: { $import: { type: 'string' }, $mixin: [] } },
      'tsconfig.json': '{ // comment\n}',
      'ci.yml': 'steps: [{run: npm test}]',
      'tools.yml': '- {tool: hammer, output: nails}\n# see a.cwl',
      'galaxy.yml': 'class: Workflow\nsteps: {a: {run: gone}}\n# $import',
      'old.yml': Buffer.from('# caf\xe9 $import\nk: 1', 'latin1'),
      'empty.yml': '',
    });
    expect(summary).toMatchObject({ documents: 0, errors: 0, warnings: 0 });
  });

  test('that may hold references but do not parse are not passed in silence', async () => {
    const { status, stdout } = await command(folder({ 'a.yml': 'x: {$import: b.yml\n' }), ['--verbose']);
    expect([status, stdout]).toEqual([0, expect.stringContaining('a.yml may hold references, but does not parse')]);
  });
});

test('in brackets, a dash or a colon is syntax only before white space', async () => {
  const text = 'a: [sort, -i, -, host:, {b: -}, {c: x:}, -]';
  const { stdout } = await command({ 'a.yml': text }, ['resolve', 'a.yml']);
  expect(JSON.parse(stdout)).toEqual({ a: ['sort', '-i', '-', 'host:', { b: '-' }, { c: 'x:' }, '-'] });
});

test('resolve refuses a file in a legacy code page, whose letters it cannot know', async () => {
  const { status, stdout, stderr } = await command({ 'a.yml': Buffer.from('a: caf\xe9', 'latin1') }, [
    'resolve',
    'a.yml',
  ]);
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining('[not-utf8]')]);
});
