import { reachableFrom, getOrCompute } from '../../base/collections.js';
import { MAP_FORMS, type MapForm, NEVER_EMPTY, RECORDS, RESULTS, type Version, VERSIONS } from './records.js';

/** The records of one CWL version, by name. Abstract records are left out. */
export type Schema = ReadonlyMap<string, RecordType>;

export interface RecordType {
  name: string;
  noun: string;
  fields: Map<string, Field>;
  required: Field[];
}

export interface Field {
  name: string;
  takes: AllowedTypes;
  /** The types that an expression in the field must return, where the field alone decides that. */
  result: AllowedTypes | undefined;
  required: boolean;
  mapForm: MapForm | undefined;
}

/** The types that a field or a list item allows. */
export interface AllowedTypes {
  /** Such as `string`, `int`, `null`, `Expression` and `TypeName`. */
  scalars: Set<string>;
  symbols: string[];
  records: RecordType[];
  items: AllowedTypes | undefined;
}

const schemas = new Map<Version, Schema>();

export const schemaOf = (version: Version): Schema => getOrCompute(schemas, version, () => compile(version));

export const isLater = (version: Version, than: Version): boolean => VERSIONS.indexOf(version) > VERSIONS.indexOf(than);

function compile(version: Version): Schema {
  const schema = new Map<string, RecordType>();
  // For each record name, the concrete records that are or extend that record.
  const subtypes = new Map(Object.keys(RECORDS).map((name) => [name, [] as RecordType[]]));
  for (const [name, { noun, since }] of Object.entries(RECORDS)) {
    if (!noun || (since && isLater(since, version))) continue;
    const record: RecordType = { name, noun, fields: new Map(), required: [] };
    schema.set(name, record);
    for (const base of reachableFrom([name], (current) => RECORDS[current]?.extends ?? [])) {
      subtypes.get(base)?.push(record);
    }
  }
  for (const record of schema.values()) {
    for (const [name, notation] of Object.entries(fieldsOf(record.name, version))) {
      if (notation === null) continue;
      const required = notation.startsWith('required ');
      const takes = parse(notation.replace('required ', ''), subtypes);
      if (!required && !NEVER_EMPTY.includes(name)) takes.scalars.add('null');
      const resultNotation =
        RESULTS[name]?.[
          VERSIONS.findLast((candidate) => !isLater(candidate, version) && RESULTS[name]?.[candidate]) ?? version
        ];
      const result = resultNotation === undefined ? undefined : parse(resultNotation, subtypes);
      const field = { name, takes, result, required, mapForm: MAP_FORMS[name] };
      record.fields.set(name, field);
      if (required) record.required.push(field);
    }
  }
  return schema;
}

function fieldsOf(name: string, version: Version): Record<string, string | null> {
  const entry = RECORDS[name];
  const fields: Record<string, string | null> = {};
  for (const base of entry?.extends ?? []) Object.assign(fields, fieldsOf(base, version));
  for (const earlier of VERSIONS) if (!isLater(earlier, version)) Object.assign(fields, entry?.[earlier]);
  return fields;
}

/** Parses the type notation of records.ts. A list is always the last alternative, so its items run to the end. */
function parse(notation: string, subtypes: Map<string, RecordType[]>): AllowedTypes {
  const bracket = notation.indexOf('[');
  const items = bracket < 0 ? undefined : parse(notation.slice(bracket + 1, -1), subtypes);
  const takes: AllowedTypes = { scalars: new Set(), symbols: [], records: [], items };
  for (const word of (items ? notation.slice(0, bracket) : notation).match(/[^ |]+/g) ?? []) {
    const records = subtypes.get(word);
    if (records) takes.records.push(...records);
    else if (word.startsWith('"')) takes.symbols.push(word.slice(1, -1));
    else takes.scalars.add(word);
  }
  return takes;
}
