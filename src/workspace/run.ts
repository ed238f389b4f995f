import { Sandbox } from '../cwl/expressions/sandbox.js';
import type { AnalysisInputs } from '../references/analysis.js';
import type { ConfiguredProject } from '../settings/configure.js';
import { type ProgressCallback, RemoteCache } from '../sources/network/remote.js';

/** The inputs and resources of one command. Its caches and budgets span every analysis that the command makes. */
export interface Run extends AnalysisInputs {
  sandbox: Sandbox;
}

export interface Host {
  sandboxFile: URL;
  onProgress?: ProgressCallback | undefined;
  /** How many CWL documents one analysis starts from, if not the usual number. */
  batch?: number | undefined;
}

/** A copy of a run that fetches nothing, and knows only the remote documents that were already fetched. */
export function withoutFetching(run: Run): Run {
  return { ...run, remote: { resultOf: run.remote.resultOf.bind(run.remote), fetch: () => Promise.resolve() } };
}

/** Runs a command with a remote cache and a sandbox, and closes both afterwards. */
export async function withRun<Result>(
  { repository, settings }: ConfiguredProject,
  host: Host,
  command: (run: Run) => Promise<Result>,
): Promise<Result> {
  const remote = new RemoteCache(settings, host.onProgress);
  const sandbox = new Sandbox(host.sandboxFile);
  try {
    return await command({ repository, settings, parsed: new Map(), remote, sandbox });
  } finally {
    remote.close();
    sandbox.close();
  }
}
