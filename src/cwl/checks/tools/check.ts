import type { Fault } from '../../../findings/fault.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import { declared, hasPlainInterface } from '../../model/structure.js';
import { checkCommand } from './command.js';
import { checkImage } from './image.js';
import { checkOutputs } from './outputs.js';
import { checkListing } from './staging.js';
import { listingOf, toolOf } from './tool.js';

/** Reports what keeps a tool from being staged or started, or its outputs from being collected. */
export function checkTools(model: Model): Fault[] {
  return model.processes.filter(hasPlainInterface).flatMap((process) => {
    const faults = checkDeclared(model, process);
    if (process.class !== 'CommandLineTool') return faults;
    const tool = toolOf(model, process);
    return [...faults, ...checkCommand(model, tool), ...checkOutputs(model, tool)];
  });
}

/** A requirement is judged where it is written, which may be a workflow that hands it down. */
function checkDeclared(model: Model, process: Process): Fault[] {
  const { view } = model;
  const faults: Fault[] = [];
  for (const { node } of process.class === 'ExpressionTool' ? [] : [process, ...process.steps]) {
    for (const list of ['requirements', 'hints'] as const) {
      const last = (className: string) => declared(view, node, list, className).members.at(-1);
      const [staging, image] = [last('InitialWorkDirRequirement'), last('DockerRequirement')];
      const isRequired = list === 'requirements';
      if (staging) faults.push(...checkListing(model, process, listingOf(model, staging), isRequired));
      if (image) faults.push(...checkImage(view, image, isRequired));
    }
  }
  return faults;
}
