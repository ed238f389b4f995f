import { groupBy } from '../../base/collections.js';
import { isText, type Node, type Text } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { field, itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { byName, type Named, type Parameter, type Process, type Step, type StepInput } from '../model/process.js';
import type { InForce } from '../model/requirements.js';
import { hasStandardInterface, isExpression, isLoopStep } from '../model/structure.js';
import { expressionSitesIn, type ExpressionSite } from '../schema/expressions.js';

/** A field whose string a runner evaluates. */
export interface ExpressionField extends ExpressionSite {
  /**
   * The members of `inputs` in this field. Undefined in a workflow's requirements and hints, which each inheriting tool
   * evaluates with its own inputs and library.
   */
  inputs: { members: Named[]; isComplete: boolean } | undefined;
  /** The workflow that declares the field, when `process` is a tool that inherits it. */
  inheritedFrom?: Process;
}

/** The expression fields of a process and its steps, excluding those of the processes that the steps run. */
export const expressionFieldsIn = perAnalysis((model: Model, process: Process): ExpressionField[] => [
  ...expressionSitesIn(model, process).flatMap((site) => asEvaluated(model, site) ?? []),
  ...(hasStandardInterface(process) ? patternsIn(model, process) : []),
]);

const fieldsByStep = perAnalysis((model: Model, process: Process) =>
  groupBy(
    expressionFieldsIn(model, process).filter(({ inputs }) => inputs),
    (site) => site.step,
  ),
);

/** The fields whose `inputs` is the `in` of a step or, if no step is given, the inputs of the process. */
export const fieldsInScopeOf = (model: Model, process: Process, step?: Step): ExpressionField[] =>
  fieldsByStep(model, process).get(step) ?? [];

const inputsOf = ({ inputs, hasAllInputs }: Process | Step): ExpressionField['inputs'] => ({
  members: inputs,
  isComplete: hasAllInputs,
});

function asEvaluated({ view }: Model, site: ExpressionSite): ExpressionField | undefined {
  const { field, process, step, inherited } = site;
  const isInputFormat =
    field === 'format' && site.slots.at(-1)?.field.name === 'inputs' && process.class !== 'Operation';
  if (process.class === 'CommandLineTool' || field === 'expression' || isInputFormat) {
    return { inputs: inputsOf(process), ...site };
  }
  if (process.class !== 'Workflow') return undefined;
  if (inherited || (step && isLoopStep(view, step))) return { inputs: undefined, ...site };
  // The format of a workflow's output is only a label.
  return step && { inputs: inputsOf(step), ...site };
}

/** The `secondaryFiles` patterns that are expressions. Only a CommandLineTool evaluates those of its outputs. */
function patternsIn({ view }: Model, process: Process): ExpressionField[] {
  const parameters = process.class === 'CommandLineTool' ? [...process.inputs, ...process.outputs] : process.inputs;
  const site = { process, step: undefined, inherited: undefined, slots: [], inputs: inputsOf(process) };
  const patternsOf = ({ node: holder }: Parameter): ExpressionField[] =>
    holder
      ? itemsOf(view, holder, 'secondaryFiles')
          .members.flatMap((item) =>
            isText(item) ? item : [field(view, item, 'pattern'), field(view, item, 'required')],
          )
          .filter((text): text is Text => isText(text) && isExpression(text.value))
          .map((text) => ({ ...site, text, holder, record: 'Parameter', field: 'secondaryFiles' }))
      : [];
  return parameters.flatMap(patternsOf);
}

const nameIndexOf = perAnalysis((_: Model, members: Named[]) => byName(members));

/** The inputs or outputs of a process or step, by name. */
export const membersByName = <Member extends Named>(model: Model, members: Member[]): Map<string, Member> =>
  nameIndexOf(model, members) as Map<string, Member>;

const membersByNode = perAnalysis((_: Model, { inputs, outputs, steps }: Process) => {
  const all = [...inputs, ...outputs, ...steps.flatMap((step) => step.inputs)];
  return new Map<unknown, Parameter | StepInput>(all.map((member) => [member.node ?? member.origin, member]));
});

/** The input, output or step input that contains a field. */
export function enclosingParameter(
  model: Model,
  { process, slots, holder }: ExpressionField,
): Parameter | StepInput | undefined {
  const members = membersByNode(model, process);
  const owner = slots.findLast((slot) => /(Parameter|StepInput)$/.test(slot.holder.record.name))?.holder;
  return members.get(owner?.node ?? holder) ?? members.get(owner?.member);
}

/** The requirement or hint that holds a field. */
export function enclosingRequirement({
  slots,
  inherited,
}: ExpressionSite): { className: string; node: Node } | undefined {
  const enclosing = slots.find(({ holder }) => /^(requirements|hints)$/.test(holder.slot?.field.name ?? ''))?.holder;
  return inherited && enclosing?.node ? { className: enclosing.record.name, node: enclosing.node } : undefined;
}

/** Whether the requirement or hint that contains a field is overridden by every declaration that `inForce` returns. */
export function isOverridden(site: ExpressionField, inForce: (className: string) => InForce[]): boolean {
  const enclosing = enclosingRequirement(site);
  return (
    !!enclosing &&
    inForce(enclosing.className).every((declaration) => 'node' in declaration && declaration.node !== enclosing.node)
  );
}
