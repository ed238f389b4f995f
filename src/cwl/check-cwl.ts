import type { Fault } from '../findings/fault.js';
import type { EvaluationCounts } from '../findings/report.js';
import { applyRunner } from '../findings/runners.js';
import type { Analysis } from '../references/analysis.js';
import type { ReferenceDetector } from '../references/candidates.js';
import { checkExpressions } from './checks/expressions/check.js';
import { checkFields } from './checks/fields/check.js';
import { checkParameterIds } from './checks/fields/duplicates.js';
import { checkFormatPrefixes } from './checks/formats/prefixes.js';
import { checkRequirements } from './checks/requirements/check.js';
import { checkSecondaryFiles } from './checks/secondary-files/check.js';
import { checkTabs } from './checks/tabs.js';
import { checkTools } from './checks/tools/check.js';
import { checkLinkTypes } from './checks/types/links.js';
import { checkTypeNames } from './checks/types/names.js';
import { checkTypeOrder } from './checks/types/order.js';
import { checkDefaults } from './checks/values/defaults.js';
import { checkValueFlow } from './checks/values/flow.js';
import { checkJobs } from './checks/values/jobs.js';
import { checkWiring } from './checks/wiring/check.js';
import type { Sandbox } from './expressions/sandbox.js';
import { mentionsData } from './model/data.js';
import type { Model } from './model/model.js';

const CHECKS: ((model: Model) => Fault[])[] = [
  checkTabs,
  checkFields,
  checkTypeNames,
  checkTypeOrder,
  checkWiring,
  checkLinkTypes,
  checkRequirements,
  checkExpressions,
  checkParameterIds,
  checkTools,
  checkFormatPrefixes,
  checkDefaults,
  checkJobs,
  checkValueFlow,
];

/** Detects a process, a job, a cwltest manifest or a Dockstore file. */
export const CWL_DETECTOR: ReferenceDetector = {
  matches: (text) =>
    /cwlVersion|cwl[:#]tool|cwltool[:#]overrides|\$schemas|primaryDescriptorPath/.test(text) ||
    mentionsData(text) ||
    (/\btool["']? ?:/.test(text) && text.includes('.cwl')),
  parseModeFor: () => 'salad',
};

/** Whether a text has a JavaScript secondaryFiles pattern, which needs the interpreter. Other texts may need it too. */
export const hasJavaScriptPattern = (text: string): boolean =>
  /\n {0,40}"?secondaryFiles"?:[\s|>"'[-]{0,80}\$\{/.test(text);

export async function checkCwl(
  analysis: Analysis,
  model: Model,
  sandbox: Sandbox,
): Promise<{ faults: Fault[]; evaluations: Map<string, EvaluationCounts> }> {
  const found = CHECKS.flatMap((check) => check(model));
  // Secondary files are checked last, so that the interpreter has had time to start.
  const { faults, evaluations } = await checkSecondaryFiles(analysis, model, sandbox, found);
  return { faults: applyRunner(analysis.settings.runner, [...found, ...faults]), evaluations };
}
