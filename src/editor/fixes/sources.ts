import { timesScattered } from '../../cwl/connections/step-types.js';
import type { Model } from '../../cwl/model/model.js';
import type { Link, Parameter, Process, Step, StepInput } from '../../cwl/model/process.js';
import { parseLinkId, stepNamedBy } from '../../cwl/renames/uses.js';
import type { Fault } from '../../findings/fault.js';
import { entry, textField } from '../../salad/view.js';
import { NewInputs } from './new-inputs.js';
import { isSamePlace, type FixProposal, toProposals } from './proposal.js';
import { addOutputs } from './steps.js';
import { WorkflowStyle } from './style.js';

/** Proposes adding the input or step output that a broken `source` or `outputSource` names. */
export function sourceProposals(model: Model, { at }: Fault): FixProposal[] {
  const brokenLink = ({ links }: Parameter | StepInput): Link | undefined =>
    links.find((link) => isSamePlace(link.at, at));
  for (const workflow of model.reached.processes) {
    for (const output of workflow.outputs) {
      const link = brokenLink(output);
      if (link) return proposalsFor(model, workflow, link, output, mergedLevels(model, output));
    }
    for (const step of workflow.steps) {
      for (const input of step.inputs) {
        const link = brokenLink(input);
        if (!link) continue;
        // With valueFrom, the type of the process's input does not constrain the source.
        const sink = entry(model.view, input.node, 'valueFrom') ? undefined : input.parameter;
        const nesting = (timesScattered(model, step, input) ?? 0) + mergedLevels(model, input);
        return proposalsFor(model, workflow, link, sink, nesting);
      }
    }
  }
  return [];
}

/** -1 if each source of a sink becomes an item of an array, and otherwise 0. See "WorkflowStepInput" in the specification. */
function mergedLevels({ view }: Model, { node, links }: Parameter | StepInput): number {
  const merge = textField(view, node, 'linkMerge') ?? (links.length > 1 ? 'merge_nested' : undefined);
  const picksOne = ['first_non_null', 'the_only_non_null'].includes(textField(view, node, 'pickValue') ?? '');
  return merge === 'merge_nested' && !picksOne ? -1 : 0;
}

function proposalsFor(
  model: Model,
  workflow: Process,
  link: Link,
  sink: Parameter | undefined,
  nesting: number,
): FixProposal[] {
  const style = new WorkflowStyle(model.view, workflow);
  const { name } = parseLinkId(link);
  if (link.step) {
    if (!unlistedOutputs(link.step).some((output) => output.name === name)) return [];
    return toProposals(`Add "${name}" to the out of step "${link.step.name}"`, [addOutputs(style, link.step, [name])]);
  }
  // In a workflow with an id, "#name" would not name the new input.
  const isInScope = !link.at.value.includes('#') || parseLinkId(link).scope === workflow.id;
  if (stepNamedBy(workflow, link) !== undefined || !isInScope || !/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name)) {
    return [];
  }
  const inputs = new NewInputs(model, style, workflow);
  return inputs.add(name, sink, nesting) ? toProposals(`Add the workflow input "${name}"`, inputs.additions()) : [];
}

/** The outputs of a step's process that are not in its `out`. */
export function unlistedOutputs({ run, outputs }: Step): Parameter[] {
  const listed = new Set(outputs.map(({ name }) => name));
  return run?.outputs.filter(({ name }) => name !== '' && !listed.has(name)) ?? [];
}
