import { remember } from '../../base/collections.js';
import { type Entry, isText, type Mapping, type Node, type Scalar } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { perAnalysis } from '../../references/cache.js';
import { deref, entries, entry, field, textField } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { isExpression, isProcess, termOf } from '../model/structure.js';
import { type Loaded, loadedDocuments, topsOf } from './documents.js';
import type { Edition, Mismatch, Part, Place, Reading, Slot } from './reading.js';
import { flawOf, isTypedKey, symbolOf, takesScalar } from './scalars.js';
import { type Field, isLater, type RecordType, schemaOf, type Takes } from './schema.js';
import { versionIn } from './versions.js';

interface Walk extends Reading {
  view: View;
  /** The part being walked. Recursion stays inside it, so its depth is that of one document. */
  part: Part;
  /** By node, then by role. */
  parts: Map<Node, Map<Takes | RecordType, Part>>;
  waiting: { part: Part; read: () => void }[];
  unknownFields: Set<Entry>;
}

/** Holds every process of a model against the table of records. */
export const readingOf = perAnalysis((model: Model): Reading & { documents: Loaded[] } => {
  const walk = startWalk(model.view);
  const documents = loadedDocuments(model);
  for (const loaded of documents) {
    const version = versionIn(loaded.version);
    const edition = version && loaded.version && { version, stated: loaded.version };
    if (edition) for (const node of topsOf(loaded)) enterProcess(walk, node, edition);
  }
  for (const { part, read } of walk.waiting) {
    walk.part = part;
    read();
  }
  return { mismatches: walk.mismatches, processes: walk.processes, documents };
});

/** Whether an entry's value is sure to be right for some field of the object that holds it. */
export function wouldFit(view: View, holder: Place, field: Field, entry: Entry): boolean {
  const walk = startWalk(view);
  readField(walk, { holder, field, entry });
  return walk.mismatches.length + walk.waiting.length === 0;
}

function startWalk(view: View): Walk {
  const part = { slot: undefined, expressions: [], uses: [] };
  return { view, mismatches: [], processes: new Map(), part, parts: new Map(), waiting: [], unknownFields: new Set() };
}

const note = (walk: Walk, mismatch: Mismatch): void => void walk.mismatches.push(mismatch);

function partFor(walk: Walk, node: Node, role: Takes | RecordType, slot: Slot | undefined, read: () => void): Part {
  const roles = remember(walk.parts, node, () => new Map<Takes | RecordType, Part>());
  return remember(roles, role, () => {
    const part = { slot, expressions: [], uses: [] };
    walk.waiting.push({ part, read });
    return part;
  });
}

function enterProcess(walk: Walk, node: Mapping, edition: Edition): void {
  const record = schemaOf(edition.version).get(termOf(textField(walk.view, node, 'class') ?? ''));
  if (!record?.fields.has('cwlVersion')) return;
  const place = { node, record, edition, member: undefined, slot: undefined };
  const part = partFor(walk, node, record, undefined, () => readRecord(walk, place));
  if (!walk.processes.has(node)) walk.processes.set(node, part);
}

/** Runners read a process inside another as the outer one's version, which must know the inner one's. */
function enterInnerProcess(walk: Walk, node: Mapping, slot: Slot): void {
  const outer = slot.holder.edition;
  const stated = field(walk.view, node, 'cwlVersion');
  const version = versionIn(stated);
  const isKnown = version !== undefined && !isLater(version, outer.version);
  if (stated && !isKnown) note(walk, { problem: 'version', slot, stated });
  // An imported document that is sound as it stands is not blamed for its importer's version.
  if (!stated || (isKnown && node.doc === slot.holder.node.doc)) enterProcess(walk, node, outer);
  else if (version) enterProcess(walk, node, { version, stated });
}

function readRecord(walk: Walk, place: Place): void {
  const { node, record, member, slot } = place;
  const { members, whole } = entries(walk.view, node);
  // In map form the key gives this field, and overrules what is written.
  const given = member && slot?.field.mapForm?.key;
  let required = given && record.fields.get(given)?.required ? 1 : 0;
  for (const entry of members) {
    if (entry.key === given) continue;
    const field = record.fields.get(entry.key);
    if (field?.required) required++;
    // Patterns and versions have checks of their own.
    if (field?.name === 'cwlVersion' || (field?.name === 'secondaryFiles' && record.name !== 'File')) continue;
    if (field) readField(walk, { holder: place, field, entry });
    else if (!isAllowedAnywhere(entry) && !walk.unknownFields.has(entry)) {
      walk.unknownFields.add(entry);
      note(walk, { problem: 'unknown-field', place, entry });
    }
  }
  if (!whole || required === record.required.length) return;
  for (const field of record.required) {
    const isThere = field.name === given || members.some(({ key }) => termOf(key) === field.name);
    if (!isThere) note(walk, { problem: 'absent', place, field });
  }
}

/** Extensions, directives and identifiers. */
const isAllowedAnywhere = ({ key, value }: Entry): boolean =>
  /^[$@]|:/.test(key) || ((key === 'id' || key === 'name') && isText(value));

function readField(walk: Walk, slot: Slot): void {
  const { holder, field, entry } = slot;
  if (field.takes.scalars.has('Any')) return;
  const value = deref(walk.view, entry.value);
  if (!value) return;
  if (field.mapForm && entry.value.kind === 'map' && value !== entry.value && value.kind !== 'list') {
    return note(walk, { problem: 'directive', slot, directive: entry.value, member: undefined });
  }
  if (field.name !== 'run') {
    readValue(walk, value, field.takes, slot, value !== entry.value || walk.view.mixins.has(holder.node));
  } else if (value.kind === 'map' && (value === entry.value || isProcess(walk.view, value))) {
    // Any other `run` is a reference, and is judged as one.
    readObject(walk, value, field.takes.records, slot, undefined);
  }
}

function readValue(walk: Walk, value: Node, takes: Takes, slot: Slot, isShared = false): void {
  if (value.kind === 'scalar') return readScalar(walk, value, takes, slot);
  const items = value.kind === 'list' || slot.field.mapForm ? takes.items : undefined;
  if (!items && (value.kind === 'list' || takes.records.length === 0)) {
    note(walk, { problem: 'value', slot, value, takes });
  } else if (isShared) {
    walk.part.uses.push({ slot, part: partFor(walk, value, takes, slot, () => readValue(walk, value, takes, slot)) });
  } else if (value.kind === 'list') readList(walk, value.items, takes, slot);
  else if (items) readMapForm(walk, value, items, slot);
  else readObject(walk, value, takes.records, slot, undefined);
}

function readScalar(walk: Walk, value: Scalar, takes: Takes, slot: Slot): void {
  if (!takesScalar(takes, value)) return note(walk, { problem: 'value', slot, value, takes });
  if (!isText(value)) return;
  if (takes.scalars.has('TypeName')) {
    const flaw = flawOf(value.value, slot.holder.record.name, slot.field.name, takes !== slot.field.takes);
    if (flaw) note(walk, { problem: 'type-name', slot, name: value, flaw });
  } else if (takes.scalars.has('Expression') && isExpression(value.value)) {
    walk.part.expressions.push({ text: value, slot });
  }
}

function readList(walk: Walk, items: Node[], list: Takes, slot: Slot): void {
  for (const written of items) {
    const item = deref(walk.view, written);
    if (!item) continue;
    // An imported list is flattened into this one, and so is a union within a union.
    const isSpliced = item.kind === 'list' && (item !== written || slot.field.name === 'type');
    readValue(walk, item, isSpliced ? list : (list.items ?? list), slot, item !== written);
  }
}

/** Runners turn a map into a list before they follow directives, so those cannot give its members. */
function readMapForm(walk: Walk, map: Mapping, { records }: Takes, slot: Slot): void {
  const { view } = walk;
  const [record] = records;
  const short = record?.fields.get(slot.field.mapForm?.short ?? '');
  for (const member of map.entries) {
    const { key, value } = member;
    if (key === '$mixin' && slot.field.name !== 'envDef') {
      if (view.mixins.get(map)) note(walk, { problem: 'directive', slot, directive: map, member: undefined });
    } else if (isTypedKey(member)) {
      note(walk, { problem: 'key', slot, member });
    } else if (value.kind === 'map' && view.replacements.has(value)) {
      if (deref(view, value)) note(walk, { problem: 'directive', slot, directive: value, member });
    } else if (value.kind === 'map') readObject(walk, value, records, slot, member);
    else if (record && short) {
      const holder = { node: map, record, edition: slot.holder.edition, member, slot };
      readField(walk, { holder, field: short, entry: member });
    } else note(walk, { problem: 'member', slot, member });
  }
}

function readObject(walk: Walk, node: Mapping, records: RecordType[], slot: Slot, member: Entry | undefined): void {
  const { view } = walk;
  const { edition } = slot.holder;
  let record = records[0];
  if (records.length > 1) {
    const tag = tagOf(records);
    const written = member ? undefined : entry(view, node, tag);
    if (!member && (written ? !deref(view, written.value) : !entries(view, node).whole)) return;
    const name = member?.key ?? textField(view, node, tag);
    record = pick(records, name, written !== undefined);
    // Runners add classes of their own, under a namespace, and pass over hints that they do not know.
    if (!record && name && tag === 'class' && (termOf(name).includes(':') || slot.field.name === 'hints')) return;
  }
  if (!record) note(walk, { problem: 'record', slot, node, records, member });
  else if (slot.field.name === 'run') enterInnerProcess(walk, node, slot);
  else readRecord(walk, { node, record, edition, member, slot });
}

/** The field that tells some records apart. */
export const tagOf = (records: RecordType[]): string => (records[0]?.fields.has('class') ? 'class' : 'type');

/** The value of that field in one of them. */
export const tagIn = ({ name, fields }: RecordType): string | undefined =>
  fields.has('class') ? name : fields.get('type')?.takes.symbols[0];

function pick(records: RecordType[], name: string | undefined, isTagged: boolean): RecordType | undefined {
  if (name === undefined && isTagged) return undefined;
  const term = name && symbolOf(name);
  return records.find((record) => tagIn(record) === term);
}
