import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { messageOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { truncateText } from '../base/words.js';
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

/** How many annotations were published, counting from the first, and why the rest were not. */
export interface PublishResult {
  published: number;
  failure?: string;
}

interface ApiError {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const;

/**
 * Publishes annotations through the Checks API. Without annotations, a check run is created only to supersede an
 * earlier one. Never throws, since the caller can fall back to workflow commands.
 */
export async function publishCheckRun({
  token,
  repository,
  head,
  name,
  title,
  summary,
  annotations,
}: CheckRun): Promise<PublishResult> {
  const { checks } = getOctokit(token, { log: { debug: noop, info: noop, warn: noop, error: noop } }).rest;
  const [owner = '', repo = ''] = repository.split('/');
  const commonParameters = () => ({
    owner,
    repo,
    request: { signal: AbortSignal.timeout(LIMITS.apiRequestSeconds * 1000) },
  });
  let waitSecondsLeft = LIMITS.apiWaitSeconds;

  async function withRetries<Result>(call: (mayHaveApplied: boolean) => Promise<Result>): Promise<Result> {
    let mayHaveApplied = false;
    for (let attempt = 1; ; attempt++) {
      try {
        return await call(mayHaveApplied);
      } catch (error) {
        const isServerError = ((error as ApiError).status ?? 500) >= 500;
        const wait = rateLimitWait(error as ApiError) ?? (isServerError ? attempt / 2 : Infinity);
        if (attempt === LIMITS.apiAttempts || wait > waitSecondsLeft) throw error;
        mayHaveApplied ||= isServerError;
        waitSecondsLeft -= wait;
        await sleep(wait * 1000);
      }
    }
  }

  let published = 0;
  try {
    if (annotations.length === 0) {
      const earlier = await withRetries(() =>
        checks.listForRef({ ...commonParameters(), ref: head, check_name: name }),
      );
      if (earlier.data.check_runs.length === 0) return { published };
    }
    // Only the job passes or fails. A failed check run could outlive the job, and block a change that has since passed.
    const conclusion = 'neutral';
    // The check run is created as completed, so that a failure cannot leave it pending, and without annotations, so
    // that a retry cannot duplicate them.
    const { data } = await withRetries(() =>
      checks.create({
        ...commonParameters(),
        name,
        head_sha: head,
        status: 'completed',
        conclusion,
        output: { title, summary },
      }),
    );
    while (published < annotations.length) {
      const batch = annotations.slice(published, published + LIMITS.annotationsPerRequest);
      const expected = published + batch.length;
      await withRetries(async (mayHaveApplied) => {
        const run = { ...commonParameters(), check_run_id: data.id };
        // An update appends annotations, and may have been applied even though the response was an error.
        if (mayHaveApplied && (await checks.get(run)).data.output.annotations_count >= expected) return;
        await checks.update({ ...run, output: { title, summary, annotations: batch.map(toApiAnnotation) } });
      });
      published = expected;
    }
    return { published };
  } catch (error) {
    return { published, failure: describeApiError(error) };
  }
}

const noop = (): void => undefined;

function toApiAnnotation({ file, startLine, endLine, startColumn, endColumn, severity, title, message }: Annotation) {
  return {
    path: file ?? '',
    start_line: startLine,
    end_line: endLine,
    ...(startColumn !== undefined && { start_column: startColumn, end_column: endColumn }),
    annotation_level: LEVELS[severity],
    title,
    message: truncateText(message, LIMITS.annotationLength),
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

function describeApiError(error: unknown): string {
  const { status, response } = error as ApiError;
  if (rateLimitWait(error as ApiError) !== undefined) return "GitHub's rate limit was reached";
  if (status === 403 || status === 404) return "the token lacks checks: write, as a fork's always does";
  return response ? `GitHub answered HTTP ${status}` : 'GitHub could not be reached';
}
