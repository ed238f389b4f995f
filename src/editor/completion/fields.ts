import { uniqueBy } from '../../base/collections.js';
import type { Model } from '../../cwl/model/model.js';
import { withTransitiveCallers, type Process } from '../../cwl/model/process.js';
import { type Version, VERSIONS } from '../../cwl/schema/records.js';
import type { Field, RecordType, AllowedTypes } from '../../cwl/schema/schema.js';
import { discriminatorValue, discriminatorField } from '../../cwl/schema/validate.js';
import type { Document, Mapping } from '../../documents/nodes.js';
import { shortName } from '../../salad/fragments.js';
import { folderOf, pathBetween } from '../../sources/paths.js';
import { describeDefinition, describeField, describeRecord, summaryOf } from '../describe.js';
import { BOOLEANS, type CompletionCandidate, sortedByRank, symbolCandidates } from './candidate.js';
import type { FieldFrame, SchemaContext } from './schema-context.js';
import { keysOf } from './node-path.js';

/**
 * The most used fields, in the order in which they are listed. Required fields come before optional fields. Within each
 * group, unlisted fields follow in schema order, and optional `DESCRIPTIVE_FIELDS` come last.
 */
const COMMON_FIELDS = (
  'cwlVersion class id type run in out source outputSource path location baseCommand inputBinding outputBinding ' +
  'default position prefix glob valueFrom secondaryFiles requirements arguments scatter dockerPull'
).split(' ');
const DESCRIPTIVE_FIELDS = ['id', 'doc', 'label', 'name', 'streamable', 'intent'];

function rankOf({ name, required }: Field): number {
  const common = COMMON_FIELDS.includes(name) ? COMMON_FIELDS.indexOf(name) : COMMON_FIELDS.length;
  if (required || name === 'cwlVersion') return common;
  return DESCRIPTIVE_FIELDS.includes(name) ? 1000 + DESCRIPTIVE_FIELDS.indexOf(name) : 100 + common;
}

function valueLayoutOf({ name, takes: { scalars, symbols, records, items } }: Field): CompletionCandidate['opens'] {
  if (symbols.length > 0 || [...scalars].some((scalar) => scalar !== 'null')) return undefined;
  return name === 'out' || (records.length === 0 && items?.records.length === 0) ? 'brackets' : 'block';
}

/** The fields whose values are completed from the workflow or the repository, and not from the schema. */
const MODEL_FIELDS = 'cwlVersion class run steps in out source outputSource scatter default path location'.split(' ');

function hasCandidates({ name, mapForm, takes: { scalars, symbols, records } }: Field): boolean {
  const hasFixedValues = symbols.length > 0 || scalars.has('boolean') || scalars.has('TypeName');
  return (
    hasFixedValues ||
    MODEL_FIELDS.includes(name) ||
    mapForm?.key === 'class' ||
    (records.length > 0 && !scalars.has('string'))
  );
}

/**
 * The fields that an object does not have yet. While the object's record type is ambiguous, only the fields that decide
 * the type are offered.
 */
export function fieldCandidates(
  records: RecordType[],
  version: Version,
  node: Mapping | undefined,
  given?: string,
  isTop = false,
): CompletionCandidate[] {
  const present = keysOf(node);
  const discriminator = discriminatorField(records);
  const discriminates = (record: RecordType, { name, required }: Field): boolean =>
    records.length === 1 ||
    name === discriminator ||
    name === 'cwlVersion' ||
    (required && !discriminatorValue(record));
  const fields = records.flatMap((record) =>
    [...record.fields.values()].filter((field) => discriminates(record, field)),
  );
  const missing = uniqueBy(fields, ({ name }) => name).filter(
    ({ name }) => !present.has(name) && name !== given && (isTop || name !== 'cwlVersion'),
  );
  return sortedByRank(missing, rankOf).map((field) => ({
    kind: 'field',
    name: field.name,
    as: 'key',
    detail: summaryOf(field.takes) + (field.required ? ' (required)' : ''),
    description: describeField(
      records.find((record) => record.fields.get(field.name) === field) as RecordType,
      field,
      version,
    ),
    opens: valueLayoutOf(field),
    triggersSuggest: hasCandidates(field),
  }));
}

/**
 * The requirement classes that a list does not have yet. A class that needs no fields is completed with an empty map.
 */
export function classCandidates(
  records: RecordType[],
  version: Version,
  present: ReadonlySet<string>,
): CompletionCandidate[] {
  return records
    .filter(({ name }) => !present.has(name))
    .map((record) => {
      const { name, fields } = record;
      const fieldNames = [...fields.keys()].filter((key) => key !== 'class');
      const needsNoFields = fieldNames.length === 0 || name === 'InlineJavascriptRequirement';
      const value = needsNoFields ? {} : undefined;
      return {
        kind: 'class',
        name,
        as: 'key',
        value,
        opens: 'block',
        triggersSuggest: !needsNoFields,
        detail: fieldNames.join(', '),
        description: describeRecord(record, version),
      };
    });
}

/** The enum symbols and booleans that a field allows. */
export function wordCandidates({ field, choices }: FieldFrame, takes: AllowedTypes): CompletionCandidate[] {
  if (field.name === 'cwlVersion') return symbolCandidates(VERSIONS.toReversed());
  const discriminatorValues =
    field.name === discriminatorField(choices) ? choices.flatMap((record) => discriminatorValue(record) ?? []) : [];
  return [
    ...symbolCandidates(discriminatorValues.length > 0 ? discriminatorValues : takes.symbols),
    ...(takes.scalars.has('boolean') ? BOOLEANS : []),
  ];
}

const PLAIN_TYPES = ['File', 'string', 'int', 'boolean', 'Directory', 'float', 'long', 'double'];

/** The stream types, each with the field that it stands for and so excludes. See `checkStreams`. */
export const STREAM_BINDINGS = new Map([
  ['stdin', 'inputBinding'],
  ['stdout', 'outputBinding'],
  ['stderr', 'outputBinding'],
]);

/** The type names, with their optional and array shorthands in the fields that allow those. */
export function typeCandidates(
  model: Model,
  doc: Document,
  context: SchemaContext & { at: 'value' },
  process: Process | undefined,
): CompletionCandidate[] {
  const { record, field, node } = context.frames.at(-1) ?? {};
  const isUnionMember = context.takes !== field?.takes;
  const isEntireType = !isUnionMember && field?.name === 'type';
  const streams = {
    CommandOutputParameter: ['stdout', 'stderr'],
    CommandInputParameter: context.version === 'v1.0' || keysOf(process?.node).has('stdin') ? [] : ['stdin'],
  }[record?.name ?? '']?.filter((stream) => !keysOf(node).has(STREAM_BINDINGS.get(stream) ?? ''));
  const builtIn = (name: string): CompletionCandidate => ({ kind: 'type', name, as: 'string' });
  const plain = [...PLAIN_TYPES.map(builtIn), ...namedTypes(model, doc, process)];
  const suffixes = field?.name === 'type' ? ['?', '[]', '[]?'] : [];
  return [
    ...(isUnionMember ? ['null'] : []).map(builtIn),
    ...plain,
    ...[...(isEntireType ? (streams ?? []) : []), 'Any', ...(isUnionMember || isEntireType ? [] : ['null'])].map(
      builtIn,
    ),
    ...suffixes.flatMap((suffix) => plain.map((candidate) => ({ ...candidate, name: candidate.name + suffix }))),
  ];
}

function namedTypes(model: Model, doc: Document, process: Process | undefined): CompletionCandidate[] {
  const tables = (process ? withTransitiveCallers(process) : []).map(model.tables.tableOf);
  const visible = tables.flatMap(({ definitions, shared }) =>
    [...definitions.values(), ...(shared?.values() ?? [])].flat(),
  );
  return uniqueBy(visible, ({ node }) => node).map((definition) => {
    const { name: definingFile, remote } = definition.name.doc;
    const file = remote ? definingFile : pathBetween(folderOf(doc.name), definingFile);
    const name = (definingFile === doc.name ? '' : `${file}#`) + shortName(definition.name.value);
    return { kind: 'type', name, as: 'string', description: describeDefinition(model, definition) };
  });
}
