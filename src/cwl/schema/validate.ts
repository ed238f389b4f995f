import { getOrCompute } from '../../base/collections.js';
import { type Entry, isText, type Mapping, type Node, type Scalar } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { perAnalysis } from '../../references/cache.js';
import { deref, entries, entry, field, textField } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { isExpression, isProcess, termOf } from '../model/structure.js';
import { type RootDocument, rootDocuments, topLevelObjects } from './documents.js';
import type {
  VersionInfo,
  Mismatch,
  ValidationUnit,
  RecordInstance,
  SchemaValidation,
  Slot,
} from './validation-result.js';
import { typeNameFlaw, isTypedKey, symbolOf, allowsScalar } from './scalars.js';
import { type Field, isLater, type RecordType, schemaOf, type AllowedTypes } from './schema.js';
import { versionIn } from './versions.js';

interface ValidationContext extends SchemaValidation {
  view: View;
  /** The unit being validated. Other units are queued, so the recursion is never deeper than one document. */
  unit: ValidationUnit;
  /** The units by node, and then by expected type. */
  units: Map<Node, Map<AllowedTypes | RecordType, ValidationUnit>>;
  queue: { unit: ValidationUnit; validate: () => void }[];
  unknownFields: Set<Entry>;
}

/** Validates every process of a model against the CWL schema. */
export const schemaValidationOf = perAnalysis((model: Model): SchemaValidation & { documents: RootDocument[] } => {
  const context = createContext(model.view);
  const documents = rootDocuments(model);
  for (const document of documents) {
    const version = versionIn(document.version);
    const versionInfo = version && document.version && { version, versionNode: document.version };
    if (versionInfo) for (const node of topLevelObjects(document)) enterProcess(context, node, versionInfo);
  }
  for (const { unit, validate } of context.queue) {
    context.unit = unit;
    validate();
  }
  return { mismatches: context.mismatches, processes: context.processes, documents };
});

/** Whether an entry's value is certain to be valid as the given field of an object. */
export function wouldBeValid(view: View, holder: RecordInstance, field: Field, entry: Entry): boolean {
  const context = createContext(view);
  validateField(context, { holder, field, entry });
  return context.mismatches.length + context.queue.length === 0;
}

function createContext(view: View): ValidationContext {
  const unit = { slot: undefined, expressions: [], uses: [] };
  return { view, mismatches: [], processes: new Map(), unit, units: new Map(), queue: [], unknownFields: new Set() };
}

const addMismatch = (context: ValidationContext, mismatch: Mismatch): void => void context.mismatches.push(mismatch);

function unitFor(
  context: ValidationContext,
  node: Node,
  expected: AllowedTypes | RecordType,
  slot: Slot | undefined,
  validate: () => void,
): ValidationUnit {
  const unitsByType = getOrCompute(context.units, node, () => new Map<AllowedTypes | RecordType, ValidationUnit>());
  return getOrCompute(unitsByType, expected, () => {
    const unit = { slot, expressions: [], uses: [] };
    context.queue.push({ unit, validate });
    return unit;
  });
}

function enterProcess(context: ValidationContext, node: Mapping, versionInfo: VersionInfo): void {
  const record = schemaOf(versionInfo.version).get(termOf(textField(context.view, node, 'class') ?? ''));
  if (!record?.fields.has('cwlVersion')) return;
  const instance = { node, record, versionInfo, member: undefined, slot: undefined };
  const unit = unitFor(context, node, record, undefined, () => validateRecord(context, instance));
  if (!context.processes.has(node)) context.processes.set(node, unit);
}

/**
 * Runners validate an embedded process against the version of the outer process, and the embedded process must not
 * state a later version.
 */
function enterInnerProcess(context: ValidationContext, node: Mapping, slot: Slot): void {
  const outer = slot.holder.versionInfo;
  const versionNode = field(context.view, node, 'cwlVersion');
  const version = versionIn(versionNode);
  const isAllowedVersion = version !== undefined && !isLater(version, outer.version);
  if (versionNode && !isAllowedVersion) addMismatch(context, { problem: 'version', slot, versionNode });
  // An imported process is validated against its own version, so that the importer's version causes no faults in the
  // imported file.
  if (!versionNode || (isAllowedVersion && node.doc === slot.holder.node.doc)) enterProcess(context, node, outer);
  else if (version) enterProcess(context, node, { version, versionNode });
}

function validateRecord(context: ValidationContext, instance: RecordInstance): void {
  const { node, record, member, slot } = instance;
  const { members, complete } = entries(context.view, node);
  // In map form the member's key supplies this field, and overrides any value that is written for it.
  const keyField = member && slot?.field.mapForm?.key;
  let required = keyField && record.fields.get(keyField)?.required ? 1 : 0;
  for (const entry of members) {
    if (entry.key === keyField) continue;
    const field = record.fields.get(entry.key);
    if (field?.required) required++;
    // `secondaryFiles` patterns and `cwlVersion` are checked elsewhere.
    if (field?.name === 'cwlVersion' || (field?.name === 'secondaryFiles' && record.name !== 'File')) continue;
    if (field) validateField(context, { holder: instance, field, entry });
    else if (!isAllowedAnywhere(entry) && !context.unknownFields.has(entry)) {
      context.unknownFields.add(entry);
      addMismatch(context, { problem: 'unknown-field', instance, entry });
    }
  }
  if (!complete || required === record.required.length) return;
  for (const field of record.required) {
    const isPresent = field.name === keyField || members.some(({ key }) => termOf(key) === field.name);
    if (!isPresent) addMismatch(context, { problem: 'absent', instance, field });
  }
}

/** Whether an entry is an extension field, a directive or an identifier, all of which any record allows. */
const isAllowedAnywhere = ({ key, value }: Entry): boolean =>
  /^[$@]|:/.test(key) || ((key === 'id' || key === 'name') && isText(value));

function validateField(context: ValidationContext, slot: Slot): void {
  const { holder, field, entry } = slot;
  if (field.takes.scalars.has('Any')) return;
  const value = deref(context.view, entry.value);
  if (!value) return;
  if (field.mapForm && entry.value.kind === 'map' && value !== entry.value && value.kind !== 'list') {
    return addMismatch(context, { problem: 'directive', slot, directive: entry.value, member: undefined });
  }
  if (field.name !== 'run') {
    validateValue(context, value, field.takes, slot, value !== entry.value || context.view.mixins.has(holder.node));
  } else if (value.kind === 'map' && (value === entry.value || isProcess(context.view, value))) {
    // Any other value of `run` is a reference, which is checked when references are resolved.
    validateObject(context, value, field.takes.records, slot, undefined);
  }
}

function validateValue(
  context: ValidationContext,
  value: Node,
  takes: AllowedTypes,
  slot: Slot,
  isShared = false,
): void {
  if (value.kind === 'scalar') return validateScalar(context, value, takes, slot);
  const items = value.kind === 'list' || slot.field.mapForm ? takes.items : undefined;
  if (!items && (value.kind === 'list' || takes.records.length === 0)) {
    addMismatch(context, { problem: 'value', slot, value, takes });
  } else if (isShared) {
    context.unit.uses.push({
      slot,
      unit: unitFor(context, value, takes, slot, () => validateValue(context, value, takes, slot)),
    });
  } else if (value.kind === 'list') validateList(context, value.items, takes, slot);
  else if (items) validateMapForm(context, value, items, slot);
  else validateObject(context, value, takes.records, slot, undefined);
}

function validateScalar(context: ValidationContext, value: Scalar, takes: AllowedTypes, slot: Slot): void {
  if (!allowsScalar(takes, value)) return addMismatch(context, { problem: 'value', slot, value, takes });
  if (!isText(value)) return;
  if (takes.scalars.has('TypeName')) {
    const flaw = typeNameFlaw(value.value, slot.holder.record.name, slot.field.name, takes !== slot.field.takes);
    if (flaw) addMismatch(context, { problem: 'type-name', slot, name: value, flaw });
  } else if (takes.scalars.has('Expression') && isExpression(value.value)) {
    context.unit.expressions.push({ text: value, slot });
  }
}

function validateList(context: ValidationContext, items: Node[], list: AllowedTypes, slot: Slot): void {
  for (const written of items) {
    const item = deref(context.view, written);
    if (!item) continue;
    // An imported list is flattened into the containing list, and a nested union into the containing union.
    const isSpliced = item.kind === 'list' && (item !== written || slot.field.name === 'type');
    validateValue(context, item, isSpliced ? list : (list.items ?? list), slot, item !== written);
  }
}

/**
 * Runners convert map form to a list before they resolve directives, so a directive cannot supply a member
 * (schema_salad's ref_resolver.py, _resolve_idmap).
 */
function validateMapForm(context: ValidationContext, map: Mapping, { records }: AllowedTypes, slot: Slot): void {
  const { view } = context;
  const [record] = records;
  const short = record?.fields.get(slot.field.mapForm?.short ?? '');
  for (const member of map.entries) {
    const { key, value } = member;
    if (key === '$mixin' && slot.field.name !== 'envDef') {
      if (view.mixins.get(map)) addMismatch(context, { problem: 'directive', slot, directive: map, member: undefined });
    } else if (isTypedKey(member)) {
      addMismatch(context, { problem: 'key', slot, member });
    } else if (value.kind === 'map' && view.replacements.has(value)) {
      if (deref(view, value)) addMismatch(context, { problem: 'directive', slot, directive: value, member });
    } else if (value.kind === 'map') validateObject(context, value, records, slot, member);
    else if (record && short) {
      const holder = { node: map, record, versionInfo: slot.holder.versionInfo, member, slot };
      validateField(context, { holder, field: short, entry: member });
    } else addMismatch(context, { problem: 'member', slot, member });
  }
}

function validateObject(
  context: ValidationContext,
  node: Mapping,
  records: RecordType[],
  slot: Slot,
  member: Entry | undefined,
): void {
  const { view } = context;
  const { versionInfo } = slot.holder;
  let record = records[0];
  if (records.length > 1) {
    const discriminator = discriminatorField(records);
    const written = member ? undefined : entry(view, node, discriminator);
    if (!member && (written ? !deref(view, written.value) : !entries(view, node).complete)) return;
    const name = member?.key ?? textField(view, node, discriminator);
    record = selectRecord(records, name, written !== undefined);
    // Runners define their own classes under a namespace, and ignore unknown hints.
    if (!record && name && discriminator === 'class' && (termOf(name).includes(':') || slot.field.name === 'hints')) {
      return;
    }
  }
  if (!record) addMismatch(context, { problem: 'record', slot, node, records, member });
  else if (slot.field.name === 'run') enterInnerProcess(context, node, slot);
  else validateRecord(context, { node, record, versionInfo, member, slot });
}

/** The discriminator field of a union of records: `class` or `type`. */
export const discriminatorField = (records: RecordType[]): string =>
  records[0]?.fields.has('class') ? 'class' : 'type';

/** The value that the discriminator field has in a record. */
export const discriminatorValue = ({ name, fields }: RecordType): string | undefined =>
  fields.has('class') ? name : fields.get('type')?.takes.symbols[0];

function selectRecord(
  records: RecordType[],
  name: string | undefined,
  hasDiscriminator: boolean,
): RecordType | undefined {
  if (name === undefined && hasDiscriminator) return undefined;
  const term = name && symbolOf(name);
  return records.find((record) => discriminatorValue(record) === term);
}
