import { expression } from './expressions.js';
import { commandLineTool, declare, expressionTool, parametersOf } from './tools.js';
import { arrayOf, dataFor, FORMATS, isList, ITEM_SHAPES, itemOf, optional, SHAPES, typeFor } from './values.js';

// A `flow` is a workflow while it is built: its `inputs`, the `sources` that a step can take, its `job`, and the
// `library` of its step expressions.

const FEATURES = ['StepInputExpression', 'ScatterFeature', 'MultipleInputFeature', 'SubworkflowFeature'];

/** An input of the top process, whose value is in the job, or is its default, or is null. */
export function topInput(context, job, shape, isNull = false) {
  const { choices } = context;
  const id = choices.name('in');
  const parameter = { type: typeFor(context, shape, isNull) };
  if (!isNull && !choices.mutates('an input with no value')) {
    if (choices.chance(25)) parameter.default = choices.oneOf({ default: () => dataFor(context, shape) });
    else job[id] = dataFor(context, shape);
  }
  return { id, shape, isNull, parameter, hasFormat: true, hasIndex: true };
}

function newSource(context, flow, shape, isNull = false) {
  const { choices } = context;
  const input = topInput(context, flow.job, shape, isNull);
  input.hasIndex = shape.startsWith('File') && choices.chance(50);
  if (input.hasIndex) input.parameter.secondaryFiles = ['.idx'];
  if (shape.startsWith('File') && choices.chance(30)) input.parameter.format = FORMATS[0];
  flow.inputs.push(input);
  return input;
}

const anySource = (context, flow) =>
  flow.sources.length > 0 && context.choices.chance(60)
    ? context.choices.pick(flow.sources)
    : newSource(context, flow, context.choices.pick(SHAPES), context.choices.chance(15));

/** One input of a step: its `entry` under `in`, and the value that the process gets. */
function link(context, flow) {
  const { choices, version } = context;
  const item = choices.pick(ITEM_SHAPES);
  const shape = choices.pick(SHAPES);
  const sourceOf = (one, isNull = false) => newSource(context, flow, one, isNull).id;
  const present = () => sourceOf(item, choices.mutates('a null item'));
  const absent = () => sourceOf(item, !choices.mutates('one more value'));
  const plain = () => {
    const source = anySource(context, flow);
    return { ...source, entry: { source: source.id } };
  };
  if (choices.chance(30)) return plain();
  return choices.oneOf({
    'step default': () => ({ shape, hasFormat: true, entry: { default: dataFor(context, shape) } }),
    'step default for null': () => ({
      shape,
      entry: { source: sourceOf(shape, true), default: dataFor(context, shape) },
    }),
    'tool default for null': () => ({
      shape,
      entry: { source: sourceOf(shape, true) },
      default: dataFor(context, shape),
    }),
    'no source': () => ({ shape, entry: {}, default: dataFor(context, shape) }),
    valueFrom: () => {
      const self = plain();
      return { shape, entry: self.entry, self, isEvaluated: true };
    },
    'valueFrom with no source': () => ({ shape, entry: {}, self: { shape, isNull: true }, isEvaluated: true }),
    scatter: () => ({ shape: item, hasFormat: true, isScattered: true, entry: { source: sourceOf(`${item}[]`) } }),
    'scatter over sources': () => ({ shape: item, isScattered: true, entry: { source: [present(), present()] } }),
    merge_nested: () => ({ shape: `${item}[]`, hasFormat: true, entry: { source: [present(), present()] } }),
    merge_flattened: () => ({
      shape: `${item}[]`,
      entry: { source: [present(), sourceOf(`${item}[]`)], linkMerge: 'merge_flattened' },
    }),
    'null item': () => ({
      shape: `${item}[]`,
      type: arrayOf(choices.mutates('a null item') ? item : optional(item)),
      hasNullItem: true,
      entry: { source: [present(), absent()], linkMerge: choices.pick([undefined, 'merge_flattened']) },
    }),
    pickValue:
      version === 'v1.2' &&
      (() => {
        const pickValue = choices.pick(['first_non_null', 'the_only_non_null', 'all_non_null']);
        const source = [absent(), present(), ...(pickValue === 'the_only_non_null' ? [] : [present()])];
        return {
          shape: pickValue === 'all_non_null' ? `${item}[]` : item,
          hasFormat: true,
          entry: { source, pickValue },
        };
      }),
  });
}

function addValueFrom(context, flow, links) {
  const before = links
    .map((one) => ({ ...(one.self ?? one), code: `inputs.${one.id}` }))
    .filter((one) => !one.hasNullItem);
  for (const { entry, self, shape } of links.filter(({ isEvaluated }) => isEvaluated)) {
    const values = [...before, { ...self, code: 'self' }];
    entry.valueFrom = expression(context, { values, library: flow.library }, shape);
  }
}

/** Makes a step scatter, and returns what that makes of the value of an output. */
function addScatter(context, step, links) {
  const { choices } = context;
  const scatter = links.filter(({ isScattered }) => isScattered).map(({ id }) => id);
  if (scatter.length === 0 || choices.mutates('no scatter')) return (output) => [output];
  step.scatter = scatter;
  if (scatter.length > 1) step.scatterMethod = choices.pick(['dotproduct', 'flat_crossproduct']);
  return (output) => (ITEM_SHAPES.includes(output.shape) ? [{ ...output, shape: `${output.shape}[]` }] : []);
}

/** The condition is true in the job. A second job may make it false, so every step still runs. */
function addCondition(context, flow, step) {
  const { choices } = context;
  const id = choices.name('go');
  flow.inputs.push({ id, parameter: { type: 'boolean' } });
  flow.job[id] = true;
  step.in.go = id;
  const values = [{ code: 'inputs.go', shape: 'boolean' }];
  step.when = choices.chance(50) ? '$(inputs.go)' : expression(context, { values, library: flow.library }, 'boolean');
  if (choices.chance(40)) choices.oneOf({ 'skipped step': () => (flow.secondJob = { [id]: false }) });
}

/** Puts a process in a workflow that only passes its values on. */
function inSubworkflow(context, run, inputs, outputs) {
  const passed = ({ id, parameter: { type, default: value, secondaryFiles }, shape }) => ({
    id,
    parameter: { type: /enum/.test(shape) ? 'Any' : type, default: value, secondaryFiles },
  });
  const step = { run, in: Object.fromEntries(inputs.map(({ id }) => [id, id])), out: outputs.map(({ id }) => id) };
  const results = outputs
    .map(passed)
    .map(({ id, parameter }) => ({ id, parameter: { ...parameter, outputSource: `inner/${id}` } }));
  return {
    class: 'Workflow',
    inputs: parametersOf(inputs.map(passed)),
    outputs: parametersOf(results),
    steps: { inner: step },
  };
}

function place(context, process) {
  if (context.choices.chance(25)) return context.choices.oneOf({ 'inline process': () => process });
  const path = `${context.choices.name('tool')}.cwl`;
  context.documents[path] = process;
  return path;
}

function addStep(context, flow, workflow, isOnlyStep) {
  const { choices, version } = context;
  const links = choices.repeat(1, 3, () => ({ ...link(context, flow), id: choices.name('x') }));
  addValueFrom(context, flow, links);
  const inputs = links.map((one) => ({
    ...one,
    parameter: { type: one.type ?? typeFor(context, one.shape, one.isNull), default: one.default },
  }));
  const build = choices.chance(20) ? choices.oneOf({ ExpressionTool: () => expressionTool }) : commandLineTool;
  const { process, outputs, requirements, library } = build(context, inputs);

  const step = {
    in: Object.fromEntries(links.filter(() => !choices.mutates('no link')).map(({ id, entry }) => [id, entry])),
    out: outputs.map(({ id }) => id),
  };
  const holder = () =>
    choices.oneOf({
      'own requirement': () => process,
      'requirement from the step': () => step,
      'requirement from the workflow':
        (isOnlyStep || choices.mutates('a requirement for every step')) && (() => workflow),
    });
  for (const [name, fields] of Object.entries(requirements)) declare(context, holder(), name, fields);
  if (choices.chance(50))
    declare(context, choices.pick([process, step]), 'InlineJavascriptRequirement', { expressionLib: library });
  else flow.library.push(...library);

  const scattered = addScatter(context, step, links);
  if (version === 'v1.2' && choices.chance(25)) choices.oneOf({ when: () => addCondition(context, flow, step) });
  step.run = place(context, process);
  if (choices.chance(20))
    step.run = choices.oneOf({ subworkflow: () => place(context, inSubworkflow(context, step.run, inputs, outputs)) });

  const name = choices.name('step');
  workflow.steps[name] = step;
  flow.sources.push(
    ...outputs.flatMap(scattered).map((output) => ({ ...output, id: `${name}/${output.id}`, isNull: !!step.when })),
  );
}

export function workflowWithJobs(context) {
  const { choices } = context;
  const flow = { inputs: [], sources: [], job: {}, library: [] };
  const process = { class: 'Workflow', requirements: {}, steps: {} };
  const count = choices.pick([1, 1, 2, 2, 3]);
  for (let index = 0; index < count; index++) addStep(context, flow, process, count === 1);

  const outputs = flow.sources
    .filter(() => choices.chance(40))
    .map(({ id, shape, isNull }) => {
      // A scattered step gives a null item for each run that it skips.
      const type =
        isNull && isList(shape) ? optional(arrayOf(optional(itemOf(shape)))) : typeFor(context, shape, isNull);
      return { id: choices.name('result'), parameter: { type, outputSource: id } };
    });
  Object.assign(process, { inputs: parametersOf(flow.inputs), outputs: parametersOf(outputs) });
  for (const feature of FEATURES)
    if (!choices.mutates('a missing feature')) process.requirements[`${feature}Requirement`] = {};
  process.requirements.InlineJavascriptRequirement = { expressionLib: flow.library };
  return { process, jobs: [flow.job, ...(flow.secondJob ? [{ ...flow.job, ...flow.secondJob }] : [])] };
}
