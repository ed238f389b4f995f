import type { Analysis } from '../../references/analysis.js';
import { ignoredAmong } from '../../references/generated.js';

/** Data that git ignores is absent on purpose, so a notice stands for its fault. All data must have been followed. */
export function markIgnoredData({ faults, repository, settings }: Analysis): void {
  // A team that makes this an error keeps its data in the repository.
  if (settings.rules['missing-data'] === 'error') return;
  const absences = faults.filter(
    ({ rule, standIn }) => (rule === 'missing-data' || rule === 'missing-secondary-file') && !standIn,
  );
  const missed = absences.flatMap(({ sought }) => sought ?? []);
  if (missed.length === 0) return;
  const ignored = ignoredAmong(repository, missed);
  for (const fault of absences) {
    const { at, target, sought } = fault;
    if (!sought || !ignored.has(sought.name)) continue;
    const message = `${target} is absent, but git ignores that path, so it is taken to be generated or fetched before a run`;
    fault.standIn = { rule: 'unchecked', reason: 'outside-data', at, target, message };
  }
}
