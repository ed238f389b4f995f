import { append, reachableFrom } from '../../base/collections.js';
import { timesScattered } from '../../cwl/connections/step-types.js';
import type { Model } from '../../cwl/model/model.js';
import type { Link, Parameter, Process, Step, StepInput } from '../../cwl/model/process.js';
import { parseLinkId, stepNamedBy } from '../../cwl/renames/uses.js';
import type { Fault } from '../../findings/fault.js';
import { entry, textField } from '../../salad/view.js';
import { NewInputs } from './new-inputs.js';
import { isSamePlace, type FixProposal, toProposals } from './proposal.js';
import type { Sink } from './sinks.js';
import { addOutputs } from './steps.js';
import { WorkflowStyle } from './style.js';

/** A link, with the step that it feeds unless it feeds a workflow output. */
interface Connection {
  link: Link;
  step: Step | undefined;
  member: Parameter | StepInput;
}

const connectionsOf = ({ outputs, steps }: Process): Connection[] => [
  ...steps.flatMap((step) => step.inputs.flatMap((member) => member.links.map((link) => ({ link, step, member })))),
  ...outputs.flatMap((member) => member.links.map((link) => ({ link, step: undefined, member }))),
];

/** Proposes adding the input or step output that a broken `source` or `outputSource` names. */
export function sourceProposals(model: Model, { at }: Fault): FixProposal[] {
  for (const workflow of model.reached.processes) {
    const connections = connectionsOf(workflow);
    const broken = connections.find(({ link }) => isSamePlace(link.at, at))?.link;
    if (!broken) continue;
    const { name } = parseLinkId(broken);
    // One addition resolves every link to the source, so the addition must be valid for all of those links.
    const uses = connections.filter(({ link }) => link.step === broken.step && parseLinkId(link).name === name);
    if (broken.step) return outputProposals(model, broken.step, name, uses);
    if (!canNameInput(workflow, broken)) return [];
    const sinks = uses.filter(({ link }) => canNameInput(workflow, link)).map((use) => sinkOf(model, use));
    const inputs = new NewInputs(model, new WorkflowStyle(model.view, workflow), workflow);
    return inputs.add(name, sinks) ? toProposals(`Add the workflow input "${name}"`, inputs.additions()) : [];
  }
  return [];
}

function sinkOf(model: Model, { step, member }: Connection): Sink {
  const merged = nestingFromLinkMerge(model, member);
  if (!step) return { parameter: member as Parameter, nesting: merged };
  const input = member as StepInput;
  return {
    // With valueFrom, the type of the process's input does not constrain the source.
    parameter: entry(model.view, input.node, 'valueFrom') ? undefined : input.parameter,
    nesting: (timesScattered(model, step, input) ?? 0) + merged,
  };
}

/** -1 if each source of a sink becomes an item of an array, and otherwise 0. See "WorkflowStepInput" in the specification. */
function nestingFromLinkMerge({ view }: Model, { node, links }: Parameter | StepInput): number {
  const merge = textField(view, node, 'linkMerge') ?? (links.length > 1 ? 'merge_nested' : undefined);
  const picksOne = ['first_non_null', 'the_only_non_null'].includes(textField(view, node, 'pickValue') ?? '');
  return merge === 'merge_nested' && !picksOne ? -1 : 0;
}

function outputProposals(model: Model, source: Step, name: string, uses: Connection[]): FixProposal[] {
  const makesCycle = uses.some(({ step }) => step && downstreamOf(step).has(source));
  if (makesCycle || !unlistedOutputs(source).some((output) => output.name === name)) return [];
  const style = new WorkflowStyle(model.view, source.workflow);
  return toProposals(`Add "${name}" to the out of step "${source.name}"`, [addOutputs(style, source, [name])]);
}

/** Whether a broken link would resolve to a new workflow input of its name. */
function canNameInput(workflow: Process, link: Link): boolean {
  const { name, scope } = parseLinkId(link);
  // In a workflow with an id, "#name" would not name the new input.
  const isInScope = !link.at.value.includes('#') || scope === workflow.id;
  return stepNamedBy(workflow, link) === undefined && isInScope && /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name);
}

/** A step and its transitive dependents. A link from any of them to the step would make a cycle. */
export function downstreamOf(step: Step): Set<Step> {
  const dependents = new Map<Step | undefined, Step[]>();
  for (const dependent of step.workflow.steps) {
    for (const { links } of dependent.inputs) for (const link of links) append(dependents, link.step, dependent);
  }
  return reachableFrom([step], (current) => dependents.get(current) ?? []);
}

/** The outputs of a step's process that are not in its `out`. */
export function unlistedOutputs({ run, outputs }: Step): Parameter[] {
  const listed = new Set(outputs.map(({ name }) => name));
  return run?.outputs.filter(({ name }) => name !== '' && !listed.has(name)) ?? [];
}
