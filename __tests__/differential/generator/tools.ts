import { expression, scopeWith } from './expressions.js';
import { arrayOf, FORMATS, optional, SHAPES, typeFor } from './values.js';

// A tool is built around `inputs`: the values that it gets, each with an `id` and the `parameter` that declares it.

/** Every tool leaves these in its working folder. */
const COMMAND = ['sh', '-c', 'mkdir sub && touch one.out one.out.idx two.out sub/three.out', 'sh'];

const GLOBS = {
  File: ['one.out', 'o*.out', '[o]ne.ou?', './one.out', 'sub/../one.out', '$(runtime.outdir)/one.out'],
  'File[]': ['*.out', 'sub/*', ['one.out', 'two.out'], "$(['one.out', 'two.out'])"],
  Directory: ['sub', 'sub/', '.', '$(runtime.outdir)'],
};

const ODD_GLOBS = [
  '{one,two}.out',
  '**/*.out',
  '../nothing',
  '../*/nothing',
  '/one.out',
  '~/one.out',
  '$PWD/one.out',
  'one.out two.out',
  '*.@(out)',
  'nothing/',
  '',
];

const isData = ({ shape }) => /^(File|Directory)/.test(shape);

function globbedOutput(context) {
  const { choices, version } = context;
  const shape = choices.pick(Object.keys(GLOBS));
  const isOdd = choices.mutates('another glob');
  const glob = choices.pick(isOdd ? choices.pick([ODD_GLOBS, Object.values(GLOBS).flat()]) : GLOBS[shape]);
  const exact = shape === 'File[]' ? arrayOf('File') : shape;
  const type = choices.mutates('another type')
    ? typeFor(context, choices.pick(SHAPES))
    : choices.pick([exact, optional(exact)]);
  const parameter = { type, outputBinding: { glob } };
  if (shape !== 'Directory' && !choices.mutates('no output format')) parameter.format = FORMATS[0];
  if (shape === 'File') parameter.secondaryFiles = [version === 'v1.0' ? '.idx' : choices.pick(['.idx', '.idx?'])];
  return { shape, parameter, hasFormat: shape !== 'Directory' };
}

function evaluatedOutput(context, scope) {
  const shape = context.choices.pick(SHAPES.filter((one) => !isData({ shape: one })));
  const outputEval = expression(context, scopeWith(scope, { shape: 'File[]' }), shape);
  return { shape, parameter: { type: typeFor(context, shape), outputBinding: { glob: '*.out', outputEval } } };
}

function stagedEntry(context, scope, inputs) {
  const { choices, version } = context;
  const entryname = choices.mutates('another staged name')
    ? choices.pick([undefined, '../up', '/tmp/absolute', 'same.txt', 'a/../b', 'a/b'])
    : choices.name('staged');
  const data = choices.pick(inputs.filter((input) => isData(input) && !input.isNull && !input.hasNullItem));
  const reference = data && `$(inputs.${data.id})${choices.mutates('a block scalar') ? '\n' : ''}`;
  if (data && choices.chance(30)) return choices.oneOf({ 'staged input': () => reference });
  const isSingle = data && data.shape !== 'File[]';
  return choices.oneOf({
    'staged text': () => ({ entryname, entry: expression(context, scope, 'string') }),
    'staged block scalar': () => ({ entryname, entry: `${expression(context, scope, choices.pick(SHAPES))}\n` }),
    'staged JSON':
      version === 'v1.2' &&
      (() => ({ entryname, entry: expression(context, scope, choices.pick(['record', 'int[]', 'int'])) })),
    'staged literal': () => expression(context, { ...scope, values: [] }, choices.pick(['File', 'Directory'])),
    'staged under a name': isSingle && (() => ({ entryname, entry: reference, writable: choices.chance(30) })),
    'staged list':
      data?.shape === 'File[]' &&
      version === 'v1.2' &&
      (() => ({ entry: reference, ...(choices.mutates('an entryname for a list') && { entryname }) })),
  });
}

/** A requirement whose expressions are evaluated with the inputs of the tool, wherever it is declared. */
function requirement(context, scope, inputs) {
  const { choices } = context;
  const staging = () => [
    'InitialWorkDirRequirement',
    { listing: choices.repeat(1, 2, () => stagedEntry(context, scope, inputs)) },
  ];
  if (choices.chance(50)) return staging();
  return choices.oneOf({
    ResourceRequirement: () => ['ResourceRequirement', { ramMin: expression(context, scope, 'int') }],
    EnvVarRequirement: () => ['EnvVarRequirement', { envDef: { NAME: expression(context, scope, 'string') } }],
  });
}

/** Adds what an input may ask of its Files. */
function addFileFields({ choices, version }, { shape, parameter, isNull, hasFormat, hasIndex }) {
  if (!shape.startsWith('File')) return;
  if (hasFormat ? choices.chance(40) : choices.mutates('a format that nothing gives')) {
    parameter.format = choices.oneOf({ format: () => FORMATS[0], formats: () => [...FORMATS] });
  }
  if (hasIndex ? choices.chance(40) : choices.mutates('an index that nothing gives')) {
    choices.constructs.add('secondary files');
    parameter.secondaryFiles = [choices.pick(['.idx', '^.txt.idx'])];
  }
  // For a step, cwltool loads contents only from one File (workflow_job.py, postScatterEval).
  if (hasFormat && shape === 'File' && !isNull && choices.chance(60)) {
    choices.constructs.add('loadContents');
    Object.assign(parameter, version === 'v1.0' ? { inputBinding: { loadContents: true } } : { loadContents: true });
  }
}

const scopeOf = (inputs) => ({
  values: inputs.filter(({ hasNullItem }) => !hasNullItem).map((input) => ({ ...input, code: `inputs.${input.id}` })),
  library: [],
});

export const parametersOf = (values) => Object.fromEntries(values.map(({ id, parameter }) => [id, parameter]));

/**
 * A CommandLineTool, with the values of its `outputs`.
 * Its `requirements` are returned beside it, since a caller may declare them in its place.
 */
export function commandLineTool(context, inputs) {
  const { choices } = context;
  const scope = scopeOf(inputs);
  const process = { class: 'CommandLineTool', baseCommand: COMMAND };
  for (const input of inputs) {
    addFileFields(context, input);
    if (!input.isNull && choices.chance(20)) {
      const valueFrom = expression(context, scopeWith(scope, input), 'string');
      input.parameter.inputBinding = { ...input.parameter.inputBinding, valueFrom };
    }
  }
  process.arguments = choices.repeat(0, 1, () =>
    expression(context, scope, choices.pick(['string', 'int', 'string[]'])),
  );
  if (choices.chance(15)) process.stdout = expression(context, scope, 'string');
  const outputs = choices.repeat(0, 2, () => ({
    id: choices.name('out'),
    ...choices.oneOf({ glob: () => globbedOutput(context), outputEval: () => evaluatedOutput(context, scope) }),
  }));
  const requirements = Object.fromEntries(choices.repeat(0, 2, () => requirement(context, scope, inputs)));
  Object.assign(process, { inputs: parametersOf(inputs), outputs: parametersOf(outputs) });
  return { process, outputs, requirements, library: scope.library };
}

export function expressionTool(context, inputs) {
  const { choices } = context;
  const scope = scopeOf(inputs);
  const shape = choices.pick(SHAPES);
  const output = { id: choices.name('out'), shape, parameter: { type: typeFor(context, shape) } };
  const key = choices.mutates('another key') ? 'other' : output.id;
  const text = expression(context, scope, shape).replace(/^\$\((.*)\)$/, '${ return $1; }');
  const process = {
    class: 'ExpressionTool',
    inputs: parametersOf(inputs),
    outputs: parametersOf([output]),
    expression: text.replace(/^(.*return )(.*); \}$/, `$1{${key}: $2}; }`),
  };
  return { process, outputs: [output], requirements: {}, library: scope.library };
}

/** Declares a requirement, or a hint, on a process or a step. */
export function declare({ choices }, holder, name, fields) {
  const mayBeHint = name !== 'InlineJavascriptRequirement';
  const list = mayBeHint && choices.chance(20) ? choices.oneOf({ hint: () => 'hints' }) : 'requirements';
  const written = mayBeHint && choices.mutates('a misspelt class') ? name.replace('Requirement', 'Requirment') : name;
  holder[list] = { ...holder[list], [written]: fields };
}
