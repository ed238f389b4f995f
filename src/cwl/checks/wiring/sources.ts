import { LIMITS } from '../../../base/limits.js';
import { replaceShortName } from '../../../base/names.js';
import type { Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { afterHash, shortName } from '../../../salad/fragments.js';
import { linkMismatch, typedSinksOf } from '../../connections/links.js';
import { typeOfStepOutput } from '../../connections/step-types.js';
import type { Model } from '../../model/model.js';
import {
  type Link,
  type Parameter,
  type Process,
  sinksOf,
  spanOf,
  type Step,
  type StepOutput,
} from '../../model/process.js';
import { scatterOf } from '../../model/structure.js';
import { withSuggestedName, successorOf, withRename } from '../renamed.js';
import { findIntended } from '../spelling.js';
import { describeMembers } from './outputs.js';

/** Whether a source has a type that its sink can take. */
type Fits = (source: Parameter | StepOutput) => boolean;

function unknownSource(at: Text, problem: string, suggestion?: string): Fault & { at: Text } {
  const message = `The source "${at.value}" ${problem}`;
  return { rule: 'unknown-source', at, message, suggestion, parts: [shortName(at.value)] };
}

/** Reports each `source` and `outputSource` that names nothing. */
export function checkSources(model: Model, workflow: Process): Fault[] {
  const isBroken = ({ output, parameter }: Link): boolean => !output && !parameter;
  if (!sinksOf(workflow).some(({ links }) => links.some(isBroken))) return [];
  return typedSinksOf(model, workflow).flatMap((sink) => {
    const fits: Fits = (source) =>
      !linkMismatch(model, 'step' in source ? typeOfStepOutput(model, source) : model.typeOf(source), sink);
    return sink.member.links
      .filter(isBroken)
      .flatMap(
        ({ at, step }) =>
          (step ? checkStepOutputSource(model, at, step, fits) : checkUnresolvedSource(model, workflow, at, fits)) ??
          [],
      );
  });
}

/** The fault for a source that has a "#" or a prefix but is not a full id. `id` is the relative id to suggest. */
const partialIdFault = (at: Text, id: string): Fault =>
  unknownSource(at, 'names nothing: an id with "#" or a prefix must be the whole id, from the top of the document', id);

function checkStepOutputSource(model: Model, at: Text, step: Step, fits: Fits): Fault | undefined {
  if (!step.hasAllOutputs) return undefined;
  const name = shortName(at.value);
  const [listed, declared] = [step.outputs, step.run?.outputs ?? []].map((all) =>
    all.length > LIMITS.spellingCandidates ? [] : all,
  );
  if (listed?.some((output) => output.name === name)) return partialIdFault(at, `${step.name}/${name}`);
  const related = [{ at: spanOf(step), message: 'the step' }];
  if (declared?.some((output) => output.name === name)) {
    // An unknown name in `out` is most likely meant to be this output, and has its own finding.
    if (step.outputs.some(({ parameter }) => !parameter)) return undefined;
    return { ...unknownSource(at, `is not listed in the out of step "${step.name}"; add "${name}" there`), related };
  }
  const successor = successorOf(model, name, step.run?.outputs ?? []);
  const similar = successor ? undefined : findIntended(model, name, step.outputs, fits);
  const problem = `names no output of step "${step.name}"${successor || similar ? '' : `; ${describeMembers(step.outputs)}`}`;
  return withSuggestedName(
    model,
    { ...unknownSource(at, problem, similar && replaceShortName(at.value, similar.name)), related },
    successor,
  );
}

function checkUnresolvedSource(model: Model, workflow: Process, at: Text, fits: Fits): Fault | undefined {
  const { inputs, steps } = workflow;
  const [name = '', scope] = afterHash(at.value).split('/').reverse();
  const isInWorkflowScope = scope === undefined || scope === shortName(workflow.id ?? '');
  if (!isInWorkflowScope) {
    if (!workflow.hasAllSteps) return undefined;
    const step =
      successorOf(model, scope, steps) ??
      findIntended(model, scope, steps, ({ outputs }) =>
        outputs.every((output) => output.name !== name || fits(output)),
      );
    if (!step && !workflow.hasAllInputs && at.value.includes('#')) return undefined;
    const start = at.value.slice(0, -`${scope}/${name}`.length);
    const fault = unknownSource(at, `names no step "${scope}"`, step && `${start}${step.name}/${name}`);
    return withRename(model, fault, scope, step);
  }
  if (!workflow.hasAllInputs) return undefined;
  const isWithinSpellingLimit = inputs.length + steps.length <= LIMITS.spellingCandidates;
  if (isWithinSpellingLimit && inputs.some((input) => input.name === name)) return partialIdFault(at, name);
  const fault = unknownSource(at, 'is no input of the workflow');
  const successor = successorOf(model, name, inputs);
  if (successor || !isWithinSpellingLimit) return withSuggestedName(model, fault, successor);

  // A step's output may have been named without its step, or with a dot as in the drafts.
  const [only, ...others] = steps
    .flatMap(({ outputs }) => outputs)
    .filter((output) => [output.name, output.step.name, `${output.step.name}.${output.name}`].includes(name))
    .filter(fits);
  if (only && others.length === 0) return { ...fault, suggestion: `${only.step.name}/${only.name}` };
  return withSuggestedName(model, fault, findIntended(model, name, inputs, fits));
}

/** Reports each name in `scatter` that is not in the step's `in`. */
export function checkScatter(model: Model, step: Step): Fault[] {
  const scatter = step.hasAllInputs ? scatterOf(model.view, step) : [];
  const names = new Set(scatter.length > 0 ? step.inputs.map(({ name }) => name) : []);
  return scatter
    .filter(({ value }) => !names.has(shortName(value)))
    .map((at) => {
      const input = successorOf(model, shortName(at.value), step.run?.inputs ?? []);
      const intended = input && names.has(input.name) ? input : findIntended(model, shortName(at.value), step.inputs);
      const message = `Step "${step.name}" scatters over "${at.value}", which is not in its "in"${intended ? '' : `; ${describeMembers(step.inputs)}`}`;
      return withSuggestedName(model, { ...unknownSource(at, ''), message }, intended);
    });
}
