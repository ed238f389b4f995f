import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { CannotRun, causeOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { decode } from '../documents/encoding.js';
import { RUNNER_IDS } from '../findings/runners.js';
import {
  baseName,
  childOf,
  folderOf,
  fromNative,
  isWithin,
  joinName,
  toNative,
  withDriveRoot,
} from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import { openRepository, realFolder } from '../sources/working-tree.js';
import type { LoadedConfig } from './config.js';
import { oneOf, type Options } from './options.js';
import { isMappablePrefix, JSON_INCLUDE_SYNTAXES, type PathMapping, type Settings } from './settings.js';

const CONFIG_NAMES = ['.reflint.yml', '.reflint.yaml'];

/** A repository and the options for it, before any configuration file is read. */
export interface Opened {
  repository: Repository;
  /** The name of a path as the user typed it. */
  nameOf: (path: string) => string;
  /** The settings that the same options give with the configuration file of another state of the repository. */
  settingsIn: (repository: Repository) => Promise<Settings>;
  settingsWithoutFile: (repository: Repository) => Settings;
  /** The names under which the configuration is sought. */
  configNames: string[];
}

export interface Setup extends Opened {
  settings: Settings;
}

/** Opens the repository and settles every setting. Options win over the configuration file, key by key. */
export async function configure(options: Options, workingFolder: string): Promise<Setup> {
  const opened = openWith(options, workingFolder);
  return { ...opened, settings: await opened.settingsIn(opened.repository) };
}

export function openWith(options: Options, workingFolder: string): Opened {
  const cwd = realFolder(workingFolder, 'the working folder');
  const fromCwd = (path: string): string => resolve(toNative(cwd), path);
  const root = options.root === undefined ? undefined : realFolder(fromCwd(options.root), 'root');
  const repository = openRepository(cwd, root, (options['allow-path'] ?? []).map(fromCwd));
  const named = (path: string): string => nameGiven(repository, cwd, path);
  // Unlike a path to check, the configuration may lie beside the checkout.
  const configName = (path: string): string =>
    existsSync(fromCwd(path)) ? repository.nameOf(fromNative(fromCwd(path))) : named(path);
  const given = options.config && configName(options.config);
  const settingsIn = async (state: Repository): Promise<Settings> =>
    settle(state, options, await loadConfig(state, given), named);
  const settingsWithoutFile = (state: Repository): Settings => settle(state, options, {}, named);
  return { repository, nameOf: named, settingsIn, settingsWithoutFile, configNames: given ? [given] : CONFIG_NAMES };
}

const asFlag = (option: string): string => `--${option}`;

function settle(repository: Repository, options: Options, config: LoadedConfig, named: Setup['nameOf']): Settings {
  const fromRoot = (path: string): string => joinName('', path);
  return {
    paths: options.paths?.map(named) ?? config.paths?.map(fromRoot) ?? [],
    exclude:
      options.exclude?.map((glob) => (glob.startsWith('**') ? glob : named(glob) || '**')) ?? config.exclude ?? [],
    rules: config.rules ?? {},
    ignore: config.ignore ?? [],
    jobs: config.jobs ?? [],
    failOn: oneOf('fail-on', options['fail-on'], ['error', 'warning', 'never']) ?? 'error',
    runner: oneOf('runner', options.runner, RUNNER_IDS) ?? config.runner ?? 'cwltool',
    jsonInclude:
      oneOf('json-include', options['json-include'], JSON_INCLUDE_SYNTAXES) ?? config['json-include'] ?? 'classic',
    pathMap: pathMapOf(repository, options['path-map']?.map(splitMapping) ?? Object.entries(config['path-map'] ?? {})),
    settingName: options.settingName ?? asFlag,
    offline: options.offline ?? false,
    remoteData: options['remote-data'] ?? false,
    images: options.images ?? false,
    allowHosts: options['allow-host'] ?? [],
    timeoutSeconds: secondsOf(options.timeout ?? '8'),
  };
}

/** The name of a path that the user typed: from the working folder, or from the root when it leads there no other way. */
function nameGiven(repository: Repository, cwd: string, path: string): string {
  const typed = fromNative(resolve(toNative(cwd), path));
  const { state } = repository.locate(repository.nameOf(typed));
  const absolute = state === 'missing' || state === 'outside' ? inCaseOfDisk(typed) : typed;
  if (isWithin(repository.root, absolute) || repository.isAllowed(repository.nameOf(absolute))) {
    return repository.nameOf(absolute);
  }
  const base = isWithin(repository.root, cwd) ? cwd : repository.root;
  const native = resolve(toNative(base), path);
  return repository.nameOf(isWithin(repository.root, fromNative(native)) ? fromNative(native) : throughLinks(native));
}

/**
 * Windows and macOS take a path in any letter case, and their shells complete it as it was begun. This is the path as
 * the disk spells it, as far as it exists: the rest may be a glob.
 */
function inCaseOfDisk(path: string): string {
  if (folderOf(path) === '') return path;
  const [folder, name] = [inCaseOfDisk(folderOf(path)), baseName(path)];
  try {
    const entries = existsSync(toNative(path)) ? readdirSync(toNative(folder)) : [];
    const spelt = entries.includes(name) ? name : entries.find((entry) => entry.toLowerCase() === name.toLowerCase());
    return childOf(folder, spelt ?? name);
  } catch {
    return childOf(folder, name);
  }
}

/** The root has its links followed (on macOS, /tmp is one), so a path to something in it must have too. */
function throughLinks(path: string): string {
  try {
    return fromNative(realpathSync.native(path));
  } catch {
    return fromNative(path);
  }
}

async function loadConfig(repository: Repository, given: string | undefined): Promise<LoadedConfig> {
  const name = given ?? CONFIG_NAMES.find((candidate) => repository.locate(candidate).state !== 'missing');
  if (name === undefined) return {};
  const { parseConfig } = await import('./config.js');
  return parseConfig(name, decode(readConfig(repository, name)));
}

function readConfig(repository: Repository, name: string): Buffer {
  const refuse = (cause: string): CannotRun => new CannotRun(`Cannot read the configuration ${name}: ${cause}`);
  // The user may name any file. One in the repository is as untrusted as the rest, and may not link out of it.
  if (!isWithin(repository.root, repository.pathOf(name))) {
    try {
      return readFileSync(toNative(repository.pathOf(name)));
    } catch (error) {
      throw refuse(causeOf(error));
    }
  }
  const place = repository.locate(name);
  if (place.state === 'outside') throw refuse('it leads outside the repository');
  if (place.state === 'sparse') throw refuse('the sparse checkout leaves it out');
  if (place.state !== 'file') throw refuse('no such file');
  const content = repository.read(place.real);
  if (content.state !== 'read') throw refuse(content.state === 'unreadable' ? content.cause : 'it is too large');
  return content.bytes;
}

function splitMapping(mapping: string): [string, string] {
  const split = mapping.lastIndexOf('=');
  if (split < 0 || !isMappablePrefix(mapping)) {
    throw new CannotRun(`path-map must be PREFIX=FOLDER, with an absolute path or URL as the prefix, not "${mapping}"`);
  }
  return [mapping.slice(0, split), mapping.slice(split + 1)];
}

function pathMapOf(repository: Repository, pairs: [string, string][]): PathMapping[] {
  return pairs
    .map(([prefix, path]) => {
      const folder = repository.nameOf(fromNative(resolve(toNative(repository.root), path)));
      if (repository.locate(folder).state === 'outside') {
        throw new CannotRun(`path-map ${prefix}=${path}: the folder is outside the repository (see allow-path)`);
      }
      return { prefix: withDriveRoot(prefix).replace(/\/$/, ''), folder };
    })
    .sort((a, b) => b.prefix.length - a.prefix.length);
}

function secondsOf(given: string): number {
  const seconds = Number(given);
  if (seconds > 0 && seconds <= LIMITS.timeoutSeconds) return seconds;
  throw new CannotRun(`timeout must be a number of seconds, up to ${LIMITS.timeoutSeconds}, not "${given}"`);
}
