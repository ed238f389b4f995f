import { childOf, fromNative, isWithin, toNative } from './paths.js';
import { enclosingCheckouts, isOutside, findTrustedPrograms, untrustedCheckouts } from './programs.js';

/** What git may do beyond reading the user's own repository. Only the Action grants this access. */
export interface GitAccess {
  /** Checkouts in this folder are read whoever owns them, and their missing objects are fetched. */
  workspace: string;
  /** Used when the credentials that a checkout has stored are missing or fail. */
  credentials: { serverUrl: string; token: string } | undefined;
}

let access: GitAccess | undefined;

export function grantGitAccess(gitAccess: GitAccess): void {
  access = gitAccess;
}

export const hasGitAccess = (folder: string): boolean => access !== undefined && isWithin(access.workspace, folder);

/**
 * The environment variables that bind git to one repository. A git hook inherits them, but they are wrong for commands
 * run in a submodule or subfolder.
 */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|PREFIX)$/;

/** The variables that say where programs are searched for. On Windows their names may be in any letter case. */
const SEARCH_PATH_VARIABLES = /^(PATH|GIT_EXEC_PATH)$/i;

export interface GitLaunchOptions {
  /** Undefined when git is not installed. */
  program: string | undefined;
  env: NodeJS.ProcessEnv;
}

/**
 * The program and environment with which to run git in a folder. Returns undefined if the folder is in no repository.
 * Git must not run there, since it would mistake ordinary files named HEAD, config, objects and refs for a repository.
 */
export function launchOptionsFor(folder: string): GitLaunchOptions | undefined {
  const checkouts = enclosingCheckouts(folder);
  const { GIT_DIR, GIT_WORK_TREE, GIT_EXEC_PATH } = process.env;
  if (checkouts.length === 0 && !GIT_DIR) return undefined;
  const tree = checkouts.length > 0 ? untrustedCheckouts(checkouts) : [fromNative(GIT_WORK_TREE ?? toNative(folder))];
  // A repository at / is trusted, since otherwise no program at all could be run.
  const untrusted = (access ? [...tree, access.workspace] : tree).filter((top) => top !== '/');
  const { git, path } = findTrustedPrograms(untrusted);
  const inherited = Object.entries(environmentFor(folder, checkouts[0])).filter(
    ([name]) => !SEARCH_PATH_VARIABLES.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    ...(GIT_EXEC_PATH && isOutside(untrusted, GIT_EXEC_PATH) && { GIT_EXEC_PATH }),
    PATH: path,
    // Without this variable, some programs that git starts on Windows search the working folder for executables.
    NoDefaultCurrentDirectoryInExePath: '1',
  };
  return { program: git, env };
}

/** The environment in which git finds the repository that holds a folder. */
function environmentFor(folder: string, top: string | undefined): NodeJS.ProcessEnv {
  const { GIT_WORK_TREE: workTreeVariable } = process.env;
  const tree = workTreeVariable && fromNative(workTreeVariable);
  // Respect GIT_DIR and GIT_WORK_TREE when the user keeps the git directory apart from the working tree.
  if (top === undefined || (tree && tree !== top && isWithin(top, tree) && isWithin(tree, folder))) return process.env;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name)));
  // In a container job, another user owns the workspace. Git checks ownership only when it has to discover the
  // repository, so GIT_DIR skips the check. `-c safe.directory` would work too, but git before 2.38 ignores it.
  return hasGitAccess(top) ? { ...env, GIT_DIR: toNative(childOf(top, '.git')), GIT_WORK_TREE: toNative(top) } : env;
}

/**
 * The extra environment variables for each authentication method to try, starting with the checkout's own credentials.
 */
export function authEnvironmentsFor(folder: string): Record<string, string>[] {
  if (!access?.credentials || !hasGitAccess(folder)) return [{}];
  const { serverUrl, token } = access.credentials;
  const header = `http.${serverUrl}/.extraheader`;
  const settings = [
    // Values of extraheader accumulate, and GitHub rejects two Authorization headers. An empty value resets the list.
    `${header}=`,
    `${header}=AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    'http.followRedirects=false',
  ].map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
  // GIT_CONFIG_PARAMETERS is how every version of git passes `-c` to its children. It keeps the token off the command
  // line.
  return [{}, { GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS ?? '', ...settings].join(' ').trim() }];
}
