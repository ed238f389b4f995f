import { commit, git, link, onPosix, read, repository, tool, workflow, write } from '../../support/files.js';
import { brief, found, lint } from '../../support/run.js';

const SINCE = { since: 'HEAD' };
const FIX = { ...SINCE, fix: true };
const FEATURES =
  'requirements: {ScatterFeatureRequirement: {}, StepInputExpressionRequirement: {}, InlineJavascriptRequirement: {}}';

const TOOL = tool('inputs: {bam: int, depth: int?}\noutputs: {log: stdout}');
const caller = (step = 'in: {bam: one}, out: []', more = '') =>
  workflow(`${FEATURES}\ninputs: {one: int, many: "int[]"}\nsteps:\n  s: {run: t.cwl, ${step}}\n${more}`);

/** A repository whose working tree has some text of a file replaced. */
function changed(files, from, to, name = 't.cwl') {
  const all = { 't.cwl': TOOL, ...files };
  return write(repository(all), { [name]: all[name].replace(from, to) });
}

describe('a rename', () => {
  test('of an input is named in the caller, and carried through steps, scatters and jobs', async () => {
    const files = (name) => ({
      'a.cwl': caller(`in: {${name}: many}, scatter: ${name}, out: []`),
      'b.cwl': caller(`in: [{id: "#s/${name}", source: many}], scatter: ["#s/${name}"], out: []`),
      'j.json': `{"cwl:tool": "t.cwl", "${name}": 1}`,
    });
    const root = changed(files('bam'), 'bam', 'reads');
    const { findings } = await lint(root, SINCE);
    expect(findings.map(({ rule, fixable }) => [rule, fixable])).toEqual(Array(3).fill(['missing-input', true]));
    expect(findings[0].message).toBe(
      'Step "s" gives "bam", but t.cwl needs "reads": this change renamed "bam" to "reads"',
    );
    const report = await lint(root, FIX);
    expect([brief(report), report.fixes.length]).toEqual([[], 5]);
    for (const [name, text] of Object.entries(files('reads'))) expect(read(root, name)).toBe(text);
  });

  test("of an output is carried through out and sources, and leaves the workflow's own names", async () => {
    const text = (name) =>
      caller(`in: {bam: one}, out: [${name}]`, `outputs: {log: {type: File, outputSource: s/${name}}}`);
    const root = changed({ 'w.cwl': text('log') }, 'log', 'report');
    expect([brief(await lint(root, FIX)), read(root, 'w.cwl')]).toEqual([[], text('report')]);
  });

  test('of an optional input is an error, since the value is dropped, in a tool that has moved too', async () => {
    const text = (path, name) => caller(`in: {bam: one, ${name}: one}, out: []`).replace('t.cwl', path);
    const root = changed({ 'w.cwl': text('t.cwl', 'depth') }, 'depth', 'coverage');
    expect(await found(root, SINCE)).toEqual(['w.cwl:6 missing-input']);
    git(root, 'mv', 't.cwl', 'u.cwl');
    expect([brief(await lint(root, FIX)), read(root, 'w.cwl')]).toEqual([[], text('u.cwl', 'coverage')]);
  });

  test('of an optional input is an error in a declared job, even one that serves another tool too', async () => {
    const files = {
      'u.cwl': TOOL,
      'j.yml': 'bam: 1\ndepth: 2',
      'k.yml': 'cwl:tool: t.cwl\nbam: 1\ndepth: null',
      'all.yml': '- {tool: t.cwl, job: j.yml}\n- {tool: u.cwl, job: j.yml}',
    };
    expect(await found(changed(files, 'depth', 'coverage'), SINCE)).toEqual([
      'j.yml:2 missing-input',
      'k.yml:3 unknown-input',
    ]);
  });

  test('is carried into the expressions of its own tool and of a step, with or without a caller', async () => {
    const files = (name) => ({
      't.cwl': tool(`inputs: {${name}: int}\noutputs: {log: stdout}\nstdout: $(inputs.${name}).txt`),
      'w.cwl': caller(`in: {${name}: one}, out: [], when: $(inputs.${name} > 1)`),
    });
    for (const names of [['t.cwl', 'w.cwl'], ['t.cwl']]) {
      const some = (name) => Object.fromEntries(names.map((file) => [file, files(name)[file]]));
      const root = changed(some('bam'), 'bam', 'reads');
      expect(brief(await lint(root, FIX))).toEqual([]);
      expect(names.map((file) => read(root, file))).toEqual(Object.values(some('reads')));
    }
  });

  test('is carried into an included library, unless another tool includes it too', async () => {
    const text = tool(
      'requirements: {InlineJavascriptRequirement: {expressionLib: [{$include: lib.js}]}}\n' +
        'inputs: {bam: int}\narguments: [$(get())]',
    );
    const library = (name) => `function get() { return inputs.${name}; }`;
    const libraryAfter = async (more) => {
      const files = { 't.cwl': text, 'lib.js': library('bam'), 'w.cwl': caller(), ...more };
      const root = changed(files, 'bam', 'reads');
      await lint(root, FIX);
      return read(root, 'lib.js');
    };
    expect([await libraryAfter({}), await libraryAfter({ 'u.cwl': text })]).toEqual(['reads', 'bam'].map(library));
  });

  test('of a step, its input and its output at once is carried', async () => {
    const flow = (step, input, output, source = step) =>
      caller(
        `in: {${input}: one}, out: [${output}]`,
        `outputs: {o: {type: File, outputSource: ${source}/${output}}}`,
      ).replace(' s:', ` ${step}:`);
    const root = write(repository({ 't.cwl': TOOL, 'w.cwl': flow('s', 'bam', 'log') }), {
      't.cwl': TOOL.replace('bam', 'reads').replace('log', 'report'),
      'w.cwl': flow('sort', 'bam', 'log', 's'),
    });
    expect([brief(await lint(root, FIX)), read(root, 'w.cwl')]).toEqual([[], flow('sort', 'reads', 'report')]);
  });

  test('is known by what it does, wherever it has moved to and whatever its documentation says', async () => {
    const input = (name, prefix, doc = '') => `${name}: {type: int, inputBinding: {prefix: ${prefix}}, doc: "${doc}"}`;
    const inputs = (...all) => tool(`inputs: {${all.join(', ')}}`);
    const root = write(
      repository({ 't.cwl': inputs(input('a', '-t'), input('b', '-n')), 'j.yml': 'cwl:tool: t.cwl\na: 1\nb: 2' }),
      { 't.cwl': inputs(input('normal', '-n', 'new'), input('tumor', '-t')) },
    );
    expect([brief(await lint(root, FIX)), read(root, 'j.yml')]).toEqual([[], 'cwl:tool: t.cwl\ntumor: 1\nnormal: 2']);
  });

  const FLOW = (steps, outputs = '[]') =>
    workflow(
      `inputs: {bam: int}\noutputs: ${outputs}\nsteps: {${steps.map((one) => `${one}: {run: u.cwl, in: {bam: bam}, out: [log]}`)}}`,
    );

  test.each([
    ['another flag', tool('inputs: {bam: int}\narguments: [--bam, $(inputs.bam)]'), []],
    ['another suffix', tool('inputs: {bam: int}\nstdout: $(inputs.bam).bam'), []],
    ['another program', tool('inputs: {bam: {type: int, inputBinding: {}}}\nbaseCommand: bamtools'), []],
    ['another format', tool('inputs: {bam: {type: int, default: 1, format: bam}}'), []],
    ['another step', FLOW(['a']), [/a: {run: u/, 'z: {run: v']],
    ['one step more', FLOW(['a']), ['steps: {', 'steps: {z: {run: u.cwl, in: {bam: bed}, out: []}, ']],
  ])('is only suggested, and not called one, when the new input meets %s', async (_, text, [from = '', to = '']) => {
    const files = { 't.cwl': text, 'u.cwl': TOOL, 'v.cwl': TOOL, 'j.yml': 'cwl:tool: t.cwl\nbam: 1' };
    const after = text.replace(/(?<!in: {)bam/g, 'bed').replace(from, to);
    const { fixes, findings } = await lint(write(repository(files), { 't.cwl': after }), FIX);
    expect([fixes, findings.find(({ file }) => file === 'j.yml')]).toMatchObject([
      [],
      { suggestion: 'bed', message: expect.stringContaining('this change put "bed" in its place') },
    ]);
  });

  test.each([
    ['glob', tool('outputs: {log: {type: File, outputBinding: {glob: a.txt}}}'), 'a.txt', 'b.txt'],
    ['source', FLOW(['a', 'b'], '{log: {type: File, outputSource: a/log}}'), 'a/log', 'b/log'],
  ])('of an output is not written when it has another %s', async (_, text, from, to) => {
    const flow = workflow(
      'requirements: {SubworkflowFeatureRequirement: {}}\nsteps: {s: {run: t.cwl, in: {bam: {default: 1}}, out: [log]}}',
    );
    const fixesAfter = async (next) => {
      const root = repository({ 't.cwl': text, 'u.cwl': TOOL, 'w.cwl': flow });
      return (await lint(write(root, { 't.cwl': next.replace('{log:', '{report:') }), FIX)).fixes.length;
    };
    expect([await fixesAfter(text), await fixesAfter(text.replace(from, to))]).toEqual([1, 0]);
  });

  test('is not written when two inputs change places in a list of sources along with their names', async () => {
    const flow = (...names) =>
      workflow(
        `requirements: {MultipleInputFeatureRequirement: {}}\ninputs: {${names.map((name) => `${name}: string`).join(', ')}}\n` +
          `steps: {s: {run: t.cwl, in: {keys: {default: [${names}]}, values: [${names}]}, out: []}}`,
      );
    const files = {
      't.cwl': tool('inputs: {keys: "string[]", values: "string[]"}'),
      'w.cwl': flow('repo', 'repo_hash'),
      'j.yml': 'cwl:tool: w.cwl\nrepo: a\nrepo_hash: b',
    };
    const fixesAfter = async (...names) =>
      (await lint(write(repository(files), { 'w.cwl': flow(...names) }), FIX)).fixes;
    expect(await fixesAfter('git_repo', 'git_hash')).toHaveLength(2);
    expect(await fixesAfter('git_hash', 'git_repo')).toEqual([]);
  });

  const SHARED = `${caller('in: &both {bam: one}, out: []').trimEnd()}`.replace(
    'out: []}',
    'out: []}\n  u: {run: u.cwl, in: *both, out: []}',
  );

  test.each([
    [
      'an expression of step "s" in w.cwl may read it',
      { 'w.cwl': caller('in: {bam: one}, out: [], when: $(Boolean(inputs))') },
    ],
    ['an expression of t.cwl may read it', { 't.cwl': `${TOOL}${FEATURES}\nstdout: $(inputs["bam" + ""]).txt` }],
    [
      'j.yml is a job of u.cwl too',
      { 'u.cwl': TOOL, 'j.yml': 'bam: 1', 'all.yml': '- {tool: t.cwl, job: j.yml}\n- {tool: u.cwl, job: j.yml}' },
    ],
    ['j.yml has both names', { 'j.yml': 'cwl:tool: t.cwl\nbam: 1\nreads: 2' }],
    ['its text in w.cwl serves something else too', { 'u.cwl': TOOL, 'w.cwl': SHARED }],
  ])('edits nothing at all when %s', async (obstacle, files) => {
    const root = changed({ 'a.cwl': caller(), ...files }, 'bam', 'reads');
    const { findings, fixes } = await lint(root, FIX);
    expect([fixes, git(root, 'diff', '--name-only')]).toEqual([[], 't.cwl']);
    expect(findings[0]).toMatchObject({
      file: 'a.cwl',
      suggestion: 'reads',
      message: expect.stringContaining(obstacle),
    });
  });

  onPosix('edits nothing when one of its files cannot be written', async () => {
    const root = changed({ 'a.cwl': caller(), 'lib/w.txt': caller(), 'w.cwl': link('lib/w.txt') }, 'bam', 'reads');
    expect([(await lint(root, FIX)).fixes, git(root, 'diff', '--name-only')]).toEqual([[], 't.cwl']);
  });

  test.each([
    ['its type changed', '{bam: int}', '{reads: long}'],
    ['it moved', '{bam: int, depth: int?}', '{depth: int?, reads: int}'],
    ['two could be it', '{bam: int}', '{reads: int, mates: int}'],
    ['the names tell of another order', '{bam: int, sam: int}', '{sam_id: int, bam_id: int}'],
    [
      'another option took its place',
      '{bam: {type: int, inputBinding: {prefix: -b}}}',
      '{seed: {type: int, inputBinding: {prefix: -s}}}',
    ],
  ])('is not written when %s', async (_, before, after) => {
    const given = `in: {bam: one${before.includes('sam') ? ', sam: one' : ''}}, out: []`;
    const root = changed({ 't.cwl': tool(`inputs: ${before}`), 'w.cwl': caller(given) }, before, after);
    const { fixes, summary } = await lint(root, FIX);
    expect([fixes, summary.errors > 0]).toEqual([[], true]);
  });
});

describe('an old fault of a connection', () => {
  const BROKEN = {
    't.cwl': tool('inputs: {a: int, b: File?, n: {type: int, default: x}}\narguments: [$(inputs.gone)]'),
    'w.cwl': workflow(
      'inputs: {word: string}\noutputs: {o: {type: File, outputSource: lost}}\n' +
        'steps:\n  first: {run: t.cwl, in: {b: word, spare: {valueFrom: x}}, out: [none]}',
    ),
    'j.yml': 'cwl:tool: t.cwl\nb: 1',
  };
  const after = (name, from, to) => found(changed(BROKEN, from, to, name), SINCE);

  test.each([
    ['lines are added', 'w.cwl', 'inputs:', 'doc: a\nlabel: b\ninputs:'],
    ['its step is renamed', 'w.cwl', 'first', 'second'],
    ['its source is renamed', 'w.cwl', /word/g, 'text'],
    ['the input that is missing is renamed', 't.cwl', '{a:', '{z:'],
  ])('stays old when %s', async (_, ...change) => {
    expect(await found(BROKEN)).toHaveLength(10);
    expect(await after(...change)).toEqual([]);
  });

  test.each([
    [
      'a further input is missing',
      't.cwl',
      'a: int',
      'a: int, c: string',
      ['j.yml:1 missing-input', 'w.cwl:6 missing-input'],
    ],
    ['one is mended and another made', 'w.cwl', 'none', 'nothing', ['w.cwl:6 unknown-output']],
    [
      'a second step has it',
      'w.cwl',
      '[none]}',
      '[none]}\n  again: {run: t.cwl, in: [], out: []}',
      ['w.cwl:7 missing-input'],
    ],
    ['another name is read', 't.cwl', 'gone)', 'gone), $(inputs.lost)', ['t.cwl:4 invalid-expression']],
  ])('does not hide that %s', async (_, name, from, to, expected) => {
    expect(await after(name, from, to)).toEqual(expected);
  });

  test('is not made by deleting the last caller that gave a requirement, but is by taking the requirement away', async () => {
    const files = { 't.cwl': `${TOOL}arguments: [$(1 + 1)]`, 'w.cwl': caller() };
    const root = repository(files);
    commit(root, { 'w.cwl': null });
    expect([await found(root), await found(root, { since: 'HEAD~1' })]).toEqual([['t.cwl:5 missing-requirement'], []]);
    const stripped = changed(files, ', InlineJavascriptRequirement: {}', '', 'w.cwl');
    expect(await found(stripped, SINCE)).toEqual(['t.cwl:5 missing-requirement']);
  });
});
