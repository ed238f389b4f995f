import type { Document } from '../documents/nodes.js';
import type { Analysis } from '../references/analysis.js';
import { callJudge } from './checks/calls.js';
import { inferPairs } from './jobs/inference.js';
import { findJobs } from './jobs/jobs.js';
import { followOverrides } from './jobs/overrides.js';
import { possibleJobs } from './jobs/plain.js';
import { markTemplates } from './jobs/templates.js';
import { judgeCallsWith } from './model/calls.js';
import { dataOf, type DataRoot, followData, followSchemas } from './model/data.js';
import type { Job } from './model/job.js';
import { resolveLinks } from './model/links.js';
import type { Baseline, Model } from './model/model.js';
import { requirementsOf } from './model/requirements.js';
import { readProcesses } from './model/runs.js';
import { followTypeNames, typeTables } from './model/type-tables.js';
import { typeReader } from './model/types.js';
import { renamesSince } from './renames/detect.js';

/** Follows the CWL references of some documents, and of all that they lead to. Their directives must be followed. */
export async function readModel(
  analysis: Analysis,
  files: readonly string[],
  selected: Document[],
  baseline?: Baseline,
): Promise<Model> {
  const { jobs, requests } = await findJobs(analysis, selected);
  const processes = await readProcesses(analysis, selected, requests);
  resolveLinks(analysis, processes);
  const possible = possibleJobs(analysis, files, jobs, processes);
  for (const job of inferPairs(analysis, jobs, possible, processes, baseline)) {
    jobs.push(job);
    analysis.documents.add(job.node.doc);
  }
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
    processes,
    jobs,
    tables,
    typeOf: typeReader(analysis, tables),
    requirements: requirementsOf(analysis, jobs),
    renames: new Map(),
    objects,
  };
  for (const rename of baseline ? renamesSince(baseline, model) : []) model.renames.set(rename.member, rename);
  judgeCallsWith(analysis, callJudge(model));
  return model;
}

function dataOfJob({ node, meantToFail, evidence }: Job): DataRoot {
  return { value: node, subject: 'The job', absence: 'missing-data', lenient: meantToFail && !evidence };
}
