import type { Analysis } from '../../references/analysis.js';
import { gitIgnoredPaths } from '../../references/git-ignored.js';

/**
 * Gives the fault for missing data a fallback notice if git ignores the path, since such data is absent on purpose.
 * Must be called after all data references are resolved.
 */
export function markIgnoredData({ faults, repository, settings }: Analysis): void {
  // A team that makes `missing-data` an error keeps its data in the repository.
  if (settings.rules['missing-data'] === 'error') return;
  const absences = faults.filter(
    ({ rule, fallbackNotice }) => (rule === 'missing-data' || rule === 'missing-secondary-file') && !fallbackNotice,
  );
  const missingPaths = absences.flatMap(({ missingPath }) => missingPath ?? []);
  if (missingPaths.length === 0) return;
  const ignored = gitIgnoredPaths(repository, missingPaths);
  for (const fault of absences) {
    const { at, target, missingPath } = fault;
    if (!missingPath || !ignored.has(missingPath.name)) continue;
    const message = `${target} is absent, but git ignores that path, so it is taken to be generated or fetched before a run`;
    fault.fallbackNotice = { rule: 'unchecked', reason: 'outside-data', at, target, message };
  }
}
