import { tool } from '../support/files.js';
import { found } from '../support/run.js';

test.each([
  ['', '', [5, 6, 8]],
  ['# reflint-ignore\n', '', [9]],
  ['', ' # reflint-ignore invalid-expression', [8]],
  ['', ' # reflint-ignore missing-target', [5, 6, 8]],
])('a comment for the first line of a string covers all of it: %j%j', async (above, beside, lines) => {
  const text = tool(`arguments:\n${above}- |${beside}\n  $(inputs.a)\n  $(inputs.b)\n- |\n  $(inputs.c)`);
  expect(await found({ 't.cwl': text })).toEqual(lines.map((line) => `t.cwl:${line} invalid-expression`));
});
