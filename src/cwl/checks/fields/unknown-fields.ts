import { groupBy, sole } from '../../../base/collections.js';
import { shortened } from '../../../base/words.js';
import { type Entry, isNull, isText, keyText, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { deref, entries, entry as entryIn, textField } from '../../../salad/view.js';
import { bareType, BUILT_IN } from '../../model/declared-types.js';
import type { Mismatch, Place } from '../../schema/reading.js';
import { VERSIONS } from '../../schema/records.js';
import { type Field, type RecordType, schemaOf } from '../../schema/schema.js';
import { wouldFit } from '../../schema/walk.js';
import { quote } from '../shared.js';
import { invalid, laterVersion, miswrittenDirective, respelling, versionFault, UNKNOWN_FIELD } from './wording.js';

/** A field that the author meant to give. */
export interface Meant {
  node: Node;
  field: string;
}

export interface Explained {
  fault: Fault;
  meant: Meant[];
}

/** Gives each field that its record does not have the one likeliest reason. */
export function explainUnknownFields(view: View, mismatches: Mismatch[]): Explained[] {
  const unknownFields = mismatches.filter((mismatch) => mismatch.problem === 'unknown-field');
  return [...groupBy(unknownFields, ({ place }) => place)].flatMap(([place, group]) => {
    const own = new Map(entries(view, place.node).members.map((entry) => [entry.key, entry]));
    const explained: Explained[] = [];
    for (const { entry } of group) {
      if (isJudgedElsewhere(view, place, entry)) continue;
      const one = explain({ view, place, entry, own });
      // A key that is indented too far is left empty, and what stood under it now follows it.
      const isHeading = isNull(entry.value) && !one.fault.suggestion;
      // That often repeats a key, which is a finding of its own.
      if (!isHeading || !place.node.doc.parseError) explained.push(one);
      if (isHeading) break;
    }
    // Two keys must not both be given one spelling.
    for (const rivals of groupBy(explained, ({ fault }) => fault.suggestion).values()) {
      if (rivals.length > 1) for (const { fault } of rivals) fault.certain = false;
    }
    return explained;
  });
}

const CONTENTS = ['items', 'symbols', 'fields'];

function isJudgedElsewhere(view: View, { node, record, slot }: Place, { key }: Entry): boolean {
  // `type: array` with `items` beside it is one slip, which is reported on the type.
  if (CONTENTS.includes(key)) {
    return record.fields.get('type')?.takes.scalars.has('TypeName') === true && isBare(textField(view, node, 'type'));
  }
  // A secondaryFiles in one of these places is an invalid pattern.
  const owner = record.name.endsWith('Binding') ? slot?.holder.record : undefined;
  return (
    key === 'secondaryFiles' &&
    (owner ? /(Parameter|Field)$/ : /(Schema|Field|StepInput)$/).test((owner ?? record).name)
  );
}

const isBare = (type: string | undefined): boolean => /^(array|enum|record)\??$/.test(type ?? '');

/** `own` is what the object has, by key, with its mixins in place. */
interface UnknownField {
  view: View;
  place: Place;
  entry: Entry;
  own: Map<string, Entry>;
}

type Reason = (unknown: UnknownField) => Explained | undefined;

function explain(unknown: UnknownField): Explained {
  for (const reason of REASONS) {
    const explained = reason(unknown);
    if (explained) return explained;
  }
  const { place, entry } = unknown;
  const idiom = ['File', 'Directory'].includes(place.record.name) ? 'extra-file-field' : undefined;
  return because(place, entry, 'remove it or, if it is your own, give it a namespace', [], { idiom });
}

function because(
  { record }: Place,
  entry: Entry,
  reason: string,
  meant: Meant[] = [],
  more?: Partial<Fault>,
): Explained {
  const message = `${quote(entry.key)} is not a field of ${record.noun}${reason && `; ${reason}`}`;
  return { fault: invalid(keyText(entry), UNKNOWN_FIELD, message, more), meant };
}

const directive: Reason = ({ place: { node, record }, entry }) => {
  const fault = miswrittenDirective(entry);
  const standsForAll = ['import', 'mixin'].includes(entry.key);
  return fault && { fault, meant: standsForAll ? record.required.map(({ name }) => ({ node, field: name })) : [] };
};

const otherVersion: Reason = ({ place: { record, edition }, entry }) => {
  const later = laterVersion(edition, (schema) => schema.get(record.name)?.fields.has(entry.key));
  const last = VERSIONS.findLast((version) => schemaOf(version).get(record.name)?.fields.has(entry.key));
  if (!last) return undefined;
  const says = `${quote(entry.key)} is a field of ${record.noun} ${later ? `from CWL ${later}` : `up to CWL ${last}`}`;
  return { fault: versionFault(keyText(entry), UNKNOWN_FIELD, says, edition), meant: [] };
};

/** What the drafts called a field, or what it is called in a like place. */
const OTHER_NAMES = new Map(
  Object.entries({
    description: 'doc',
    inputs: 'in',
    outputs: 'out',
    source: 'outputSource',
    outputSource: 'source',
    values: 'symbols',
  }),
);

const otherName: Reason = ({ place, entry, own }) => {
  const { node, record } = place;
  const name = OTHER_NAMES.get(entry.key);
  if (!name || !record.fields.has(name) || own.has(name)) return undefined;
  return because(place, entry, `here it is called "${name}"`, [{ node, field: name }], { suggestion: name });
};

/** A binding inside a binding, such as an `inputBinding` in an argument. */
const nestedBinding: Reason = ({ view, place, entry, own }) => {
  const { node, record } = place;
  const keys = entries(view, entry.value).members.map(({ key }) => key);
  const isBinding = entry.key.endsWith('Binding') && record.name.endsWith('Binding');
  const fitting = keys.filter((key) => record.fields.has(key));
  if (fitting.length === 0 || !isBinding) return undefined;
  const meant = fitting.map((field) => ({ node, field }));
  const moved = fitting.filter((key) => !own.has(key)).map(quote);
  const advice = moved.length > 0 ? `move ${moved.join(', ')} up one level, and remove "${entry.key}"` : 'remove it';
  return because(place, entry, `this is a binding itself, so ${advice}`, meant);
};

const below: Reason = ({ view, place, entry, own }) => {
  const { node, record } = place;
  const requirements = record.fields.get('requirements')?.takes.items?.records;
  if (requirements?.some(({ name }) => name === entry.key)) {
    return because(place, entry, 'it belongs under "requirements" or "hints"', [
      { node, field: fieldBefore(place, entry, own)?.name ?? '' },
    ]);
  }
  const homes = [...record.fields.values()].flatMap((field) => {
    // Nearly any word is a field of something under these.
    if (['run', 'secondaryFiles'].includes(field.name) || (field.name === 'type' && !CONTENTS.includes(entry.key))) {
      return [];
    }
    const inner = [...field.takes.records, ...(field.takes.items?.records ?? [])];
    const home = inner.find(({ fields }) => fields.has(entry.key));
    return home ? { field, home } : [];
  });
  // A line that lost its indentation follows the field that it was under.
  const before = homes.length > 1 ? fieldBefore(place, entry, own) : undefined;
  const { field, home } = homes.find((one) => one.field === before) ?? homes[0] ?? {};
  if (!field || !home) return undefined;
  const value = deref(view, own.get(field.name)?.value);
  const where = field.takes.records.includes(home) ? '' : ` in ${home.noun},`;
  const meant = [{ node, field: field.name }, ...(value ? [{ node: value, field: entry.key }] : [])];
  return because(place, entry, `it belongs${where} under "${field.name}"`, meant);
};

const above: Reason = ({ view, place, entry }) => {
  const { slot } = place;
  if (!slot?.holder.record.fields.has(entry.key) || entryIn(view, slot.holder.node, entry.key)) return undefined;
  // Everything has these, so the author may well have meant them where they stand.
  if (slot.field.mapForm && ['doc', 'label'].includes(entry.key)) return undefined;
  const meant = [{ node: slot.holder.node, field: entry.key }];
  return because(place, entry, `it belongs further out, beside "${slot.field.name}"`, meant);
};

const misspelt: Reason = ({ view, place, entry, own }) => {
  const { node, record, member, slot } = place;
  const names = [...record.fields.keys()];
  const absent = names.filter((name) => !own.has(name) && !(member && name === slot?.field.mapForm?.key));
  const field = record.fields.get(respelling(entry.key, absent)?.name ?? '');
  if (!field) return undefined;
  // A key that is mixed or merged in has other hosts too, which may have the field.
  const isOwn = entry.value.doc === node.doc && entry.keyStart >= node.start;
  // A word that CWL has elsewhere, such as `entryname`, is more likely misplaced than misspelt.
  const isWord = [...schemaOf(place.edition.version).values()].some(({ fields }) => fields.has(entry.key));
  const certain =
    respelling(entry.key, names)?.isSure === true && isOwn && !isWord && wouldFit(view, place, field, entry);
  return because(place, entry, '', [{ node, field: field.name }], { suggestion: field.name, certain });
};

/** The misspelling of a field that is needed is likelier than any other slip. */
const misspeltRequired: Reason = (unknown) => {
  const explained = misspelt(unknown);
  return unknown.place.record.fields.get(explained?.fault.suggestion ?? '')?.required ? explained : undefined;
};

/** A member that lost its indentation follows the map that it was in. */
const outdented: Reason = ({ view, place, entry, own }) => {
  const field = fieldBefore(place, entry, own);
  const map = field && own.get(field.name)?.value;
  // Any word would pass for a hint, and any string for the name of a type.
  if (!field?.mapForm || field.mapForm.key === 'class' || map?.kind === 'list') return undefined;
  const { value } = entry;
  if (field.mapForm.short === 'type' && isText(value) && !BUILT_IN.has(bareType(value.value))) return undefined;
  if (!wouldFit(view, place, field, { ...entry, value: { ...place.node, entries: [entry] } })) return undefined;
  return because(place, entry, `indent it under "${field.name}"`, [{ node: place.node, field: field.name }]);
};

function fieldBefore({ record }: Place, { keyStart }: Entry, own: UnknownField['own']): Field | undefined {
  const startOf = ({ name }: Field): number => own.get(name)?.keyStart ?? Infinity;
  return [...record.fields.values()]
    .filter((field) => startOf(field) < keyStart)
    .sort((a, b) => startOf(b) - startOf(a))[0];
}

/** A member of a map, written as an item of a list. */
const listed: Reason = ({ place, entry, own }) => {
  const { node, record, slot } = place;
  const key = slot?.field.mapForm?.key;
  if (!key || place.member || node.entries.length > 1 || own.has(key)) return undefined;
  const meant = record.required.map(({ name }) => ({ node, field: name }));
  return because(place, entry, `in a list, write "${key}: ${shortened(entry.key, 60)}"`, meant);
};

/** In map form, a member that is indented too far becomes a field of the one before it. */
const sibling: Reason = ({ view, place, entry }) => {
  const { record, member, slot } = place;
  if (!member || !slot) return undefined;
  const needed = record.required.filter(({ name }) => name !== slot.field.mapForm?.key);
  const isAlike =
    slot.field.mapForm?.key === 'class'
      ? slot.field.takes.items?.records.some(({ name }) => name === entry.key)
      : needed.length > 0 && needed.every(({ name }) => entryIn(view, entry.value, name));
  return isAlike ? because(place, entry, `indent it as far as ${quote(member.key)}, and no further`) : undefined;
};

const KINS = [/(Tool|Workflow|Operation)$/, /Parameter$/, /Binding$/, /(Array|Enum|Record)Schema$/, /Requirement$/];

const otherRecord: Reason = ({ place, entry }) => {
  const kin = KINS.find((pattern) => pattern.test(place.record.name));
  const has = ({ name, fields }: RecordType): boolean => kin?.test(name) === true && fields.has(entry.key);
  const nouns = [...schemaOf(place.edition.version).values()].filter(has).map(({ noun }) => noun);
  const noun = sole([...new Set(nouns)]);
  return noun ? because(place, entry, `only ${noun} has it`) : undefined;
};

/** The likeliest first. */
const REASONS = [
  directive,
  otherVersion,
  otherName,
  misspeltRequired,
  nestedBinding,
  below,
  above,
  otherRecord,
  misspelt,
  listed,
  sibling,
  outdented,
];
