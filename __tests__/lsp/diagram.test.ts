import { Client, offsetAt } from '../support/client.js';
import { command } from '../support/command.js';
import { folder, times, tool, workflow } from '../support/files.js';
import { CLI } from '../support/run.js';

const MAIN = workflow(`requirements: {SubworkflowFeatureRequirement: {}}
inputs: {🧬: File, reads: File}
steps:
  prepare: {run: sub.cwl, in: {raw: reads}, out: [clean]}
outputs:
  result: {type: File, outputSource: prepare/clean}`);

const FILES = {
  'w.cwl': MAIN,
  'sub.cwl': workflow(`inputs: {raw: File}
steps: {trim: {run: t.cwl, in: {x: raw}, out: [o]}}
outputs: {clean: {type: File, outputSource: trim/o}}`),
  't.cwl': tool('baseCommand: cat\ninputs: {x: {type: File, inputBinding: {}}}\noutputs: {o: stdout}'),
  'packed.cwl': {
    cwlVersion: 'v1.2',
    $graph: ['left', 'right'].map((id) => ({
      id,
      class: 'Workflow',
      inputs: { [`${id}_in`]: 'File' },
      outputs: [],
      steps: [],
    })),
  },
  'excluded/w.cwl': workflow('inputs: {lone: File}'),
  '.reflint.yml': 'version: 1\nexclude: [excluded]',
};

let client;
beforeAll(async () => (client = await Client.start(CLI, folder(FILES))));
beforeEach(() => client.type('w.cwl', MAIN));
afterAll(() => client.stop());

const diagram = (params = {}, name = 'w.cwl') =>
  client.request('reflint/diagram', { uri: client.uriOf(name), ...params });

function textAt({ uri, range }) {
  const [name, text] = [client.nameOf(uri), client.textOf(client.nameOf(uri))];
  return `${name}: ${text.slice(offsetAt(text, range.start), offsetAt(text, range.end))}`;
}

test.each(['svg', 'dot', 'mermaid'])('the %s equals the output of the command', async (format) => {
  const { stdout } = await command(client.root, [
    'graph',
    '--steps',
    'w.cwl',
    '--open',
    'prepare',
    '--no-inputs',
    '--format',
    format,
  ]);
  expect((await diagram({ format, open: ['prepare'], inputs: false })).picture).toBe(stdout);
});

test('each element leads to its text, in whichever file', async () => {
  const { picture, nodes } = await diagram({ open: ['*', 'no/such/step'] });
  expect(nodes.map(({ kind, location }) => `${kind} ${textAt(location)}`).sort()).toEqual([
    'input w.cwl: reads',
    'input w.cwl: 🧬',
    'link sub.cwl: raw',
    'link w.cwl: prepare/clean',
    'output w.cwl: result',
    'step sub.cwl: trim',
    'step w.cwl: prepare',
  ]);
  expect(picture.match(/(?<=<g id=")\w+(?=" class="(node|link))/g).sort()).toEqual(nodes.map(({ id }) => id).sort());
  expect(nodes.filter(({ path }) => path)).toMatchObject([
    { path: 'prepare', opened: true, run: { uri: client.uriOf('sub.cwl') } },
  ]);
});

test('the dependencies tell apart the inputs of one box, folded ones too, and lead into an opened step', async () => {
  const names = times(9, (n) => `i${n}`);
  const given = names.map((name) => `${name}: ${name}`).join(', ');
  client.type(
    'w.cwl',
    workflow(`inputs: {reads: File, ${names.map((name) => `${name}: File`).join(', ')}}
steps: {prepare: {run: sub.cwl, in: {raw: reads, ${given}}, out: [clean]}}
outputs: {result: {type: File, outputSource: prepare/clean}}`),
  );
  const { dependencies, folded, picture } = await diagram({ open: ['prepare'] });
  const described = ({ from, to, arrow }) =>
    `${from.kind} ${from.name} ${arrow ? '->' : 'holds'} ${to.kind} ${to.name}`;
  expect(dependencies.map(described).sort()).toEqual([
    ...names.map((name) => `input ${name} -> step prepare`),
    'input reads -> step prepare/trim',
    'step prepare holds step prepare/trim',
    'step prepare/trim -> output result',
  ]);
  expect(folded.map(({ name }) => name)).toEqual(names.slice(5));
  expect(picture).toMatch(new RegExp(`<g id="${folded[0].box}" class="box">.*<g class="folded">.*and 4 more`));
  for (const { arrow } of dependencies) if (arrow) expect(picture).toContain(`<g id="${arrow}" class="link`);
});

test('it follows unsaved text, and its findings', async () => {
  client.type('w.cwl', MAIN.replace('raw: reads', 'raw: raeds'));
  const { picture, nodes } = await diagram();
  expect(picture).toContain('error: unknown-source');
  expect(textAt(nodes.find(({ kind }) => kind === 'missing').location)).toBe('w.cwl: raeds');
  client.type('w.cwl', MAIN);
  expect((await diagram()).picture).not.toContain('error: ');
});

test('a workflow of a packed file can be chosen', async () => {
  expect(await diagram({}, 'packed.cwl')).toEqual({
    refusal: expect.stringContaining('several'),
    workflows: ['left', 'right'],
  });
  expect((await diagram({ process: 'right' }, 'packed.cwl')).nodes).toMatchObject([{ name: 'right_in' }]);
});

test('a file that is not checked is still drawn', async () => {
  expect((await diagram({}, 'excluded/w.cwl')).nodes).toMatchObject([{ name: 'lone' }]);
});

test('a file that cannot be drawn gets a reason', async () => {
  expect((await diagram({}, 't.cwl')).refusal).toContain('its class is CommandLineTool');
  expect((await diagram({ uri: 'untitled:1' })).refusal).toContain('not in a folder');
  client.type('w.cwl', `${MAIN}\nbroken: [`);
  expect((await diagram()).nodes).not.toHaveLength(0);
  client.type('w.cwl', `${MAIN}\n${'a: b: c\n'.repeat(9)}`);
  expect((await diagram()).refusal).toMatch(/^w\.cwl:\d+: the file does not parse/);
  await expect(diagram({ open: 'all' })).rejects.toMatchObject({
    code: -32602,
    message: expect.stringMatching(/^open: /),
  });
});

test('a slow layout blocks no other request, and is cancelled by a newer one', async () => {
  const sources = (n) => times(3, (k) => `s${((n * n * (k + 3) + 7 * k + 11) % 9973) % n}/o`);
  const tangle = times(300, (n) => `  s${n}: {run: t.cwl, in: {x: [${n ? sources(n) : ''}]}, out: [o]}`);
  client.type('w.cwl', workflow(`steps:\n${tangle.join('\n')}`));
  const slow = diagram().catch(({ code }) => code);
  // Requests are handled in order, so the slow layout has begun by the time that the second of these returns.
  for (const format of ['dot', 'mermaid']) expect((await diagram({ format })).picture).toContain('s299');
  client.type('w.cwl', MAIN);
  expect((await diagram()).picture).toContain('prepare');
  expect(await slow).toBe(-32800);
});
