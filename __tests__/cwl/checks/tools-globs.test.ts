import { tool } from '../../support/files.js';
import { lint } from '../../support/run.js';

async function messages(body, options?) {
  const { findings } = await lint({ 't.cwl': tool(`baseCommand: echo\n${body}`) }, { suspectTools: true, ...options });
  return findings
    .filter(({ rule }) => rule.endsWith('-tool'))
    .map(({ severity, message }) => `${severity}: ${message}`);
}

const output = (type, glob, more = '') => `outputs: {o: {type: ${type}, outputBinding: {glob: ${glob}${more}}}}`;
const STAGED = 'inputs: {d: Directory}\nrequirements: {InitialWorkDirRequirement: {listing: [$(inputs.d)]}}';

test.each([
  [output('File', '.'), /^error: .*the working folder itself.*make the type Directory/],
  [output('File?', './'), /^error: .*the working folder itself/],
  [output('"File[]"', '[a.txt, $(runtime.outdir)]'), /^error: .*the working folder itself/],
  [output('File', 'results/'), /^error: .*only folders/],
  [output('File?', 'results/'), /^warning: .*only folders/],
  [output('File', '[results/, a.txt]'), /^warning: .*only folders/],
  [`stdout: o.txt\n${output('Directory', 'o.txt')}`, /^error: .*stdout goes to.*make the type File/],
  [`${STAGED}\n${output('File', '$(inputs.d.basename)')}`, /^warning: .*a Directory that the tool stages/],
  [output('File', '../a.txt'), /^warning: .*leaves the working folder/],
  [output('File', '$(runtime.outdir)/a/../../$(runtime.cores)'), /^warning: .*leaves the working folder/],
  [output('"File[]"', '"r.{csv,tsv}"'), /^warning: .*braces/],
  [output('"File[]"', '"$(runtime.cores).{1..3}"'), /^warning: .*braces/],
  [output('"File[]"', '"*.@(csv|tsv)"'), /^warning: .*alternatives/],
  [output('"File[]"', '"*.csv *.tsv"'), /^warning: .*one pattern/],
  [output('"File[]"', '"*.csv,*.tsv"'), /^warning: .*one pattern/],
  [output('"File[]"', '"**/*.csv"'), /^warning: .*one depth/],
  [output('"File[]"', '"[^a]*.csv"'), /^warning: .*\[!/],
  [output('File', '$PWD/a.csv'), /^warning: .*variables/],
  [
    'outputs:\n  a: {type: File, outputBinding: {glob: x}}\n  b: {type: File, outputBinding: {glob: ./x}}',
    /^warning: The outputs "a" and "b" have the same glob/,
  ],
])('%j is reported', async (body, expected) => {
  expect(await messages(body)).toEqual([expect.stringMatching(expected)]);
});

test.each([
  output('Directory', '.'),
  output('File', '"**/report.tsv"'),
  output('[File, Directory]', '.'),
  output('Any', 'results/'),
  output('File', '.', ', outputEval: "$(self[0].listing[0])"'),
  output('File', 'a/../b.txt'),
  output('File', '..b.txt'),
  output('File', '"my file (1), copy.txt"'),
  output('File', '"${ return {a: 1, b: 2}.a || 0; }"'),
  `${STAGED}\n${output('File', '$(inputs.d.basename)/a.txt')}`,
  'outputs:\n  a: {type: File, outputBinding: {glob: x}}\n  b: {type: "File[]", outputBinding: {glob: x}}',
  'outputs:\n  a: {type: File, outputBinding: {glob: x}}\n  b: {type: File, secondaryFiles: [.bai], outputBinding: {glob: x}}',
  'outputs:\n  a: {type: File?, outputBinding: {glob: x}}\n  b: {type: File?, outputBinding: {glob: x}}',
  `outputs:${['a', 'b', 'c'].map((name) => `\n  ${name}: {type: File, outputBinding: {glob: x}}`).join('')}`,
  `arguments: [cwl.output.json]\n${output('File', '.')}`,
])('%j is not reported', async (body) => {
  expect(await messages(body)).toEqual([]);
});

test('Seven Bridges expands braces', async () => {
  expect(await messages(output('"File[]"', '"r.{csv,tsv}"'), { runner: 'seven-bridges' })).toEqual([]);
});
