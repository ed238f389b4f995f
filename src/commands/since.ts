import { isInferred } from '../cwl/model/job.js';
import type { Baseline, Model } from '../cwl/model/model.js';
import { renamesSince } from '../cwl/renames/detect.js';
import { planRemainingEdits } from '../cwl/renames/plan.js';
import type { Node } from '../documents/nodes.js';
import type { Fault } from '../findings/fault.js';
import { severityResolver } from '../findings/ignores.js';
import { parseErrorOf } from '../references/open.js';
import { type Changes, changesSince } from '../sources/changes.js';
import { otherParents } from '../sources/hooks.js';
import { atRevision } from '../sources/revision.js';
import type { FileIndex } from '../workspace/file-index.js';
import { allFaults, faultsOf, reportedFiles, type IndexedSelection } from '../workspace/report.js';
import { indexBefore } from '../workspace/index-selection.js';
import { matchExistingFaults, type StateComparison } from './compare.js';
import { pathTo } from './document-paths.js';
import { withNewCallerNotes } from './failing-callers.js';
import { checkNewCalls } from './new-calls.js';

/** Separates new faults from those that the base has, or the other parent of a merge that is being committed. */
export async function partitionByBase(
  now: IndexedSelection,
  changes: Changes,
): Promise<{ fresh: Fault[]; old: Fault[] }> {
  const { index } = now;
  const { repository, settings } = index.run;
  const before = await indexBefore(index, atRevision(repository, changes), changes);
  const changed = [...changes.before.keys()];
  const baseline = baselineOf(await before.modelAround(changed), changes.renamed);
  const model = await index.modelAround(changed);
  // The message for an outdated name, and its fix, depend on whether this change renamed that name.
  if (baseline.renamesIn(model).length > 0 || unpairsJob(baseline, model, changes)) {
    await index.recheck(changed, baseline);
  }

  const faults = faultsOf(now).filter(severityResolver(settings));
  const old = sharedWith(faults, index, before, changes);
  const bases = [{ index: before, changes }];
  for (const commit of otherParents(repository.root, changes.commit)) {
    const since = changesSince(repository.root, commit);
    const other = await indexBefore(index, atRevision(repository, since), since);
    for (const fault of sharedWith(faults, index, other, since)) old.add(fault);
    bases.push({ index: other, changes: since });
  }
  const newCallFaults = await checkNewCalls(
    index,
    model,
    bases,
    faults.filter((fault) => old.has(fault)),
  );
  const isReported = reportedFiles(now);
  const added = faults.filter((fault) => !old.has(fault));
  return {
    fresh: [
      ...withNewCallerNotes(added, added.length > 0 ? allFaults(before) : [], changes),
      ...newCallFaults.filter(({ at }) => isReported(at.doc.name)),
    ],
    old: faults.filter((fault) => old.has(fault)),
  };
}

function baselineOf(model: Model, moved: Baseline['moved']): Baseline {
  const renamesIn: Baseline['renamesIn'] = (now) =>
    renamesSince({ model, moved }, now).map((rename) => ({ ...rename, plan: () => planRemainingEdits(now, rename) }));
  return { model, moved, renamesIn };
}

/**
 * Whether the change leaves an untouched job without its inferred process, which must not hide the faults of that job.
 */
function unpairsJob({ model: before }: Baseline, now: Model, changes: Changes): boolean {
  const paired = new Set(now.jobs.flatMap(({ node, processes }) => (processes.length > 0 ? node.doc.name : [])));
  return before.jobs
    .filter(isInferred)
    .some(({ node: { doc } }) => !paired.has(doc.name) && !changes.before.has(doc.name));
}

/** The faults that an earlier state has too. Faults of cache entries that both states share need no comparison. */
function sharedWith(faults: Fault[], now: FileIndex, before: FileIndex, changes: Changes): Set<Fault> {
  const former = new Set(allFaults(before).filter(severityResolver(now.run.settings)));
  const shared = new Set(allFaults(now).filter((fault) => former.delete(fault)));
  const toCompare = faults.filter((fault) => !shared.has(fault));
  const comparison = { now, before, changes };
  const hidden = toCompare.filter((fault) => wasHiddenBySyntaxError(fault, comparison));
  return new Set([...shared, ...hidden, ...matchExistingFaults(toCompare, [...former], comparison)]);
}

/**
 * Whether a fault lies in a step of an unchanged file, and that step ran a file which did not parse at the base. The
 * step was broken already, and mending the syntax only lets it be checked.
 */
function wasHiddenBySyntaxError({ at }: Fault, { before: { graph }, changes }: StateComparison): boolean {
  if (changes.before.has(at.doc.name)) return false;
  const stepAt = (start: number): Node | undefined => pathTo({ ...at, start }).findLast(({ isStep }) => isStep)?.node;
  const step = stepAt(at.start);
  const didNotParse = (name: string): boolean =>
    graph.of(name).faults.some(({ at: { doc } }) => doc.name === name && parseErrorOf(doc));
  return (
    step !== undefined &&
    graph
      .of(at.doc.name)
      .edges.some(({ kind, target, start }) => kind === 'run' && didNotParse(target) && stepAt(start) === step)
  );
}
