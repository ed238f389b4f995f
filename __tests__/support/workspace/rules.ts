import { brief, lint as lintEveryRule } from '../run.js';

/** Versions of `lint`, `found` and `only` that keep the findings of some rules, so that a new rule breaks no test. */
export function limitedTo(rules) {
  async function lint(place, options) {
    const report = await lintEveryRule(place, options);
    return { ...report, findings: report.findings.filter(({ rule }) => rules.includes(rule)) };
  }
  async function only(place, options) {
    const report = await lint(place, options);
    expect(brief(report)).toHaveLength(1);
    return report.findings[0];
  }
  return { lint, only, found: async (place, options) => brief(await lint(place, options)) };
}
