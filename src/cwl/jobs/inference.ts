import { append, groupBy, remember, sole } from '../../base/collections.js';
import { listed, nearest } from '../../base/words.js';
import { pointAt } from '../../documents/nodes.js';
import type { Analysis } from '../../references/analysis.js';
import { folderOf } from '../../sources/paths.js';
import { inputKeysOf } from '../model/calls.js';
import { isInferred, type Job } from '../model/job.js';
import type { Baseline } from '../model/model.js';
import type { Process } from '../model/process.js';
import { comparable, exactStemsOf, saysJob, shortStem, stemsOf } from './names.js';

const fileOf = ({ node }: Process | Job): string => node.doc.name;

/** The processes that a job may be for, and the one that is left, if one is. */
interface Choice {
  evidence: 'name' | 'folder';
  candidates: Process[];
  process: Process | undefined;
}

/**
 * Pairs each job that nothing claims with the one process that its keys and its name or folder leave. Returns those
 * of the `possible` jobs that turn out to be jobs.
 */
export function inferPairs(
  analysis: Analysis,
  jobs: Job[],
  possible: Job[],
  processes: Process[],
  baseline?: Baseline,
): Job[] {
  const unclaimed = jobs.filter(({ evidence, meantToFail, node }) => !evidence && !meantToFail && !node.doc.remote);
  if (unclaimed.length + possible.length === 0) return [];
  const runnable = processes.filter(({ node, id }) => !node.doc.remote && (node === node.doc.root || id === 'main'));
  const former = baseline && formerChoices(baseline, runnable);
  const byStem = groupBy(runnable, (process) => comparable(fileOf(process)));
  const byShortStem = groupBy(runnable, (process) => shortStem(fileOf(process)));
  const byFolder = groupBy(runnable, (process) => folderOf(fileOf(process)));
  const indexes = new Map<Process[], Index>();
  const indexed = (group: Process[] = NONE): Index => remember(indexes, group, () => indexOf(group));

  function choose(job: Job, keys: string[]): Choice {
    const folder = folderOf(fileOf(job));
    const stem = stemsOf(fileOf(job)).find((text) => byStem.has(text) || byShortStem.has(text)) ?? '';
    const isExact = exactStemsOf(fileOf(job)).includes(stem);
    const groups = [byStem.get(stem), byShortStem.get(stem)].map((group) => indexed(group));
    const neighbours = takingAll(indexed(byFolder.get(folder)), keys);
    const match = { isExact, hasRival: neighbours.length > 0 };
    const tolerable = (index: Index, some: Process[] = []): Process[] =>
      some.filter((process) => takesEnough(index, process, keys, match));

    const searches: ((index: Index) => Process[])[] = [
      (index) => tolerable(index, index.byFolder.get(folder)),
      (index) => tolerable(index, index.byFolder.get(folderOf(folder))),
      (index) => takingAll(index, keys),
      (index) => tolerable(index, index.members),
    ];
    for (const search of searches) {
      for (const index of groups) {
        const candidates = search(index);
        if (candidates.length === 0) continue;
        const best = candidates.filter((process) => takes(index, process, keys) === keys.length);
        return { evidence: 'name', candidates, process: oneOf(best.length > 0 ? best : candidates) };
      }
    }
    return { evidence: 'folder', candidates: neighbours, process: oneOf(neighbours) };
  }

  for (const job of unclaimed) {
    const keys = inputKeysOf(analysis, job.node);
    const choice = choose(job, keys);
    const { evidence, process } = choice.process ? choice : (former?.get(fileOf(job)) ?? choice);
    if (process?.inputsWhole) {
      job.evidence = evidence;
      job.processes.push(process);
    } else reportUnpaired(analysis, job, choice.candidates, keys);
  }

  return possible.flatMap((job): Job | [] => {
    const keys = inputKeysOf(analysis, job.node);
    const choice = choose(job, keys);
    const isSure = choice.evidence === 'name' && choice.process && speaksFor(job, keys, choice.process);
    const process = isSure ? choice.process : former?.get(fileOf(job))?.process;
    return process?.inputsWhole ? { ...job, evidence: 'name', processes: [process] } : [];
  });
}

/**
 * Without a File to show that a file is a job, its keys must: most are inputs, or misspellings of inputs that the job
 * does not give. Only a file that is called a job may have mostly other keys.
 */
function speaksFor(job: Job, keys: string[], { inputs }: Process): boolean {
  if (saysJob(fileOf(job))) return keys.length > 0;
  const [names, given] = [new Set(inputs.map(({ name }) => name)), new Set(keys)];
  const others = keys.filter((key) => !names.has(key));
  const omitted = [...names].filter((name) => !given.has(name));
  const isMisspelt = others.length === 1 && nearest(others[0] ?? '', omitted) !== undefined;
  return isMisspelt || others.length * 2 < keys.length;
}

/** By job, the pairs that inference made before a change. Renaming an input must not hide a job by unpairing it. */
function formerChoices({ model, moved }: Baseline, runnable: Process[]): Map<string, Choice> {
  const today = (one: Job | Process): string => moved.get(fileOf(one)) ?? fileOf(one);
  const byFile = groupBy(runnable, fileOf);
  return new Map(
    model.jobs.filter(isInferred).map((job) => {
      const candidates = job.processes.flatMap((process) => byFile.get(today(process)) ?? []);
      return [today(job), { evidence: job.evidence, candidates, process: sole(candidates) }];
    }),
  );
}

const NONE: Process[] = [];

/** The only one. A packed copy beside its source is not a second. */
function oneOf(processes: Process[]): Process | undefined {
  const source = sole(processes.filter(({ node }) => node === node.doc.root));
  const inputsOf = ({ inputs }: Process): string => JSON.stringify(inputs.map(({ name }) => name).sort());
  const isCopy = (other: Process): boolean =>
    !!source && other.class === source.class && inputsOf(other) === inputsOf(source);
  return sole(processes) ?? (processes.every(isCopy) ? source : undefined);
}

interface Index {
  members: Process[];
  byFolder: Map<string, Process[]>;
  byInput: Map<string, Process[]>;
  inputs: Map<Process, Set<string>>;
  /** Processes whose inputs are not all known. Any job may be for one of them. */
  open: Process[];
}

function indexOf(members: Process[]): Index {
  const index: Index = {
    members,
    byFolder: groupBy(members, (process) => folderOf(fileOf(process))),
    byInput: new Map(),
    inputs: new Map(),
    open: members.filter(({ inputsWhole }) => !inputsWhole),
  };
  for (const process of members.filter(({ inputsWhole }) => inputsWhole)) {
    const names = new Set(process.inputs.map(({ name }) => name));
    index.inputs.set(process, names);
    for (const name of names) append(index.byInput, name, process);
  }
  return index;
}

/** How many of a job's keys may be inputs of a process. */
const takes = ({ inputs }: Index, process: Process, keys: string[]): number =>
  keys.filter((key) => inputs.get(process)?.has(key) ?? true).length;

function takingAll(index: Index, keys: string[]): Process[] {
  const [rarest = []] = keys.map((key) => index.byInput.get(key) ?? []).sort((a, b) => a.length - b.length);
  return [...rarest.filter((process) => takes(index, process, keys) === keys.length), ...index.open];
}

/** How a process's name matches a job's: whole or as a part, and whether the job's folder has another process for it. */
interface NameMatch {
  isExact: boolean;
  hasRival: boolean;
}

function takesEnough(index: Index, process: Process, keys: string[], { isExact, hasRival }: NameMatch): boolean {
  const taken = takes(index, process, keys);
  const stale = keys.length - taken;
  if (stale === 0) return taken > 0 || isExact;
  // A longer name with several other keys is mostly for a variant of the process.
  if (!isExact) return stale === 1 && taken > 1 && !hasRival;
  // In a job of one key or two, a single renamed input is already half or all.
  return taken > stale || (stale === 1 && process.inputs.length > 0);
}

function reportUnpaired({ faults }: Analysis, job: Job, candidates: Process[], keys: string[]): void {
  const files = listed(candidates.map(fileOf).sort(), 3);
  job.whyUnpaired = 'no process of its name has most of its keys as inputs, and none in its folder has all';
  if (candidates.length > 1) job.whyUnpaired = `it fits ${files}`;
  else if (candidates.length === 1) job.whyUnpaired = `a broken import hides the inputs of ${files}`;
  // A file of overrides alone has no values to check.
  if (keys.length === 0) return;
  faults.push({
    rule: 'unchecked',
    reason: 'unpaired-job',
    at: pointAt(job.node.doc, job.node.start),
    message: `This job was not held against a process: ${job.whyUnpaired}. Name its process with cwl:tool, or under jobs in .reflint.yml`,
  });
}
