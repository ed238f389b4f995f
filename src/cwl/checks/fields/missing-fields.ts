import {
  asText,
  describeType,
  type Entry,
  entryOf,
  keySpan,
  keyText,
  type Mapping,
  type Span,
  type Text,
} from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { entries, entry, field } from '../../../salad/view.js';
import { termOf } from '../../model/structure.js';
import type { VersionInfo, MismatchOf, RecordInstance } from '../../schema/validation-result.js';
import { type RecordType, schemaOf } from '../../schema/schema.js';
import { discriminatorValue, discriminatorField } from '../../schema/validate.js';
import { headSpan, quote } from '../shared.js';
import {
  invalidField,
  laterVersion,
  correctSpelling,
  describeInstance,
  versionFault,
  malformedDirective,
  UNKNOWN_FIELD,
} from './faults.js';

// Faults of objects that lack a required field, in particular the `class` or `type` that selects their record type.

/**
 * The span that identifies an object. A plain span carries no text, so the finding keeps its identity when the object
 * is renamed.
 */
function identifyingSpan({ node, member, slot }: RecordInstance): Span {
  if (member) return keySpan(member);
  const namingEntry = entryOf(node, 'class') ?? (slot?.entry.value === node ? slot.entry : undefined);
  return namingEntry ? keySpan(namingEntry) : headSpan(node);
}

export function absentField(view: View, { instance, field: { name, takes } }: MismatchOf<'absent'>): Fault {
  const { node, record } = instance;
  const directive = node.entries.length === 1 && node.entries[0] && malformedDirective(node.entries[0]);
  if (directive) return directive;
  const otherIdEntry = (name === 'id' || name === 'name') && entry(view, node, name === 'id' ? 'name' : 'id');
  if (otherIdEntry) {
    const message = `${record.noun} is named by "${name}", not "${otherIdEntry.key}"`;
    return invalidField(keyText(otherIdEntry), `absent ${name}`, message, { suggestion: name });
  }
  const advice =
    ['inputs', 'outputs', 'steps', 'in', 'out'].includes(name) && takes.items
      ? `; write "${name}: []" if it has none`
      : '';
  return invalidField(
    identifyingSpan(instance),
    `absent ${name}`,
    `${describeInstance(view, instance)} has no "${name}"${advice}`,
  );
}

/**
 * The fault for an object that lacks a field. If a key of the object misspells that field, the fault is reported on the
 * key.
 */
export function absentOrMisspelt(
  view: View,
  node: Mapping,
  name: string,
  message: string,
  isUnambiguous = false,
): Fault {
  const misspelt = entries(view, node).members.filter(({ key }) => correctSpelling(key, [name]));
  const [first] = misspelt;
  if (!first) return invalidField(headSpan(node), `absent ${name}`, message);
  const certain = isUnambiguous && misspelt.length === 1 && first.value.doc === node.doc;
  return invalidField(keyText(first), UNKNOWN_FIELD, `${quote(first.key)} is not a field`, {
    suggestion: name,
    certain,
  });
}

/** The noun for an object whose class is unknown, by the field that contains the object. */
const NOUNS: Record<string, string> = { requirements: 'requirement', hints: 'hint', run: 'process' };

export function unknownRecord(view: View, { slot, node, records, member }: MismatchOf<'record'>): Fault {
  const tag = discriminatorField(records);
  const noun = tag === 'type' ? 'type' : (NOUNS[slot.field.name] ?? 'listing entry');
  if (member) {
    return (
      misplacedKey(member.key, records, keyText(member)) ??
      unknownDiscriminator(keyText(member), noun, records, slot.holder.versionInfo)
    );
  }
  return invalidDiscriminator(view, node, noun, records, slot.holder.versionInfo);
}

/** The fault for a key in a map of requirements that is really a requirement's field with too little indentation. */
export function misplacedKey(key: string, records: RecordType[], at: Span): Fault | undefined {
  if (key === 'class') {
    return invalidField(at, 'class', 'In a map the class is the key; to write "class", start a list item with "- "');
  }
  const owner = records.find(({ fields }) => fields.has(key));
  return owner && invalidField(at, 'class', `${quote(key)} is not a requirement; it belongs under ${owner.name}`);
}

/** The fault for an object whose `class` or `type` is absent, or names none of the allowed records. */
export function invalidDiscriminator(
  view: View,
  node: Mapping,
  noun: string,
  records: RecordType[],
  versionInfo: VersionInfo,
): Fault {
  const tag = discriminatorField(records);
  const tags = records.flatMap((record) => discriminatorValue(record) ?? []);
  const value = field(view, node, tag);
  const text = asText(value);
  if (text) return unknownDiscriminator(text, noun, records, versionInfo);
  if (value) {
    const advice = tag === 'type' ? '; write a type or a union in place of the object around it' : '';
    const at = keyText(entry(view, node, tag) as Entry);
    return invalidField(at, tag, `The "${tag}" of this ${noun} must be a word, not ${describeType(value)}${advice}`);
  }

  const { members } = entries(view, node);
  const [first] = members;
  const directive = first && malformedDirective(first);
  if (directive) return directive;
  if (first && tags.includes(first.key) && tag === 'class') {
    const advice = `; write "class: ${first.key}", with its fields beside it`;
    return invalidField(keyText(first), `absent ${tag}`, `This ${noun} has no "class"${advice}`);
  }
  const candidates = records.filter(({ fields }) => members.every(({ key }) => fields.has(key) || /^\$|:/.test(key)));
  const advice = candidates.length === 1 ? `; add "${tag}: ${discriminatorValue(candidates[0] as RecordType)}"` : '';
  const isUnambiguous = members.some(
    ({ key, value }) => correctSpelling(key, [tag]) && tags.includes(asText(value)?.value ?? ''),
  );
  return absentOrMisspelt(view, node, tag, `This ${noun} has no "${tag}"${advice}`, isUnambiguous);
}

function unknownDiscriminator(at: Text, noun: string, records: RecordType[], versionInfo: VersionInfo): Fault {
  const name = termOf(at.value);
  const tags = records.flatMap((record) => discriminatorValue(record) ?? []);
  const suggestion = correctSpelling(name, tags)?.name;
  if (noun === 'type') {
    const advice = suggestion ? '' : '; write any other type by itself, with no object around it';
    const message = `A type that is written as an object is an array, enum or record, not ${quote(name)}${advice}`;
    return invalidField(at, 'type', message, { suggestion });
  }
  const later = laterVersion(versionInfo, (schema) => schema.get(name)?.fields.has('class'));
  if (later && !schemaOf(versionInfo.version).has(name)) {
    return versionFault(at, 'class', `${name} came with CWL ${later}`, versionInfo);
  }
  let advice = '';
  if (name === 'Dirent') advice = '; an entry with "entry" has no class';
  else if (!suggestion && noun === 'requirement') advice = "; a runner's own needs its namespace, or can be a hint";
  return invalidField(at, 'class', `${quote(name)} is not a class of ${noun}${advice}`, { suggestion });
}
