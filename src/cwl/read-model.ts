import type { Document } from '../documents/nodes.js';
import type { Analysis, AnalysisScope } from '../references/analysis.js';
import { createCallAcceptor } from './checks/calls.js';
import { inferPairs } from './jobs/inference.js';
import { findJobs } from './jobs/jobs.js';
import { followOverrides } from './jobs/overrides.js';
import { possibleJobs } from './jobs/possible-jobs.js';
import { markTemplates } from './jobs/templates.js';
import { registerCallAcceptor } from './model/calls.js';
import { dataOf, type DataRoot, followData, followSchemas } from './model/data.js';
import type { Job } from './model/job.js';
import { resolveLinks } from './model/links.js';
import type { Baseline, Model } from './model/model.js';
import type { Process } from './model/process.js';
import { requirementsOf } from './model/requirements.js';
import { readProcesses } from './model/runs.js';
import { followTypeNames, typeTables } from './model/type-tables.js';
import { typeReader } from './model/types.js';

/**
 * Follows the CWL references of some documents, transitively. The directives of those documents must already have been
 * followed.
 */
export async function readModel(
  analysis: Analysis,
  { files, isChecked }: AnalysisScope,
  opened: Document[],
  baseline?: Baseline,
): Promise<Model> {
  const isInCheckedFile = ({ node }: Job | Process): boolean => isChecked(node.doc.name);
  const selected = opened.filter(({ name }) => isChecked(name));
  const configured = analysis.settings.jobs.filter(({ tool }) => isChecked(tool.doc.name));
  const { jobs: found, requests } = await findJobs(analysis, selected, configured);
  const processes = await readProcesses(analysis, opened, requests);
  resolveLinks(analysis, processes);
  const possible = possibleJobs(analysis, files.filter(isChecked), found, processes);
  const inferred = inferPairs(analysis, found.filter(isInCheckedFile), possible, processes, baseline);
  for (const { node } of inferred) analysis.documents.add(node.doc);
  const reached = { processes, jobs: [...found, ...inferred] };
  const jobs = reached.jobs.filter(isInCheckedFile);
  followOverrides(analysis, jobs, processes);

  const tables = typeTables(analysis);
  followTypeNames(analysis, tables, processes);
  await followSchemas(analysis);
  const objects = await followData(analysis, [
    ...processes.flatMap((process) => dataOf(analysis, process)),
    ...jobs.map(dataOfJob),
  ]);
  markTemplates(analysis, jobs, objects);
  const model: Model = {
    view: analysis,
    selected,
    processes: processes.filter(isInCheckedFile),
    jobs,
    reached,
    tables,
    typeOf: typeReader(analysis, tables),
    requirements: requirementsOf(analysis, jobs),
    renames: new Map(),
    objects,
  };
  for (const rename of baseline?.renamesIn(model) ?? []) model.renames.set(rename.member, rename);
  registerCallAcceptor(analysis, createCallAcceptor(model));
  return model;
}

function dataOfJob({ node, meantToFail, evidence }: Job): DataRoot {
  return { value: node, subject: 'The job', missingRule: 'missing-data', lenient: meantToFail && !evidence };
}
