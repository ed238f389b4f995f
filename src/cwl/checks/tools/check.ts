import { reachableFrom } from '../../../base/collections.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { entry, namedMembers } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Process, Step } from '../../model/process.js';
import { isFinal } from '../../model/requirements.js';
import { hasStandardInterface, termOf } from '../../model/structure.js';
import { listingOf, toolOf } from '../../tools/tool.js';
import { checkCommand } from './command.js';
import { checkImage } from './image.js';
import { checkOutputs } from './outputs.js';
import { checkListing } from './staging.js';

/** Reports faults that prevent a tool from being staged or started, or its outputs from being collected. */
export function checkTools(model: Model): Fault[] {
  return checkEach(model.processes.filter(hasStandardInterface), (process) => {
    const faults = checkDeclaredRequirements(model, process);
    if (process.class !== 'CommandLineTool') return faults;
    const tool = toolOf(model, process);
    return [...faults, ...checkCommand(model, tool), ...checkOutputs(model, tool)];
  });
}

/** Checks each requirement where it is declared, which may be a workflow or step that tools inherit it from. */
function checkDeclaredRequirements(model: Model, process: Process): Fault[] {
  const { view } = model;
  const faults: Fault[] = [];
  for (const holder of process.class === 'ExpressionTool' ? [] : [process, ...process.steps]) {
    for (const list of ['requirements', 'hints'] as const) {
      if (!entry(view, holder.node, list)) continue;
      for (const { id, value } of namedMembers(view, holder.node, list, 'class').members) {
        const className = termOf(id);
        const isRequired = (): boolean => list === 'requirements' && appliesToTool(model, holder, className);
        // Release 0.3.0 reported faults in `requirements` as errors even where a run is not certain to fail.
        const add = (fault: Fault): void =>
          void faults.push(
            list === 'requirements' && fault.rule === 'suspect-tool' ? { ...fault, formerRule: 'invalid-tool' } : fault,
          );
        if (value && className === 'DockerRequirement') checkImage(view, value, isRequired).forEach(add);
        if (value && className === 'InitialWorkDirRequirement') {
          checkListing(model, process, listingOf(model, value), isRequired()).forEach(add);
        }
      }
    }
  }
  return faults;
}

/**
 * Whether a requirement of a process or step applies to some CommandLineTool, without a nearer declaration overriding
 * it.
 */
function appliesToTool({ requirements }: Model, holder: Process | Step, className: string): boolean {
  const inherits = (inner: Process | Step): boolean => !isFinal(requirements.declaredBy(className, inner));
  const inheritors = reachableFrom([holder], (current) =>
    ('steps' in current ? current.steps : current.run ? [current.run] : []).filter(inherits),
  );
  return [...inheritors].some((current) => 'class' in current && current.class === 'CommandLineTool');
}
