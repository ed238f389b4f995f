// Repositories of any size, as pairs of a name and a text. All their CWL is valid.
import { times } from './measure.js';

const TOOLS = 4;

const repeated = (count, make) => times(count, make).join('');

// At about 3.5 kB, these documents are as large as real ones.
const options = (make) => repeated(24, make);

const tool = (name) => `cwlVersion: v1.2
class: CommandLineTool
baseCommand: process
label: "Step ${name} of the pipeline"
requirements:
  - $import: ../resources.yml
inputs:
  reads:
    type: File
    secondaryFiles: [.bai]
${options((n) => `  option_${n}:\n    type: string?\n    doc: "What option ${n} does to step ${name}"\n    inputBinding:\n      prefix: --option-${n}\n`)}outputs:
  result:
    type: File
    secondaryFiles: [.bai]
    outputBinding: {glob: out.bam}
`;

const step = (n, run) => `  step_${n}:
    run: ${run}
    in:
      reads: ${n === 0 ? 'reads' : `step_${n - 1}/result`}
${options((m) => `      option_${m}: option_${m}\n`)}    out: [result]
`;

const workflow = (runs) => `cwlVersion: v1.2
class: Workflow
inputs:
  reads: {type: File, secondaryFiles: [.bai]}
${options((n) => `  option_${n}: string?\n`)}outputs:
  result: {type: File, secondaryFiles: [.bai], outputSource: step_${runs.length - 1}/result}
steps:
${runs.map((run, n) => step(n, run)).join('')}`;

/** Pipelines of one workflow and its tools. */
export function* documents(count) {
  yield ['resources.yml', 'class: ResourceRequirement\ncoresMin: 2\n'];
  for (let n = 0; n < count / (TOOLS + 1); n++) {
    const names = times(TOOLS, (m) => `tool_${n}_${m}.cwl`);
    for (const name of names) yield [`p${n}/${name}`, tool(name)];
    yield [`p${n}/main.cwl`, workflow(names)];
  }
}

/** The output of step n - 1, or the workflow's own input for the first. */
const before = (n) => (n === 0 ? 'start' : `step_${n - 1}/result`);

/** A workflow in which each step takes a value of some type from the one before, and a parameter of its own. */
const chainOfSteps = (count, run, type, requirements = '[]') => `cwlVersion: v1.2
class: Workflow
requirements: ${requirements}
inputs:
  start: ${type}
  size: int
${repeated(count, (n) => `  size_${n}: {type: int, default: ${n}}\n`)}outputs:
  result: {type: ${type}, outputSource: ${before(count)}}
steps:
${repeated(count, (n) => `  step_${n}:\n    run: ${run}\n    in: {start: ${before(n)}, size: size_${n}}\n    out: [result]\n`)}`;

const passingOn = (type, requirements = '[]') => `cwlVersion: v1.2
class: CommandLineTool
requirements: ${requirements}
baseCommand: process
inputs: {start: ${type}, size: int}
outputs: {result: {type: ${type}, outputBinding: {outputEval: $(inputs.start)}}}
`;

/** One workflow with as many parameters as steps. */
export function* longWorkflow(steps) {
  yield ['tool.cwl', passingOn('File')];
  yield ['main.cwl', chainOfSteps(steps, 'tool.cwl', 'File')];
}

// In the next two, what is used grows with the number of uses, so that work repeated at each use shows as quadratic.

export function* sharedSubworkflow(uses) {
  yield ['tool.cwl', passingOn('File')];
  yield ['inner.cwl', chainOfSteps(uses / 10, 'tool.cwl', 'File')];
  yield ['main.cwl', chainOfSteps(uses, 'inner.cwl', 'File', '{SubworkflowFeatureRequirement: {}}')];
}

export function* sharedRecord(uses) {
  const [type, requirements] = ['types.yml#Sample', '{SchemaDefRequirement: {types: [{$import: types.yml}]}}'];
  const field = (n) => `  - {name: reads_${n}, type: File, secondaryFiles: [.bai]}\n`;
  yield ['types.yml', `name: Sample\ntype: record\nfields:\n${repeated(uses / 10, field)}`];
  yield ['tool.cwl', passingOn(type, requirements)];
  yield ['main.cwl', chainOfSteps(uses, 'tool.cwl', type, requirements)];
}

/** Each reference is a slip away from one of as many files, in one folder: the worst case for suggestions. */
export function* brokenReferences(count) {
  for (let n = 0; n < count; n++) yield [`parts/part_${n}.yml`, 'x: 1\n'];
  for (let n = 0; n < count / 100; n++) {
    yield [`list_${n}.yml`, repeated(100, (m) => `- $import: parts/prat_${n * 100 + m}.yml\n`)];
  }
}

export function* unrelatedFiles(count) {
  yield* documents(5);
  const endings = ['json', 'yml', 'py', 'md'];
  for (let n = 0; n < count; n++) yield [`other/${n % 500}/${n}.${endings[n % 4]}`, `{"number": ${n}}\n`];
}

/** A job that names every primary in one folder, each with its index. */
export function* dataFiles(count) {
  const names = times(count / 2, (n) => `data/sample_${n}.bam`);
  for (const name of names) yield* [name, `${name}.bai`].map((file) => [file, '']);
  yield [
    'merge.cwl',
    `cwlVersion: v1.2
class: CommandLineTool
baseCommand: merge
inputs: {bams: {type: "File[]", secondaryFiles: .bai}}
outputs: []
`,
  ];
  yield ['merge-job.yml', `bams:\n${names.map((name) => `  - {class: File, location: ${name}}\n`).join('')}`];
}
