import { uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { entryOf, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import { memoizeOverGraph } from '../../flow/memo.js';
import { calleesOf, tracer, type Tracer } from '../../flow/tracer.js';
import type { Job } from '../../model/job.js';
import type { Model } from '../../model/model.js';
import { idText, labelOf, lineage, type Parameter, type Process } from '../../model/process.js';
import { hasPlainInterface } from '../../model/structure.js';
import {
  type Constraint,
  constraintsOfArgument,
  constraintsOfExpressions,
  constraintsOfPick,
  constraintsOfProcess,
  constraintsOfScatter,
  guarded,
  instantiate,
} from './constraints.js';
import { type Invocation, invocationOf, symbolicDomain } from './domain.js';
import { leavesIn } from './leaves.js';
import { inputsIn, type SymbolicValue, termKeys, truthOf } from './symbolic.js';
import { type Context, faultOf, type Violation, violationOf } from './violations.js';

/** A process as its callers see it. */
export interface Summary {
  /** The constraints that depend on the process's inputs, which only a caller or a job can decide. */
  constraints: Constraint[];
  /** The constraints that the process violates whatever it is given. */
  faults: Fault[];
  /** Whether the process, or a process that it runs, names an ontology. */
  hasOntology: boolean;
}

const OPAQUE: Summary = { constraints: [], faults: [], hasOntology: true };

export const namesOntology = ({ node }: Process | Job): boolean => entryOf(node.doc.root, '$schemas') !== undefined;

/** Returns a function that summarises a process. Each is summarised once, however many callers it has. */
export function summariser(model: Model): (process: Process) => Summary {
  const trace = tracer(model, symbolicDomain(model));
  const keyOf = termKeys();
  const summaryOf = memoizeOverGraph(calleesOf, summarise, OPAQUE);

  /** Of the many places that may require one value not to be null, only the first is reported. */
  function identityOf({ kind, at, values, conditions, scatteredLists }: Constraint): string {
    const terms = [values, conditions, scatteredLists].map((all) => all.map(keyOf));
    return [kind, kind === 'non-null' ? '' : `${at.doc.name} ${at.start}`, ...terms].join(';');
  }

  function summarise(process: Process): Summary {
    if (!hasPlainInterface(process)) return OPAQUE;
    const callees = process.steps.map(({ run }) => (run ? summaryOf(run) : OPAQUE));
    const summary: Summary = {
      constraints: constraintsOfProcess(model, process),
      faults: [],
      hasOntology: namesOntology(process) || callees.some(({ hasOntology }) => hasOntology),
    };
    if (process.class === 'Workflow') addWorkflow(model, process, trace, summary, callees);
    summary.constraints = uniqueBy(summary.constraints, identityOf).slice(0, LIMITS.constraintsPerProcess);
    return summary;
  }

  return summaryOf;
}

/** Adds the constraints of a workflow's steps and outputs to its summary. `callees` has the summary for each step. */
function addWorkflow(
  model: Model,
  workflow: Process,
  trace: Tracer<SymbolicValue>,
  summary: Summary,
  callees: Summary[],
): void {
  const { view } = model;
  let callerNamesOntology: boolean | undefined;
  const context: Context = { model, process: workflow, hasOntology: summary.hasOntology };

  /** Reports a constraint if it is violated here, and says whether it was. `inputs` belong to a step's process. */
  function report(
    constraint: Constraint | undefined,
    place: (violation: Violation) => Span,
    inputs: Parameter[] = [],
  ): boolean {
    const violation = constraint?.conditions.length === 0 ? violationOf(context, constraint) : undefined;
    if (!constraint || !violation) return false;
    const fault = faultOf(model, constraint, violation, place(violation), inputs);
    const isCovered = violation.wantsOntology && (callerNamesOntology ??= lineage(workflow).some(namesOntology));
    summary.faults.push(isCovered ? { ...fault, coveredByCallers: true } : fault);
    return true;
  }

  function deferToCallers(constraint: Constraint | undefined): void {
    if (constraint && [...constraint.values, ...constraint.conditions].some((value) => value.dependsOnInput)) {
      summary.constraints.push(constraint);
    }
  }

  function check(constraint: Constraint | undefined, place: () => Span): void {
    if (!report(constraint, place)) deferToCallers(constraint);
  }

  function addStep(invocation: Invocation, calleeConstraints: Constraint[]): void {
    const { step } = invocation;
    const conditions = invocation.conditions();
    const lists = invocation.scattered.map((input) => trace.afterDefault(workflow, input));
    for (const input of step.inputs) {
      const place = (): Span => input.links[0]?.at ?? idText(input);
      const owner = (): string => `input "${input.name}" of step "${step.name}" of ${labelOf(workflow)}`;
      for (const one of constraintsOfPick(model, trace, input, owner)) check(one, place);
      for (const one of constraintsOfArgument(model, invocation, input)) {
        check(guarded(view, one, conditions, lists), place);
      }
    }
    for (const one of constraintsOfScatter(model, trace, invocation)) check(one, () => one.at);
    // Both `valueFrom` and `when` are evaluated before a step can be skipped.
    if (conditions.length > 0 || step.inputs.some(({ node }) => entry(view, node, 'valueFrom'))) {
      for (const one of constraintsOfExpressions(model, workflow, step, invocation.beforeValueFrom)) {
        check(guarded(view, one, [], lists), () => one.at);
      }
    }
    const most = summary.faults.length + LIMITS.valueFaultsPerStep;
    for (const inner of calleeConstraints) {
      if (summary.faults.length === most) break;
      const outer = instantiate(inner, invocation.argumentFor);
      const inputs = inner.values.flatMap(inputsIn);
      // A step's condition may protect it from a null, but a File of the wrong format fails whenever the step runs.
      const protecting = inner.kind === 'format' ? conditions.filter((one) => truthOf(one) === false) : conditions;
      const place = (violation: Violation): Span => placeIn(invocation, inputs, violation);
      if (!report(guarded(view, outer, protecting, lists), place, inputs)) {
        deferToCallers(guarded(view, outer, conditions, lists));
      }
    }
  }

  /** Where a step passes the value that violates a constraint of its process. */
  function placeIn({ step, entryFor }: Invocation, inputs: Parameter[], { culprit }: Violation): Span {
    const given = inputs.flatMap((input) => entryFor(input) ?? []);
    const links = given.flatMap((input) => input.links);
    const isCulprit = (leaf: SymbolicValue): boolean =>
      leaf.kind === 'literal' && culprit?.kind === 'literal' ? leaf.node === culprit.node : leaf === culprit;
    const link = culprit && links.find((one) => leavesIn(view, workflow, trace.source(one)).some(isCulprit));
    return (link ?? links[0])?.at ?? idText(given[0] ?? step);
  }

  for (const [index, step] of workflow.steps.entries()) {
    const invocation = invocationOf(model, step, trace);
    if (invocation) addStep(invocation, callees[index]?.constraints ?? []);
  }
  for (const output of workflow.outputs) {
    const owner = (): string => `output "${output.name}" of ${labelOf(workflow)}`;
    for (const one of constraintsOfPick(model, trace, output, owner)) check(one, () => idText(output));
  }
}
