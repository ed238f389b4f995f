import { uniqueBy } from '../../base/collections.js';
import type { Mapping } from '../../documents/nodes.js';
import type { ExpressionField } from '../expressions/fields.js';
import { readsIn, type NameOccurrence } from '../expressions/occurrences.js';
import { sourceTextOf } from '../expressions/spans.js';
import type { Model } from '../model/model.js';
import type { NameUse } from './use.js';

/**
 * The reads of inputs in some fields. `dynamic` lists the fields that may also read inputs dynamically, as `inputs[name]`
 * does.
 */
export function readsOf(
  model: Model,
  fields: ExpressionField[],
): { reads: NameOccurrence[]; dynamic: ExpressionField[] } {
  const results = fields.map((field) => ({ field, ...readsIn(model, field) }));
  return {
    // Many fields may call the same library function.
    reads: uniqueBy(
      results.flatMap(({ reads }) => reads),
      ({ text, nameStart }) => `${text.doc.name} ${text.start} ${nameStart}`,
    ),
    dynamic: results.filter(({ mayReadOthers }) => mayReadOthers).map(({ field }) => field),
  };
}

export function useInExpression(model: Model, written: NameOccurrence, owner: Mapping): NameUse {
  const { text, nameStart: start, nameEnd: end, notation } = written;
  return { role: 'expression', text: sourceTextOf(model, text), start, end, origin: text, owner, notation };
}
