import { append, groupBy, getOrCompute, sole } from '../../base/collections.js';
import { formatList, closestMatch } from '../../base/words.js';
import { pointAt } from '../../documents/nodes.js';
import type { Analysis } from '../../references/analysis.js';
import { folderOf } from '../../sources/paths.js';
import { inputKeysOf } from '../model/calls.js';
import { isInferred, type Job } from '../model/job.js';
import type { Baseline } from '../model/model.js';
import type { Process } from '../model/process.js';
import { normalizedStem, exactStemsOf, hasJobName, shortStem, stemsOf } from './names.js';

const fileOf = ({ node }: Process | Job): string => node.doc.name;

/** The candidate processes for a job, and the chosen process if exactly one remains. */
interface Choice {
  evidence: 'name' | 'folder';
  candidates: Process[];
  process: Process | undefined;
}

/**
 * Pairs each undeclared job with the one process that matches its keys and its name or folder. Returns the `possible`
 * jobs that prove to be jobs.
 */
export function inferPairs(
  analysis: Analysis,
  jobs: Job[],
  possible: Job[],
  processes: Process[],
  baseline?: Baseline,
): Job[] {
  const undeclared = jobs.filter(({ evidence, meantToFail, node }) => !evidence && !meantToFail && !node.doc.remote);
  if (undeclared.length + possible.length === 0) return [];
  const runnable = processes.filter(({ node, id }) => !node.doc.remote && (node === node.doc.root || id === 'main'));
  const former = baseline && formerChoices(baseline, runnable);
  const byStem = groupBy(runnable, (process) => normalizedStem(fileOf(process)));
  const byShortStem = groupBy(runnable, (process) => shortStem(fileOf(process)));
  const byFolder = groupBy(runnable, (process) => folderOf(fileOf(process)));
  const indexes = new Map<Process[], ProcessIndex>();
  const indexed = (group: Process[] = NONE): ProcessIndex => getOrCompute(indexes, group, () => indexProcesses(group));

  function choose(job: Job, keys: string[]): Choice {
    const folder = folderOf(fileOf(job));
    const stem = stemsOf(fileOf(job)).find((text) => byStem.has(text) || byShortStem.has(text)) ?? '';
    const isExact = exactStemsOf(fileOf(job)).includes(stem);
    const groups = [byStem.get(stem), byShortStem.get(stem)].map((group) => indexed(group));
    const inSameFolder = acceptingAllKeys(indexed(byFolder.get(folder)), keys);
    const match = { isExact, hasAlternative: inSameFolder.length > 0 };
    const withEnoughKeys = (index: ProcessIndex, candidates: Process[] = []): Process[] =>
      candidates.filter((process) => acceptsEnoughKeys(index, process, keys, match));

    const searches: ((index: ProcessIndex) => Process[])[] = [
      (index) => withEnoughKeys(index, index.byFolder.get(folder)),
      (index) => withEnoughKeys(index, index.byFolder.get(folderOf(folder))),
      (index) => acceptingAllKeys(index, keys),
      (index) => withEnoughKeys(index, index.members),
    ];
    for (const search of searches) {
      for (const index of groups) {
        const candidates = search(index);
        if (candidates.length === 0) continue;
        const best = candidates.filter((process) => countAcceptedKeys(index, process, keys) === keys.length);
        return { evidence: 'name', candidates, process: soleProcess(best.length > 0 ? best : candidates) };
      }
    }
    return { evidence: 'folder', candidates: inSameFolder, process: soleProcess(inSameFolder) };
  }

  for (const job of undeclared) {
    const keys = inputKeysOf(analysis, job.node);
    const choice = choose(job, keys);
    const { evidence, process } = choice.process ? choice : (former?.get(fileOf(job)) ?? choice);
    if (process?.hasAllInputs) {
      job.evidence = evidence;
      job.processes.push(process);
    } else reportUnpaired(analysis, job, choice.candidates, keys);
  }

  return possible.flatMap((job): Job | [] => {
    const keys = inputKeysOf(analysis, job.node);
    const choice = choose(job, keys);
    const isConfirmed = choice.evidence === 'name' && choice.process && keysIndicateJob(job, keys, choice.process);
    const process = isConfirmed ? choice.process : former?.get(fileOf(job))?.process;
    return process?.hasAllInputs ? { ...job, evidence: 'name', processes: [process] } : [];
  });
}

/**
 * Whether the keys of a file with no File object show that it is a job: most keys are inputs, or one key is a
 * misspelling of an input that the job omits. Only a file that is named like a job may have mostly other keys.
 */
function keysIndicateJob(job: Job, keys: string[], { inputs }: Process): boolean {
  if (hasJobName(fileOf(job))) return keys.length > 0;
  const [names, given] = [new Set(inputs.map(({ name }) => name)), new Set(keys)];
  const others = keys.filter((key) => !names.has(key));
  const omitted = [...names].filter((name) => !given.has(name));
  const isMisspelt = others.length === 1 && closestMatch(others[0] ?? '', omitted) !== undefined;
  return isMisspelt || others.length * 2 < keys.length;
}

/**
 * The pairs that inference made before a change, by job file. Renaming an input must not hide a job by unpairing it.
 */
function formerChoices({ model, moved }: Baseline, runnable: Process[]): Map<string, Choice> {
  const currentFileOf = (subject: Job | Process): string => moved.get(fileOf(subject)) ?? fileOf(subject);
  const byFile = groupBy(runnable, fileOf);
  return new Map(
    model.jobs.filter(isInferred).map((job) => {
      const candidates = job.processes.flatMap((process) => byFile.get(currentFileOf(process)) ?? []);
      return [currentFileOf(job), { evidence: job.evidence, candidates, process: sole(candidates) }];
    }),
  );
}

const NONE: Process[] = [];

/** The only process in a list. A packed copy of a process does not count as a second process. */
function soleProcess(processes: Process[]): Process | undefined {
  const source = sole(processes.filter(({ node }) => node === node.doc.root));
  const inputsOf = ({ inputs }: Process): string => JSON.stringify(inputs.map(({ name }) => name).sort());
  const isCopy = (other: Process): boolean =>
    !!source && other.class === source.class && inputsOf(other) === inputsOf(source);
  return sole(processes) ?? (processes.every(isCopy) ? source : undefined);
}

interface ProcessIndex {
  members: Process[];
  byFolder: Map<string, Process[]>;
  byInput: Map<string, Process[]>;
  inputs: Map<Process, Set<string>>;
  /** Processes whose inputs are not all known, and which therefore match any job. */
  withUnknownInputs: Process[];
}

function indexProcesses(members: Process[]): ProcessIndex {
  const index: ProcessIndex = {
    members,
    byFolder: groupBy(members, (process) => folderOf(fileOf(process))),
    byInput: new Map(),
    inputs: new Map(),
    withUnknownInputs: members.filter(({ hasAllInputs }) => !hasAllInputs),
  };
  for (const process of members.filter(({ hasAllInputs }) => hasAllInputs)) {
    const names = new Set(process.inputs.map(({ name }) => name));
    index.inputs.set(process, names);
    for (const name of names) append(index.byInput, name, process);
  }
  return index;
}

/** How many of a job's keys may be inputs of a process. */
const countAcceptedKeys = ({ inputs }: ProcessIndex, process: Process, keys: string[]): number =>
  keys.filter((key) => inputs.get(process)?.has(key) ?? true).length;

function acceptingAllKeys(index: ProcessIndex, keys: string[]): Process[] {
  const [rarest = []] = keys.map((key) => index.byInput.get(key) ?? []).sort((a, b) => a.length - b.length);
  return [
    ...rarest.filter((process) => countAcceptedKeys(index, process, keys) === keys.length),
    ...index.withUnknownInputs,
  ];
}

/**
 * Whether a process's name matches a job's name exactly, and whether a process in the job's folder accepts all its
 * keys.
 */
interface NameMatch {
  isExact: boolean;
  hasAlternative: boolean;
}

function acceptsEnoughKeys(
  index: ProcessIndex,
  process: Process,
  keys: string[],
  { isExact, hasAlternative }: NameMatch,
): boolean {
  const accepted = countAcceptedKeys(index, process, keys);
  const unknown = keys.length - accepted;
  if (unknown === 0) return accepted > 0 || isExact;
  // A job whose name extends the process's name, and that has several unknown keys, is usually for a variant of the
  // process.
  if (!isExact) return unknown === 1 && accepted > 1 && !hasAlternative;
  // In a job of one key or two, a single renamed input accounts for half or all of the keys.
  return accepted > unknown || (unknown === 1 && process.inputs.length > 0);
}

function reportUnpaired({ faults }: Analysis, job: Job, candidates: Process[], keys: string[]): void {
  const files = formatList(candidates.map(fileOf).sort(), 3);
  job.unpairedReason = 'no process of its name has most of its keys as inputs, and none in its folder has all';
  if (candidates.length > 1) job.unpairedReason = `it fits ${files}`;
  else if (candidates.length === 1) job.unpairedReason = `a broken import hides the inputs of ${files}`;
  // A file of overrides alone has no values to check.
  if (keys.length === 0) return;
  faults.push({
    rule: 'unchecked',
    reason: 'unpaired-job',
    at: pointAt(job.node.doc, job.node.start),
    message: `This job was not held against a process: ${job.unpairedReason}. Name its process with cwl:tool, or under jobs in .reflint.yml`,
  });
}
