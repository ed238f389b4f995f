import { counted, listed } from '../../../base/words.js';
import { isText, type Node, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { linkAddresses } from '../../../salad/uri.js';
import { classOf } from '../../model/data.js';
import type { Model } from '../../model/model.js';
import type { Parameter } from '../../model/process.js';
import { plainPath } from '../../tools/names.js';
import { nameOfData, placeOfData } from '../../tools/tool.js';
import { formerName } from '../renamed.js';
import { headOf, quote } from '../shared.js';
import type { Breach, Demand, Need, NeedOf, Setting } from './demands.js';
import { inFormat } from './formats.js';
import { isSure, itemsIn, type Supply, UNKNOWN } from './supply.js';

/** Judges a demand by what is known so far. */
export function breachOf(setting: Setting, { need, of }: Demand): Breach | undefined {
  const { view } = setting.model;
  const [value = UNKNOWN] = of;
  switch (need.kind) {
    case 'value': {
      const values = value.kind === 'item' ? itemsIn(view, value.of[0] ?? UNKNOWN) : [value];
      const absent = values?.find((one) => one.kind === 'null');
      return absent && { rule: 'missing-input', says: `${need.by} gets null, since ${absent.why}` };
    }
    case 'pick':
      return inPick(need, itemsIn(view, value));
    case 'lengths': {
      const known = need.names.flatMap((name, index) => {
        const length = itemsIn(view, of[index] ?? UNKNOWN)?.length;
        return length === undefined ? [] : { name, length };
      });
      if (known.every(({ length }) => length === known[0]?.length)) return undefined;
      const lengths = listed(known.map(({ name, length }) => `${counted(length, 'item')} for "${name}"`));
      return { rule: 'type-mismatch', says: `${need.by} needs lists of one length, and gets ${lengths}` };
    }
    case 'names':
      return inNames(view, need, of);
    case 'format':
      return inFormat(setting, need, value);
  }
}

function inPick({ by, isOnly }: NeedOf<'pick'>, values: readonly Supply[] | undefined): Breach | undefined {
  const whys = values?.flatMap((one) => (one.kind === 'null' ? one.why : [])) ?? [];
  if (whys.length === values?.length) {
    const why = listed([...new Set(whys)], 3) || 'its list is empty';
    return { rule: 'missing-input', says: `${by} has no value to pick, since ${why}` };
  }
  const count = values?.filter(isSure).length ?? 0;
  return isOnly && count > 1
    ? { rule: 'type-mismatch', says: `${by} gets ${count} values that are not null` }
    : undefined;
}

function inNames(view: View, need: NeedOf<'names'>, of: Supply[]): Breach | undefined {
  /** What is staged under each name: the place of a File, or something that equals no place. */
  const staged = new Map<string, unknown>(need.taken.map((name) => [plainPath(name), need]));
  for (const [index, value] of of.entries()) {
    for (const one of itemsIn(view, value) ?? [value]) {
      if (one.kind !== 'written') continue;
      const name = stagedName(view, one.node, need.as[index] === 'text');
      if (name === undefined) continue;
      const place = placeOfData(view, one.node);
      const what = place ? linkAddresses(view, place.value, place.doc)[0].name : one.node;
      if ((staged.get(name) ?? what) !== what) {
        const says = `${need.by} stages two files as ${quote(name)}`;
        return { rule: 'invalid-tool', says, culprit: one, source: place ?? headOf(one.node) };
      }
      staged.set(name, what);
    }
  }
  return undefined;
}

function stagedName(view: View, value: Node, isName: boolean): string | undefined {
  if (isName) return isText(value) ? plainPath(value.value) : undefined;
  return classOf(view, value) === 'File' ? nameOfData(view, value)?.literal : undefined;
}

/** `inputs` are those by which the value comes to what needs it. They tell one such fault from another. */
export function faultOf(
  model: Model,
  need: Need,
  { rule, says, source }: Breach,
  at: Span,
  inputs: Parameter[],
): Fault {
  const related = [
    { at: need.at, message: 'needed here' },
    ...(source ? [{ at: source, message: 'the value comes from here' }] : []),
  ].filter((pointer) => pointer.at.doc !== at.doc || pointer.at.start !== at.start);
  const detail = `${need.kind} of ${inputs.map((input) => formerName(model, input)).join()}`;
  return { rule, at, message: says.charAt(0).toUpperCase() + says.slice(1), related, detail, parts: [detail] };
}
