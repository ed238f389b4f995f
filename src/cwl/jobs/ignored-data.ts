import type { Analysis } from '../../references/analysis.js';
import { ignoredAmong } from '../../references/generated.js';

/**
 * Replaces the fault for missing data by a notice if git ignores the path, since such data is absent on purpose. Call
 * it after all data references are resolved.
 */
export function markIgnoredData({ faults, repository, settings }: Analysis): void {
  // A team that makes `missing-data` an error keeps its data in the repository.
  if (settings.rules['missing-data'] === 'error') return;
  const absences = faults.filter(
    ({ rule, standIn }) => (rule === 'missing-data' || rule === 'missing-secondary-file') && !standIn,
  );
  const missingPaths = absences.flatMap(({ sought }) => sought ?? []);
  if (missingPaths.length === 0) return;
  const ignored = ignoredAmong(repository, missingPaths);
  for (const fault of absences) {
    const { at, target, sought } = fault;
    if (!sought || !ignored.has(sought.name)) continue;
    const message = `${target} is absent, but git ignores that path, so it is taken to be generated or fetched before a run`;
    fault.standIn = { rule: 'unchecked', reason: 'outside-data', at, target, message };
  }
}
