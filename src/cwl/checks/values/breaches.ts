import { sole } from '../../../base/collections.js';
import { counted, listed } from '../../../base/words.js';
import { asText, isText, type Node, type Span } from '../../../documents/nodes.js';
import type { Rule } from '../../../findings/rules.js';
import type { View } from '../../../references/analysis.js';
import { linkAddresses } from '../../../salad/uri.js';
import { field } from '../../../salad/view.js';
import { classOf } from '../../model/data.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, type Process, spanOf } from '../../model/process.js';
import { headOf, quote } from '../fields/wording.js';
import { expanded, formatsOf, scopeOf } from '../formats/formats.js';
import { plainPath } from '../tools/names.js';
import { collectedBy, nameOfData, namesOutputFile, placeOfData, shows } from '../tools/tool.js';
import type { Demand, Need } from './demands.js';
import { isSure, itemsIn, supply, type Supply, UNKNOWN } from './supply.js';

/** How a demand is certain not to be met. */
export interface Breach {
  rule: Rule;
  /** A clause that needs no context. */
  says: string;
  /** The value at fault, if it is one. */
  culprit?: Supply;
  /** Where that is written or declared. */
  source?: Span;
}

/** Where a demand is judged. */
export interface Setting {
  model: Model;
  process: Process;
  /** Whether the run may load an ontology, by which one format can be a kind of another. */
  hasOntology: () => boolean;
}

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

type NeedOf<Kind> = Need & { kind: Kind };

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

/**
 * The values, not lists, that are certain to be among those of a supply whenever they exist. A condition in `process`
 * itself is true for some run of it; one further down may be ruled out by what `process` gives.
 */
export function leavesIn(view: View, process: Process, one: Supply): Supply[] {
  const inside = (parts: readonly Supply[]): Supply[] => parts.flatMap((part) => leavesIn(view, process, part));
  const isOwnChoice = (part: Supply): boolean => part.kind === 'when' && part.step.workflow === process;
  switch (one.kind) {
    case 'unknown':
    case 'null':
      return [];
    case 'input':
      return [one];
    case 'made':
      return one.of.length > 0 ? inside(one.of) : [one];
    case 'written':
      return one.node.kind === 'list' ? inside(itemsIn(view, one) ?? []) : [one];
    case 'when':
      return isOwnChoice(one) ? inside(one.of.slice(1)) : [];
    case 'gathered':
      return itemsIn(view, one)?.length === 0 ? [] : inside(one.of.slice(1));
    case 'picked': {
      const [list = UNKNOWN] = one.of;
      return list.kind === 'nested' ? inside([supply({ kind: 'first' }, ...list.of)]) : [];
    }
    case 'first': {
      const last = one.of.findIndex((part) => !isOwnChoice(part));
      return inside(last < 0 ? one.of : one.of.slice(0, last + 1));
    }
    default:
      return inside(one.of);
  }
}

/** The formats that a File may have: none, or one of some. Those that cannot be told in full are undefined. */
interface Labelled {
  formats: { written: string; full: string | undefined }[];
  /** Completes "…, but". */
  subject: string;
  source: Span;
}

function formatsDeclared(view: View, parameter: Parameter): Labelled['formats'] {
  return formatsOf(view, parameter).map((at) => ({
    written: at.value,
    full: expanded(at.value, scopeOf(view, at, parameter.process)),
  }));
}

function labelled(model: Model, file: Supply): Labelled | undefined {
  const { view, tables } = model;
  if (file.kind === 'written') {
    const { node, process } = file;
    if (classOf(view, node) !== 'File' || !shows(model, node, 'format')) return undefined;
    const name = nameOfData(view, node)?.literal;
    const subject = name === undefined ? 'this File' : `the File ${quote(name)}`;
    const at = asText(field(view, node, 'format'));
    if (!at) return { formats: [], subject, source: placeOfData(view, node) ?? headOf(node) };
    // Runners differ on whether the prefixes of a job or those of its process come first.
    const scope = scopeOf(view, at, process);
    const full = sole([...new Set([expanded(at.value, scope), expanded(at.value, scope.toReversed())])]);
    return { formats: [{ written: at.value, full }], subject, source: at };
  }
  if (file.kind !== 'input' && file.kind !== 'made') return undefined;
  const { parameter } = file;
  const { name, node, process } = parameter;
  if (!tables.leavesOf(parameter).file || !shows(model, node, 'format')) return undefined;
  const formats = formatsDeclared(view, parameter);
  const source = spanOf(parameter);
  if (file.kind === 'input') {
    return formats.length > 0 ? { formats, subject: `the workflow input "${name}"`, source } : undefined;
  }
  // An expression or a program that builds the File may give it any format.
  const { globs, stream, isEvaluated, whole } = collectedBy(model, parameter);
  const isCollected = whole && (globs.length > 0 || stream) && !(isEvaluated && formats.length === 0);
  if (!isCollected || namesOutputFile(model, process)) return undefined;
  return { formats, subject: `the output "${name}" of ${labelOf(process)}`, source };
}

function inFormat(setting: Setting, { input, by }: NeedOf<'format'>, value: Supply): Breach | undefined {
  const { model, process, hasOntology } = setting;
  const wanted = formatsDeclared(model.view, input);
  for (const culprit of leavesIn(model.view, process, value)) {
    const { formats, subject, source } = labelled(model, culprit) ?? {};
    if (!formats || !source) continue;
    const mayAgree = formats.some(({ full }) => !full || wanted.some((one) => !one.full || one.full === full));
    if (mayAgree || (formats.length > 0 && hasOntology())) continue;
    // Two formats may be written alike, and differ in what their prefix stands for.
    const isAlike = formats.some(({ written }) => wanted.some((one) => one.written === written));
    const print = (all: Labelled['formats']): string =>
      all
        .slice(0, 4)
        .map(({ written, full }) => quote((isAlike && full) || written))
        .join(' or ');
    const has = formats.length > 0 ? `${print(formats)}, and no $schemas relates them` : 'none';
    return {
      rule: 'format-mismatch',
      says: `${by} demands the format ${print(wanted)}, but ${subject} has ${has}`,
      culprit,
      source,
    };
  }
  return undefined;
}
