import { keySpan, type Span } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import type { Idiom } from '../../../findings/runners.js';
import { entry } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import { idText, type Process } from '../../model/process.js';
import { hasStandardInterface, workflowsIn } from '../../model/structure.js';
import { type FeatureUse, checkUnmetRequirements } from '../unmet-requirements.js';

/** Reports the features of workflows that are used without their requirement. */
export function checkRequirements(model: Model): Fault[] {
  return checkEach(workflowsIn(model), (workflow) => checkUnmetRequirements(model, featureUsesOf(model, workflow)));
}

const IMPLICIT: Idiom = 'implicit-feature-requirement';

function featureUsesOf({ view }: Model, process: Process): FeatureUse[] {
  const needs: FeatureUse[] = [];
  for (const step of [...process.steps, undefined]) {
    const need = (feature: string, at: Span, description: string, idiom?: Idiom): void =>
      void needs.push({ requirement: `${feature}Requirement`, process, step, at, description, idiom });
    for (const { name, node, links } of step?.inputs ?? process.outputs) {
      const valueFrom = step && entry(view, node, 'valueFrom');
      if (valueFrom) need('StepInputExpression', keySpan(valueFrom), `Step "${step.name}" has a valueFrom`, IMPLICIT);
      if (links[1]) need('MultipleInputFeature', links[1].at, `"${name}" has several sources`, IMPLICIT);
    }
    if (!step) continue;
    const scatter = entry(view, step.node, 'scatter');
    if (scatter) need('ScatterFeature', keySpan(scatter), `Step "${step.name}" has a scatter`);
    if (step.run?.class === 'Workflow' && hasStandardInterface(step.run)) {
      need('SubworkflowFeature', idText(step), `Step "${step.name}" runs a workflow`);
    }
  }
  return needs;
}
