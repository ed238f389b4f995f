// Small repositories in which everything may lead to everything, for holding one way of analysing against another.
import { posix } from 'node:path';
import fc from 'fast-check';

const oneOf = (...choices) => fc.constantFrom(...choices);
const subsetOf = (choices, maxLength = 2) => fc.subarray(choices, { maxLength });

const TOOLS = ['a.cwl', 'tools/b.cwl', 'tools/c.cwl', 'other/b.cwl'];
const WORKFLOWS = ['main.cwl', 'flows/sub.cwl', 'flows/top.cwl'];
const JOBS = ['a-job.yml', 'main.yml', 'tools/run.json', 'jobs/b-job.yml', 'flows/top_t1.yml'];
const DATA = ['data/x.bam', 'data/x.bam.bai', 'data/y.bam', 'x.bam'];
const BROKEN = oneOf('', 'a: [', 'just: words');

/** In a text, @path@ stands for the way to that path from the file. */
const REQUIREMENTS = [
  '{$import: @parts/resources.yml@}',
  '{class: SchemaDefRequirement, types: [{$import: @parts/types.yml@}]}',
  '{class: InlineJavascriptRequirement, expressionLib: [{$include: @parts/lib.js@}]}',
  '{class: InlineJavascriptRequirement}',
  '{class: InlineJavascriptRequirement, expressionLib: ["function index(f) { return lost(f); }"]}',
  '{class: InlineJavascriptRequirement, expressionLib: ["var point = {}; point.x = 1;"]}',
  '{class: InitialWorkDirRequirement, listing: [$(inputs.x)]}',
  '{class: EnvVarRequirement, envDef: {A: $(inputs.n)}}',
  '{class: ShellCommandRequirement}',
  '{class: SubworkflowFeatureRequirement}',
];

const INPUTS = oneOf(
  '{x: File}',
  '{x: File, n: "int?"}',
  '{y: File}',
  '{x: string}',
  '{x: {type: File, secondaryFiles: [.bai]}}',
  '{x: {type: File, secondaryFiles: ["$(index(self))"]}}',
  '{x: {type: File, secondaryFiles: [.bai], default: {class: File, location: @data/x.bam@}}}',
  '{x: "@parts/types.yml@#Pair"}',
  '{x: {type: File, format: "http://example.org/bam"}}',
  '{x: "File?"}',
  '{$import: @parts/inputs.yml@}',
);

const head = (kind) =>
  fc
    .tuple(subsetOf(REQUIREMENTS), INPUTS)
    .map(
      ([requirements, inputs]) =>
        `cwlVersion: v1.2\nclass: ${kind}\nrequirements: [${requirements}]\ninputs: ${inputs}\n`,
    );

const toolText = fc
  .tuple(
    head('CommandLineTool'),
    oneOf('[]', '[$(inputs.x.path)]', '["$(index(inputs.x))"]', '["$(1 + 1)"]', '["${ return inputs.x.path; }"]'),
    oneOf(
      '{z: stdout}',
      '{w: stdout}',
      '{z: {type: "File?", outputBinding: {glob: z.bam}}}',
      '{z: {type: string, outputBinding: {outputEval: $(inputs.x)}}}',
    ),
    oneOf('', '', '$mixin: @parts/mixin.yml@\n'),
  )
  .map(([start, args, outputs, more]) => `${start}baseCommand: cat\narguments: ${args}\noutputs: ${outputs}\n${more}`);

const run = fc.oneof(
  {
    weight: 6,
    arbitrary: oneOf(...TOOLS, ...WORKFLOWS, 'packed.cwl', 'b.cwl', 'hidden/d.tool').map((name) => `@${name}@`),
  },
  oneOf('{$import: @tools/c.cwl@}', '"@packed.cwl@#inner"'),
);

const step = (id, source) =>
  fc
    .tuple(
      run,
      oneOf(
        `{x: ${source}}`,
        `{x: ${source}}`,
        `{y: ${source}}`,
        '{}',
        '{x: {default: {class: File, location: @data/y.bam@}}}',
      ),
      fc.oneof({ weight: 5, arbitrary: oneOf('') }, subsetOf(REQUIREMENTS, 1)),
    )
    .map(([target, given, own]) => `{id: ${id}, run: ${target}, in: ${given}, out: [z], requirements: [${own}]}`);

const steps = fc
  .tuple(step('one', 'x'), step('two', 'one/z'), fc.boolean())
  .map(([a, b, both]) => `[${both ? [a, b] : a}]`);

const workflowText = fc
  .tuple(head('Workflow'), fc.oneof({ weight: 5, arbitrary: steps }, oneOf('{$import: @parts/steps.yml@}')))
  .map(([start, list]) => `${start}outputs: {z: {type: File, outputSource: one/z}}\nsteps: ${list}\n`);

const jobText = fc
  .tuple(
    oneOf('', '', '', '"cwl:tool": "@main.cwl@", ', '"cwl:tool": "@tools/b.cwl@", '),
    oneOf(...DATA.map((name) => `"x": {"class": "File", "location": "@${name}@"}`), '"x": "word"', '"y": 1', '"n": 1'),
    oneOf(
      '',
      '',
      ', "cwl:requirements": [{"class": "InlineJavascriptRequirement"}]',
      ', "m": {"class": "File", "path": "gone"}',
    ),
  )
  .map((parts) => `{${parts.join('')}}`);

const CONTENTS = {
  ...Object.fromEntries([...TOOLS, 'hidden/d.tool'].map((name) => [name, toolText])),
  ...Object.fromEntries(WORKFLOWS.map((name) => [name, workflowText])),
  ...Object.fromEntries(JOBS.map((name) => [name, jobText])),
  ...Object.fromEntries(DATA.map((name) => [name, oneOf('data')])),
  'packed.cwl': fc
    .tuple(INPUTS, run)
    .map(
      ([inputs, target]) =>
        `cwlVersion: v1.2\n$graph:\n- {id: inner, class: CommandLineTool, baseCommand: cat, inputs: ${inputs}, outputs: {z: stdout}}\n` +
        `- {id: main, class: Workflow, inputs: {x: File}, outputs: [], steps: {s: {run: ${target}, in: {x: x}, out: []}}}\n`,
    ),
  'parts/resources.yml': oneOf(
    'class: ResourceRequirement',
    'class: ResourceRequirement',
    'class: ResourceRequirement\ncoresMin: $(inputs.n)',
    'class: ResourceRequirement\ncoresMn: 1',
    'class: InlineJavascriptRequirement',
    '$import: more.yml',
  ),
  'parts/more.yml': oneOf(
    'class: ResourceRequirement',
    'class: SubworkflowFeatureRequirement',
    '$import: resources.yml',
  ),
  'parts/types.yml': oneOf(
    '{name: Pair, type: record, fields: {a: File}}',
    '[{name: Half, type: enum, symbols: [a]}, {name: Pair, type: record, fields: {a: Half}}]',
    '{name: Pair, type: record, fields: {a: Gone}}',
    '{name: Other, type: record, fields: {a: File}}',
  ),
  'parts/lib.js': oneOf(
    'function index(f) { return f.basename + ".bai"; }',
    'function index(f) { return gone(f); }',
    'var a;',
  ),
  'parts/inputs.yml': oneOf('[{id: x, type: File}]', '[{id: y, type: File}]', '[{id: x, type: Fil}]'),
  'parts/mixin.yml': oneOf('doc: words', 'stdin: $(inputs.x.path)', 'hints: [{$import: resources.yml}]'),
  'parts/steps.yml': steps,
  'tests.yml': fc
    .array(fc.tuple(oneOf(...TOOLS, ...WORKFLOWS), oneOf(...JOBS), oneOf('', '', ', should_fail: true')), {
      maxLength: 2,
    })
    .map((tests) => `[${tests.map(([target, job, more]) => `{tool: ${target}, job: ${job}${more}}`)}]`),
  'conf/server.json': oneOf(
    '{"a": "@include:parts"}',
    '{"a": "@include:parts/one.json"}',
    '{"a": "@include:none.json"}',
  ),
  'conf/parts/one.json': oneOf('{"b": 1}', '{"b": "@include:two.json"}', '{"b": "@include:../server.json"}'),
  'conf/parts/two.json': oneOf('{"c": 1}', '3'),
  'plain/one.yml': oneOf('$import: shared.yml#key', '$import: shared.yml', '$import: ../parts/resources.yml'),
  'plain/two.yml': oneOf('a: {$import: shared.yml}\nb: {$import: gone.yml}', 'a: 1'),
  'plain/shared.yml': oneOf('key: 1', 'id: key'),
};

const CONFIGURATIONS = oneOf(
  'rules: {missing-data: off}',
  'exclude: [tools]',
  'exclude: [parts, flows/sub.cwl]',
  'jobs: [{tool: a.cwl, job: "jobs/*.yml"}]',
  'ignore: [{file: flows}]',
  'paths: [tools]',
  'paths: [main.cwl, a-job.yml]',
  'paths: [flows/top.cwl, tools/c.cwl]\nexclude: [parts/lib.js]',
);

export const NAMES = Object.keys(CONTENTS);

function textFor(name) {
  const placed = (text) => text.replace(/@([\w./-]+)@/g, (_, path) => posix.relative(posix.dirname(name), path));
  return fc.oneof({ weight: 12, arbitrary: CONTENTS[name].map(placed) }, BROKEN);
}

/** Most of the files, by name. */
export const tangle = fc
  .record(Object.fromEntries(NAMES.map((name) => [name, fc.option(textFor(name), { freq: 6 })])))
  .map((files) => ({
    ...Object.fromEntries(Object.entries(files).filter(([, text]) => text !== null)),
    'README.md': '',
  }));

/** A name with a new text. */
export const rewriting = fc.oneof(
  { weight: 20, arbitrary: oneOf(...NAMES).chain((name) => textFor(name).map((text) => ({ name, text }))) },
  CONFIGURATIONS.map((text) => ({ name: '.reflint.yml', text })),
);

const NEW_FOLDERS = { tools: 'atool', flows: 'zflow', other: 'yther', hidden: 'xidden', plain: 'blain' };
const NEW_STEMS = { 'main.cwl': 'zain', 'flows/top.cwl': 'bop', 'flows/sub.cwl': 'wub', 'packed.cwl': 'cacked' };

/** Renames folders and workflows in a name or a text, so that they sort differently. Jobs follow their workflows. */
export function renamingOf(files) {
  const present = Object.entries(NEW_STEMS).filter(([name]) => name in files);
  const stems = new Map(present.map(([name, stem]) => [posix.basename(name, '.cwl'), stem]));
  // Renaming a reference to an absent job would make another broken reference.
  const isPresent = (name) => Object.keys(files).some((file) => posix.basename(file).startsWith(name));
  return (text) =>
    text
      .replace(/\w+(?=\/)/g, (name) => NEW_FOLDERS[name] ?? name)
      .replace(/([a-z]+)(\.cwl|\.yml|_t1)/g, (name, stem, ending) =>
        isPresent(name) ? (stems.get(stem) ?? stem) + ending : name,
      );
}
