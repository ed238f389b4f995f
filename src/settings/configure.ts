import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { CannotRun, systemErrorCause } from '../base/failure.js';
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
import { parseChoice, type Options } from './options.js';
import { isMappablePrefix, JSON_INCLUDE_SYNTAXES, type PathMapping, type Settings } from './settings.js';

const CONFIG_NAMES = ['.reflint.yml', '.reflint.yaml'];

/** A repository and the options for it, before any configuration file is read. */
export interface OpenedProject {
  repository: Repository;
  /** Converts a path that the user typed to a name (a path relative to the root). */
  nameOf: (path: string) => string;
  /** Merges the same options with the configuration file of any snapshot of the repository, such as a base commit. */
  settingsIn: (repository: Repository) => Promise<Settings>;
  settingsWithoutFile: (repository: Repository) => Settings;
  /** The names that the configuration file may have, in order of precedence. */
  configNames: string[];
}

export interface ConfiguredProject extends OpenedProject {
  settings: Settings;
}

/** Opens the repository and resolves every setting. Options override the configuration file, key by key. */
export async function configure(options: Options, workingFolder: string): Promise<ConfiguredProject> {
  const project = openProject(options, workingFolder);
  return { ...project, settings: await project.settingsIn(project.repository) };
}

export function openProject(options: Options, workingFolder: string): OpenedProject {
  const cwd = realFolder(workingFolder, 'the working folder');
  const fromCwd = (path: string): string => resolve(toNative(cwd), path);
  const root = options.root === undefined ? undefined : realFolder(fromCwd(options.root), 'root');
  const repository = openRepository(cwd, root, (options['allow-path'] ?? []).map(fromCwd));
  const nameOf = (path: string): string => resolveUserPath(repository, cwd, path);
  // Unlike a path to check, the configuration file may be outside the checkout.
  const configName = (path: string): string =>
    existsSync(fromCwd(path)) ? repository.nameOf(fromNative(fromCwd(path))) : nameOf(path);
  const explicitConfig = options.config && configName(options.config);
  const settingsIn = async (snapshot: Repository): Promise<Settings> =>
    mergeSettings(snapshot, options, await loadConfig(snapshot, explicitConfig), nameOf);
  const settingsWithoutFile = (snapshot: Repository): Settings => mergeSettings(snapshot, options, {}, nameOf);
  return {
    repository,
    nameOf,
    settingsIn,
    settingsWithoutFile,
    configNames: explicitConfig ? [explicitConfig] : CONFIG_NAMES,
  };
}

const asFlag = (option: string): string => `--${option}`;

function mergeSettings(
  repository: Repository,
  options: Options,
  config: LoadedConfig,
  nameOf: ConfiguredProject['nameOf'],
): Settings {
  const fromRoot = (path: string): string => joinName('', path);
  return {
    paths: options.paths?.map(nameOf) ?? config.paths?.map(fromRoot) ?? [],
    exclude:
      options.exclude?.map((glob) => (glob.startsWith('**') ? glob : nameOf(glob) || '**')) ?? config.exclude ?? [],
    rules: config.rules ?? {},
    ignore: config.ignore ?? [],
    jobs: config.jobs ?? [],
    failOn: parseChoice('fail-on', options['fail-on'], ['error', 'warning', 'never']) ?? 'error',
    runner: parseChoice('runner', options.runner, RUNNER_IDS) ?? config.runner ?? 'cwltool',
    jsonInclude:
      parseChoice('json-include', options['json-include'], JSON_INCLUDE_SYNTAXES) ??
      config['json-include'] ??
      'classic',
    pathMap: resolvePathMap(
      repository,
      options['path-map']?.map(splitMapping) ?? Object.entries(config['path-map'] ?? {}),
    ),
    settingName: options.settingName ?? asFlag,
    offline: options.offline ?? false,
    remoteData: options['remote-data'] ?? false,
    images: options.images ?? false,
    allowHosts: options['allow-host'] ?? [],
    timeoutSeconds: parseTimeout(options.timeout ?? '8'),
  };
}

/**
 * Converts a path that the user typed to a name. The path is relative to the working folder, unless both that folder
 * and the result are outside the root: the path is then relative to the root.
 */
function resolveUserPath(repository: Repository, cwd: string, path: string): string {
  const typed = fromNative(resolve(toNative(cwd), path));
  const { state } = repository.locate(repository.nameOf(typed));
  const absolute = state === 'missing' || state === 'outside' ? withDiskCase(typed) : typed;
  if (isWithin(repository.root, absolute) || repository.isAllowed(repository.nameOf(absolute))) {
    return repository.nameOf(absolute);
  }
  const base = isWithin(repository.root, cwd) ? cwd : repository.root;
  const native = resolve(toNative(base), path);
  return repository.nameOf(isWithin(repository.root, fromNative(native)) ? fromNative(native) : realPathOrSelf(native));
}

/**
 * Returns a path in the letter case that it has on disk. Windows and macOS accept any case, and their shells keep the
 * typed case when completing. Segments that do not exist are left alone, since they may be globs.
 */
function withDiskCase(path: string): string {
  if (folderOf(path) === '') return path;
  const [folder, name] = [withDiskCase(folderOf(path)), baseName(path)];
  try {
    const entries = existsSync(toNative(path)) ? readdirSync(toNative(folder)) : [];
    const diskName = entries.includes(name)
      ? name
      : entries.find((entry) => entry.toLowerCase() === name.toLowerCase());
    return childOf(folder, diskName ?? name);
  } catch {
    return childOf(folder, name);
  }
}

/**
 * The root is a real path (on macOS, /tmp is a symlink), so a path must be made real before it is compared with the
 * root.
 */
function realPathOrSelf(path: string): string {
  try {
    return fromNative(realpathSync.native(path));
  } catch {
    return fromNative(path);
  }
}

async function loadConfig(repository: Repository, explicitConfig: string | undefined): Promise<LoadedConfig> {
  const name = explicitConfig ?? CONFIG_NAMES.find((candidate) => repository.locate(candidate).state !== 'missing');
  if (name === undefined) return {};
  const { parseConfig } = await import('./config.js');
  return parseConfig(name, decode(readConfig(repository, name)));
}

function readConfig(repository: Repository, name: string): Buffer {
  const readError = (cause: string): CannotRun => new CannotRun(`Cannot read the configuration ${name}: ${cause}`);
  // The user may name any file. A configuration file inside the repository is untrusted like every other file there, so
  // it must not be a symlink to the outside.
  if (!isWithin(repository.root, repository.pathOf(name))) {
    try {
      return readFileSync(toNative(repository.pathOf(name)));
    } catch (error) {
      throw readError(systemErrorCause(error));
    }
  }
  const resolution = repository.locate(name);
  if (resolution.state === 'outside') throw readError('it leads outside the repository');
  if (resolution.state === 'sparse') throw readError('the sparse checkout leaves it out');
  if (resolution.state !== 'file') throw readError('no such file');
  const content = repository.read(resolution.real);
  if (content.state !== 'read') throw readError(content.state === 'unreadable' ? content.cause : 'it is too large');
  return content.bytes;
}

function splitMapping(mapping: string): [string, string] {
  const separator = mapping.lastIndexOf('=');
  if (separator < 0 || !isMappablePrefix(mapping)) {
    throw new CannotRun(`path-map must be PREFIX=FOLDER, with an absolute path or URL as the prefix, not "${mapping}"`);
  }
  return [mapping.slice(0, separator), mapping.slice(separator + 1)];
}

function resolvePathMap(repository: Repository, pairs: [string, string][]): PathMapping[] {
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

function parseTimeout(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= LIMITS.timeoutSeconds) return seconds;
  throw new CannotRun(`timeout must be a number of seconds, up to ${LIMITS.timeoutSeconds}, not "${text}"`);
}
