import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { getInput, getMultilineInput } from '@actions/core';
import { sole } from '../base/collections.js';
import { parseChoice, OPTIONS, type Options, type OptionTable } from '../settings/options.js';

export interface ActionInputs {
  options: Options;
  scope: 'changes' | 'all';
  sarifFile: string | undefined;
  token: string | undefined;
  /** The folder that paths in the inputs are relative to. */
  folder: string;
}

// An empty input counts as not given. action.yml has no defaults, since they would override the configuration file.
const stringInput = (name: string): string | undefined => getInput(name) || undefined;

function listInput(name: string): string[] | undefined {
  const lines = getMultilineInput(name).filter(Boolean);
  return lines.length > 0 ? lines : undefined;
}

function booleanInput(name: string): boolean | undefined {
  const given = parseChoice(name, stringInput(name)?.toLowerCase(), ['true', 'false']);
  return given && given === 'true';
}

export function readInputs(): ActionInputs {
  const given = Object.entries(OPTIONS as OptionTable).map(([name, { value, many }]) => [
    name,
    many ? listInput(name) : value ? stringInput(name) : booleanInput(name),
  ]);
  const options = { ...Object.fromEntries(given), paths: listInput('paths') } as Options;
  const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
  options.root ??= soleCheckoutIn(workspace);
  return {
    options,
    scope: parseChoice('scope', stringInput('scope'), ['changes', 'all']) ?? 'changes',
    sarifFile: stringInput('sarif-file'),
    token: stringInput('token'),
    folder: workspace,
  };
}

/**
 * With `path:`, actions/checkout clones into a subfolder of the workspace. A single such checkout is the default root.
 */
function soleCheckoutIn(workspace: string): string | undefined {
  const isCheckout = (folder: string): boolean => existsSync(join(workspace, folder, '.git'));
  return !existsSync(workspace) || isCheckout('.') ? undefined : sole(readdirSync(workspace).filter(isCheckout));
}
