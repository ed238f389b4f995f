import { error, notice, warning } from '@actions/core';
import { groupBy } from '../base/collections.js';
import { messageOf } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { counted } from '../base/words.js';
import type { Report } from '../findings/report.js';
import { annotatable, type Annotation, annotationOf } from '../output/annotations.js';
import { printable } from '../output/escape.js';
import { onHeadLines } from '../output/head-lines.js';
import { headlineOf } from '../output/summary.js';
import { tally } from '../output/text.js';
import { proxyFor } from '../sources/network/proxy.js';
import type { Delivery } from './check-run.js';
import type { Checkout } from './checkout.js';
import type { Event } from './event.js';

const COMMANDS = { error, warning, notice };

export interface Annotating {
  checkout: Checkout;
  prefix: string;
  verbose: boolean;
  failed: boolean;
  /** How many warnings the step has already issued. */
  warningsUsed: number;
}

/** Puts each finding on its line, once. Returns a note for the reader when workflow commands were not enough. */
export async function annotate(
  report: Report,
  { checkout, prefix, verbose, failed, warningsUsed }: Annotating,
): Promise<string | undefined> {
  const all = onHeadLines(
    checkout.root,
    checkout.event.pull && checkout.event.head,
    annotatable(report.findings, verbose).map((finding) => annotationOf(finding, prefix)),
  );
  const fitting = (annotations: Annotation[]): Annotation[] =>
    [...groupBy(annotations, ({ severity }) => severity)].flatMap(([severity, group]) =>
      group.slice(0, LIMITS.annotationsPerLevel - (severity === 'warning' ? warningsUsed : 0)),
    );

  const placed = fitting(all).length < all.length ? all.filter(({ file }) => file !== undefined) : [];
  const { delivered, failure } =
    placed.length > 0 || checkout.event.isRepeat
      ? await deliver(report, placed, checkout, failed)
      : { delivered: 0, failure: undefined };
  const carried = new Set(placed.slice(0, delivered));
  const rest = all.filter((annotation) => !carried.has(annotation));
  const commands = fitting(rest);
  for (const { severity, message, ...properties } of commands) COMMANDS[severity](message, properties);

  const hidden = rest.length - commands.length;
  const sentences = [
    delivered > 0 && `The check run "${checkName(checkout.event)}" carries ${counted(delivered, 'annotation')}.`,
    hidden > 0 && `${counted(hidden, 'finding')} ${hidden === 1 ? 'is' : 'are'} only in the summary and the log.`,
    hidden > 0 &&
      `A step can show ${LIMITS.annotationsPerLevel} of each level${failure ? `, and a check run could not carry the rest: ${failure}` : ''}.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

/** Never the job's own name, which a required check goes by; and apart for each job and event, whose findings differ. */
function checkName({ job, name }: Event): string {
  const where = [job, name].filter(Boolean).join(', ');
  return `reflint annotations${where && ` (${where})`}`;
}

async function deliver(
  report: Report,
  annotations: Annotation[],
  checkout: Checkout,
  failed: boolean,
): Promise<Delivery> {
  const { token, event } = checkout;
  const { repository, head } = event;
  if (!token) return { delivered: 0, failure: 'there is no token' };
  if (!repository || !head) return { delivered: 0, failure: 'the event names no commit' };
  // Octokit reads the proxy's variable as it loads, and throws at any value but an HTTP URL.
  const api = await import('./check-run.js').catch(whyNotLoaded);
  if (typeof api === 'string') return { delivered: 0, failure: api };
  const text = { title: headlineOf(report, failed), summary: tally(report) };
  return api.publishCheckRun({ token, repository, head, name: checkName(event), ...text, annotations });
}

function whyNotLoaded(failure: unknown): string {
  const address = process.env.GITHUB_API_URL || 'https://api.github.com';
  const proxy = URL.canParse(address) && proxyFor(new URL(address));
  return proxy
    ? `GitHub's client needs ${proxy.variable} to name an HTTP proxy, as http://HOST:PORT`
    : `GitHub's client did not load: ${printable(redact(messageOf(failure)))}`;
}
