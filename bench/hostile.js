// Files made to exhaust a run. __tests__/limits.test.ts holds reflint to each verdict, and the benchmark times them.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';

const lines = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n');

/** Files that each name the next. `make` gives a name and a text, and is told of no next file for the last. */
const chain = (length, make) =>
  Object.fromEntries(Array.from({ length }, (_, n) => make(n, n + 1 < length ? n + 1 : undefined)));

const importChain = (length, last = 'x: 1') =>
  chain(length, (n, next) => [`c${n}.yml`, next ? `x: {$import: c${next}.yml}` : last]);

const importBomb = (last) => chain(40, (n, next) => [`b${n}.yml`, next ? `- $import: b${next}.yml\n`.repeat(2) : last]);

export const importing = (target) => ({ 'a.yml': `x: {$import: "${target}"}` });

function huge(path) {
  writeFileSync(path, 'x: 1\n');
  truncateSync(path, 200e6);
}

const tool = (body) => `cwlVersion: v1.2\nclass: CommandLineTool\nbaseCommand: "true"\noutputs: []\n${body}\n`;

const workflow = (body) =>
  `cwlVersion: v1.2\nclass: Workflow\nrequirements: {SubworkflowFeatureRequirement: {}}\n${body}\n`;

const passingOn = (next) =>
  workflow(`inputs: {f: File}
outputs: {o: {type: File, outputSource: ${next ? 's/o' : 'f'}}}
steps: {${next ? `s: {run: w${next}.cwl, in: {f: f}, out: [o]}` : ''}}`);

const endlessLoop = (n) =>
  tool(`requirements: {InlineJavascriptRequirement: {}}
inputs: {f: {type: File, default: {class: File, location: zz.yml}, secondaryFiles: '\${ for (;;) ${n}; }'}}`);

const scripted = (body, library = '') =>
  tool(`requirements: {InlineJavascriptRequirement: {expressionLib: [${library}]}}\n${body}`);

/** A tool whose one argument is some JavaScript. */
const evaluating = (code, inputs = '{f: File}') => ({
  't.cwl': scripted(`inputs: ${inputs}\narguments: [{$include: a.js}]`),
  'a.js': code,
});

/** An ordinary broken file that sorts last. It must be reported, whatever the others do. */
export const BYSTANDER = { 'zz.yml': 'x: {$import: gone.yml}' };

export const SMALL_HEAP = '--max-old-space-size=512';

const TOO_DEEP = /^invalid-document.*256 levels of nesting/;
const TOO_MANY = /^invalid-document.*tokens in a document/;

/**
 * `files` gives each file's text, or a function that makes it at a path. A check gives `count` findings, by default
 * one, which each match `says` as "rule: message". Without `says`, it gives none.
 */
export const HOSTILE = [
  {
    name: 'an alias bomb',
    files: () => ({ 'a.cwl': `a0: &a0 [x]\n${lines(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}` }),
    says: /^invalid-document.*250,000 values repeated by aliases/,
  },
  {
    name: 'aliases that nest',
    files: () => ({ 'a.cwl': `a0: &a0 x\n${lines(300, (n) => `a${n + 1}: &a${n + 1} [*a${n}]`)}` }),
    says: TOO_DEEP,
  },
  { name: '200,000 brackets in YAML', files: () => ({ 'a.cwl': '['.repeat(200_000) }), says: TOO_DEEP },
  { name: '200,000 dashes in YAML', files: () => ({ 'a.cwl': `${'- '.repeat(200_000)}x` }), says: TOO_DEEP },
  {
    name: '200,000 brackets in JSON',
    files: () => ({ 'a.json': `["@include:x", ${'['.repeat(200_000)}` }),
    says: TOO_DEEP,
  },
  { name: 'a list of 4,000,000 values', files: () => ({ 'a.cwl': `[${'1,'.repeat(4e6)}]` }), says: TOO_MANY },
  { name: 'a string of 15 MB', files: () => ({ 'a.cwl': `a: "${'x'.repeat(15e6)}"` }), says: TOO_MANY },
  { name: 'a string of 5,000,000 lines', files: () => ({ 'a.cwl': `a: |\n${' x\n'.repeat(5e6)}` }), says: TOO_MANY },
  {
    name: 'a million syntax errors',
    files: () => ({ 'a.cwl': `[${','.repeat(1e6)}]` }),
    says: /^invalid-document.*does not parse/,
  },
  { name: 'a 200 MB document', files: () => ({ 'a.cwl': huge }), says: /^invalid-document.*16 MiB for a file/ },
  {
    name: 'a 200 MB target',
    files: () => ({ ...importing('b.inc'), 'b.inc': huge }),
    says: /^invalid-target.*16 MiB for a file/,
  },
  { name: '200 MB of unrelated JSON', files: () => ({ 'a.json': huge }), says: /^unchecked.*16 MiB for a file/ },
  {
    name: 'a path of a megabyte',
    files: () => importing('a/'.repeat(500_000)),
    says: /^invalid-reference.*4,096 characters/,
  },
  {
    name: 'a map of 100,000 keys in YAML',
    files: () => ({ 'a.cwl': tool(`inputs:\n${lines(100_000, (n) => `  k${n}: int`)}`) }),
  },
  {
    name: 'a map of 100,000 keys in JSON',
    files: () => ({ 'a.json': `{${lines(100_000, (n) => `"${n}": "@include:b.json",`)} "end": 1}`, 'b.json': '{}' }),
  },
  {
    name: 'an import bomb',
    files: () => ({
      'w.cwl': workflow('inputs: {a: {type: Any, default: {$import: b0.yml}}}\noutputs: []\nsteps: {$import: b0.yml}'),
      't.cwl': tool('inputs: []'),
      ...importBomb('- {id: s, run: t.cwl, in: [], out: []}'),
    }),
  },
  { name: 'a chain of imports just inside the limit', files: () => importChain(257) },
  {
    name: 'a chain of 5,000 imports',
    files: () => importChain(5000),
    says: /^invalid-target.*limit of 256 references/,
  },
  {
    name: 'a chain of 5,000 runs',
    files: () => chain(5000, (n, next) => [`w${n}.cwl`, passingOn(next)]),
    says: /^invalid-target.*limit of 256 references/,
  },
  {
    name: 'a cycle of 5,000 imports',
    files: () => importChain(5000, 'x: {$import: c0.yml}'),
    says: /^reference-cycle: This reference is part of a cycle: (c\d+\.yml) → c\d+\.yml → … → \1$/,
    count: 5000,
  },
  {
    name: '1,000 endless expressions',
    files: () => chain(1000, (n) => [`t${n}.cwl`, endlessLoop(n)]),
    says: /^unchecked.*budget/,
    count: 1000,
  },
  {
    name: 'an expression that nests 500 deep',
    files: () => evaluating(`$(${'inputs.f.size ? 1 : '.repeat(500)}0)`),
    says: /^unchecked.*budget/,
  },
  {
    name: 'an expression with 10,000 variables',
    files: () => evaluating(`\${ var v0 = 1;\n${lines(10_000, (n) => `var v${n + 1} = v0;`)}\nreturn v0; }`),
    says: /^unchecked.*budget/,
  },
  {
    name: 'a type that doubles 200 times',
    files: () =>
      evaluating(
        `\${ var v0 = inputs.f;\n${lines(200, (n) => `var v${n + 1} = inputs.f.size ? [v${n}, v${n}] : {a: v${n}};`)}\nreturn v200; }`,
      ),
  },
  {
    name: 'a union of 5,000 records, read 5,000 times',
    files: () =>
      evaluating(
        '$(inputs.u.a.b)'.repeat(5000),
        `{u: [${lines(5000, (n) => `  {type: record, name: r${n}, fields: {a: int}},`)}]}`,
      ),
    says: /^unchecked.*budget/,
  },
  {
    name: 'a library of 2,000 functions in 1,000 tools',
    files: () => ({
      ...chain(1000, (n) => [
        `t${n}.cwl`,
        scripted(`inputs: {f: File}\narguments: [$(f${n}(inputs.f).a)]`, '{$include: a.js}'),
      ]),
      'a.js': lines(2000, (n) => `function f${n}(x) { x.k${n} = 1; return ${n < 1999 ? `f${n + 1}` : 'gone'}(x); }`),
    }),
    says: /^invalid-expression.*"gone"/,
  },
  {
    name: 'a named pipe as a target',
    files: () => ({ ...importing('pipe'), pipe: (path) => execFileSync('mkfifo', [path]) }),
    says: /^invalid-target/,
    posix: true,
  },
  {
    name: 'a link loop',
    files: () => ({ ...importing('loop'), loop: (path) => symlinkSync('loop', path) }),
    says: /^missing-target.*loop/,
    posix: true,
  },
].filter(({ posix }) => !posix || process.platform !== 'win32');

/** Each passes a check, but `resolve b0.yml` must refuse it and name the limit. */
export const RESOLVE_BOMBS = [
  { name: 'values', files: () => importBomb('- x'), limit: '1,000,000 values' },
  { name: 'empty lists', files: () => importBomb('[]'), limit: '1,000,000 values' },
  { name: 'text', files: () => ({ ...importBomb('- $include: t.txt'), 't.txt': 'x'.repeat(1e6) }), limit: '32 MiB' },
  {
    name: 'depth',
    files: () =>
      chain(9, (n, next) => [
        `b${n}.yml`,
        `${'[{a: '.repeat(50)}${next ? `{$import: b${next}.yml}` : 1}${'}]'.repeat(50)}`,
      ]),
    limit: '512 levels',
  },
];

/** Throws unless the JSON report of a check is what a row of `HOSTILE` expects. */
export function assertVerdict({ findings }, { says, count = says ? 1 : 0 }) {
  const messages = findings.map(({ rule, message }) => `${rule}: ${message}`);
  assert.match(messages.pop() ?? '', /^missing-target.*gone\.yml/);
  for (const message of messages) assert.match(message, says ?? /^$/);
  assert.equal(messages.length, count);
}
