import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { REASONS } from '../../src/findings/rules.js';
import { formatSarif } from '../../src/output/sarif.js';
import { command, commandJson } from '../support/command.js';
import { file, folder, onLinux, PROJECT, read, repository, times, tool, workflow } from '../support/files.js';
import { commandsIn } from '../support/github.js';
import { CLI, cli, execute, lint } from '../support/run.js';
import { serve } from '../support/servers.js';

const FAULTY = {
  'flows/align.cwl': workflow(
    `inputs: {a: {type: File, default: ${file('/cluster/x')}}}\nsteps:\n  sort:\n    run: sort.cwl\n    in: []\n    out: []\noutputs: {b: {type: File, outputSource: a}}`,
  ),
  'tools/sort.cwl': tool('baseCommand: sort'),
};
const WARNING = { 'a.yml': 'x: {$include: e}', e: '' };
const many = (count) => ({ 'a.yml': times(count, (n) => `- $import: gone${n}.yml`).join('\n') });

describe('text', () => {
  test('shows the source and the fix, folds notices, and counts', async () => {
    expect(await cli(FAULTY)).toEqual({
      status: 1,
      stderr: '',
      stdout: `flows/align.cwl:6:10: error: Step "sort" runs flows/sort.cwl, which does not exist [missing-target]
    6 |     run: sort.cwl
      |          ^^^^^^^^
   help: did you mean ../tools/sort.cwl? (--fix writes it)

1 unchecked: ${REASONS['outside-data']}
Add --verbose to see each of them.

1 error, 0 warnings, 1 unchecked in 2 documents with 2 references.
`,
    });
    expect((await command(FAULTY, ['--verbose'])).stdout).toContain(
      'flows/align.cwl:3:59: notice: The default of "a" names /cluster/x',
    );
  });

  test('keeps its carets under the value after wide characters, and in a very long line', async () => {
    const long = `{"k": [${'1, '.repeat(5000)}"@include:x"${', 1'.repeat(5000)}]}`;
    const lines = (await command({ 'a.yml': '日本: {$import: gone}', 'b.json': long })).stdout.split('\n');
    expect(lines[2]).toBe(`      | ${' '.repeat(16)}^^^^`);
    expect([lines[5].length < 250, lines[5].indexOf('"@include')]).toEqual([true, lines[6].indexOf('^')]);
  });

  // `script` gives the command a real terminal.
  const onTerminal = (root, args, env) =>
    execute('script', ['-qec', `"${process.execPath}" "${CLI}" ${args}`, '/dev/null'], {
      cwd: root,
      env: { TERM: 'xterm', ...env },
    });

  onLinux('has colour on a terminal, unless NO_COLOR is set', async () => {
    expect((await onTerminal(folder(FAULTY), '')).stdout).toContain('\x1b[31m');
    expect((await onTerminal(folder(FAULTY), '', { NO_COLOR: '1' })).stdout).not.toContain('\x1b');
  });

  onLinux('shows progress on a terminal while the network is slow, then clears it', async () => {
    const { url } = await serve((_, response) => setTimeout(() => response.end('k: 1'), 800));
    const { stdout } = await onTerminal(folder({ 'a.yml': `$import: ${url}/a` }), '--allow-host 127.0.0.1');
    expect(stdout).toContain('Waiting for the network: 0 of 1 URLs answered\r\x1b[K0 errors');
  });
});

test.each([
  [FAULTY, [], 1],
  [FAULTY, ['--fail-on', 'never'], 0],
  [WARNING, [], 0],
  [WARNING, ['--fail-on=warning'], 1],
])('the exit status follows --fail-on (%#)', async (files, args, status) => {
  expect((await command(files, args)).status).toBe(status);
});

test.each([
  [['--ofline'], 'Unknown option --ofline; did you mean --offline?'],
  [['-x'], 'Unknown option -x; see --help'],
  [['--since'], '--since needs a value: REV'],
  [['--exclude', '--offline'], '--exclude needs a value: GLOB'],
  [['--offline=no'], '--offline takes no value'],
  [['--format', 'jsno'], 'format must be one of text, json, github, sarif, not "jsno"; did you mean json?'],
  [['--timeout', 'soon'], 'timeout must be a number of seconds'],
  [['--path-map', 'opt=conf'], 'path-map must be PREFIX=FOLDER'],
  [['--root', 'nowhere'], 'no such file or directory'],
  [['--config', 'none.yml'], 'Cannot read the configuration none.yml: no such file'],
  [['--reverse'], '--reverse is for graph only'],
  [['flows', 'tols/*.cwl'], 'No document matches tols/*.cwl'],
  [['..'], '.. is outside the repository'],
  [['resolve'], 'resolve takes one FILE'],
  [['resolve', 'gone.yml'], 'gone.yml does not exist'],
  [['graph', 'gone.yml'], 'gone.yml is not a file of the repository'],
])('%j cannot run', async (args, message) => {
  const { status, stdout, stderr } = await command(FAULTY, args);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(message);
});

test('a folder with nothing to check is not a pass', async () => {
  expect(await cli({ 'notes.txt': '' })).toMatchObject({ status: 2, stderr: expect.stringContaining('Found no .cwl') });
});

test('--version and --help answer anywhere', async () => {
  expect((await cli({}, ['--version'])).stdout).toBe(`${JSON.parse(read(PROJECT, 'package.json')).version}\n`);
  expect(await command({}, ['-h'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--path-map PREFIX=FOLDER'),
  });
});

describe('a pipe', () => {
  const start = () => spawn(process.execPath, [CLI, '--format', 'json'], { cwd: folder(many(3000)) });

  test('that is read slowly gets everything', async () => {
    const child = start();
    await once(child.stdout, 'readable');
    await sleep(300);
    expect(JSON.parse(await text(child.stdout)).findings).toHaveLength(3000);
  });

  test('that closes early causes no complaint', async () => {
    const child = start();
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [1, null]]);
  });
});

test('JSON has the fields of version 1', async () => {
  expect(await commandJson(FAULTY)).toEqual({
    version: 1,
    findings: [
      expect.objectContaining({ rule: 'unchecked', severity: 'notice', reason: 'outside-data' }),
      {
        rule: 'missing-target',
        severity: 'error',
        file: 'flows/align.cwl',
        line: 6,
        column: 10,
        endLine: 6,
        endColumn: 18,
        message: 'Step "sort" runs flows/sort.cwl, which does not exist',
        target: 'flows/sort.cwl',
        suggestion: '../tools/sort.cwl',
        fixable: true,
        related: [],
      },
    ],
    summary: {
      documents: 2,
      references: 2,
      errors: 1,
      warnings: 0,
      unchecked: 1,
      jobs: { found: 0, paired: 0 },
      expressions: { evaluated: 0, unchecked: 0 },
    },
  });
});

test('workflow commands put errors first, with paths from the top of the checkout', async () => {
  const root = repository({ 'sub/a.yml': WARNING['a.yml'], 'sub/e': '', 'sub/b,c.yml': 'x: {$import: 100%.yml}' });
  expect(commandsIn((await command(root, ['--format', 'github', '--root', 'sub'])).stdout)).toMatchObject([
    {
      command: 'error',
      file: 'sub/b,c.yml',
      line: '1',
      col: '14',
      message: '$import names 100%.yml, which does not exist',
    },
    { command: 'warning', file: 'sub/a.yml', title: 'reflint: empty-text' },
  ]);
});

describe('SARIF', () => {
  const sarif = async (files) => JSON.parse((await command(files, ['--format', 'sarif'])).stdout);

  test('is valid against the 2.1.0 schema', async () => {
    const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const isUriReference = /^[\w.~:/?#[\]@!$&'()*+,;=%-]*$/;
    const formats = { uri: URL.canParse, 'uri-reference': isUriReference, 'date-time': true };
    // It declares an older draft of JSON Schema, whose keywords mean the same here.
    const rules = { ...schema, id: undefined, $schema: undefined };
    const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile(rules);
    const log = await sarif({ ...FAULTY, 'ö d/a.yml': 'x: {$import: b.yml}', 'ö d/b.yml': 'a: b: c' });
    expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(validate({ ...log, runs: [{}] })).toBe(false);
    expect(log.runs[0].results[1]).toMatchObject({
      ruleId: 'invalid-target',
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: '%C3%B6%20d/a.yml' },
            region: { startColumn: 14, endColumn: 19 },
          },
        },
      ],
    });
  });

  test('has fingerprints that are distinct, and outlast a shift of lines', async () => {
    const fingerprints = async (text) =>
      (await sarif({ 'a.yml': text })).runs[0].results.map((result) => result.partialFingerprints['reflint/v1']);
    const before = await fingerprints('- $import: x\n- $import: x');
    expect(new Set(before).size).toBe(2);
    expect(await fingerprints('# new\n\n-   $import: "x"\n- $import: x')).toEqual(before);
  });

  test('stops at the 25,000 results that GitHub takes, and says so', async () => {
    const report = await lint(many(1));
    const findings = Array(25_002).fill(report.findings[0]);
    const [run] = JSON.parse(formatSarif({ ...report, findings }, '')).runs;
    expect([run.results.length, run.invocations[0].toolExecutionNotifications[0].message.text]).toEqual([
      25_000,
      '2 further findings were left out.',
    ]);
  });
});

describe('resolve', () => {
  const resolved = async (files, name = 'a.yml') => JSON.parse((await command(files, ['resolve', name])).stdout);

  test('puts imports, includes and mixins in place, and flattens imported lists', async () => {
    const files = {
      'a.yml': 'list: [1, {$import: s/b.yml}, [2]]\npart: {$import: "s/all.yml#B"}\nmixed: {$mixin: s/m.yml, k: own}',
      's/b.yml': '- {$include: t.txt}\n- $import: none.yml',
      's/none.yml': '[]',
      's/t.txt': 'a: [text\r\n',
      's/all.yml': '[{name: A}, {name: B}]',
      's/m.yml': '{k: theirs, m: 1}',
    };
    expect(await resolved(files)).toEqual({
      list: [1, 'a: [text\r\n', [2]],
      part: { name: 'B' },
      mixed: { k: 'own', m: 1 },
    });
  });

  test('gives a folder as an array in name order, and does not flatten JSON includes', async () => {
    const files = {
      'a.json': { x: ['@include:m'], $import: { only: 'a key' } },
      'm/b.json': [2],
      'm/a.json': { y: '@include:b.json' },
    };
    expect(await resolved(files, 'a.json')).toEqual({ x: [[{ y: [2] }, [2]]], $import: { only: 'a key' } });
  });

  test('keeps the order of keys and the digits of numbers, as JSON and as YAML', async () => {
    const root = folder({
      'a.yml': 'b: 12345678901234567890\n2: 1.50\n__proto__: 0x10\n1: "::x\\n::error::\\e ##[y]"',
    });
    expect((await command(root, ['resolve', 'a.yml'])).stdout).toBe(
      '{\n  "b": 12345678901234567890,\n  "2": 1.50,\n  "__proto__": 16,\n  "1": "::x\\n::error::\\u001b #\\u0023[y]"\n}\n',
    );
    const { stdout } = await command(root, ['resolve', 'a.yml', '--format', 'yaml']);
    expect([stdout.split('\n')[0], parse(stdout)[1], commandsIn(stdout)]).toEqual([
      'b: 12345678901234567890',
      '::x\n::error::\x1b ##[y]',
      [],
    ]);
  });

  test.each([
    ['broken', 'x: {$import: gone.yml}', 'missing-target'],
    ['cyclic', 'x: {$import: a.yml}', 'reference-cycle'],
    ['unchecked', 'x: {$import: "s3://bucket/b.yml"}', 'unchecked'],
    ['outside', 'x: {$include: ../secret}', 'not-portable'],
    ['unparsable', 'a: b: c', 'invalid-document'],
  ])('prints findings, and no document, when a part is %s', async (_, text, rule) => {
    expect(await command({ 'a.yml': text, '../secret': 'x' }, ['resolve', 'a.yml'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`[${rule}]`),
    });
  });
});

describe('graph', () => {
  const FILES = {
    'w.cwl': workflow('steps: {a: {run: t.cwl}, b: {run: sub.cwl}, c: {run: gone.cwl}, d: {run: t.cwl}}'),
    'sub.cwl': workflow('steps: {a: {run: t.cwl}}'),
    't.cwl': tool('doc: {$include: about.md}'),
    'about.md': 'text',
    'x.yml': '$import: y.yml',
    'y.yml': '$import: x.yml',
  };
  const graph = async (...args) => (await command(FILES, ['graph', ...args])).stdout;

  test('shows what everything needs, with broken edges marked', async () => {
    expect(await graph()).toBe(`w.cwl
├─ gone.cwl [run, broken]
├─ sub.cwl [run]
│  └─ t.cwl [run]
│     └─ about.md [include]
└─ t.cwl [run] (see above)
x.yml
└─ y.yml [import, broken]
   └─ x.yml [import, broken] (see above)
`);
  });

  test('shows who uses a file, even one that is gone', async () => {
    expect(await graph('about.md', '--reverse')).toBe(
      'about.md\n└─ t.cwl [include]\n   ├─ sub.cwl [run]\n   │  └─ w.cwl [run]\n   └─ w.cwl [run]\n',
    );
    expect(await graph('gone.cwl', '--reverse', '--format', 'mermaid')).toBe(
      'flowchart LR\n  n0["gone.cwl"]\n  n1["w.cwl"]\n  n1 --x|run, broken| n0\n  linkStyle 0 stroke:red\n',
    );
  });

  test('gives JSON', async () => {
    expect(JSON.parse(await graph('t.cwl', '--format', 'json'))).toEqual({
      version: 1,
      nodes: ['about.md', 't.cwl'],
      edges: [{ from: 't.cwl', to: 'about.md', kind: 'include', state: 'ok', line: 3 }],
    });
  });
});
