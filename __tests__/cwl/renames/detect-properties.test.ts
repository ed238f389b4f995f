import fc from 'fast-check';
import { read, repository, write } from '../../support/files.js';
import { build, plans, render } from '../../support/generated.js';
import { brief, lint } from '../../support/run.js';
import { holds } from '../../support/seed.js';

const SINCE = { since: 'HEAD' };
const FIX = { ...SINCE, fix: true };

describe('a generated workflow', () => {
  test('is broken by renaming a declaration, and --fix then writes just what a person would', () =>
    holds(15, plans, fc.nat(), async (plan, choice) => {
      const processes = build(plan);
      const parameters = processes.flatMap((process) => {
        const isRun = processes.some(({ steps }) => steps?.some(({ run }) => run === process));
        // A step with no source that names it leaves no fault to mend.
        const steps = process.outputs.flatMap(({ source }) => source?.step ?? []);
        return [...process.inputs, ...(isRun ? process.outputs : []), ...steps].map(({ name }) => ({ process, name }));
      });
      const chosen = parameters[choice % parameters.length];
      const rename = (process, name) => (process === chosen.process && name === chosen.name ? 'fresh' : name);
      const root = write(repository(render(processes)), render(processes, rename));
      expect((await lint(root, SINCE)).summary.errors).toBeGreaterThan(0);
      expect(brief(await lint(root, FIX))).toEqual([]);
      const wanted = render(processes, rename, rename);
      expect(Object.fromEntries(Object.keys(wanted).map((name) => [name, read(root, name)]))).toEqual(wanted);
    }));
});
