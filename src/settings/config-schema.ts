import * as v from 'valibot';
import { globFault } from '../base/globs.js';
import { RULE_IDS } from '../findings/rules.js';
import { RUNNER_IDS } from '../findings/runners.js';
import { isMappablePrefix, JSON_INCLUDE_SYNTAXES } from './settings.js';

// The format of .reflint.yml. reflint.schema.json is generated from this, and every key stays valid for good.

const described = <S extends v.GenericSchema>(schema: S, description: string) =>
  v.optional(v.pipe(schema, v.description(description)));

const glob = v.pipe(
  v.string(),
  v.check(
    (pattern) => !globFault(pattern),
    ({ input }) => `the pattern "${input}" ${globFault(input)}`,
  ),
);

const level = v.optional(v.picklist(['error', 'warning', 'off']));

const rules = v.strictObject(Object.fromEntries(RULE_IDS.map((rule) => [rule, level])));

const ignore = v.pipe(
  v.strictObject({
    file: described(glob, 'The file that holds the reference.'),
    target: described(glob, 'What the reference names: a path from the root, an absolute path or a URL.'),
    rule: described(v.picklist(RULE_IDS), 'The rule to ignore.'),
    reason: described(v.string(), 'Why, for the next reader.'),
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
  $schema: described(v.string(), 'For editors.'),
  version: described(v.literal(1), 'The version of this format. A file without one is version 1.'),
  paths: described(v.array(glob), 'Files, folders or globs to check, from the root.'),
  exclude: described(v.array(glob), 'Files, folders or globs in which nothing is reported.'),
  runner: described(v.picklist(RUNNER_IDS), 'What runs the workflows. What it accepts is not reported.'),
  rules: described(rules, 'The severity of each rule.'),
  ignore: described(v.array(ignore), 'Findings to leave out. Every key given must match.'),
  jobs: described(
    v.array(v.strictObject({ tool: v.string(), job: glob })),
    'Which process each job file is for. Paths are from the root, and job may be a glob.',
  ),
  'path-map': described(v.record(prefix, v.string()), 'The folder that stands for each absolute path or URL prefix.'),
  'json-include': described(v.picklist(JSON_INCLUDE_SYNTAXES), 'The syntax of "@include:" that the server reads.'),
});

export type Config = v.InferOutput<typeof configSchema>;
