import type { Test } from '../../cwl/jobs/tests.js';
import { differences, type WithFile, type Snapshot } from './snapshot.js';
import { extendTrace, type Trace } from './trace.js';

/** Every test of a process: each paired job, and each entry of a manifest or of the configuration. */
export function testsIn({ jobs, facts }: Snapshot): WithFile<Test>[] {
  const pairs = jobs.flatMap(({ holder, processes }) =>
    processes.map(({ file, id }) => ({
      process: file,
      holder,
      identity: JSON.stringify([file, id, holder]),
      files: [holder],
    })),
  );
  return [...pairs, ...[...facts].flatMap(([holder, { tests }]) => tests.map((test) => ({ ...test, holder })))];
}

/** The processes whose tests a change reaches, adds or removes. Their callers do not run those tests. */
export function affectedByTests(now: WithFile<Test>[], before: WithFile<Test>[], reached: Map<string, Trace>): Trace[] {
  const touched = [...now, ...before].flatMap(({ process, files }) => {
    const [trace] = files.flatMap((name) => reached.get(name) ?? []);
    return trace ? extendTrace(process, trace) : [];
  });
  const differing = differences(now, before, ({ identity }) => identity);
  return [
    ...touched,
    ...differing.map(({ process, holder }) => extendTrace(process, { name: holder, cause: 'tests' })),
  ];
}
