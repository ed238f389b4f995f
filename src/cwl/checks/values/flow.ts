import { keyText, pointAt } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { entries, entry, field } from '../../../salad/view.js';
import { objectsIn } from '../../model/data.js';
import { isInferred, type Job, OVERRIDES } from '../../model/job.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, type Process } from '../../model/process.js';
import { headSpan } from '../shared.js';
import { acceptedArguments, type Constraint, withGuards, instantiate } from './constraints.js';
import { namesOntology, summaryReader, type ValueSummary } from './summaries.js';
import { inputsIn, literal, nullBecause, type SymbolicValue, UNKNOWN } from './symbolic.js';
import { type ConstraintContext, violationToFault, type Violation, violationOf } from './violations.js';

/** Reports the values of jobs and steps that are certain to violate a constraint downstream. */
export function checkValueFlow(model: Model): Fault[] {
  const summaryOf = summaryReader(model);
  const withJobs = new Set(model.jobs.flatMap(({ processes }) => processes));
  const usedProcesses = model.processes.filter(
    (process) => process.steps.length > 0 || process.callers.length > 0 || withJobs.has(process),
  );
  const hasCheckedDefault = ({ inputs, steps }: Process): boolean =>
    inputs.some(({ node }) => {
      const value = field(model.view, node, 'default');
      return (steps.length > 0 && value?.kind === 'list') || objectsIn(model.view, value).length > 0;
    });
  return [
    ...checkEach(usedProcesses, (process) => checkProcess(process, summaryOf(process))),
    ...checkEach(model.processes.filter(hasCheckedDefault), (process) =>
      checkDefaultConstraints(model, process, summaryOf(process)),
    ),
    ...checkEach(model.jobs, (job) =>
      job.processes.flatMap((process) => checkJob(model, job, process, summaryOf(process))),
    ),
  ];
}

/**
 * The faults to report for a process. A runner loads the ontologies of every process in a run, so only a workflow with
 * no caller can be certain that no ontology relates two formats.
 */
function checkProcess({ callers }: Process, { faults, unrelatedFormats }: ValueSummary): Fault[] {
  if (callers.length > 0) return faults;
  return [...faults.filter(({ coveredByCallers }) => !coveredByCallers), ...unrelatedFormats];
}

/**
 * The constraints that are checked against defaults. The `non-null` constraint is left out, since a job is expected to
 * give inputs.
 */
const CHECKED_ON_DEFAULTS = new Set<Constraint['kind']>(['loadable', 'format', 'equal-lengths']);

/** A default that violates a constraint fails only the runs that do not override it. */
function checkDefaultConstraints(model: Model, process: Process, { constraints, hasOntology }: ValueSummary): Fault[] {
  const { view } = model;
  const omitted = ({ name }: Parameter): SymbolicValue => nullBecause(`"${name}" is not given`);
  return constraints.flatMap((symbolicConstraint): Fault | [] => {
    if (!CHECKED_ON_DEFAULTS.has(symbolicConstraint.kind)) return [];
    const constraint = withGuards(view, instantiate(symbolicConstraint, omitted), [], []);
    const violation = constraint && violationOf({ model, process, hasOntology }, constraint);
    // A job or a caller may name an ontology that relates two formats.
    if (!violation || violation.needsOntology) return [];
    const inputs = symbolicConstraint.values.flatMap(inputsIn);
    // A default of a callee is reported in the callee.
    const [at] =
      constraint.kind === 'equal-lengths'
        ? inputs.flatMap(({ node }) => field(view, node, 'default') ?? []).map(headSpan)
        : [isDefaultOf(process, violation) ? violation.source : undefined];
    if (!at) return [];
    const fault = violationToFault(model, symbolicConstraint, violation, at, inputs);
    const message = `With this default, ${violation.message}`;
    return { ...fault, rule: 'default-mismatch', severity: undefined, message };
  });
}

const isDefaultOf = (process: Process, { offendingValue }: Violation): boolean =>
  offendingValue?.kind === 'literal' && offendingValue.process === process;

function checkJob(model: Model, job: Job, process: Process, summary: ValueSummary): Fault[] {
  const { view } = model;
  const { node } = job;
  if (!entries(view, node).complete) return [];
  const context: ConstraintContext = { model, process, hasOntology: summary.hasOntology || namesOntology(job) };
  const argumentFor = acceptedArguments(model, ({ name }) => {
    if (!entry(view, node, name)) return nullBecause(`"${name}" is not given`);
    const value = field(view, node, name);
    return value ? literal(value, process, `"${name}" is null`) : UNKNOWN;
  });
  const mayReplaceListing = [...OVERRIDES, 'cwl:requirements'].some((key) => entry(view, node, key));

  return summary.constraints.flatMap((symbolicConstraint): Fault | [] => {
    if (symbolicConstraint.kind === 'distinct-names' && mayReplaceListing) return [];
    const constraint = withGuards(view, instantiate(symbolicConstraint, argumentFor), [], []);
    const violation = constraint?.scatteredLists.length === 0 ? violationOf(context, constraint) : undefined;
    if (!violation) return [];
    // A job that may be a template does not repeat the warning about a default.
    if (symbolicConstraint.kind === 'loadable' && isInferred(job) && violation.source?.doc !== node.doc) return [];
    const inputs = symbolicConstraint.values.flatMap(inputsIn);
    const [key] = inputs.flatMap(({ name }) => entry(view, node, name) ?? []);
    const at =
      violation.source?.doc === node.doc ? violation.source : key ? keyText(key) : pointAt(node.doc, node.start);
    const owner = violation.message.includes(labelOf(process)) ? '' : ` for ${labelOf(process)}`;
    return {
      ...violationToFault(model, symbolicConstraint, violation, at, inputs),
      rule: isInferred(job) ? 'job-mismatch' : violation.rule,
      target: process.node.doc.name,
      message: `With this job${owner}${isInferred(job) ? ` (paired by ${job.evidence})` : ''}, ${violation.message}`,
    };
  });
}
