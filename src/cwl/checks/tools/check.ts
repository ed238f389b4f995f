import { reach } from '../../../base/collections.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { entry, named } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Process, Step } from '../../model/process.js';
import { isFinal } from '../../model/requirements.js';
import { hasPlainInterface, termOf } from '../../model/structure.js';
import { listingOf, toolOf } from '../../tools/tool.js';
import { checkCommand } from './command.js';
import { checkImage } from './image.js';
import { checkOutputs } from './outputs.js';
import { checkListing } from './staging.js';

/** Reports what keeps a tool from being staged or started, or its outputs from being collected. */
export function checkTools(model: Model): Fault[] {
  return checkEach(model.processes.filter(hasPlainInterface), (process) => {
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
  for (const holder of process.class === 'ExpressionTool' ? [] : [process, ...process.steps]) {
    for (const list of ['requirements', 'hints'] as const) {
      if (!entry(view, holder.node, list)) continue;
      for (const { id, value } of named(view, holder.node, list, 'class').members) {
        const className = termOf(id);
        const isRequired = (): boolean => list === 'requirements' && reachesTool(model, holder, className);
        if (value && className === 'DockerRequirement') faults.push(...checkImage(view, value, isRequired));
        if (value && className === 'InitialWorkDirRequirement') {
          for (const fault of checkListing(model, process, listingOf(model, value), isRequired())) faults.push(fault);
        }
      }
    }
  }
  return faults;
}

/** Whether a requirement of a process or step applies to some CommandLineTool, with no nearer one to override it. */
function reachesTool({ requirements }: Model, holder: Process | Step, className: string): boolean {
  const inherits = (inner: Process | Step): boolean => !isFinal(requirements.declaredBy(className, inner));
  const below = reach([holder], (one) => ('steps' in one ? one.steps : one.run ? [one.run] : []).filter(inherits));
  return [...below].some((one) => 'class' in one && one.class === 'CommandLineTool');
}
