import Ajv from 'ajv';
import { parse } from 'yaml';
import { command } from '../support/command.js';
import { folder, PROJECT, read, repository, workflow, tool, write } from '../support/files.js';
import { action } from '../support/github.js';
import { found, lint } from '../support/run.js';

/** `valueFrom` without its requirement, which stops cwltool and not Seven Bridges. */
const FLOW = workflow('steps: {s: {run: t.cwl, in: {name: {valueFrom: sample}}, out: []}}');
const FILES = { 'w.cwl': FLOW, 't.cwl': tool('inputs: {name: string}\nbaseCommand: date') };
const ERROR = ['w.cwl:3 missing-requirement'];
const configured = (config) => ({ ...FILES, '.reflint.yml': config });

describe.each([
  ['the flag', async (files, runner) => (await command(files, runner ? ['--runner', runner] : [])).status],
  ['the input', async (files, runner) => (await action(folder(files), { inputs: { runner } })).status],
])('%s', (_, statusOf) => {
  test.each([
    [undefined, '', 1],
    [undefined, 'runner: seven-bridges', 0],
    ['seven-bridges', '', 0],
    ['cwltool', 'runner: seven-bridges', 1],
    ['toil', '', 2],
  ])('%s with the configuration %j ends with %i', async (runner, config, status) => {
    expect(await statusOf(configured(config), runner)).toBe(status);
  });
});

test('a misspelt runner is refused, with the nearest name', async () => {
  await expect(lint(FILES, { runner: 'sevenbridges' })).rejects.toThrow(
    'not "sevenbridges"; did you mean seven-bridges?',
  );
  await expect(lint(configured('runner: sevenbridges'))).rejects.toThrow(
    '.reflint.yml:1: unknown value "sevenbridges"; did you mean seven-bridges?',
  );
});

test('a namespace names the setting, and does not choose the runner', async () => {
  const { findings } = await lint({ ...FILES, 'w.cwl': `${FLOW}$namespaces: {sbg: "https://sevenbridges.com"}\n` });
  expect(findings).toMatchObject([{ severity: 'error', message: expect.stringContaining('runner: seven-bridges') }]);
});

describe('with --since, both commits are judged for the runner of today', () => {
  test('so a change of runner alone blocks nothing, and what it uncovers is counted as old', async () => {
    const root = write(repository(configured('runner: seven-bridges')), { '.reflint.yml': 'runner: cwltool' });
    const { findings, base } = await lint(root, { since: 'HEAD' });
    expect([findings, base.existing.length]).toEqual([[], 1]);
    expect(await found(write(root, { 'w.cwl': `${FLOW}doc: edited\n` }), { since: 'HEAD' })).toEqual([]);
  });

  test('so a new fault is one for the new runner', async () => {
    const root = write(repository(configured('runner: seven-bridges')), { 'v.cwl': FLOW });
    expect(await found(root, { since: 'HEAD' })).toEqual([]);
    expect(await found(write(root, { '.reflint.yml': null }), { since: 'HEAD' })).toEqual([
      'v.cwl:3 missing-requirement',
    ]);
  });
});

describe('a configuration from before the setting', () => {
  /** The rule ids that each release added. Users have stored them, so these lists never change. */
  const RELEASED = {
    '0.1.0': [
      'missing-target',
      'empty-target',
      'invalid-target',
      'unreachable-target',
      'missing-fragment',
      'unknown-type',
      'invalid-reference',
      'reference-cycle',
      'invalid-document',
      'not-utf8',
      'missing-secondary-file',
      'invalid-pattern',
      'undeclared-secondary-file',
      'missing-data',
      'empty-text',
      'not-portable',
      'unchecked',
    ],
    '0.2.0': [
      'invalid-field',
      'missing-input',
      'unknown-output',
      'unknown-source',
      'type-mismatch',
      'missing-requirement',
      'invalid-expression',
      'unknown-input',
      'job-mismatch',
      'default-mismatch',
    ],
    '0.3.0': ['invalid-tool', 'format-mismatch', 'suspect-expression', 'suspect-tool'],
  };

  test.each(Object.entries(RELEASED))('may name every rule of %s', async (_, rules) => {
    const config = `version: 1\nrules: {${rules.map((rule) => `${rule}: warning`)}}\nignore: [${rules.map((rule) => `{rule: ${rule}, file: old}`)}]`;
    expect(await found(configured(config))).toEqual(ERROR);
    expect(new Ajv().validate(JSON.parse(read(PROJECT, 'reflint.schema.json')), parse(config))).toBe(true);
  });

  test('still silences what Seven Bridges accepts by an ignore, and only that', async () => {
    const ignoring = (target) => configured(`ignore: [{rule: missing-requirement, target: ${target}}]`);
    expect(await found(ignoring('StepInputExpressionRequirement'))).toEqual([]);
    expect(await found(ignoring('ScatterFeatureRequirement'))).toEqual(ERROR);
  });
});
