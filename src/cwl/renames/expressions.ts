import { uniqueBy } from '../../base/collections.js';
import type { Mapping } from '../../documents/nodes.js';
import type { ExpressionField } from '../expressions/fields.js';
import { readsIn, type WrittenName } from '../expressions/names.js';
import { asWritten } from '../expressions/place.js';
import type { Model } from '../model/model.js';
import type { Use } from './use.js';

/** The inputs that some fields read, and the fields that may read others too, as by `inputs[name]`. */
export function readsOf(model: Model, sites: ExpressionField[]): { reads: WrittenName[]; open: ExpressionField[] } {
  const all = sites.map((site) => ({ site, ...readsIn(model, site) }));
  return {
    // Many fields may reach one function of a library.
    reads: uniqueBy(
      all.flatMap(({ reads }) => reads),
      ({ text, nameStart }) => `${text.doc.name} ${text.start} ${nameStart}`,
    ),
    open: all.filter(({ any }) => any).map(({ site }) => site),
  };
}

export function useInExpression(model: Model, written: WrittenName, owner: Mapping): Use {
  const { text, nameStart: start, nameEnd: end, notation } = written;
  return { role: 'expression', text: asWritten(model, text), start, end, origin: text, owner, notation };
}
