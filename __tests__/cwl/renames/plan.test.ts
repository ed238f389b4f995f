import fc from 'fast-check';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { groupBy } from '../../../src/base/collections.js';
import { planRename } from '../../../src/cwl/renames/plan.js';
import { spanOfUse } from '../../../src/cwl/renames/use.js';
import { usesOf } from '../../../src/cwl/renames/uses.js';
import { spliced } from '../../../src/documents/splices.js';
import { splicesOf } from '../../../src/findings/edits.js';
import { Workspace } from '../../../src/workspace/workspace.js';
import { BUNDLE, folder, link, onPosix, repository, tool, workflow } from '../../support/files.js';
import { build, plans, render } from '../../support/generated.js';
import { found } from '../../support/run.js';
import { holds } from '../../support/seed.js';

async function modelOf(files, root = folder(files)) {
  const host = { sandboxFile: pathToFileURL(join(BUNDLE, 'sandbox.js')) };
  const workspace = await Workspace.open(root, { offline: true }, host);
  try {
    return await workspace.modelAround(Object.keys(files));
  } finally {
    workspace.close();
  }
}

/** The first input, output or step of some name in a file. */
function subjectIn({ processes }, file, name) {
  const subjects = processes
    .filter(({ node }) => node.doc.name === file)
    .flatMap((process) =>
      ['inputs', 'outputs', 'steps'].flatMap((side) => process[side].map((member) => ({ side, member }))),
    );
  return subjects.find(({ member }) => member.name === name);
}

/** The files after a rename, or why there is none. */
function applyRename(model, files, file, from, to) {
  const plan = planRename(model, subjectIn(model, file, from), to);
  if (plan.obstacle) return plan.obstacle;
  const edited = [...groupBy(splicesOf(plan.edits), ({ doc }) => doc.name)];
  return { ...files, ...Object.fromEntries(edited.map(([name, splices]) => [name, spliced(files[name], splices)])) };
}

const renamed = async (files, ...rest) => applyRename(await modelOf(files), files, ...rest);

const JAVASCRIPT = 'requirements: {InlineJavascriptRequirement: {}, StepInputExpressionRequirement: {}}';
const TOOL = tool('inputs: {bam: int, depth: int?}\noutputs: {log: stdout}');
const caller = (step = 'in: {bam: one}, out: [log]', more = '') =>
  workflow(`${JAVASCRIPT}\ninputs: {one: int}\nsteps:\n  s: {run: t.cwl, ${step}}\n${more}`);
const expressionTool = (expression, output = 'sum') =>
  `cwlVersion: v1.2\nclass: ExpressionTool\n${JAVASCRIPT}\ninputs: {bam: int}\noutputs: {${output}: int}\nexpression: ${expression}\n`;

describe('a rename changes the name and nothing else', () => {
  // Each "@" is the name. What is spelt "old" only looks like it.
  test.each([
    [
      'in each style of string',
      {
        't.cwl': tool(
          `${JAVASCRIPT}\ninputs: {"@": int} # old\narguments:\n- '$("old''" + inputs.@)'\n- "\\t$(inputs[\\"@\\"])\\nold"\n` +
            '- >- # inputs.old\n  old\n  $(inputs.@) $(inputs.@)\n- |\n  ${\n    // inputs.old\n    return (function (inputs) { return inputs.old; })({old: inputs.@});\n  }',
        ).replaceAll('\n', '\r\n'),
      },
    ],
    [
      'in included text, and in the library',
      {
        't.cwl': tool(
          'requirements: {InlineJavascriptRequirement: {expressionLib: [{$include: lib.js}]}}\n' +
            'inputs: {@: int}\narguments: [$(twice()), $(twice()), {valueFrom: {$include: code.txt}}]',
        ),
        'lib.js': 'function twice() { return 2 * inputs.@; }',
        'code.txt': '"$(inputs.@)"',
      },
    ],
    [
      'in what a step reads and requires, but not in its sources',
      {
        't.cwl': tool('inputs: {@: int}'),
        'w.cwl': caller(
          'in: {@: {source: old, valueFrom: $(inputs.@)}}, out: [], when: $(inputs.@ > 1), hints: {ResourceRequirement: {coresMin: $(inputs.@)}}',
        ).replace('one: int', 'old: int'),
      },
    ],
    [
      'in a job that is meant to fail, and in one that another job mixes in',
      {
        't.cwl': tool('inputs: {@: int}'),
        'tests.yml':
          '- {tool: t.cwl, job: bad.yml, should_fail: true}\n- {tool: t.cwl, job: a.yml}\n- {tool: t.cwl, job: b.yml}',
        'bad.yml': '@: word',
        'a.yml': '@: 1',
        'b.yml': '$mixin: a.yml',
      },
    ],
    [
      'in an alias that only its callers use, and in inputs that only it imports',
      {
        'inputs.yml': '@: int',
        't.cwl': tool('inputs: {$import: inputs.yml}'),
        'w.cwl': caller('in: &both {@: one}, out: []', '  again: {run: {$import: t.cwl}, in: *both, out: []}'),
      },
    ],
    [
      'in the keys that an ExpressionTool returns',
      { 't.cwl': expressionTool(`|\n  \${ if (inputs.bam) return {"@": 1}; return {@: {old: 2}.old}; }`, '@') },
    ],
    [
      'in the symbols and types under a packed id',
      {
        't.cwl':
          'cwlVersion: v1.2\n$graph:\n- {class: CommandLineTool, id: "#main", outputs: [], inputs: [\n' +
          '  {id: "#main/@", type: {type: enum, name: "#main/@/Mode", symbols: ["#main/@/old"]}},\n' +
          '  {id: "#main/older", type: "#main/@/Mode"}]}',
      },
    ],
    [
      'in the ids under a packed step, and in overrides',
      {
        't.cwl':
          'cwlVersion: v1.2\n$graph:\n- class: Workflow\n  id: "#main"\n  inputs: []\n' +
          '  outputs: [{id: "#main/o", type: File, outputSource: "#main/@/old"}]\n' +
          '  steps:\n  - {id: "#main/@", in: [], out: ["#main/@/old"], run: {class: CommandLineTool, inputs: [],\n' +
          '      outputs: [{id: "#main/@/run/old", type: stdout}]}}',
        'j.yml':
          'cwl:tool: t.cwl\ncwltool:overrides:\n  t.cwl#main/@: {}\n  t.cwl#main/older: {}\n  u.cwl#main/old: {}',
      },
    ],
  ])('%s', async (_, template) => {
    const files = (name) =>
      Object.fromEntries(Object.entries(template).map(([file, text]) => [file, text.replaceAll('@', name)]));
    expect(await renamed(files('old'), 't.cwl', 'old', 'fresh')).toEqual(files('fresh'));
  });

  test('but for the quotes that the new name needs', async () => {
    const text = (key, read) => tool(`inputs: {${key}: int}\nstdout: $(inputs${read}).txt`);
    const files = { 't.cwl': text('bam', '.bam') };
    expect(await renamed(files, 't.cwl', 'bam', 'in-bam')).toEqual({ 't.cwl': text('in-bam', "['in-bam']") });
    expect(await renamed(files, 't.cwl', 'bam', '1')).toEqual({ 't.cwl': text('"1"', "['1']") });
    const inFlow = { 't.cwl': tool('inputs: {bam: int}\narguments: [$(inputs.bam), a]') };
    expect((await renamed(inFlow, 't.cwl', 'bam', 'a-b'))['t.cwl']).toContain(`arguments: ["$(inputs['a-b'])", a]`);
    const short = { 't.cwl': expressionTool('|\n  ${ var sum = 1; return {sum}; }') };
    expect((await renamed(short, 't.cwl', 'sum', 'total'))['t.cwl']).toContain('var sum = 1; return {total: sum};');
  });
});

describe('a rename is refused', () => {
  const BOUND = '{type: int, inputBinding: {}}';
  const LIBRARY = tool(
    'requirements: {InlineJavascriptRequirement: {expressionLib: [{$include: lib.js}]}}\ninputs: {bam: int}\narguments: [$(get())]',
  );

  test.each([
    ['"a/b" is no name', {}, 'bam', 'a/b'],
    ['"" is no name', {}, 'bam', ''],
    ['t.cwl already has an input "depth"', {}, 'bam', 'depth'],
    ['t.cwl already has an output "log"', {}, 'bam', 'log'],
    ['step "s" in w.cwl has both names', { 'w.cwl': caller('in: {bam: one, reads: one}, out: []') }],
    ['step "s" in w.cwl already gives "reads"', { 'w.cwl': caller('in: {bam: one, reads: one}, out: []') }, 'depth'],
    ['j.yml already gives "reads"', { 'j.yml': 'cwl:tool: t.cwl\nbam: 1\nreads: 2' }, 'depth'],
    ['"id" in a job is for the runner', { 'j.yml': 'cwl:tool: t.cwl\nbam: 1' }, 'bam', 'id'],
    ['t.cwl already reads "reads"', { 't.cwl': `${TOOL}${JAVASCRIPT}\nstdout: $(inputs.reads || "a")` }],
    ['t.cwl may read it without naming it', { 't.cwl': `${TOOL}${JAVASCRIPT}\nstdout: $(JSON.stringify(inputs))` }],
    ['w.cwl hands down', { 'w.cwl': caller(undefined, 'hints: {ResourceRequirement: {coresMin: $(inputs.bam)}}') }],
    [
      'an expression in j.yml may read it',
      { 'j.yml': 'cwl:tool: t.cwl\nbam: 1\ncwl:requirements: [{class: ResourceRequirement, coresMin: $(inputs.bam)}]' },
    ],
    ['every object in JavaScript has "valueOf"', {}, 'bam', 'valueOf'],
    ['may return it without naming it', { 't.cwl': expressionTool('$(JSON.parse("{}"))') }, 'sum'],
    ['cwl.output.json', { 't.cwl': tool('baseCommand: make\noutputs: {log: File}') }, 'log'],
    [
      'may name it in cwl.output.json',
      {
        't.cwl': tool(
          'arguments: [sh, -c, {$include: run.sh}]\noutputs: {log: {type: File, outputBinding: {glob: a}}}',
        ),
        'run.sh': 'make >cwl.output.json',
      },
      'log',
    ],
    ['change places with "depth"', { 't.cwl': tool(`inputs: {bam: ${BOUND}, depth: ${BOUND}}`) }],
    ['not all of t.cwl can be read', { 't.cwl': tool('inputs: [{id: bam, type: int}, {$import: gone.yml}]') }],
    [
      'its text in lib.js serves something else too',
      { 't.cwl': LIBRARY, 'u.cwl': LIBRARY, 'lib.js': 'function get() { return inputs.bam; }' },
    ],
    [
      'its text in inputs.yml serves something else too',
      {
        't.cwl': tool('inputs: {$import: inputs.yml}'),
        'u.cwl': tool('inputs: {$import: inputs.yml}'),
        'inputs.yml': 'bam: int',
      },
    ],
    ['its text in t.cwl serves something else too', { 'u.cwl': tool('$mixin: t.cwl') }],
    [
      'its text in t.cwl serves something else too',
      { 't.cwl': tool('inputs: [{id: &name bam, type: int}]\nlabel: *name') },
    ],
    ['its text in t.cwl serves something else too', { 't.cwl': tool('inputs: {&name bam: int}\nlabel: *name') }],
  ])('since %s (%#)', async (obstacle, files, from = 'bam', to = 'reads') => {
    expect(await renamed({ 't.cwl': TOOL, ...files }, 't.cwl', from, to)).toEqual(expect.stringContaining(obstacle));
  });

  test('when git ignores a file that it would edit', async () => {
    const files = {
      't.cwl': TOOL,
      '.gitignore': 'j.yml',
      'tests.yml': '- {tool: t.cwl, job: j.yml}',
      'j.yml': 'bam: 1',
    };
    const model = await modelOf(files, repository(files));
    expect(applyRename(model, files, 't.cwl', 'bam', 'reads')).toBe(
      'j.yml is ignored by git, so something generates it',
    );
  });

  onPosix('when its file is also run through a link', async () => {
    const files = { 't.cwl': TOOL, 'l.cwl': link('t.cwl'), 'w.cwl': caller().replace('t.cwl', 'l.cwl') };
    expect(await renamed(files, 't.cwl', 'bam', 'reads')).toBe('t.cwl is also used through the link l.cwl');
  });
});

test('the uses of a name are found even where a rename would be refused', async () => {
  const model = await modelOf({
    't.cwl': `${TOOL}${JAVASCRIPT}\narguments: [$(inputs.bam), $(JSON.stringify(inputs))]`,
    'w.cwl': caller('in: [{id: "#s/bam", source: one}], scatter: bam, out: []'),
    'j.json': { 'cwl:tool': 't.cwl', bam: 1 },
  });
  const uses = usesOf(model, subjectIn(model, 't.cwl', 'bam')).map((use) => {
    const { doc, start, end } = spanOfUse(use);
    return `${use.role} ${doc.name} ${doc.text.slice(start, end)}`;
  });
  expect(uses).toEqual(
    ['declaration t.cwl', 'expression t.cwl', 'in w.cwl', 'scatter w.cwl', 'job j.json'].map((use) => `${use} bam`),
  );
});

test('renaming any parameter or step of a generated repository writes what a person would, and leaves it clean', () =>
  holds(30, plans, fc.nat(), async (plan, choice) => {
    const processes = build(plan);
    const files = render(processes);
    const root = folder(files);
    const model = await modelOf(files, root);
    const results = processes.flatMap((owner) =>
      [...owner.inputs, ...owner.outputs, ...(owner.steps ?? [])].map(({ name: old }) => {
        const rename = (process, name) => (process === owner && name === old ? 'fresh' : name);
        const result = applyRename(model, files, owner.file, old, 'fresh');
        expect(result).toEqual(render(processes, rename, rename));
        return result;
      }),
    );
    expect([await found(root), await found(results[choice % results.length])]).toEqual([[], []]);
  }));
