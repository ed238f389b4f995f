import { remember, uniqueBy } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { codeOf } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { placeIn } from '../../expressions/place.js';
import type { Model } from '../../model/model.js';
import { byName, labelOf, type Named } from '../../model/process.js';
import { renamedFrom } from '../renamed.js';
import { meantAmong } from '../spelling.js';

/** How many unknown names are reported for one string. */
const MOST_NAMES = 20;

const indexes = new WeakMap<Named[], Map<string, Named>>();

/**
 * Reports the inputs that a string reads and is not given. Other JavaScript may make do with `undefined`, but a
 * parameter reference fails even where JavaScript is allowed, since an expression must give JSON.
 */
export function checkInputNames(model: Model, { text, process, step, inputs }: ExpressionField): Fault[] {
  if (!inputs?.whole) return [];
  const known = remember(indexes, inputs.members, () => byName(inputs.members));
  const embedded = codeOf(model).embeddedIn(text.value);
  const unknown = embedded.flatMap(({ script, isReference }) =>
    script.state === 'read'
      ? script.main.inputs.filter(({ name }) => !known.has(name)).map((use) => ({ ...use, isReference }))
      : [],
  );
  return uniqueBy(
    unknown.sort((a, b) => Number(b.isReference) - Number(a.isReference)),
    ({ name }) => name,
  )
    .slice(0, MOST_NAMES)
    .map(({ name, start, end, isReference }) => {
      const renamed = step ? undefined : renamedFrom(model, name, process.inputs);
      const meant = renamed ?? meantAmong(model, name, inputs.members);
      const at = placeIn(model, text, start, end);
      const what = step ? `is not in the "in" of step "${step.name}"` : `is no input of ${labelOf(process)}`;
      const note = renamed ? `: this change renamed it to "${renamed.name}"` : '';
      return {
        rule: isReference ? 'invalid-expression' : 'unknown-input',
        at,
        message: `The expression reads "${name}", which ${what}${isReference ? '' : ', so it is undefined'}${note}`,
        parts: [name],
        suggestion: meant && respelled(at.value, name, meant.name),
      };
    });
}

function respelled(code: string, from: string, to: string): string | undefined {
  const start = code.indexOf(from, code.indexOf('inputs') + 'inputs'.length);
  if (start < 0) return undefined;
  const rest = code.slice(start + from.length);
  const needsBrackets = code[start - 1] === '.' && /\W/.test(to);
  return needsBrackets ? `${code.slice(0, start - 1)}["${to}"]${rest}` : code.slice(0, start) + to + rest;
}
