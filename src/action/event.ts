import { readFileSync } from 'node:fs';

/** What the runner says about why and where it runs. Any of it may be absent. */
export interface Event {
  name: string | undefined;
  /** The tip of the branch that the change is to join. In a merge queue, the entry ahead. */
  base: string | undefined;
  /** In a merge queue, the name of that branch. */
  queuedFor: string | undefined;
  /** The change's own last commit: the one on which a check run is seen. */
  head: string | undefined;
  /** The pull request's number, whether it has been merged, and its head before the push that started this run. */
  pull: { number: number; merged: boolean; previousHead: string | undefined } | undefined;
  /** The commit that the run is for: on `pull_request`, GitHub's trial merge. */
  commit: string | undefined;
  /** Whether the head commit may have been checked by this job before. */
  isRepeat: boolean;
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

const BRING_A_COMMIT = ['opened', 'synchronize'];

const asCommit = (value: unknown): string | undefined =>
  typeof value === 'string' && /^[\da-f]{40,64}$/.test(value) ? value : undefined;

export function readEvent(): Event {
  const { GITHUB_EVENT_NAME, GITHUB_EVENT_PATH, GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
  const { GITHUB_JOB, GITHUB_RUN_ATTEMPT } = process.env;
  const { action, before, pull_request: pull, merge_group: group } = readPayload(GITHUB_EVENT_PATH);
  return {
    name: GITHUB_EVENT_NAME,
    base: asCommit(pull?.base?.sha ?? group?.base_sha),
    queuedFor: typeof group?.base_ref === 'string' ? group.base_ref.replace(/^refs\/heads\//, '') : undefined,
    head: asCommit(pull?.head?.sha ?? group?.head_sha ?? GITHUB_SHA),
    pull: pull && { number: Number(pull.number), merged: pull.merged === true, previousHead: asCommit(before) },
    commit: asCommit(GITHUB_SHA),
    isRepeat:
      Number(GITHUB_RUN_ATTEMPT) > 1 ||
      (pull !== undefined && typeof action === 'string' && !BRING_A_COMMIT.includes(action)),
    job: GITHUB_JOB || undefined,
    serverUrl: (GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, ''),
    repository: GITHUB_REPOSITORY || undefined,
  };
}

function readPayload(path: string | undefined): Payload {
  try {
    return (JSON.parse(readFileSync(path ?? '', 'utf8')) as Payload | null) ?? {};
  } catch {
    // The caller finds no base, and says so.
    return {};
  }
}
