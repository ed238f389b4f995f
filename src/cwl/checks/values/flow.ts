import { remember, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { entryOf, keyText, pointAt, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entries, entry, field } from '../../../salad/view.js';
import { isInferred, type Job } from '../../model/job.js';
import type { Model } from '../../model/model.js';
import { idText, labelOf, lineage, type Parameter, type Process, type StepInput } from '../../model/process.js';
import { hasPlainInterface, workflowsIn } from '../../model/structure.js';
import { formerName } from '../renamed.js';
import { type Breach, breachOf, leavesIn, type Setting } from './breaches.js';
import { type Demand, demandsOfPick, demandsOfProcess, demandsOfRequired, demandsOfScatter } from './demands.js';
import {
  inputsIn,
  itemsIn,
  nothing,
  substituted,
  type Supply,
  supplyKeys,
  truthOf,
  UNKNOWN,
  written,
} from './supply.js';
import { type Call, supplyOfToolOutput, tracer, type Tracer } from './tracing.js';

/** A process as its callers see it. */
interface Summary {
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

/** How many demands of one process are kept, and under how many conditions, so that each use of it stays cheap. */
const MOST = { demands: 256, guards: 8 };

const namesOntology = ({ node }: Process | Job): boolean => entryOf(node.doc.root, '$schemas') !== undefined;

/**
 * Reports what a job, or what a step gives, makes certain to fail further on. Each process is summed up once, so the
 * time does not depend on how often it is used.
 */
export function checkValueFlow(model: Model): Fault[] {
  const summaries = new Map<Process, Summary>();
  const keyOf = supplyKeys();

  function summaryOf(process: Process | undefined, depth = 0): Summary {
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
    if (process.class === 'Workflow') followSteps(process, summary, below);
    summary.demands = uniqueBy(summary.demands, ({ need, of, tests, lists }) =>
      [
        need.kind === 'value' ? '' : `${need.at.doc.name} ${need.at.start}`,
        ...[of, tests, lists].map((all) => all.map(keyOf)),
      ].join(';'),
    ).slice(0, MOST.demands);
    summaries.set(process, summary);
    return summary;
  }

  const made = new Map<Parameter, Supply>();
  const outputOf = (output: Parameter): Supply =>
    summaries.get(output.process)?.outputs.get(output) ??
    remember(made, output, () => supplyOfToolOutput(model, output));

  function followSteps(workflow: Process, summary: Summary, below: Summary[]): void {
    const trace = tracer(model, workflow, outputOf);
    let isNamedAbove: boolean | undefined;
    const hasOntology = (): boolean => summary.hasOntology || (isNamedAbove ??= lineage(workflow).some(namesOntology));
    const setting: Setting = { model, process: workflow, hasOntology };

    /** Reports a demand that is broken here, and hands on one that depends on the callers. */
    function settle(demand: Demand | undefined, place: (breach: Breach) => Span, mayRun = demand): void {
      const breach = mayRun?.tests.length === 0 ? breachOf(setting, mayRun) : undefined;
      if (mayRun && breach) summary.faults.push(faultOf(mayRun, breach, place(breach)));
      else if (demand && [...demand.of, ...demand.tests].some(({ isOpen }) => isOpen)) summary.demands.push(demand);
    }

    for (const [index, step] of workflow.steps.entries()) {
      const call = trace.callOf(step);
      if (!call) continue;
      for (const input of step.inputs) {
        const owner = (): string => `input "${input.name}" of step "${step.name}" of ${labelOf(workflow)}`;
        for (const demand of demandsOfPick(model, trace, input, owner)) settle(demand, () => idText(input));
      }
      for (const demand of demandsOfScatter(model, trace, call)) settle(demand, () => demand.need.at);
      const [required, inner] = [demandsOfRequired(model, call), below[index]?.demands ?? []];
      if (required.length + inner.length === 0) continue;
      const test = call.test();
      const lists = call.scattered.map(trace.held);
      for (const demand of required) settle(guarded(model, demand, test, lists), () => idText(step));
      for (const demand of inner) {
        const outer = raised(demand, call.given);
        const place = (breach: Breach): Span => placeIn(setting, trace, call, demand, breach);
        const strict = guarded(model, outer, test, lists);
        // A condition of its own may keep a step from a null, but hardly from the format of a File that it is joined to.
        const isUndecided = demand.need.kind === 'format' && test && truthOf(test) === undefined;
        settle(strict, place, isUndecided ? guarded(model, outer, undefined, lists) : strict);
      }
    }
    for (const output of workflow.outputs) {
      const owner = (): string => `output "${output.name}" of ${labelOf(workflow)}`;
      for (const demand of demandsOfPick(model, trace, output, owner)) settle(demand, () => idText(output));
      // Some runners give a File the format of the workflow's output, and cwltool does not.
      summary.outputs.set(output, entry(model.view, output.node, 'format') ? UNKNOWN : trace.held(output));
    }
  }

  return [
    ...workflowsIn(model).flatMap((workflow) => summaryOf(workflow).faults),
    ...model.jobs.flatMap((job) =>
      job.processes.flatMap((process) => checkJob(model, job, process, summaryOf(process))),
    ),
  ];
}

function raised({ need, of, tests, lists }: Demand, given: (input: Parameter) => Supply): Demand {
  const all = (supplies: Supply[]): Supply[] => supplies.map((one) => substituted(one, given));
  return { need, of: all(of), tests: all(tests), lists: all(lists) };
}

/** A demand under further guards. Undefined if no run is sure to come to it, whatever the callers give. */
function guarded({ view }: Model, demand: Demand, test: Supply | undefined, more: Supply[]): Demand | undefined {
  const tests = [...demand.tests, ...(test ? [test] : [])].filter((one) => truthOf(one) !== true);
  const all = [...demand.lists, ...more];
  const isIdle = (list: Supply): boolean => list.kind === 'null' || itemsIn(view, list)?.length === 0;
  if (tests.some(({ isOpen }) => !isOpen) || all.some(isIdle)) return undefined;
  const lists = all.filter(({ isOpen }) => isOpen);
  return tests.length + lists.length > MOST.guards ? undefined : { ...demand, tests, lists };
}

/** Where a step gives what breaks a demand of its process. */
function placeIn({ model, process }: Setting, trace: Tracer, call: Call, { of }: Demand, { culprit }: Breach): Span {
  const inputs = of.flatMap(inputsIn).flatMap((input): StepInput | [] => call.entryFor(input) ?? []);
  const links = inputs.flatMap(({ links }) => links);
  const link = links.find((one) => culprit && leavesIn(model.view, process, trace.ofLink(one)).includes(culprit));
  return (link ?? links[0])?.at ?? idText(inputs[0] ?? call.step);
}

function faultOf({ need }: Demand, { rule, says, source }: Breach, at: Span): Fault {
  const related = [
    { at: need.at, message: 'needed here' },
    ...(source ? [{ at: source, message: 'the value comes from here' }] : []),
  ].filter((pointer) => pointer.at.doc !== at.doc || pointer.at.start !== at.start);
  const message = says.charAt(0).toUpperCase() + says.slice(1);
  return { rule, at, message, related, detail: need.kind, parts: [`${need.kind} demand`] };
}

function checkJob(model: Model, job: Job, process: Process, summary: Summary): Fault[] {
  const { view } = model;
  const { node } = job;
  if (!entries(view, node).whole) return [];
  const given = ({ name }: Parameter): Supply => {
    if (!entry(view, node, name)) return nothing(`"${name}" is not given`);
    const value = field(view, node, name);
    return value ? written(value, process, `"${name}" is null`) : UNKNOWN;
  };
  const setting: Setting = { model, process, hasOntology: () => summary.hasOntology || namesOntology(job) };

  return summary.demands.flatMap((inner): Fault | [] => {
    const demand = guarded(model, raised(inner, given), undefined, []);
    const breach = demand && breachOf(setting, demand);
    if (!breach) return [];
    const inputs = inner.of.flatMap(inputsIn);
    const [key] = inputs.flatMap(({ name }) => entry(view, node, name) ?? []);
    const at = breach.source?.doc === node.doc ? breach.source : key ? keyText(key) : pointAt(node.doc, node.start);
    const owner = breach.says.includes(labelOf(process)) ? '' : ` for ${labelOf(process)}`;
    const about = `${inner.need.kind} ${inputs.map((input) => formerName(model, input)).join()}`;
    return {
      ...faultOf(demand, breach, at),
      rule: isInferred(job) ? 'job-mismatch' : breach.rule,
      target: process.node.doc.name,
      message: `With this job${owner}${isInferred(job) ? ` (paired by ${job.evidence})` : ''}, ${breach.says}`,
      detail: about,
      parts: [about],
    };
  });
}
