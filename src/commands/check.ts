import { renamesSince } from '../cwl/renames/detect.js';
import type { Fault } from '../findings/fault.js';
import { byPosition, type Finding, toFinding } from '../findings/finding.js';
import { severityUnder } from '../findings/ignores.js';
import { countFindings, type Report } from '../findings/report.js';
import { suggester } from '../references/suggestions.js';
import { type Changes, changesSince } from '../sources/changes.js';
import { basesBeside } from '../sources/hooks.js';
import { atRevision } from '../sources/revision.js';
import { select, type Selection } from '../sources/selection.js';
import { analyse, type Analysed, selectOrFail } from '../workspace/analyse.js';
import type { Run } from '../workspace/run.js';
import { alreadyThere } from './compare.js';

export interface Checked {
  report: Report;
  /** The faults behind the report's findings, with their suggestions. */
  faults: Fault[];
  /** What of the base could not be had, and why. Old faults that rest on it count as new. */
  gaps: Changes['gaps'];
  analysed: Analysed;
}

/** Checks the working tree. Given a base commit, it reports only what that commit does not have. */
export async function check(run: Run, base?: string): Promise<Checked> {
  const selection = selectOrFail(run);
  const severityOf = severityUnder(run.settings);
  const first = await analyse(run, selection);
  // With nothing wrong now, the past does not matter.
  const changes =
    base !== undefined && first.faults.some(severityOf) ? changesSince(run.repository.root, base) : undefined;
  const { now, old } = changes ? await compared(run, selection, first, changes) : { now: first, old: new Set() };

  const { edges, documents, counts } = now;
  const shown = now.faults.filter(severityOf);
  const faults = shown.filter((fault) => !old.has(fault)).map(suggester(run.repository, changes));
  const toFindings = (some: Fault[]): Finding[] =>
    [...new Set(some.map((fault) => fault.standIn ?? fault))]
      .filter(severityOf)
      .map((fault) => toFinding(fault, severityOf(fault) ?? 'notice'))
      .sort(byPosition);
  const findings = toFindings(faults);
  const summary = {
    documents: documents.size,
    references: edges.length,
    ...countFindings(findings),
    ...counts,
  };
  const existing = toFindings(shown.filter((fault) => old.has(fault)));
  const gaps = changes && faults.length > 0 ? changes.gaps : new Map<string, string>();
  return {
    faults,
    gaps,
    analysed: now,
    report: { findings, summary, base: base === undefined ? undefined : { commit: base, existing } },
  };
}

/** Tells which faults were there before some changes, or on the other side of a merge that is being committed. */
async function compared(
  run: Run,
  selection: Selection,
  first: Analysed,
  changes: Changes,
): Promise<{ now: Analysed; old: Set<Fault> }> {
  const severityOf = severityUnder(run.settings);
  const before = await analyseBefore(run, selection, changes);
  const baseline = { model: before.model, moved: changes.renamed };
  // What is said of a stale name, and what --fix may do about it, depends on whether this change renamed it.
  const now = renamesSince(baseline, first.model).length > 0 ? await analyse(run, selection, baseline) : first;
  const sharedWith = ({ faults, coveredByCallers }: Analysed, since: Changes): Set<Fault> =>
    alreadyThere(now.faults.filter(severityOf), [...faults, ...coveredByCallers].filter(severityOf), since);

  const old = sharedWith(before, changes);
  const { root } = run.repository;
  for (const since of basesBeside(root, changes.commit).map((commit) => changesSince(root, commit))) {
    for (const fault of sharedWith(await analyseBefore(run, selection, since), since)) old.add(fault);
  }
  return { now, old };
}

/** The same analysis, over a second source. Unchanged documents are not parsed again. */
function analyseBefore(run: Run, now: Selection, changes: Changes): Promise<Analysed> {
  const repository = atRevision(run.repository, changes);
  const { files, partial } = select(repository, run.settings.paths, run.settings.exclude);
  const selected = new Set(now.files);
  const renamed = [...changes.renamed].filter(([, name]) => selected.has(name)).map(([oldName]) => oldName);
  return analyse({ ...run, repository }, { files: [...new Set([...files, ...renamed])].sort(), partial });
}
