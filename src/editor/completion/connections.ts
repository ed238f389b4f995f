import { LIMITS } from '../../base/limits.js';
import { missingInputs } from '../../cwl/connections/required-inputs.js';
import { typeOfStepInput, typeOfStepOutput } from '../../cwl/connections/step-types.js';
import { assignability } from '../../cwl/model/assignable.js';
import type { Model } from '../../cwl/model/model.js';
import type { Parameter, Process, Step } from '../../cwl/model/process.js';
import { scatterOf } from '../../cwl/model/structure.js';
import { membersOf, printType, type Type, unionOf, UNKNOWN_TYPE } from '../../cwl/model/types.js';
import { insertion } from '../../documents/insert.js';
import { afterHash, shortName } from '../../salad/fragments.js';
import { describeParameter } from '../describe.js';
import { downstreamOf, unlistedOutputs } from '../fixes/sources.js';
import { addOutputs } from '../fixes/steps.js';
import { WorkflowStyle } from '../fixes/style.js';
import { type CompletionCandidate, sortedByRank } from './candidate.js';
import { hasMarker } from './node-path.js';

function parameterCandidate(
  model: Model,
  parameter: Parameter,
  as: CompletionCandidate['as'],
  note = '',
): CompletionCandidate {
  const detail = printType(model.typeOf(parameter)) + note;
  return { kind: 'parameter', name: parameter.name, as, detail, description: describeParameter(model, parameter) };
}

/** The `opens` and `triggersSuggest` of a key in a job or a default, which depend on the type of the key's value. */
export function dataKeyOptions(type: Type): Pick<CompletionCandidate, 'opens' | 'triggersSuggest'> {
  const kinds = membersOf(type).flatMap(({ kind }) => (kind === 'null' ? [] : kind));
  const isObject = kinds.every((kind) => kind === 'File' || kind === 'Directory' || kind === 'record');
  return {
    opens: isObject ? 'block' : undefined,
    triggersSuggest: isObject || kinds.includes('enum') || kinds.includes('boolean'),
  };
}

/** The inputs of a process that a step or a job does not give yet, required ones first. */
export function inputCandidates(
  model: Model,
  process: Process,
  given: ReadonlySet<string>,
  caller: 'step' | 'job',
): CompletionCandidate[] {
  const required = missingInputs(model, process, ({ name }) => given.has(name));
  const unset = process.inputs.filter(({ name }) => name !== '' && !given.has(name));
  return sortedByRank(unset, (input) => Number(!required.has(input)))
    .slice(0, LIMITS.completionSources)
    .map((input) => ({
      ...parameterCandidate(model, input, 'key', required.has(input) ? ' (required)' : ''),
      ...(caller === 'job' ? dataKeyOptions(model.typeOf(input)) : { triggersSuggest: true }),
    }));
}

export const outputCandidates = (model: Model, step: Step): CompletionCandidate[] =>
  unlistedOutputs(step)
    .slice(0, LIMITS.completionSources)
    .map((output) => parameterCandidate(model, output, 'string'));

/** The entries of `in` that may be scattered over, arrays first. */
export function scatterCandidates(model: Model, step: Step): CompletionCandidate[] {
  const scattered = new Set(scatterOf(model.view, step).map(({ value }) => shortName(value)));
  const candidates = step.inputs
    .filter(({ name }) => !scattered.has(name))
    .map(({ name, links: [link, other] }): CompletionCandidate => {
      const type = link?.output
        ? typeOfStepOutput(model, link.output)
        : link?.parameter && model.typeOf(link.parameter);
      return { kind: 'parameter', name, as: 'string', detail: type && printType(type) + (other ? '[]' : '') };
    });
  return sortedByRank(candidates, ({ detail }) => Number(!detail?.includes('[]')));
}

/**
 * The sources for the link that contains `CURSOR_MARKER`, ranked by compatible type, then by having the sink's name,
 * then by being unused.
 */
export function sourceCandidates(
  model: Model,
  workflow: Process,
  step: Step | undefined,
  typed: string,
): CompletionCandidate[] {
  const hasMarkedLink = ({ links }: Pick<Parameter, 'links'>): boolean => links.some(({ at }) => hasMarker(at));
  const [input, output] = [step?.inputs.find(hasMarkedLink), workflow.outputs.find(hasMarkedLink)];
  const sink = input ?? output;
  const type = step && input ? typeOfStepInput(model, step, input) : output ? model.typeOf(output) : UNKNOWN_TYPE;
  // Several sources are merged into an array, so each may have the item type.
  const itemTypes = membersOf(type).flatMap((member) => (member.kind === 'array' ? member.items : []));
  const sinkType = (sink?.links.length ?? 0) > 1 ? unionOf([type, ...itemTypes]) : type;

  const downstream = step ? downstreamOf(step) : new Set<Step>();
  const eligible = workflow.steps.filter((other) => !downstream.has(other));
  // Each edit to an `out` is verified by parsing the file again, so unlisted outputs are offered only for the step
  // whose name is already typed.
  const namedStep = eligible.find(({ name }) => name === afterHash(typed).split('/').at(-2));
  const unlisted = (namedStep ? unlistedOutputs(namedStep) : [])
    .slice(0, LIMITS.completionUnlistedOutputs)
    .flatMap((parameter) => {
      const addition = namedStep && addOutputs(new WorkflowStyle(model.view, workflow), namedStep, [parameter.name]);
      const additionalEdits =
        addition && addition.into.doc === sink?.links[0]?.at.doc ? insertion(addition) : undefined;
      return namedStep && additionalEdits
        ? { name: parameter.name, origin: parameter.origin, step: namedStep, parameter, additionalEdits }
        : [];
    });
  const stepOutputs = [...eligible.flatMap(({ outputs }) => outputs), ...unlisted].map(
    (stepOutput): AvailableSource => ({
      id: `${stepOutput.step.name}/${stepOutput.name}`,
      type: typeOfStepOutput(model, stepOutput),
      ...stepOutput,
    }),
  );
  const inputs = workflow.inputs.map((workflowInput): AvailableSource => ({
    id: workflowInput.name,
    name: workflowInput.name,
    type: model.typeOf(workflowInput),
    parameter: workflowInput,
  }));
  const links = [...workflow.steps.flatMap((other) => other.inputs), ...workflow.outputs].flatMap(
    (member) => member.links,
  );
  const used = new Set(
    links.map((link) => (link.step ? `${link.step.name}/${link.output?.name}` : link.parameter?.name)),
  );

  const { fits } = assignability();
  const rankOf = ({ id, name, type: sourceType }: AvailableSource): number =>
    (fits(sourceType, sinkType) ? 0 : 4) + (name === sink?.name ? 0 : 2) + Number(used.has(id));
  const scope = typed.startsWith('#') ? `#${workflow.id ? `${workflow.id}/` : ''}` : '';
  const sources = sortedByRank(step ? [...inputs, ...stepOutputs] : [...stepOutputs, ...inputs], rankOf)
    .slice(0, LIMITS.completionSources)
    .map(({ id, type: sourceType, parameter, additionalEdits }): CompletionCandidate => ({
      kind: 'parameter',
      name: scope + id,
      as: 'string',
      detail:
        printType(sourceType) +
        (fits(sourceType, sinkType) ? '' : ` (not ${printType(sinkType)})`) +
        (additionalEdits ? ', added to out' : ''),
      additionalEdits,
      description: parameter && describeParameter(model, parameter),
    }));
  const steps = eligible
    .filter((other) => !typed.includes(`${other.name}/`) && unlistedOutputs(other).length > 0)
    .map(({ name }): CompletionCandidate => ({
      kind: 'folder',
      name: `${scope}${name}/`,
      as: 'string',
      detail: 'outputs not yet in out',
    }));
  return [...sources, ...steps];
}

interface AvailableSource {
  id: string;
  name: string;
  type: Type;
  parameter: Parameter | undefined;
  additionalEdits?: CompletionCandidate['additionalEdits'];
}
