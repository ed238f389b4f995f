import { found } from '../support/run.js';

/** Release 0.3.0 reported the omitted output as `invalid-expression`. */
const TOOL = `cwlVersion: v1.2
class: ExpressionTool
requirements: {InlineJavascriptRequirement: {}}
inputs: []
outputs: {a: string, b: string}
expression: '$({"a": "x"})'
`;

test.each([
  ['version: 1', ['t.cwl:6 suspect-expression']],
  ['rules: {invalid-expression: off}', []],
  ['ignore: [{rule: invalid-expression}]', []],
  ['rules: {invalid-expression: off, suspect-expression: warning}', ['t.cwl:6 suspect-expression']],
])('a fault that was demoted to a warning, under %s', async (config, expected) => {
  expect(await found({ 't.cwl': TOOL, '.reflint.yml': config })).toEqual(expected);
});
