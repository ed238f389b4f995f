import { error, notice, warning } from '@actions/core';
import { groupBy } from '../base/collections.js';
import { messageOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { formatCount } from '../base/words.js';
import type { Report } from '../findings/report.js';
import { findingsToAnnotate, type Annotation, annotationOf } from '../output/annotations.js';
import { printable } from '../output/escape.js';
import { mapToHeadLines } from '../output/head-lines.js';
import { headlineOf } from '../output/summary.js';
import { formatTotals } from '../output/text.js';
import { proxyFor } from '../sources/network/proxy.js';
import type { PublishResult } from './check-run.js';
import type { Checkout } from './checkout.js';
import type { Event } from './event.js';

const COMMANDS = { error, warning, notice };

export interface AnnotateOptions {
  checkout: Checkout;
  prefix: string;
  verbose: boolean;
  failed: boolean;
  /** How many warning annotations the Actions step has already issued, which count towards GitHub's limit. */
  warningsUsed: number;
}

/**
 * Annotates each finding once, through workflow commands or, when there are too many, a check run. Returns a note for
 * the user if workflow commands were not enough.
 */
export async function annotate(
  report: Report,
  { checkout, prefix, verbose, failed, warningsUsed }: AnnotateOptions,
): Promise<string | undefined> {
  const all = mapToHeadLines(
    checkout.root,
    checkout.event.pull && checkout.event.head,
    findingsToAnnotate(report.findings, verbose).map((finding) => annotationOf(finding, prefix)),
  );
  const withinStepLimit = (annotations: Annotation[]): Annotation[] =>
    [...groupBy(annotations, ({ severity }) => severity)].flatMap(([severity, group]) =>
      group.slice(0, LIMITS.annotationsPerLevel - (severity === 'warning' ? warningsUsed : 0)),
    );

  const forCheckRun = withinStepLimit(all).length < all.length ? all.filter(({ file }) => file !== undefined) : [];
  const { published, failure } =
    forCheckRun.length > 0 || checkout.event.isRerun
      ? await publish(report, forCheckRun, checkout, failed)
      : { published: 0, failure: undefined };
  const inCheckRun = new Set(forCheckRun.slice(0, published));
  const rest = all.filter((annotation) => !inCheckRun.has(annotation));
  const commands = withinStepLimit(rest);
  for (const { severity, message, ...properties } of commands) COMMANDS[severity](message, properties);

  const hidden = rest.length - commands.length;
  const sentences = [
    published > 0 && `The check run "${checkName(checkout.event)}" carries ${formatCount(published, 'annotation')}.`,
    hidden > 0 && `${formatCount(hidden, 'finding')} ${hidden === 1 ? 'is' : 'are'} only in the summary and the log.`,
    hidden > 0 &&
      `A step can show ${LIMITS.annotationsPerLevel} of each level${failure ? `, and a check run could not carry the rest: ${failure}` : ''}.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

/**
 * The check run's name. It must differ from the job's name, which identifies a required check, and between jobs and
 * events, whose findings differ.
 */
function checkName({ job, name }: Event): string {
  const qualifier = [job, name].filter(Boolean).join(', ');
  return `reflint annotations${qualifier && ` (${qualifier})`}`;
}

async function publish(
  report: Report,
  annotations: Annotation[],
  checkout: Checkout,
  failed: boolean,
): Promise<PublishResult> {
  const { token, event } = checkout;
  const { repository, head } = event;
  if (!token) return { published: 0, failure: 'there is no token' };
  if (!repository || !head) return { published: 0, failure: 'the event names no commit' };
  // Octokit reads the proxy variable when it is imported, and throws unless the value is an HTTP URL.
  const api = await import('./check-run.js').catch(describeLoadFailure);
  if (typeof api === 'string') return { published: 0, failure: api };
  const text = { title: headlineOf(report, failed), summary: formatTotals(report) };
  return api.publishCheckRun({ token, repository, head, name: checkName(event), ...text, annotations });
}

function describeLoadFailure(failure: unknown): string {
  const address = process.env.GITHUB_API_URL || 'https://api.github.com';
  const proxy = URL.canParse(address) && proxyFor(new URL(address));
  return proxy
    ? `GitHub's client needs ${proxy.variable} to name an HTTP proxy, as http://HOST:PORT`
    : `GitHub's client did not load: ${printable(redact(messageOf(failure)))}`;
}
