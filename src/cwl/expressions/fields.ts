import { groupBy } from '../../base/collections.js';
import { isText, type Node, type Text } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { field, itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { byName, type Named, type Parameter, type Process, type Step, type StepInput } from '../model/process.js';
import type { InForce } from '../model/requirements.js';
import { hasPlainInterface, isExpression, loops } from '../model/structure.js';
import { expressionSitesIn, type FoundExpression } from '../schema/expressions.js';

/** A string that a run evaluates. */
export interface ExpressionField extends FoundExpression {
  /**
   * What `inputs` holds there. Absent in what a workflow hands down to its tools, each of which evaluates it with
   * inputs and a library of its own.
   */
  inputs: { members: Named[]; whole: boolean } | undefined;
  /** Set when the field stands in this workflow, and `process` is a tool that inherits it. */
  handedDownBy?: Process;
}

/** The evaluated strings of one process and of its steps, but not those of what the steps run. */
export const expressionFieldsIn = perAnalysis((model: Model, process: Process): ExpressionField[] => [
  ...expressionSitesIn(model, process).flatMap((site) => asEvaluated(model, site) ?? []),
  ...(hasPlainInterface(process) ? patternsIn(model, process) : []),
]);

const fieldsByStep = perAnalysis((model: Model, process: Process) =>
  groupBy(
    expressionFieldsIn(model, process).filter(({ inputs }) => inputs),
    (site) => site.step,
  ),
);

/** The fields that read the `in` of a step or, without one, the inputs of the process. */
export const fieldsSeeing = (model: Model, process: Process, step?: Step): ExpressionField[] =>
  fieldsByStep(model, process).get(step) ?? [];

const inputsOf = ({ inputs, inputsWhole }: Process | Step): ExpressionField['inputs'] => ({
  members: inputs,
  whole: inputsWhole,
});

function asEvaluated({ view }: Model, site: FoundExpression): ExpressionField | undefined {
  const { field, process, step, inherited } = site;
  const isOfInput = field === 'format' && site.slots.at(-1)?.field.name === 'inputs' && process.class !== 'Operation';
  if (process.class === 'CommandLineTool' || field === 'expression' || isOfInput) {
    return { ...site, inputs: inputsOf(process) };
  }
  if (process.class !== 'Workflow') return undefined;
  if (inherited || (step && loops(view, step))) return { ...site, inputs: undefined };
  // The format of a workflow's output is only a label.
  return step && { ...site, inputs: inputsOf(step) };
}

/** Only a tool looks for the secondary files of its outputs. */
function patternsIn({ view }: Model, process: Process): ExpressionField[] {
  const parameters = process.class === 'CommandLineTool' ? [...process.inputs, ...process.outputs] : process.inputs;
  const site = { process, step: undefined, inherited: undefined, slots: [], inputs: inputsOf(process) };
  const patternsOf = ({ node: holder }: Parameter): ExpressionField[] =>
    holder
      ? itemsOf(view, holder, 'secondaryFiles')
          .members.flatMap((one) => (isText(one) ? one : [field(view, one, 'pattern'), field(view, one, 'required')]))
          .filter((text): text is Text => isText(text) && isExpression(text.value))
          .map((text) => ({ ...site, text, holder, record: 'Parameter', field: 'secondaryFiles' }))
      : [];
  return parameters.flatMap(patternsOf);
}

const indexOf = perAnalysis((_: Model, members: Named[]) => byName(members));

/** The inputs or outputs of a process or step, by name. */
export const membersByName = <Member extends Named>(model: Model, members: Member[]): Map<string, Member> =>
  indexOf(model, members) as Map<string, Member>;

const membersByNode = perAnalysis((_: Model, { inputs, outputs, steps }: Process) => {
  const all = [...inputs, ...outputs, ...steps.flatMap((step) => step.inputs)];
  return new Map<unknown, Parameter | StepInput>(all.map((member) => [member.node ?? member.origin, member]));
});

/** The input, output or entry of `in` that a field is part of. */
export function memberAround(
  model: Model,
  { process, slots, holder }: ExpressionField,
): Parameter | StepInput | undefined {
  const members = membersByNode(model, process);
  const place = slots.findLast((slot) => /(Parameter|StepInput)$/.test(slot.holder.record.name))?.holder;
  return members.get(place?.node ?? holder) ?? members.get(place?.member);
}

/** The requirement or hint that holds a field. */
export function requirementAround({
  slots,
  inherited,
}: FoundExpression): { className: string; node: Node } | undefined {
  const own = slots.find(({ holder }) => /^(requirements|hints)$/.test(holder.slot?.field.name ?? ''))?.holder;
  return inherited && own?.node ? { className: own.record.name, node: own.node } : undefined;
}

/** Whether another of its class is in force in place of the requirement or hint that holds a field, in all of some runs. */
export function isOverridden(site: ExpressionField, inForce: (className: string) => InForce[]): boolean {
  const own = requirementAround(site);
  return !!own && inForce(own.className).every((one) => 'node' in one && one.node !== own.node);
}
