import { getOrCompute } from '../../base/collections.js';
import { isNull, type Mapping } from '../../documents/nodes.js';
import { deref, entries } from '../../salad/view.js';
import { wouldFitInput, wouldFitSinks } from '../connections/links.js';
import { missingInputs } from '../connections/required-inputs.js';
import { inputsReadByStep } from '../expressions/inputs-read.js';
import type { Call, CallAcceptor } from '../model/calls.js';
import type { Model } from '../model/model.js';
import { byName, type Parameter, type Process, type Step } from '../model/process.js';
import { readProcess } from '../model/structure.js';
import { mismatchFinder } from './values/mismatch.js';

// Decides whether a process with the right file name is the one that a broken reference meant. The answer justifies an
// edit, so anything unknown counts as a mismatch.

interface Candidate {
  process: Process;
  inputs: Map<string, Parameter>;
  outputs: Map<string, Parameter>;
  hasKnownTypes: boolean;
}

export function createCallAcceptor(model: Model): CallAcceptor {
  const { view, typeOf } = model;
  // Many broken references may lead to one large file.
  const candidates = new Map<Mapping, Candidate>();
  const isKnown = (parameter: Parameter | undefined): parameter is Parameter =>
    parameter !== undefined && typeOf(parameter).kind !== 'unknown';

  function acceptsStep({ process, inputs, outputs }: Candidate, step: Step): boolean {
    const needsFeature = process.class === 'Workflow';
    const feature = model.requirements.inForce('SubworkflowFeatureRequirement', step.workflow, step);
    return (
      !(needsFeature && feature.some(({ state }) => state === 'absent')) &&
      step.inputs.every((input) => {
        const parameter = inputs.get(input.name);
        if (!parameter) return inputsReadByStep(model, step).names.has(input.name);
        return isKnown(parameter) && wouldFitInput(model, step, input, parameter);
      }) &&
      step.outputs.every((output) => {
        const parameter = outputs.get(output.name);
        return isKnown(parameter) && wouldFitSinks(model, output, parameter);
      })
    );
  }

  function acceptsJob({ inputs, outputs }: Candidate, { inputNames, outputNames, job }: Call): boolean {
    const findMismatch = mismatchFinder(view);
    return (
      inputNames.every((name) => isKnown(inputs.get(name))) &&
      outputNames.every((name) => outputs.has(name)) &&
      entries(view, job).members.every(({ key, value }) => {
        const [input, given] = [inputs.get(key), deref(view, value)];
        return !input || !given || isNull(given) || !findMismatch(given, typeOf(input));
      })
    );
  }

  function read(node: Mapping, callers: Step[]): Candidate {
    const process = Object.assign(readProcess(view, node, undefined), { callers });
    const hasKnownTypes = [...process.inputs, ...process.outputs].every(isKnown);
    return { process, inputs: byName(process.inputs), outputs: byName(process.outputs), hasKnownTypes };
  }

  return (call, node) => {
    const { step } = call;
    const standalone = getOrCompute(candidates, node, () => read(node, []));
    // A process may have its types from the workflow that runs it.
    const candidate = standalone.hasKnownTypes || !step ? standalone : read(node, [step]);
    const given = new Set(call.inputNames);
    return (
      candidate.process.hasAllInputs &&
      missingInputs(model, candidate.process, ({ name }) => given.has(name)).size === 0 &&
      (step ? acceptsStep(candidate, step) : acceptsJob(candidate, call))
    );
  };
}
