import fc from 'fast-check';
import { parse as parseYaml, parseDocument, stringify } from 'yaml';
import { insertion } from '../../src/documents/insert.js';
import { entryOf } from '../../src/documents/nodes.js';
import { parse } from '../../src/documents/parse.js';
import { spliced } from '../../src/documents/splices.js';
import { folder, read, tool, workflow } from '../support/files.js';
import { brief, found, lint } from '../support/run.js';
import { seeded } from '../support/seed.js';

/** A text after something is added to its key `a`. */
function added(text, add, before, syntax = 'yaml') {
  const { root } = parse({ name: '', remote: false }, { text, encoding: 'UTF-8', markBytes: 0 }, syntax);
  const splices = insertion({ into: entryOf(root, 'a').value, add, before });
  return splices && spliced(text, splices);
}

describe('an insertion', () => {
  // What is between « and » is new.
  test.each([
    ['a:\n    b: 1 # one«\n    n:\n        m: {}»\n\n# next\nc: 2', { n: { m: {} } }],
    ['a:\r\n  b: 1«\r\n  n: "yes"»', { n: 'yes' }],
    ['a:\n- b«\n- id: x\n  source: y»\nc: 2', [{ id: 'x', source: 'y' }]],
    ['a:\n  b: |+\n    text\n\n«  n: 1\n»c: 2', { n: 1 }],
    ['a:\n«  n: 1\n»  b: |\n    text', { n: 1 }],
    ['a:\n  b: 1\n\n«  n: 1\n\n»  # about c\n  c: 2', { n: 1 }, 'c'],
    ['a:\n  b: # none yet«\n    n: 1»\n  c: 2', { b: { n: 1 } }],
    ['x: &x 1\na:\n  b: *x«\n  n: 1»\nc: 2', { n: 1 }],
    ['a: {b: 1«, n: [x]»} # note', { n: ['x'] }],
    ['a: {«n: 1, »b: 1}', { n: 1 }, 'b'],
    ['a: [«{class: X}»]', [{ class: 'X' }]],
    ['x: &x 1\na: [*x«, 2»]', [2]],
    ['a: [\n  b«,» # one«\n  n»\n]', ['n']],
    ['a: [\n  b, # one«\n  n,»\n]', ['n']],
    ['{"a": {"b": 1«, "n": "x"»}}', { n: 'x' }],
    ['{\n\t"a": [\n\t\t1«,\n\t\t{\n\t\t\t"n": "x"\n\t\t}»\n\t]\n}', [{ n: 'x' }], undefined, 'json'],
    ['{"a": {\n  "b": 1«,» // one«\n  "n": 2»\n}}', { n: 2 }, undefined, 'jsonc'],
  ])('keeps the style of %j', (text, add, before = undefined, syntax = 'yaml') => {
    expect(added(text.replace(/«[^»]*»/g, ''), add, before, syntax)).toBe(text.replace(/[«»]/g, ''));
  });

  test.each([
    ['the key is there', 'a: {n: 2}'],
    ['an alias would carry it elsewhere', 'a: &a {b: 1}\nc: *a'],
    ['a merge key would carry it elsewhere', 'a: &a\n  b: 1\nc: {<<: *a}'],
  ])('is refused when %s', (_, text) => {
    expect(added(text, { n: 1 })).toBeUndefined();
  });

  test('can be made in any style that YAML is printed in, and only adds text', () => {
    const word = fc.constantFrom('x', 'a b', 'no', '1', '#', 'a: b', 'one\ntwo\n', '');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        word,
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(word, tie('value'), { maxKeys: 2, noNullPrototype: true }),
      ),
    }));
    const style = fc.record({
      indent: fc.constantFrom(2, 4),
      indentSeq: fc.boolean(),
      collectionStyle: fc.constantFrom('block', 'flow'),
      lineWidth: fc.constantFrom(20, 80),
      minContentWidth: fc.constant(0),
    });
    const property = fc.property(value, value, style, fc.boolean(), (value, fresh, options, isList) => {
      const text = stringify({ a: isList ? [value] : { old: value }, z: 1 }, options);
      // The library misprints some empty collections.
      fc.pre(parseDocument(text).errors.length === 0);
      const [old] = Object.values(parseYaml(text).a);
      const result = added(text, isList ? [fresh] : { fresh });
      expect(parseYaml(result)).toEqual({ a: isList ? [old, fresh] : { old, fresh }, z: 1 });
      expect([...result].reduce((kept, character) => kept + Number(character === text[kept]), 0)).toBe(text.length);
    });
    fc.assert(property, seeded(300));
  });
});

describe('a missing requirement', () => {
  const TOOL = tool('inputs: {one: string, both: "string[]"}');
  const BODY = 'inputs: {a: string}\nsteps:\n  s: {run: t.cwl, in: {one: {valueFrom: x}, both: [a, a]}, out: []}';
  const SCRIPTED = 'arguments: [$(1 + 1)]\ninputs: {}';
  const LIBRARY = '{InlineJavascriptRequirement: {expressionLib: ["var a;"]}}';
  const running = (more = '') => workflow(`${more}\nsteps: {s: {run: t.cwl, in: {}, out: []}}`);

  test.each([
    '«requirements:\n  StepInputExpressionRequirement: {}\n  MultipleInputFeatureRequirement: {}\n»',
    'requirements:«\n  StepInputExpressionRequirement: {}\n  MultipleInputFeatureRequirement: {}»\n',
    'requirements:\n- class: StepInputExpressionRequirement # why«\n- class: MultipleInputFeatureRequirement»\n',
    'requirements: {MultipleInputFeatureRequirement: {}«, StepInputExpressionRequirement: {}»}\n',
  ])('is added by --fix as in %j', async (text) => {
    const root = folder({ 't.cwl': TOOL, 'w.cwl': workflow(text.replace(/«[^»]*»/g, '') + BODY) });
    const report = await lint(root, { fix: true });
    expect([brief(report), read(root, 'w.cwl')]).toEqual([[], workflow(text.replace(/[«»]/g, '') + BODY)]);
    const line = 2 + text.slice(0, text.search(/(?<=«\n?)[^\n]/)).split('\n').length;
    expect(report.fixes).toMatchObject([{ file: 'w.cwl', line, from: '', to: expect.stringContaining('Requirement') }]);
  });

  test('for JavaScript is added too, in JSON', async () => {
    const json = (more) =>
      JSON.stringify(
        { cwlVersion: 'v1.2', class: 'CommandLineTool', ...more, inputs: [], outputs: [], arguments: ['$(1 + 1)'] },
        undefined,
        4,
      );
    const root = folder({ 't.cwl': json() });
    expect([brief(await lint(root, { fix: true })), read(root, 't.cwl')]).toEqual([
      [],
      json({ requirements: [{ class: 'InlineJavascriptRequirement' }] }),
    ]);
  });

  test.each([
    [
      "it would hide one caller's library",
      { 't.cwl': tool(SCRIPTED), 'a.cwl': running(), 'b.cwl': running(`requirements: ${LIBRARY}`) },
    ],
    [
      "it would override a tool's hint",
      { 't.cwl': tool(`hints: ${LIBRARY}`), 'w.cwl': running().replace('out: []', 'out: [], when: $(1 > 0)') },
    ],
    [
      'the requirements come from another file',
      { 't.cwl': tool(`requirements: {$import: all.yml}\n${SCRIPTED}`), 'all.yml': '- class: ShellCommandRequirement' },
    ],
    ['the text is for a shell', { 't.cwl': tool('arguments: ["${HOME}"]') }],
  ])('is not added when %s', async (_, files) => {
    const { fixes, summary } = await lint(files, { fix: true });
    expect([fixes, summary.errors > 0]).toEqual([[], true]);
  });

  test('can be ignored by its name, and is then not added', async () => {
    const root = folder({
      't.cwl': TOOL,
      'w.cwl': workflow(BODY),
      '.reflint.yml': 'ignore: [{target: StepInputExpressionRequirement}]',
    });
    expect(await found(root)).toEqual(['w.cwl:5 missing-requirement']);
    await lint(root, { fix: true });
    expect(read(root, 'w.cwl').match(/\w+Requirement/g)).toEqual(['MultipleInputFeatureRequirement']);
  });
});
