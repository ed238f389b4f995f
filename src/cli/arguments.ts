import { parseArgs } from 'node:util';
import { CannotRun } from '../base/failure.js';
import { didYouMean } from '../base/words.js';
import { OPTIONS, type Options, type OptionTable } from '../settings/options.js';

const FLAGS: OptionTable = {
  format: {
    value: 'FORMAT',
    help: 'check: text, json, github or sarif; resolve: json or yaml; graph: tree, json or mermaid; graph --steps: mermaid, dot or svg; affected: text or json',
  },
  fix: { help: 'write the suggestions that are certain' },
  reverse: { help: 'graph: show what uses FILE' },
  steps: { help: 'graph: draw the steps of the workflow in FILE, or in FILE#id' },
  open: { value: 'STEP', many: true, help: 'graph --steps: draw the subworkflow of STEP, or of STEP/INNER' },
  'open-all': { help: 'graph --steps: draw every subworkflow' },
  'no-inputs': { help: "graph --steps: leave out the workflow's inputs" },
  'no-outputs': { help: "graph --steps: leave out the workflow's outputs" },
  'all-names': { help: 'graph --steps: show long lists of inputs and outputs whole' },
  ...OPTIONS,
  lsp: { help: 'serve the Language Server Protocol on standard input and output' },
  help: { short: 'h', help: 'show this text' },
  version: { help: 'show the version' },
};

/** Flags that editors add when they start a language server. The LSP library reads --clientProcessId itself. */
const EDITOR_FLAGS: OptionTable = { stdio: { help: '' }, clientProcessId: { value: 'PID', help: '' } };

export type Flags = Options & {
  format?: string;
  fix?: boolean;
  reverse?: boolean;
  steps?: boolean;
  open?: string[];
  'open-all'?: boolean;
  'no-inputs'?: boolean;
  'no-outputs'?: boolean;
  'all-names'?: boolean;
  lsp?: boolean;
  help?: boolean;
  version?: boolean;
};

const COMMANDS = ['resolve', 'graph', 'affected'] as const;

export interface Invocation {
  command: 'check' | (typeof COMMANDS)[number];
  operands: string[];
  flags: Flags;
}

/** The flags that apply to only some commands, with those commands. */
const COMMANDS_BY_FLAG = {
  fix: ['check'],
  since: ['check', 'affected'],
  'fail-on': ['check'],
  quiet: ['check'],
  images: ['check'],
  reverse: ['graph'],
  steps: ['graph'],
};
const STEPS_FLAGS = ['open', 'open-all', 'no-inputs', 'no-outputs', 'all-names'];

export function parseArguments(args: string[]): Invocation {
  const accepted = args.includes('--lsp') ? { ...FLAGS, ...EDITOR_FLAGS } : FLAGS;
  const options = Object.fromEntries(
    Object.entries(accepted).map(([name, { value, many, short }]) => [
      name,
      { type: value ? 'string' : 'boolean', multiple: many ?? false, ...(short && { short }) } as const,
    ]),
  );
  // Parsing is not strict, so that the errors below can suggest the nearest option.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = Object.hasOwn(accepted, name) ? accepted[name] : undefined;
    const names = Object.keys(FLAGS).map((known) => `--${known}`);
    if (!flag) throw new CannotRun(`Unknown option ${rawName}${didYouMean(rawName, names) || '; see --help'}`);
    if (flag.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw new CannotRun(`${rawName} needs a value: ${flag.value}`);
    }
    if (!flag.value && value !== undefined) throw new CannotRun(`${rawName} takes no value`);
  }

  const [first, ...rest] = positionals;
  const command = COMMANDS.find((name) => name === first) ?? 'check';
  for (const [name, commands] of Object.entries(COMMANDS_BY_FLAG)) {
    if (name in values && !commands.includes(command)) {
      throw new CannotRun(`--${name} is for ${commands.join(' and ').replace('check', 'checking')} only`);
    }
  }
  if (values.lsp && values.images) throw new CannotRun('--images does not go with --lsp: an editor looks up no image');
  const misplaced = values.steps ? undefined : STEPS_FLAGS.find((name) => name in values);
  if (misplaced) throw new CannotRun(`--${misplaced} is for graph --steps only`);
  if (values.steps && values.reverse) throw new CannotRun('--reverse does not go with --steps');
  return { command, operands: command === 'check' ? positionals : rest, flags: values };
}

export function helpText(): string {
  const rows = Object.entries(FLAGS).map(([name, { value, many, short, help }]) => {
    const flag = `--${name}${value ? ` ${value}` : ''}${short ? `, -${short}` : ''}`;
    return `  ${flag.padEnd(26)}${help}${many ? ' (repeatable)' : ''}\n`;
  });
  return `Finds broken references between files in CWL, Schema Salad and JSON documents.

Usage:
  reflint [PATH|GLOB...]    check these, or the whole repository
  reflint resolve FILE      print FILE with every import and include in place
  reflint graph [FILE]      show what uses what
  reflint graph --steps FILE
                            draw a workflow's inputs, steps and outputs
  reflint affected --since REV [PATH|GLOB...]
                            list the processes and configurations that a change reaches

Options:
${rows.join('')}
Exit status: 0 passed, 1 findings, 2 could not run.
`;
}
