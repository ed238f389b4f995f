import { file, times, tool, workflow } from '../../support/files.js';
import { brief, found, lint, only } from '../../support/run.js';

const JS = 'requirements: {InlineJavascriptRequirement: {}}';

/** A tool with the input `f`, and a job that gives it d/s.vcf.gz. */
const toolWithJob = (patterns, { inputs = '', job = '', head = JS, version } = {}) => ({
  't.cwl': tool(`${head}\ninputs:\n  f:\n    type: File\n    secondaryFiles: ${patterns}\n${inputs}`, version),
  'job.yml': `cwl:tool: t.cwl\nf: ${file('d/s.vcf.gz')}\n${job}`,
  'd/s.vcf.gz': '',
});

const missing = async (files) =>
  (await lint(files)).findings.map(({ rule, target }) => (rule === 'missing-secondary-file' ? target : rule));

describe('a pattern', () => {
  test.each([
    ['.tbi', ['d/s.vcf.gz.tbi']],
    ['[^.idx, ^^.dict, ^^^^_x]', ['d/s.dict', 'd/s.vcf.idx', 'd/s_x']],
    ['[".tbi?", {pattern: .csi, required: false}, {pattern: ".md5?"}]', []],
    ['{pattern: .tbi, required: null}', ['d/s.vcf.gz.tbi']],
    ['[]', []],
    ['null', []],
  ])('%s asks for %j', async (patterns, names) => {
    expect(await missing(toolWithJob(patterns))).toEqual(names);
  });

  test('is reported on the primary, and points to the tool and to the other caret', async () => {
    expect(await only({ ...toolWithJob('.tbi'), 'd/s.vcf.tbi': '' })).toMatchObject({
      file: 'job.yml',
      line: 2,
      column: 28,
      suggestion: '^.tbi',
      fixable: undefined,
      related: [{ file: 't.cwl', line: 7 }],
    });
  });

  test('is met by a folder, or by a listed file of the right basename', async () => {
    expect(await found({ ...toolWithJob('^^'), 'd/s/tile': '' })).toEqual([]);
    const job = `cwl:tool: t.cwl\nf: ${file('d/s.vcf.gz', `secondaryFiles: [${file('other', 'basename: s.vcf.gz.tbi')}]`)}`;
    expect(await found({ ...toolWithJob('.tbi'), 'job.yml': job, other: '' })).toEqual([]);
    expect(await found({ ...toolWithJob('.tbi'), 'job.yml': job })).toEqual(['job.yml:2 missing-secondary-file']);
  });

  test('is not held against a primary that is absent', async () => {
    expect(await missing({ ...toolWithJob('[.a, .b]'), 'job.yml': `cwl:tool: t.cwl\nf: ${file('gone')}` })).toEqual([
      'missing-data',
    ]);
  });

  test('holds through arrays, unions, records and imported types', async () => {
    const files = {
      'pair.yml':
        'name: Pair\ntype: record\nfields: [{name: reads, type: "File[]", secondaryFiles: .ix}, {name: next, type: Pair?}]',
      't.cwl': tool(
        'requirements: {SchemaDefRequirement: {types: [{$import: pair.yml}]}}\ninputs:\n  p: pair.yml#Pair[]\n' +
          '  u: {type: [string, {type: array, items: {type: array, items: File}}], secondaryFiles: .u}',
      ),
      'job.yml': `cwl:tool: t.cwl\np: [{reads: [${file('a')}], next: {reads: [${file('b')}]}}]\nu: [[${file('a')}]]`,
      a: '',
      b: '',
    };
    expect(await missing(files)).toEqual(['a.ix', 'b.ix', 'a.u']);
  });

  test("holds against a tool's default and a step's, each once", async () => {
    const files = {
      't.cwl': tool(`inputs: {f: {type: File, secondaryFiles: .i, default: ${file('a')}}}`),
      'w.cwl': workflow(`steps: {s: {run: t.cwl, in: {f: {default: ${file('b')}}}, out: []}}`),
      'job.yml': 'cwl:tool: t.cwl',
      a: '',
      b: '',
    };
    expect(await missing(files)).toEqual(['a.i', 'b.i']);
  });

  test.each([
    '7',
    '[null]',
    '[[.a]]',
    '{required: true}',
    '{pattern: [.a]}',
    '{pattern: .a, required: "true"}',
    '{pattern: .a, optional: true}',
    '$(self.basename',
    '"${ return + ; }"',
  ])('%s is malformed, on an output too', async (patterns) => {
    expect(await found({ 't.cwl': tool(`outputs: {o: {type: File, secondaryFiles: ${patterns}}}`) })).toEqual([
      't.cwl:3 invalid-pattern',
    ]);
  });

  test.each([
    ['inputs: {a: {type: File, inputBinding: {secondaryFiles: .a}}}', 'inputBinding'],
    ['outputs: {a: {type: File, outputBinding: {secondaryFiles: .a}}}', 'outputBinding'],
    ['inputs: {a: {type: {type: array, items: File, secondaryFiles: .a}}}', 'inside a type'],
    ['steps: {s: {run: u.cwl, in: {a: {default: 1, secondaryFiles: .a}}, out: []}}', "a step's input"],
  ])('is misplaced in %s', async (body, words) => {
    expect(
      await only({ 't.cwl': (body.startsWith('steps') ? workflow : tool)(body), 'u.cwl': tool('inputs: {a: int}') }),
    ).toMatchObject({
      rule: 'invalid-pattern',
      message: expect.stringContaining(words),
    });
  });

  test('has no optional mark, object form or place on a field before v1.1', async () => {
    const field = 'inputs: {a: {type: {type: record, fields: {f: {type: File, secondaryFiles: .a}}}}}';
    expect(await missing(toolWithJob('.tbi?', { version: 'v1.0' }))).toEqual(['not-portable']);
    expect(await missing(toolWithJob('{pattern: .tbi}', { version: 'v1.0' }))).toEqual(['invalid-pattern']);
    expect(await missing({ 't.cwl': tool(field, 'v1.0') })).toEqual(['invalid-pattern']);
    expect(await missing({ 't.cwl': tool(field, 'v1.1') })).toEqual([]);
  });
});

describe('an expression', () => {
  const evaluating = (code, options) => toolWithJob(JSON.stringify(code), options);
  const INPUTS = {
    inputs: '  kind: {type: string, default: csi}\n  n: int\n  opt: string?\n  extra: File?',
    job: 'n: 3',
  };

  test.each([
    ['$(self.nameroot).idx$(self.nameext)', ['d/s.vcf.idx.gz']],
    ["$(self['basename']).$(inputs.kind).$(inputs.n)", ['d/s.vcf.gz.csi.3']],
    ['\\$(x)$(inputs.kind)', ['d/$(x)csi']],
    ['$(inputs.opt)', []],
    ['$(self.basename).tbi?', []],
    ['$(self.basename.replace(/gz$/, ")"))', ['d/s.vcf.)']],
    ['${ return [self.basename + ".a", null, "null", "sub/b"]; }', ['d/s.vcf.gz.a', 'd/sub/b']],
    ['${ return {class: "File", location: self.location + ".x", basename: "y"}; }', ['d/s.vcf.gz.x']],
    ['${ return {class: "File", basename: "y", contents: ""}; }', []],
    ['${ return self.secondaryFiles; }', []],
    ['${ }', ['invalid-pattern']],
    ['$(nowhere())', ['invalid-pattern']],
    ['${ return 7; }', ['invalid-pattern']],
    ['${ return {name: "x"}; }', ['invalid-pattern']],
  ])('%s gives %j', async (code, names) => {
    expect(await missing(evaluating(code, INPUTS))).toEqual(names);
  });

  test.each([
    '$(self.size)',
    '$(runtime.outdir)',
    '${ return self.contents.split("x"); }',
    '${ try { return self.checksum; } catch (e) { return "guess"; } }',
    '$("" + Math.random())',
    '$("" + Date.now())',
  ])('%s needs a run', async (code) => {
    expect(await only(evaluating(code))).toMatchObject({ rule: 'unchecked', reason: 'expression', file: 't.cwl' });
  });

  test('does not guess at an input when there is no job', async () => {
    const body = `${JS}\ninputs:\n  flag: boolean?\n  f: {type: File, default: ${file('a')}, secondaryFiles: '$(inputs.flag ? "x" : "y")'}`;
    expect(await missing({ 't.cwl': tool(body), a: '' })).toEqual(['unchecked']);
  });

  test.each([
    ['$(inputs.strict)', 'true', ['d/s.vcf.gz.md5']],
    ['$(inputs.strict)', 'false', []],
    ['$(inputs.strict)', 'null', []],
    ['$(!inputs.strict)', 'false', ['d/s.vcf.gz.md5']],
    ['$(inputs.strict)', 'word', ['invalid-pattern']],
  ])('in required: %s with %s gives %j', async (code, value, names) => {
    const options = { inputs: '  strict: Any?', job: `strict: ${value}` };
    expect(await missing(toolWithJob(`{pattern: .md5, required: "${code}"}`, options))).toEqual(names);
  });

  test('is JavaScript only under an InlineJavascriptRequirement', async () => {
    expect(await missing(evaluating('$(self.basename).x', { head: '' }))).toEqual(['d/s.vcf.gz.x']);
    expect(await missing(evaluating('$(self.basename + ".x")', { head: '' }))).toEqual(['invalid-pattern']);
  });

  describe('inherits its expressionLib', () => {
    const library = (list, suffix) =>
      `${list}: {InlineJavascriptRequirement: {expressionLib: ["function s() { return '${suffix}'; }"]}}`;
    const caller = (own, step = '') => workflow(`${own}\nsteps: {s: {run: t.cwl, in: [], out: [], ${step}}}`);
    const callee = (own) => tool(`${own}\ninputs: {f: {type: File, default: ${file('a')}, secondaryFiles: $(s())}}`);

    test.each([
      ['from the workflow', '', library('requirements', 'wf'), '', 'wf'],
      ['from the step before the workflow', '', library('requirements', 'wf'), library('requirements', 'step'), 'step'],
      ['from the tool before either', library('requirements', 'tool'), library('requirements', 'wf'), '', 'tool'],
      ['from any requirement before a hint', library('hints', 'tool'), library('requirements', 'wf'), '', 'wf'],
    ])('%s', async (_, own, outer, step, name) => {
      expect(await missing({ 't.cwl': callee(own), 'w.cwl': caller(outer, step), a: '' })).toEqual([name]);
    });

    test('from nobody when its callers disagree', async () => {
      const callers = { 'v.cwl': caller(library('requirements', 'v')), 'w.cwl': caller(library('requirements', 'w')) };
      expect(await missing({ 't.cwl': callee(''), ...callers, a: '' })).toEqual(['unchecked']);
    });
  });

  describe('is confined', () => {
    const hostile = (codes) =>
      tool(
        `${JS}\ninputs:\n  f:\n    type: File\n    default: ${file('a')}\n    secondaryFiles: ${JSON.stringify(codes)}`,
      );
    const INNOCENT = { 'z.cwl': hostile(['$([self.basename, "ok"].join("."))']), a: '' };

    test.each([
      ['loops', 'while (true) {}'],
      ['loops and catches', 'for (;;) try { while (true) {} } catch (e) {}'],
      ['recurses', 'function f() { return f() + 1; } return f();'],
      ['fills memory', 'var a = []; for (;;) a.push("x".repeat(1e6) + a.length);'],
      ['stays inside built-in calls', 'for (;;) new Array(1e6).join("x");'],
      ['backtracks', 'return /(a+)+$/.test("a".repeat(60) + "b");'],
    ])('when it %s', async (_, code) => {
      const { findings } = await lint({ 'a.cwl': hostile([`\${ ${code} }`]), ...INNOCENT });
      expect(findings.map(({ reason, target }) => reason ?? target)).toEqual(['budget', 'a.ok']);
    });

    test('when there are a thousand endless loops', async () => {
      const report = await lint({ 'a.cwl': hostile(times(1000, (n) => `\${ while (${n + 1}) {} }`)), ...INNOCENT });
      expect(report.summary).toMatchObject({ unchecked: 1000, errors: 1 });
      expect(brief(report).at(-1)).toBe('z.cwl:7 missing-secondary-file');
    });

    test('from the host, and from other expressions', async () => {
      const codes = [
        '$([typeof process, typeof require, typeof fetch, typeof std, typeof os].join("") === "undefined".repeat(5) ? null : "out")',
        '${ Array.prototype.join = function () { return "poisoned"; }; self.basename = "changed"; return null; }',
      ];
      expect(await missing({ 'a.cwl': hostile(codes), ...INNOCENT })).toEqual(['a.ok']);
    });
  });
});

test('a pattern in a binding is no fault in a document with no version, as those of draft 2 are', async () => {
  const body = 'outputs: [{id: "#bam", type: File, outputBinding: {secondaryFiles: [.bai]}}]';
  expect(await found({ 'new.cwl': tool(body), 'old.cwl': `class: CommandLineTool\n${body}` })).toEqual([
    'new.cwl:3 invalid-pattern',
    'old.cwl:1 unchecked',
  ]);
});
