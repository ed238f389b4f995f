import { childOf, fromNative, isWithin, toNative } from './paths.js';
import { checkoutsAround, isOutside, programsOutside, untrustedAmong } from './programs.js';

/** What git may do for this process beyond reading the user's own repository. The command line grants nothing. */
export interface Grant {
  /** Checkouts in this folder are read whoever owns them, and what they lack is fetched. */
  workspace: string;
  /** For when a checkout has stored no credentials. */
  credentials: { serverUrl: string; token: string } | undefined;
}

let grant: Grant | undefined;

export function grantAccess(granted: Grant): void {
  grant = granted;
}

export const isGranted = (folder: string): boolean => grant !== undefined && isWithin(grant.workspace, folder);

/** These tie git to one repository. A hook inherits them, and in a submodule or a subfolder they mislead. */
const LOCATION = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|PREFIX)$/;

/** Where programs are looked for. Windows spells these in any letter case. */
const SEARCHED = /^(PATH|GIT_EXEC_PATH)$/i;

export interface Launch {
  /** Undefined when git is not installed. */
  program: string | undefined;
  env: NodeJS.ProcessEnv;
}

/**
 * How to start git in a folder. Undefined when it is in no repository: git is then not asked, since it would take
 * ordinary files named HEAD, config, objects and refs for one.
 */
export function launchFor(folder: string): Launch | undefined {
  const checkouts = checkoutsAround(folder);
  const { GIT_DIR, GIT_WORK_TREE, GIT_EXEC_PATH } = process.env;
  if (checkouts.length === 0 && !GIT_DIR) return undefined;
  const tree = checkouts.length > 0 ? untrustedAmong(checkouts) : [fromNative(GIT_WORK_TREE ?? toNative(folder))];
  // Outside a repository that is the whole disk, there would be no program at all.
  const untrusted = (grant ? [...tree, grant.workspace] : tree).filter((top) => top !== '/');
  const { git, path } = programsOutside(untrusted);
  const inherited = Object.entries(environmentFor(folder, checkouts[0])).filter(([name]) => !SEARCHED.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    ...(GIT_EXEC_PATH && isOutside(untrusted, GIT_EXEC_PATH) && { GIT_EXEC_PATH }),
    PATH: path,
    // For the programs that git starts on Windows, some of which look in the working folder unless this is set.
    NoDefaultCurrentDirectoryInExePath: '1',
  };
  return { program: git, env };
}

/** The environment in which git finds the repository that holds a folder. */
function environmentFor(folder: string, top: string | undefined): NodeJS.ProcessEnv {
  const { GIT_WORK_TREE: given } = process.env;
  const tree = given && fromNative(given);
  // The user may keep the repository apart from its files.
  if (top === undefined || (tree && tree !== top && isWithin(top, tree) && isWithin(tree, folder))) return process.env;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATION.test(name)));
  // In a container job the workspace is another user's. Git asks who owns a repository only when it has to search for
  // one. `-c safe.directory` would do as well, but git before 2.38 passes over it.
  return isGranted(top) ? { ...env, GIT_DIR: toNative(childOf(top, '.git')), GIT_WORK_TREE: toNative(top) } : env;
}

/** What to add to the environment, for each way of signing in that is worth trying: the checkout's own comes first. */
export function signInsFor(folder: string): Record<string, string>[] {
  if (!grant?.credentials || !isGranted(folder)) return [{}];
  const { serverUrl, token } = grant.credentials;
  const header = `http.${serverUrl}/.extraheader`;
  const settings = [
    // Headers add up, and GitHub refuses two. An empty one drops those before it.
    `${header}=`,
    `${header}=AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    'http.followRedirects=false',
  ].map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
  // This is how `git -c` reaches its children, in every version. It keeps the token off the command line.
  return [{}, { GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS ?? '', ...settings].join(' ').trim() }];
}
