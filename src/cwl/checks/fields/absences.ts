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
import type { Edition, MismatchOf, Place } from '../../schema/reading.js';
import { type RecordType, schemaOf } from '../../schema/schema.js';
import { tagIn, tagOf } from '../../schema/walk.js';
import { headOf, quote } from '../shared.js';
import {
  invalid,
  laterVersion,
  respelling,
  subjectOf,
  versionFault,
  miswrittenDirective,
  UNKNOWN_FIELD,
} from './wording.js';

// Objects that lack a field that they need, above all the one that says what they are.

/** It has no value, so that the finding stays the same one when the object is renamed. */
function nameOf({ node, member, slot }: Place): Span {
  if (member) return keySpan(member);
  const named = entryOf(node, 'class') ?? (slot?.entry.value === node ? slot.entry : undefined);
  return named ? keySpan(named) : headOf(node);
}

export function absentField(view: View, { place, field: { name, takes } }: MismatchOf<'absent'>): Fault {
  const { node, record } = place;
  const directive = node.entries.length === 1 && node.entries[0] && miswrittenDirective(node.entries[0]);
  if (directive) return directive;
  const hasOtherId = (name === 'id' || name === 'name') && entry(view, node, name === 'id' ? 'name' : 'id');
  if (hasOtherId) {
    const message = `${record.noun} is named by "${name}", not "${hasOtherId.key}"`;
    return invalid(keyText(hasOtherId), `absent ${name}`, message, { suggestion: name });
  }
  const advice =
    ['inputs', 'outputs', 'steps', 'in', 'out'].includes(name) && takes.items
      ? `; write "${name}: []" if it has none`
      : '';
  return invalid(nameOf(place), `absent ${name}`, `${subjectOf(view, place)} has no "${name}"${advice}`);
}

/** The finding for an object that lacks a field: on its misspelling if there is one. */
export function absentOrMisspelt(view: View, node: Mapping, name: string, message: string, isSure = false): Fault {
  const misspelt = entries(view, node).members.filter(({ key }) => respelling(key, [name]));
  const [first] = misspelt;
  if (!first) return invalid(headOf(node), `absent ${name}`, message);
  const certain = isSure && misspelt.length === 1 && first.value.doc === node.doc;
  return invalid(keyText(first), UNKNOWN_FIELD, `${quote(first.key)} is not a field`, { suggestion: name, certain });
}

/** What an object is called before its class is known. */
const NOUNS: Record<string, string> = { requirements: 'requirement', hints: 'hint', run: 'process' };

export function unknownRecord(view: View, { slot, node, records, member }: MismatchOf<'record'>): Fault {
  const tag = tagOf(records);
  const noun = tag === 'type' ? 'type' : (NOUNS[slot.field.name] ?? 'listing entry');
  if (member) {
    return (
      misplacedKey(member.key, records, keyText(member)) ??
      unknownTag(keyText(member), noun, records, slot.holder.edition)
    );
  }
  return untagged(view, node, noun, records, slot.holder.edition);
}

/** In map form, the field of a requirement that lost its indentation. */
export function misplacedKey(key: string, records: RecordType[], at: Span): Fault | undefined {
  if (key === 'class') {
    return invalid(at, 'class', 'In a map the class is the key; to write "class", start a list item with "- "');
  }
  const home = records.find(({ fields }) => fields.has(key));
  return home && invalid(at, 'class', `${quote(key)} is not a requirement; it belongs under ${home.name}`);
}

/** An object whose `class`, or `type`, is absent or names none of some records. */
export function untagged(view: View, node: Mapping, noun: string, records: RecordType[], edition: Edition): Fault {
  const tag = tagOf(records);
  const tags = records.flatMap((record) => tagIn(record) ?? []);
  const value = field(view, node, tag);
  const text = asText(value);
  if (text) return unknownTag(text, noun, records, edition);
  if (value) {
    const advice = tag === 'type' ? '; write a type or a union in place of the object around it' : '';
    const at = keyText(entry(view, node, tag) as Entry);
    return invalid(at, tag, `The "${tag}" of this ${noun} must be a word, not ${describeType(value)}${advice}`);
  }

  const { members } = entries(view, node);
  const [first] = members;
  const directive = first && miswrittenDirective(first);
  if (directive) return directive;
  if (first && tags.includes(first.key) && tag === 'class') {
    const advice = `; write "class: ${first.key}", with its fields beside it`;
    return invalid(keyText(first), `absent ${tag}`, `This ${noun} has no "class"${advice}`);
  }
  const fitting = records.filter(({ fields }) => members.every(({ key }) => fields.has(key) || /^\$|:/.test(key)));
  const advice = fitting.length === 1 ? `; add "${tag}: ${tagIn(fitting[0] as RecordType)}"` : '';
  const isSure = members.some(({ key, value }) => respelling(key, [tag]) && tags.includes(asText(value)?.value ?? ''));
  return absentOrMisspelt(view, node, tag, `This ${noun} has no "${tag}"${advice}`, isSure);
}

function unknownTag(at: Text, noun: string, records: RecordType[], edition: Edition): Fault {
  const name = termOf(at.value);
  const tags = records.flatMap((record) => tagIn(record) ?? []);
  const suggestion = respelling(name, tags)?.name;
  if (noun === 'type') {
    const advice = suggestion ? '' : '; write any other type by itself, with no object around it';
    const message = `A type that is written as an object is an array, enum or record, not ${quote(name)}${advice}`;
    return invalid(at, 'type', message, { suggestion });
  }
  const later = laterVersion(edition, (schema) => schema.get(name)?.fields.has('class'));
  if (later && !schemaOf(edition.version).has(name)) {
    return versionFault(at, 'class', `${name} came with CWL ${later}`, edition);
  }
  let advice = '';
  if (name === 'Dirent') advice = '; an entry with "entry" has no class';
  else if (!suggestion && noun === 'requirement') advice = "; a runner's own needs its namespace, or can be a hint";
  return invalid(at, 'class', `${quote(name)} is not a class of ${noun}${advice}`, { suggestion });
}
