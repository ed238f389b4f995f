import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { messageOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { shortened } from '../base/words.js';
import type { Annotation } from '../output/annotations.js';

export interface CheckRun {
  token: string;
  repository: string;
  head: string;
  name: string;
  title: string;
  summary: string;
  annotations: Annotation[];
}

/** How many annotations arrived, counted from the first, and why the rest did not. */
export interface Delivery {
  delivered: number;
  failure?: string;
}

interface ApiError {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const;

/**
 * Publishes annotations through the Checks API. With none, it only supersedes an earlier check run, if there is one.
 * Never throws: the caller has another way to show them.
 */
export async function publishCheckRun({
  token,
  repository,
  head,
  name,
  title,
  summary,
  annotations,
}: CheckRun): Promise<Delivery> {
  const { checks } = getOctokit(token, { log: { debug: silent, info: silent, warn: silent, error: silent } }).rest;
  const [owner = '', repo = ''] = repository.split('/');
  const common = () => ({ owner, repo, request: { signal: AbortSignal.timeout(LIMITS.apiRequestSeconds * 1000) } });
  let waitLeft = LIMITS.apiWaitSeconds;

  async function persist<Result>(call: (isRepeat: boolean) => Promise<Result>): Promise<Result> {
    let mayHaveLanded = false;
    for (let attempt = 1; ; attempt++) {
      try {
        return await call(mayHaveLanded);
      } catch (error) {
        const serverFault = ((error as ApiError).status ?? 500) >= 500;
        const wait = rateLimitWait(error as ApiError) ?? (serverFault ? attempt / 2 : Infinity);
        if (attempt === LIMITS.apiAttempts || wait > waitLeft) throw error;
        mayHaveLanded ||= serverFault;
        waitLeft -= wait;
        await sleep(wait * 1000);
      }
    }
  }

  let delivered = 0;
  try {
    if (annotations.length === 0) {
      const earlier = await persist(() => checks.listForRef({ ...common(), ref: head, check_name: name }));
      if (earlier.data.check_runs.length === 0) return { delivered };
    }
    // The job alone gives the verdict. A check run that failed could outlive it, and block a change that has since passed.
    const conclusion = 'neutral';
    // Created complete, so that no failure leaves it pending; and empty, so that creating it twice shows nothing twice.
    const { data } = await persist(() =>
      checks.create({
        ...common(),
        name,
        head_sha: head,
        status: 'completed',
        conclusion,
        output: { title, summary },
      }),
    );
    while (delivered < annotations.length) {
      const batch = annotations.slice(delivered, delivered + LIMITS.annotationsPerRequest);
      const expected = delivered + batch.length;
      await persist(async (mayHaveLanded) => {
        const run = { ...common(), check_run_id: data.id };
        // Updates append, and one that was answered with an error may still have been applied.
        if (mayHaveLanded && (await checks.get(run)).data.output.annotations_count >= expected) return;
        await checks.update({ ...run, output: { title, summary, annotations: batch.map(forApi) } });
      });
      delivered = expected;
    }
    return { delivered };
  } catch (error) {
    return { delivered, failure: describe(error) };
  }
}

const silent = (): void => undefined;

function forApi({ file, startLine, endLine, startColumn, endColumn, severity, title, message }: Annotation) {
  return {
    path: file ?? '',
    start_line: startLine,
    end_line: endLine,
    ...(startColumn !== undefined && { start_column: startColumn, end_column: endColumn }),
    annotation_level: LEVELS[severity],
    title,
    message: shortened(message, LIMITS.annotationLength),
  };
}

/** Seconds to wait, when an error is a rate limit. A 403 may also be a missing permission. */
function rateLimitWait(error: ApiError): number | undefined {
  const {
    'retry-after': after,
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-reset': reset,
  } = error.response?.headers ?? {};
  const limited = after !== undefined || remaining === '0' || /rate limit/i.test(messageOf(error));
  if (error.status !== 429 && !(error.status === 403 && limited)) return undefined;
  const seconds = after === undefined ? Number(reset) - Date.now() / 1000 : Number(after);
  return Number.isNaN(seconds) ? 60 : Math.max(0, seconds);
}

function describe(error: unknown): string {
  const { status, response } = error as ApiError;
  if (rateLimitWait(error as ApiError) !== undefined) return "GitHub's rate limit was reached";
  if (status === 403 || status === 404) return "the token lacks checks: write, as a fork's always does";
  return response ? `GitHub answered HTTP ${status}` : 'GitHub could not be reached';
}
