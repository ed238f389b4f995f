import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { configSchema } from '../../src/settings/config-schema.js';
import { PROJECT, read, tool, workflow } from '../support/files.js';
import { cli, found, lint } from '../support/run.js';

const BROKEN = 'x: {$import: gone.yml}';

/** Every key of format 1. Users have stored such files, so every release must accept this text unchanged. */
const FORMAT_1 = `
version: 1
paths: [flows, conf]
exclude: [flows/archive/**]
rules: {empty-target: warning, empty-text: off, missing-data: error}
ignore:
  - {target: conf/secrets/**, reason: mounted at start-up}
  - {file: flows/old.yml, rule: missing-target}
jobs:
  - {tool: flows/t.cwl, job: flows/jobs/*.yml}
path-map: {/opt/app: conf}
json-include: extended
`;

test('a file of format 1 opens whole', async () => {
  const { findings } = await lint({
    '.reflint.yml': FORMAT_1,
    'elsewhere.yml': BROKEN,
    'flows/archive/a.yml': BROKEN,
    'flows/old.yml': `${BROKEN}\ny: {$import: zero.yml}\nz: {$include: zero.yml}\nw: {$import: archive/a.yml}`,
    'flows/zero.yml': '',
    'flows/t.cwl': tool('inputs: {f: {type: File, secondaryFiles: .i}, g: File}'),
    'flows/jobs/j.yml': 'f: {class: File, path: ../zero.yml}\ng: {class: File, path: gone}',
    'conf/a.json': { a: '@include:secrets/db.json', b: '@include:/opt/app/m/*.json,/opt/app/gone.json' },
    'conf/m/b.json': {},
  });
  expect(findings.map(({ target, rule, severity }) => `${target} ${rule} ${severity}`)).toEqual([
    'conf/gone.json missing-target error',
    'flows/zero.yml.i missing-secondary-file error',
    'flows/jobs/gone missing-data error',
    'flows/zero.yml empty-target warning',
  ]);
});

test('options win over the file', async () => {
  const files = {
    '.reflint.yml': 'paths: [a.yml]\nexclude: [b.yml]',
    'a.yml': BROKEN,
    'b.yml': BROKEN,
    'other.yml': 'exclude: [a.yml]',
  };
  expect(await found(files, { paths: ['b.yml'], exclude: ['a.yml'] })).toEqual(['b.yml:1 missing-target']);
  expect(await found(files, { config: 'other.yml' })).toEqual(['b.yml:1 missing-target']);
});

test.each(['', '# nothing yet', 'exclude:\n#  - old'])('%j sets nothing', async (config) => {
  expect(await found({ '.reflint.yml': config, 'a.yml': BROKEN })).toEqual(['a.yml:1 missing-target']);
});

test.each([
  ['paths: [a]\nexclud: [b]', '2: unknown key "exclud"; did you mean exclude?'],
  ['rules:\n  missing-targets: off', '2: unknown rule "missing-targets"; did you mean missing-target?'],
  ['rules:\n  empty-text: warn', '2: unknown value "warn"; expected one of error, warning, off'],
  ['ignore:\n  - file: a\n  - rule: emty-text', '3: unknown rule "emty-text"; did you mean empty-text?'],
  ['ignore:\n  - fille: a', '2: unknown key "fille"; did you mean file?'],
  ['ignore:\n  - reason: why not', '2: an ignore needs a file, a target or a rule'],
  ['jobs:\n  - tool: t.cwl', '2: "job" is missing'],
  ['exclude: old', '1: exclude must be a list'],
  ['exclude: [""]', '1: the pattern "" is empty'],
  ['rules: [unchecked]', '1: rules must be a map'],
  ['path-map: {opt: conf}', '1: "opt" is neither an absolute path nor a URL'],
  ['version: 2', '1: this release reads version 1'],
  ['constructor: 1', '1: unknown key "constructor"'],
  ['- a', '1: expected a map of settings'],
  ['paths: a: b', '1: does not parse'],
  ['paths: [a]\n---\nexclude: [b]', '2: the configuration must be a single YAML document'],
])('%j is refused', async (config, message) => {
  await expect(lint({ '.reflint.yml': config })).rejects.toThrow(`.reflint.yml:${message}`);
});

test('a mistake is exit status 2', async () => {
  expect(await cli({ '.reflint.yml': 'rule: {}' })).toEqual({
    status: 2,
    stdout: '',
    stderr: 'reflint: .reflint.yml:1: unknown key "rule"; did you mean rules?\n',
  });
});

describe('reflint.schema.json', () => {
  test('is what the source gives', () => {
    const schema = toJsonSchema(configSchema, { errorMode: 'ignore' });
    if (process.env.UPDATE)
      writeFileSync(join(PROJECT, 'reflint.schema.json'), `${JSON.stringify(schema, undefined, 2)}\n`);
    expect(JSON.parse(read(PROJECT, 'reflint.schema.json'))).toEqual(schema);
  });

  test('accepts format 1, and no unknown name', () => {
    const validate = new Ajv().compile(JSON.parse(read(PROJECT, 'reflint.schema.json')));
    expect([parse(FORMAT_1), { exclud: [] }, { rules: { nope: 'off' } }].map((config) => validate(config))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('an ignore comment', () => {
  test.each([
    ['on the line', `${BROKEN} # reflint-ignore missing-target`, 0],
    ['above the line', `  # reflint-ignore missing-target -- made by the build\n${BROKEN}`, 0],
    ['among several', `# reflint-ignore not-utf8, missing-target\n# reflint-ignore empty-text\n${BROKEN}`, 0],
    ['with no rule', `${BROKEN} # reflint-ignore`, 0],
    ['for another rule', `${BROKEN} # reflint-ignore empty-target -- not missing-target`, 1],
    ['ending the line above', `a: 1 # reflint-ignore missing-target\n${BROKEN}`, 1],
    ['two lines above', `# reflint-ignore missing-target\na: 1\n${BROKEN}`, 1],
    ['that is only text', `a: |\n  # reflint-ignore missing-target\n${BROKEN}`, 1],
    ['inside a string', 'x: [{$import: gone.yml}, "# reflint-ignore missing-target"]', 1],
  ])('%s', async (_, text, count) => {
    expect(await found({ 'a.yml': text })).toHaveLength(count);
  });

  test('works in JSON with comments', async () => {
    expect(
      await found({ 'a.jsonc': '{\n// reflint-ignore missing-target\n"a": "@include:x",\n"b": "@include:y"}' }),
    ).toEqual(['a.jsonc:4 missing-target']);
  });
});

test('[!…] in a glob matches any other character, but no slash', async () => {
  const files = { 'a.yml': BROKEN, 'b.yml': BROKEN, 'x/y.yml': BROKEN };
  expect(await found(files, { paths: ['[!a].yml'] })).toEqual(['b.yml:1 missing-target']);
  expect(await found(files, { exclude: ['[!a].yml', 'x[!a]y.yml'] })).toEqual([
    'a.yml:1 missing-target',
    'x/y.yml:1 missing-target',
  ]);
});

test.each([
  [
    'default-mismatch',
    'type-mismatch',
    workflow('steps: {s: {run: t.cwl, in: {n: {default: many}}, out: []}} # COMMENT'),
  ],
  [
    'unknown-input',
    'invalid-expression',
    tool('arguments: ["$(inputs.gone.trim())"] # COMMENT\nrequirements: {InlineJavascriptRequirement: {}}'),
  ],
])('an ignore of %s still covers the fault that is now %s', async (former, rule, text) => {
  const files = { 't.cwl': tool('inputs: {n: int}'), 'a.cwl': text };
  expect(await found(files)).toEqual([`a.cwl:3 ${rule}`]);
  expect(await found({ ...files, 'a.cwl': text.replace('COMMENT', `reflint-ignore: ${former}`) })).toEqual([]);
  expect(await found({ ...files, '.reflint.yml': `ignore: [{rule: ${former}}]` })).toEqual([]);
});
