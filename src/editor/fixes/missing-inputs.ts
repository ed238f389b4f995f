import { listed } from '../../base/words.js';
import { missingInputs } from '../../cwl/connections/needs.js';
import { assignability } from '../../cwl/model/assignable.js';
import { bareType, BUILT_IN } from '../../cwl/model/declared-types.js';
import type { Model } from '../../cwl/model/model.js';
import { byName, type Parameter, spanOf, type Step } from '../../cwl/model/process.js';
import { isExpression } from '../../cwl/model/structure.js';
import { printType } from '../../cwl/model/types.js';
import { isText } from '../../documents/nodes.js';
import type { Edit, Fault } from '../../findings/fault.js';
import { addMembers, type NewMember } from '../../salad/add-members.js';
import { itemsOf } from '../../salad/view.js';

/** Ways to give a step the inputs that it lacks. What to give them is the author's choice, so none is certain. */
export function waysToGiveInputs(model: Model, { at }: Fault): { title: string; edits: Edit[] }[] {
  const step = model.reached.processes
    .flatMap(({ steps }) => steps)
    .find((one) => spanOf(one).start === at.start && spanOf(one).doc.name === at.doc.name);
  if (!step?.run) return [];
  const { view, typeOf } = model;
  const given = byName(step.inputs);
  const missing = [...missingInputs(model, step.run, ({ name }) => given.has(name))];
  const [known, { fits }] = [byName(step.workflow.inputs), assignability()];
  const unmatched = missing.filter((input) => {
    const namesake = known.get(input.name);
    return !namesake || !fits(typeOf(namesake), typeOf(input));
  });
  const entries = (left: Parameter[]) =>
    addMembers(
      view,
      step.node,
      { key: 'in', idField: 'id', before: 'out' },
      missing.map((input) => {
        const source = left.includes(input) ? null : input.name;
        return { id: input.name, fields: { source }, short: source };
      }),
    );

  const quoted = (inputs: Parameter[]): string =>
    listed(
      inputs.map(({ name }) => `"${name}"`),
      3,
    );
  const declarations = unmatched.flatMap((input) => declarationFor(model, step, input) ?? []);
  const declared = addMembers(view, step.workflow.node, { key: 'inputs', idField: 'id' }, declarations);
  const [open, joined] = [entries(unmatched), entries([])];
  const ways = open && missing.length > 0 ? [{ title: `Give ${quoted(missing)} to the step`, edits: [open] }] : [];
  if (!declared || !joined || unmatched.length === 0 || declarations.length < unmatched.length) return ways;
  return [
    ...ways,
    { title: `Take ${quoted(unmatched)} from the workflow's inputs, as new ones`, edits: [declared, joined] },
  ];
}

/** An input of the workflow that would do, if its name is free and its type means the same there. */
function declarationFor({ view, typeOf }: Model, { workflow }: Step, input: Parameter): NewMember | undefined {
  const type = printType(typeOf(input));
  const isTaken = [...workflow.inputs, ...workflow.outputs, ...workflow.steps].some(({ name }) => name === input.name);
  const patterns = itemsOf(view, input.node, 'secondaryFiles').members;
  const secondaryFiles = patterns.flatMap((one) => (isText(one) && !isExpression(one.value) ? one.value : []));
  const isPlain = BUILT_IN.has(bareType(type)) && !type.includes('[][]') && secondaryFiles.length === patterns.length;
  if (isTaken || !isPlain) return undefined;
  return patterns.length > 0
    ? { id: input.name, fields: { type, secondaryFiles } }
    : { id: input.name, fields: { type }, short: type };
}
