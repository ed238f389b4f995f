import { pathToFileURL } from 'node:url';
import { folder, tool, TOOL, workflow, write } from '../support/files.js';
import { brief, found, lint, only } from '../support/run.js';

const importing = (uri) => `x: {$import: "${uri}"}`;

test.each([
  ['is absent', undefined, 'missing-target', 'does not exist'],
  ['is empty', '', 'empty-target', 'is empty'],
  ['holds only comments and a marker', '# soon\n---\n', 'empty-target', 'is empty'],
  ['holds a scalar', 'words', 'invalid-target', 'holds a string'],
  ['holds null', 'null', 'invalid-target', 'holds null'],
  ['does not parse', 'a: 1\nb: c: d', 'invalid-target', '(line 2)'],
  ['is a web page', '<!DOCTYPE html>\n<p>a: b</p>', 'invalid-target', 'HTML'],
  ['is an LFS pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n', 'unchecked', 'LFS'],
])('an import that %s', async (_, content, rule, expected) => {
  const finding = await only({ 'a.yml': importing('b.yml'), ...(content !== undefined && { 'b.yml': content }) });
  expect(finding).toMatchObject({ file: 'a.yml', rule, target: 'b.yml', message: expect.stringContaining(expected) });
});

test("a target's parse error is pointed to", async () => {
  const { related } = await only({ 'a.yml': importing('b.yml'), 'b.yml': 'a: 1\nb: c: d' });
  expect(related).toMatchObject([{ file: 'b.yml', line: 2 }]);
});

test('targets are followed whatever their name, and a shared fault is reported once', async () => {
  const files = {
    'a.yml': importing('lib/x.inc'),
    'b.yml': importing('lib/x.inc'),
    'lib/x.inc': 'y: {$include: gone}',
  };
  expect(await only(files)).toMatchObject({ file: 'lib/x.inc', target: 'lib/gone' });
});

test('included text must be UTF-8, and is seldom meant to be empty', async () => {
  const files = {
    'a.yml': 'a: {$include: e.txt}\nb: {$include: l.txt}',
    'e.txt': '',
    'l.txt': Buffer.from([0x61, 0xe9]),
  };
  expect(await found(files)).toEqual(['a.yml:1 empty-text', 'a.yml:2 not-utf8']);
});

describe('a URI', () => {
  test.each([
    ['a%20b.yml', 'a b.yml'],
    ['a%2520b.yml', 'a%20b.yml'],
    ['100%.yml', '100%.yml'],
    ['%C3%B8.yml', 'ø.yml'],
    ['a%23b.yml', 'a#b.yml'],
    ['./sub/../b.yml?v=1', 'b.yml'],
  ])('%s names %s', async (uri, name) => {
    const report = await lint({ 'top.yml': importing(uri), [name]: 'k: 1' });
    expect([brief(report), report.summary.references]).toEqual([[], 1]);
  });

  test.each([
    ['', 'invalid-reference'],
    ['$(inputs.x)/a.yml', 'invalid-reference'],
    ['http://[bad/a.yml', 'invalid-reference'],
    ['keep:abc/a.yml', 'unchecked'],
    ['C:/work/a.yml', 'not-portable'],
    ['../repo/top.txt', 'not-portable'],
  ])('"%s" gives %s', async (uri, rule) => {
    expect(await found({ 'top.yml': importing(uri), 'top.txt': 'k: 1' })).toEqual([`top.yml:1 ${rule}`]);
  });

  test('that is absolute and inside the repository is followed, with a warning', async () => {
    const root = folder({ 'b.inc': importing('gone.yml') });
    write(root, { 'a.yml': importing(`${pathToFileURL(root).href}/b.inc`) });
    expect(await found(root)).toEqual(['a.yml:1 not-portable', 'b.inc:1 missing-target']);
  });

  test("has its own file's namespaces applied, and not its importer's", async () => {
    const files = {
      'a.yml': `$namespaces: {lib: "lib/"}\n${importing('lib:b.yml')}`,
      'lib/b.yml': importing('lib:c.yml'),
    };
    expect(await only(files)).toMatchObject({ file: 'lib/b.yml', reason: 'scheme' });
  });

  test('starts from $base in a link, and from the file in a directive', async () => {
    const body = '$base: tools/\nhints: [{$import: hint.yml}]\nsteps: {a: {run: t.cwl, in: [], out: []}}';
    expect(await found({ 'w.cwl': workflow(body), 'hint.yml': 'class: X', 'tools/t.cwl': TOOL })).toEqual([]);
  });

  test('is looked for in the folder that path-map gives its longest prefix', async () => {
    const files = {
      'a.yml': `${importing('https://lab.invalid/cwl/v1/b.yml')}\ny: {$import: /opt/B.yml}`,
      'v/b.yml': 'k: 1',
    };
    const finding = await only(files, {
      'path-map': ['https://lab.invalid/=other', 'https://lab.invalid/cwl/v1=v', '/opt=v'],
    });
    expect(finding).toMatchObject({ line: 2, rule: 'missing-target', target: 'v/B.yml', suggestion: '/opt/b.yml' });
  });
});

describe('a fragment', () => {
  const LIBRARY = '$graph:\n- {id: "#main", inputs: {bam: {type: File}}, steps: [{id: sort}]}\n- {name: Mode}';

  test.each(['main', 'Mode', 'main/sort', 'sort', 'main/bam'])('#%s is found', async (fragment) => {
    expect(await found({ 'a.yml': importing(`lib.yml#${fragment}`), 'lib.yml': LIBRARY })).toEqual([]);
  });

  test('that names nothing lists what there is', async () => {
    expect(await only({ 'a.yml': importing('lib.yml#Mood'), 'lib.yml': LIBRARY })).toMatchObject({
      rule: 'missing-fragment',
      message: expect.stringContaining('main, Mode'),
      suggestion: 'lib.yml#Mode',
    });
  });
});

describe('a malformed directive', () => {
  test('is an error in CWL, and in what CWL imports', async () => {
    const files = {
      't.cwl': tool('hints: [{$import: 7}, {$import: h.yml}]'),
      'h.yml': '{class: X, a: {$include: [x]}}',
    };
    expect(await found(files)).toEqual(['h.yml:1 invalid-reference', 't.cwl:3 invalid-reference']);
  });

  test('with other fields is still followed', async () => {
    const report = await lint({ 'a.yml': 'x: {$import: gone.yml, size: 2}' });
    expect(brief(report)).toEqual(['a.yml:1 invalid-reference', 'a.yml:1 missing-target']);
    expect(report.findings[0].message).toContain('size');
  });
});

describe('a mixin', () => {
  test('must be an object', async () => {
    expect(await found({ 'a.yml': 'x: {$mixin: b.yml, k: 1}', 'b.yml': '[1]' })).toEqual(['a.yml:1 invalid-target']);
  });

  test('gives its fields to the host, whose folder its links start from', async () => {
    const files = {
      'w.cwl': workflow('steps: {a: {$mixin: lib/step.yml}}', 'v1.0'),
      'lib/step.yml': '{run: t.cwl, in: [], out: []}',
    };
    expect(await found({ ...files, 't.cwl': TOOL })).toEqual([]);
    expect(await only(files)).toMatchObject({ file: 'lib/step.yml', target: 't.cwl' });
  });
});

describe('a cycle', () => {
  test('is reported on each of its references, and not on what leads to it', async () => {
    const report = await lint({
      'a.yml': importing('b.yml'),
      'b.yml': importing('c.yml'),
      'c.yml': importing('b.yml'),
    });
    expect(brief(report)).toEqual(['b.yml:1 reference-cycle', 'c.yml:1 reference-cycle']);
    expect(report.findings[0].message).toContain('b.yml → c.yml → b.yml');
  });

  test('may pass through both an import and a run', async () => {
    const files = {
      'w.cwl': workflow('steps: {$import: steps.yml}'),
      'steps.yml': '- {id: a, run: w.cwl, in: [], out: []}',
    };
    expect(await found(files)).toEqual(['steps.yml:1 reference-cycle', 'w.cwl:3 reference-cycle']);
  });

  test('is not made by importing another part of the same file', async () => {
    expect(await found({ 'a.yml': '- {name: A}\n- {name: B, uses: {$import: "#A"}}' })).toEqual([]);
    expect(await found({ 'a.yml': '- {name: A, uses: {$import: "#A"}}' })).toEqual(['a.yml:1 reference-cycle']);
  });
});

describe('a suggestion', () => {
  test.each([
    ['letter case', '../Tools/Sort.yml', '../tools/sort.yml', true],
    ['the one file of that name', 'sort.yml#x', '../tools/sort.yml#x', true],
    ['the path read from the root', 'v2/twin.yml', '../v2/twin.yml', undefined],
    ['the likest of several files', '../old/v1/twin.yml', '../v1/twin.yml', undefined],
    ['a close spelling', '../tools/srot.yml', '../tools/sort.yml', undefined],
    ['a name that needs escaping', './A%231.yml', './a%231.yml', true],
    ['nothing like it', 'unheard-of.yml', undefined, undefined],
    ['nothing but the file itself', '../gone/top.yml', undefined, undefined],
  ])('for %s', async (_, uri, suggestion, fixable) => {
    const others = ['tools/sort.yml', 'v1/twin.yml', 'v2/twin.yml', 'flows/a#1.yml'].map((name) => [name, 'id: x']);
    const finding = await only({ 'flows/top.yml': importing(uri), ...Object.fromEntries(others) });
    expect([finding.suggestion, finding.fixable]).toEqual([suggestion, fixable]);
  });
});

test('$import of a script is a warning where code is wanted, since cwltool runs it, and an error elsewhere', async () => {
  const requirements =
    'requirements:\n- {class: InlineJavascriptRequirement, expressionLib: [$import: lib.js]}\n- $import: lib.js';
  const files = { 't.cwl': tool(requirements), 'lib.js': 'var x = 41 + 1;\n' };
  expect(await found(files)).toEqual(['t.cwl:4 not-portable', 't.cwl:5 invalid-target']);
  expect(await found({ ...files, 'lib.js': 'var x = 1;\nvar y = {b: 2};\n' })).toEqual([
    't.cwl:4 invalid-target',
    't.cwl:5 invalid-target',
  ]);
});

test('$import of text that is not YAML points to $include, where text is wanted', async () => {
  const hints = 'hints: {DockerRequirement: {dockerFile: {$import: Dockerfile}}}\ninputs: []\noutputs: []';
  const files = { 't.cwl': tool(hints), Dockerfile: 'FROM debian\nLABEL a: "b"\n' };
  expect((await only(files)).message).toContain('use $include for text');
});

test.each([
  ['gzip', '1f8b0800000000000003', 'is a binary file'],
  ['an icon, which starts as UTF-16 does', '010002000000ff00', 'is a binary file'],
  ['Windows-1252', '9361940a', 'is in a legacy code page'],
  ['UTF-16', 'fffe61000a00', 'is in UTF-16LE'],
])('$include of %s', async (_, hex, expected) => {
  expect((await only({ 'a.yml': 'a: {$include: x}', x: Buffer.from(hex, 'hex') })).message).toContain(expected);
});
