import { keyText, pointAt } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { entries, entry, field } from '../../../salad/view.js';
import { objectsIn } from '../../model/data.js';
import { isInferred, type Job, OVERRIDES } from '../../model/job.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, type Process } from '../../model/process.js';
import { acceptedArguments, guarded, instantiate } from './constraints.js';
import { namesOntology, summariser, type Summary } from './summaries.js';
import { inputsIn, literal, nullBecause, type SymbolicValue, UNKNOWN } from './symbolic.js';
import { type Context, faultOf, type Violation, violationOf } from './violations.js';

/** Reports what a job, or what a step gives, makes certain to fail further on. */
export function checkValueFlow(model: Model): Fault[] {
  const summaryOf = summariser(model);
  const withJobs = new Set(model.jobs.flatMap(({ processes }) => processes));
  const inUse = model.processes.filter((one) => one.steps.length > 0 || one.callers.length > 0 || withJobs.has(one));
  const hasFileDefault = ({ inputs }: Process): boolean =>
    inputs.some(({ node }) => objectsIn(model.view, field(model.view, node, 'default')).length > 0);
  return [
    ...checkEach(inUse, (process) => checkProcess(process, summaryOf(process))),
    ...checkEach(model.processes.filter(hasFileDefault), (process) =>
      checkDefaults(model, process, summaryOf(process)),
    ),
    ...checkEach(model.jobs, (job) =>
      job.processes.flatMap((process) => checkJob(model, job, process, summaryOf(process))),
    ),
  ];
}

/** A runner loads the ontologies of all that it runs, so only a workflow with no caller can tell that there is none. */
function checkProcess({ callers }: Process, { faults, unrelatedFormats }: Summary): Fault[] {
  if (callers.length > 0) return faults;
  return [...faults.filter(({ coveredByCallers }) => !coveredByCallers), ...unrelatedFormats];
}

/** A default that is too large for `loadContents` fails only the runs that do not override it. */
function checkDefaults(model: Model, process: Process, { constraints, hasOntology }: Summary): Fault[] {
  const omitted = ({ name }: Parameter): SymbolicValue => nullBecause(`"${name}" is not given`);
  return constraints.flatMap((inner): Fault | [] => {
    const constraint = inner.kind === 'loadable' && guarded(model.view, instantiate(inner, omitted), [], []);
    const violation = constraint && violationOf({ model, process, hasOntology }, constraint);
    // The default of a step's process is reported there.
    if (!violation || !violation.source || !isDefaultOf(process, violation)) return [];
    const fault = faultOf(model, inner, violation, violation.source, inner.values.flatMap(inputsIn));
    return { ...fault, rule: 'default-mismatch', message: `With this default, ${violation.message}` };
  });
}

const isDefaultOf = (process: Process, { culprit }: Violation): boolean =>
  culprit?.kind === 'literal' && culprit.process === process;

function checkJob(model: Model, job: Job, process: Process, summary: Summary): Fault[] {
  const { view } = model;
  const { node } = job;
  if (!entries(view, node).whole) return [];
  const context: Context = { model, process, hasOntology: summary.hasOntology || namesOntology(job) };
  const argumentFor = acceptedArguments(model, ({ name }) => {
    if (!entry(view, node, name)) return nullBecause(`"${name}" is not given`);
    const value = field(view, node, name);
    return value ? literal(value, process, `"${name}" is null`) : UNKNOWN;
  });
  const mayReplaceListing = [...OVERRIDES, 'cwl:requirements'].some((key) => entry(view, node, key));

  return summary.constraints.flatMap((inner): Fault | [] => {
    if (inner.kind === 'distinct-names' && mayReplaceListing) return [];
    const constraint = guarded(view, instantiate(inner, argumentFor), [], []);
    const violation = constraint?.scatteredLists.length === 0 ? violationOf(context, constraint) : undefined;
    if (!violation) return [];
    // A job that may be a template does not repeat the warning about a default.
    if (inner.kind === 'loadable' && isInferred(job) && violation.source?.doc !== node.doc) return [];
    const inputs = inner.values.flatMap(inputsIn);
    const [key] = inputs.flatMap(({ name }) => entry(view, node, name) ?? []);
    const at =
      violation.source?.doc === node.doc ? violation.source : key ? keyText(key) : pointAt(node.doc, node.start);
    const owner = violation.message.includes(labelOf(process)) ? '' : ` for ${labelOf(process)}`;
    return {
      ...faultOf(model, inner, violation, at, inputs),
      rule: isInferred(job) ? 'job-mismatch' : violation.rule,
      target: process.node.doc.name,
      message: `With this job${owner}${isInferred(job) ? ` (paired by ${job.evidence})` : ''}, ${violation.message}`,
    };
  });
}
