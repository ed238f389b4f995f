import { CannotRun } from '../base/failure.js';
import { didYouMean } from '../base/words.js';

interface OptionDescription {
  /** The placeholder for the option's value in the help text. Absent for a boolean option. */
  value?: string;
  /** Whether the option may be repeated. */
  many?: true;
  /** The flag's one-letter form. */
  short?: string;
  help: string;
}

/** The options that are both flags of the command and inputs of the Action, under the same names. */
export const OPTIONS = {
  exclude: { value: 'GLOB', many: true, help: 'report nothing in these files' },
  'fail-on': { value: 'LEVEL', help: 'error (default), warning or never' },
  since: { value: 'REV', help: 'report only the findings that REV does not have' },
  config: { value: 'FILE', help: 'read this instead of .reflint.yml' },
  root: { value: 'DIR', help: 'the top of the repository (default: the git top level, else this folder)' },
  runner: { value: 'NAME', help: 'what runs the workflows: cwltool (default) or seven-bridges' },
  'json-include': { value: 'SYNTAX', help: 'classic (default) or extended' },
  'path-map': {
    value: 'PREFIX=FOLDER',
    many: true,
    help: 'look for an absolute path or URL in a folder of the repository',
  },
  offline: { help: 'fetch nothing; remote targets are unchecked' },
  'remote-data': { help: 'also probe remote data and $schemas' },
  images: { help: "also ask each container image's registry whether the image exists" },
  timeout: { value: 'SECONDS', help: 'the time allowed for one URL (default: 8)' },
  'allow-host': { value: 'HOST', many: true, help: 'contact this host even at a private address' },
  'allow-path': { value: 'DIR', many: true, help: 'read this folder even outside the root' },
  quiet: { short: 'q', help: 'show only errors, and warnings if they fail the run' },
  verbose: { help: "show every finding, unchecked ones too, and each job's process" },
} as const satisfies Record<string, OptionDescription>;

type ValueOf<Option> = Option extends { many: true } ? string[] : Option extends { value: string } ? string : boolean;

/** The user's options, not yet validated. An option that was not given is undefined. */
export type Options = { -readonly [Name in keyof typeof OPTIONS]?: ValueOf<(typeof OPTIONS)[Name]> | undefined } & {
  paths?: string[] | undefined;
  /** Formats an option's name for a message. By default, the option is named as a command-line flag. */
  settingName?: ((option: string) => string) | undefined;
};

export type OptionTable = Record<string, OptionDescription>;

export function parseChoice<Choice extends string>(
  option: string,
  given: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (given === undefined || choices.includes(given as Choice)) return given as Choice | undefined;
  throw new CannotRun(`${option} must be one of ${choices.join(', ')}, not "${given}"${didYouMean(given, choices)}`);
}
