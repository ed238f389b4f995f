import fc from 'fast-check';
import { stringify } from 'yaml';

// Small, sound repositories of tools, workflows, jobs and tests, in each of the ways to write them.

const TYPES = ['int', 'string', 'boolean', 'File'];
const VALUES = { int: 1, string: 'a', boolean: true, File: { class: 'File', basename: 'a', contents: 'a' } };
const FEATURES = ['ScatterFeature', 'SubworkflowFeature', 'StepInputExpression'];
const JAVASCRIPT = {
  class: 'InlineJavascriptRequirement',
  expressionLib: ['function pass(inputs) { return inputs; }'],
};
// Few names, so that different processes and scopes often use the same one.
const names = (suffix) =>
  fc.uniqueArray(fc.constantFrom(...['a', 'b', 'bam', 'run', 'bam_2'].map((name) => name + suffix)), {
    minLength: 1,
    maxLength: 3,
  });
export const plans = fc.record({
  tools: fc.array(fc.record({ inputs: names(''), outputs: names('_out') }), { minLength: 1, maxLength: 3 }),
  workflows: fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 }),
  choices: fc.array(fc.nat(), { minLength: 97, maxLength: 97 }),
});

/** Processes by file name. Each workflow runs tools and earlier workflows, and every source is of its sink's type. */
export function build({ tools, workflows, choices }) {
  let turn = 0;
  const pick = (options) => options[choices[turn++ % choices.length] % options.length];
  const typed = (some) => some.map((name) => ({ name, type: pick(TYPES), depth: 0 }));
  const processes = tools.map(({ inputs, outputs }, index) => ({
    file: `t${index}.cwl`,
    inputs: typed(inputs),
    outputs: typed(outputs),
    kind: pick(['CommandLineTool', 'ExpressionTool']),
  }));
  for (const [index, runs] of workflows.entries()) {
    const flow = { file: `w${index}.cwl`, inputs: [], outputs: [], steps: [], kind: 'Workflow' };
    const sources = [];
    for (const [number, choice] of runs.entries()) {
      const run = processes[choice % processes.length];
      const scattered = pick([undefined, run.inputs[0]]);
      const given = run.inputs.map((input) => {
        const depth = input.depth + Number(input === scattered);
        let source = pick([undefined, ...sources.filter((one) => one.type === input.type && one.depth === depth)]);
        if (!source) {
          const name = flow.inputs.some((one) => one.name === input.name)
            ? `in${index}_${flow.inputs.length}`
            : input.name;
          flow.inputs.push((source = { name, type: input.type, depth }));
          sources.push(source);
        }
        return { name: input.name, source, isDerived: pick([false, false, true]) };
      });
      const step = { name: `s${number}`, run, given, scatter: scattered?.name };
      flow.steps.push(step);
      sources.push(
        ...run.outputs.map((output) => ({ ...output, step, depth: output.depth + Number(Boolean(scattered)) })),
      );
    }
    flow.outputs = sources
      .filter(({ step }) => step)
      .slice(-2)
      .map((source, n) => ({ ...source, name: `result${n}`, source }));
    processes.push(flow);
  }
  return processes.map((process) =>
    Object.assign(process, {
      style: pick(['map', 'list', 'scoped']),
      version: pick(['v1.0', 'v1.1', 'v1.2']),
      json: pick([false, true]),
    }),
  );
}

/** The files. `declared` gives the name of a parameter or a step where it is declared, and `used` everywhere else. */
export function render(processes, declared = (_, name) => name, used = (_, name) => name) {
  const typeOf = ({ type, depth }) =>
    depth === 0 ? type : { type: 'array', items: typeOf({ type, depth: depth - 1 }) };
  const valueOf = ({ type, depth }) => (depth === 0 ? VALUES[type] : [valueOf({ type, depth: depth - 1 })]);
  return Object.fromEntries(
    processes.flatMap((process) => {
      const { file, kind, inputs, outputs, steps, style, version, json } = process;
      const id = (...parts) => (style === 'scoped' ? `#main/${parts.join('/')}` : parts.at(-1));
      const members = (pairs) =>
        style === 'map' ? Object.fromEntries(pairs) : pairs.map(([name, rest]) => ({ id: name, ...rest }));
      const sourceOf = ({ step, name }) =>
        (style === 'scoped' ? '#main/' : '') +
        (step ? `${used(process, step.name)}/${used(step.run, name)}` : used(process, name));
      const returned = (one) => `${used(process, one.name)}: pass(inputs["${used(process, inputs[0].name)}"])`;
      const document = {
        cwlVersion: version,
        class: kind,
        ...(style === 'scoped' && { id: 'main' }),
        requirements: [...FEATURES.map((name) => ({ class: `${name}Requirement` })), JAVASCRIPT],
        arguments:
          kind === 'CommandLineTool' ? inputs.map(({ name }) => `$(inputs.${used(process, name)})`) : undefined,
        expression:
          kind === 'ExpressionTool'
            ? `\${\n  // A comment.\n  return {${outputs.map(returned).join(', ')}};\n}`
            : undefined,
        inputs: members(inputs.map((one) => [id(declared(process, one.name)), { type: typeOf(one) }])),
        outputs: members(
          outputs.map((one) => [
            id(declared(process, one.name)),
            {
              type: typeOf(one),
              outputSource: one.source && sourceOf(one.source),
              outputBinding: kind === 'CommandLineTool' ? { outputEval: '$(pass(1))' } : undefined,
            },
          ]),
        ),
        steps:
          steps &&
          members(
            steps.map(({ name, run, given, scatter }) => {
              const within = (member) => id(declared(process, name), used(run, member));
              const entryOf = (one) => ({
                source: sourceOf(one.source),
                valueFrom: one.isDerived ? `$(inputs.${used(run, one.name)})` : undefined,
              });
              return [
                id(declared(process, name)),
                {
                  run: run.file,
                  in: members(given.map((one) => [within(one.name), entryOf(one)])),
                  out: run.outputs.map((one) => within(one.name)),
                  scatter: scatter && within(scatter),
                },
              ];
            }),
          ),
      };
      const job = {
        'cwl:tool': file,
        'cwltool:overrides': steps && {
          [`${file}#${style === 'scoped' ? 'main/' : ''}${used(process, steps[0].name)}`]: { requirements: {} },
        },
        ...Object.fromEntries(inputs.map((one) => [used(process, one.name), valueOf(one)])),
      };
      const output = Object.fromEntries(outputs.map((one) => [used(process, one.name), 'Any']));
      const print = (value) =>
        json ? JSON.stringify(value, undefined, 1) : stringify(value, { aliasDuplicateObjects: false });
      return [
        [file, print(document)],
        [`${file}.yml`, print(job)],
        [`${file}.tests.yml`, print([{ tool: file, job: `${file}.yml`, output }])],
      ];
    }),
  );
}
