import type { Analysis } from '../../references/analysis.js';
import { structuredDocumentAt } from '../../references/substitutes.js';
import { entry } from '../../salad/view.js';
import type { Job } from '../model/job.js';
import type { Process } from '../model/process.js';
import { normalizedStem, exactStemsOf, mayBeJob, shortStem } from './names.js';

/**
 * The files that are named after a process and are not known to be anything else. A job with no File object cannot be
 * recognised by its text, so such a file counts as a job only if its keys also match the process's inputs.
 */
export function possibleJobs(analysis: Analysis, files: readonly string[], jobs: Job[], processes: Process[]): Job[] {
  const processFiles = new Set(processes.map(({ node }) => node.doc.name));
  const stems = new Set([...processFiles].flatMap((name) => [normalizedStem(name), shortStem(name)]));
  const named =
    stems.size === 0
      ? []
      : files.filter((name) => mayBeJob(name) && exactStemsOf(name).some((stem) => stems.has(stem)));
  if (named.length === 0) return [];
  const known = new Set([
    ...processFiles,
    ...jobs.map(({ node }) => node.doc.name),
    ...analysis.edges.map(({ target }) => target),
  ]);
  return named.flatMap((name): Job | [] => {
    const node = known.has(name) ? undefined : structuredDocumentAt(analysis, name, 'salad')?.root;
    if (node?.kind !== 'map' || ['cwlVersion', '$graph', 'class'].some((key) => entry(analysis, node, key))) return [];
    return { node, evidence: undefined, processes: [], declaredProcessFiles: [], meantToFail: false };
  });
}
