import { actionsAt, editor, errorsIn } from '../support/editor.js';
import { tool, workflow } from '../support/files.js';

const toolWithInputs = (inputs, more = '', version = 'v1.2') =>
  tool(`baseCommand: a\n${more}inputs:\n${inputs.replace(/^/gm, '  ')}\noutputs: {bam: stdout, log: stderr}`, version);

const FILES = {
  'align.cwl': toolWithInputs('reads: File\nthreads: int\nquiet: boolean?'),
  'types/kind.yml': 'name: Kind\ntype: enum\nsymbols: [a, b]\n',
  'types/sample.yml': 'name: Sample\ntype: record\nfields: {kind: kind.yml#Kind}\n',
};

let client;
beforeAll(async () => (client = await editor(FILES)));

const titlesAt = async (text, name = 'w.cwl') => (await actionsAt(client, name, text)).map(({ title }) => title);

/** The text after the first fix, which must leave no error. */
async function fixed(text) {
  const [fix] = await actionsAt(client, 'w.cwl', text);
  expect(await errorsIn(client, 'w.cwl', fix.text)).toEqual([]);
  return fix.text;
}

const HEAD = 'cwlVersion: v1.2\nclass: Workflow\n';

describe('a step', () => {
  const bare = `${HEAD}inputs: []\noutputs: []\nsteps:\n  align:\n    run: align.cwl\n`;
  const CONNECT = [
    'Connect step "align", with the new workflow inputs "reads", "threads"',
    'Connect step "align", leaving the sources of "reads", "threads" to fill in',
  ];

  test('with only run has its fixes anywhere in it, and Ignore once and last', async () => {
    expect(await titlesAt(bare.replace('  align', '  al‸ign'))).toEqual([...CONNECT, 'Ignore invalid-field here']);
    expect(await titlesAt(bare.replace('.cwl', '.cwl‸'))).toEqual(CONNECT);
    expect(await titlesAt(bare.replace('outputs', 'out‸puts'))).toEqual([]);
  });

  test.each(['', '    in: []\n', '    in: {}\n    out: []\n', '    in:\n    out:\n', '    out: ~\n', '    in: \n'])(
    'with %j is written as a map',
    async (rest) => {
      expect(await fixed(bare.replace('.cwl', '.cwl‸') + rest)).toBe(`${HEAD}inputs:
  reads: File
  threads: int
outputs: []
steps:
  align:
    run: align.cwl
    in:
      reads: reads
      threads: threads
    out: [bam, log]
`);
    },
  );

  test('may be left with empty sources', async () => {
    const [, open] = await actionsAt(client, 'w.cwl', bare.replace('.cwl', '.cwl‸'));
    expect(open.text).toBe(`${bare}    in:\n      reads:\n      threads:\n    out: [bam, log]\n`);
  });

  test('follows its neighbours, and keeps comments', async () => {
    const head = `${HEAD}outputs: []\ninputs:\n- {id: reads, type: File}\n`;
    const first =
      'steps:\n- id: a\n  run: align.cwl\n  in: [{id: reads, source: reads}, {id: threads, default: 1}]\n  out:\n  - id: log\n';
    expect(await fixed(`${head}${first}- id: b‸\n  run: align.cwl\n  out: [] # all`)).toBe(
      `${head}- {id: threads, type: int}\n${first}- id: b\n  run: align.cwl\n` +
        '  in: [{id: reads, source: reads}, {id: threads, source: threads}]\n  out: # all\n  - id: bam\n  - id: log',
    );
  });

  test('in a file of lists is indented as those are', async () => {
    client.type('enum.cwl', toolWithInputs('a: {type: {type: enum, symbols: [x]}}'));
    expect(await fixed(`${HEAD}inputs: []\noutputs: []\nsteps:\n    - id: s‸\n      run: enum.cwl\n`)).toContain(
      'inputs:\n    - id: a\n      type:\n          type: enum\n',
    );
  });

  test('keeps wide dashes', async () => {
    const steps = 'steps:\n    -   id: s‸\n        run: align.cwl\n';
    const text = await fixed(`${HEAD}inputs:\n    -   id: reads\n        type: File\noutputs: []\n${steps}`);
    expect(text).toContain('    -   id: threads\n        type: int\n');
    expect(text).toContain('        in:\n            -   id: reads\n                source: reads\n');
  });

  test("keeps the tool's order for a numeric name", async () => {
    client.type('numeric.cwl', toolWithInputs('b: int\n"123": int\na: int'));
    const text = await fixed(bare.replace('align.cwl', 'numeric.cwl‸'));
    expect(text).toContain('inputs:\n  b: int\n  "123": int\n  a: int\n');
    expect(text).toContain('      b: b\n      "123": "123"\n      a: a\n');
    const [job] = await actionsAt(client, 'n.yml', '‸cwl:tool: numeric.cwl\n');
    expect(job.text).toBe('cwl:tool: numeric.cwl\nb:\n"123":\na:\n');
  });

  test('with an absolute id gets absolute ids', async () => {
    const text = await fixed(
      `${HEAD}id: "#main"\ninputs: []\noutputs: []\nsteps:\n- id: "#main/s"\n  run: align.cwl‸\n`,
    );
    expect(text).toContain('inputs:\n- id: "#main/reads"\n');
    expect(text).toContain('  - id: "#main/s/reads"\n    source: "#main/reads"\n');
    expect(text).toContain('out: ["#main/s/bam", "#main/s/log"]');
  });

  test('in JSON is connected from the key that its fault is on', async () => {
    const steps = [{ id: 's', run: 'align.cwl' }];
    const text = JSON.stringify({ cwlVersion: 'v1.2', class: 'Workflow', inputs: [], outputs: [], steps });
    expect(JSON.parse(await fixed(text.replace('"id"', '"i‸d"'))).steps[0].out).toEqual(['bam', 'log']);
  });

  test('gives a source to a bare id, and an array to a scattered input', async () => {
    const rest = '    scatter: threads\n    in:\n      - id: reads\n      - id: threads\n    out: [bam]\n';
    const text = await fixed(`${bare.replace('.cwl', '.cwl‸')}${rest}requirements: {ScatterFeatureRequirement: {}}\n`);
    expect(text).toContain('  threads: int[]\n');
    expect(text).toContain('      - id: reads\n        source: reads\n');
  });

  test.each([
    ['scatter: quiet', 'quiet:\n    type:\n      type: array\n      items:\n        - "null"\n        - boolean\n'],
    ['when: $(inputs.quiet)', 'quiet: boolean?\n'],
  ])('gets the optional input that it uses in %s', async (use, declared) => {
    const text = `${bare.replace('.cwl', '.cwl‸')}    ${use}\nrequirements: {ScatterFeatureRequirement: {}}\n`;
    const [fix] = await actionsAt(client, 'w.cwl', text);
    expect(fix.text).toContain(declared);
    expect(fix.text).toContain('      quiet: quiet\n');
  });

  test.each(['reads: string', 'reads: File?', 'reads: File[]'])(
    'does not take %s, and names another',
    async (input) => {
      const text = await fixed(bare.replace('inputs: []', `inputs:\n  ${input}`).replace('.cwl', '.cwl‸'));
      expect(text).toContain('      reads: align_reads\n');
    },
  );
});

describe('a new input', () => {
  /** What the fix writes above the outputs of a workflow in another folder than its tool. */
  async function declaredFor(process, version = 'v1.2') {
    client.type('tools/t.cwl', process);
    const text = await fixed(workflow('inputs: []\noutputs: []\nsteps:\n  s‸:\n    run: tools/t.cwl', version));
    return text.slice(HEAD.length, text.indexOf('outputs:'));
  }

  test.each([
    ['a: [int, string]', 'a:\n    type: [int, string]'],
    ['a: stdin', 'a: File'],
    ['a: {type: {type: array, items: File, inputBinding: {}}}', 'a:\n    type:\n      type: array\n      items: File'],
    [
      'a: {type: {type: enum, symbols: ["1", "no", N/A]}}',
      'a:\n    type:\n      type: enum\n      symbols: ["1", "no", N/A]',
    ],
    [
      'a: {type: {type: record, fields: [{name: b, type: "int?", inputBinding: {}}]}}',
      'a:\n    type:\n      type: record\n      fields:\n        b: int?',
    ],
    ['a: {type: File, secondaryFiles: [.fai, ^.dict]}', 'a:\n    type: File\n    secondaryFiles: [.fai, ^.dict]'],
  ])('is declared for %s', async (input, expected) => {
    expect(await declaredFor(toolWithInputs(input))).toBe(`inputs:\n  ${expected}\n`);
  });

  test('has its format in full, where the workflow lacks the prefix', async () => {
    const process = toolWithInputs(
      'a: {type: File, format: "edam:format_2572"}',
      '$namespaces: {edam: "http://edamontology.org/"}\n',
    );
    expect(await declaredFor(process)).toContain('format: http://edamontology.org/format_2572\n');
  });

  test('has only the required secondary files in v1.0', async () => {
    const process = toolWithInputs(
      'a: {type: File, secondaryFiles: [{pattern: .bai}, ".md5?", {pattern: .x, required: false}]}',
    );
    expect(await declaredFor(process, 'v1.0')).toContain('secondaryFiles: [.bai]\n');
  });

  test('brings the JavaScript that its secondary files need', async () => {
    const process = toolWithInputs(
      `a: {type: File, secondaryFiles: "$(self.basename + '.i')"}`,
      'requirements: {InlineJavascriptRequirement: {}}\n',
    );
    expect(await declaredFor(process)).toMatch(/^requirements:\n {2}InlineJavascriptRequirement: \{\}\n/);
  });

  test('keeps the lines of a script', async () => {
    const script = '      - |\n        ${\n          return self.basename + ".i";\n        }\n';
    const input = `a:\n  type: File\n  secondaryFiles:\n${script.trimEnd()}`;
    expect(await declaredFor(toolWithInputs(input, 'requirements: {InlineJavascriptRequirement: {}}\n'))).toContain(
      script,
    );
  });

  const schemas = (types) => `requirements: {SchemaDefRequirement: {types: [${types}]}}\n`;
  const importing = (...paths) =>
    `requirements:\n  SchemaDefRequirement:\n    types:\n${paths.map((path) => `      - $import: ${path}\n`).join('')}`;

  test('imports a named type, after those that it uses', async () => {
    const types = schemas('{$import: ../types/kind.yml}, {$import: ../types/sample.yml}');
    expect(await declaredFor(toolWithInputs('a: ../types/sample.yml#Sample[]', types))).toBe(
      `${importing('types/kind.yml', 'types/sample.yml')}inputs:\n  a: types/sample.yml#Sample[]\n`,
    );
  });

  test("imports a type of the tool's own file by its id", async () => {
    expect(await declaredFor(toolWithInputs('a: Mode', schemas('{name: Mode, type: enum, symbols: [x]}')))).toBe(
      `${importing('tools/t.cwl#Mode')}inputs:\n  a: tools/t.cwl#Mode\n`,
    );
  });

  test("is left to the author if it reads the tool's other inputs", async () => {
    client.type('tools/t.cwl', toolWithInputs('a: {type: File, secondaryFiles: $(inputs.b)}\nb: string'));
    expect((await titlesAt(workflow('steps:\n  s‸:\n    run: tools/t.cwl')))[0]).toBe(
      'Connect step "s", with the new workflow input "b", leaving the source of "a" to fill in',
    );
  });
});

describe('a source', () => {
  const calling = (reads, more = '') =>
    workflow(`requirements: {MultipleInputFeatureRequirement: {}, StepInputExpressionRequirement: {}}
inputs:
  n: int
${more}steps:
  align:
    run: align.cwl
    in: {threads: n, reads: ${reads}}
    out: [log]`);

  test('that is not in out is added there', async () => {
    const text = calling('x', '  x: File\noutputs: {o: {type: File, outputSource: align/b‸am}}\n');
    expect(await titlesAt(text)).toEqual(['Add "bam" to the out of step "align"', 'Ignore unknown-source here']);
    expect(await fixed(text)).toContain('out: [log, bam]\n');
  });

  test.each([
    ['fa‸stq', 'File'],
    ['{source: fa‸stq, valueFrom: $(self.a)}', 'Any'],
  ])('%s becomes an input', async (reads, type) => {
    expect(await fixed(calling(reads))).toContain(`  n: int\n  fastq: ${type}\n`);
  });

  test.each([
    ['its own step', 'a: {run: align.cwl, in: {reads: a/l‸og, threads: n}, out: [bam]}'],
    [
      'a later step',
      'a: {run: align.cwl, in: {reads: b/l‸og, threads: n}, out: [bam]}\n  b: {run: align.cwl, in: {reads: a/bam, threads: n}, out: []}',
    ],
  ])('from %s is not added to out', async (_, steps) => {
    expect(await titlesAt(workflow(`inputs: {n: int}\nsteps:\n  ${steps}`))).toEqual(['Ignore unknown-source here']);
  });

  /** A workflow with one step for each type, which reads the unknown source `x`. */
  function readingAs(...types) {
    const steps = types.map((type, index) => {
      client.type(`sink${index}.cwl`, toolWithInputs(`a: ${type}`));
      return `  s${index}: {run: sink${index}.cwl, in: {a: x}, out: []}\n`;
    });
    return `${HEAD}inputs: {}\noutputs: {}\nsteps:\n${steps.join('')}`;
  }

  test.each([
    ['File', '{type: File, secondaryFiles: [.bai]}', '\n    type: File\n    secondaryFiles: [.bai]'],
    [
      '{type: File, secondaryFiles: [.a, .b]}',
      '{type: File, secondaryFiles: [.b, .c]}',
      '\n    type: File\n    secondaryFiles: [.a, .b, .c]',
    ],
    [
      '{type: File, format: ["urn:a", "urn:b"]}',
      '{type: File, format: "urn:b"}',
      '\n    type: File\n    format: urn:b',
    ],
    ['File?', 'File', ' File'],
    ['Any', 'int', ' int'],
    ['[int, string]', 'string', ' string'],
  ])('read as %s and as %s becomes the same input from either', async (first, second, declared) => {
    const text = readingAs(first, second);
    const fromFirst = await fixed(text.replace('a: x', 'a: ‸x'));
    expect(fromFirst).toContain(`inputs:\n  x:${declared}\noutputs`);
    expect(await fixed(text.replace(/(.*)a: x/s, '$1a: ‸x'))).toBe(fromFirst);
  });

  test('read as conflicting types does not become an input', async () => {
    expect(await titlesAt(readingAs('File', 'int').replace('a: x', 'a: ‸x'))).toEqual(['Ignore unknown-source here']);
  });

  test('among several becomes an item', async () => {
    const text = calling('x', '  x: File\noutputs: {o: {type: "File[]", outputSource: [x, ext‸ra]}}\n');
    expect(await fixed(text)).toContain('  extra: File\n');
  });

  test.each(['gone/b‸am', 'al‸ign'])('%s is no name for an input', async (reads) => {
    expect((await titlesAt(calling(reads))).filter((title) => title.startsWith('Add'))).toEqual([]);
  });
});

test.each([
  ['j.yml', '‸cwl:tool: align.cwl\r\n', 'cwl:tool: align.cwl\r\nreads:\r\n  class: File\r\n  path:\r\nthreads:\r\n'],
  ['align-job.yml', '‸threads: 1\nreads:\n', 'threads: 1\nreads:\n  class: File\n  path:\n'],
  ['align-job.json', '‸{"threads": 1}', '{"threads": 1, "reads": {"class": "File", "path": null}}'],
])('the job %s gets its missing inputs', async (name, before, after) => {
  const [fix] = await actionsAt(client, name, before);
  expect(fix).toMatchObject({ title: expect.stringMatching(/^Add the inputs? "reads".* to the job$/), text: after });
});

test('one comment ignores the rules of a line', async () => {
  const [ignore] = (
    await actionsAt(
      client,
      'w.cwl',
      workflow('steps:\n  s: {run: align.cwl, in: {}, out: [bam]}').replace(' s:', ' s‸:').replace(', out: [bam]', ''),
    )
  ).slice(-1);
  expect(ignore.title).toMatch(/^Ignore [\w-]+, [\w-]+ here$/);
  expect(await errorsIn(client, 'w.cwl', ignore.text)).toEqual([]);
});
