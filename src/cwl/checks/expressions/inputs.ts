import { uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import type { Library } from '../../expressions/code.js';
import { isKeyOfJob } from '../../expressions/extras.js';
import { type ExpressionField, membersByName } from '../../expressions/fields.js';
import { reachedIn } from '../../expressions/libraries.js';
import type { Typed } from '../../expressions/typed.js';
import { mergeEffects } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import { labelOf } from '../../model/process.js';
import { renamedFrom, withRename } from '../renamed.js';
import { meantAmong } from '../spelling.js';
import { fatalInputs } from './hazards.js';
import { placeOf, respelled } from './wording.js';

/**
 * Reports the inputs that a string reads and is not given. JavaScript may make do with `undefined`, unless it goes on
 * to use that, or gives it as its result, as a parameter reference does.
 */
export function checkInputNames(model: Model, site: ExpressionField, { pieces }: Typed, library: Library): Fault[] {
  const { process, step, inputs } = site;
  if (!inputs?.whole) return [];
  const known = membersByName(model, inputs.members);
  const unknown = pieces.flatMap(({ embedded, inference }) => {
    const { script, isReference } = embedded;
    const undeclared = script.state === 'read' ? script.main.inputs.filter(({ name }) => !known.has(name)) : [];
    if (script.state !== 'read' || undeclared.length === 0) return [];
    const code = isReference ? [] : [script.main, ...reachedIn(library, [script.main]).map(({ uses }) => uses)];
    const added = new Set(code.flatMap((uses) => uses.inputs.flatMap(({ name, isWrite }) => (isWrite ? name : []))));
    // Code that passes `inputs` on may add a property to it under another name.
    const aliased = code.some(({ anyInput }) => anyInput)
      ? mergeEffects(code.map(({ effects }) => effects))
      : undefined;
    const reads = undeclared.filter(({ name }) => !added.has(name) && !aliased?.anything && !aliased?.names.has(name));
    const fatal = new Set(inference && reads.length > 0 ? fatalInputs(inference) : []);
    return reads.map((read) => ({ read, embedded, fails: isReference || fatal.has(read.name) }));
  });
  return uniqueBy(
    unknown.sort((a, b) => Number(b.fails) - Number(a.fails)),
    ({ read }) => read.name,
  )
    .slice(0, LIMITS.unknownInputsPerExpression)
    .map(({ read, embedded, fails: needsValue }) => {
      const { name } = read;
      const renamed = step || site.handedDownBy ? undefined : renamedFrom(model, name, process.inputs);
      const isInJob = !step && !renamed && !site.handedDownBy && isKeyOfJob(model, process, name);
      const fails = needsValue && !isInJob;
      const meant = renamed ?? meantAmong(model, name, inputs.members);
      const at = placeOf({ model, site, embedded }, read);
      const what = step ? `is not in the "in" of step "${step.name}"` : `is no input of ${labelOf(process)}`;
      let outcome = embedded.isReference ? '' : fails ? ', so it fails' : ', so it is undefined';
      if (isInJob) outcome = '; a job gives it, but a step could not, so declare it';
      const fault: Fault = {
        rule: fails ? 'invalid-expression' : 'unknown-input',
        formerRule: isInJob ? 'invalid-expression' : embedded.isReference ? undefined : 'unknown-input',
        at,
        message: `The expression reads "${name}", which ${what}${outcome}`,
        parts: [name],
        suggestion:
          meant && respelled(at.value, name, meant.name, at.value.indexOf(name, at.value.indexOf('inputs') + 6)),
      };
      return withRename(model, fault, name, renamed);
    });
}
