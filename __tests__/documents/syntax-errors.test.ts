import fc from 'fast-check';
import { parse } from '../../src/documents/parse.js';
import { positionOf } from '../../src/documents/positions.js';
import { tool, workflow } from '../support/files.js';
import { brief, lint, only } from '../support/run.js';
import { seeded } from '../support/seed.js';

function errorIn(text, syntax = 'yaml') {
  const doc = parse({ name: 'x', remote: false }, { text, encoding: 'UTF-8', markBytes: 0 }, syntax);
  if (!doc.parseError) return undefined;
  const { description, offset } = doc.parseError;
  return { message: description, offset, line: positionOf(doc, offset).line };
}

const YAML = [
  ['a:\n  - $(b ? "x" : "y")', 2, 'is read as the end of a key; put the text in single quotes'],
  ["- $(b ? 'x' : 'y')", 1, 'is read as the end of a key; put the text in double quotes'],
  ['doc: Usage: "sort" FILE', 1, 'the colon in "Usage:'],
  ['a:\n  - b: 1\n    valueFrom: >\n    ${\n    var c = [];\n    }', 4, 'must be indented further than "valueFrom"'],
  ['doc: |\n\nSorts a file.\nb: 1', 3, 'must be indented further than "doc"'],
  ['a: 1\nglob: *.csv\nb: 2', 2, '"*.csv" starts with *, which in YAML starts an alias; put the text in quotes'],
  ['glob: *', 1, 'starts with *'],
  ['glob: [*.csv, *.tsv]', 1, '"*.csv" starts with *'],
  ['glob: *.csv *.tsv', 1, 'starts with *'],
  ['glob:\n  - *_R1.fq', 2, 'starts with *'],
  ['a: *defaults', 1, 'anchor &defaults'],
  ['a: 1\nprefix: @file', 2, 'starts with @'],
  ['doc: `sort` sorts', 1, 'starts with `'],
  ['doc: %GC of reads', 1, 'starts with %'],
  ['itemSeparator: ,\nb: 1', 1, 'starts with ,'],
  ['doc: [optional] the reads\nb: 1', 1, 'starts with [, which in YAML starts a list; put the text in quotes'],
  ['glob: {a,b}.txt', 1, 'starts with {'],
  ['a:\n  - [x] done', 2, 'starts with ['],
  ['a: [cat, x, >, y]', 1, 'starts with >'],
  ['a: [cat, x, |, wc]', 1, 'starts with |'],
  ['valueFrom: > out.txt\nb: 1', 1, 'must begin on the next line'],
  ['prefix: >>\nb: 1', 1, 'in quotes'],
  ['valueFrom: && echo a: b', 1, 'starts with &'],
  ['prefix: -\nb: 1', 1, 'a dash by itself'],
  ['out: - a', 1, 'next line'],
  [
    'a: 1\ndoc: Usage: sort FILE\nb: 1',
    2,
    'the colon in "Usage: sort FILE" is read as the end of a key; put the text in quotes',
  ],
  ['doc: Options are:\nb: 1', 1, 'in quotes'],
  ['valueFrom: $(a ? b : c)', 1, 'in quotes'],
  ['- doc: Note: this', 1, 'in quotes'],
  ['reads: type: File', 1, 'on a new line'],
  ['type:: File\nb: c: d', 2, 'colon'],
  ['doc: Sorts a file.\n  The usage is: sort FILE\nb: 1', 1, '"doc: |"'],
  ['doc:\n  Sorts a file.\n  Usage: sort FILE\nb: 1', 1, '"doc: |"'],
  ['expression: ${\n  return {a: 1};\n  }', 1, '"expression: |"'],
  ['valueFrom:\n  ${\n    return {a: 1};\n  }', 1, '"valueFrom: |"'],
  ['a: 1\nb: {type: File[], doc: x}', 2, 'the [ in "File[]" is read as syntax; put the value in quotes'],
  ['type: [File[]?, string]', 1, '"File[]?"'],
  ['type: ["null", File[]]', 1, '"File[]"'],
  ['arguments: [${ return 1; }]', 1, 'in quotes'],
  ['arguments: [$(inputs.a[0].path)]', 1, 'in quotes'],
  ['a: ["x" "y"]', 1, 'a comma is missing'],
  ['{\n "a": "x"\n "b": 2\n}', 2, 'a comma is missing'],
  ['{\n "a": 1\n "b": 2\n}', 2, 'a comma is missing'],
  ['{\n "a": {}\n "b": 2\n}', 2, 'a comma is missing'],
  ['{\n "a" "x"\n}', 2, 'a colon is missing after "a"'],
  ['{\n "a": "x", // why\n "b": {"c": "d" // so\n }\n}', 3, 'comment'],
  ['a: {type: File doc: x}', 1, 'add a comma'],
  ['{"a": 1}\n{"a": 2}', 2, 'follows the end of the document'],
  ['- class: X:\n  a: 1', 1, 'remove the colon'],
  ['a: [x,, y]', 1, 'this comma'],
  ['a: [\n  - x,\n  - y]', 2, 'remove the dash'],
  ['a: 1\nb: [x, y\nc: [z]\nd: 1', 2, 'this [ is never closed'],
  ['a: {b: [x, y}\nc: 1', 1, 'this [ is never closed'],
  ['a: {b: 1\nc: 1', 1, 'this { is never closed'],
  ['{\n "a": {\n  "b": 1,\n "c": 2\n}', 2, 'this { is never closed'],
  ['a: [x]]\nb: 1', 1, 'closes nothing'],
  ['a: 1\nb: "x\nc: 2', 2, 'this quote is never closed'],
  ['a: 1\nb: "x\nc: 2\nd: "y"\ne: 1', 2, 'this quote is never closed'],
  ["a: ['x]\nb: ['y']", 1, 'this quote is never closed'],
  ['a: "C:\\\\x\\"\nb: 1', 1, 'for a backslash'],
  ["doc: 'the tool's output'", 1, "write '' for a quote"],
  ['doc: "a\n  says "hi" to all"', 2, 'write \\" for a quote'],
  ['a: 1\nglob: "$(inputs.a)".txt', 2, '".txt" follows the closing quote'],
  ['a: 1\nb: "\\d+\\.txt"', 2, '\\d is not a valid one here; double the backslash'],
  ['a:\n\tb: 1', 2, 'a tab'],
  ['a:\n  b: 1\n\tc: 2', 3, 'a tab'],
  ['a:\n  b: 1\n  \tc: 2', 3, 'a tab'],
  ['a:\n  b:\n    c: 1\n\u00a0\u00a0d: 2\n  e: 3', 4, 'a special space'],
  ['a:\n  b: 1\n   c: 2', 3, '"c" is indented by 3 spaces, which does not fit the lines around it; make it 2'],
  ['- class: X\n    dockerPull: y', 2, 'make it 2'],
  ['in:\n  a:\n  type: File\n    doc: x\n    label: y', 3, 'make it 4'],
  ['a:\n  b: "1"\n   c: 2', 3, 'make it 2'],
  ['a:\n  b: [1]\n    c: 2', 3, 'make it 2'],
  ['a:\n  b:\n    c: 1\n   d: 2', 4, '"d" is indented by 3 spaces'],
  ['a:\n     b: 1\n    c: 2\n    d: 3', 2, '"b" is indented by 5 spaces'],
  ['x:\n  y: 1\na:\n b:\n    c: 1\n    d: 2\n  e: 3', 4, 'make it 2'],
  ['a:\n  - b\n - c', 3, 'this list item is indented by 1 space'],
  ['a:\n  - class: X\n  dockerPull: y', 3, 'make it 4'],
  ['a:\n  - class: X\n   dockerPull: y', 3, 'make it 4'],
  ['a:\n  class: X\n    b: 1\n  - class: Y', 2, 'put "- " before it'],
  ['a:\n  b: 1\n  - c: 2\n  d: 3', 3, 'remove its dash'],
  ['a:\n  b: "x\n  c: 1\nd: $(y + "z")', 2, 'this quote is never closed'],
  ['a:\n  b: {\n  c:\n    d: 1\n    e: x}', 2, 'this { is never closed'],
  ['a:\n  - b\n  c\nd: 1', 3, 'start it with "- "'],
  ['a:\n  - b\n  -c\nd: 1', 3, 'a space after its dash'],
  ['a:\n  - b: 1\n  -c: 2', 3, 'a space after its dash'],
  ['a: 1\nbaseCommand echo\nb: 2', 2, 'add a colon'],
  ['a: 1\ninputs\n  b: File', 2, 'add a colon'],
  ['a: 1\noutputs', 2, 'add a colon'],
  ['a:\n  type:File\n  doc: x', 2, 'a space after its colon'],
  ['a:\n  doc: x\n  type:File', 3, 'a space after its colon'],
  ['a: 1\nb = 2\nc: 3', 2, 'in place of the ='],
  ['a: 1\n// note\nc: 3', 2, 'starts with #'],
  ['doc: |\n  one\ntwo and three\nb: 1', 3, 'outside the block of text'],
  ['doc: |\n    one\n  two and three\nb: 1', 3, 'outside the block of text'],
  ['a: 1\nb: 2\na: 3', 3, 'remove or rename one'],
  ['- id: a\n  type: File\n  id: b', 3, 'put "- " before it'],
  ['a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> topic\n', 2, 'merge conflict'],
  ['a: 1\nb: 2\n>>>>>>> topic\n', 3, 'merge conflict'],
];

const JSON_TEXTS = [
  ['{\n"a": 1,\n}', 2, 'no value follows this comma'],
  ['[\n1,\n]', 2, 'no value follows this comma'],
  ['{\n"a": 1\n"b": 2}', 2, 'a comma is missing'],
  ["{\n'a': 1}", 2, 'double quotes'],
  ['{a: 1}', 1, 'double quotes'],
  ['{"a": True}', 1, 'JSON spells True as true'],
  ['{"a" 1}', 1, 'a colon is missing'],
  ['{"a": }', 1, 'a value is missing'],
  ['{\n"a": [1,\n2}', 2, 'this [ is never closed'],
  ['{\n"a": 1\n', 1, 'this { is never closed'],
  ['{"a": "x\n}', 1, 'not closed on its line'],
  ['{"a": "C:\\dir"}', 1, 'for a backslash'],
  ['{"a": "x\ty"}', 1, 'control character'],
  ['{"a": 1}\n}', 2, 'follows the end'],
  ['{\n// why\n}', 2, 'no comments'],
  ['{\n<<<<<<< HEAD\n"a": 1\n=======\n>>>>>>> b\n}', 2, 'merge conflict'],
];

describe('a syntax error says what to change, on the line to change', () => {
  test.each(YAML)('YAML %j', (text, line, expected) => {
    for (const written of [text, text.replaceAll('\n', '\r\n')]) {
      expect(errorIn(written)).toMatchObject({ line, message: expect.stringContaining(expected) });
    }
  });

  test.each(JSON_TEXTS)('JSON %j', (text, line, expected) => {
    expect(errorIn(text, 'json')).toMatchObject({ line, message: expect.stringContaining(expected) });
  });

  test('whatever the text, the error is inside it and its message is complete', () => {
    const pieces = [...'"\'[]{},:-#*&!|>@%\\\t\n ', 'a', ': ', '- ', '\n  ', 'b: c\n', '{% if', '{{ a }}'];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 25 }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(texts, fc.constantFrom('yaml', 'json'), (text, syntax) => {
        const { offset = 0, message = '' } = errorIn(text, syntax) ?? {};
        expect(offset).toBeGreaterThanOrEqual(0);
        expect(offset).toBeLessThanOrEqual(text.length);
        expect(message).not.toMatch(/undefined|NaN|\n|[Ii]mplicit|Nested mappings/);
      }),
      seeded(2000),
    );
  });
});

describe('a Jinja template', () => {
  const TEMPLATE = tool('{% if limit %}\nhints: []\n{% endif %}');

  test.each([
    TEMPLATE,
    `{%- set a = 1 -%}\n${tool('')}`,
    `{# made by make #}\n${tool('')}`,
    tool('baseCommand:\n  - echo\n  {% for word in words %}\n  - {{ word }}\n  {% endfor %}'),
    tool('hints:\n  A:\n    a: b\n      {% if c %}\n      d: e\n      {% endif %}'),
    tool('baseCommand: {% if a %}x{% else %}y{% endif %}'),
    tool('label: {{ name }}-{{ version }}'),
  ])('gets one notice: %j', async (text) => {
    expect(await only({ 't.cwl': text })).toMatchObject({
      rule: 'unchecked',
      reason: 'template',
      message: expect.stringContaining('template'),
    });
  });

  test('is no error for the workflow that runs or imports it', async () => {
    const steps = 'steps:\n  a: {run: t.cwl, in: [], out: [x]}\n  b: {run: {$import: t.cwl}, in: [], out: []}';
    const report = await lint({ 't.cwl': TEMPLATE, 'w.cwl': workflow(steps) });
    expect(brief(report)).toEqual(['t.cwl:3 unchecked', 'w.cwl:4 unchecked', 'w.cwl:5 unchecked']);
  });

  test.each(['doc: "{% if a %}"', 'doc: |\n  {% if a %}\n  {{ b }}', '# {% if a %}', 'doc: use {% raw %}'])(
    'is not what %j makes of a broken file',
    async (braces) => {
      expect((await only({ 't.cwl': tool(`${braces}\nlabel: a: b`) })).rule).toBe('invalid-document');
    },
  );
});
