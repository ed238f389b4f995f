import { brief, lint as lintAll } from '../../support/run.js';

/** The rules that the checks of expressions report under. A new, unrelated rule must not break these tests. */
const RULES = new Set([
  'invalid-expression',
  'suspect-expression',
  'invalid-pattern',
  'unknown-input',
  'missing-requirement',
  'not-portable',
  'unchecked',
  // These show that a test's own documents are broken.
  'invalid-document',
  'missing-target',
]);

/** Checks some files, and keeps only the findings of `RULES`. */
export async function lint(place, options) {
  const report = await lintAll(place, options);
  return { ...report, findings: report.findings.filter(({ rule }) => RULES.has(rule)) };
}

export const found = async (place, options) => brief(await lint(place, options));

/** The single finding of a check. */
export async function only(place, options) {
  const report = await lint(place, options);
  expect(brief(report)).toHaveLength(1);
  return report.findings[0];
}
