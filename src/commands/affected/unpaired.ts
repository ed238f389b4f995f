import { append, getOrCompute } from '../../base/collections.js';
import { isRunnerKey } from '../../cwl/model/calls.js';
import { decode } from '../../documents/encoding.js';
import type { Node } from '../../documents/nodes.js';
import { parse } from '../../documents/parse.js';
import { folderOf, stemOf } from '../../sources/paths.js';
import { processFiles, type Snapshot } from './snapshot.js';
import { extendTrace, type Trace } from './trace.js';

/**
 * The processes that a change may reach through an unpaired job. Unlike a check, this errs towards pairing: an unpaired
 * job affects each process that it may be for, and so does a file that is not recognized as a job because it has no
 * File value.
 */
export function affectedByUnpairedJobs(snapshot: Snapshot, reached: Map<string, Trace>): Trace[] {
  const byInput = new Map<string, string[]>();
  for (const [file, { processes }] of snapshot.facts) {
    for (const name of new Set(processes.flat())) append(byInput, name, file);
  }
  const jobsByName = new Map(snapshot.jobs.map((job) => [job.holder, job]));
  const referenced = new Set([...processFiles(snapshot), ...snapshot.edges.map(({ target }) => target)]);
  if (byInput.size === 0) return [];

  const overlaps = new Map<string, Map<string, number>>();
  /** For each document, how many of some keys are inputs there. */
  const overlapWith = (keys: string[]): Map<string, number> =>
    getOrCompute(overlaps, JSON.stringify(keys), () => {
      const counts = new Map<string, number>();
      for (const key of keys) {
        for (const name of byInput.get(key) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
      }
      return counts;
    });

  return [...reached].flatMap(([name, trace]) => {
    const job = jobsByName.get(name);
    if (job ? job.evidence || job.meantToFail : referenced.has(name)) return [];
    const keys = job?.keys ?? keysOf(rootOf(snapshot, name));
    const overlap = [...overlapWith(keys)];
    const best = overlap.reduce((max, [, count]) => Math.max(max, count), 0);
    const fits = (process: string, count: number): boolean =>
      job ? count === best && count * 2 > keys.length : count === keys.length && folderOf(process) === folderOf(name);
    // exome_workflow.yml is named after exome_workflow.cwl, if there is one, and not after every workflow.cwl.
    const nameSimilarity = (process: string): number =>
      wordsOf(name).includes(wordsOf(process)) ? wordsOf(process).length : 0;
    const closest = overlap.reduce((max, [process]) => Math.max(max, nameSimilarity(process)), 1);
    return overlap
      .filter(([process, count]) => fits(process, count) || nameSimilarity(process) === closest)
      .map(([process]) => extendTrace(process, trace));
  });
}

/** The words of a file name, delimited for substring search: "-bwa-mem-job-" for tests/BWA_mem.job.yml. */
const wordsOf = (name: string): string => `-${stemOf(name).toLowerCase()}-`.replace(/[-_. ]+/g, '-');

/** Namespaced keys and $ fields are for the runner. */
const keysOf = (root: Node | undefined): string[] =>
  root?.kind === 'map' ? root.entries.map(({ key }) => key).filter((key) => !isRunnerKey(key)) : [];

function rootOf({ repository }: Snapshot, name: string): Node | undefined {
  const place = repository.locate(name);
  if (place.state !== 'file' || !/\.(ya?ml|json)$/i.test(name)) return undefined;
  const content = repository.read(place.real);
  return content.state === 'read'
    ? parse({ name, remote: false }, decode(content.bytes), /\.json$/i.test(name) ? 'json' : 'yaml').root
    : undefined;
}
