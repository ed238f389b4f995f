import { uniqueBy } from '../base/collections.js';
import { CannotRun } from '../base/failure.js';
import { checkCwl, CWL_DETECTOR, type CwlCounts, showsJavaScriptPattern } from '../cwl/check-cwl.js';
import { countJobs } from '../cwl/jobs/pairings.js';
import { brokenJobTest } from '../cwl/jobs/unparsed.js';
import type { Baseline, Model } from '../cwl/model/model.js';
import { readModel } from '../cwl/read-model.js';
import type { Document } from '../documents/nodes.js';
import type { Fault } from '../findings/fault.js';
import { followIncludes, holdsIncludes, JSON_INCLUDE_DETECTOR } from '../json-include/includes.js';
import { type Analysis, type Edge, startAnalysis } from '../references/analysis.js';
import {
  checkDocuments,
  checkLaterDocuments,
  isCwlFile,
  openCandidate,
  readSelected,
} from '../references/candidates.js';
import { checkCycles } from '../references/cycles.js';
import { bringHome } from '../references/remote-faults.js';
import { setAsideOtherDialects } from '../salad/dialect.js';
import { checkDirectiveValues, followDirectives, SALAD_DETECTOR } from '../salad/directives.js';
import { select, type Selection } from '../sources/selection.js';
import type { Run } from './run.js';

const DETECTORS = [JSON_INCLUDE_DETECTOR, SALAD_DETECTOR, CWL_DETECTOR];

/** What the checks found, before any setting has silenced or weighed it. */
export interface Analysed {
  faults: Fault[];
  coveredByCallers: Fault[];
  edges: Edge[];
  documents: Set<string>;
  /** Of the whole repository, whatever was selected. */
  model: Model;
  counts: CwlCounts;
}

/** Follows every reference in some files, and in all that they lead to, then checks what it has found. */
async function analyseFiles(run: Run, files: readonly string[], baseline?: Baseline): Promise<Analysed> {
  const analysis = startAnalysis(run);
  const candidates = readSelected(analysis, files, DETECTORS);
  // The interpreter takes a tenth of a second to start, which it can spend while the documents are parsed.
  if (candidates.some(({ content }) => showsJavaScriptPattern(content.text))) run.sandbox.start();
  const selected = candidates.flatMap((candidate) => openCandidate(analysis, candidate));
  await preprocess(analysis);
  const model = await readModel(analysis, files, selected, baseline);
  await preprocess(analysis);
  const { faults, counts } = await checkCwl(analysis, model, run.sandbox);
  return {
    faults: conclude(
      analysis,
      selected,
      faults.filter(({ coveredByCallers }) => !coveredByCallers),
    ),
    coveredByCallers: faults.filter(({ coveredByCallers }) => coveredByCallers),
    edges: uniqueBy(analysis.edges, ({ at, kind, target }) => `${at.start} ${kind} ${at.doc.name}\0${target}`),
    documents: new Set([...analysis.documents].map(({ name }) => name)),
    model,
    counts,
  };
}

/** Follows the references that stand for their target's content. Either syntax may open documents for the other. */
export async function preprocess(analysis: Analysis): Promise<void> {
  for (let opened = -1; opened < analysis.queue.length; followIncludes(analysis)) {
    await followDirectives(analysis);
    opened = analysis.queue.length;
  }
}

/** Makes the checks that need every reference followed, and returns each fault once. */
export function conclude(analysis: Analysis, selected: Document[], checked: Fault[] = []): Fault[] {
  setAsideOtherDialects(analysis);
  checkDirectiveValues(analysis);
  checkCycles(analysis);
  const isBrokenJob = brokenJobTest(analysis);
  checkDocuments(analysis, selected, (doc) => isCwlFile(doc.name) || holdsIncludes(doc) || isBrokenJob(doc));
  checkLaterDocuments(analysis, DETECTORS);
  return uniqueBy(
    bringHome({ ...analysis, faults: [...analysis.faults, ...checked] }),
    ({ rule, at, detail, target }) => [rule, at.doc.name, at.start, detail, target].join('\0'),
  );
}

/**
 * Analyses a selection. What is true of a file can rest on files that it does not lead to: a workflow gives types and
 * requirements to its steps, and a manifest pairs jobs. So the selection only settles what is fetched and reported,
 * and a file gets the same findings however it was selected.
 */
export async function analyse(
  run: Run,
  { files, partial }: Omit<Selection, 'unmatched'>,
  baseline?: Baseline,
): Promise<Analysed> {
  if (!partial) return analyseFiles(run, files, baseline);
  const { settings, repository, remote } = run;
  const alone = await analyseFiles({ ...run, settings: { ...settings, jobs: [] } }, files);
  const everything = [...new Set([...files, ...select(repository, [], settings.exclude).files])].sort();
  const withoutFetching = { answer: remote.answer.bind(remote), fetch: () => Promise.resolve() };
  const whole = await analyseFiles({ ...run, remote: withoutFetching }, everything, baseline);
  const included = [...alone.model.view.included.values()].map(({ name }) => name);
  const inScope = new Set([
    ...files,
    ...alone.documents,
    ...included,
    ...settings.jobs.map(({ tool }) => tool.doc.name),
  ]);
  const selected = new Set<string | undefined>(files);
  const isOwn = ({ at }: Fault | Edge): boolean => inScope.has(at.doc.name);
  return {
    ...alone,
    model: whole.model,
    coveredByCallers: whole.coveredByCallers,
    faults: whole.faults.filter((fault) => isOwn(fault) || (fault.speaksForTarget && selected.has(fault.target))),
    edges: whole.edges.filter(isOwn),
    counts: { ...alone.counts, ...countJobs(whole.model.jobs.filter(({ node }) => inScope.has(node.doc.name))) },
  };
}

/** The files that the settings select. A pattern that names none is a mistake, not a pass. */
export function selectOrFail({ repository, settings }: Run): Selection {
  const selection = select(repository, settings.paths, settings.exclude);
  const [pattern] = selection.unmatched;
  if (pattern === undefined) return selection;
  if (pattern === '') {
    throw new CannotRun('Found no .cwl, .yml, .yaml, .json or .jsonc file. Is the repository checked out?');
  }
  const outside = repository.locate(pattern).state === 'outside';
  throw new CannotRun(
    outside ? `${pattern} is outside the repository; see root and allow-path` : `No document matches ${pattern}`,
  );
}
