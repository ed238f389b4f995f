import { brief, lint as lintAll } from './run.js';

/** `lint`, `found` and `only` for the findings of some rules, so that a new, unrelated rule breaks no test. */
export function restrictedTo(rules) {
  async function lint(place, options?) {
    const report = await lintAll(place, options);
    return { ...report, findings: report.findings.filter(({ rule }) => rules.includes(rule)) };
  }
  async function only(place, options?) {
    const report = await lint(place, options);
    expect(brief(report)).toHaveLength(1);
    return report.findings[0];
  }
  return { lint, only, found: async (place, options?) => brief(await lint(place, options)) };
}
