import { askIn, editor, placeOf, textIn } from '../support/editor.js';
import { tool, workflow } from '../support/files.js';

const SORT = 'my tools/sort.cwl';
const crlf = (text) => text.replaceAll('\n', '\r\n');

const FILES = {
  [SORT]: crlf(
    tool(`label: Sorts reads
requirements:
  - class: InlineJavascriptRequirement
    expressionLib: [{$include: lib.js}]
  - {class: SchemaDefRequirement, types: [{$import: ../types.yml}]}
inputs:
  reads: {doc: "🧬 See ![x](https://example.invalid/x.png)", type: File, secondaryFiles: [.bai]}
  sample: {doc: 🧬, type: "../types.yml#Sample?"}
  threads: {type: int, default: 4}
arguments: ["🧬 $(stem(inputs.reads))", $(inputs.threads)]
outputs:
  sorted: stdout`),
  ),
  'my tools/lib.js': '// 🧬\nfunction stem(file) { return file.nameroot + inputs.threads; }\n',
  'types.yml': 'name: Sample\ntype: record\nfields: {id: string}\n',
  'main.cwl': workflow(`inputs:
  - {id: bams, type: "File[]"}
outputs:
  all: {type: "File[]", outputSource: sort/sorted}
steps:
  sort:
    run: ${SORT}
    scatter: reads
    in: {reads: bams, extra: bams, threads: {valueFrom: $(inputs.extra.length)}}
    out: [sorted]
  inner:
    run: {class: Operation, inputs: {a: int?}, outputs: []}
    in: []
    out: []
  packed: {run: "packed.cwl#two", in: [], out: []}`),
  'packed.cwl': `cwlVersion: v1.2
$graph:
- {id: one, class: Operation, inputs: [{id: "#one/a", type: int}], outputs: []}
- {id: two, class: Operation, inputs: [], outputs: []}
`,
  'job.json': `{"cwl:tool": "${SORT}", "reads": {"class": "File", "path": "a b.bam"}}`,
  'a b.bam': '',
  'server.json': '{"🧬": "@include:conf", "one": "@include:conf/a.json", "gone": "@include:gone.json"}',
  'conf/a.json': '{}',
  'conf/b.json': '{}',
  'ci.yml': 'steps: [{run: main.cwl}]\n',
};

let client;
beforeAll(async () => (client = await editor(FILES)));

const places = async (...request) => (await askIn(client, ...request))?.map((location) => placeOf(client, location));

test.each([
  ['main.cwl', 'my to‸ols', [`${SORT}:1`]],
  ['main.cwl', 'packed.cwl‸#two', ['packed.cwl:4']],
  ['main.cwl', '{re‸ads: bams', [`${SORT}:9 reads`]],
  ['main.cwl', 'scatter: reads‸', [`${SORT}:9 reads`]],
  ['main.cwl', 'reads: ‸bams', ['main.cwl:4 bams']],
  ['main.cwl', '[sor‸ted]', [`${SORT}:14 sorted`]],
  ['main.cwl', 'so‸rt/sorted', ['main.cwl:8 sort']],
  ['main.cwl', 'sort/so‸rted', [`${SORT}:14 sorted`]],
  ['main.cwl', 'inputs.ex‸tra', ['main.cwl:11 extra']],
  [SORT, '#Sam‸ple', ['types.yml:1 Sample']],
  [SORT, '$import: ../ty‸pes', ['types.yml:1']],
  [SORT, 'inputs.r‸eads', [`${SORT}:9 reads`]],
  [SORT, 'st‸em(', ['my tools/lib.js:2 stem']],
  ['my tools/lib.js', 'inputs.thr‸eads', [`${SORT}:11 threads`]],
  ['job.json', '"re‸ads"', [`${SORT}:9 reads`]],
  ['job.json', 'a b‸.bam', ['a b.bam:1']],
  ['server.json', '@include:co‸nf"', ['conf/a.json:1', 'conf/b.json:1']],
  ['server.json', 'gone‸.json', undefined],
  ['ci.yml', 'main‸.cwl', undefined],
])('definition in %s at %s', async (name, piece, expected) => {
  expect(await places('definition', name, piece)).toEqual(expected);
});

test('links lead to files that are there', async () => {
  const linksIn = async (name) =>
    (await client.ask('documentLink', name)).map(({ range, target }) => [
      textIn(client, name, range),
      client.nameOf(target),
    ]);
  expect(await linksIn('server.json')).toEqual([['@include:conf/a.json', 'conf/a.json']]);
  expect((await linksIn('job.json')).sort()).toEqual([
    ['a b.bam', 'a b.bam'],
    [SORT, SORT],
  ]);
});

const READS = ['job.json:1 reads', 'main.cwl:10 reads', 'main.cwl:11 reads', `${SORT}:12 reads`];

test.each([
  [SORT, 're‸ads: {doc', READS],
  ['main.cwl', '{re‸ads: bams', READS],
  [SORT, 'sor‸ted: stdout', ['main.cwl:6 sorted', 'main.cwl:12 sorted']],
  ['main.cwl', ' so‸rt:', ['main.cwl:6 sort']],
  ['main.cwl', 'ex‸tra: bams', ['main.cwl:11 extra']],
  ['types.yml', 'Sam‸ple', [`${SORT}:10 ../types.yml#Sample?`]],
  ['my tools/lib.js', 'st‸em', [`${SORT}:12 stem`]],
  [SORT, '‸cwlVersion', [`job.json:1 ${SORT}`, `main.cwl:9 ${SORT}`]],
  ['conf/a.json', '‸{', ['server.json:1 @include:conf', 'server.json:1 @include:conf/a.json']],
])('references in %s at %s', async (name, piece, expected) => {
  expect(await places('references', name, piece, { context: { includeDeclaration: false } })).toEqual(expected);
});

test('references can include the declaration', async () => {
  const found = await places('references', 'main.cwl', 'reads: ba‸ms', { context: { includeDeclaration: true } });
  expect(found).toEqual(['main.cwl:4 bams', 'main.cwl:11 bams', 'main.cwl:11 bams']);
});

describe('hover', () => {
  const hover = async (name, piece) => (await askIn(client, 'hover', name, piece)).contents.value;

  test("shows a parameter, and keeps its author's words as text", async () => {
    expect(await hover('main.cwl', '{re‸ads: bams')).toBe(
      '```yaml\nreads: File\nsecondaryFiles: [.bai]\n```\n\nInput of my tools/sort.cwl\n\n' +
        '🧬 See \\!\\[x\\](https://example.invalid/x.png)',
    );
    expect(await hover(SORT, '$(inputs.thr‸eads')).toContain('threads: int\ndefault: 4');
  });

  test('shows the type of a part of an expression', async () => {
    expect(await hover('main.cwl', 'extra.len‸gth')).toMatch(/^```yaml\ninputs.extra.length: (int|number)\n/);
  });

  test('shows what a step runs', async () => {
    expect(await hover('main.cwl', 'sort‸.cwl')).toBe(
      '```yaml\ninputs:\n  reads: File\n  sample: Sample?\n  threads: int  # default: 4\noutputs:\n  sorted: File\n```' +
        '\n\nCommandLineTool: my tools/sort.cwl\n\nSorts reads',
    );
  });

  test('shows a type, and what a folder includes', async () => {
    expect(await hover(SORT, '#Sam‸ple')).toContain('fields:\n  id: string');
    expect(await hover('server.json', 'co‸nf"')).toContain('conf/a.json, conf/b.json');
  });

  test('sees a tool that is half typed as it last was', async () => {
    client.type(SORT);
    client.type(SORT, `${FILES[SORT]}hints: [`);
    await client.settled();
    expect(await hover('main.cwl', '{re‸ads: bams')).toContain('reads: File');
    client.close(SORT);
  });
});

test('the outline has inputs, outputs and steps', async () => {
  const linesOf = (symbols, indent = '') =>
    symbols.flatMap(({ name, detail, children }) => [
      `${indent}${name}${detail ? `: ${detail}` : ''}`,
      ...linesOf(children, `${indent} `),
    ]);
  const symbols = await client.ask('documentSymbol', 'main.cwl');
  expect(linesOf(symbols)).toEqual([
    'inputs',
    ' bams: File[]',
    'outputs',
    ' all: File[]',
    'steps',
    ` sort: ${SORT}`,
    ' inner: Operation',
    '  inputs',
    '   a: int?',
    ' packed: packed.cwl#two',
  ]);
  expect(symbols[2].children[0]).toMatchObject({ range: { start: { line: 7 }, end: { line: 11 } } });
  expect(linesOf(await client.ask('documentSymbol', 'packed.cwl'))).toEqual([
    'one: Operation',
    ' inputs',
    '  a: int',
    'two: Operation',
  ]);
  expect(await client.ask('documentSymbol', 'ci.yml')).toEqual([]);
});

test('a client that can do little gets plain answers', async () => {
  const plain = await editor(FILES, { capabilities: {} });
  expect((await askIn(plain, 'hover', SORT, 'thr‸eads: {')).contents).toEqual({
    kind: 'plaintext',
    value: `threads: int\ndefault: 4\n\nInput of ${SORT}`,
  });
  expect((await plain.ask('documentSymbol', SORT))[1]).toMatchObject({ name: 'reads', containerName: 'inputs' });
  expect(Object.keys(await askIn(plain, 'rename', 'main.cwl', 'id: ba‸ms', { newName: 'x' }))).toEqual(['changes']);
});
