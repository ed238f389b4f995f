import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { jest } from '@jest/globals';
import { LIMITS } from '../../src/base/limits.js';
import { allBoxes, findingsOf } from '../../src/commands/diagram/diagram.js';
import { diagramOfTarget } from '../../src/commands/diagram/steps.js';
import { RULE_IDS } from '../../src/findings/rules.js';
import { formatDiagram } from '../../src/output/diagram/formats.js';
import { graphvizOnThread } from '../../src/output/diagram/layout.js';
import { configure } from '../../src/settings/configure.js';
import { withRun } from '../../src/workspace/run.js';
import { command } from '../support/command.js';
import { BUNDLE, folder, PROJECT, read, times, tool, workflow } from '../support/files.js';
import { renderDot, renderMermaid, parseSvg, tagsIn, textsIn } from '../support/pictures.js';
import { cli, execute } from '../support/run.js';
import { serve } from '../support/servers.js';

const sandboxFile = pathToFileURL(join(BUNDLE, 'sandbox.js'));

/** The other rules are off, so that a new rule adds no finding to these diagrams. */
const TESTED_RULES = ['invalid-field', 'missing-target', 'type-mismatch', 'unknown-source', 'unknown-type'];

async function diagramOf(files, options = {}, target = 'w.cwl') {
  const setup = await configure({ offline: true }, folder({ 't.cwl': TOOL, ...files }));
  setup.settings.rules = Object.fromEntries(
    RULE_IDS.filter((rule) => !TESTED_RULES.includes(rule)).map((rule) => [rule, 'off']),
  );
  const chosen = { inputs: true, outputs: true, allNames: false, open: [], ...options };
  return withRun(setup, { sandboxFile }, (run) => diagramOfTarget(run, target, chosen));
}

const render = (format, diagram) => formatDiagram(diagram, format, (dot) => graphvizOnThread(sandboxFile, dot));

const nameOf = (box) => (box.kind === 'step' ? box.path : `${box.kind}(${box.rows.map(({ name }) => name)})`);
const arrowName = ({ from, to }) => `${nameOf(from)} > ${nameOf(to)}`;
const arrowsOf = ({ arrows }) => arrows.map(arrowName).sort();

/** Each finding, with the element that shows it. */
const placedFindings = ({ findings, boxes, arrows }) =>
  [
    ['title', findings],
    ...allBoxes(boxes).map((box) => [nameOf(box), findingsOf(box)]),
    ...arrows.map((arrow) => [arrowName(arrow), arrow.findings]),
  ].flatMap(([element, placed]) => placed.map(({ rule }) => `${element}: ${rule}`));

const TOOL = tool('inputs: {x: File?, y: File?}\noutputs: {o: stdout, p: stderr}');
const FEATURES = `requirements:
  SubworkflowFeatureRequirement: {}
  ScatterFeatureRequirement: {}
  MultipleInputFeatureRequirement: {}`;

const PAIR = workflow(`inputs: {a: File, b: File}
steps:
  first: {run: t.cwl, in: {x: a, y: b}, out: [o, p]}
  second: {run: t.cwl, in: {x: first/o, y: first/p}, out: [o]}
outputs:
  result: {type: File, outputSource: second/o}`);

const NESTED = {
  'pair.cwl': PAIR,
  'w.cwl': workflow(`${FEATURES}
inputs: {many: 'File[]', go: boolean}
steps:
  before: {run: t.cwl, in: {}, out: [o]}
  sub: {run: pair.cwl, scatter: a, when: $(inputs.go), in: {a: many, b: before/o, go: go}, out: [result]}
outputs:
  all: {type: 'File[]', outputSource: sub/result, pickValue: all_non_null}`),
};

describe('what is drawn', () => {
  test('links between two boxes are one arrow, and inputs for the same steps share a box', async () => {
    const diagram = await diagramOf({ 'w.cwl': PAIR });
    expect(arrowsOf(diagram)).toEqual(['first > second', 'input(a,b) > first', 'second > output(result)']);
    const arrow = parseSvg(await render('svg', diagram)).querySelector('[data-from=n1][data-to=n2]');
    expect(textsIn(arrow)).toEqual(['o', 'p']);
    expect(arrow.querySelector('title').textContent).toBe('first/o → second/x\nfirst/p → second/y');
    expect(placedFindings(diagram)).toEqual([]);
  });

  test('inputs and outputs can be left out', async () => {
    const without = async (options) => allBoxes((await diagramOf({ 'w.cwl': PAIR }, options)).boxes).map(nameOf);
    expect(await without({ inputs: false })).toEqual(['first', 'second', 'output(result)']);
    expect(await without({ outputs: false })).toEqual(['first', 'second', 'input(a,b)']);
  });

  test.each([
    [3, 1],
    [9, 9],
  ])('an input for %i steps is in %i boxes', async (count, boxes) => {
    const users = times(count, (n) => `  s${n}: {run: t.cwl, in: {x: a}, out: []}`).join('\n');
    const diagram = await diagramOf({ 'w.cwl': workflow(`inputs: {a: File}\nsteps:\n${users}`) });
    expect(arrowsOf(diagram)).toEqual(times(count, (n) => `input(a) > s${n}`));
    expect(diagram.boxes.filter(({ kind }) => kind === 'input')).toHaveLength(boxes);
  });

  test('a long list is folded, but keeps rows with findings, and no format loses a name', async () => {
    const inputs = times(2000, (n) => `  input_${n}: ${n === 50 ? 'Flie' : 'File'}`).join('\n');
    const files = { 'w.cwl': workflow(`inputs:\n${inputs}`) };
    const diagram = await diagramOf(files);
    expect(diagram.boxes.map(nameOf)).toEqual(['input(input_0,input_1,input_2,input_3,input_4,input_50)']);
    for (const format of ['mermaid', 'dot', 'svg']) {
      expect(await render(format, diagram)).toMatch(/^(?=[^]*and 1(,|#44;)994 more)[^]*input_1999/);
    }
    const unfolded = await renderDot(await render('dot', await diagramOf(files, { allNames: true })));
    expect(textsIn(unfolded).filter((text) => text.startsWith('input_'))).toHaveLength(2000);
  });

  test('scatter and when show in every format', async () => {
    const diagram = await diagramOf(NESTED);
    const lines = ['sub', 'pair.cwl', 'workflow of 2 steps', 'scatter: a', 'when: inputs.go'];
    const svg = parseSvg(await render('svg', diagram));
    expect([...svg.querySelectorAll('.scatter.conditional.workflow')].map(textsIn)).toEqual([lines]);
    expect(textsIn((await renderDot(await render('dot', diagram))).getElementById('n2'))).toEqual(lines);
    expect((await renderMermaid(await render('mermaid', diagram))).boxes).toContainEqual(lines);
  });

  test('a workflow with nothing in it is drawn', async () => {
    const diagram = await diagramOf({ 'w.cwl': workflow('') });
    expect(textsIn(parseSvg(await render('svg', diagram)))).toEqual(['w.cwl']);
    expect(textsIn(await renderDot(await render('dot', diagram)))).toEqual(['w.cwl']);
    expect((await renderMermaid(await render('mermaid', diagram))).boxes).toEqual([]);
  });
});

describe('subworkflows', () => {
  test('arrows go through to the steps inside, and an input that only the step reads ends at its frame', async () => {
    const diagram = await diagramOf(NESTED, { open: ['sub'] });
    expect(arrowsOf(diagram)).toEqual([
      'before > sub/first',
      'input(go) > sub',
      'input(many) > sub/first',
      'sub/first > sub/second',
      'sub/second > output(all)',
    ]);
    expect(await renderMermaid(await render('mermaid', diagram))).toMatchObject({
      arrows: 5,
      frames: [[expect.stringMatching(/^sub /)]],
    });
    expect((await renderDot(await render('dot', diagram))).querySelectorAll('.cluster, .edge')).toHaveLength(6);

    const svg = parseSvg(await render('svg', diagram));
    const sides = (selector) => {
      const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
        Number(svg.querySelector(`${selector} > rect`).getAttribute(name)),
      );
      return [-x, -y, x + width, y + height];
    };
    const isInside = (id) => sides(`#${id}`).every((side, index) => side < sides('.opened')[index]);
    const inside = allBoxes(diagram.boxes).filter(({ id, kind }) => kind === 'step' && isInside(id));
    expect(inside.map(nameOf)).toEqual(['sub/first', 'sub/second']);
    expect(textsIn(svg)).toContain('top-level input');
  });

  const runs = (target, names) =>
    workflow(`${FEATURES}\nsteps:\n${names.map((name) => `  ${name}: {run: ${target}, in: {}, out: []}`).join('\n')}`);

  test.each([
    [['b'], 'a b b/c'],
    [['a/c'], 'a a/c a/c/d b'],
    [['*'], 'a a/c a/c/d b b/c b/c/d'],
  ])('opening %j shows %s', async (open, paths) => {
    const files = { 'w.cwl': runs('m.cwl', ['a', 'b']), 'm.cwl': runs('n.cwl', ['c']), 'n.cwl': runs('t.cwl', ['d']) };
    expect(
      allBoxes((await diagramOf(files, { open })).boxes)
        .map(nameOf)
        .join(' '),
    ).toBe(paths);
  });

  test('a workflow that runs itself is not opened again', async () => {
    const diagram = await diagramOf({ 'w.cwl': runs('m.cwl', ['a']), 'm.cwl': runs('w.cwl', ['b']) }, { open: ['*'] });
    expect(allBoxes(diagram.boxes).map(nameOf)).toEqual(['a', 'a/b']);
  });

  test('a value that only passes through is followed, even around a cycle', async () => {
    const files = {
      'pass.cwl': workflow(`inputs: {i: Any}
steps: {idle: {run: t.cwl, in: {}, out: []}}
outputs: {o: {type: Any, outputSource: i}}`),
      'w.cwl': workflow(`${FEATURES}
inputs: {a: File}
steps:
  one: {run: pass.cwl, in: {i: [a, two/o]}, out: [o]}
  two: {run: pass.cwl, in: {i: one/o}, out: [o]}
outputs: {z: {type: Any, outputSource: two/o}}`),
    };
    expect(arrowsOf(await diagramOf(files, { open: ['*'] }))).toEqual(['input(a) > output(z)']);
  });

  test('nested workflows that expand exponentially are refused', async () => {
    const levels = times(40, (n) => [`${n}.cwl`, runs(n < 39 ? `${n + 1}.cwl` : 't.cwl', ['a', 'b'])]);
    await expect(diagramOf(Object.fromEntries(levels), { open: ['*'] }, '0.cwl')).rejects.toThrow(
      '0.cwl is too large to draw: it is past the limit of 50,000 steps, parameters and links',
    );
  });
});

describe('findings', () => {
  const BROKEN = workflow(`lable: misspelt
inputs: {n: int, odd: Flie}
steps:
  gone: {run: gone.cwl, in: {x: nowhere}, out: [o]}
  typed: {run: t.cwl, in: {x: n, y: gone/absent}, out: [o]}
outputs:
  z: {type: int, outputSource: typed/o}`);

  test('each is on the innermost element that contains it', async () => {
    const diagram = await diagramOf({ 'w.cwl': BROKEN });
    expect(placedFindings(diagram).sort()).toEqual([
      'gone > typed: unknown-source',
      'gone: missing-target',
      'input(n) > typed: type-mismatch',
      'input(odd): unknown-type',
      'missing(nowhere) > gone: unknown-source',
      'missing(nowhere): unknown-source',
      'title: invalid-field',
      'typed > output(z): type-mismatch',
    ]);
    const expected = ['error: missing-target', 'error: type-mismatch', 'error: invalid-field', 'not found'];
    const { boxes, labels } = await renderMermaid(await render('mermaid', diagram));
    const svg = parseSvg(await render('svg', diagram));
    for (const words of [
      [...boxes, ...labels].flat(),
      textsIn(await renderDot(await render('dot', diagram))),
      textsIn(svg),
    ]) {
      expect(words).toEqual(expect.arrayContaining(expected));
    }
    expect(svg.querySelectorAll('.link.error')).toHaveLength(4);
    expect(svg.querySelector('.step.error title').textContent).toMatch(/^error: .*gone\.cwl.*\[missing-target\]$/m);
  });

  test('none is lost with the inputs and outputs', async () => {
    const diagram = await diagramOf({ 'w.cwl': BROKEN }, { inputs: false, outputs: false });
    expect(placedFindings(diagram)).toEqual(
      expect.arrayContaining(['typed: type-mismatch', 'title: unknown-type', 'title: type-mismatch']),
    );
  });

  test('a finding inside a subworkflow is on its step until the step is opened', async () => {
    const files = { ...NESTED, 'pair.cwl': PAIR.replace('second: {run: t', 'second: {run: gone') };
    const missing = async (open) =>
      placedFindings(await diagramOf(files, { open })).filter((text) => /missing-target/.test(text));
    expect(await missing([])).toEqual(['sub: missing-target']);
    expect(await missing(['sub'])).toEqual(['sub/second: missing-target']);
  });

  test('an ignored finding is not shown', async () => {
    const text = workflow('steps:\n  s: {run: gone.cwl, in: {}, out: []} # reflint-ignore');
    expect(placedFindings(await diagramOf({ 'w.cwl': text }))).toEqual([]);
  });

  test('steps in a cycle keep all their arrows', async () => {
    const text = workflow(`${FEATURES}
steps:
  self: {run: t.cwl, in: {x: self/o, y: sub/result}, out: [o]}
  sub: {run: pair.cwl, in: {a: self/o, b: sub/result, spare: sub/absent}, out: [result]}`);
    const diagram = await diagramOf({ 'w.cwl': text, 'pair.cwl': PAIR }, { open: ['sub'] });
    expect(arrowsOf(diagram)).toEqual(expect.arrayContaining(['self > self', 'sub > sub', 'sub/second > sub/first']));
    expect(parseSvg(await render('svg', diagram)).querySelectorAll('.link > polygon')).toHaveLength(6);
    expect((await renderMermaid(await render('mermaid', diagram))).arrows).toBe(6);
  });
});

describe('names stay text', () => {
  const NAMES = [
    'say "hi" \'there\'',
    'a"]; x -> y [z="',
    ')]}|{[( -->',
    '<img src=x onerror=f()>',
    '<script>f()<script>',
    '&amp; &lt; & ]]>',
    'back\\slash \\N \\G \\l\\',
    '`code` **b** __init__ _i_',
    '$$x^2$$ fa:fa-user',
    '%%{init: {}}%% end;',
    'direction LR',
    '- [a](b) www.example.org',
    '1. 流程 🧬 é',
  ];
  const named = (name) => ({
    cwlVersion: 'v1.2',
    class: 'Workflow',
    inputs: [{ id: `${name}i`, type: 'File' }],
    steps: [
      { id: name, run: 'pair.cwl', when: name, in: { a: `${name}i` }, out: [`${name}o`] },
      { id: 'next', run: 't.cwl', in: { x: `${name}/${name}o`, y: `${name}m` }, out: [] },
    ],
    outputs: [{ id: `${name}z`, type: 'File' }],
  });

  test.each(NAMES)('%s', async (name) => {
    const files = { 'w.cwl': named(name), 'pair.cwl': PAIR };
    const diagram = await diagramOf(files);
    const words = expect.arrayContaining([name, `when: ${name}`, ...[...'iomz'].map((end) => name + end)]);

    const mermaid = await renderMermaid(await render('mermaid', diagram));
    expect([...mermaid.boxes, ...mermaid.labels].flat()).toEqual(words);
    expect(mermaid).toMatchObject({ arrows: 3, tags: ['b', 'br', 'div', 'i', 'p', 'span'] });

    const graphviz = await renderDot(await render('dot', diagram));
    expect(textsIn(graphviz)).toEqual(words);
    expect(graphviz.querySelectorAll('.node, .edge')).toHaveLength(8);

    const opened = await diagramOf(files, { open: [name] });
    expect((await renderMermaid(await render('mermaid', opened))).frames[0][0].split(' · ')[0]).toBe(name);
    expect(textsIn((await renderDot(await render('dot', opened))).querySelector('.cluster'))[0]).toBe(name);
  });

  test('in SVG, with what XML cannot hold and what would forge a line', async () => {
    const names = [...NAMES, 'a\0b\nc\u202e\ud800\uffff'];
    const document = { ...named('x'), inputs: names.map((id) => ({ id, type: 'File' })) };
    document.steps = NAMES.map((id) => ({ id, run: `</title>${id}`, when: '</text><a>', in: {}, out: [] }));
    const svg = parseSvg(await render('svg', await diagramOf({ "&'.cwl": document }, { allNames: true }, "&'.cwl")));
    expect(tagsIn(svg)).toEqual(['g', 'rect', 'style', 'svg', 'text', 'title']);
    expect([...svg.querySelectorAll('.step')].map((step) => textsIn(step)[0])).toEqual(NAMES);
    expect([...svg.querySelectorAll('.input')].map((row) => textsIn(row)[0])).toEqual([
      ...NAMES,
      'a\\u0000b\\nc\\u202e\ufffd\ufffd',
    ]);
  });

  test('a password in a URL is in no picture', async () => {
    const text = workflow('steps: {s: {run: "https://me:hunter2@example.invalid?token=hunter2", in: {}, out: []}}');
    const diagram = await diagramOf({ 'w.cwl': text });
    for (const format of ['mermaid', 'dot', 'svg']) expect(await render(format, diagram)).not.toContain('hunter2');
  });
});

describe('which workflow', () => {
  const packed = (...ids) => ({
    cwlVersion: 'v1.2',
    $graph: [
      { id: '#tool', class: 'CommandLineTool', inputs: [], outputs: [] },
      ...ids.map((id) => ({
        id: `#${id}`,
        class: 'Workflow',
        inputs: [{ id: `#${id}/a`, type: 'File' }],
        outputs: [],
        steps: [
          { id: `#${id}/in_${id}`, run: '#tool', in: [{ id: `#${id}/in_${id}/x`, source: `#${id}/a` }], out: [] },
        ],
      })),
    ],
  });
  const FILES = {
    'main.json': packed('other', 'main'),
    'one.cwl': packed('only'),
    'two.cwl': packed('left', 'right'),
    'a#b.cwl': packed('odd'),
    'w.cwl': PAIR,
    'job.yml': 'a: 1',
    'bad.cwl': 'class: Workflow\nsteps: [a\n',
    'empty.cwl': '',
    'old.cwl': workflow('', 'draft-3'),
    'sub/': null,
  };

  test.each([
    ['main.json', 'main'],
    ['main.json#other', 'other'],
    ['one.cwl', 'only'],
    ['a#b.cwl', 'odd'],
    ['a#b.cwl#odd', 'odd'],
  ])('%s is %s', async (target, id) => {
    expect(arrowsOf(await diagramOf(FILES, {}, target))).toEqual([`input(a) > in_${id}`]);
  });

  test.each([
    ['t.cwl', 't.cwl has no steps to draw: its class is CommandLineTool, not Workflow'],
    [
      'one.cwl#tool',
      'one.cwl#tool has no steps to draw: its class is CommandLineTool, not Workflow; choose one of one.cwl#only',
    ],
    ['two.cwl', 'two.cwl holds several workflows and no "main"; choose one of two.cwl#left, two.cwl#right'],
    ['two.cwl#rihgt', 'two.cwl has no process "rihgt"; did you mean right?'],
    ['job.yml', 'job.yml has no steps to draw: it is not a CWL document with "class: Workflow"'],
    ['bad.cwl', /^bad\.cwl:\d: the file does not parse/],
    ['empty.cwl', 'empty.cwl:1: the file is empty'],
    ['old.cwl', 'old.cwl is in a draft of CWL'],
    ['gone.cwl', 'gone.cwl does not exist'],
    ['sub', 'sub is not a file'],
    ['../w.cwl', /^\.\.\/w\.cwl .*outside/],
  ])('%s is refused', async (target, message) => {
    await expect(diagramOf(FILES, {}, target)).rejects.toThrow(message);
  });

  test.each([
    ['sbu', 'There is no step "sbu" in w.cwl; did you mean sub?'],
    ['before', 'Step "before" runs no workflow that can be opened in w.cwl; choose from sub'],
  ])('opening %s is refused', async (path, message) => {
    await expect(diagramOf(NESTED, { open: [path] })).rejects.toThrow(message);
  });
});

describe('the command', () => {
  const graph = (files, ...args) => command({ 't.cwl': TOOL, ...files }, ['graph', '--steps', ...args]);

  test('takes each option, and needs no other program', async () => {
    const root = folder({ 't.cwl': TOOL, ...NESTED });
    const args = ['graph', '--steps', 'w.cwl', '--open-all', '--no-inputs', '--no-outputs', '--format', 'svg'];
    const { status, stdout, stderr } = await cli(root, args, { PATH: '' });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect([...parseSvg(stdout).querySelectorAll('.node')].map((node) => textsIn(node)[0])).toEqual([
      'sub',
      'before',
      'first',
      'second',
    ]);
  });

  test.each([
    [['graph', '--steps'], 'graph --steps takes one FILE'],
    [['--steps', 'w.cwl'], '--steps is for graph only'],
    [['graph', '--open', 'a', 'w.cwl'], '--open is for graph --steps only'],
    [['graph', '--steps', '--reverse', 'w.cwl'], '--reverse does not go with --steps'],
    [['graph', '--steps', 'w.cwl', '--format', 'png'], 'format must be one of mermaid, dot, svg'],
  ])('refuses %j', async (args, message) => {
    expect(await command({ 'w.cwl': PAIR }, args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('loads Graphviz only for SVG', async () => {
    const chunks = readdirSync(BUNDLE).map((name) => [name, read(BUNDLE, name)]);
    const without = folder(Object.fromEntries(chunks.filter(([, text]) => !text.includes('viz_read_one_graph'))));
    const cwd = folder({ 't.cwl': TOOL, 'w.cwl': PAIR });
    const run = (format) =>
      execute(process.execPath, [join(without, 'cli.js'), 'graph', '--steps', 'w.cwl', '--format', format], { cwd });
    expect(await run('dot')).toMatchObject({ status: 0, stderr: '' });
    expect(await run('svg')).toMatchObject({ status: 2, stderr: expect.stringContaining('Graphviz gave up') });
  });

  test('opens a subworkflow that is at a URL', async () => {
    const { url } = await serve({ '/pair.cwl': PAIR, '/t.cwl': TOOL });
    const files = { 'w.cwl': NESTED['w.cwl'].replace('pair.cwl', `${url}/pair.cwl`) };
    const { stdout } = await graph(files, 'w.cwl', '--open', 'sub', '--allow-host', '127.0.0.1');
    expect(stdout).toContain('<b>second</b>');
  });

  test('lays out nothing past the limit, which the other formats do not have', async () => {
    const chain = times(
      LIMITS.layoutBoxes + 1,
      (n) => `  s${n}: {run: t.cwl, in: {${n ? `x: s${n - 1}/o` : ''}}, out: [o]}`,
    );
    const files = { 'w.cwl': workflow(`steps:\n${chain.join('\n')}`) };
    expect(await graph(files, 'w.cwl', '--format', 'svg')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('w.cwl cannot be laid out: its 1,001 boxes are past the limit of 1,000.'),
    });
    expect(await graph(files, 'w.cwl')).toEqual({
      status: 0,
      stdout: expect.stringContaining('s1000'),
      stderr: expect.stringContaining('no Mermaid of over 500 arrows'),
    });
  });
});

describe('a layout', () => {
  const SLOW_GRAPH = `digraph {${times(6000, (n) => `a${n % 499} -> a${(n * n) % 491}`).join(';')}}`;

  test('stops when aborted', async () => {
    const controller = new AbortController();
    const layout = graphvizOnThread(sandboxFile, SLOW_GRAPH, controller.signal);
    controller.abort(new Error('overtaken'));
    await expect(layout).rejects.toThrow('overtaken');
  });

  test('stops at the time limit', async () => {
    const diagram = await diagramOf({ 'w.cwl': PAIR });
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'performance'] });
    const picture = formatDiagram(diagram, 'svg', () => graphvizOnThread(sandboxFile, SLOW_GRAPH));
    jest.advanceTimersByTime(LIMITS.layoutSeconds * 1000);
    jest.useRealTimers();
    await expect(picture).rejects.toThrow('w.cwl cannot be laid out: it is past the limit of 10 s.');
  });
});

// UPDATE=1 regenerates the images.
test.each([
  ['call.svg', ['examples/workflow/call.cwl']],
  ['cohort.svg', ['cohort.cwl']],
  ['cohort-open.svg', ['cohort.cwl', '--open', 'prepare']],
])('docs/images/%s is what the command draws', async (name, args) => {
  const root = folder();
  cpSync(join(PROJECT, 'docs/images/cohort.cwl'), join(root, 'cohort.cwl'));
  cpSync(join(PROJECT, 'examples'), join(root, 'examples'), { recursive: true });
  const { stdout } = await command(root, ['graph', '--steps', ...args, '--format', 'svg']);
  if (process.env.UPDATE) writeFileSync(join(PROJECT, 'docs/images', name), stdout);
  expect(read(PROJECT, `docs/images/${name}`)).toBe(stdout);
});
