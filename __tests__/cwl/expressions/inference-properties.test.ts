import fc from 'fast-check';
import { groupBy } from '../../../src/base/collections.js';
import { interpret } from '../../../src/cwl/expressions/interpreter.js';
import { lint } from './lint.js';
import { SEED } from '../../support/seed.js';

// Generates expressions, and checks that each one reported as an error does fail for every job that is tried.

const COUNT = Number(process.env.EXPRESSIONS ?? 400);

const PAIR = { type: 'record', name: 'Pair', fields: { left: 'File', note: 'string?' } };
const words = fc.constantFrom('', 'a', 'a.txt', '3', 'File');
const files = words.map((nameroot) => ({
  class: 'File',
  ...Object.fromEntries(['location', 'path', 'dirname', 'checksum', 'format'].map((name) => [name, '/a'])),
  ...{ basename: `${nameroot}.txt`, nameroot, nameext: '.txt', size: nameroot.length, contents: nameroot },
  secondaryFiles: [],
}));
const maybe = (values) => fc.option(values, { freq: 2 });
const few = (values) => fc.array(values, { maxLength: 2 });

/** The type of each input, and a generator of its values. */
const INPUTS = {
  word: ['string', words],
  note: ['string?', maybe(words)],
  count: ['int', fc.nat(2)],
  flag: ['boolean', fc.boolean()],
  mode: [{ type: 'enum', symbols: ['a', 'b'] }, fc.constantFrom('a', 'b')],
  file: ['File', files],
  mask: ['File?', maybe(files)],
  files: ['File[]', few(files)],
  words: ['string[]?', maybe(few(words))],
  either: [['string', 'File'], fc.oneof(words, files)],
  pair: [PAIR, fc.record({ left: files, note: maybe(words) })],
  any: ['Any', fc.oneof(words, files, few(files))],
};

const isFile = (value) => value?.class === 'File';
const isEmpty = (value) => value === null || (Array.isArray(value) && value.length === 0);

/** For each output type, whether cwltool accepts a value. */
const OUTPUTS = {
  string: (value) => typeof value === 'string',
  'string?': (value) => typeof value === 'string' || isEmpty(value),
  int: (value) => typeof value === 'number' || typeof value === 'boolean',
  boolean: (value) => typeof value === 'boolean',
  File: (value) => isFile(value) || (Array.isArray(value) && isFile(value[0])),
  'string[]': (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  Any: (value) => value !== null,
};

const pick = (list) => fc.constantFrom(...list.split(' '));
const format = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => strings.reduce((text, next, index) => text + values[index - 1] + next));

const property = pick('path basename size length left note class secondaryFiles a b');
const method = pick(
  'split(".") slice(1) toUpperCase() join() pop() shift() reverse() push(1) concat([1]) indexOf("a") toString()',
);
const variable = pick('x y');
const constant = pick('null undefined "a" "3" "" 0 1 true');
const holder = pick('inputs.file inputs.files inputs.pair inputs {} {a:1} [] ["a"]');
const key = pick('.a .path .word [0] ["a"]');

const { body } = fc.letrec((tie) => {
  const [value, statement] = [tie('value'), tie('statement')];
  const input = fc.constantFrom(...[...Object.keys(INPUTS), 'gone'].map((name) => `inputs.${name}`));
  const subject = fc.oneof(input, input, variable, pick('self self[0]'));
  const place = fc.oneof(subject, format`${subject}.${property}`, format`${subject}[0]`);
  const tested = fc.oneof(input, variable, place);
  const comparison = fc.oneof(
    format`${pick('! !!')}${tested}`,
    format`${tested} ${pick('=== !== == != == != > <')} ${constant}`,
    format`${tested} ${pick('== != === !==')} ${pick('null undefined')}`,
    format`typeof ${tested} ${pick('=== !==')} ${pick('"string" "object" "undefined" "number"')}`,
    format`Array.isArray(${tested})`,
  );
  const condition = fc.oneof(place, comparison, comparison, value);
  return {
    value: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'value' },
      place,
      place,
      pick('null undefined "a" "" 0 1 true false [] {}').map((text) => `(${text})`),
      format`${value}${pick('. . ?.')}${property}`,
      format`${value}.${method}`,
      format`${value}[${fc.oneof(pick('0 1'), place)}]`,
      format`(${value} ${pick('+ + - && || ??')} ${value})`,
      format`(${condition} ? ${value} : ${value})`,
      format`(${condition} ${pick('&& ||')} ${value})`,
      format`[${value}, ${value}]`,
      format`({${pick('a class path')}: ${value}})`,
      format`${pick('parseInt String JSON.stringify same mark')}(${value})`,
      format`${value}.map(function (item) { return item.${property}.${property}; })`,
    ),
    statement: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'statement' },
      format`return ${value};`,
      format`${fc.oneof(variable, format`${subject}.${property}`, format`${subject}[${pick('0 inputs.word')}]`)} = ${value};`,
      format`${value};`,
      format`if (${condition}) { ${statement} }`,
      format`if (${condition}) { ${statement} } else { ${statement} }`,
      format`for (var i = 0; i < inputs.count; i++) { ${statement} ${pick('; break; continue;')} }`,
      format`for (var key in ${place}) { ${statement} }`,
      format`switch (${place}) { case "a": ${statement} ${pick('; break;')} ${fc.constantFrom('default', 'case "b"')}: ${statement} }`,
      format`try { ${statement} } ${fc.constantFrom('catch (error)', 'finally')} { ${statement} }`,
    ),
    body: fc.oneof(
      format`{ var x, y; return ${value}; }`,
      format`{ var y, x = ${value}; ${statement} return ${value}; }`,
      format`{ var x = ${value}, y = ${value}; ${statement} ${statement} }`,
      // These programs return a number or a string, so a branch that is wrongly ruled out makes a false error.
      format`{ var x = ${input}, y = ${constant}; return ${comparison} ? 1 : "a"; }`,
      format`{ var x = ${input}, y = ${constant}; if (${comparison}) return 1; return "a"; }`,
      // These programs read a value that they have mutated, perhaps through an alias.
      fc.tuple(holder, key).chain(([made, name]) => {
        const change = fc.oneof(
          format`${variable}${fc.constant(name)} = ${constant}`,
          format`${pick('mark x.push y.unshift')}(x)`,
        );
        return format`{ var x = ${fc.constant(made)}, y = x; ${change}; return ${variable}${fc.constant(name)}; }`;
      }),
    ),
  };
});

const LIBRARY = 'function same(value) { return value; } function mark(value) { value.a = "a"; return value; }';

const FIRST_OUTPUT = 6;

/** A tool that has the same code for an output of each type, a line each. */
function toolWith(code) {
  const inputs = Object.fromEntries(Object.entries(INPUTS).map(([name, [type]]) => [name, { type }]));
  const outputBinding = { glob: '*', loadContents: true, outputEval: `$${code}` };
  return `cwlVersion: v1.2
class: CommandLineTool
requirements: ${JSON.stringify({ InlineJavascriptRequirement: { expressionLib: [LIBRARY] } })}
inputs: ${JSON.stringify(inputs)}
outputs:
${Object.keys(OUTPUTS)
  .map((type, index) => `- ${JSON.stringify({ id: `out${index}`, type, outputBinding })}\n`)
  .join('')}`;
}

const jobs = fc.record({
  inputs: fc.record(Object.fromEntries(Object.entries(INPUTS).map(([name, [, values]]) => [name, values]))),
  self: few(files),
});

/** The JSON result of some code for each job, or null if it throws or returns no JSON. */
async function resultsOf(code, tried) {
  const each = `function (job) { inputs = job.inputs; self = job.self;
    try { return JSON.stringify((function () ${code})()); } catch (error) { return null; } }`;
  const task = { code: `(${JSON.stringify(tried)}.map(${each}))`, library: LIBRARY, ticks: 500 };
  const result = await interpret({ ...task, variables: '{"inputs": null, "self": null}' });
  expect(result.state).toBe('value');
  return result.value;
}

test('what is called an error throws or misfits, whatever the values', async () => {
  const codes = fc.sample(body, { seed: SEED, numRuns: COUNT });
  const tried = fc.sample(jobs, { seed: SEED, numRuns: 16 });
  const { findings } = await lint(Object.fromEntries(codes.map((code, index) => [`${index}.cwl`, toolWith(code)])));
  const errors = findings.filter(({ severity }) => severity === 'error');
  expect(errors.filter(({ rule, message }) => rule !== 'invalid-expression' || /parse:/.test(message))).toEqual([]);

  const refuted = [];
  for (const [file, claims] of groupBy(errors, (error) => error.file)) {
    const code = codes[parseInt(file)];
    const results = await resultsOf(code, tried);
    for (const { line, message } of claims) {
      const [type, takes] = Object.entries(OUTPUTS)[line - FIRST_OUTPUT];
      const passing = results.find((json) => json !== null && takes(JSON.parse(json)));
      if (passing) refuted.push({ code, type, message, passing });
    }
  }
  expect(refuted).toEqual([]);
  // Neither verdict may be rare, or the test would show little.
  const share = new Set(errors.map(({ file, line }) => `${file}:${line}`)).size / COUNT / Object.keys(OUTPUTS).length;
  expect([share > 0.2, share < 0.8]).toEqual([true, true]);
}, 600_000);
