import { checkEach, type Fault } from '../../../findings/fault.js';
import type { Evaluations } from '../../../findings/report.js';
import type { Analysis } from '../../../references/analysis.js';
import { evaluator } from '../../expressions/evaluate.js';
import type { Sandbox } from '../../expressions/sandbox.js';
import { markIgnoredData } from '../../jobs/ignored-data.js';
import type { Model } from '../../model/model.js';
import { bindingsOf } from './bindings.js';
import { checkFlow } from './flow.js';
import { checkPatterns, patternReader } from './patterns.js';
import { checkPlaces } from './places.js';
import { followSecondaries } from './presence.js';

/**
 * The one family that also follows references: a pattern names a file only once it is held against a value. So it
 * needs the analysis, where the others need only the model. `found` is what those have found.
 */
export async function checkSecondaryFiles(
  analysis: Analysis,
  model: Model,
  sandbox: Sandbox,
  found: Fault[],
): Promise<{ faults: Fault[]; evaluations: Map<string, Evaluations> }> {
  const { view, tables, typeOf, processes, objects, jobs } = model;
  const expressions = evaluator(model, sandbox);
  const kit = { view, tables, typeOf, evaluator: expressions, patternsOf: patternReader(view, expressions, found) };
  const forms = checkEach(processes, (process) =>
    process.dialect === 'draft' ? [] : checkPatterns(view, tables, kit.patternsOf, process),
  );
  const evaluations = await followSecondaries(analysis, kit, objects, bindingsOf(view, objects, processes, jobs));
  markIgnoredData(analysis);
  return { faults: [...forms, ...checkFlow(model, kit), ...checkPlaces(kit, processes)], evaluations };
}
