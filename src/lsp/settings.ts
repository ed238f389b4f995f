import * as v from 'valibot';
import { CannotRun } from '../base/failure.js';
import type { Options } from '../settings/options.js';

const text = v.nullish(v.string());
const texts = v.nullish(v.array(v.string()));
const flag = v.nullish(v.boolean());

const schema = v.object({
  fetch: flag,
  remoteData: flag,
  allowHosts: texts,
  allowPaths: texts,
  config: text,
  exclude: texts,
  runner: text,
  jsonInclude: text,
  pathMap: texts,
  rulesUrl: text,
});

export type ClientSettings = v.InferOutput<typeof schema>;

/** Merges and validates the client's initialization options and its `reflint` section. Later layers win, key by key. */
export function readSettings(...layers: unknown[]): ClientSettings {
  const entries = layers.flatMap((layer) => (typeof layer === 'object' && layer ? Object.entries(layer) : []));
  // An editor sends its defaults too, and an empty default must not override .reflint.yml.
  const isSet = ([, value]: [string, unknown]): boolean =>
    value !== null && value !== '' && !(Array.isArray(value) && value.length === 0);
  const result = v.safeParse(schema, Object.fromEntries(entries.filter(isSet)));
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new CannotRun(`The setting reflint.${v.getDotPath(issue)} must be ${issue.expected}, not ${issue.received}`);
}

/** The editor's setting for each option that a message may name. */
const SETTINGS_BY_OPTION: Record<string, keyof ClientSettings> = {
  'allow-host': 'allowHosts',
  'allow-path': 'allowPaths',
  'json-include': 'jsonInclude',
  'path-map': 'pathMap',
  'remote-data': 'remoteData',
};

const settingName = (option: string): string =>
  SETTINGS_BY_OPTION[option] ? `the setting reflint.${SETTINGS_BY_OPTION[option]}` : `--${option}`;

/** The options of a check. Settings win over the flags that the server was started with. */
export function optionsFromSettings(settings: ClientSettings, flags: Options): Options {
  return {
    ...flags,
    settingName,
    offline: flags.offline || !settings.fetch,
    'remote-data': settings.remoteData || flags['remote-data'],
    'allow-host': settings.allowHosts ?? flags['allow-host'],
    'allow-path': settings.allowPaths ?? flags['allow-path'],
    config: settings.config ?? flags.config,
    exclude: settings.exclude ?? flags.exclude,
    runner: settings.runner ?? flags.runner,
    'json-include': settings.jsonInclude ?? flags['json-include'],
    'path-map': settings.pathMap ?? flags['path-map'],
  };
}
