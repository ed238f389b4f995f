import { tool, workflow } from '../../support/files.js';
import { brief } from '../../support/run.js';
import { found, lint, only } from './lint.js';

const INPUTS = 'inputs: {name: string, read-length: int}';
const javascript = (...library) => `requirements: {InlineJavascriptRequirement: {expressionLib: [${library}]}}`;
const argument = (code, more = '') => ({ 't.cwl': tool(`arguments: [${JSON.stringify(code)}]\n${INPUTS}\n${more}`) });
const rules = async (files) => (await lint(files)).findings.map(({ rule }) => rule);

test.each([
  ['$(inputs.name).$(inputs["read-length"]) $(runtime.cores)', []],
  ['\\$(date) \\${HOME} $HOME $ (a)', []],
  ['$(inputs.nmae)', ['invalid-expression']],
  ['\\\\$(inputs.nmae)', ['invalid-expression']],
  ['$(date)', ['invalid-expression']],
  ['$(inputs.name + 1)', ['missing-requirement']],
  ['$(helper(inputs.name))', ['missing-requirement']],
])('without JavaScript, %s gives %j', async (code, expected) => {
  expect(await rules(argument(code))).toEqual(expected);
});

test.each([
  '${ const {a = 1, ...rest} = {}; return [a, rest?.b ?? `${inputs.name}`].map((x) => x); }',
  '${ function inner(inputs) { return inputs.other; } return inner({}); }',
  '${ return later(); function later() { return arguments.length; } }',
  '$(inputs.hasOwnProperty("other") && "other" in inputs)',
  '$(typeof helper === "function" ? helper() : 1)',
  '${ try { return helper(); } catch (error) { return error.message; } }',
  '${ if (inputs.name !== null) return 1; return None; }',
  '${ if (typeof process === "undefined") return 1; return require("os").EOL; }',
  '${ function unused() { return gone; } return {never: function () { gone = 1; }}; }',
  '$(new Map([[1, /a(?<b>c)/u]]).size + parseInt("1"))',
])('%s is sound', async (code) => {
  expect(await rules(argument(code, javascript()))).toEqual([]);
});

test.each([
  ['$(inputs.name +)', 'does not parse: Unexpected token', undefined],
  ['${ return "a; }', 'a bracket or quote is never closed', undefined],
  ['${ with (inputs) return name; }', "'with' in strict mode", undefined],
  ['echo $(date -u +%F)', 'if it is for the shell, write \\$(', undefined],
  ['${HOME}/out', 'reads "HOME", which nothing defines; if it is for the shell, write \\${', undefined],
  ['$(inputs.read-length)', 'the input is inputs["read-length"]', undefined],
  ['$(inputs.nam || 1) $(inputs.nam)', 'reads "nam", which is no input of t.cwl', '$(inputs.name)'],
  ['$(name)', 'the input is inputs.name', undefined],
  ['$(inputs.name + input.name)', 'reads "input"', 'inputs'],
  ['$(inputs.name ? 1 : None)', 'reads "None"', 'null'],
  ['${ for (i = 0; i < 1; i++) sum = i; return i; }', 'assigns to "i", "sum", which nothing declares', undefined],
  ["${ // it's one\n return 1; }", 'the quote in this comment', undefined],
  ['${ return "a".replace(/}/, ""); }', 'the bracket in this regular expression', undefined],
  ['$(inputs.name ? parseint(inputs.name) : 1)', 'calls "parseint"', 'parseInt'],
])('%s fails', async (code, words, suggestion) => {
  const finding = await only(argument(code, javascript()));
  expect([finding.rule, finding.message, finding.suggestion]).toEqual([
    'invalid-expression',
    expect.stringContaining(words),
    suggestion,
  ]);
});

test('a finding stands on the name, in a block too', async () => {
  const body = 'arguments:\n- |\n  ${\n    var a = "inputs.nam";\n    return a + inputs.nam;\n  }';
  expect(await only({ 't.cwl': tool(`${body}\n${INPUTS}\n${javascript()}`) })).toMatchObject({
    rule: 'unknown-input',
    line: 7,
    column: 16,
    endColumn: 26,
    suggestion: 'inputs.name',
  });
});

test('only fields that are evaluated hold expressions', async () => {
  const body =
    'doc: $(a b)\nbaseCommand: [sh, -c, "$(a b)"]\ninputs: {a: {type: string, label: $(a b), default: $(a b)}}';
  expect(await rules({ 't.cwl': tool(body) })).toEqual([]);
});

test('a fault in a pattern stays one of the pattern', async () => {
  const pattern = (text) => ({ 't.cwl': tool(`inputs: {f: {type: File, secondaryFiles: ${JSON.stringify(text)}}}`) });
  for (const text of ['$(inputs.other)', '$(self.basename + 1)', '$(a b)']) {
    expect(await rules(pattern(text))).toEqual(['invalid-pattern']);
  }
});

describe('included text', () => {
  const staging = (script) => ({
    't.cwl': tool(
      `${INPUTS}\nrequirements: {InitialWorkDirRequirement: {listing: [{entryname: a, entry: {$include: go.sh}}]}}`,
    ),
    'go.sh': script,
  });

  test('has its findings in its own file, once, however the tool is selected', async () => {
    const files = staging('echo $(inputs.name)\necho $(date) $(pwd)\n');
    expect(await found({ ...files, 'u.cwl': files['t.cwl'] }, { paths: ['t.cwl'] })).toEqual([
      'go.sh:2 invalid-expression',
    ]);
  });

  test('can have them ignored by a comment', async () => {
    expect(await found(staging('echo $(date) # reflint-ignore: invalid-expression\n'))).toEqual([]);
  });
});

describe('a library', () => {
  const calling = (code, library) => ({
    ...argument(code, javascript('{$include: a.js}', '{$include: b.js}')),
    'b.js': ';',
    ...library,
  });

  test('is checked as far as expressions lead into it', async () => {
    const library = {
      'a.js': 'function used() { return other(); }\nfunction unused() { return gone(); }',
      'b.js': '\nvar other = function () { return lost(); };',
    };
    expect(await found(calling('$(used())', library))).toEqual(['b.js:2 invalid-expression']);
  });

  test('must parse, unless only parameter references are evaluated', async () => {
    const library = { 'a.js': 'var a = 1;\nfunction f( {}' };
    expect(await found(calling('$(f())', library))).toEqual(['a.js:2 invalid-expression']);
    expect(await found(calling('$(inputs.name)', library))).toEqual([]);
  });

  test.each([
    ['be split anywhere', { 'a.js': 'function f() {', 'b.js': 'return 1; }' }, []],
    ['define names as it runs', { 'a.js': '(function () { this.f = function () {}; }).call(this);' }, []],
    ['be missing', {}, ['missing-target']],
  ])('may %s', async (_, library, expected) => {
    expect(await rules(calling('$(f())', library))).toEqual(expected);
  });

  test("is inherited, and each caller's must have the function", async () => {
    const caller = (name) =>
      workflow(`${javascript(`"function ${name}() {}"`)}\nsteps: {s: {run: t.cwl, in: [], out: []}}`);
    const files = { 't.cwl': tool('arguments: [$(helper())]'), 'a.cwl': caller('helper') };
    expect(await found(files)).toEqual([]);
    expect(await only({ ...files, 'b.cwl': caller('helpers') })).toMatchObject({
      file: 't.cwl',
      suggestion: 'helpers',
      related: [{ file: 'b.cwl' }, { file: 'b.cwl', message: 'a run of b.cwl meets this fault' }],
    });
  });
});

describe('in a workflow', () => {
  const stepping = (more, requirements = 'InlineJavascriptRequirement: {}') => ({
    't.cwl': tool('inputs: {size: int?}'),
    'w.cwl': workflow(
      `inputs: {go: boolean}\nrequirements: {${requirements}}\nsteps: {s: {run: t.cwl, in: [], out: [], ${more}}}`,
    ),
  });

  test("a condition sees only the step's in", async () => {
    expect(await rules(stepping('when: $(inputs.go)'))).toEqual(['invalid-expression']);
    expect(await rules(stepping('when: $(inputs.go !== false)'))).toEqual(['unknown-input']);
  });

  test('what is handed down to tools sees their inputs, and must parse', async () => {
    expect(await rules(stepping('', 'ResourceRequirement: {ramMin: $(inputs.size)}'))).toEqual([]);
    expect(await rules(stepping('hints: {ResourceRequirement: {ramMin: $(inputs.size *)}}'))).toEqual([
      'invalid-expression',
    ]);
  });
});

test.each([
  ['deep brackets', `$(${'['.repeat(100_000)}${']'.repeat(100_000)})`],
  ['a long chain', `$(${'1+'.repeat(200_000)}1)`],
  ['two megabytes', `$("${'x'.repeat(2e6)}".length)`],
])('%s leave an expression unchecked, and the rest checked', async (_, script) => {
  const report = await lint({
    't.cwl': tool(`arguments: [{$include: big.js}, $(gone())]\n${javascript()}`),
    'big.js': script,
  });
  expect([brief(report), report.findings[0].reason]).toEqual([
    ['big.js:1 unchecked', 't.cwl:3 invalid-expression'],
    'budget',
  ]);
});
