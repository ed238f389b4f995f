import { remember } from '../../../base/collections.js';
import { keyText, pointAt } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entries, entry, field } from '../../../salad/view.js';
import { isInferred, type Job } from '../../model/job.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, type Process } from '../../model/process.js';
import { workflowsIn } from '../../model/structure.js';
import { breachOf, faultOf } from './breaches.js';
import { guarded, raised, type Setting } from './demands.js';
import { namesOntology, summariser, type Summary } from './summaries.js';
import { inputsIn, nothing, type Supply, UNKNOWN, written } from './supply.js';

/** Reports what a job, or what a step gives, makes certain to fail further on. */
export function checkValueFlow(model: Model): Fault[] {
  const summaryOf = summariser(model);
  return [
    ...workflowsIn(model).flatMap((workflow) => summaryOf(workflow).faults),
    ...model.jobs.flatMap((job) =>
      job.processes.flatMap((process) => checkJob(model, job, process, summaryOf(process))),
    ),
  ];
}

function checkJob(model: Model, job: Job, process: Process, summary: Summary): Fault[] {
  const { view } = model;
  const { node } = job;
  if (!entries(view, node).whole) return [];
  const setting: Setting = { model, process, hasOntology: summary.hasOntology || namesOntology(job) };
  const supplies = new Map<string, Supply>();
  const given = ({ name }: Parameter): Supply =>
    remember(supplies, name, () => {
      if (!entry(view, node, name)) return nothing(`"${name}" is not given`);
      const value = field(view, node, name);
      return value ? written(value, process, `"${name}" is null`) : UNKNOWN;
    });

  return summary.demands.flatMap((inner): Fault | [] => {
    const demand = guarded(view, raised(inner, given), [], []);
    const breach = demand?.lists.length === 0 ? breachOf(setting, demand) : undefined;
    if (!breach) return [];
    const inputs = inner.of.flatMap(inputsIn);
    const [key] = inputs.flatMap(({ name }) => entry(view, node, name) ?? []);
    const at = breach.source?.doc === node.doc ? breach.source : key ? keyText(key) : pointAt(node.doc, node.start);
    const owner = breach.says.includes(labelOf(process)) ? '' : ` for ${labelOf(process)}`;
    return {
      ...faultOf(model, inner.need, breach, at, inputs),
      rule: isInferred(job) ? 'job-mismatch' : breach.rule,
      target: process.node.doc.name,
      message: `With this job${owner}${isInferred(job) ? ` (paired by ${job.evidence})` : ''}, ${breach.says}`,
    };
  });
}
