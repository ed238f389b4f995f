import { uniqueBy } from '../../base/collections.js';
import type { Model } from '../../cwl/model/model.js';
import { lineage, type Process } from '../../cwl/model/process.js';
import { type Version, VERSIONS } from '../../cwl/schema/records.js';
import type { Field, RecordType, Takes } from '../../cwl/schema/schema.js';
import { tagIn, tagOf } from '../../cwl/schema/walk.js';
import type { Document, Mapping } from '../../documents/nodes.js';
import { shortName } from '../../salad/fragments.js';
import { folderOf, pathBetween } from '../../sources/paths.js';
import { describeDefinition, describeField, describeRecord, summaryOf } from '../describe.js';
import { BOOLEANS, type Offer, ranked, wordsOf } from './offer.js';
import type { Frame, Place } from './place.js';
import { keysOf } from './trail.js';

/** Those that authors write most. The rest follow in the order of the table, and those that any record has come last. */
const COMMON = (
  'cwlVersion class id type run in out source outputSource path location baseCommand inputBinding outputBinding ' +
  'default position prefix glob valueFrom secondaryFiles requirements arguments scatter dockerPull'
).split(' ');
const GENERAL = ['id', 'doc', 'label', 'name', 'streamable', 'intent'];

function rankOf({ name, required }: Field): number {
  const common = COMMON.includes(name) ? COMMON.indexOf(name) : COMMON.length;
  if (required || name === 'cwlVersion') return common;
  return GENERAL.includes(name) ? 1000 + GENERAL.indexOf(name) : 100 + common;
}

function opening({ name, takes: { scalars, symbols, records, items } }: Field): Offer['opens'] {
  if (symbols.length > 0 || [...scalars].some((scalar) => scalar !== 'null')) return undefined;
  return name === 'out' || (records.length === 0 && items?.records.length === 0) ? 'brackets' : 'block';
}

/** The fields whose values are offered from the workflow or the repository, and not from the table of records. */
const OPEN_FIELDS = 'cwlVersion class run steps in out source outputSource scatter default path location'.split(' ');

function hasOffers({ name, mapForm, takes: { scalars, symbols, records } }: Field): boolean {
  const hasWords = symbols.length > 0 || scalars.has('boolean') || scalars.has('TypeName');
  return (
    hasWords || OPEN_FIELDS.includes(name) || mapForm?.key === 'class' || (records.length > 0 && !scalars.has('string'))
  );
}

/** The fields that an object lacks. While it may be one of several records, only those that settle which. */
export function fieldOffers(
  records: RecordType[],
  version: Version,
  node: Mapping | undefined,
  given?: string,
  isTop = false,
): Offer[] {
  const present = keysOf(node);
  const tag = tagOf(records);
  const settles = (record: RecordType, { name, required }: Field): boolean =>
    records.length === 1 || name === tag || name === 'cwlVersion' || (required && !tagIn(record));
  const fields = records.flatMap((record) => [...record.fields.values()].filter((field) => settles(record, field)));
  const lacking = uniqueBy(fields, ({ name }) => name).filter(
    ({ name }) => !present.has(name) && name !== given && (isTop || name !== 'cwlVersion'),
  );
  return ranked(lacking, rankOf).map((field) => ({
    kind: 'field',
    name: field.name,
    as: 'key',
    detail: summaryOf(field.takes) + (field.required ? ' (required)' : ''),
    about: describeField(
      records.find((record) => record.fields.get(field.name) === field) as RecordType,
      field,
      version,
    ),
    opens: opening(field),
    leadsOn: hasOffers(field),
  }));
}

/** The classes of requirement that a list lacks. One with no fields is whole as an empty map. */
export function classOffers(records: RecordType[], version: Version, present: ReadonlySet<string>): Offer[] {
  return records
    .filter(({ name }) => !present.has(name))
    .map((record) => {
      const { name, fields } = record;
      const own = [...fields.keys()].filter((key) => key !== 'class');
      const isWhole = own.length === 0 || name === 'InlineJavascriptRequirement';
      const value = isWhole ? {} : undefined;
      return {
        kind: 'class',
        name,
        as: 'key',
        value,
        opens: 'block',
        leadsOn: !isWhole,
        detail: own.join(', '),
        about: describeRecord(record, version),
      };
    });
}

/** The words that a field takes. */
export function wordOffers({ field, choices }: Frame, takes: Takes): Offer[] {
  if (field.name === 'cwlVersion') return wordsOf(VERSIONS.toReversed());
  const tags = field.name === tagOf(choices) ? choices.flatMap((record) => tagIn(record) ?? []) : [];
  return [...wordsOf(tags.length > 0 ? tags : takes.symbols), ...(takes.scalars.has('boolean') ? BOOLEANS : [])];
}

const PLAIN_TYPES = ['File', 'string', 'int', 'boolean', 'Directory', 'float', 'long', 'double'];

/** The names of types, each also as an option and as an array where those short forms are read. */
export function typeOffers(
  model: Model,
  doc: Document,
  place: Place & { at: 'value' },
  process: Process | undefined,
): Offer[] {
  const { record, field } = place.frames.at(-1) ?? {};
  const isWhole = place.takes === field?.takes && field.name === 'type';
  const streams = {
    CommandOutputParameter: ['stdout', 'stderr'],
    CommandInputParameter: place.version === 'v1.0' ? [] : ['stdin'],
  }[record?.name ?? ''];
  const built = (name: string): Offer => ({ kind: 'type', name, as: 'string' });
  const plain = [...PLAIN_TYPES.map(built), ...namedTypes(model, doc, process)];
  const marks = field?.name === 'type' ? ['?', '[]', '[]?'] : [];
  return [
    ...(isWhole ? [] : ['null']).map(built),
    ...plain,
    ...[...(isWhole ? (streams ?? []) : []), 'Any'].map(built),
    ...marks.flatMap((mark) => plain.map((offer) => ({ ...offer, name: offer.name + mark }))),
  ];
}

function namedTypes(model: Model, doc: Document, process: Process | undefined): Offer[] {
  const tables = (process ? lineage(process) : []).map(model.tables.tableOf);
  const all = tables.flatMap(({ definitions, shared }) =>
    [...definitions.values(), ...(shared?.values() ?? [])].flat(),
  );
  return uniqueBy(all, ({ node }) => node).map((definition) => {
    const { name: home, remote } = definition.name.doc;
    const file = remote ? home : pathBetween(folderOf(doc.name), home);
    const name = (home === doc.name ? '' : `${file}#`) + shortName(definition.name.value);
    return { kind: 'type', name, as: 'string', about: describeDefinition(model, definition) };
  });
}
