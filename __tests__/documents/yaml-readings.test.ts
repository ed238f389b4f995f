// Where cwltool's parser differs from YAML 1.2. The expected results are those of cwltool 3.1 with ruamel.yaml 0.17.
import { checkTabsIn } from '../../src/cwl/checks/tabs.js';
import { parse } from '../../src/documents/parse.js';
import { tool } from '../support/files.js';
import { found, lint, only } from '../support/run.js';

const YAML_1_1 = '%YAML 1.1\n---\n';

const read = (text, syntax = 'yaml') =>
  parse({ name: 'x', remote: false }, { text, encoding: 'UTF-8', markBytes: 0 }, syntax);

const toolAndJob = (type, value, start = '') => ({
  't.cwl': tool(`inputs: {a: {type: ${type}}}`),
  'job.yml': `${start}cwl:tool: t.cwl\na: ${value}\n`,
  'a.txt': '',
});

test.each([
  ['yes', true],
  ['Off', false],
  ['n', false],
  ['"yes"', 'yes'],
  ['!!str no', 'no'],
  ['yEs', 'yEs'],
  ['010', 8],
  ['09', '09'],
  ['0o7', '0o7'],
  ['-0b11', -3],
  ['1_000.5', 1000.5],
  ['1:30', 90],
  ['-.inf', -Infinity],
  ['~', null],
])('in YAML 1.1, %s is %j', (source, value) => {
  expect(read(`${YAML_1_1}a: ${source}`).root.entries[0].value.value).toBe(value);
});

describe('a value', () => {
  test.each(
    [
      ...['1_000', '0b1', '-0x1_F', '+0o17', '0x1e', '-2147483648', '!!int 1_0'].map((value) => ['int', value]),
      ...['1_0.5e3', '1_0e3', '.5e3', '0b1'].map((value) => ['float', value]),
      ...['1_000', '.5e3', 'yes'].map((value) => ['string', value]),
      ['long', '9223372036854775807'],
      ['boolean', '!!bool yes'],
      ['boolean', 'on', YAML_1_1],
      ['int', '1:30', YAML_1_1],
      ['File', '{class: File, contents: ""}'],
      ['File', '{class: File, path: , location: a.txt}'],
      ['Directory', '{class: Directory, basename: d, listing: []}'],
      ['"string[]"', '!mine [a]'],
      ['{type: record, fields: {b: int}}', '!!omap [b: 1]'],
    ].map(([type, value, start = '']) => [type, value, start]),
  )('fits %s: %s %j', async (type, value, start) => {
    expect(await found(toolAndJob(type, value, start))).toEqual([]);
  });

  test.each([
    ['int', '1_0.5', 'not int'],
    ['int', '"1_000"', 'not int'],
    ['int', '1:30', 'not int'],
    ['boolean', 'yes', 'write true or false'],
    ['"int?"', '3000000000', 'is the number 3000000000, which is too large for int; make the type long'],
    ['int', '-3_000_000_000', 'too small for int; make the type long'],
    ['long', '10000000000000000000', 'too large for long; make the type double'],
    ['File', '{class: file, path: a.txt}', 'is an object of the class "file", not File; write class: File'],
    ['[File, Directory]', '{class: directory, path: .}', 'write class: Directory'],
    ['File', '{class: File}', 'is a File with no location, path or contents'],
    ['"File[]"', '[{class: File, path: , contents: null}]', 'no location, path or contents'],
    ['Any', '{class: Directory, location: }', 'is a Directory with no location, path or listing'],
  ])('does not fit %s: %s', async (type, value, expected) => {
    expect(await only(toolAndJob(type, value))).toMatchObject({
      rule: 'type-mismatch',
      message: expect.stringContaining(expected),
    });
  });

  test('that YAML 1.1 makes a boolean is no string', async () => {
    expect((await only(toolAndJob('string', 'no', YAML_1_1))).message).toContain(
      'the boolean no, not string; put it in quotes',
    );
  });
});

describe('an unknown tag', () => {
  test.each([
    ['doc: !-\n  some words', '!- for a tag, and knows none of that name; a block of text starts with |-'],
    ['doc: !important # so!\n  note', '!important for a tag'],
    ['doc: !!python/unicode "a"', '!!python/unicode'],
    ['doc: !!binary aGk=', '!!binary'],
  ])('is an error on the tag: %j', async (body, expected) => {
    expect(await only({ 't.cwl': tool(`hints: !mine []\n${body}`) })).toMatchObject({
      rule: 'invalid-document',
      line: 4,
      column: 6,
      message: expect.stringContaining(expected),
    });
  });

  test("means nothing in another program's file", async () => {
    expect((await lint({ 'stack.yml': '# $import\nName: !Ref Bucket' })).findings).toEqual([]);
  });
});

describe('a tab', () => {
  const offsets = (text, syntax) => checkTabsIn(read(text, syntax)).map(({ at }) => at.start);

  test.each([
    'a:\tb\nc:\td',
    'a: b\t',
    'a: b\tc',
    'a: b#c\t# d',
    'a: "b"\t# c',
    'a: [b,\tc]',
    'a: b\n\t\nc: d',
    'a: |\t# c\n  b',
    '"a":\t"#"',
  ])('is refused in %j', (text) => {
    expect(offsets(text)).toEqual([text.indexOf('\t')]);
  });

  test.each([
    'a: "b\tc"',
    "'a\tb': 'c''\td'",
    'a: b # c\td',
    '#\ta\na: b',
    'a: |\n  b\tc\n  \td\n',
    'a: &b "\t"\nc: *b',
    'a: "b"\n\n\t\nc: d',
    'a: b\n---\nc:\td',
  ])('is allowed in %j', (text) => {
    expect([read(text).parseError, offsets(text)]).toEqual([undefined, []]);
  });

  test('is refused in JSON too', () => {
    expect(offsets('{\n\t"a": 1,\n\t"b": 2\n}', 'json')).toEqual([2]);
  });
});
