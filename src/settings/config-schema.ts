import * as v from 'valibot';
import { globProblem } from '../base/globs.js';
import { RULE_IDS } from '../findings/rules.js';
import { RUNNER_IDS } from '../findings/runners.js';
import { isMappablePrefix, JSON_INCLUDE_SYNTAXES } from './settings.js';

// The format of .reflint.yml, from which reflint.schema.json is generated. A released key is never removed.

const optionalWithDescription = <S extends v.GenericSchema>(schema: S, description: string) =>
  v.optional(v.pipe(schema, v.description(description)));

const glob = v.pipe(
  v.string(),
  v.check(
    (pattern) => !globProblem(pattern),
    ({ input }) => `the pattern "${input}" ${globProblem(input)}`,
  ),
);

const severity = v.optional(v.picklist(['error', 'warning', 'off']));

const rules = v.strictObject(Object.fromEntries(RULE_IDS.map((rule) => [rule, severity])));

const ignore = v.pipe(
  v.strictObject({
    file: optionalWithDescription(glob, 'The file that holds the reference.'),
    target: optionalWithDescription(glob, 'What the reference names: a path from the root, an absolute path or a URL.'),
    rule: optionalWithDescription(v.picklist(RULE_IDS), 'The rule to ignore.'),
    reason: optionalWithDescription(v.string(), 'Why, for the next reader.'),
  }),
  v.check(
    ({ file, target, rule }) => (file ?? target ?? rule) !== undefined,
    'an ignore needs a file, a target or a rule',
  ),
);

const prefix = v.pipe(
  v.string(),
  v.check(isMappablePrefix, ({ input }) => `"${input}" is neither an absolute path nor a URL`),
);

export const configSchema = v.strictObject({
  $schema: optionalWithDescription(v.string(), 'For editors.'),
  version: optionalWithDescription(v.literal(1), 'The version of this format. A file without one is version 1.'),
  paths: optionalWithDescription(v.array(glob), 'Files, folders or globs to check, from the root.'),
  exclude: optionalWithDescription(v.array(glob), 'Files, folders or globs in which nothing is reported.'),
  runner: optionalWithDescription(v.picklist(RUNNER_IDS), 'What runs the workflows. What it accepts is not reported.'),
  rules: optionalWithDescription(rules, 'The severity of each rule.'),
  ignore: optionalWithDescription(v.array(ignore), 'Findings to leave out. Every key given must match.'),
  jobs: optionalWithDescription(
    v.array(v.strictObject({ tool: v.string(), job: glob })),
    'Which process each job file is for. Paths are from the root, and job may be a glob.',
  ),
  'path-map': optionalWithDescription(
    v.record(prefix, v.string()),
    'The folder that stands for each absolute path or URL prefix.',
  ),
  'json-include': optionalWithDescription(
    v.picklist(JSON_INCLUDE_SYNTAXES),
    'The syntax of "@include:" that the server reads.',
  ),
});

export type Config = v.InferOutput<typeof configSchema>;
