import { tool, workflow } from '../../support/files.js';
import { lint } from '../expressions/lint.js';

const script = (code, ...library) => ({
  't.cwl': tool(`requirements: {InlineJavascriptRequirement: {expressionLib: ${JSON.stringify(library)}}}
inputs: {word: string, file: File}\narguments: [${JSON.stringify(code)}]`),
});
const stepping = (step, run = tool('inputs: {a: Any?}')) => ({
  't.cwl': run,
  'w.cwl': workflow(`inputs: {x: "int[]"}\nsteps: {s: {run: t.cwl, out: [], ${step}}}`),
});
const staging = (listing) => ({
  't.cwl': tool(`inputs: {a: Directory, b: string}\nrequirements: {InitialWorkDirRequirement: {listing: ${listing}}}`),
});
const messages = async (files, runner) =>
  (await lint({ ...files, '.reflint.yml': `runner: ${runner}` })).findings.map(({ message }) => message);

test.each([
  ['an undeclared variable', script('${ n = 1; n += 1; return n; }')],
  ['one that a library assigns', script('${ start(); return n; }', 'function start() { n = 1; }')],
  ['one that a library reads', script('${ n = 1; return read(); }', 'function read() { return n; }')],
  ['JavaScript without its requirement', { 't.cwl': tool('arguments: [$(1 + 1)]') }],
  ['JavaScript by a hint', { 't.cwl': tool('hints: {InlineJavascriptRequirement: {}}\narguments: [$(1 + 1)]') }],
  ['valueFrom without its requirement', stepping('in: {a: {valueFrom: b}}')],
  ['several sources without their requirement', stepping('in: {a: [x, x]}')],
  ['a listing that is one Directory', staging('$(inputs.a)')],
  ['an argument that returns nothing', script('${ if (inputs.word) { var unused = 1; } }')],
  ['an extra field of a File', script('$(inputs.file.sample_id)')],
])('only Seven Bridges accepts %s', async (_, files) => {
  expect(await messages(files, 'cwltool')).not.toEqual([]);
  expect(await messages(files, 'seven-bridges')).toEqual([]);
});

test.each([
  ['a variable that is never assigned', script('${ n = 1; return m; }'), /reads "m"/],
  ['one that is only added to', script('${ n += 1; return 1; }'), /reads "n"/],
  ['a fault after an undeclared variable', script('${ n = 1; return inputs.word.path.length; }'), /"path"/],
  ['a method that a File lacks', script('$(inputs.file.split("."))'), /calling it throws/],
  ['a forgotten return', script('${inputs.word}'), /needs a return/],
  ['a scatter without its requirement', stepping('in: {a: x}, scatter: a'), /ScatterFeature/],
  ['a subworkflow without its requirement', stepping('in: []', workflow('steps: []')), /SubworkflowFeature/],
  ['a listing that is a string', staging('$(inputs.b)'), /must be a list/],
])('Seven Bridges too refuses %s', async (_, files, message) => {
  expect(await messages(files, 'seven-bridges')).toEqual([expect.stringMatching(message)]);
});
