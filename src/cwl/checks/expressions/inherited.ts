import { reachableFrom } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { textField } from '../../../salad/view.js';
import type { Library } from '../../expressions/code.js';
import { type ExpressionField, enclosingRequirement } from '../../expressions/fields.js';
import { JAVASCRIPT, libraryOfRun, ownLibraryOf } from '../../expressions/libraries.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Process, type Step } from '../../model/process.js';
import { type InForce, isFinal, prevailing } from '../../model/requirements.js';
import { hasStandardInterface } from '../../model/structure.js';
import type { FeatureUse } from '../unmet-requirements.js';
import { checkField, isError } from './field.js';
import { javascriptNeedOf } from './javascript.js';
import { checkLibrary } from './libraries.js';

/**
 * Checks the requirements and hints that tools inherit from a workflow or its steps. Each tool evaluates them with its
 * own inputs (CWL v1.2, "Requirements and hints"). Only errors are kept, since such an expression is written for
 * several tools, and may deliberately test for an input that some of them lack.
 */
export function checkInheritedFields(
  model: Model,
  workflow: Process,
  sites: ExpressionField[],
): { faults: Fault[]; needs: FeatureUse[] } {
  const [faults, needs]: [Fault[], FeatureUse[]] = [[], []];
  for (const site of sites) {
    const className = site.inputs ? undefined : enclosingRequirement(site)?.className;
    // The bindings of a named type are evaluated only by a tool that uses the type.
    if (className === undefined || className === 'SchemaDefRequirement') continue;
    let need: FeatureUse | undefined;
    for (const { tool, step } of inheritingTools(model, site, className)) {
      const inputs = { members: tool.inputs, isComplete: tool.hasAllInputs };
      // A listing's valid results depend on the tool's CWL version, whereas the slots describe the workflow's version.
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
        inheritedFrom: workflow,
      };
      const library: Library = step.workflow === workflow ? libraryOfRun(model, step, tool) : ownLibraryOf(model, tool);
      const { faults: toolFaults, typed } = checkField(model, inTool, library);
      const related = [{ at: step.node, message: `step "${step.name}" hands it down to ${labelOf(tool)}` }];
      for (const fault of toolFaults.filter(isError)) {
        if (fault.detail === 'syntax') continue;
        const message = `${fault.message}; each tool evaluates an inherited ${className} with its own inputs`;
        faults.push({ ...fault, message, related });
      }
      if (!typed) continue;
      faults.push(...toolFaults.filter(({ rule }) => rule === 'unchecked'));
      faults.push(...checkLibrary(model, library, [{ site, typed }]));
      const declaresJavascript = [tool, step].some(
        (holder) => model.requirements.declaredBy(JAVASCRIPT, holder).state !== 'absent',
      );
      if (!declaresJavascript && step.workflow === workflow) need ??= javascriptNeedOf(model, inTool, typed)[0];
    }
    if (need) needs.push({ ...need, process: workflow, step: site.step });
  }
  return { faults, needs };
}

const versionOf = ({ view }: Model, { node }: Process): string | undefined =>
  textField(view, node.doc.root, 'cwlVersion');

/**
 * The tools, each with its step, that inherit the requirement or hint containing a field, both by the specification and
 * in cwltool.
 */
function inheritingTools(model: Model, site: ExpressionField, className: string): { tool: Process; step: Step }[] {
  const { declaredBy, inForce } = model.requirements;
  const { process, step: holder } = site;
  const own = declaredBy(className, holder ?? process);
  // A caller's requirement overrides a hint. In cwltool it overrides a workflow's requirement too; see `displacedBy`.
  const mayNotOverride = (caller: Step): boolean =>
    inForce(className, caller.workflow, caller).some((declaration) => !isFinal(declaration));
  const isFinalHere = !!holder && isFinal(own);
  if (!isFinalHere && process.callers.length > 0 && !process.callers.some(mayNotOverride)) return [];
  if (inForce(className, process, holder).every(({ state }) => state === 'unknown')) return [];

  const inherits = (inheritor: Process | Step): boolean => {
    const declared: InForce = declaredBy(className, inheritor);
    return inheritor === holder || prevailing(declared, own) === own;
  };
  const steps = reachableFrom((holder ? [holder] : process.steps).filter(inherits), ({ run }) =>
    run && inherits(run) ? run.steps.filter(inherits) : [],
  );
  // An ExpressionTool has resources, but no command line (process.py, _init_job).
  const evaluates = (tool: Process): boolean =>
    tool.class === 'CommandLineTool' || (tool.class === 'ExpressionTool' && className === 'ResourceRequirement');
  return [...steps].flatMap((step) =>
    step.run && evaluates(step.run) && hasStandardInterface(step.run) && inherits(step.run)
      ? { tool: step.run, step }
      : [],
  );
}
