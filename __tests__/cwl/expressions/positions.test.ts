import fc from 'fast-check';
import { stringify } from 'yaml';
import { codeReaderOf } from '../../../src/cwl/expressions/code.js';
import { completionsAt, typeAt } from '../../../src/cwl/expressions/cursor.js';
import { expressionFieldsIn } from '../../../src/cwl/expressions/fields.js';
import { declarationsFor, globalAt, readsIn, returnedKeys } from '../../../src/cwl/expressions/occurrences.js';
import { inputsReadWithoutNullCheck } from '../../../src/cwl/expressions/expected-results.js';
import { decode } from '../../../src/documents/encoding.js';
import { parse } from '../../../src/documents/parse.js';
import { exactSubstringNode, valueOffsetAt } from '../../../src/documents/substrings.js';
import { configure } from '../../../src/settings/configure.js';
import { isolatedScope, analyse } from '../../../src/workspace/analyse.js';
import { withRun } from '../../../src/workspace/run.js';
import { folder, tool } from '../../support/files.js';
import { seeded } from '../../support/seed.js';

async function read(text, files = {}) {
  const setup = await configure({ offline: true }, folder({ 't.cwl': text, ...files }));
  const { model } = await withRun(setup, {}, (run) => analyse(run, isolatedScope(['t.cwl']), { checks: false }));
  const [process] = model.processes;
  return { model, process, field: expressionFieldsIn(model, process)[0] };
}

const sourceAt = ({ doc, start, end }) => doc.text.slice(start, end);

test('a name is found in its file, however its string is written', () => {
  const filler = fc.array(
    fc.constantFrom(' ', '\n', '\n\n', '\t', '"', "'", '\\', 'n', 'name', 'é', '😀', '\u0001', '#'),
  );
  const style = fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_FOLDED', 'BLOCK_LITERAL');
  const property = fc.property(filler, filler, style, fc.boolean(), (before, after, defaultStringType, isCrlf) => {
    const start = `a${before.join('')}`.length;
    const value = `a${before.join('')}Name${after.join('')}z`;
    const yaml = stringify({ key: value }, { defaultStringType, lineWidth: 24, minContentWidth: 20 });
    const source = isCrlf ? yaml.replaceAll('\n', '\r\n') : yaml;
    const text = parse({ name: 'x', remote: false }, decode(Buffer.from(source)), 'yaml').root.entries[0].value;
    // A long word may be folded in the middle.
    fc.pre(text.value === value && source.includes('Name'));
    const part = exactSubstringNode(text, start, start + 4);
    expect([sourceAt(part), valueOffsetAt(text, part.start + 1)]).toEqual(['Name', start + 1]);
  });
  fc.assert(property, seeded(500));
});

const LIBRARY = 'requirements: {InlineJavascriptRequirement: {expressionLib: [{$include: a.js}]}}';

test('reads of inputs are found in a field and in the library code that it reaches', async () => {
  const library = 'function used() { return inputs.c; }\nfunction unused() { return inputs[self]; }';
  const body = `${LIBRARY}\narguments: ["\\n$(inputs.n) $(inputs[\\"b\\"] + used())"]`;
  const { model, field } = await read(tool(body), { 'a.js': library });
  const { reads, mayReadOthers } = readsIn(model, field);
  expect([mayReadOthers, ...reads.map(({ at, notation }) => `${at.doc.name} ${sourceAt(at)} ${notation}`)]).toEqual([
    false,
    't.cwl n dot',
    't.cwl b bracket',
    'a.js c dot',
  ]);
  const name = globalAt(model, field, field.text.value.indexOf('used'));
  expect(declarationsFor(model, field).get(name)).toMatchObject([{ doc: { name: 'a.js' }, start: 9, end: 13 }]);
});

test.each([
  ['${ if (inputs.n === "a") return {a: 1}; return {"b": 2}; }', ['a', 'b'], true],
  ['${ var out = {a: 1}; out.b = 2; return out; }', ['a', 'b'], true],
  ['${ var out = {a: 1}; out[inputs.n] = 2; return out; }', ['a'], false],
  ['${ var out = {a: 1}; var same = out; same.b = 2; return out; }', ['a'], false],
  ['$(make())', [], false],
])('%s returns the keys %j', async (code, names, isComplete) => {
  const { model, process } = await read(
    `cwlVersion: v1.2\nclass: ExpressionTool\ninputs: {n: int}\noutputs: {a: int, b: int}\nexpression: ${JSON.stringify(code)}`,
  );
  const { keys, complete } = returnedKeys(model, process);
  expect([keys.map(({ at }) => sourceAt(at)), complete]).toEqual([names, isComplete]);
});

describe('at a cursor', () => {
  const INPUTS = 'inputs: {reads: "File[]", read-length: int, mask: File?}';

  async function at(marked, ask) {
    const { model, field } = await read(tool(`${INPUTS}\narguments: [${JSON.stringify(marked.replace('^', ''))}]`));
    return ask(model, field, marked.indexOf('^'));
  }

  test.each([
    ['$(inputs.^', 'reads File[]'],
    ['$(inputs["read-^', 'read-length int'],
    ['-o $(inputs.mask.na^me).txt', 'nameroot string'],
    ['$(inputs.reads.^', 'length number'],
    ['$(inputs.reads[0].basename.split(".")[0].^', 'trim function'],
    ['$(runtime.^) and $(', 'cores number'],
    ['${ var first = inputs.reads[0];\n  if (first.^', 'size long'],
    ['${ var all = inputs.reads; for (var i = 0; i < all.^', 'length number'],
    ['$(inputs.reads.map(function (one) { return one.^', 'path string'],
    ['${ broken ) code; inputs.mask?.^ }', 'path string'],
    ['$((inputs.mask || inputs.reads[0]).^)', 'path string'],
  ])('%s is offered %s', async (marked, member) => {
    const { members } = await at(marked, completionsAt);
    expect(members.map(({ name, type }) => `${name} ${type}`)).toContain(member);
  });

  test('the name so far is what a completion replaces', async () => {
    expect(await at('$(inputs.re^ads)', completionsAt)).toMatchObject({ start: 9, end: 14, notation: 'dot' });
    expect(await at('$(inputs.mask) inputs.^', completionsAt)).toBeUndefined();
  });

  test.each([
    ['$(inputs.ma^sk.path)', 'File?'],
    ['$(inputs.mask ? inputs.ma^sk.path : 1)', 'File'],
    ['${ var na^mes = inputs.reads[0].basename.split("."); return names; }', 'string[]'],
    ['$(unknown().na^me)', undefined],
  ])('%s has the type %s', async (marked, type) => expect((await at(marked, typeAt))?.type).toBe(type));
});

test('an input is untested only if its null fails every run', async () => {
  const { model, process } = await read(
    tool(`inputs:
  {a: File?, b: File?, c: File?, d: {type: File?, inputBinding: {valueFrom: $(inputs.e.path)}}, e: File?}
arguments: [$(inputs.a.path), '$(inputs.b ? inputs.b.path + inputs.c.path : 1)']`),
  );
  expect(inputsReadWithoutNullCheck(model, process).map(({ name, at }) => `${name} ${at.value}`)).toEqual([
    'a inputs.a.path',
  ]);
});

test('a later analysis does not read the same JavaScript again', async () => {
  const scripts = async () => {
    const { model, process, field } = await read(tool(`${LIBRARY}\narguments: [$(f() + 1)]`), {
      'a.js': 'function f() {}',
    });
    const [{ node }] = model.requirements.inForce('InlineJavascriptRequirement', process);
    return [
      codeReaderOf(model).embeddedIn(field.text.value)[0].script,
      codeReaderOf(model).libraryOf(node).parts[0].script,
    ];
  };
  const [first, second] = [await scripts(), await scripts()];
  expect(first.map((script, index) => script === second[index])).toEqual([true, true]);
});
