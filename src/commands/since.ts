import { isInferred } from '../cwl/model/job.js';
import type { Baseline, Model } from '../cwl/model/model.js';
import { renamesSince } from '../cwl/renames/detect.js';
import { planRest } from '../cwl/renames/plan.js';
import type { Fault } from '../findings/fault.js';
import { severityUnder } from '../findings/ignores.js';
import { type Changes, changesSince } from '../sources/changes.js';
import { basesBeside } from '../sources/hooks.js';
import { atRevision } from '../sources/revision.js';
import { faultsOf, type Survey, surveyBefore } from '../workspace/survey.js';
import { alreadyThere } from './compare.js';
import { startedRunning } from './started-running.js';

/** Tells new faults from those that were there before some changes, or on the other side of a merge being committed. */
export async function sortOut(now: Survey, changes: Changes): Promise<{ fresh: Fault[]; old: Fault[] }> {
  const { index, chosen } = now;
  const { repository, settings } = index.run;
  const before = await surveyBefore(now, atRevision(repository, changes), changes);
  const changed = [...changes.before.keys()];
  const baseline = baselineOf(await before.index.modelAround(changed), changes.renamed);
  const model = await index.modelAround(changed);
  // What is said of a stale name, and what --fix may do about it, depends on whether this change renamed it.
  if (baseline.renamesIn(model).length > 0 || unpairsJob(baseline, model, changes)) {
    await index.recheck(changed, baseline);
  }

  const faults = faultsOf(now).filter(severityUnder(settings));
  const old = sharedWith(faults, now, before, changes);
  const bases = [{ index: before.index, changes }];
  for (const commit of basesBeside(repository.root, changes.commit)) {
    const since = changesSince(repository.root, commit);
    const other = await surveyBefore(now, atRevision(repository, since), since);
    for (const fault of sharedWith(faults, now, other, since)) old.add(fault);
    bases.push({ index: other.index, changes: since });
  }
  const started = await startedRunning(
    index,
    model,
    bases,
    faults.filter((fault) => old.has(fault)),
  );
  return {
    fresh: [
      ...faults.filter((fault) => !old.has(fault)),
      ...started.filter(({ at }) => chosen?.reported.has(at.doc.name) ?? true),
    ],
    old: faults.filter((fault) => old.has(fault)),
  };
}

function baselineOf(model: Model, moved: Baseline['moved']): Baseline {
  const renamesIn: Baseline['renamesIn'] = (now) =>
    renamesSince({ model, moved }, now).map((rename) => ({ ...rename, plan: () => planRest(now, rename) }));
  return { model, moved, renamesIn };
}

/** Whether a job that the change did not touch no longer looks like one for its process. That must not hide it. */
function unpairsJob({ model: before }: Baseline, now: Model, changes: Changes): boolean {
  const paired = new Set(now.jobs.flatMap(({ node, processes }) => (processes.length > 0 ? node.doc.name : [])));
  return before.jobs
    .filter(isInferred)
    .some(({ node: { doc } }) => !paired.has(doc.name) && !changes.before.has(doc.name));
}

/** A file whose facts the two states share was not analysed again, and all its faults are old. */
function sharedWith(faults: Fault[], now: Survey, before: Survey, changes: Changes): Set<Fault> {
  const [today, then] = [now.index.dependencies, before.index.dependencies];
  const isShared = (name: string): boolean => today.facts.get(name) === then.facts.get(name);
  const former = [...then.facts].flatMap(([name, facts]) => (isShared(name) ? [] : facts.faults));
  const open = faults.filter(({ at }) => !isShared(at.doc.name));
  return new Set([
    ...faults.filter(({ at }) => isShared(at.doc.name)),
    ...alreadyThere(open, former.filter(severityUnder(now.index.run.settings)), changes),
  ]);
}
