import { file, times, tool, workflow } from '../../support/files.js';
import { brief } from '../../support/run.js';
import { restrictedTo } from '../../support/rules.js';

const { found, lint, only } = restrictedTo([
  'type-mismatch',
  'unknown-type',
  'default-mismatch',
  'job-mismatch',
  'missing-input',
  'unknown-input',
  'invalid-field',
  'unchecked',
]);

const FEATURES = ['ScatterFeature', 'MultipleInputFeature', 'StepInputExpression'].map(
  (name) => `${name}Requirement: {}`,
);
const record = (fields) => `{type: record, fields: {${fields}}}`;
const enumOf = (symbols) => `{type: enum, symbols: [${symbols}]}`;

/** The messages about a source of one type that goes to an input of another. */
async function connecting(from, to, given = 'a', more = '') {
  const { findings } = await lint({
    't.cwl': tool(`inputs:\n  x:\n    type: ${to}`),
    'w.cwl': workflow(
      `requirements: {${FEATURES}}\ninputs:\n  a:\n    type: ${from}\n` +
        `steps: {s: {run: t.cwl, in: {x: ${given}}, out: [], ${more}}}`,
    ),
  });
  return findings.map(({ rule, message }) => `${rule}: ${message}`);
}

describe('a connection', () => {
  test.each([
    ['File?', 'File'],
    ['[string, File]', 'File'],
    ['Any', 'File[]'],
    ['Any[]', 'File[]?'],
    ['File', 'Any'],
    ['{type: array, items: ["null", File]}', 'File[]'],
    [enumOf('a'), enumOf('a, b')],
    [record('a: int, b: File'), record('a: int, c: "File?"')],
    ['File', 'File[]', '[a, a]'],
    ['File', 'File', '[a]'],
    ['File', 'File[]', '{source: [a], linkMerge: merge_nested}'],
    ['File', 'File[]', '{source: a, linkMerge: merge_flattened}'],
    ['File[]', 'File[]', '{source: [a, a], linkMerge: merge_flattened}'],
    ['File?', 'File', '{source: [a, a], pickValue: the_only_non_null}'],
    ['File[]', 'File', '{source: a, pickValue: first_non_null}'],
    ['File?', 'File[]', '{source: [a, a], pickValue: all_non_null}'],
    ['File', 'int', '{source: a, valueFrom: $(self.size)}'],
    ['File[]', 'File', 'a', 'scatter: x'],
  ])('of %s to %s may fit (%#)', async (...args) => {
    expect(await connecting(...args)).toEqual([]);
  });

  test.each([
    [['File?', 'string?'], '"a" is File?, but input "x" of t.cwl takes string?'],
    [[enumOf('a, b'), enumOf('c')], /takes enum {c}; they have no symbol in common$/],
    [
      ['File[]', 'int[]', '{source: [a, a], linkMerge: merge_flattened}'],
      '"a" is File[], but input "x" of t.cwl takes int[]',
    ],
    [['int', 'long'], '"a" is int, but input "x" of t.cwl takes long'],
    [[enumOf('a, b'), 'string'], '"a" is enum {a, b}, but input "x" of t.cwl takes string'],
    [['[int, string]', 'File[]?'], '"a" is (int | string), but input "x" of t.cwl takes File[]?'],
    [[record('n: int'), record('n: File')], /; its field "n" must be File, and is int$/],
    [[record('n: int'), record('n: int, m: int')], /; its field "m" must be int, and is absent$/],
    [
      ['File', 'File', '[a, a]'],
      '"a" is File, which merging the sources makes File[], but input "x" of t.cwl takes File',
    ],
    [['File[]', 'File[]', '{source: [a, a], linkMerge: merge_nested}'], /which merge_nested makes File\[\]\[\]/],
    [['File?', 'File[]', '{source: [a, a], pickValue: first_non_null}'], /is File\?, but .* takes File\[\]$/],
    [['File', 'File', 'a', 'scatter: x'], '"a" is File, but the scatter over input "x" of t.cwl needs File[]'],
  ])('%j cannot', async (args, message) => {
    expect(await connecting(...args)).toEqual([
      typeof message === 'string' ? `type-mismatch: ${message}` : expect.stringMatching(message),
    ]);
  });

  test.each([
    ['dotproduct', 'File[]'],
    ['flat_crossproduct', 'File[]'],
    ['nested_crossproduct', 'File[][]'],
  ])('from a scatter by %s is %s', async (method, type) => {
    const { message, related } = await only({
      't.cwl': tool('inputs: {x: int, y: int}\noutputs: {log: stdout}'),
      'w.cwl': workflow(
        `requirements: {${FEATURES}}\ninputs: {a: "int[]"}\noutputs: {o: {type: File, outputSource: s/log}}\n` +
          `steps: {s: {run: t.cwl, in: {x: a, y: a}, out: [log], scatter: [x, y], scatterMethod: ${method}}}`,
      ),
    });
    expect(message).toBe(`"s/log" is ${type} after the scatter of step "s", but the workflow output "o" is File`);
    expect(related.map((pointer) => pointer.file)).toEqual(['w.cwl', 't.cwl']);
  });

  test('of records that double at each of 40 levels is judged', async () => {
    const levels = (last) =>
      Object.fromEntries(
        [
          ['T0.json', { type: 'record', fields: { n: last } }],
          ...times(40, (n) => {
            const type = { $import: `T${n}.json` };
            return [`T${n + 1}.json`, { type: 'record', fields: { a: { type }, b: { type } } }];
          }),
        ].map(([name, type]) => [`${last}/${name}`, type]),
      );
    const using = (last) => `inputs: {x: {type: {$import: ${last}/T40.json}}}`;
    const files = (last) => ({
      ...levels('int'),
      ...levels(last),
      't.cwl': tool(using('int')),
      'w.cwl': workflow(`${using(last)}\nsteps: {s: {run: t.cwl, in: {x: x}, out: []}}`),
    });
    expect([await found(files('Any')), await found(files('File'))]).toEqual([[], ['w.cwl:4 type-mismatch']]);
  });

  test.each([
    ['a.yml#Read', 'a.yml#Read[]?', undefined, '[x, x]'],
    ['a.yml#Read', 'a.yml#Mate', 'these are a.yml#Read and a.yml#Mate'],
    ['a.yml#Read?', 'b.yml#Read?', 'these are a.yml#Read and b.yml#Read'],
    ['a.yml#Mode', 'b.yml#Mode', 'these are a.yml#Mode and b.yml#Mode'],
    ['a.yml#Read', { type: 'record', fields: { id: 'string' } }, 'a.yml#Read and a type that is written in place'],
  ])('of %s to %j is judged by the names alone, as in cwltool', async (from, to, words, given = 'x') => {
    const types = [
      ...['Read', 'Mate'].map((name) => ({ name, type: 'record', fields: { id: 'string', self: `${name}?` } })),
      { name: 'Mode', type: 'enum', symbols: ['fast'] },
    ];
    const using = (type) =>
      `requirements: {${FEATURES}, SchemaDefRequirement: {types: [{$import: a.yml}, {$import: b.yml}]}}\n` +
      `inputs: {x: {type: ${JSON.stringify(type)}}}`;
    const { findings } = await lint({
      'a.yml': types,
      'b.yml': types,
      't.cwl': tool(using(to)),
      'w.cwl': workflow(`${using(from)}\nsteps: {s: {run: t.cwl, in: {x: ${given}}, out: []}}`),
    });
    expect(findings.map(({ message }) => message)).toEqual(words ? [expect.stringContaining(words)] : []);
  });
});

describe('named types', () => {
  const WELL = '{name: Well, type: record, fields: {row: string}}';
  const plate = (well) => `{name: Plate, type: record, fields: {first: "${well}"}}`;
  const declaring = (...lists) =>
    `requirements:\n${lists.map((types) => `- {class: SchemaDefRequirement, types: [${types}]}`).join('\n')}`;

  test('must be defined before they are used, which is said where they are put in order', async () => {
    const imported = {
      'well.yml': WELL,
      'plate.yml': plate('well.yml#Well'),
      'both.yml': `- ${plate('Well')}\n- ${WELL}`,
    };
    const late = tool(declaring('{$import: plate.yml}, {$import: well.yml}'));
    const files = {
      ...imported,
      'a.cwl': late,
      'b.cwl': late,
      'early.cwl': tool(declaring('{$import: well.yml}, {$import: plate.yml}')),
      'inline.cwl': tool(declaring(`${plate('Well[]')}, ${WELL}`)),
      'list.cwl': tool(declaring('{$import: both.yml}')),
    };
    expect(await found(files)).toEqual(
      ['a.cwl:4', 'b.cwl:4', 'both.yml:1', 'inline.cwl:4'].map((at) => `${at} unknown-type`),
    );
  });

  test('come from the last requirement alone', async () => {
    const finding = await only({
      't.cwl': tool(`${declaring(WELL, '{name: E, type: enum, symbols: [a]}')}\ninputs: {a: Well, b: E}`),
    });
    expect(finding.message).toBe(
      'The type "Well" is defined by a SchemaDefRequirement that another replaces; put all the types in one',
    );
  });

  test('are not read from a second YAML document', async () => {
    const report = await lint({
      'all.yml': `${WELL}\n---\n${plate('Well')}`,
      't.cwl': tool(`${declaring('{$import: all.yml}')}\ninputs: {a: all.yml#Plate}`),
    });
    expect(report.findings.map(({ message }) => message)).toEqual([
      expect.stringContaining('not in the first YAML document'),
    ]);
  });

  test('mean the same in each process that imports them', async () => {
    const user = tool(
      `${declaring('{$import: well.yml}')}\ninputs: {a: {type: well.yml#Well, default: {row: 1}}, b: well.yml#Wel}`,
    );
    const report = await lint({ 'well.yml': WELL, 'a.cwl': user, 'b.cwl': user });
    expect(report.findings.map(({ rule, suggestion }) => suggestion ?? rule)).toEqual(
      times(2, () => ['default-mismatch', 'well.yml#Well']).flat(),
    );
  });
});

describe('a value in a job', () => {
  const giving = (type, value) => ({
    't.cwl': tool(`inputs:\n  x:\n    type: ${type}`),
    'j.yml': `cwl:tool: t.cwl\nx: ${value}`,
    here: '',
  });

  test.each([
    ['float', '1'],
    ['int', '0x1F'],
    ['int', '1_000'],
    ['long', '3000000000'],
    ['string', '2026-01-01'],
    ['string', 'no'],
    ['int?', 'null'],
    ['Any', '[1, {a: b}]'],
    ['File[]', '[]'],
    ['[int, File]', file('here')],
    [enumOf('"#x/fast", slow'), 'fast'],
    [record('a: int, b: "int?"'), '{a: 1, spare: 2}'],
    [`[${record('a: int')}, ${record('b: int')}]`, '{b: 1}'],
  ])('%s takes %s', async (type, value) => {
    expect(await found(giving(type, value))).toEqual([]);
  });

  test.each([
    ['int', '"4"', '"x" of t.cwl is the string "4", not int; remove the quotes'],
    ['int', '4.0', 'is the number 4.0, not int'],
    ['int', '3000000000', 'is the number 3000000000, which is too large for int'],
    ['string', '1.10', 'is the number 1.10, not string; put it in quotes'],
    ['boolean', 'yes', 'not boolean; write true or false, without quotes'],
    ['File', 'here', 'not File; write {class: File, location: here}'],
    ['File?', '{location: here}', 'is an object, not File?; add class: File'],
    ['Directory', file('here'), 'is a File, not Directory'],
    ['File[]', file('here'), 'is a File, not File[]; put it in a list'],
    ['int[]', '[1, null]', '"x[]" of t.cwl is null, not int'],
    [enumOf('fast, slow'), 'fats', 'which is no symbol of its enum: fast, slow'],
    [record('a: int'), '{b: 1}', 'has no field "a", which record {a} needs'],
    [`{type: array, items: ${record('a: int')}}`, '[{a: x}]', '"x.a" of t.cwl is the string "x", not int'],
  ])('%s does not take %s', async (type, value, words) => {
    expect(await only(giving(type, value))).toMatchObject({
      rule: 'type-mismatch',
      line: 2,
      message: expect.stringContaining(words),
    });
  });

  test('that is null or absent is missing, and one finding lists them all', async () => {
    const files = {
      't.cwl': tool('inputs: {a: int, b: int, c: {type: int, default: 1}}'),
      'j.yml': 'cwl:tool: t.cwl\na: null\nc: null',
    };
    expect((await only(files)).message).toBe('The job gives nothing for the required inputs "a", "b" of t.cwl');
  });

  test('is dropped only if none of its processes takes it', async () => {
    const report = await lint({
      'a.cwl': tool('inputs: {a: int}\noutputs: {log: stdout}'),
      'b.cwl': tool('inputs: {b: int}'),
      'all.yml': '- {tool: a.cwl, job: j.yml}\n- {tool: b.cwl, job: j.yml}',
      'j.yml': 'a: 1\nb: 2\nlog: x\nid: one\n"lab:note": x\nspare: 3',
    });
    expect(brief(report)).toEqual(['j.yml:6 unknown-input']);
  });

  test('only warns when the pair is inferred', async () => {
    const files = {
      't.cwl': tool('inputs: {f: File, n: int, m: int}'),
      't-job.yml': `f: ${file('here')}\nn: _N_`,
      here: '',
    };
    expect(await found(files)).toEqual(['t-job.yml:1 job-mismatch', 't-job.yml:2 job-mismatch']);
  });

  test('that doubles by imports, or holds itself, is judged', async () => {
    const parts = times(60, (n) => [`v${n}.yml`, `{a: {$import: v${n + 1}.yml}, b: {$import: v${n + 1}.yml}}`]);
    const files = {
      ...Object.fromEntries(parts),
      'v60.yml': '{a: 1}',
      't.cwl': tool(
        'requirements: {SchemaDefRequirement: {types: [{name: T, type: record, fields: {a: T?, b: T?}}]}}\ninputs: {x: T}',
      ),
      'j.yml': 'cwl:tool: t.cwl\nx: {$import: v0.yml}',
    };
    expect(await found(files)).toEqual(['v60.yml:1 type-mismatch']);
  });
});

test("a step's default is held against the input, through its scatter, unless valueFrom replaces it", async () => {
  const steps = [
    '{default: [1]}}',
    '{default: 1}}, scatter: x',
    '{default: [1]}}, scatter: x',
    '{default: [a], valueFrom: $(self.length)}}',
  ];
  const files = {
    't.cwl': tool('inputs: {x: int}'),
    'w.cwl': workflow(
      `requirements: {${FEATURES}}\nsteps:\n${steps.map((rest, n) => `  s${n}: {run: t.cwl, out: [], in: {x: ${rest}}`).join('\n')}`,
    ),
  };
  expect(await found(files)).toEqual(['w.cwl:5 type-mismatch', 'w.cwl:6 type-mismatch']);
});
