import { posix } from 'node:path';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { sharedEditor } from '../support/editor.js';
import { times } from '../support/files.js';
import { lint } from '../support/run.js';
import { seeded } from '../support/seed.js';

const FOLDERS = ['', 'tools', 'my tools', 'a/b', 'a/🧬'];

/** The style and folder of one generated file. */
const fileStyle = fc.record({
  folder: fc.constantFrom(...FOLDERS),
  syntax: fc.constantFrom('block', 'flow', 'quoted', 'json'),
  asList: fc.boolean(),
  crlf: fc.boolean(),
  scatters: fc.boolean(),
});

const [TOOLS, FLOWS] = [3, 2];

const fileStyles = fc.array(fileStyle, { minLength: TOOLS + FLOWS + 2, maxLength: TOOLS + FLOWS + 2 });

function print(value, { syntax, crlf }) {
  const options = { flow: { collectionStyle: 'flow' }, quoted: { defaultStringType: 'QUOTE_SINGLE' } }[syntax];
  const text = syntax === 'json' ? JSON.stringify(value, undefined, 1) : `# 🧬 reads\n${stringify(value, options)}`;
  return crlf ? text.replaceAll('\n', '\r\n') : text;
}

/**
 * Tools, a workflow of them, a workflow around that, and a job. Every process has the same names, so that an edit in
 * the wrong place shows.
 */
function repositoryOf(styles) {
  const names = [
    ...times(TOOLS, (n) => `tool${n}.cwl`),
    ...times(FLOWS, (n) => `flow${n}.cwl`),
    'types.yml',
    'job.yml',
  ];
  const paths = names.map((name, n) => posix.join(styles[n].folder, name));
  const [types, job] = [names.length - 2, names.length - 1];
  const files = { 'lib.js': 'function twice(n) { return 2 * n; }\n', 'data/a b.txt': 'x' };
  const to = (n, path) => posix.relative(`/${styles[n].folder}`, `/${path}`);
  const members = (n, map, key = 'id') =>
    styles[n].asList ? Object.entries(map).map(([id, member]) => ({ [key]: id, ...member })) : map;
  const add = (n, value) => (files[paths[n]] = print(value, styles[n]));
  const common = (n, more) => ({
    cwlVersion: 'v1.2',
    requirements: members(
      n,
      {
        InlineJavascriptRequirement: { expressionLib: [{ $include: to(n, 'lib.js') }] },
        SchemaDefRequirement: { types: [{ $import: to(n, paths[types]) }] },
        ...more,
      },
      'class',
    ),
    inputs: members(n, {
      reads: { doc: '🧬 reads', type: 'File' },
      size: { type: 'int' },
      kind: { type: `${to(n, paths[types])}#Kind` },
    }),
  });

  for (let n = 0; n < TOOLS; n++) {
    add(n, {
      class: 'CommandLineTool',
      ...common(n),
      baseCommand: 'echo',
      arguments: ['🧬 $(inputs.reads.path)', '${\n  return twice(inputs["size"]);\n}', '$(inputs.kind)'],
      outputs: members(n, { result: { type: 'File', outputBinding: { glob: '$(inputs.reads.basename)' } } }),
    });
  }
  for (let n = TOOLS; n < TOOLS + FLOWS; n++) {
    const step = (run, reads, size = { source: 'size', valueFrom: '$(self + inputs.reads.size)' }) => ({
      run: to(n, paths[run]),
      in: members(n, { reads: { source: reads }, size, kind: { source: 'kind' } }),
      out: ['result'],
    });
    const steps = { first: step(n - 1, 'reads'), second: step(0, 'first/result') };
    if (styles[n].scatters) steps.each = { ...step(1, 'second/result', { default: [1, 2] }), scatter: 'size' };
    add(n, {
      class: 'Workflow',
      ...common(n, {
        SubworkflowFeatureRequirement: {},
        StepInputExpressionRequirement: {},
        ScatterFeatureRequirement: {},
      }),
      outputs: members(n, { result: { type: 'File', outputSource: 'second/result' } }),
      steps: members(n, steps),
    });
  }
  add(types, { name: 'Kind', type: 'enum', symbols: ['a', 'b'] });
  const reads = { class: 'File', path: to(job, 'data/a b.txt') };
  add(job, { 'cwl:tool': to(job, paths[TOOLS + FLOWS - 1]), reads, size: 1, kind: 'a' });
  files['server.json'] = JSON.stringify({ a: '@include:conf/a.json' });
  files['conf/a.json'] = '{"b": "@include:b.json"}';
  files['conf/b.json'] = '{}';
  return files;
}

/** Runs a change on a generated repository, which must be clean before and after, with as many references. */
function assertStaysClean(choices, numRuns, change) {
  const property = fc.asyncProperty(
    fileStyles,
    fc.array(choices, { minLength: 4, maxLength: 4 }),
    async (styles, changes) => {
      const files = repositoryOf(styles);
      const client = await sharedEditor(files);
      const { findings, summary } = await lint(client.root);
      expect(findings).toEqual([]);
      const names = Object.keys(files);
      for (const [index, choice] of changes.entries()) {
        await change(client, names, choice, index);
        expect(await lint(client.root)).toMatchObject({ findings: [], summary: { references: summary.references } });
      }
    },
  );
  return fc.assert(property, seeded(numRuns));
}

test('renaming any parameter or step leaves a repository as clean as before', () =>
  assertStaysClean(
    fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('name_', 'a-b', 'größe')),
    10,
    async (client, names, [file, pick, stem], n) => {
      const processes = names.filter((name) => name.endsWith('.cwl'));
      const name = processes[file % processes.length];
      const symbolsOf = async () => (await client.ask('documentSymbol', name)).flatMap(({ children }) => children);
      const symbols = await symbolsOf();
      const index = pick % symbols.length;
      const position = symbols[index].selectionRange.start;
      const edit = await client.ask('rename', name, undefined, { position, newName: stem + n }).catch((error) => {
        // Such a name needs brackets in an expression, which a plain scalar in flow style cannot hold.
        expect(error.message).toContain('cannot be written for sure');
      });
      if (!edit) return expect(stem).not.toBe('name_');
      client.apply(edit);
      expect((await symbolsOf()).map((symbol) => symbol.name)).toEqual(
        symbols.map((symbol) => symbol.name).with(index, stem + n),
      );
    },
  ));

test('moving any file or folder leaves a repository as clean as before', () =>
  assertStaysClean(
    fc.tuple(fc.nat(), fc.constantFrom(...FOLDERS, 'new/place'), fc.boolean()),
    10,
    async (client, names, [pick, place, movesFolder], n) => {
      const file = names[pick % names.length];
      const from = movesFolder && file.includes('/') ? file.split('/')[0] : file;
      const to = from === file ? posix.join(place, `${n} ${posix.basename(file)}`) : `moved ${n}/${from}`;
      await client.move([from, to]);
      for (const [index, name] of names.entries()) {
        if (name === from || name.startsWith(`${from}/`)) names[index] = to + name.slice(from.length);
      }
    },
  ));
