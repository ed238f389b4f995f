import { LIMITS } from '../../../base/limits.js';
import { formatList } from '../../../base/words.js';
import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import { wouldFitSinks } from '../../connections/links.js';
import type { Model } from '../../model/model.js';
import { idText, labelOf, type Process, spanOf, type Step } from '../../model/process.js';
import { withSuggestedName, successorOf } from '../renamed.js';
import { findIntended } from '../spelling.js';

/** Lists members as "it has a, b", for a message about a name that is not among them. */
export function describeMembers(members: readonly { name: string }[]): string {
  if (members.length === 0) return 'it has none';
  const first = members.slice(0, LIMITS.namesListed).map(({ name }) => name);
  return `it has ${formatList(first)}${members.length > first.length ? ' and more' : ''}`;
}

/** Checks a step's `out` against the outputs of its process. */
export function checkStepOutputs(model: Model, step: Step, run: Process): Fault[] {
  const unknownOutputs = run.hasAllOutputs ? step.outputs.filter(({ parameter }) => !parameter) : [];
  if (unknownOutputs.length === 0) return [];
  const listed = new Set(step.outputs.map(({ parameter }) => parameter));
  const unlisted =
    run.outputs.length > LIMITS.spellingCandidates ? [] : run.outputs.filter((output) => !listed.has(output));
  return unknownOutputs.map((output) => {
    const intended =
      successorOf(model, output.name, run.outputs) ??
      findIntended(model, output.name, unlisted, (parameter) => wouldFitSinks(model, output, parameter));
    const others = intended ? '' : `; ${describeMembers(run.outputs)}`;
    const outputs = entry(model.view, run.node, 'outputs');
    const note = intended
      ? { at: spanOf(intended), message: `the output "${intended.name}"` }
      : outputs && { at: spanOf({ name: '', origin: outputs }), message: 'its outputs' };
    const fault = {
      rule: 'unknown-output' as const,
      at: idText(output),
      target: run.node.doc.name,
      message: `Step "${step.name}" lists "${output.name}", which is no output of ${labelOf(run)}${others}`,
      parts: [output.name],
      related: note && [note],
    };
    return withSuggestedName(model, fault, intended);
  });
}
