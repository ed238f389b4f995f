import { readFileSync } from 'node:fs';

/** The event and context of the workflow run, from the runner's environment. Any part may be absent. */
export interface Event {
  name: string | undefined;
  /** The tip of the base branch or, in a merge queue, the previous entry. */
  base: string | undefined;
  /** In a merge queue, the name of the base branch. */
  queueBranch: string | undefined;
  /** The change's head commit, on which GitHub shows check runs. */
  head: string | undefined;
  /** The pull request's number, whether it has been merged, and its head before the push that started this run. */
  pull: { number: number; merged: boolean; previousHead: string | undefined } | undefined;
  /** GITHUB_SHA, which on `pull_request` is GitHub's test merge commit. */
  commit: string | undefined;
  /** Whether the head commit may have been checked by this job before. */
  isRerun: boolean;
  job: string | undefined;
  serverUrl: string;
  /** owner/name */
  repository: string | undefined;
}

interface Payload {
  action?: unknown;
  before?: unknown;
  pull_request?: { number?: unknown; merged?: unknown; base?: { sha?: unknown }; head?: { sha?: unknown } };
  merge_group?: { base_ref?: unknown; base_sha?: unknown; head_sha?: unknown };
}

const NEW_COMMIT_ACTIONS = ['opened', 'synchronize'];

const asCommit = (value: unknown): string | undefined =>
  typeof value === 'string' && /^[\da-f]{40,64}$/.test(value) ? value : undefined;

export function readEvent(): Event {
  const { GITHUB_EVENT_NAME, GITHUB_EVENT_PATH, GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
  const { GITHUB_JOB, GITHUB_RUN_ATTEMPT } = process.env;
  const { action, before, pull_request: pull, merge_group: group } = readPayload(GITHUB_EVENT_PATH);
  return {
    name: GITHUB_EVENT_NAME,
    base: asCommit(pull?.base?.sha ?? group?.base_sha),
    queueBranch: typeof group?.base_ref === 'string' ? group.base_ref.replace(/^refs\/heads\//, '') : undefined,
    head: asCommit(pull?.head?.sha ?? group?.head_sha ?? GITHUB_SHA),
    pull: pull && { number: Number(pull.number), merged: pull.merged === true, previousHead: asCommit(before) },
    commit: asCommit(GITHUB_SHA),
    isRerun:
      Number(GITHUB_RUN_ATTEMPT) > 1 ||
      (pull !== undefined && typeof action === 'string' && !NEW_COMMIT_ACTIONS.includes(action)),
    job: GITHUB_JOB || undefined,
    serverUrl: (GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, ''),
    repository: GITHUB_REPOSITORY || undefined,
  };
}

function readPayload(path: string | undefined): Payload {
  try {
    return (JSON.parse(readFileSync(path ?? '', 'utf8')) as Payload | null) ?? {};
  } catch {
    // Without a payload there is no base commit, which `chooseBase` reports.
    return {};
  }
}
