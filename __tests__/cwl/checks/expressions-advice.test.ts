import { tool } from '../../support/files.js';
import { only } from '../expressions/lint.js';

const JS = 'InlineJavascriptRequirement: {}';
const INPUTS = 'inputs: {main: File, all: "File[]", word: string, anything: Any}';
const findingIn = (body) => only({ 't.cwl': tool(`${INPUTS}\n${body}`), 'a.txt': 'a' });

test.each([
  ['$(inputs.all)', 'suspect-expression'],
  ['$(inputs.anything)', 'suspect-expression'],
  ['{class: File, location: a.txt}', 'suspect-expression'],
  ['{entryname: a, entry: $(inputs.word)}', 'invalid-expression'],
  ['{entryname: a, entry: "cat $(inputs.word)"}', 'invalid-expression'],
])('a glob for the path of an input, when the tool stages only %s, is %s', async (entry, rule) => {
  const finding = await findingIn(`requirements: {InitialWorkDirRequirement: {listing: [${entry}]}}
outputs: {o: {type: File, outputBinding: {glob: $(inputs.main.path)}}}`);
  expect(finding.rule).toBe(rule);
});

test('a File for stdin needs its path', async () => {
  expect((await findingIn('stdin: $(inputs.main)')).message).toMatch(/; write its \.path$/);
});

test.each([
  ['self[0].basename = "a"', undefined],
  ['self[0].basename += "a"', undefined],
  ['self[0].basename == "a=b"', '$(self[0].basename == "a=b")'],
])('a body of %s without a return gets the suggestion %s', async (code, suggestion) => {
  const finding = await findingIn(`requirements: {${JS}}
outputs: {o: {type: boolean, outputBinding: {glob: x, outputEval: '\${ ${code} }'}}}`);
  expect(finding.suggestion).toBe(suggestion);
});
