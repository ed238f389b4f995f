import { commit, file, repository, times, tool, workflow } from '../../support/files.js';
import { restrictedTo } from '../../support/rules.js';

const { lint, only } = restrictedTo([
  'missing-input',
  'type-mismatch',
  'format-mismatch',
  'job-mismatch',
  'default-mismatch',
  'invalid-target',
  'invalid-tool',
  'invalid-expression',
  'suspect-expression',
  'suspect-tool',
  'not-portable',
  'unchecked',
]);

const messagesOf = async (place, options?) =>
  (await lint(place, options)).findings
    .filter(({ severity }) => severity !== 'notice')
    .map((one) => `${one.file} ${one.rule}: ${one.message}`);

const FEATURES = ['ScatterFeature', 'SubworkflowFeature', 'MultipleInputFeature', 'StepInputExpression']
  .concat('InlineJavascript')
  .map((name) => `${name}Requirement: {}`);
const flow = (inputs, steps, more = '') =>
  workflow(`requirements: {${FEATURES}}\ninputs: {${inputs}}\nsteps: {${steps}}\n${more}`);
const step = (name, run, inputs, more = '') =>
  `${name}: {run: ${run}.cwl, in: {${inputs}}, ${more.includes('out:') ? '' : 'out: [], '}${more}}`;
const echo = (body) => tool(`baseCommand: echo\n${body}`);
const job = (values = '') => `cwl:tool: wf.cwl\n${values}\n`;

const [BAM, SAM] = ['http://example.org/bam', 'http://example.org/sam'];
const producer = (format) => echo(`outputs: {o: {type: stdout${format ? `, format: "${format}"` : ''}}}`);
const TOOLS = {
  'a.txt': 'a',
  'b/a.txt': 'b',
  'need.cwl': echo('inputs: {x: string}\noutputs: {o: {type: string, outputBinding: {outputEval: $(inputs.x)}}}'),
  'pair.cwl': echo('inputs: {x: string, y: string}'),
  'bam.cwl': producer(BAM),
  'sam.cwl': producer(SAM),
  'bare.cwl': producer(''),
  'use.cwl': echo(`inputs: {f: {type: File, format: "${BAM}"}}`),
};

/** Each row has a title, the files to add to the tools, and the expected message, if any. */
const testCases = (rows) =>
  test.each(rows.map(([title, files, says]) => ({ title, files, says })))('$title', async ({ files, says }) => {
    expect(await messagesOf({ ...TOOLS, ...files })).toEqual(says ? [expect.stringMatching(says)] : []);
  });

const withJob = (wf, values?) => ({ 'wf.cwl': wf, 'job.yml': job(values) });

describe('null', () => {
  const plain = flow('a: string?', step('s', 'need', 'x: a'));
  const flagged = flow('a: string?, go: boolean', step('s', 'need', 'x: a, go: go', 'when: $(inputs.go)'));
  const skipping = (then, more?) =>
    flow(
      'go: boolean, b: string?',
      `${step('s', 'need', 'x: {default: a}, go: go', 'when: $(inputs.go), out: [o]')}, ${then}`,
      more,
    );
  const picking = (how) => skipping(step('t', 'need', `x: {source: [s/o, b], pickValue: ${how}}`));
  const scattered = flow('a: "string[]?", b: string?', step('s', 'pair', 'x: a, y: b', 'scatter: x'));
  testCases([
    ['no job decides it', { 'wf.cwl': plain }],
    ['a job leaves it out', withJob(plain), /^job.yml missing-input: .*"x" of need.cwl.*since "a" is not given/],
    ['a job gives null', withJob(plain, 'a: null'), /^job.yml missing-input: .*since "a" is null/],
    ['a job gives it', withJob(plain, 'a: b')],
    [
      'an inferred job',
      { 'wf.cwl': flow('a: string?, f: File', step('s', 'need', 'x: a')), 'wf-job.yml': `f: ${file('a.txt')}` },
      /job-mismatch: .*paired by name/,
    ],
    ["the workflow's default stands in", withJob(flow('a: {type: string?, default: b}', step('s', 'need', 'x: a')))],
    ["the step's default stands in", withJob(flow('a: string?', step('s', 'need', 'x: {source: a, default: b}')))],
    ['valueFrom may replace it', withJob(flow('a: string?', step('s', 'need', 'x: {source: a, valueFrom: b}')))],
    ['a required input is one finding', withJob(flow('a: string', step('s', 'need', 'x: a'))), /gives nothing for/],
    [
      'through a subworkflow',
      { ...withJob(flow('b: string?', step('t', 'sub', 'a: b'))), 'sub.cwl': plain },
      /^job.yml missing-input: .*since "b" is not given/,
    ],
    [
      'a step leaves it out, whatever the job',
      { ...withJob(flow('', step('t', 'sub', ''))), 'sub.cwl': plain },
      /^wf.cwl missing-input: .*since step "t" gives nothing for "a"/,
    ],
    [
      'out of a subworkflow',
      {
        ...withJob(flow('b: string?', `${step('t', 'sub', 'a: b', 'out: [o]')}, ${step('s', 'need', 'x: t/o')}`)),
        'sub.cwl': flow('a: string?', '', 'outputs: {o: {type: string?, outputSource: a}}'),
      },
      /^job.yml missing-input/,
    ],
    ['a step that the job skips', withJob(flagged, 'go: false')],
    ['a step that the job runs', withJob(flagged, 'go: true'), /^job.yml missing-input/],
    ['a condition in JavaScript', withJob(flow('a: string?', step('s', 'need', 'x: a', 'when: $(inputs.x !== null)')))],
    [
      'a condition that the caller leaves open',
      { 'wf.cwl': flow('go: {type: boolean, default: false}', step('t', 'sub', 'go: go')), 'sub.cwl': flagged },
    ],
    ['the output of a skipped step', withJob(skipping(step('t', 'need', 'x: s/o')), 'go: false'), /"s" is skipped/],
    ['nothing to pick', withJob(picking('first_non_null'), 'go: false'), /missing-input: .*no value to pick/],
    ['something to pick', withJob(picking('first_non_null'), 'go: true\nb: c')],
    ['too much to pick', withJob(picking('the_only_non_null'), 'go: true\nb: c'), /type-mismatch: .*2 values/],
    [
      'nothing to pick for an output',
      withJob(
        skipping('', 'outputs: {o: {type: string, outputSource: [s/o, b], pickValue: first_non_null}}'),
        'go: false',
      ),
      /first_non_null in output "o"/,
    ],
    ['a scatter over null', withJob(scattered, 'b: c'), /missing-input: .*the scatter over "x"/],
    [
      'a scatter over a list that a step may leave empty',
      {
        ...withJob(
          flow(
            'b: string?',
            `${step('d', 'decide', '', 'out: [o]')}, ${step('s', 'pair', 'x: d/o, y: b', 'scatter: x')}`,
          ),
        ),
        'decide.cwl': echo('outputs: {o: {type: "string[]", outputBinding: {outputEval: "$([])"}}}'),
      },
    ],
    ['a scatter over nothing runs nothing', withJob(scattered, 'a: []')],
    ['a scatter over something', withJob(scattered, 'a: [c]'), /missing-input: .*"y" of pair.cwl/],
    [
      'null among the items',
      withJob(
        flow('a: {type: {type: array, items: ["null", string]}}', step('s', 'need', 'x: a', 'scatter: x')),
        'a: [b, null]',
      ),
      /its list holds null/,
    ],
  ]);
});

describe('a null item', () => {
  const NULLABLE = '{type: {type: array, items: ["null", string]}}';
  const taking = (type) => ({ 'all.cwl': echo(`inputs: {x: ${type}}`) });
  const run = (wf, values?, type = '"string[]"') => ({ ...taking(type), ...withJob(wf, values) });
  const merging = (how, inputs = 'a: string?, b: string?', more = '') =>
    flow(inputs, step('s', 'all', `x: {source: [a, b], ${how}}`, more));
  const [FLAT, NESTED] = ['linkMerge: merge_flattened', 'linkMerge: merge_nested'];
  const passing = (type) => flow(`a: ${type}`, step('s', 'all', 'x: a'));
  const skipping = (pick = '') =>
    flow(
      'a: "string[]", go: boolean',
      `${step('n', 'need', 'x: a, go: go', 'scatter: x, when: $(inputs.go), out: [o]')}, ${step('s', 'all', `x: {source: n/o, ${pick}}`)}`,
    );
  const REFUSED =
    /^job.yml type-mismatch: .*"x" of all.cwl, in step "s", takes string.* but gets a list with a null item/;
  testCases([
    ['no job decides it', { ...taking('"string[]"'), 'wf.cwl': merging(FLAT) }],
    ['merge_flattened', run(merging(FLAT), 'a: p'), /null item, since "b" is not given$/],
    ['merge_nested', run(merging(NESTED), 'a: p'), REFUSED],
    ['an absent list is flattened to null', run(merging(FLAT, 'a: string, b: "string[]?"'), 'a: p'), REFUSED],
    ['both are given', run(merging(FLAT), 'a: p\nb: q')],
    ['all_non_null drops it', run(merging('pickValue: all_non_null'), 'a: p')],
    ['valueFrom may drop it', run(merging('valueFrom: "$(self.filter(Boolean))"'), 'a: p')],
    ['a default does not replace it', run(merging('default: [q]'), 'a: p'), REFUSED],
    ['an optional list refuses it too', run(merging(FLAT), 'a: p', '"string[]?"'), REFUSED],
    ['the items may be null', run(merging(FLAT), 'a: p', NULLABLE)],
    ['Any takes it', run(merging(FLAT), 'a: p', 'Any')],
    ['a condition may skip the step', run(merging(FLAT, undefined, 'when: $(inputs.x.every(Boolean))'), 'a: p')],
    ["in a job's list", run(passing(NULLABLE), 'a: [p, null]'), REFUSED],
    ["in a job's list that its own input refuses", run(passing('"string[]"'), 'a: [p, null]'), /The value for "a\[\]"/],
    [
      'which is not said again after a merge',
      run(merging(FLAT, 'a: "string[]", b: string?'), 'a: [p, null]\nb: q'),
      /The value for "a\[\]"/,
    ],
    [
      'in an inner list, which pickValue leaves alone',
      run(
        merging('pickValue: all_non_null', `a: ${NULLABLE}, b: "string[]?"`),
        'a: [p, null]',
        '{type: {type: array, items: {type: array, items: string}}}',
      ),
      REFUSED,
    ],
    [
      'in the list that is picked',
      run(merging('pickValue: first_non_null', `a: ${NULLABLE}, b: "string[]?"`), 'a: [null]'),
      REFUSED,
    ],
    ['from the skipped runs of a scatter', run(skipping(), 'a: [p]\ngo: false'), /step "n" is skipped/],
    ['unless there are none', run(skipping(), 'a: []\ngo: false')],
    ['or they are dropped', run(skipping('pickValue: all_non_null'), 'a: [p]\ngo: false')],
    [
      'scattered, beside a list of unknown length',
      {
        ...withJob(
          flow(
            'b: string?',
            `${step('d', 'list', '', 'out: [o]')}, ${step('s', 'need', `x: {source: [d/o, b], ${FLAT}}`, 'scatter: x')}`,
          ),
        ),
        'list.cwl': echo('outputs: {o: {type: "string[]", outputBinding: {outputEval: "$(self)"}}}'),
      },
      /^job.yml missing-input: .*"b" is not given/,
    ],
    [
      'into a subworkflow, once',
      {
        ...run(flow('a: string?, b: string?', step('t', 'sub', 'a: [a, b]')), 'a: p'),
        'sub.cwl': passing('"string[]"'),
      },
      /"a" of sub.cwl, in step "t", takes/,
    ],
    [
      'through a subworkflow',
      { ...run(flow('a: string?, b: string?', step('t', 'sub', 'a: [a, b]')), 'a: p'), 'sub.cwl': passing(NULLABLE) },
      REFUSED,
    ],
    [
      'from a step that leaves an input out',
      { ...taking('"string[]"'), 'wf.cwl': flow('a: string', step('t', 'sub', 'a: a')), 'sub.cwl': merging(FLAT) },
      /^wf.cwl type-mismatch: .*step "t" gives nothing for "b"/,
    ],
  ]);
});

describe('null in an expression', () => {
  const errors = async (files) =>
    (await messagesOf({ ...TOOLS, ...files })).filter((line) => !line.includes(' suspect-expression: '));
  const reader = (argument) => ({
    't.cwl': echo(`requirements: {InlineJavascriptRequirement: {}}\ninputs: {f: File?}\narguments: ['${argument}']`),
  });
  const passing = flow('g: File?', step('s', 't', 'f: g'));
  const naming = flow('g: File?', step('s', 'need', 'x: {source: g, valueFrom: $(self.basename)}'));

  test('of a tool fails only without a test and without a value', async () => {
    expect(await errors({ ...withJob(passing), ...reader('$(inputs.f.path)') })).toEqual([
      expect.stringMatching(/^job.yml missing-input: .*t.cwl that uses "f" untested gets null, since "g" is not given/),
    ]);
    expect(await errors({ ...withJob(passing), ...reader('$(inputs.f && inputs.f.path)') })).toEqual([]);
    expect(await errors({ ...withJob(passing, `g: ${file('a.txt')}`), ...reader('$(inputs.f.path)') })).toEqual([]);
  });

  test('is the fault of a step that leaves the input out', async () => {
    expect(await errors({ 'wf.cwl': flow('', step('s', 't', '')), ...reader('$(inputs.f.path)') })).toEqual([
      expect.stringMatching(/^wf.cwl missing-input: .*step "s" gives nothing for "f"/),
    ]);
  });

  test("of a step's valueFrom", async () => {
    expect(await errors(withJob(naming))).toEqual([expect.stringMatching(/^job.yml missing-input: .*step "s"/)]);
    expect(await errors(withJob(naming, `g: ${file('a.txt')}`))).toEqual([]);
  });
});

describe('lengths', () => {
  const zip = (inputs, method = 'dotproduct') => step('z', 'pair', inputs, `scatter: [x, y], scatterMethod: ${method}`);
  const LISTS = 'a: "string[]", b: "string[]"';
  const mapped = flow(LISTS, `${step('s', 'need', 'x: a', 'scatter: x, out: [o]')}, ${zip('x: s/o, y: b')}`);
  const spliced = flow(`${LISTS}, c: string`, zip('x: {source: [a, c], linkMerge: merge_flattened}, y: b'));
  testCases([
    ['equal', withJob(mapped, 'a: [p, q]\nb: [r, s]')],
    ['through a scatter', withJob(mapped, 'a: [p, q]\nb: [r]'), /type-mismatch: .*2 items for "x", 1 item for "y"/],
    ['a cross product', withJob(flow(LISTS, zip('x: a, y: b', 'flat_crossproduct')), 'a: [p, q]\nb: [r]')],
    ['merged and equal', withJob(spliced, 'a: [p]\nb: [r, s]\nc: q')],
    ['merged and not', withJob(spliced, 'a: [p]\nb: [r]\nc: q'), /type-mismatch: .*dotproduct/],
    ['two defaults', { 'wf.cwl': flow('', zip('x: {default: [p]}, y: {default: []}')) }, /^wf.cwl type-mismatch/],
    [
      'a default and a job, in a subworkflow',
      {
        ...withJob(flow('c: "string[]"', step('t', 'sub', 'a: c, b: {default: [r]}')), 'c: [p, q]'),
        'sub.cwl': mapped,
      },
      /^job.yml type-mismatch: .*step "z" of sub.cwl/,
    ],
  ]);
});

describe('staged names', () => {
  const stager = (listing) =>
    echo(
      `requirements: {InitialWorkDirRequirement: {listing: ${listing}}}\ninputs: {f: File, g: "File[]", n: string?}`,
    );
  const staged = (listing, values) => ({
    ...withJob(flow('f: File, g: "File[]", n: string?', step('s', 't', 'f: f, g: g, n: n')), values),
    't.cwl': stager(listing),
  });
  const BOTH = '[$(inputs.f), {entry: $(inputs.g), writable: true}]';
  const ONE = `f: ${file('a.txt')}\ng: []`;
  testCases([
    ['two Files', staged(BOTH, `f: ${file('a.txt')}\ng: [${file('b/a.txt')}]`), /invalid-tool: .*two files as "a.txt"/],
    ['one File twice', staged(BOTH, `f: ${file('a.txt')}\ng: [${file('./a.txt')}]`)],
    ['another basename', staged(BOTH, `f: ${file('a.txt')}\ng: [${file('b/a.txt', 'basename: b.txt')}]`)],
    ['a File and a text', staged('[$(inputs.f), {entryname: a.txt, entry: b}]', ONE), /invalid-tool/],
    ['a File under another name', staged('[{entryname: c, entry: $(inputs.f)}, {entryname: a.txt, entry: b}]', ONE)],
    [
      'a name that the job gives',
      staged('[$(inputs.f), {entryname: $(inputs.n), entry: b}]', `${ONE}\nn: a.txt`),
      /invalid-tool/,
    ],
  ]);
});

describe('formats', () => {
  const joined = (run, more?) => ({
    'wf.cwl': flow('', `${step('m', run, '', 'out: [o]')}, ${step('u', 'use', 'f: m/o')}`, more),
  });
  const passing = (declaration = 'File') => flow(`f: ${declaration}`, step('u', 'use', 'f: f'));
  const ONTOLOGY = {
    'formats.ttl': `<${SAM}> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <${BAM}> .\n`,
  };
  const copying = (run) => ({
    'copy.cwl': echo('inputs: {f: File}\noutputs: {o: {type: stdout, format: $(inputs.f.format)}}'),
    'wf.cwl': flow(
      '',
      `${step('m', run, '', 'out: [o]')}, ${step('c', 'copy', 'f: m/o', 'out: [o]')}, ${step('u', 'use', 'f: c/o')}`,
    ),
  });
  const choosing = (go) => ({
    'sub.cwl': flow('f: File, go: boolean', step('u', 'use', 'f: f, go: go', 'when: $(inputs.go)')),
    'wf.cwl': flow('', `${step('m', 'sam', '', 'out: [o]')}, ${step('t', 'sub', `f: m/o, go: {default: ${go}}`)}`),
  });
  testCases([
    ['the same', joined('bam')],
    ['none', joined('bare'), /^wf.cwl format-mismatch: Input "f" of use.cwl .* the output "o" of bare.cwl has none/],
    ['another', joined('sam'), /^wf.cwl format-mismatch: .*no \$schemas/],
    ['another, with an ontology', { ...joined('sam', '$schemas: [formats.ttl]'), ...ONTOLOGY }],
    [
      'an ontology that a tool names',
      { ...joined('sam'), ...ONTOLOGY, 'sam.cwl': `${producer(SAM)}$schemas: [formats.ttl]\n` },
    ],
    [
      'an ontology that a caller names',
      {
        ...ONTOLOGY,
        'sub.cwl': joined('sam')['wf.cwl'],
        'wf.cwl': flow('', step('t', 'sub', ''), '$schemas: [formats.ttl]'),
      },
    ],
    ['none, with an ontology', { ...joined('bare', '$schemas: [formats.ttl]'), ...ONTOLOGY }, /format-mismatch/],
    [
      'the same under a prefix',
      { ...joined('m'), 'm.cwl': `${producer('ex:bam')}$namespaces: {ex: "http://example.org/"}\n` },
    ],
    [
      'a File that an expression builds',
      {
        ...joined('m'),
        'm.cwl': echo(
          `requirements: {InlineJavascriptRequirement: {}}\nstdout: a\noutputs: {o: {type: File, outputBinding: {glob: a, outputEval: '\${self[0].format = "${BAM}"; return self[0];}'}}}`,
        ),
      },
    ],
    ['one that is taken over', copying('bam')],
    ['another that is taken over', copying('sam'), /format-mismatch: .*of sam.cwl/],
    [
      'out of one subworkflow and into another',
      {
        'sub.cwl': passing(),
        'out.cwl': flow('', step('m', 'bare', '', 'out: [o]'), 'outputs: {o: {type: File, outputSource: m/o}}'),
        'wf.cwl': flow('', `${step('m', 'out', '', 'out: [o]')}, ${step('t', 'sub', 'f: m/o')}`),
      },
      /^wf.cwl format-mismatch: .*of bare.cwl/,
    ],
    ['a branch that the caller takes', choosing(true), /^wf.cwl format-mismatch/],
    ['a branch that the caller rules out', choosing(false)],
    ['an input that says nothing', { 'wf.cwl': passing() }],
    ['an input that says another', { 'wf.cwl': passing(`{type: File, format: "${SAM}"}`) }, /workflow input "f"/],
    ['an input that allows both', { 'wf.cwl': passing(`{type: File, format: ["${SAM}", "${BAM}"]}`) }],
    [
      "a job's File has none",
      withJob(passing(), `f: ${file('a.txt')}`),
      /^job.yml format-mismatch: .*"a.txt" has none/,
    ],
    [
      'which is said once',
      withJob(passing(`{type: File, format: "${BAM}"}`), `f: ${file('a.txt')}`),
      /^job.yml format-mismatch/,
    ],
    [
      "a job uses its workflow's prefix",
      withJob(`${passing()}$namespaces: {ex: "http://example.org/"}`, `f: ${file('a.txt', 'format: "ex:bam"')}`),
    ],
    [
      "a step's default has none",
      { 'wf.cwl': flow('', step('u', 'use', `f: {default: ${file('a.txt')}}`)) },
      /^wf.cwl format-mismatch/,
    ],
  ]);

  test('the finding stands on the source at fault, and points at both ends', async () => {
    const steps = [
      step('a', 'bam', '', 'out: [o]'),
      step('b', 'bare', '', 'out: [o]'),
      step('u', 'use', 'f: [a/o, b/o]', 'scatter: f'),
    ];
    const { excerpt, related } = await only({ ...TOOLS, 'wf.cwl': flow('', steps.join()) });
    expect(excerpt[1]).toBe('b/o');
    expect(related.map((pointer) => pointer.file)).toEqual(['use.cwl', 'bare.cwl']);
  });
});

describe('loadContents', () => {
  const DATA = { 'big.txt': 'a'.repeat(65_537), 'full.txt': 'a'.repeat(65_536) };
  const [BIG, FULL] = [file('big.txt'), file('full.txt')];
  const loader = (input = 'type: File, loadContents: true') => echo(`inputs: {f: {${input}}}`);
  const alone = (text, value) => ({ ...DATA, ...withJob(text, `f: ${value}`) });
  const below = (wf, values?) => ({ ...DATA, ...withJob(wf, values), 't.cwl': loader() });
  const BOUND = 'type: File, inputBinding: {loadContents: true}';
  const TOO_LARGE = /^job.yml invalid-target: .*loads the contents of big.txt, which is over the limit of 64 KiB$/;
  const withDefault = loader(`type: File, loadContents: true, default: ${BIG}`);
  testCases([
    ['one byte too many', alone(loader(), BIG), TOO_LARGE],
    ['exactly 64 KiB', alone(loader(), FULL)],
    ['turned off', alone(loader('type: File, loadContents: false'), BIG)],
    ['in a binding', alone(loader(BOUND), BIG), TOO_LARGE],
    [
      'v1.0 lets a runner truncate',
      alone(loader(BOUND).replace('v1.2', 'v1.0'), BIG),
      /^job.yml not-portable: .*cwltool fails/,
    ],
    ['and so does v1.1', alone(loader().replace('v1.2', 'v1.1'), BIG), /^job.yml not-portable/],
    [
      "in the binding of a list's items",
      alone(loader('type: {type: array, items: File, inputBinding: {loadContents: true}}'), `[${FULL}, ${BIG}]`),
      TOO_LARGE,
    ],
    [
      "a list's own binding loads nothing",
      alone(loader('type: "File[]", inputBinding: {loadContents: true}'), `[${BIG}]`),
    ],
    [
      'through a scatter',
      below(flow('g: "File[]"', step('s', 't', 'f: g', 'scatter: f')), `g: [${FULL}, ${BIG}]`),
      TOO_LARGE,
    ],
    [
      'in a step that is skipped',
      below(flow('g: File, go: boolean', step('s', 't', 'f: g, go: go', 'when: $(inputs.go)')), `g: ${BIG}\ngo: false`),
    ],
    [
      'on an entry of in',
      below(
        flow('g: File', step('s', 'need', 'x: {source: g, loadContents: true, valueFrom: $(self.contents)}')),
        `g: ${BIG}`,
      ),
      TOO_LARGE,
    ],
    [
      'twice for one File',
      below(flow('g: {type: File, loadContents: true}', step('s', 't', 'f: g')), `g: ${BIG}`),
      TOO_LARGE,
    ],
    ["a step's default", below(flow('', step('s', 't', `f: {default: ${BIG}}`))), /^wf.cwl invalid-target/],
    ["a tool's default", { ...DATA, 't.cwl': withDefault }, /^t.cwl default-mismatch: With this default, .*big.txt/],
    [
      "a workflow's default that the job overrides",
      below(flow(`g: {type: File, default: ${BIG}}`, step('s', 't', 'f: g')), `g: ${FULL}`),
      /^wf.cwl default-mismatch/,
    ],
  ]);

  test('of a list is a warning, since older releases of cwltool load no item', async () => {
    const files = alone(loader('type: "File[]", loadContents: true'), `[${BIG}]`);
    expect(await severities(files, 'invalid-target')).toEqual(['warning']);
  });

  test('of a default is an error for the job that relies on it', async () => {
    expect(await severities({ ...DATA, ...withJob(withDefault) }, 'invalid-target')).toEqual(['error']);
  });

  test('is new when a change only makes the file grow', async () => {
    const root = repository(alone(loader(), FULL));
    commit(root, { 'full.txt': DATA['big.txt'] });
    expect(await messagesOf(root, { since: 'HEAD~1' })).toEqual([expect.stringMatching(/^job.yml invalid-target/)]);
  });
});

const severities = async (files, rule) =>
  (await lint({ ...TOOLS, ...files })).findings.filter((one) => one.rule === rule).map(({ severity }) => severity);

describe('a format is an error only if no value gets through', () => {
  const joined = (output, input) => ({
    'm.cwl': echo(`outputs: {o: {type: ${output}, outputBinding: {glob: a}}}`),
    'u.cwl': echo(`inputs: {f: {type: ${input}, format: "${BAM}"}}`),
    'wf.cwl': flow('', `${step('m', 'm', '', 'out: [o]')}, ${step('u', 'u', 'f: m/o')}`),
  });
  test.each([
    ['File', 'File?', ['error']],
    ['File?', 'File', ['error']],
    ['File?', 'File?', ['warning']],
    ['"File[]"', '"File[]"', ['warning']],
    ['[File, Directory]', '[File, Directory]', []],
  ])('%s into %s', async (output, input, expected) => {
    expect(await severities(joined(output, input), 'format-mismatch')).toEqual(expected);
  });

  test('a condition may skip the scattered Files that have another format', async () => {
    const makers = `${step('a', 'bam', '', 'out: [o]')}, ${step('b', 'sam', '', 'out: [o]')}`;
    const user = step('u', 'use', 'f: [a/o, b/o]', `scatter: f, when: '$(/bam$/.test(inputs.f.format))'`);
    expect(await severities({ 'wf.cwl': flow('', `${makers}, ${user}`) }, 'format-mismatch')).toEqual(['warning']);
  });
});

describe('an ontology counts for the runs that load it', () => {
  const files = {
    'formats.ttl': `<${SAM}> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <${BAM}> .\n`,
    'sub.cwl': flow('', `${step('m', 'sam', '', 'out: [o]')}, ${step('u', 'use', 'f: m/o')}`),
  };
  const caller = (more = '') => flow('', step('t', 'sub', ''), more);
  const SCHEMAS = '$schemas: [formats.ttl]';
  testCases([
    ['not for another caller', { ...files, 'a.cwl': caller(SCHEMAS), 'b.cwl': caller() }, /^sub.cwl format-mismatch/],
    ['two callers without one give one finding', { ...files, 'a.cwl': caller(), 'b.cwl': caller() }, /^sub.cwl/],
    [
      "also when a caller's other step names it",
      { ...files, 'o.cwl': echo(SCHEMAS), 'a.cwl': flow('', `${step('t', 'sub', '')}, ${step('o', 'o', '')}`) },
    ],
  ]);
});

test("a step's expression gets the default of the tool's input in the place of null", async () => {
  const files = {
    ...withJob(flow('g: File?', step('s', 't', 'f: g, n: {valueFrom: $(inputs.f.basename)}'))),
    't.cwl': echo(`inputs: {f: {type: File, default: ${file('a.txt')}}, n: string}`),
  };
  expect(await severities(files, 'missing-input')).toEqual([]);
});

describe('a cap that hides a check gives a notice', () => {
  const notices = async (files) =>
    (await lint({ ...TOOLS, ...files })).findings.filter(({ reason }) => reason === 'budget').map((one) => one.message);
  const formatted = (count) => echo(`inputs: {${times(count, (n) => `f${n}: {type: File, format: "${BAM}"}`)}}`);
  const feeding = (count) =>
    flow('', `${step('m', 'bare', '', 'out: [o]')}, ${step('s', 't', times(count, (n) => `f${n}: m/o`).join(', '))}`);
  const level = (n) => flow('a: string?, go: boolean', step('s', `w${n + 1}`, 'a: a, go: go', 'when: $(inputs.go)'));
  const names = times(300, (n) => `a${n}`);
  const enums = (prefix) => `{type: [${times(101, (n) => `{type: enum, symbols: [${prefix}${n}]}`).join(', ')}]}`;
  test.each([
    ['constraints on its inputs', { 't.cwl': formatted(257), 'wf.cwl': flow('', step('s', 't', '')) }],
    [
      'too many members',
      { 't.cwl': echo(`inputs: {x: ${enums('a')}}`), 'wf.cwl': flow(`a: ${enums('b')}`, step('s', 't', 'x: a')) },
    ],
    ['stops after 10 faults', { 't.cwl': formatted(11), 'wf.cwl': feeding(11) }],
    [
      'more than 32 conditions',
      {
        ...Object.fromEntries(times(33, (n) => [`w${n}.cwl`, level(n)])),
        'w33.cwl': flow('a: string?, go: boolean', step('s', 'need', 'x: a')),
      },
    ],
    [
      'more than 256 others',
      {
        'wf.cwl': flow(
          names.map((name) => `${name}: string?`).join(', '),
          step('s', 'need', `x: {source: [${names}], pickValue: first_non_null}`),
        ),
      },
    ],
  ])('%s', async (words, files) => {
    expect(await notices(files)).toEqual([expect.stringContaining(words)]);
  });
});

describe("a step's default that does not fit", () => {
  testCases([
    [
      'may scatter null over an input that has a default',
      {
        't.cwl': echo('inputs: {x: {type: string, default: b}}'),
        'wf.cwl': flow('', step('s', 't', 'x: {default: [a, null]}', 'scatter: x')),
      },
    ],
    [
      'is a warning if a condition may skip the item',
      { 'wf.cwl': flow('', step('s', 'need', 'x: {default: [a, 1]}', 'scatter: x, when: $(inputs.x !== 1)')) },
      /default-mismatch/,
    ],
    ['is an error on its own', { 'wf.cwl': flow('', step('s', 'need', 'x: {default: 1}')) }, /type-mismatch/],
    [
      'is a warning beside a source',
      { 'wf.cwl': flow('a: string?', step('s', 'need', 'x: {source: a, default: 1}')) },
      /default-mismatch/,
    ],
  ]);
});

test('a diamond of subworkflows is not unfolded', async () => {
  const level = (n) =>
    flow('a: string?, b: string?', `${step('l', `w${n + 1}`, 'a: a, b: b')}, ${step('r', `w${n + 1}`, 'a: b, b: a')}`);
  const files = {
    ...TOOLS,
    ...Object.fromEntries(times(60, (n) => [`w${n}.cwl`, level(n)])),
    'w60.cwl': flow('a: string?, b: string?', step('s', 'need', 'x: a')),
    'job.yml': 'cwl:tool: w0.cwl\na: given',
  };
  expect(await messagesOf(files)).toEqual([expect.stringContaining('since "b" is not given')]);
});

describe('--since', () => {
  const since = async (before, after) => {
    const root = repository({ ...TOOLS, ...before });
    commit(root, after);
    return messagesOf(root, { since: 'HEAD~1' });
  };
  const needing = (name, stepName = 's', more = '') =>
    flow(`${name}: string?, other: string?`, `${step(stepName, 'need', `x: ${name}`)}, ${more}`);
  const joined = (name, more = '') =>
    flow('', `${step(name, 'bare', '', 'out: [o]')}, ${step(`${name}2`, 'use', `f: ${name}/o`)}, ${more}`);

  test("a job's fault stays old when the input or the step is renamed", async () => {
    expect(await since(withJob(needing('a')), { 'wf.cwl': needing('b') })).toEqual([]);
    expect(await since(withJob(needing('a')), { 'wf.cwl': needing('a', 't') })).toEqual([]);
  });

  test('a second input that a change makes necessary is new, though the job is untouched', async () => {
    const found = await since(withJob(needing('a')), { 'wf.cwl': needing('a', 's', step('t', 'need', 'x: other')) });
    expect(found).toEqual([expect.stringMatching(/^job.yml .*"other" is not given/)]);
  });

  test('a format stays old when its steps are renamed, and a second use is new', async () => {
    expect(await since({ 'wf.cwl': joined('m') }, { 'wf.cwl': joined('n') })).toEqual([]);
    expect(await since({ 'wf.cwl': joined('m') }, { 'wf.cwl': joined('m', step('v', 'use', 'f: m/o')) })).toHaveLength(
      1,
    );
  });
});

describe('the defaults of a workflow', () => {
  const reading = (format = '') =>
    flow(`f: {type: File, default: {class: File, location: a.txt${format}}}`, step('s', 'use', 'f: f'));
  const pairing = (second) =>
    flow(
      `a: {type: "string[]", default: [a, b]}, b: {type: "string[]"${second}}`,
      step('s', 'pair', 'x: a, y: b', 'scatter: [x, y], scatterMethod: dotproduct'),
    );
  testCases([
    ['a File with no format', { 'wf.cwl': reading() }, /default-mismatch: With this default, .* has none/],
    ['a File with the format', { 'wf.cwl': reading(`, format: "${BAM}"`) }],
    ['a format that the ontology of a job may relate', { 'wf.cwl': reading(`, format: "${SAM}"`) }],
    ['lists of two lengths', { 'wf.cwl': pairing(', default: []') }, /default-mismatch: .*lists of one length/],
    ['lists of one length', { 'wf.cwl': pairing(', default: [c, d]') }],
    ['a list that the job gives', { 'wf.cwl': pairing('') }],
  ]);
});

test('a message does not capitalise a pickValue method', async () => {
  const wf = flow('a: string', step('s', 'need', 'x: {source: [a, a], pickValue: the_only_non_null}'));
  expect(await messagesOf({ ...TOOLS, 'wf.cwl': wf })).toEqual([expect.stringContaining('The pickValue the_only_non')]);
});
