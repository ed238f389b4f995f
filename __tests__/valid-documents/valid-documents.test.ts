import { lint } from '../support/run.js';
import { VALID_CASES } from './cases.js';

// Each case was written to get a false error. The differential test proves that cwltool runs it to success.
test.each(VALID_CASES.map(({ name, files }) => [name, files]))('%s', async (_, files) => {
  const { findings, summary } = await lint(files);
  const errors = findings.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([]);
  expect(summary.documents).toBeGreaterThan(0);
});
