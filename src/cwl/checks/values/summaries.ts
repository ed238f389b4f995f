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
import { hasStandardInterface } from '../../model/structure.js';
import { headSpan } from '../shared.js';
import {
  acceptedArguments,
  type Constraint,
  constraintsOfArgument,
  constraintsOfExpressions,
  constraintsOfLoading,
  constraintsOfPick,
  constraintsOfProcess,
  constraintsOfScatter,
  withGuards,
  instantiate,
} from './constraints.js';
import { type Invocation, invocationOf, symbolicDomain } from './domain.js';
import { leavesIn } from './leaves.js';
import { inputsIn, isTruncated, type SymbolicValue, termKeyFactory, truthOf } from './symbolic.js';
import { type ConstraintContext, violationToFault, type Violation, violationOf } from './violations.js';

/** The result of analysing a process once, which each of its callers reuses. */
export interface ValueSummary {
  /** The constraints that depend on the process's inputs, which only a caller or a job can decide. */
  constraints: Constraint[];
  /** The constraints that the process violates whatever it is given. */
  faults: Fault[];
  /** The format mismatches, in this process and its subworkflows, that an ontology named by a caller may resolve. */
  unrelatedFormats: Set<Fault>;
  /** Whether the process, or a process that it runs, names an ontology. */
  hasOntology: boolean;
}

const UNKNOWN_SUMMARY: ValueSummary = { constraints: [], faults: [], unrelatedFormats: new Set(), hasOntology: true };

export const namesOntology = ({ node }: Process | Job): boolean => entryOf(node.doc.root, '$schemas') !== undefined;

const budgetNotice = (at: Span, subject: string, reason: string): Fault => ({
  rule: 'unchecked',
  reason: 'budget',
  at,
  detail: 'value flow',
  message: `Not every value was followed through ${subject}: ${reason}`,
});

/** Returns a function that summarises a process. Each process is summarised once, however many callers it has. */
export function summaryReader(model: Model): (process: Process) => ValueSummary {
  const trace = tracer(model, symbolicDomain(model));
  const keyOf = termKeyFactory();
  const summaryOf = memoizeOverGraph(calleesOf, summarise, UNKNOWN_SUMMARY);

  /**
   * The key by which constraints are deduplicated. Of the many places that may require one value to be non-null or
   * loadable, only the first is reported.
   */
  function identityOf(constraint: Constraint): string {
    const { kind, at, values, conditions, scatteredLists } = constraint;
    const subject = kind === 'non-null' || kind === 'loadable' ? (constraint.depth ?? 0) : `${at.doc.name} ${at.start}`;
    return [kind, subject, ...[values, conditions, scatteredLists].map((terms) => terms.map(keyOf))].join(';');
  }

  function summarise(process: Process): ValueSummary {
    if (!hasStandardInterface(process)) return UNKNOWN_SUMMARY;
    const callees = process.steps.map(({ run }) => (run ? summaryOf(run) : UNKNOWN_SUMMARY));
    const hasOntology = namesOntology(process) || callees.some((callee) => callee.hasOntology);
    const summary: ValueSummary = {
      constraints: constraintsOfProcess(model, process),
      faults: [],
      unrelatedFormats: new Set(hasOntology ? [] : callees.flatMap((callee) => [...callee.unrelatedFormats])),
      hasOntology,
    };
    if (process.class === 'Workflow') addWorkflowConstraints(model, process, trace, summary, callees);
    summary.constraints = uniqueBy(summary.constraints, identityOf);
    if (summary.constraints.splice(LIMITS.constraintsPerProcess).length > 0) {
      const reason = `it has more than ${LIMITS.constraintsPerProcess} constraints on its inputs`;
      summary.faults.push(budgetNotice(headSpan(process.node), labelOf(process), reason));
    }
    return summary;
  }

  return summaryOf;
}

/** Adds the constraints of a workflow's steps and outputs to its summary. `callees` has the summary for each step. */
function addWorkflowConstraints(
  model: Model,
  workflow: Process,
  trace: Tracer<SymbolicValue>,
  summary: ValueSummary,
  callees: ValueSummary[],
): void {
  const { view } = model;
  const exceededLimits = new Set<string>();
  const context: ConstraintContext = { model, process: workflow, hasOntology: summary.hasOntology };

  /**
   * Reports a constraint if this workflow violates it, and returns whether a fault was reported. `inputs` belong to a
   * step's callee. `isFiltered` means that a condition may skip the offending item of a scatter and let other items
   * pass.
   */
  function report(
    constraint: Constraint | undefined,
    locate: (violation: Violation) => Span,
    inputs: Parameter[] = [],
    isFiltered = false,
  ): boolean {
    const violation = constraint?.conditions.length === 0 ? violationOf(context, constraint) : undefined;
    if (!constraint || !violation) return false;
    const fault = violationToFault(model, constraint, violation, locate(violation), inputs);
    if (isFiltered) fault.severity = 'warning';
    if (violation.needsOntology) summary.unrelatedFormats.add(fault);
    summary.faults.push(violation.needsOntology ? { ...fault, coveredByCallers: true } : fault);
    return true;
  }

  function deferToCallers(constraint: Constraint | undefined): void {
    if (!constraint) return;
    const { values, conditions, scatteredLists } = constraint;
    if (values.some(isTruncated)) exceededLimits.add(`a value depends on more than ${LIMITS.symbolicValueSize} others`);
    if (![...values, ...conditions].some((value) => value.dependsOnInput)) return;
    if (conditions.length + scatteredLists.length <= LIMITS.conditionsPerConstraint) {
      summary.constraints.push(constraint);
    } else exceededLimits.add(`a step lies under more than ${LIMITS.conditionsPerConstraint} conditions and scatters`);
  }

  function check(constraint: Constraint | undefined, locate: () => Span): void {
    if (!report(constraint, locate)) deferToCallers(constraint);
  }

  function addStepConstraints(invocation: Invocation, calleeConstraints: Constraint[]): void {
    const { step } = invocation;
    const conditions = invocation.conditions();
    const lists = invocation.scattered.map((input) => trace.afterDefault(workflow, input));
    for (const input of step.inputs) {
      const locate = (): Span => input.links[0]?.at ?? idText(input);
      const owner = (): string => `input "${input.name}" of step "${step.name}" of ${labelOf(workflow)}`;
      for (const constraint of constraintsOfPick(model, trace, input, owner)) check(constraint, locate);
      for (const constraint of constraintsOfLoading(model, trace, step, input)) {
        check(withGuards(view, constraint, [], lists), locate);
      }
      for (const constraint of constraintsOfArgument(model, invocation, input)) {
        check(withGuards(view, constraint, conditions, lists), locate);
      }
    }
    for (const constraint of constraintsOfScatter(model, trace, invocation)) check(constraint, () => constraint.at);
    // Both `valueFrom` and `when` are evaluated before a step can be skipped.
    if (conditions.length > 0 || step.inputs.some(({ node }) => entry(view, node, 'valueFrom'))) {
      for (const constraint of constraintsOfExpressions(model, workflow, step, invocation.beforeValueFrom)) {
        check(withGuards(view, constraint, [], lists), () => constraint.at);
      }
    }
    const argumentFor = acceptedArguments(model, invocation.argumentFor);
    const maxFaults = summary.faults.length + LIMITS.valueFaultsPerStep;
    for (const calleeConstraint of calleeConstraints) {
      if (summary.faults.length === maxFaults) {
        exceededLimits.add(`the check of a step stops after ${LIMITS.valueFaultsPerStep} faults`);
        break;
      }
      const callerConstraint = instantiate(calleeConstraint, argumentFor);
      const inputs = calleeConstraint.values.flatMap(inputsIn);
      // A step's `when` may protect the step from a null, but a File of the wrong format fails whenever the step runs.
      const guards =
        calleeConstraint.kind === 'format'
          ? conditions.filter((condition) => truthOf(condition) === false)
          : conditions;
      const locate = (violation: Violation): Span => locateArgument(invocation, inputs, violation);
      const isFiltered = lists.length > 0 && conditions.some((condition) => truthOf(condition) === undefined);
      if (!report(withGuards(view, callerConstraint, guards, lists), locate, inputs, isFiltered)) {
        deferToCallers(withGuards(view, callerConstraint, conditions, lists));
      }
    }
  }

  /** Where a step passes the value that violates a constraint of its process. */
  function locateArgument({ step, entryFor }: Invocation, inputs: Parameter[], { offendingValue }: Violation): Span {
    const given = inputs.flatMap((input) => entryFor(input) ?? []);
    const links = given.flatMap((input) => input.links);
    const isOffendingValue = (leaf: SymbolicValue): boolean =>
      leaf.kind === 'literal' && offendingValue?.kind === 'literal'
        ? leaf.node === offendingValue.node
        : leaf === offendingValue;
    const link =
      offendingValue &&
      links.find((candidate) => leavesIn(view, workflow, trace.source(candidate)).some(isOffendingValue));
    return (link ?? links[0])?.at ?? idText(given[0] ?? step);
  }

  for (const [index, step] of workflow.steps.entries()) {
    if (exceedsScatterLimit(model, step)) {
      exceededLimits.add(`a scatter has more than ${LIMITS.arrayNesting} dimensions, so its types are not checked`);
    }
    const invocation = invocationOf(model, step, trace);
    if (invocation) addStepConstraints(invocation, callees[index]?.constraints ?? []);
  }
  for (const output of workflow.outputs) {
    const owner = (): string => `output "${output.name}" of ${labelOf(workflow)}`;
    for (const constraint of constraintsOfPick(model, trace, output, owner)) check(constraint, () => idText(output));
  }
  if (exceededLimits.size > 0) {
    summary.faults.push(budgetNotice(headSpan(workflow.node), labelOf(workflow), [...exceededLimits].join('; ')));
  }
}
