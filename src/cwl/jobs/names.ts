import { folderOf, stemOf } from '../../sources/paths.js';

// Matches the file name of a job to the file name of its process.

/** A file name without its extension, in lower case and with "-" for every separator. */
export const normalizedStem = (name: string): string =>
  stemOf(name)
    .toLowerCase()
    .replace(/[-_. ]+/g, '-');

/** The words of a name that tell what kind of file it is, rather than what it is for. */
const JOB_PREFIX = /^(jobs?|tests?|inputs?|params?|example)-/;
const JOB_SUFFIX = /(-((jobs?|tests?|inputs?|params?|example|t)\d*|\d+)){1,4}$/;
const PROCESS_SUFFIX = /(-(workflow|wf|tool|packed|cwl)){1,3}$/;

export const shortStem = (process: string): string => normalizedStem(process).replace(PROCESS_SUFFIX, '');

/** The process names that a job's name may be made from, longest first: `bwa-mem-job` gives `bwa-mem`, then `bwa`. */
export function stemsOf(job: string): string[] {
  const name = normalizedStem(job);
  return [...new Set([name, name.replace(JOB_PREFIX, '')])]
    .flatMap((text) => text.split('-').map((_, index, words) => words.slice(0, index + 1).join('-')))
    .sort((a, b) => b.length - a.length);
}

/** The process names that a job's name consists of, apart from words such as "job" and "test". */
export function exactStemsOf(job: string): string[] {
  const name = normalizedStem(job);
  const stems = new Set<string>();
  for (const text of [name, name.replace(JOB_PREFIX, '')]) {
    const shortest = text.replace(JOB_SUFFIX, '').length;
    for (let end = text.length; end >= shortest && end > 0; end = text.lastIndexOf('-', end - 1)) {
      stems.add(text.slice(0, end));
    }
  }
  return [...stems];
}

export const hasJobName = (name: string): boolean => /(^|-)(jobs?|inputs?|params?)\d*(-|$)/.test(normalizedStem(name));

export const hasTemplateName = (name: string): boolean =>
  /(^|-)(example|template)s?\d*(-|$)/.test(normalizedStem(name));

export const mayBeJob = (name: string): boolean => /\.(ya?ml|json)$/i.test(name);

// A job can be paired by inference only with a process that shares a pairing key with the job.

export const pairingKeysOfProcess = (name: string): string[] => [
  `./${folderOf(name)}`,
  normalizedStem(name),
  shortStem(name),
];

export const pairingKeysOfJob = (name: string): string[] => [`./${folderOf(name)}`, ...stemsOf(name)];
