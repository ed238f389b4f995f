import { uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import type { Library } from '../../expressions/code.js';
import { isKeyOfJob } from '../../expressions/loaded-fields.js';
import { type ExpressionField, membersByName } from '../../expressions/fields.js';
import { reachableLibraryCode } from '../../expressions/libraries.js';
import type { FieldTypes } from '../../expressions/field-types.js';
import { mergeEffects } from '../../expressions/usage.js';
import type { Model } from '../../model/model.js';
import { labelOf } from '../../model/process.js';
import { renamedFrom, withRename } from '../renamed.js';
import { findIntended } from '../spelling.js';
import { fatalInputs } from './hazards.js';
import { spanOfExpression, withPropertyName } from './messages.js';

/**
 * Reports reads of undeclared inputs. In JavaScript such a read gives `undefined`, which is an error only if the code
 * then dereferences or returns it. In a parameter reference it is always an error.
 */
export function checkInputNames(
  model: Model,
  site: ExpressionField,
  { pieces }: FieldTypes,
  library: Library,
): Fault[] {
  const { process, step, inputs } = site;
  if (!inputs?.isComplete) return [];
  const declared = membersByName(model, inputs.members);
  const undeclaredReads = pieces.flatMap(({ embedded, inference }) => {
    const { script, isReference } = embedded;
    const undeclared = script.state === 'read' ? script.main.inputs.filter(({ name }) => !declared.has(name)) : [];
    if (script.state !== 'read' || undeclared.length === 0) return [];
    const code = isReference
      ? []
      : [script.main, ...reachableLibraryCode(library, [script.main]).map(({ uses }) => uses)];
    const added = new Set(code.flatMap((uses) => uses.inputs.flatMap(({ name, isWrite }) => (isWrite ? name : []))));
    // Code that passes `inputs` on may add a property to it under another name.
    const aliasEffects = code.some(({ mayReadAnyInput }) => mayReadAnyInput)
      ? mergeEffects(code.map(({ effects }) => effects))
      : undefined;
    const reads = undeclared.filter(
      ({ name }) => !added.has(name) && !aliasEffects?.anything && !aliasEffects?.names.has(name),
    );
    const fatal = new Set(inference && reads.length > 0 ? fatalInputs(inference) : []);
    return reads.map((read) => ({ read, embedded, needsValue: isReference || fatal.has(read.name) }));
  });
  return uniqueBy(
    undeclaredReads.sort((a, b) => Number(b.needsValue) - Number(a.needsValue)),
    ({ read }) => read.name,
  )
    .slice(0, LIMITS.unknownInputsPerExpression)
    .map(({ read, embedded, needsValue }) => {
      const { name } = read;
      const renamed = step || site.inheritedFrom ? undefined : renamedFrom(model, name, process.inputs);
      const isInJob = !step && !renamed && !site.inheritedFrom && isKeyOfJob(model, process, name);
      const isFatal = needsValue && !isInJob;
      const suggestion = renamed ?? findIntended(model, name, inputs.members);
      const at = spanOfExpression({ model, site, embedded }, read);
      const what = step ? `is not in the "in" of step "${step.name}"` : `is no input of ${labelOf(process)}`;
      let outcome = embedded.isReference ? '' : isFatal ? ', so it fails' : ', so it is undefined';
      if (isInJob) outcome = '; a job gives it, but a step could not, so declare it';
      const fault: Fault = {
        rule: isFatal ? 'invalid-expression' : 'unknown-input',
        formerRule: isInJob ? 'invalid-expression' : embedded.isReference ? undefined : 'unknown-input',
        at,
        message: `The expression reads "${name}", which ${what}${outcome}`,
        parts: [name],
        suggestion:
          suggestion &&
          withPropertyName(at.value, name, suggestion.name, at.value.indexOf(name, at.value.indexOf('inputs') + 6)),
      };
      return withRename(model, fault, name, renamed);
    });
}
