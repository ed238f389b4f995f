import { uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { entryOf, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import { exceedsScatterLimit } from '../../connections/step-types.js';
import { memoizeOverGraph } from '../../flow/memo.js';
import { calleesOf, tracer, type Tracer } from '../../flow/tracer.js';
import type { Job } from '../../model/job.js';
import type { Model } from '../../model/model.js';
import { idText, labelOf, type Parameter, type Process } from '../../model/process.js';
import { hasPlainInterface } from '../../model/structure.js';
import { headOf } from '../shared.js';
import {
  acceptedArguments,
  type Constraint,
  constraintsOfArgument,
  constraintsOfExpressions,
  constraintsOfLoading,
  constraintsOfPick,
  constraintsOfProcess,
  constraintsOfScatter,
  guarded,
  instantiate,
} from './constraints.js';
import { type Invocation, invocationOf, symbolicDomain } from './domain.js';
import { leavesIn } from './leaves.js';
import { inputsIn, isTruncated, type SymbolicValue, termKeys, truthOf } from './symbolic.js';
import { type Context, faultOf, type Violation, violationOf } from './violations.js';

/** A process as its callers see it. */
export interface Summary {
  /** The constraints that depend on the process's inputs, which only a caller or a job can decide. */
  constraints: Constraint[];
  /** The constraints that the process violates whatever it is given. */
  faults: Fault[];
  /** The mismatches of two formats, here and in subworkflows, that an ontology named by a caller may resolve. */
  unrelatedFormats: Set<Fault>;
  /** Whether the process, or a process that it runs, names an ontology. */
  hasOntology: boolean;
}

const OPAQUE: Summary = { constraints: [], faults: [], unrelatedFormats: new Set(), hasOntology: true };

export const namesOntology = ({ node }: Process | Job): boolean => entryOf(node.doc.root, '$schemas') !== undefined;

const overBudget = (at: Span, subject: string, why: string): Fault => ({
  rule: 'unchecked',
  reason: 'budget',
  at,
  detail: 'value flow',
  message: `Not every value was followed through ${subject}: ${why}`,
});

/** Returns a function that summarises a process. Each is summarised once, however many callers it has. */
export function summariser(model: Model): (process: Process) => Summary {
  const trace = tracer(model, symbolicDomain(model));
  const keyOf = termKeys();
  const summaryOf = memoizeOverGraph(calleesOf, summarise, OPAQUE);

  /** Of the many places that may require one value not to be null, or to be loadable, only the first is reported. */
  function identityOf(constraint: Constraint): string {
    const { kind, at, values, conditions, scatteredLists } = constraint;
    const subject = kind === 'non-null' || kind === 'loadable' ? (constraint.depth ?? 0) : `${at.doc.name} ${at.start}`;
    return [kind, subject, ...[values, conditions, scatteredLists].map((all) => all.map(keyOf))].join(';');
  }

  function summarise(process: Process): Summary {
    if (!hasPlainInterface(process)) return OPAQUE;
    const callees = process.steps.map(({ run }) => (run ? summaryOf(run) : OPAQUE));
    const hasOntology = namesOntology(process) || callees.some((callee) => callee.hasOntology);
    const summary: Summary = {
      constraints: constraintsOfProcess(model, process),
      faults: [],
      unrelatedFormats: new Set(hasOntology ? [] : callees.flatMap((callee) => [...callee.unrelatedFormats])),
      hasOntology,
    };
    if (process.class === 'Workflow') addWorkflow(model, process, trace, summary, callees);
    summary.constraints = uniqueBy(summary.constraints, identityOf);
    if (summary.constraints.splice(LIMITS.constraintsPerProcess).length > 0) {
      const reason = `it has more than ${LIMITS.constraintsPerProcess} constraints on its inputs`;
      summary.faults.push(overBudget(headOf(process.node), labelOf(process), reason));
    }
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
  const limitsPassed = new Set<string>();
  const context: Context = { model, process: workflow, hasOntology: summary.hasOntology };

  /**
   * Reports a constraint if it is violated here, and says whether it was. `inputs` belong to a step's process.
   * With `isFiltered`, a condition may keep the value at fault from the constraint and let other values pass.
   */
  function report(
    constraint: Constraint | undefined,
    place: (violation: Violation) => Span,
    inputs: Parameter[] = [],
    isFiltered = false,
  ): boolean {
    const violation = constraint?.conditions.length === 0 ? violationOf(context, constraint) : undefined;
    if (!constraint || !violation) return false;
    const fault = faultOf(model, constraint, violation, place(violation), inputs);
    if (isFiltered) fault.severity = 'warning';
    if (violation.wantsOntology) summary.unrelatedFormats.add(fault);
    summary.faults.push(violation.wantsOntology ? { ...fault, coveredByCallers: true } : fault);
    return true;
  }

  function deferToCallers(constraint: Constraint | undefined): void {
    if (!constraint) return;
    const { values, conditions, scatteredLists } = constraint;
    if (values.some(isTruncated)) limitsPassed.add(`a value depends on more than ${LIMITS.symbolicValueSize} others`);
    if (![...values, ...conditions].some((value) => value.dependsOnInput)) return;
    if (conditions.length + scatteredLists.length <= LIMITS.conditionsPerConstraint) {
      summary.constraints.push(constraint);
    } else limitsPassed.add(`a step lies under more than ${LIMITS.conditionsPerConstraint} conditions and scatters`);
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
      for (const one of constraintsOfLoading(model, trace, step, input)) check(guarded(view, one, [], lists), place);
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
    const argumentFor = acceptedArguments(model, invocation.argumentFor);
    const most = summary.faults.length + LIMITS.valueFaultsPerStep;
    for (const inner of calleeConstraints) {
      if (summary.faults.length === most) {
        limitsPassed.add(`the check of a step stops after ${LIMITS.valueFaultsPerStep} faults`);
        break;
      }
      const outer = instantiate(inner, argumentFor);
      const inputs = inner.values.flatMap(inputsIn);
      // A step's condition may protect it from a null, but a File of the wrong format fails whenever the step runs.
      const protecting = inner.kind === 'format' ? conditions.filter((one) => truthOf(one) === false) : conditions;
      const place = (violation: Violation): Span => placeIn(invocation, inputs, violation);
      const isFiltered = lists.length > 0 && conditions.some((one) => truthOf(one) === undefined);
      if (!report(guarded(view, outer, protecting, lists), place, inputs, isFiltered)) {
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
    if (exceedsScatterLimit(model, step)) {
      limitsPassed.add(`a scatter has more than ${LIMITS.arrayNesting} dimensions, so its types are not checked`);
    }
    const invocation = invocationOf(model, step, trace);
    if (invocation) addStep(invocation, callees[index]?.constraints ?? []);
  }
  for (const output of workflow.outputs) {
    const owner = (): string => `output "${output.name}" of ${labelOf(workflow)}`;
    for (const one of constraintsOfPick(model, trace, output, owner)) check(one, () => idText(output));
  }
  if (limitsPassed.size > 0) {
    summary.faults.push(overBudget(headOf(workflow.node), labelOf(workflow), [...limitsPassed].join('; ')));
  }
}
