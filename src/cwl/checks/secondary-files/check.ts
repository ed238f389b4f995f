import { checkEach, type Fault } from '../../../findings/fault.js';
import type { EvaluationCounts } from '../../../findings/report.js';
import type { Analysis } from '../../../references/analysis.js';
import { createEvaluator } from '../../expressions/evaluate.js';
import type { Sandbox } from '../../expressions/sandbox.js';
import { markIgnoredData } from '../../jobs/ignored-data.js';
import type { Model } from '../../model/model.js';
import { inputValuesOf } from './bindings.js';
import { checkFlow } from './flow.js';
import { checkPatterns, patternReader } from './patterns.js';
import { checkLocationPatterns } from './location-patterns.js';
import { followSecondaries } from './presence.js';

/**
 * Checks secondary files. This is the only family of checks that also resolves references, since a pattern names a file
 * only once it is applied to a value. So it needs the analysis, where other families need only the model.
 * `earlierFaults` are the faults that the other families found.
 */
export async function checkSecondaryFiles(
  analysis: Analysis,
  model: Model,
  sandbox: Sandbox,
  earlierFaults: Fault[],
): Promise<{ faults: Fault[]; evaluations: Map<string, EvaluationCounts> }> {
  const { view, tables, typeOf, processes, objects, jobs } = model;
  const evaluator = createEvaluator(model, sandbox);
  const context = {
    view,
    tables,
    typeOf,
    evaluator,
    patternsOf: patternReader(view, evaluator, earlierFaults),
  };
  const syntaxFaults = checkEach(processes, (process) =>
    process.dialect === 'draft' ? [] : checkPatterns(view, tables, context.patternsOf, process),
  );
  const evaluations = await followSecondaries(
    analysis,
    context,
    objects,
    inputValuesOf(view, objects, processes, jobs),
  );
  markIgnoredData(analysis);
  return {
    faults: [...syntaxFaults, ...checkFlow(model, context), ...checkLocationPatterns(context, processes)],
    evaluations,
  };
}
