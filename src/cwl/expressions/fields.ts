import { remember } from '../../base/collections.js';
import { isText, type Text } from '../../documents/nodes.js';
import { field, itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import type { Named, Process, Step } from '../model/process.js';
import { hasPlainInterface, isExpression, loops } from '../model/structure.js';
import { type FoundExpression, expressionSites } from '../schema/expressions.js';

/** A string that a run evaluates. */
export interface ExpressionField {
  text: Text;
  field: string;
  process: Process;
  step: Step | undefined;
  /**
   * What `inputs` holds there. Absent in what a workflow hands down to its tools, each of which evaluates it with
   * inputs and a library of its own.
   */
  inputs: { members: Named[]; whole: boolean } | undefined;
}

const known = new WeakMap<Model, ExpressionField[]>();

export function expressionFieldsOf(model: Model): ExpressionField[] {
  return remember(known, model, () => [
    ...expressionSites(model).flatMap((site) => asEvaluated(model, site) ?? []),
    ...model.processes.filter(hasPlainInterface).flatMap((process) => patternsIn(model, process)),
  ]);
}

const inputsOf = ({ inputs, inputsWhole }: Process | Step): ExpressionField['inputs'] => ({
  members: inputs,
  whole: inputsWhole,
});

function asEvaluated(
  { view }: Model,
  { text, field, process, step, inherited }: FoundExpression,
): ExpressionField | undefined {
  const site = { text, field, process, step };
  if (process.class === 'CommandLineTool' || field === 'expression') return { ...site, inputs: inputsOf(process) };
  if (process.class !== 'Workflow') return undefined;
  if (inherited || (step && loops(view, step))) return { ...site, inputs: undefined };
  // The format of a workflow's output is only a label.
  return step && { ...site, inputs: inputsOf(step) };
}

/** Only a tool looks for the secondary files of its outputs. */
function patternsIn({ view }: Model, process: Process): ExpressionField[] {
  const parameters = process.class === 'CommandLineTool' ? [...process.inputs, ...process.outputs] : process.inputs;
  return parameters
    .flatMap(({ node }) => itemsOf(view, node, 'secondaryFiles').members)
    .flatMap((member) => (isText(member) ? member : [field(view, member, 'pattern'), field(view, member, 'required')]))
    .filter((text): text is Text => isText(text) && isExpression(text.value))
    .map((text) => ({ text, field: 'secondaryFiles', process, step: undefined, inputs: inputsOf(process) }));
}
