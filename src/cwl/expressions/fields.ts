import { remember } from '../../base/collections.js';
import { isText, type Text } from '../../documents/nodes.js';
import { field, itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import type { Named, Parameter, Process, Step } from '../model/process.js';
import { hasPlainInterface, isExpression, loops } from '../model/structure.js';
import { expressionSitesIn, type FoundExpression } from '../schema/expressions.js';

/** A string that a run evaluates. */
export interface ExpressionField extends FoundExpression {
  /**
   * What `inputs` holds there. Absent in what a workflow hands down to its tools, each of which evaluates it with
   * inputs and a library of its own.
   */
  inputs: { members: Named[]; whole: boolean } | undefined;
}

const known = new WeakMap<Process, ExpressionField[]>();

/** The evaluated strings of one process and of its steps, but not those of what the steps run. */
export function expressionFieldsIn(model: Model, process: Process): ExpressionField[] {
  return remember(known, process, () => [
    ...expressionSitesIn(model, process).flatMap((site) => asEvaluated(model, site) ?? []),
    ...(hasPlainInterface(process) ? patternsIn(model, process) : []),
  ]);
}

const inputsOf = ({ inputs, inputsWhole }: Process | Step): ExpressionField['inputs'] => ({
  members: inputs,
  whole: inputsWhole,
});

function asEvaluated({ view }: Model, site: FoundExpression): ExpressionField | undefined {
  const { field, process, step, inherited } = site;
  if (process.class === 'CommandLineTool' || field === 'expression') return { ...site, inputs: inputsOf(process) };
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
