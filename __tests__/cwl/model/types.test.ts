import { LIMITS } from '../../../src/base/limits.js';
import { tool, workflow } from '../../support/files.js';
import { lint } from '../../support/run.js';

test.each([
  [20, 20, 0],
  [20, 21, 1],
  [LIMITS.nesting + 1, 1, 0],
])('a shorthand of %i dimensions into one of %i gives %i mismatches', async (source, sink, count) => {
  const inputs = (dimensions) => `inputs: {a: "int${'[]'.repeat(dimensions)}"}`;
  const { findings } = await lint({
    't.cwl': tool(inputs(sink)),
    'w.cwl': workflow(`${inputs(source)}\nsteps: {s: {run: t.cwl, in: {a: a}, out: []}}`),
  });
  expect(findings.filter(({ rule }) => rule === 'type-mismatch')).toHaveLength(count);
});

test('"type:" without its space gets that advice', async () => {
  const { findings } = await lint({ 't.cwl': tool('inputs:\n  a:\n    type:string') });
  expect(findings.find(({ rule }) => rule === 'unknown-type').message).toContain('put a space after the colon');
});
