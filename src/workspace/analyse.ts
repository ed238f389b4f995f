import { uniqueBy } from '../base/collections.js';
import { checkCwl, CWL_DETECTOR, hasJavaScriptPattern } from '../cwl/check-cwl.js';
import { brokenJobTest } from '../cwl/jobs/unparsed.js';
import type { Baseline, Model } from '../cwl/model/model.js';
import { readModel } from '../cwl/read-model.js';
import type { Document } from '../documents/nodes.js';
import type { Fault } from '../findings/fault.js';
import type { EvaluationCounts } from '../findings/report.js';
import { followIncludes, containsJsonIncludes, JSON_INCLUDE_DETECTOR } from '../json-include/includes.js';
import { type Analysis, type Edge, type AnalysisScope, startAnalysis } from '../references/analysis.js';
import {
  checkDocuments,
  checkLaterDocuments,
  isCwlFile,
  openCandidate,
  readSelected,
} from '../references/candidates.js';
import { checkCycles } from '../references/cycles.js';
import { relocateRemoteFaults } from '../references/remote-faults.js';
import { excludeOtherDialects } from '../salad/dialect.js';
import { checkDirectiveValues, followDirectives, SALAD_DETECTOR } from '../salad/directives.js';
import type { Run } from './run.js';

const DETECTORS = [JSON_INCLUDE_DETECTOR, SALAD_DETECTOR, CWL_DETECTOR];

/** Whether a text shows a sign of a reference in any syntax. */
export const mayContainReferences = (text: string): boolean => DETECTORS.some(({ matches }) => matches(text));

/** The result of one analysis, before the settings suppress faults or assign severities. */
export interface AnalysisResult {
  faults: Fault[];
  edges: Edge[];
  model: Model;
  /** The counts of evaluated expressions, by the file that supplied the value. */
  evaluations: Map<string, EvaluationCounts>;
}

export interface AnalyseOptions {
  /** Without the checks, references are followed and the model is read, at about half the cost. */
  checks: boolean;
  baseline?: Baseline | undefined;
}

/** Follows every reference in some files, transitively, and then checks the files for which `scope.isChecked` holds. */
export async function analyse(
  run: Run,
  scope: AnalysisScope,
  { checks, baseline }: AnalyseOptions,
): Promise<AnalysisResult> {
  const analysis = startAnalysis(run);
  const candidates = readSelected(analysis, scope.files, DETECTORS);
  // The JavaScript interpreter takes a tenth of a second to start, so it starts while the documents are parsed.
  if (checks && candidates.some(({ content }) => hasJavaScriptPattern(content.text))) run.sandbox.start();
  const opened = candidates.flatMap((candidate) => openCandidate(analysis, candidate));
  await preprocess(analysis);
  const model = await readModel(analysis, scope, opened, baseline);
  await preprocess(analysis);
  const { faults, evaluations } = checks
    ? await checkCwl(analysis, model, run.sandbox)
    : { faults: [], evaluations: new Map() };
  return {
    faults: finishAnalysis(analysis, model.selected, faults),
    edges: uniqueBy(analysis.edges, ({ at, kind, target }) => `${at.start} ${kind} ${at.doc.name}\0${target}`),
    model,
    evaluations,
  };
}

/** The scope of some files and their dependencies, without any other dependent of those dependencies. */
export const isolatedScope = (files: readonly string[]): AnalysisScope => ({ files, isChecked: () => true });

/** Follows the references that stand for their target's content. Either syntax may open documents for the other. */
export async function preprocess(analysis: Analysis): Promise<void> {
  for (let opened = -1; opened < analysis.queue.length; followIncludes(analysis)) {
    await followDirectives(analysis);
    opened = analysis.queue.length;
  }
}

/** Runs the checks that need every reference followed, and returns all the faults, duplicates included. */
export function finishAnalysis(analysis: Analysis, selected: Document[], checked: Fault[] = []): Fault[] {
  excludeOtherDialects(analysis);
  checkDirectiveValues(analysis);
  checkCycles(analysis);
  const isBrokenJob = brokenJobTest(analysis);
  checkDocuments(analysis, selected, (doc) => isCwlFile(doc.name) || containsJsonIncludes(doc) || isBrokenJob(doc));
  checkLaterDocuments(analysis, DETECTORS);
  return relocateRemoteFaults({ ...analysis, faults: [...analysis.faults, ...checked] });
}
