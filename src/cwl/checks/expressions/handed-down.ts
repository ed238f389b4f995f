import { reach } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { textField } from '../../../salad/view.js';
import type { Library } from '../../expressions/code.js';
import { type ExpressionField, requirementAround } from '../../expressions/fields.js';
import { JAVASCRIPT, libraryOfRun, ownLibraryOf } from '../../expressions/libraries.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Process, type Step } from '../../model/process.js';
import { type InForce, isFinal, prevailing } from '../../model/requirements.js';
import { hasPlainInterface } from '../../model/structure.js';
import type { Need } from '../unmet-requirements.js';
import { checkField, isError } from './field.js';
import { needOf } from './javascript.js';
import { checkLibrary } from './libraries.js';

/**
 * Checks the requirements and hints that a workflow or its steps hand down. Each tool that inherits one evaluates it
 * with its own inputs (CWL v1.2, "Requirements and hints"). Only errors are kept, since such an expression is written
 * for tools that differ, and may well test for an input that some of them lack.
 */
export function checkHandedDown(
  model: Model,
  workflow: Process,
  sites: ExpressionField[],
): { faults: Fault[]; needs: Need[] } {
  const [faults, needs]: [Fault[], Need[]] = [[], []];
  for (const site of sites) {
    const className = site.inputs ? undefined : requirementAround(site)?.className;
    // The bindings of a named type are evaluated only by a tool that uses the type.
    if (className === undefined || className === 'SchemaDefRequirement') continue;
    let need: Need | undefined;
    for (const { tool, step } of heirsOf(model, site, className)) {
      const inputs = { members: tool.inputs, whole: tool.inputsWhole };
      // What a listing may give depends on the version of the tool, and the slots say it for that of the workflow.
      const slots =
        className === 'InitialWorkDirRequirement' && versionOf(model, tool) !== versionOf(model, workflow)
          ? []
          : site.slots;
      const inTool: ExpressionField = {
        ...site,
        slots,
        process: tool,
        step: undefined,
        inputs,
        handedDownBy: workflow,
      };
      const library: Library = step.workflow === workflow ? libraryOfRun(model, step, tool) : ownLibraryOf(model, tool);
      const { faults: found, typed } = checkField(model, inTool, library);
      const related = [{ at: step.node, message: `step "${step.name}" hands it down to ${labelOf(tool)}` }];
      for (const fault of found.filter(isError)) {
        if (fault.detail === 'syntax') continue;
        const message = `${fault.message}; each tool evaluates an inherited ${className} with its own inputs`;
        faults.push({ ...fault, message, related });
      }
      if (!typed) continue;
      faults.push(...found.filter(({ rule }) => rule === 'unchecked'));
      faults.push(...checkLibrary(model, library, [{ site, typed }]));
      const isAllowed = [tool, step].some((one) => model.requirements.declaredBy(JAVASCRIPT, one).state !== 'absent');
      if (!isAllowed && step.workflow === workflow) need ??= needOf(model, inTool, typed)[0];
    }
    if (need) needs.push({ ...need, process: workflow, step: site.step });
  }
  return { faults, needs };
}

const versionOf = ({ view }: Model, { node }: Process): string | undefined =>
  textField(view, node.doc.root, 'cwlVersion');

/** The tools that evaluate a handed-down field, by the specification and in cwltool alike, each with its step. */
function heirsOf(model: Model, site: ExpressionField, className: string): { tool: Process; step: Step }[] {
  const { declaredBy, inForce } = model.requirements;
  const { process, step: holder } = site;
  const own = declaredBy(className, holder ?? process);
  // A caller's requirement overrides a hint. In cwltool it overrides a workflow's requirement too; see `displacedBy`.
  const isLeftOpen = (caller: Step): boolean =>
    inForce(className, caller.workflow, caller).some((one) => !isFinal(one));
  const isFinalHere = !!holder && isFinal(own);
  if (!isFinalHere && process.callers.length > 0 && !process.callers.some(isLeftOpen)) return [];
  if (inForce(className, process, holder).every(({ state }) => state === 'unknown')) return [];

  const inherits = (heir: Process | Step): boolean => {
    const declared: InForce = declaredBy(className, heir);
    return heir === holder || prevailing(declared, own) === own;
  };
  const steps = reach((holder ? [holder] : process.steps).filter(inherits), ({ run }) =>
    run && inherits(run) ? run.steps.filter(inherits) : [],
  );
  // An ExpressionTool has resources, but no command line (process.py, _init_job).
  const evaluates = (tool: Process): boolean =>
    tool.class === 'CommandLineTool' || (tool.class === 'ExpressionTool' && className === 'ResourceRequirement');
  return [...steps].flatMap((step) =>
    step.run && evaluates(step.run) && hasPlainInterface(step.run) && inherits(step.run)
      ? { tool: step.run, step }
      : [],
  );
}
