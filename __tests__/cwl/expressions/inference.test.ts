import { LIMITS } from '../../../src/base/limits.js';
import { commit, repository, tool, workflow } from '../../support/files.js';
import { found, lint, only } from './lint.js';

const JAVASCRIPT = 'InlineJavascriptRequirement: {}';
const PAIR = '{type: record, name: Pair, fields: {left: File, note: string?}}';
const INPUTS = `inputs:
  {word: string, note: string?, count: int, file: File, mask: File?, files: "File[]", folder: Directory, any: Any,
   either: [string, File], pair: {type: ${PAIR}}, mode: {type: {type: enum, symbols: [a, b]}}, given: {type: string?, default: a}}`;

const quoted = JSON.stringify;
const toolWith = (body, version, requirements = '') => ({
  't.cwl': tool(`requirements: {${JAVASCRIPT}, ${requirements}}\n${INPUTS}\n${body}`, version),
});
const argument = (code) => toolWith(`arguments: [${quoted(code)}]`);
const output = (type, code, binding = 'glob: a, loadContents: true') =>
  toolWith(`outputs: {out: {type: ${quoted(type)}, outputBinding: {${binding}, outputEval: ${quoted(code)}}}}`);
const staging = (listing, version) => toolWith('', version, `InitialWorkDirRequirement: {listing: ${listing}}`);

/** Each finding as "severity: message → suggestion". */
const summaries = async (files) =>
  (await lint(files)).findings.map(
    ({ severity, message, suggestion }) => `${severity}: ${message}${suggestion ? ` → ${suggestion}` : ''}`,
  );
const expectFinding = async (files, pattern) =>
  expect(await summaries(files)).toEqual(pattern ? [expect.stringMatching(pattern)] : []);

describe('within an expression', () => {
  test.each([
    ['$(inputs.word.path)', /^error.*"path", but inputs.word is string/],
    ['$(inputs.file.filename)', /^warning.*unless a job.*→ \$\(inputs.file.basename\)/],
    ['$(inputs.file.baseName)', /^error.*→ \$\(inputs.file.basename\)/],
    ['$(inputs.file.basenmae)', /^error.*→ \$\(inputs.file.basename\)/],
    ['$(inputs.file.length)', /^warning.*unless a job/],
    ['$(inputs.pair.left2)', /^warning.*unless a job/],
    ['$(inputs.pair.up || inputs.pair.down || 1)', /^warning.*"up".*likewise 1 other name/],
    ['$(inputs.files.join(" "))', /^warning.*items of inputs.files/],
    ['${ var s = ""; for (var i = 0; i < 2; i++) s += inputs.files[i]; return s; }', /^warning.*\[object Object\]/],
    ['${ var s = ""; for (var k in inputs.files) s = s + inputs.files[k]; return s; }', /^warning.*\[object Object\]/],
    ['$(inputs.files.path)', /^error.*File\[\].*inputs.files\[0\].path/],
    ['$(inputs.pair.lft.path)', /^error.*is Pair.*→ \$\(inputs.pair.left.path\)/],
    ['$(inputs.folder.nameroot)', /^warning.*a Directory that a job gives/],
    ['$(inputs.file[0])', /^error.*item 0.*is no list/],
    ['$(runtime.threads)', /^error.*→ \$\(runtime.cores\)/],
    ['$(runtime.exitCode)', /^error.*only an outputEval/],
    ['$(self.basename)', /^error.*self, which is null in this field/],
    ['$(inputs.file.split(".")[0])', /^error.*calling it throws; its basename and path have/],
    ['$(inputs.file.basename())', /^error.*calls inputs.file.basename, which is string/],
    ['$(inputs.word.contains("a"))', /^error.*→ inputs.word.includes/],
    ['${ var name = inputs.file.basename.split(".")[0]; return name.nameroot.length; }', /^error.*name is string/],
    ['${ if (inputs.count) return inputs.word.a.b; else throw "none"; }', /^error.*"a"/],
    ['${ inputs.word }', /^error.*return.*→ \$\(inputs.word\)/],
    ['${ return inputs.gone; }', /^error.*"gone"/],
    ['$(inputs.word.trim)', /^error.*function, which is no JSON/],
    ['$(inputs.count ? inputs.word.path.length : 0)', /^warning.*"path"/],
    ['$(inputs.files.map(function (one) { return one.name.trim(); }))', /^warning.*→ one.basename/],
    ['$(inputs.mask.path) $(inputs.mask.size)', /^warning.*"mask" is optional/],
    ['${ if (!inputs.mask) return inputs.mask.path; return 1; }', /^warning.*which is null/],
    ['${ if (inputs.mask) return inputs.mask.path; }', /^warning.*no value when "mask" is null/],
    ['$(inputs.either.path)', /^warning.*may be string/],
    ['$(inputs.file.sample.length)', /^warning.*"sample"/],
    ['$(inputs.file.contents)', /^warning.*loadContents/],
    ['$("-n " + inputs.word.basename)', /^warning.*the text gets "undefined"/],
    ['$("-i " + inputs.file)', /^warning.*\[object Object\]/],
    ['--in=$(inputs.file)', /^warning.*JSON.*→ \$\(inputs.file.path\)/],
    ['$(inputs.pair.notes ? 1 : 2)', /^warning.*always undefined → inputs.pair.note/],
    ['${ if (inputs.count) throw Exception("no"); return 1; }', /^warning.*"Exception"/],
  ])('%s is at fault', (code, pattern) => expectFinding(argument(code), pattern));

  test.each([
    '$(inputs.any.a.b) $(inputs.given.trim()) $(inputs.file.metadata.sample) $(inputs.file["sbg:id"])',
    '$(inputs.mask?.path ?? "none") $(inputs.mask && inputs.mask.path) $(inputs.pair.note.length)',
    '$(inputs.mask === null ? 0 : inputs.mask.size) $((inputs.mask || inputs.file).path)',
    '$(typeof inputs.either === "string" ? inputs.either.trim() : inputs.either.path)',
    '$(inputs.either.class === "File" ? inputs.either.path : inputs.either)',
    '$(inputs.file instanceof Array ? inputs.file[0].path : 1) $(inputs.file.length > 1 ? inputs.file[1].path : 1)',
    '$(inputs.file.constructor === Array ? inputs.file[0].path : 1)',
    '${ var isList = Array.isArray(inputs.file); if (isList) { undeclared = inputs.file[0].path; } return 1; }',
    '${ try { return inputs.word.a.b; } catch (error) { return null; } }',
    '${ inputs.file.sample = "a"; return inputs.file.sample.length; }',
    '${ var all = []; all.push(inputs.file); return all[0].path; }',
    '${ var pair = [inputs.word, inputs.file]; return pair[1].path + pair[0].trim(); }',
    '${ if (inputs.mode === "a") return 1; else if (inputs.mode === "b") return 2; return undeclared; }',
    '${ if (self == 0) { self = null; inputs.word = null; } return self ? self.path : 1; }',
    '${ String.prototype.shout = function () { return 1; }; return inputs.word.shout(); }',
    '{"file": $(inputs.file)}',
    '$(inputs.file.split ? inputs.file.split(".") : 1) $(inputs.file.sample || "none")',
    '${ inputs.more = 1; return inputs.more; }',
    '${ var all = []; if (!all.length) { all.push(1); if (all.length) return 1; } }',
    '${ var kept = []; kept.push(function () { return gone; }); return kept.length; }',
    '${ async function late() { gone(); } function* never() { gone(); } late(); never(); return 1; }',
  ])('%s is sound', (code) => expectFinding(argument(code)));

  test('an export of Seven Bridges may end with no value, and read fields of its platform', () =>
    expectFinding(
      toolWith(`$namespaces: {sbg: "https://sevenbridges.com"}
arguments: ['\${ if (inputs.mask) return inputs.mask.name; }', $(inputs.file.sample_id)]`),
    ));

  test('only JavaScript gives a string a length', async () => {
    const measuring = (name) => ({ 't.cwl': tool(`${INPUTS}\narguments: [$(inputs.${name}.length)]`) });
    await expectFinding(measuring('word'), /^error.*needs InlineJavascriptRequirement/);
    await expectFinding(measuring('files'));
  });

  test('a File has the fields that a job gives it', async () => {
    const job = 'cwl:tool: t.cwl\nfile: {class: File, contents: a, name: b}';
    await expectFinding({
      't.cwl': tool('inputs: {file: File}\narguments: [$(inputs.file.name), $(inputs.file.contents)]'),
      'j.yml': job,
    });
  });
});

describe('self', () => {
  const bound = (declaration) => ({ 't.cwl': tool(`inputs: {a: ${declaration}}`) });
  const binding = (code) => `inputBinding: {valueFrom: "${code}"}`;

  test.each([
    [`{type: File?, ${binding('$(self.path) $(inputs.a.path)')}}`, undefined],
    [`{type: "File[]", ${binding('$(self.path)')}}`, /^error.*self is File\[\]/],
    [`{type: {type: array, items: File, ${binding('$(self.path)')}}}`, undefined],
    [`{type: {type: array, items: int, ${binding('$(self.path)')}}}`, /^error.*self is int/],
    [`{type: {type: record, fields: {b: {type: int?, ${binding('$(self.path)')}}}}}`, /^error.*self is int/],
    [`{type: File, loadContents: true, ${binding('$(self.contents)')}}`, undefined],
    ['{type: File, secondaryFiles: $(self.rootname).bai}', /^error.*nameroot/],
  ])('is the bound value of %s', (declaration, pattern) => expectFinding(bound(declaration), pattern));

  const stepping = (entry, { more = '', takes = 'Any?' } = {}) => ({
    't.cwl': tool(`inputs: {x: ${quoted(takes)}}\noutputs: {made: stdout}`),
    'w.cwl': workflow(`requirements:
  {${JAVASCRIPT}, StepInputExpressionRequirement: {}, ScatterFeatureRequirement: {}, MultipleInputFeatureRequirement: {}}
${INPUTS}
steps: {s: {run: t.cwl, in: {x: {${entry}}}, out: [], ${more}}}`),
  });

  test.each([
    ['source: files, valueFrom: $(self.basename)', {}, /^error.*File\[\]/],
    ['source: files, valueFrom: $(self.basename)', { more: 'scatter: x' }],
    ['source: [word, file], valueFrom: "$(self[1].basename)"', {}],
    ['source: [word, file], valueFrom: "$(self[0].basename)"', {}, /^error.*is string/],
    ['source: [mask, file], pickValue: first_non_null, valueFrom: $(self.basename)', {}],
    ['source: [files, file], linkMerge: merge_flattened, valueFrom: "$(self[0].basename)"', {}],
    ['source: mask, valueFrom: $(self.basename)', {}, /^warning.*optional/],
    ['source: note, default: a, valueFrom: $(self.trim())', {}],
    ['valueFrom: $(self.basename)', {}, /^error.*null with no source/],
    ['valueFrom: $(self).txt', {}, /^warning.*"x" of step "s" has no source/],
    ['valueFrom: $(inputs.x + ".txt")', {}, /^warning.*has no source/],
    ['source: mask, valueFrom: $(self.basename)', { more: 'when: $(inputs.x != null)' }, /^warning.*before "when"/],
    ['source: file, valueFrom: $(self.path)', {}, /^warning.*location/],
    ['source: file, valueFrom: $(self.basename)', { takes: 'File' }, /^error.*gives string.*takes File/],
    ['source: count, valueFrom: $(self)0', { takes: 'int' }, /^error: Text around/],
    ['source: note, valueFrom: $(self)', { takes: 'string' }],
    ['valueFrom: "3"', { takes: 'int?' }, /^error.*is a string.*default/],
    ['source: word, valueFrom: $(self)', { takes: 'int', more: 'when: $(false)' }],
    ['source: word, valueFrom: $(self === "a")', { more: 'when: $(inputs.x)' }],
    ['source: word', { more: 'when: $(inputs.x)' }, /^error.*when takes a boolean/],
  ])('in a step with %s %j', (entry, options, pattern = undefined) => expectFinding(stepping(entry, options), pattern));
});

describe('a result', () => {
  test.each([
    ['int', '$(self[0].contents.trim())', /^error.*gives string.*parseInt/],
    ['int', '$(parseInt(self[0].contents))', undefined],
    ['File', '$(self[0].path)', /^error.*gives string/],
    ['File', '$(self)', undefined],
    ['string', '$({toJSON: function () { return "a"; }})', undefined],
    ['string', '${ var n = 1; eval("n = String(n)"); return n; }', undefined],
    ['File', '$({class: "File", basename: "a"})', /^error.*no location/],
    ['File', '$({path: "a"})', /^error.*needs that class/],
    ['string', '$(self.basename)', /^error.*self is File\[\]/],
    ['string[]', '$(self)', /^warning.*gives File\[\]/],
    ['int', '$(runtime.exitCode)', undefined],
    ['File[]', '$(self[0].listing)', /^error.*loadListing/],
  ])('for an output of type %s, %s', (type, code, pattern) => expectFinding(output(type, code), pattern));

  test.each([
    ['stdout: $(inputs.count)', /^error.*gives int, but stdout takes a string/],
    ['stdout: $(inputs.note)', /^warning.*null when "note"/],
    ['stderr: $(runtime.outdir)/log', /^error.*absolute/],
    ['stdout: $(inputs.file.path + ".log")', /^error.*absolute/],
    ['stdin: $(inputs.file.basename)', /^error.*→ \$\(inputs.file.path\)/],
    ['stdin: $(inputs.file.path)', undefined],
    ['outputs: {a: {type: File, outputBinding: {glob: $(runtime.outdir)/a}}}', undefined],
    ['outputs: {a: {type: File, outputBinding: {glob: $(runtime.tmpdir)/a}}}', /^error.*outside/],
    ['outputs: {a: {type: File, outputBinding: {glob: $(inputs.file)}}}', /^error.*glob takes/],
    ['hints: {EnvVarRequirement: {envDef: {N: $(runtime.cores)}}}', /^error.*envValue takes a string/],
    ['hints: {ResourceRequirement: {coresMin: $(inputs.word)}}', undefined],
    ['arguments: [{valueFrom: a, position: $(inputs.word)}]', undefined],
    ['hints: {ResourceRequirement: {ramMin: 1, ramMax: $(inputs.word)}}', undefined],
    ['hints: {ResourceRequirement: {ramMin: $(inputs.word)}}', /^error.*takes a number/],
  ])('of %s', (body, pattern) => expectFinding(toolWith(body), pattern));

  test.each([
    ['$(inputs.files)', 'v1.2', undefined],
    ['$(inputs.file)', 'v1.2', /^error.*must be a list/],
    ['[$(inputs.files), $(inputs.mask), $(inputs.folder)]', 'v1.2', undefined],
    ['[$(inputs.file.path)]', 'v1.2', /^error.*gives string/],
    ['[{entry: $(inputs.word)}]', 'v1.2', /^error.*no entryname/],
    ['[{entryname: a, entry: $(inputs.count)}]', 'v1.2', undefined],
    ['[{entryname: a, entry: $(inputs.count)}]', 'v1.0', /^error.*before CWL v1.2/],
    ['[{entryname: $(inputs.file.path), entry: $(inputs.file)}]', 'v1.2', /^error.*absolute/],
    ['[{entry: $(inputs.files)}]', 'v1.0', /^error.*gives File\[\]/],
    ['[{entry: $(inputs.files)}]', 'v1.2', undefined],
    ['["$(inputs.count > 1 && inputs.file)", $(false)]', 'v1.2', undefined],
    ['[{entryname: a, entry: $(inputs.files)}]', 'v1.2', /^error.*under one entryname/],
    ['[{entryname: a, entry: "$([inputs.file, 1])"}]', 'v1.2', undefined],
    ['[{entryname: a, entry: "$(inputs.file)\\n"}]', 'v1.2', /^warning.*JSON text in its place/],
    ['[{entryname: a.json, entry: "$(inputs.file)\\n"}]', 'v1.2', undefined],
    ['[{entry: "$(inputs.files)\\n"}]', 'v1.2', /^error.*no entryname/],
    ['[{entry: "$(inputs.file)\\n"}]', 'v1.0', /^warning.*no entryname/],
    [`["$({class: 'Directory', basename: 'a'})"]`, 'v1.2', /^error.*no location, path or listing/],
    [`["$({class: 'Directory', listing: []})"]`, 'v1.2', /^warning.*no basename/],
    [`[{entryname: a, entry: "$({class: 'Directory', listing: []})"}]`, 'v1.2', undefined],
    [`["$([inputs.file, {class: 'File'}])"]`, 'v1.2', /^error.*no location, path or contents/],
    [`["$(inputs.mask || {class: 'File'})"]`, 'v1.2', /^warning.*no location, path or contents/],
    [`["\${ var f = {class: 'File'}; f.contents = 'a'; return f; }"]`, 'v1.2', undefined],
    ['[go.sh]', 'v1.0', /^error.*"go.sh" is a string/],
  ])('of the listing %s in %s', (listing, version, pattern) => expectFinding(staging(listing, version), pattern));

  const returning = (code) =>
    `cwlVersion: v1.2\nclass: ExpressionTool\nrequirements: {${JAVASCRIPT}}\ninputs: {n: int, all: Any}
outputs: {total: int, note: string?}\nexpression: ${quoted(code)}`;

  test.each([
    ['$({totl: 1})', /^warning.*lacks the output "total" → total/],
    ['$(inputs.n)', /^error.*gives int/],
    ['$({total: "1"})', /^warning.*returns string as "total"/],
    ['${ var out = {}; out.total = 1; return out; }', undefined],
    ['${ var out = {}; out[inputs.all] = 1; return out; }', undefined],
    ['${ var out = {}; Object.assign(out, inputs.all); return out; }', undefined],
    ['$({...inputs.all})', undefined],
  ])('of the ExpressionTool %s', (code, pattern) => expectFinding({ 'e.cwl': returning(code) }, pattern));

  test.each([
    ['nothing', 'out: [total]}', /^warning.*"total"/],
    ['an optional input', 'out: [total]}, t: {run: t.cwl, in: {a: {default: 1}, b: s/total}, out: []}', /^warning/],
    [
      'an input with a default',
      'out: [total]}, t: {run: t.cwl, in: {a: {source: s/total, default: 1}}, out: []}',
      /^warning/,
    ],
    ['a required input', 'out: [total]}, t: {run: t.cwl, in: {a: s/total}, out: []}', /^error.*"total"/],
  ])('that lacks an output which feeds %s', (_, rest, pattern) => {
    const caller = workflow(`steps: {s: {run: e.cwl, in: {n: {default: 1}, all: {default: 1}}, ${rest}}`);
    return expectFinding(
      { 'e.cwl': returning('$({})'), 't.cwl': tool('inputs: {a: int, b: int?}'), 'w.cwl': caller },
      pattern,
    );
  });
});

test('an expression in a default is text', () =>
  expectFinding(
    { 't.cwl': tool('inputs: {a: File, b: {type: string, default: $(inputs.a.nameroot).bam}}') },
    /^warning.*not evaluated/,
  ));

test('an expression in a default is harmless when a valueFrom takes its place', () =>
  expectFinding({
    't.cwl': tool('inputs: {a: {type: string, default: $(runtime.outdir), inputBinding: {valueFrom: b}}}'),
  }));

test('an undeclared input that a declared job gives fails no run of that job', async () => {
  const { findings } = await lint({ 't.cwl': tool('arguments: [$(inputs.a)]'), 'j.yml': 'cwl:tool: t.cwl\na: 1' });
  expect(findings.filter(({ file }) => file === 't.cwl')).toMatchObject([{ rule: 'unknown-input' }]);
});

test('an optional input that every caller gives needs no test', async () => {
  const caller = (type) => workflow(`inputs: {f: ${type}}\nsteps: {s: {run: t.cwl, in: {f: f}, out: []}}`);
  const files = { 't.cwl': tool('inputs: {f: File?}\narguments: [$(inputs.f.path)]'), 'a.cwl': caller('File') };
  await expectFinding(files);
  await expectFinding({ ...files, 'b.cwl': caller('File?') }, /^warning.*optional/);
});

describe('what a run never evaluates', () => {
  const library = (code, call = 'f()') => ({
    't.cwl': tool(
      `requirements: {InlineJavascriptRequirement: {expressionLib: [${quoted(code)}]}}\narguments: ["$(${call})"]`,
    ),
  });

  test.each([
    'function f() { function unused() { gone(); } return 1; }',
    'function f() { return 1; } function g() { gone(); } var api = {g: g};',
    'function f() { return 1; } f.load = function () { return require("fs"); };',
    'function f() { return 1; } if (typeof module !== "undefined") { module.exports = wrap(f); }',
    'var isNode = typeof process === "object"; function f() { return isNode ? require("os") : 1; }',
    'function load() { return require("os"); } function f() { return typeof window === "object" ? load() : 1; }',
    'var M = (function () { function a() { return 1; } function b() { gone(); } return {a: a, b: b}; })(); function f() { return M.a(); }',
    'var M = (function () { function a() { b(); } function b() { gone(); } return {}; })(); function f() { return 1; }',
    'var A = {go: function () { gone(); }}, B = {go: function () { return 1; }}; function f() { return A && B.go(); }',
    'var A = {parse: function () { gone(); }}; function f() { return A && JSON.parse("1"); }',
    'function g() { gone(); } function keep(h) { return h.length; } function f() { return keep(g); }',
    'function f() { gone(); } function f() { return 1; }',
    'var ready = !function () { String.prototype.up = String.prototype.trim; }(); function f() { return 1; }',
    'class A { load() { return gone; } } function f() { return new A(); }',
  ])('in the library %s', (code) => expectFinding(library(code)));

  test.each([
    ['var A = {load: function () { return require("fs"); }};', 'A.load()', /^error.*"require"/],
    ['function f() { for (i = 0; i < 1; i++); return i; }', 'f()', /^error.*assigns to "i"/],
    ['function f(x) { return gone; }', '[1].map(f)', /^error.*reads "gone"/],
    ['var M = (function () { function a() { gone(); } return {b: a}; })();', 'M.b()', /^error.*calls "gone"/],
    ['function f() { function g() { gone(); } return g(); }', 'f()', /^error.*calls "gone"/],
    ['f = function () { return 1; };', 'f()', /^error: The expressionLib assigns to "f"/],
  ])('is told from what it does in %s', (code, call, pattern) => expectFinding(library(code, call), pattern));

  test("a hint that a caller's requirement overrides", async () => {
    const caller = (list) =>
      workflow(`${list}: {ResourceRequirement: {ramMin: 1}}\nsteps: {s: {run: t.cwl, in: [], out: []}}`);
    const hinting = tool('hints: {ResourceRequirement: {ramMin: $(inputs.gone)}}');
    await expectFinding({ 't.cwl': hinting, 'w.cwl': caller('requirements') });
    await expectFinding({ 't.cwl': hinting, 'w.cwl': caller('hints') }, /^error.*"gone"/);
  });
});

test.each([
  ['{}', '{expressionLib: ["function f() { return true; }"]}', /^warning.*step's own expressionLib/],
  [undefined, '{expressionLib: ["function f() { return true; }"]}', /^warning.*not from the step/],
  ['{expressionLib: ["function f() { return true; }"]}', '{}', undefined],
  ['{}', '{}', /^error.*"f"/],
])("a step's expression, with %s in the workflow and %s in the step", (outer, inner, pattern) =>
  expectFinding(
    {
      't.cwl': tool(''),
      'w.cwl': workflow(`requirements: {${outer ? `InlineJavascriptRequirement: ${outer}` : ''}}
steps: {s: {run: t.cwl, in: [], out: [], when: $(f()), requirements: {InlineJavascriptRequirement: ${inner}}}}`),
    },
    pattern,
  ),
);

test('JavaScript that only a hint allows is not portable', async () => {
  const finding = await only({ 't.cwl': tool(`hints: {${JAVASCRIPT}}\narguments: [$(1 + 1), $(2 + 2)]`) });
  expect(finding).toMatchObject({ rule: 'not-portable', related: [{ line: 3 }] });
});

test('--since tells a new fault of types from an old one', async () => {
  const text = (name, type, more = '') =>
    tool(`inputs: {${name}: string, b: ${type}, c: File?}\nstdout: $(inputs.b)
arguments:\n- $(inputs.${name}.path)\n- $(inputs.c.path)\n${more}`);
  const root = repository({ 't.cwl': text('a', 'string') });
  const since = () => found(root, { since: 'HEAD~1' });
  commit(root, { 't.cwl': `# moved down\n${text('renamed', 'string')}` });
  expect(await since()).toEqual([]);
  commit(root, { 't.cwl': text('renamed', 'int', '- -o$(inputs.renamed.path)') });
  expect(await since()).toEqual(['t.cwl:4 invalid-expression', 't.cwl:8 invalid-expression']);
});

describe('a type past its budget', () => {
  const NOTICE = /types of the expression .* are past their budget/;
  const words = (count) => Array.from({ length: count }, (_, index) => `w${index}`);
  const table = (count) => `${quoted(words(count))}[inputs.count]`;

  test('gives a notice where a result or a property goes unchecked', async () => {
    await expectFinding(output('int', `$(${table(3)})`), /^error/);
    await expectFinding(output('int', `$(${table(LIMITS.unionMembers + 1)})`), NOTICE);
    await expectFinding(argument(`$(${table(LIMITS.unionMembers + 1)}.path)`), NOTICE);
  });

  test('gives none where no check needs its members', async () => {
    await expectFinding(argument(`$(${quoted(words(LIMITS.unionMembers + 1))}.indexOf(inputs.word))`));
  });

  test('gives a notice for a record with too many fields to compare', async () => {
    const returning = (count) => {
      const fields = Object.fromEntries(words(count).map((name) => [name, 'string?']));
      return output(['null', { type: 'record', fields }], `$({w${count - 1}: 1})`);
    };
    await expectFinding(returning(3), /^error/);
    await expectFinding(returning(LIMITS.resultComparisons), NOTICE);
  });
});

test.each([
  ['${ Object.assign(inputs, {v: 1}); return inputs.v; }', undefined],
  ['${ function set(o) { o.v = 1; } set(inputs); return inputs.v; }', undefined],
  ['${ function set(o) { o.w = 1; } set(inputs); return inputs.v || 1; }', /^warning.*"v", which is no input/],
])('an input that the code may add is not unknown: %s', (code, expected) => expectFinding(argument(code), expected));
