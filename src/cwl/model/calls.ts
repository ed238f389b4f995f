import type { Mapping } from '../../documents/nodes.js';
import type { Analysis, View } from '../../references/analysis.js';
import { perAnalysis } from '../../references/cache.js';
import type { Reference } from '../../references/reference.js';
import { structuredDocumentAt } from '../../references/substitutes.js';
import { entries } from '../../salad/view.js';
import { processFinder } from './find-process.js';
import type { Step } from './process.js';

/** The names that a caller gives values for, and those that it takes back. Their types are in its step or its job. */
export interface Call {
  gives: string[];
  takes: string[];
  step?: Step;
  job?: Mapping | undefined;
}

/** Whether a process could take a call with no new error. */
export type CallJudge = (call: Call, process: Mapping) => boolean;

const slotOf = perAnalysis<Analysis, { known?: { find: ReturnType<typeof processFinder>; judge: CallJudge } }>(
  () => ({}),
);

/** Types are known only after every reference is followed, so the judge comes later than the references that ask it. */
export function judgeCallsWith(analysis: Analysis, judge: CallJudge): void {
  slotOf(analysis).known = { find: processFinder(analysis), judge };
}

/** The reference, with the test of whether a file of the same name takes the call. Without a call, none does. */
export function withCall(analysis: Analysis, reference: Reference, callOf: () => Call | undefined): Reference {
  const acceptsTarget = (name: string): boolean => {
    const { known } = slotOf(analysis);
    const doc = structuredDocumentAt(analysis, name, 'salad');
    const node = doc && known?.find(doc, reference).found;
    const call = callOf();
    return !!known && !!node && !!call && known.judge(call, node);
  };
  return { ...reference, acceptsTarget };
}

const namesOf = (members: { name: string }[]): string[] => members.map(({ name }) => name);

export const callOfStep = (step: Step): Call => ({ gives: namesOf(step.inputs), takes: namesOf(step.outputs), step });

/** In a job, namespaced keys, `$` fields and its own id and version are for the runner. */
export const isForRunner = (key: string): boolean => /^\$|:|^(id|cwlVersion)$/.test(key);

/** The keys of a job that name inputs. */
export const inputKeysOf = (view: View, job: Mapping): string[] =>
  entries(view, job)
    .members.map(({ key }) => key)
    .filter((key) => !isForRunner(key));
