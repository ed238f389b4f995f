import { groupBy, sole } from '../../../base/collections.js';
import { truncateText } from '../../../base/words.js';
import { type Entry, isNull, isText, keyText, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { deref, entries, entry as entryIn, textField } from '../../../salad/view.js';
import { bareType, BUILT_IN } from '../../model/declared-types.js';
import type { Mismatch, RecordInstance } from '../../schema/validation-result.js';
import { VERSIONS } from '../../schema/records.js';
import { type Field, type RecordType, schemaOf } from '../../schema/schema.js';
import { wouldBeValid } from '../../schema/validate.js';
import { quote } from '../shared.js';
import {
  invalidField,
  laterVersion,
  malformedDirective,
  correctSpelling,
  versionFault,
  UNKNOWN_FIELD,
} from './faults.js';

/** A field that the author meant to give. */
export interface IntendedField {
  node: Node;
  field: string;
}

export interface FieldExplanation {
  fault: Fault;
  intended: IntendedField[];
}

/** Gives the most likely explanation of each unknown field that no other finding accounts for. */
export function explainUnknownFields(view: View, mismatches: Mismatch[]): FieldExplanation[] {
  const unknownFields = mismatches.filter((mismatch) => mismatch.problem === 'unknown-field');
  return [...groupBy(unknownFields, ({ instance }) => instance)].flatMap(([instance, group]) => {
    const entriesByKey = new Map(entries(view, instance.node).members.map((entry) => [entry.key, entry]));
    const explanations: FieldExplanation[] = [];
    for (const { entry } of group) {
      if (isReportedElsewhere(view, instance, entry)) continue;
      const explanation = explain({ view, instance, entry, entriesByKey });
      // A key that is indented too far has an empty value, and its former children follow it as further unknown fields.
      const isOverIndentedKey = isNull(entry.value) && !explanation.fault.suggestion;
      // Such indentation often produces a duplicate key, which is already reported as a parse error.
      if (!isOverIndentedKey || !instance.node.doc.parseError) explanations.push(explanation);
      if (isOverIndentedKey) break;
    }
    // --fix must not rename two keys to the same field.
    for (const sameSuggestion of groupBy(explanations, ({ fault }) => fault.suggestion).values()) {
      if (sameSuggestion.length > 1) for (const { fault } of sameSuggestion) fault.certain = false;
    }
    return explanations;
  });
}

const TYPE_CONTENT_FIELDS = ['items', 'symbols', 'fields'];

function isReportedElsewhere(view: View, { node, record, slot }: RecordInstance, { key }: Entry): boolean {
  // `type: array` with `items` beside it is one mistake, which is reported on the type.
  if (TYPE_CONTENT_FIELDS.includes(key)) {
    return (
      record.fields.get('type')?.takes.scalars.has('TypeName') === true &&
      isBareComplexType(textField(view, node, 'type'))
    );
  }
  // A `secondaryFiles` in a binding, schema, record field or step input is reported as `invalid-pattern`.
  const owner = record.name.endsWith('Binding') ? slot?.holder.record : undefined;
  return (
    key === 'secondaryFiles' &&
    (owner ? /(Parameter|Field)$/ : /(Schema|Field|StepInput)$/).test((owner ?? record).name)
  );
}

const isBareComplexType = (type: string | undefined): boolean => /^(array|enum|record)\??$/.test(type ?? '');

/**
 * An unknown field. `entriesByKey` has all entries of the object that contains the field, including those from mixins.
 */
interface UnknownField {
  view: View;
  instance: RecordInstance;
  entry: Entry;
  entriesByKey: Map<string, Entry>;
}

type Heuristic = (unknown: UnknownField) => FieldExplanation | undefined;

function explain(unknown: UnknownField): FieldExplanation {
  for (const heuristic of HEURISTICS) {
    const explanation = heuristic(unknown);
    if (explanation) return explanation;
  }
  const { instance, entry } = unknown;
  const idiom = ['File', 'Directory'].includes(instance.record.name) ? 'extra-file-field' : undefined;
  return notAField(instance, entry, 'remove it or, if it is your own, give it a namespace', [], { idiom });
}

function notAField(
  { record }: RecordInstance,
  entry: Entry,
  reason: string,
  intended: IntendedField[] = [],
  extra?: Partial<Fault>,
): FieldExplanation {
  const message = `${quote(entry.key)} is not a field of ${record.noun}${reason && `; ${reason}`}`;
  return { fault: invalidField(keyText(entry), UNKNOWN_FIELD, message, extra), intended };
}

/** Detects a key with white space or a format character that YAML reads as part of the key, and an editor hides. */
const invisibleCharacter: Heuristic = ({ instance, entry }) => {
  const match = /[^\S \t\r\n]|\p{Cf}/u.exec(entry.key);
  if (!match) return undefined;
  const code = `U+${(match[0].codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const character = code === 'U+00A0' ? `a no-break space (${code})` : `an invisible character (${code})`;
  const isSpace = /\p{Zs}/u.test(match[0]);
  const reason =
    isSpace && match.index === 0
      ? `its line is indented with ${character}, which YAML reads as part of the key; use plain spaces`
      : `it holds ${character}; ${isSpace ? 'use a plain space' : 'remove that'}`;
  const field = entry.key.replace(/[\s\p{Cf}]/gu, '');
  return notAField(instance, entry, reason, [{ node: instance.node, field }]);
};

const misspeltDirective: Heuristic = ({ instance: { node, record }, entry }) => {
  const fault = malformedDirective(entry);
  const suppliesAllFields = ['import', 'mixin'].includes(entry.key);
  return (
    fault && { fault, intended: suppliesAllFields ? record.required.map(({ name }) => ({ node, field: name })) : [] }
  );
};

const fieldOfOtherVersion: Heuristic = ({ instance: { record, versionInfo }, entry }) => {
  const later = laterVersion(versionInfo, (schema) => schema.get(record.name)?.fields.has(entry.key));
  const last = VERSIONS.findLast((version) => schemaOf(version).get(record.name)?.fields.has(entry.key));
  if (!last) return undefined;
  const description = `${quote(entry.key)} is a field of ${record.noun} ${later ? `from CWL ${later}` : `up to CWL ${last}`}`;
  return { fault: versionFault(keyText(entry), UNKNOWN_FIELD, description, versionInfo), intended: [] };
};

/** Maps the name that a field had in the drafts, or has in a similar record, to the name that was probably meant. */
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

const fieldUnderOtherName: Heuristic = ({ instance, entry, entriesByKey }) => {
  const { node, record } = instance;
  const name = OTHER_NAMES.get(entry.key);
  if (!name || !record.fields.has(name) || entriesByKey.has(name)) return undefined;
  return notAField(instance, entry, `here it is called "${name}"`, [{ node, field: name }], { suggestion: name });
};

/** A binding inside a binding, such as an `inputBinding` in an argument. */
const nestedBinding: Heuristic = ({ view, instance, entry, entriesByKey }) => {
  const { node, record } = instance;
  const keys = entries(view, entry.value).members.map(({ key }) => key);
  const isBinding = entry.key.endsWith('Binding') && record.name.endsWith('Binding');
  const fitting = keys.filter((key) => record.fields.has(key));
  if (fitting.length === 0 || !isBinding) return undefined;
  const intended = fitting.map((field) => ({ node, field }));
  const moved = fitting.filter((key) => !entriesByKey.has(key)).map(quote);
  const advice = moved.length > 0 ? `move ${moved.join(', ')} up one level, and remove "${entry.key}"` : 'remove it';
  return notAField(instance, entry, `this is a binding itself, so ${advice}`, intended);
};

const belongsInChild: Heuristic = ({ view, instance, entry, entriesByKey }) => {
  const { node, record } = instance;
  const requirements = record.fields.get('requirements')?.takes.items?.records;
  if (requirements?.some(({ name }) => name === entry.key)) {
    return notAField(instance, entry, 'it belongs under "requirements" or "hints"', [
      { node, field: fieldBefore(instance, entry, entriesByKey)?.name ?? '' },
    ]);
  }
  const candidates = [...record.fields.values()].flatMap((field) => {
    // The records under these fields have so many fields of their own that a match is no evidence.
    if (
      ['run', 'secondaryFiles'].includes(field.name) ||
      (field.name === 'type' && !TYPE_CONTENT_FIELDS.includes(entry.key))
    ) {
      return [];
    }
    const inner = [...field.takes.records, ...(field.takes.items?.records ?? [])];
    const owner = inner.find(({ fields }) => fields.has(entry.key));
    return owner ? { field, owner } : [];
  });
  // A line that lost its indentation comes after the field that it belonged under, so prefer that field.
  const before = candidates.length > 1 ? fieldBefore(instance, entry, entriesByKey) : undefined;
  const { field, owner } = candidates.find((candidate) => candidate.field === before) ?? candidates[0] ?? {};
  if (!field || !owner) return undefined;
  const value = deref(view, entriesByKey.get(field.name)?.value);
  const where = field.takes.records.includes(owner) ? '' : ` in ${owner.noun},`;
  const intended = [{ node, field: field.name }, ...(value ? [{ node: value, field: entry.key }] : [])];
  return notAField(instance, entry, `it belongs${where} under "${field.name}"`, intended);
};

const belongsInParent: Heuristic = ({ view, instance, entry }) => {
  const { slot } = instance;
  if (!slot?.holder.record.fields.has(entry.key) || entryIn(view, slot.holder.node, entry.key)) return undefined;
  // Nearly every record has `doc` and `label`, so the author probably meant them for the object that they are in.
  if (slot.field.mapForm && ['doc', 'label'].includes(entry.key)) return undefined;
  const intended = [{ node: slot.holder.node, field: entry.key }];
  return notAField(instance, entry, `it belongs further out, beside "${slot.field.name}"`, intended);
};

const misspelt: Heuristic = ({ view, instance, entry, entriesByKey }) => {
  const { node, record, member, slot } = instance;
  const names = [...record.fields.keys()];
  const absent = names.filter((name) => !entriesByKey.has(name) && !(member && name === slot?.field.mapForm?.key));
  const field = record.fields.get(correctSpelling(entry.key, absent)?.name ?? '');
  if (!field) return undefined;
  // A key from a mixin or a YAML merge is shared with other objects, which may already have the correct field.
  const isOwn = entry.value.doc === node.doc && entry.keyStart >= node.start;
  // A key that is a field of another record, such as `entryname`, is more likely misplaced than misspelt.
  const isFieldElsewhere = [...schemaOf(instance.versionInfo.version).values()].some(({ fields }) =>
    fields.has(entry.key),
  );
  const certain =
    correctSpelling(entry.key, names)?.isUnambiguous === true &&
    isOwn &&
    !isFieldElsewhere &&
    wouldBeValid(view, instance, field, entry);
  return notAField(instance, entry, '', [{ node, field: field.name }], { suggestion: field.name, certain });
};

/** Detects the misspelling of a required field, which is more likely than a misplaced field. */
const misspeltRequired: Heuristic = (unknown) => {
  const explanation = misspelt(unknown);
  return unknown.instance.record.fields.get(explanation?.fault.suggestion ?? '')?.required ? explanation : undefined;
};

/** Detects a member that lost its indentation, and so comes after the map that it belongs in. */
const underIndentedMember: Heuristic = ({ view, instance, entry, entriesByKey }) => {
  const field = fieldBefore(instance, entry, entriesByKey);
  const map = field && entriesByKey.get(field.name)?.value;
  // Any key is a valid hint class and any string may name a type, so a match with either is no evidence.
  if (!field?.mapForm || field.mapForm.key === 'class' || map?.kind === 'list') return undefined;
  const { value } = entry;
  if (field.mapForm.short === 'type' && isText(value) && !BUILT_IN.has(bareType(value.value))) return undefined;
  if (!wouldBeValid(view, instance, field, { ...entry, value: { ...instance.node, entries: [entry] } })) {
    return undefined;
  }
  return notAField(instance, entry, `indent it under "${field.name}"`, [{ node: instance.node, field: field.name }]);
};

function fieldBefore(
  { record }: RecordInstance,
  { keyStart }: Entry,
  entriesByKey: UnknownField['entriesByKey'],
): Field | undefined {
  const startOf = ({ name }: Field): number => entriesByKey.get(name)?.keyStart ?? Infinity;
  return [...record.fields.values()]
    .filter((field) => startOf(field) < keyStart)
    .sort((a, b) => startOf(b) - startOf(a))[0];
}

/** Detects a member in map form that is written as an item of a list. */
const mapMemberInList: Heuristic = ({ instance, entry, entriesByKey }) => {
  const { node, record, slot } = instance;
  const key = slot?.field.mapForm?.key;
  if (!key || instance.member || node.entries.length > 1 || entriesByKey.has(key)) return undefined;
  const intended = record.required.map(({ name }) => ({ node, field: name }));
  return notAField(instance, entry, `in a list, write "${key}: ${truncateText(entry.key, 60)}"`, intended);
};

/** Detects a member in map form that is indented too far, and so became a field of the preceding member. */
const overIndentedMember: Heuristic = ({ view, instance, entry }) => {
  const { record, member, slot } = instance;
  if (!member || !slot) return undefined;
  const requiredFields = record.required.filter(({ name }) => name !== slot.field.mapForm?.key);
  const looksLikeMember =
    slot.field.mapForm?.key === 'class'
      ? slot.field.takes.items?.records.some(({ name }) => name === entry.key)
      : requiredFields.length > 0 && requiredFields.every(({ name }) => entryIn(view, entry.value, name));
  return looksLikeMember
    ? notAField(instance, entry, `indent it as far as ${quote(member.key)}, and no further`)
    : undefined;
};

const RECORD_GROUPS = [
  /(Tool|Workflow|Operation)$/,
  /Parameter$/,
  /Binding$/,
  /(Array|Enum|Record)Schema$/,
  /Requirement$/,
];

const fieldOfSimilarRecord: Heuristic = ({ instance, entry }) => {
  const group = RECORD_GROUPS.find((pattern) => pattern.test(instance.record.name));
  const has = ({ name, fields }: RecordType): boolean => group?.test(name) === true && fields.has(entry.key);
  const nouns = [...schemaOf(instance.versionInfo.version).values()].filter(has).map(({ noun }) => noun);
  const noun = sole([...new Set(nouns)]);
  return noun ? notAField(instance, entry, `only ${noun} has it`) : undefined;
};

/** In order of likelihood: the first explanation that applies is reported. */
const HEURISTICS = [
  invisibleCharacter,
  misspeltDirective,
  fieldOfOtherVersion,
  fieldUnderOtherName,
  misspeltRequired,
  nestedBinding,
  belongsInChild,
  belongsInParent,
  fieldOfSimilarRecord,
  misspelt,
  mapMemberInList,
  overIndentedMember,
  underIndentedMember,
];
