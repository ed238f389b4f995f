import type { Mapping } from '../../documents/nodes.js';
import type { Analysis, View } from '../../references/analysis.js';
import { perAnalysis } from '../../references/cache.js';
import type { Reference } from '../../references/reference.js';
import { structuredDocumentAt } from '../../references/substitutes.js';
import { entries } from '../../salad/view.js';
import { processFinder } from './find-process.js';
import type { Step } from './process.js';

/**
 * The input names that a caller supplies, and the output names that it uses. Their types are in its step or its job.
 */
export interface Call {
  inputNames: string[];
  outputNames: string[];
  step?: Step;
  job?: Mapping | undefined;
}

/** Whether a process would accept a call with no new error. */
export type CallAcceptor = (call: Call, process: Mapping) => boolean;

const stateOf = perAnalysis<
  Analysis,
  { registered?: { find: ReturnType<typeof processFinder>; accepts: CallAcceptor } }
>(() => ({}));

/**
 * Registers the test that `withCall` uses. Types are known only after every reference is followed, so the test is
 * registered after the references are created.
 */
export function registerCallAcceptor(analysis: Analysis, accepts: CallAcceptor): void {
  stateOf(analysis).registered = { find: processFinder(analysis), accepts };
}

/** Adds to a reference the test of whether another file would accept its call. Without a call, no file is accepted. */
export function withCall(analysis: Analysis, reference: Reference, callOf: () => Call | undefined): Reference {
  const acceptsTarget = (name: string): boolean => {
    const { registered } = stateOf(analysis);
    const doc = structuredDocumentAt(analysis, name, 'salad');
    const node = doc && registered?.find(doc, reference).found;
    const call = callOf();
    return !!registered && !!node && !!call && registered.accepts(call, node);
  };
  return { ...reference, acceptsTarget };
}

const namesOf = (members: { name: string }[]): string[] => members.map(({ name }) => name);

export const callOfStep = (step: Step): Call => ({
  inputNames: namesOf(step.inputs),
  outputNames: namesOf(step.outputs),
  step,
});

/** In a job, namespaced keys, `$` fields and its own id and version are for the runner. */
export const isRunnerKey = (key: string): boolean => /^\$|:|^(id|cwlVersion)$/.test(key);

/** The keys of a job that name inputs. */
export const inputKeysOf = (view: View, job: Mapping): string[] =>
  entries(view, job)
    .members.map(({ key }) => key)
    .filter((key) => !isRunnerKey(key));
