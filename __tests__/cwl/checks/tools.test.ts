import { commit, file, repository, tool, workflow } from '../../support/files.js';
import { lint } from '../../support/run.js';

const RULES = ['invalid-tool', 'suspect-tool', 'not-portable', 'invalid-field', 'unchecked'];
const check = async (project, options) =>
  (await lint(project, { suspectTools: true, ...options })).findings.filter(({ rule }) => RULES.includes(rule));
const messages = async (project, options) =>
  (await check(project, options)).map(({ rule, message }) => `${rule}: ${message}`);

const echo = (body, version?) => tool(`baseCommand: echo\n${body}`, version);
const staging = (listing, list = 'requirements', more = '') =>
  `${list}: {InitialWorkDirRequirement: {listing: ${listing}}${more}}`;
const IMAGE = 'hints: {DockerRequirement: {dockerPull: debian}}';
const output = (type, binding) => `outputs: {o: {type: "${type}", outputBinding: ${binding}}}`;
const caller = (body) => workflow(`${body}\nsteps: {s: {run: t.cwl, in: [], out: []}}`);

/** Each row has a title, a tool or several files, and a pattern for the only expected finding, if there is one. */
const testCases = (rows) =>
  test.each(rows.map(([title, files, expected]) => ({ title, files, expected })))(
    '$title',
    async ({ files, expected }) => {
      const found = await messages(typeof files === 'string' ? { 't.cwl': files } : files);
      expect(found).toEqual(expected ? [expect.stringMatching(expected)] : []);
    },
  );

describe('staged names', () => {
  const twice = '[{entryname: a.conf, entry: one}, {entryname: ./a.conf, entry: two}]';
  const files = '[{entryname: a, entry: $(inputs.x)}, {entryname: a, entry: $(inputs.y)}]';
  const absolute = '[{entryname: /etc/a.conf, entry: one}]';
  testCases([
    ['two texts under one name', echo(staging(twice)), /^invalid-tool: Two entries are staged as "a.conf"/],
    ['the same in a hint', echo(staging(twice, 'hints')), /^suspect-tool: Two entries/],
    ['the same in a workflow', { 'wf.cwl': caller(staging(twice)), 't.cwl': echo('') }, /^invalid-tool: Two/],
    ['two Files under one name', echo(`inputs: {x: File, y: File}\n${staging(files)}`), /^invalid-tool: Two/],
    ['optional Files may be alternatives', echo(`inputs: {x: File?, y: File?}\n${staging(files)}`)],
    [
      'one expression for two names',
      echo(
        `inputs: {n: {type: string, default: a}}\n${staging('[{entryname: $(inputs.n).sh, entry: a}, {entryname: $(inputs.n).sh, entry: b}]')}`,
      ),
      /^invalid-tool: Two/,
    ],
    ['text without a name', echo(staging('[{entry: "cores=$(runtime.cores)"}]')), /^invalid-tool: .*"entryname"/],
    ['a reference without its $()', echo(staging('[{entry: inputs.x}]')), /write \$\(inputs\.x\)$/],
    ['a File keeps its own name', echo(`inputs: {x: File}\n${staging('[{entry: $(inputs.x), writable: true}]')}`)],
    ['a misspelt entryname is one finding', echo(staging('[{entrynme: a, entry: b}]')), /^invalid-field/],
    ['a name that climbs out', echo(staging('[{entryname: a/../../b, entry: c}]')), /^invalid-tool: .*leaves/],
    ['a name that climbs and stays', echo(staging('[{entryname: a/../b, entry: c}]'))],
    ['an absolute name without an image', echo(staging(absolute)), /^invalid-tool: .*DockerRequirement/],
    ['an absolute name with a hint', echo(`${IMAGE}\n${staging(absolute)}`), /^invalid-tool: .*DockerRequirement/],
    ['an absolute name in an image', echo(staging(absolute, 'requirements', ', DockerRequirement: {dockerPull: a}'))],
    [
      'an absolute name in an inherited image',
      { 'wf.cwl': caller('requirements: {DockerRequirement: {dockerPull: a}}'), 't.cwl': echo(staging(absolute)) },
    ],
    [
      'an absolute name before v1.2',
      echo(staging(absolute, 'requirements', ', DockerRequirement: {dockerPull: a}'), 'v1.1'),
      /^invalid-tool: .*v1\.2/,
    ],
  ]);
});

describe('the command', () => {
  const script = staging('[{entryname: run.sh, entry: "true"}]');
  testCases([
    ['a space in the program', tool('baseCommand: [ls -l, x]'), /^suspect-tool: .*\[ls, -l\]/],
    ['a space in a folder', tool('baseCommand: /opt/My Tools/run')],
    ['no command', tool('arguments: [-n, a]'), /^suspect-tool: This tool names no program/],
    ['the command is in arguments', tool('arguments: [{position: 2, valueFrom: -n}, {position: 1, valueFrom: echo}]')],
    ['an image may have an ENTRYPOINT', tool(`${IMAGE}\narguments: [-n]`)],
    ['so may an inherited one', { 'wf.cwl': caller(IMAGE), 't.cwl': tool('arguments: [-n]') }],
    ['a script that is not staged', tool('baseCommand: sh\narguments: [run.sh]'), /^suspect-tool: .*not stage/],
    ['a script after options', tool('baseCommand: [python3, -u, run.py]'), /^suspect-tool: .*not stage/],
    ['the value of an option', tool('baseCommand: [python3, -W, ignore, -m, venv]')],
    ['a program that is not staged', tool('baseCommand: ./run.sh'), /^suspect-tool: .*not stage/],
    ['a shell finds a script on the PATH of an image', tool(`${IMAGE}\nbaseCommand: [bash, run.sh]`)],
    ['Python does not', tool(`${IMAGE}\nbaseCommand: [python3, run.py]`), /^suspect-tool: .*not stage/],
    ['a script that is staged', tool(`baseCommand: [/bin/sh, ./run.sh]\n${script}`)],
    ['a script that a workflow stages', { 'wf.cwl': caller(script), 't.cwl': tool('baseCommand: [sh, run.sh]') }],
    [
      'a script that one of two workflows stages',
      { 'wf.cwl': caller(''), 'other.cwl': caller(script), 't.cwl': tool('baseCommand: [sh, run.sh]') },
      /^suspect-tool: .*not stage/,
    ],
    [
      'a script that is a staged File',
      { 'bin/run.sh': 'true', 't.cwl': tool(`baseCommand: [sh, run.sh]\n${staging(`[${file('bin/run.sh')}]`)}`) },
    ],
    [
      'a script in a staged folder',
      {
        'bin/run.sh': 'true',
        't.cwl': tool(`baseCommand: [sh, bin/run.sh]\n${staging('[{class: Directory, location: bin/}]')}`),
      },
    ],
    [
      'a script that an input may be',
      tool(`baseCommand: [sh, run.sh]\ninputs: {x: File}\n${staging('[$(inputs.x)]')}`),
    ],
    ['a script by its path, or inline', tool('baseCommand: [python3, -c, pass]')],
    [
      'an input that comes before the word',
      tool('baseCommand: sh\ninputs: {x: {type: File, inputBinding: {position: -1}}}\narguments: [build]'),
    ],
    [
      'a near miss of a staged file',
      tool(`baseCommand: [cat, app.yml]\n${staging('[{entryname: app.yaml, entry: a}]')}`),
      /^suspect-tool: The command names "app.yml", but the file is staged as "app.yaml"/,
    ],
    [
      'a like name that is an output',
      tool(
        `baseCommand: [touch, app.yml]\n${staging('[{entryname: app.yaml, entry: a}]')}\n${output('File', '{glob: app.yml}')}`,
      ),
    ],
    ['a pipe without a shell', echo('arguments: [{valueFrom: a | wc, shellQuote: false}]'), /^suspect-tool: "\|"/],
    ['a redirection as a word', echo('arguments: [a, ">", b]'), /^suspect-tool: .*and shellQuote: false/],
    ['-c of a program that is no shell', echo('arguments: [-c, a, ">", b]'), /^suspect-tool: ">"/],
    ['a sign that an option takes', echo('arguments: [-d, "|", --below, ">"]')],
    ['an operator with no word after it', tool("baseCommand: [fgrep, '>']")],
    ['no operator, so no matter', echo('arguments: [{valueFrom: "a \'|\' b", shellQuote: false}]')],
    ['a shell of its own', tool('baseCommand: [sh, -c]\narguments: [{valueFrom: ls | wc, shellQuote: false}]')],
    [
      'a shell that is inherited',
      {
        'wf.cwl': caller('requirements: {ShellCommandRequirement: {}}'),
        't.cwl': echo('arguments: [{valueFrom: a | wc, shellQuote: false}]'),
      },
    ],
    ['separate in an argument', echo('arguments: [{valueFrom: a, separate: false}]'), /^not-portable: .*"prefix"/],
    [
      'separate in the items of an array',
      echo('inputs: {x: {default: [a], type: {type: array, items: string, inputBinding: {separate: false}}}}'),
      /^not-portable/,
    ],
  ]);

  test('suggests the staged script', async () => {
    const [finding] = await check({ 't.cwl': tool(`baseCommand: [sh, rnu.sh]\n${script}`) });
    expect(finding).toMatchObject({ rule: 'suspect-tool', line: 3, suggestion: 'run.sh' });
  });
});

describe('outputs', () => {
  const folder = 'requirements: {DockerRequirement: {dockerPull: a, dockerOutputDirectory: /data}}';
  const writer = (body) => tool(`baseCommand: [echo, '{"o": "a"}']\nstdout: cwl.output.json\n${body}`);
  testCases([
    ['an absolute glob', echo(output('File[]', '{glob: [a, /data/a]}')), /^invalid-tool: .*absolute/],
    ["a glob in the image's output folder", echo(`${folder}\n${output('File', '{glob: /data/a}')}`)],
    ['the same, inherited', { 'wf.cwl': caller(folder), 't.cwl': echo(output('File', '{glob: /data/a}')) }],
    [
      'an absolute glob in a record',
      echo('outputs: {o: {type: {type: record, fields: {f: {type: File, outputBinding: {glob: /a}}}}}}'),
      /^invalid-tool: .*absolute/,
    ],
    ['an absolute stderr', echo('stderr: /tmp/log'), /^invalid-tool: stderr must name a file in the working folder/],
    ['a glob for a number', echo(`stdout: n\n${output('int', '{glob: n}')}`), /^invalid-tool: .*"outputEval"/],
    ['a glob that may match nothing', echo(output('string?', '{glob: n}')), /^suspect-tool: .*"outputEval"/],
    ['a glob for anything', echo(`stdout: n\n${output('Any', '{glob: n}')}`)],
    ['cwl.output.json replaces every binding', writer(output('string', '{glob: /n}'))],
    [
      'also when an included script writes it',
      {
        'run.sh': 'echo \'{"o": "a"}\' > cwl.output.json',
        't.cwl': tool(
          `baseCommand: [sh, run.sh]\n${staging('[{entryname: run.sh, entry: {$include: run.sh}}]')}\n${output('string', '{glob: n}')}`,
        ),
      },
    ],
    ['one output lacks its binding', echo('outputs: {log: stdout, o: File}'), /^suspect-tool: .*"o" has no/],
    ['a binding that collects nothing', echo(output('File', '{}')), /^suspect-tool: .*neither a "glob"/],
    ['an optional output needs none', echo('outputs: {o: File?}')],
    ['an image may write cwl.output.json', echo(`${IMAGE}\noutputs: {o: File}`)],
    ['so may a program that binds none of several', echo('outputs: {o: File, p: File}')],
    [
      'a misspelt binding is one finding',
      echo('outputs: {o: {type: File, outputBindng: {glob: a}}}'),
      /^invalid-field/,
    ],
    [
      'a near miss of stdout',
      echo(`stdout: count.txt\n${output('File', '{glob: counts.txt}')}`),
      /^suspect-tool: .*stdout goes to "count.txt"/,
    ],
    [
      'a value that is read from another file than stdout',
      echo(
        `stdout: printed\n${output('string', '{glob: uuid, loadContents: true, outputEval: "$(self[0].contents)"}')}`,
      ),
      /^suspect-tool: .*stdout goes to "printed"/,
    ],
    ['a log that nothing collects', tool(`baseCommand: [touch, a]\nstdout: log\n${output('File', '{glob: a}')}`)],
  ]);
});

describe('images', () => {
  const pulling = (name, list = 'requirements') => echo(`${list}: {DockerRequirement: {dockerPull: "${name}"}}`);
  const good = [
    'debian',
    'quay.io/biocontainers/bwa:0.7.17--hed695b0_7',
    'localhost:5000/a__b/c-d.e:V1',
    '[::1]:5000/a',
    `a/b:1@sha256:${'0'.repeat(64)}`,
    'docker://debian',
    '/images/Tool.sif',
    '{{ registry }}/tool:{{ tag }}',
  ];
  const bad = [
    ['Debian:12', 'lower case'],
    ['a/b:', 'a tag'],
    ['a/b:1+2', 'a tag'],
    ['a/b:1:2', 'a tag'],
    ['a//b', 'each part'],
    ['a/b: 1', 'white space'],
    ['https://quay.io/a/b', 'scheme'],
    ['a@1.0', 'digest'],
    ['a:$(inputs.tag)', 'no expression'],
  ];
  testCases([
    ...good.map((name) => [name, pulling(name)]),
    ...bad.map(([name, reason]) => [name, pulling(name), new RegExp(`^invalid-tool: .*${reason}`)]),
    ['a run can do without a hint', pulling('Debian', 'hints'), /^suspect-tool/],
  ]);
});

describe('ids and prefixes', () => {
  const graph = (id) =>
    `cwlVersion: v1.2\n$graph:\n${['main', id].map((name) => `- {id: "${name}", class: Workflow, inputs: [], outputs: [], steps: []}\n`).join('')}`;
  const formatted = 'inputs: {a: {type: File, format: "edam:1"}, b: {type: File, format: ["edam:2", "urn:x:y"]}}';
  const optional = 'inputs: {a: {type: File?, format: "edam:1"}}';
  const producer = echo('outputs: {a: {type: stdout, format: "edam:1"}}');
  const exporting = workflow(
    'outputs: {a: {type: File, outputSource: s/a}}\nsteps: {s: {run: t.cwl, in: [], out: [a]}}',
  );
  const consuming = (run) => ({
    'use.cwl': echo('inputs: {f: File}'),
    'top.cwl': workflow(
      `requirements: {SubworkflowFeatureRequirement: {}}\nsteps: {s: {run: ${run}, in: [], out: [a]}, u: {run: use.cwl, in: {f: s/a}, out: []}}`,
    ),
  });
  const namespaces = '$namespaces: {edam: "http://edamontology.org/"}';
  testCases([
    [
      'inputs that no value fits',
      echo('inputs: [{id: a, type: string, default: a}, {id: a, type: int}]'),
      /^invalid-tool: Two inputs have the id "a"/,
    ],
    ['inputs that can share a value', echo('inputs: [{id: a, type: int?}, {id: a, type: int?}]'), /^suspect-tool: Two/],
    ['outputs', echo('outputs: [{id: a, type: stdout}, {id: a, type: stderr}]'), /^suspect-tool: Two outputs/],
    ['members of a graph', graph('#main'), /^invalid-field: Two members of \$graph have the id "#main"/],
    ['members that differ', graph('other')],
    ['an undeclared prefix, reported once', echo(formatted), /^suspect-tool: The prefix "edam".* 1 other place/],
    [
      'a prefix that an expression gives',
      echo(
        `requirements: {InlineJavascriptRequirement: {}}\n${namespaces}\noutputs: {a: {type: stdout, format: '$("edam:1")'}}`,
      ),
      /^suspect-tool: This expression gives the format "edam:1"/,
    ],
    ['a prefix on an output that no step takes', { 't.cwl': producer, 'wf.cwl': exporting }],
    [
      'a prefix on an output that a step takes',
      { 't.cwl': producer, ...consuming('t.cwl') },
      /^suspect-tool: The prefix/,
    ],
    [
      'the same through a subworkflow',
      { 't.cwl': producer, 'wf.cwl': exporting, ...consuming('wf.cwl') },
      /^suspect-tool: The prefix/,
    ],
    ['a declared prefix', echo(`${formatted}\n${namespaces}`)],
    [
      'a workflow does not pass its prefixes to what it runs',
      { 'wf.cwl': caller(namespaces), 't.cwl': echo(optional) },
      /^suspect-tool: The prefix/,
    ],
    [
      'but it does to what it imports',
      {
        'wf.cwl': workflow(`${namespaces}\nsteps: {s: {run: {$import: t.cwl}, in: [], out: []}}`),
        't.cwl': echo(optional),
      },
    ],
  ]);
});

describe('--since', () => {
  const since = async (before, after) => {
    const root = repository(before);
    commit(root, after);
    return messages(root, { since: 'HEAD~1' });
  };
  const faulty = (name, glob, more = '') =>
    tool(
      `baseCommand: [sh, run.sh]\noutputs:\n  ${name}: File\n  g: {type: File, outputBinding: {glob: ${glob}}}\n${more}`,
    );

  test('old faults stay old through a move, a rename and an edit of the value', async () => {
    expect(await messages({ 't.cwl': faulty('a', '/x') })).toHaveLength(3);
    const after = { 't.cwl': null, 'tools/t.cwl': `# Moved\n${faulty('b', '/y')}` };
    expect(await since({ 't.cwl': faulty('a', '/x') }, after)).toEqual([]);
  });

  test('another fault of the same kind is new', async () => {
    const found = await since({ 't.cwl': faulty('a', '/x') }, { 't.cwl': faulty('a', '/x', '  c: File') });
    expect(found).toEqual([expect.stringContaining('"c" has no "outputBinding"')]);
  });

  test('a workflow that stops staging a script breaks its tool', async () => {
    const before = {
      'wf.cwl': caller(staging('[{entryname: run.sh, entry: "true"}]')),
      't.cwl': tool('baseCommand: [sh, run.sh]'),
    };
    expect(await since(before, { 'wf.cwl': caller('') })).toEqual([expect.stringContaining('does not stage')]);
    expect(await since(before, { 'wf.cwl': null })).toEqual([]);
  });
});

describe('an error needs a run that fails', () => {
  const twice = (name) =>
    staging(
      `[{entryname: ${name}, entry: a}, {entryname: ${name}, entry: b}]`,
      'requirements',
      ', InlineJavascriptRequirement: {}',
    );
  const image = (name) => `requirements: {DockerRequirement: {dockerPull: ${name}}}`;
  testCases([
    ['JavaScript may give two names', echo(twice('$(String(Math.random()))')), /^suspect-tool: Two entries/],
    [
      'an entry that may be null is skipped',
      echo(`inputs: {x: File?}\n${staging('[{entryname: /a, entry: $(inputs.x)}]')}`),
      /^suspect-tool: .*absolute/,
    ],
    ['an image that a tool inherits', { 'wf.cwl': caller(image('A/B')), 't.cwl': echo('') }, /^invalid-tool: .*lower/],
    [
      'an image that every tool overrides',
      { 'wf.cwl': caller(image('A/B')), 't.cwl': echo(image('a')) },
      /^suspect-tool/,
    ],
    ['two dots in the name of a stream', echo('stdout: a..txt'), /^invalid-tool: .*remove a dot/],
  ]);

  test.each([
    [{ 't.cwl': echo(twice('$(String(Math.random()))')) }, 0],
    [{ 't.cwl': echo(`inputs: {x: File?}\n${staging('[{entryname: /a, entry: $(inputs.x)}]')}`) }, 0],
    [{ 'wf.cwl': caller(image('A/B')), 't.cwl': echo(image('a')) }, 0],
    [{ 't.cwl': echo('hints: {DockerRequirement: {dockerPull: A/B}}') }, 1],
  ])('an ignore of invalid-tool covers a warning in requirements, but not in hints: %#', async (files, remaining) => {
    expect(await messages(files)).toEqual([expect.stringMatching(/^suspect-tool/)]);
    expect(await messages({ ...files, '.reflint.yml': 'ignore: [{rule: invalid-tool}]' })).toHaveLength(remaining);
  });
});

describe('what the document cannot show is not suspected', () => {
  const value = output('string', '{glob: n.json, loadContents: true, outputEval: "$(self[0].contents)"}');
  testCases([
    ['a placeholder for a script', tool('baseCommand: [python, COUNT_PATH]')],
    ['a script in the image may write the file', tool(`baseCommand: count.py\nstdout: n.txt\n${value}`)],
    ['but echo does not', echo(`stdout: n.txt\n${value}`), /^suspect-tool: .*stdout goes to/],
  ]);
});

describe('each caller is checked separately', () => {
  const script = tool('baseCommand: [bash, run.sh]');
  const callers = { 'a.cwl': caller(IMAGE), 'b.cwl': caller(staging('[{entryname: run.sh, entry: "true"}]')) };
  testCases([
    ['one gives an image, and another stages the script', { 't.cwl': script, ...callers }],
    ['a third does neither', { 't.cwl': script, ...callers, 'c.cwl': caller('') }, /^suspect-tool: .*does not stage/],
  ]);
});

test.each([
  tool('baseCommand: samtools sort'),
  echo('arguments: [a, "&&", b]'),
  echo('arguments: [{valueFrom: a, separate: false}, {valueFrom: b, separate: false}]'),
  echo(staging('{class: File, basename: a, contents: b}')),
  echo(staging('[{class: File, basename: a, contents: b, metadata: {}}]')),
])('only cwltool gets a finding, and only one, for %j', async (text) => {
  expect(await messages({ 't.cwl': text })).toHaveLength(1);
  expect(await messages({ 't.cwl': text }, { runner: 'seven-bridges' })).toEqual([]);
});

test('a search for misspelt names that is past its limit gives a notice', async () => {
  const listing = Array.from({ length: 501 }, (_, n) => `{entryname: f${n}, entry: a}`).join(', ');
  const findings = await check({ 't.cwl': echo(`arguments: [a.txt]\n${staging(`[${listing}]`)}`) });
  expect(findings).toMatchObject([{ rule: 'unchecked', reason: 'budget' }]);
});
