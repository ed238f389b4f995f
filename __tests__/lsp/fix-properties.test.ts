import fc from 'fast-check';
import { Document, isScalar, parse, visit } from 'yaml';
import { offsetAt } from '../support/client.js';
import { actionsAt, editor, errorsIn } from '../support/editor.js';
import { seeded } from '../support/seed.js';

const TYPES = [
  { type: 'File' },
  { type: 'string' },
  { type: 'int[]' },
  { type: 'Directory' },
  { type: 'Any' },
  { type: 'boolean?' },
  { type: ['int', 'string'] },
  { type: ['File', { type: 'array', items: 'File' }] },
  { type: { type: 'array', items: { type: 'array', items: 'File' }, inputBinding: { prefix: '-a' } } },
  { type: { type: 'enum', symbols: ['on', '1', 'fast'] } },
  {
    type: {
      type: 'record',
      fields: [
        { name: 'a', type: 'File', inputBinding: {} },
        { name: 'b', type: 'int?' },
      ],
    },
  },
  { type: 'File', secondaryFiles: ['.fai', '^.dict'] },
  { type: 'File[]', secondaryFiles: '$(self.basename).bai', format: 'edam:format_2572' },
  { type: '../types.yml#Sample' },
  { type: '../types.yml#Kind[]' },
  { type: 'Mode' },
  { type: 'File', secondaryFiles: '.bai', format: ['edam:format_1', 'edam:format_2'] },
];
const NAMES = ['reads', 'my-ref', 'no', 'type', 'second', 'seed', 'x1'];

const FILES = {
  'types.yml': '- {name: Kind, type: enum, symbols: [a]}\n- {name: Sample, type: record, fields: {kind: Kind}}\n',
  'first.cwl':
    'cwlVersion: v1.0\nclass: CommandLineTool\nbaseCommand: a\ninputs: {seed: File}\noutputs: {made: stdout, log: stderr}\n',
};

const styles = fc.record({
  isList: fc.boolean(),
  isLong: fc.boolean(),
  syntax: fc.constantFrom('block', 'block', 'flow in', 'json'),
  isOutInBlock: fc.boolean(),
  indent: fc.constantFrom(2, 3, 4),
  indentSeq: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  endsInBreak: fc.boolean(),
});

const cases = fc.record({
  style: styles,
  version: fc.constantFrom('v1.0', 'v1.1', 'v1.2'),
  inputs: fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(...TYPES)), {
    minLength: 1,
    maxLength: 4,
    selector: ([name]) => name,
  }),
  ins: fc.constantFrom('absent', 'null', 'list', 'map', 'unknown source', 'unlisted output', 'misspelt source'),
  outs: fc.constantFrom('absent', 'null', 'list', 'some'),
  isScattered: fc.boolean(),
  isLast: fc.boolean(),
  hasSchemas: fc.boolean(),
});

/** Prints a document as an author of that style would. A fix keeps the style if this gives its text back. */
function printed(value, { syntax, isOutInBlock, indent, indentSeq, lineEnd, endsInBreak }) {
  const document = new Document(value, { aliasDuplicateObjects: false });
  document.commentBefore = ' A comment';
  visit(document, {
    Pair(_, { key: { value: key }, value: node }) {
      const isWords =
        ['type', 'symbols', 'format', 'secondaryFiles'].includes(key) &&
        node.items?.every((item) => isScalar(item) && item.value !== null);
      if (isWords || (key === 'out' && !isOutInBlock) || (key === 'in' && syntax === 'flow in')) node.flow = true;
    },
  });
  const options = { indent, indentSeq, lineWidth: 0, nullStr: '', flowCollectionPadding: false };
  const text = syntax === 'json' ? JSON.stringify(value, undefined, indent) : document.toString(options).trimEnd();
  return (text + (endsInBreak ? '\n' : '')).replaceAll('\n', lineEnd);
}

/** Normalizes quotes and the spelling of null, which a fix need not preserve. */
const normalize = (text) =>
  text
    .replace(/- (?=\r?$)/gm, '-')
    .replace(/"|: (?=[,}])/g, (mark) => (mark === '"' ? '' : ': null'))
    .replace(/:(?=[,}])/g, ': null');

function toolOf({ version, inputs }) {
  const types = [{ $import: '../types.yml' }, { name: 'Mode', type: 'enum', symbols: ['x'] }];
  return JSON.stringify({
    cwlVersion: version,
    class: 'CommandLineTool',
    $namespaces: { edam: 'http://edamontology.org/' },
    requirements: { SchemaDefRequirement: { types } },
    baseCommand: 'a',
    inputs: Object.fromEntries(inputs),
    outputs: { result: 'stdout', notes: 'stderr' },
  });
}

function workflowOf({
  style: { isList, isLong },
  version,
  inputs: [[name]],
  ins,
  outs,
  isScattered,
  isLast,
  hasSchemas,
}) {
  const members = (entries, key = 'id', short = undefined) =>
    isList
      ? Object.entries(entries).map(([id, fields]) => ({ [key]: id, ...fields }))
      : Object.fromEntries(
          Object.entries(entries).map(([id, fields]) => [id, short && !isLong ? fields[short] : fields]),
        );
  const source = { 'unknown source': 'fresh', 'unlisted output': 'first/log', 'misspelt source': 'first/mades' }[ins];
  const second = {
    run: 'tools/t.cwl',
    in: source ? members({ [name]: { source } }, 'id', 'source') : { null: null, list: [], map: {} }[ins],
    out: { null: null, list: [], some: ['notes'] }[outs],
    scatter: isScattered && (source === 'fresh' || !source) ? name : undefined,
  };
  const first = { run: 'first.cwl', in: members({ seed: { source: 'seed' } }, 'id', 'source'), out: ['made'] };
  const types = [{ name: 'Own', type: 'enum', symbols: ['y'] }];
  const requirements = {
    ...(hasSchemas && { SchemaDefRequirement: { types } }),
    ...(isScattered && { ScatterFeatureRequirement: {} }),
  };
  return {
    cwlVersion: version,
    class: 'Workflow',
    // These two show how the file indents a map and a list.
    $namespaces: { s: 'https://schema.org/' },
    's:keywords': ['test'],
    requirements: Object.keys(requirements).length > 0 ? members(requirements, 'class') : undefined,
    inputs: members({ seed: { type: 'File' } }, 'id', 'type'),
    outputs: members({ made: { type: 'File', outputSource: 'first/made' } }),
    steps: members(isLast ? { first, second } : { second, first }),
  };
}

let client;
beforeAll(async () => (client = await editor(FILES)));

/** Makes each fix of each error of a text, and checks what holds for every fix. Returns the results. */
async function everyFix(name, text, style, isForAuthor) {
  const errors = await errorsIn(client, name, text);
  const fixes = new Map();
  for (const { range } of errors) {
    const at = offsetAt(text, range.start);
    for (const fix of await actionsAt(client, name, `${text.slice(0, at)}‸${text.slice(at)}`)) fixes.set(fix.text, fix);
  }
  for (const { title, text: after } of fixes.values()) {
    const value = parse(after);
    const isIgnore = title.startsWith('Ignore');
    if (isIgnore) expect(value).toEqual(parse(text));
    else expect(normalize(after)).toBe(normalize(printed(value, style)));
    // A step's fix may shorten the list of inputs in a message, so errors are counted by rule.
    const remaining = (await errorsIn(client, name, after)).filter((error) => !isForAuthor(title, error));
    const countOf = (diagnostics, code) => diagnostics.filter((error) => error.code === code).length;
    expect({
      title,
      after,
      new: remaining.filter(({ code }) => countOf(remaining, code) > countOf(errors, code)),
    }).toEqual({
      title,
      after,
      new: [],
    });
  }
  return [...fixes.values()]
    .filter(({ title }) => !title.startsWith('Ignore'))
    .map((fix) => ({ ...fix, value: parse(fix.text) }));
}

test('a fix of a workflow parses, keeps its style, and makes no new error', async () => {
  const property = fc.asyncProperty(cases, async (given) => {
    const { style, ins, inputs } = given;
    client.type('tools/t.cwl', toolOf(given));
    const text = printed(workflowOf(given), style);
    // Which output suits an input is the author's choice: once a source resolves, its type may prove wrong.
    const isForAuthor = (title, { code, message }) =>
      (title.endsWith('to fill in') && /source.* is empty/.test(message)) ||
      (/out|misspelt/.test(ins) && /type-mismatch|secondary|format/.test(code));
    const fixes = await everyFix('w.cwl', text, style, isForAuthor);
    for (const { value } of fixes) {
      const steps = Object.values(value.steps);
      const lists = [value.inputs, value.requirements ?? {}, ...steps.map((step) => step.in ?? {})];
      for (const list of lists.filter((collection) => Object.keys(collection).length > 0))
        expect(Array.isArray(list)).toBe(style.isList);
    }
    if (ins === 'unknown source') expect(fixes.map(({ title }) => title)).toContain('Add the workflow input "fresh"');
    if (ins.includes(' ') || inputs.every(([, { type }]) => type === 'boolean?')) return;
    // Every type here can be declared, so the first fix finishes the step.
    expect(await errorsIn(client, 'w.cwl', fixes[0].text)).toEqual([]);
  });
  await fc.assert(property, seeded(40));
}, 300_000);

test('a fix of a job parses, keeps its style, and leaves only values to fill in', async () => {
  const property = fc.asyncProperty(cases, async (given) => {
    client.type('tools/t.cwl', toolOf(given));
    // A job with one key has no indentation to follow, so it gets a nested one for the runner.
    const job = { 'cwl:tool': 'tools/t.cwl', 'sbg:notes': { tags: [{ a: 1 }] } };
    const isForAuthor = (_, { message }) => /null|empty|nothing|no location|lacks/.test(message);
    const name = given.style.syntax === 'json' ? 'j.json' : 'j.yml';
    const fixes = await everyFix(name, printed(job, given.style), given.style, isForAuthor);
    const required = given.inputs.filter(([, { type }]) => type !== 'boolean?').map(([key]) => key);
    expect(Object.keys(fixes[0]?.value ?? job)).toEqual([...Object.keys(job), ...required]);
    client.close(name);
  });
  await fc.assert(property, seeded(20));
}, 300_000);
