import { partOf } from '../../../documents/within.js';
import type { Fault } from '../../../findings/fault.js';
import { codeOf } from '../../expressions/code.js';
import { type ExpressionField, expressionFieldsIn } from '../../expressions/fields.js';
import { JAVASCRIPT } from '../../expressions/inputs-read.js';
import type { Model } from '../../model/model.js';
import { type Need, unmet } from '../requirements/check.js';
import { failingIn, quoted } from './failing.js';
import { checkInputNames } from './inputs.js';
import { libraryChecker } from './libraries.js';

/** Finds the expressions that a run fails on, or that read an input which is not there. Nothing is run for this. */
export function checkExpressions(model: Model): Fault[] {
  const checkLibraries = libraryChecker(model);
  return model.processes.flatMap((process) => {
    const needs: Need[] = [];
    const faults = expressionFieldsIn(model, process).flatMap((site) => {
      // The syntax of a pattern is judged with the rest of its form.
      if (
        site.field === 'secondaryFiles' &&
        codeOf(model)
          .embeddedIn(site.text.value)
          .some(({ script }) => script.state !== 'read')
      ) {
        return [];
      }
      const failing = failingIn(model, site);
      if (failing) return [asPattern(site, failing)];
      if (!site.inputs) return [];
      needs.push(...needOf(model, site));
      return [...checkInputNames(model, site).map((fault) => asPattern(site, fault)), ...checkLibraries(site)];
    });
    return [...faults, ...unmet(model, needs)];
  });
}

function needOf(model: Model, site: ExpressionField): Need[] {
  const { process, step, text, field } = site;
  const script = codeOf(model)
    .embeddedIn(text.value)
    .find(({ isReference }) => !isReference);
  if (!script) return [];
  const at = partOf(text, script.start, script.end);
  const says = `The expression ${quoted(site, script)} is JavaScript`;
  return [
    {
      requirement: JAVASCRIPT,
      process,
      step,
      at,
      says,
      ...(field === 'secondaryFiles' && { rule: 'invalid-pattern' }),
    },
  ];
}

const asPattern = ({ field }: ExpressionField, fault: Fault): Fault =>
  field === 'secondaryFiles' && fault.rule === 'invalid-expression' ? { ...fault, rule: 'invalid-pattern' } : fault;
