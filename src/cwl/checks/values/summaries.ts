import { remember, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { entryOf, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import type { Job } from '../../model/job.js';
import type { Model } from '../../model/model.js';
import { idText, labelOf, lineage, type Parameter, type Process } from '../../model/process.js';
import { hasPlainInterface } from '../../model/structure.js';
import { breachOf, faultOf } from './breaches.js';
import {
  type Breach,
  type Demand,
  demandsOfExpressions,
  demandsOfPick,
  demandsOfProcess,
  demandsOfRequired,
  demandsOfScatter,
  guarded,
  raised,
  type Setting,
} from './demands.js';
import { leavesIn } from './leaves.js';
import { inputsIn, type Supply, supplyKeys, truthOf } from './supply.js';
import { type Call, isPlainlySure, supplyOfToolOutput, tracer, type Tracer } from './tracing.js';

/** A process as its callers see it. */
export interface Summary {
  /** What it demands that only they can settle. */
  demands: Demand[];
  /** What the outputs of a workflow hold. */
  outputs: Map<Parameter, Supply>;
  /** What it breaks whatever they give. */
  faults: Fault[];
  /** Whether it, or something that it runs, names an ontology. */
  hasOntology: boolean;
}

const OPAQUE: Summary = { demands: [], outputs: new Map(), faults: [], hasOntology: true };

export const namesOntology = ({ node }: Process | Job): boolean => entryOf(node.doc.root, '$schemas') !== undefined;

/** Returns a function that sums up a process. That is done once, however often the process is used. */
export function summariser(model: Model): (process: Process) => Summary {
  const summaries = new Map<Process, Summary>();
  const made = new Map<Parameter, Supply>();
  const keyOf = supplyKeys();

  const outputOf = (output: Parameter): Supply =>
    summaries.get(output.process)?.outputs.get(output) ??
    remember(made, output, () => supplyOfToolOutput(model, output));

  /** Of the many places that may need one value, the first speaks for all. */
  const identityOf = ({ need: { kind, at }, of, tests, lists }: Demand): string =>
    [kind === 'value' ? '' : `${at.doc.name} ${at.start}`, ...[of, tests, lists].map((all) => all.map(keyOf))].join(
      ';',
    );

  function summaryOf(process: Process | undefined, depth: number): Summary {
    const known = process && summaries.get(process);
    if (known || !process || depth > LIMITS.chain || !hasPlainInterface(process)) return known ?? OPAQUE;
    // Stands while its steps are summed up, and so ends any cycle.
    summaries.set(process, OPAQUE);
    const below = process.steps.map(({ run }) => summaryOf(run, depth + 1));
    const summary: Summary = {
      demands: demandsOfProcess(model, process),
      outputs: new Map(),
      faults: [],
      hasOntology: namesOntology(process) || below.some(({ hasOntology }) => hasOntology),
    };
    if (process.class === 'Workflow') followSteps(model, process, tracer(model, process, outputOf), summary, below);
    summary.demands = uniqueBy(summary.demands, identityOf).slice(0, LIMITS.constraintsPerProcess);
    summaries.set(process, summary);
    return summary;
  }

  return (process) => summaryOf(process, 0);
}

/** Adds to the summary of a workflow what its steps and outputs demand. `below` has the summary for each step. */
function followSteps(model: Model, workflow: Process, trace: Tracer, summary: Summary, below: Summary[]): void {
  const { view } = model;
  let isNamedAbove: boolean | undefined;
  const setting: Setting = { model, process: workflow, hasOntology: summary.hasOntology };

  /** Reports a demand if it is broken here, and says whether it was. `inputs` are those of a step's process. */
  function report(demand: Demand | undefined, place: (breach: Breach) => Span, inputs: Parameter[] = []): boolean {
    const breach = demand?.tests.length === 0 ? breachOf(setting, demand) : undefined;
    if (!demand || !breach) return false;
    const fault = faultOf(model, demand.need, breach, place(breach), inputs);
    const isCovered = breach.wantsOntology && (isNamedAbove ??= lineage(workflow).some(namesOntology));
    summary.faults.push(isCovered ? { ...fault, coveredByCallers: true } : fault);
    return true;
  }

  function handOn(demand: Demand | undefined): void {
    if (demand && [...demand.of, ...demand.tests].some(({ isOpen }) => isOpen)) summary.demands.push(demand);
  }

  function settle(demand: Demand | undefined, place: () => Span): void {
    if (!report(demand, place)) handOn(demand);
  }

  function followCall(call: Call, inner: Demand[]): void {
    const { step } = call;
    const [tests, lists] = [call.tests(), call.scattered.map(trace.held)];
    for (const input of step.inputs) {
      if (isPlainlySure(model, call, input)) continue;
      const place = (): Span => input.links[0]?.at ?? idText(input);
      const owner = (): string => `input "${input.name}" of step "${step.name}" of ${labelOf(workflow)}`;
      for (const demand of demandsOfPick(model, trace, input, owner)) settle(demand, place);
      for (const demand of demandsOfRequired(model, call, input)) settle(guarded(view, demand, tests, lists), place);
    }
    for (const demand of demandsOfScatter(model, trace, call)) settle(demand, () => demand.need.at);
    // Both `valueFrom` and `when` are evaluated before a step can be skipped.
    const isEvaluated = tests.length > 0 || step.inputs.some(({ node }) => entry(view, node, 'valueFrom'));
    for (const demand of isEvaluated ? demandsOfExpressions(model, workflow, step, call.seen) : []) {
      settle(guarded(view, demand, [], lists), () => demand.need.at);
    }
    const most = summary.faults.length + LIMITS.valueFaultsPerStep;
    for (const demand of inner) {
      if (summary.faults.length === most) break;
      const outer = raised(demand, call.given);
      const inputs = demand.of.flatMap(inputsIn);
      // Its own condition may keep a step from a null, but a File that it can never take is a fault whenever it runs.
      const binding = demand.need.kind === 'format' ? tests.filter((test) => truthOf(test) === false) : tests;
      const place = (breach: Breach): Span => placeIn(call, inputs, breach);
      if (!report(guarded(view, outer, binding, lists), place, inputs)) handOn(guarded(view, outer, tests, lists));
    }
  }

  /** Where a step gives what breaks a demand of its process. */
  function placeIn({ step, entryFor }: Call, inputs: Parameter[], { culprit }: Breach): Span {
    const given = inputs.flatMap((input) => entryFor(input) ?? []);
    const links = given.flatMap((input) => input.links);
    const link = links.find((one) => culprit && leavesIn(view, workflow, trace.ofLink(one)).includes(culprit));
    return (link ?? links[0])?.at ?? idText(given[0] ?? step);
  }

  for (const [index, step] of workflow.steps.entries()) {
    const call = trace.callOf(step);
    if (call) followCall(call, below[index]?.demands ?? []);
  }
  for (const output of workflow.outputs) {
    const owner = (): string => `output "${output.name}" of ${labelOf(workflow)}`;
    for (const demand of demandsOfPick(model, trace, output, owner)) settle(demand, () => idText(output));
    // Some runners give a File the format of the workflow's output, and cwltool does not.
    if (workflow.callers.length > 0 && !entry(view, output.node, 'format')) {
      summary.outputs.set(output, trace.held(output));
    }
  }
}
