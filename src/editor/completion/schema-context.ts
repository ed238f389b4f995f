import { LIMITS } from '../../base/limits.js';
import { termOf } from '../../cwl/model/structure.js';
import { type Version, VERSIONS } from '../../cwl/schema/records.js';
import { type Field, type RecordType, schemaOf, type AllowedTypes } from '../../cwl/schema/schema.js';
import { isOtherDialect, versionIn } from '../../cwl/schema/versions.js';
import { discriminatorValue, discriminatorField } from '../../cwl/schema/validate.js';
import { type Document, entryOf, type Mapping, type Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { isCwlFile } from '../../references/candidates.js';
import { textField } from '../../salad/view.js';
import { type PathSegment, type NodePath, findPath } from './node-path.js';

// Locates the cursor in the CWL schema. The checks' traversal cannot be reused, since it stops at invalid text, and a
// draft is usually invalid.

/** The version assumed for a document that declares none. */
export const LATEST_VERSION: Version = VERSIONS.at(-1) ?? VERSIONS[0];

/** A field on the path to the cursor. */
export interface FieldFrame {
  record: RecordType;
  /** The object that has the field. Absent for a member in short form, such as `name: File`. */
  node: Mapping | undefined;
  /** The object's key, if the object is a member of a list that is written in map form. */
  member: string | undefined;
  field: Field;
  /** The record types that the object may have, while its `class` or `type` is undecided. */
  choices: RecordType[];
}

export type SchemaContext = { version: Version; frames: FieldFrame[] } & (
  | { at: 'value'; takes: AllowedTypes }
  /**
   * At a key of an object. In map form, `given` names the field, such as `id` or `class`, whose value is the object's
   * own key.
   */
  | { at: 'field'; records: RecordType[]; node: Mapping | undefined; given: string | undefined }
  /** At a key of a list that is written in map form. */
  | { at: 'member' }
  /** Within a value of type Any, with the rest of the path. */
  | { at: 'data'; segments: PathSegment[] }
);

/** The schema context at the end of a path, if the document is CWL or is imported by CWL. */
export function schemaContextAt(view: View, doc: Document, path: NodePath): SchemaContext | undefined {
  let [rootDoc, { segments }] = [doc, path];
  for (let n = 0; n < LIMITS.importersFollowed && !entryOf(rootDoc.root, 'cwlVersion'); n++) {
    const [importer, importPath] = importerOf(view, rootDoc) ?? [];
    if (!importer || !importPath) break;
    [rootDoc, segments] = [importer, [...importPath, ...segments]];
  }
  const declaredVersion = entryOf(rootDoc.root, 'cwlVersion')?.value;
  if ((!declaredVersion && !isCwlFile(rootDoc.name)) || isOtherDialect(declaredVersion)) return undefined;
  const version = versionIn(declaredVersion) ?? LATEST_VERSION;
  const records = [...schemaOf(version).values()].filter(({ fields }) => fields.has('cwlVersion'));
  const [first] = segments;
  const inGraph = first?.kind === 'map' && first.key === '$graph';
  return followPath(view, version, allowingOnly(records), { ...path, segments: segments.slice(Number(inGraph)) });
}

export const allowingOnly = (records: RecordType[]): AllowedTypes => ({
  scalars: new Set(),
  symbols: [],
  records,
  items: undefined,
});

/** A document that imports or mixes in the whole of `doc`, and the path to the directive. */
function importerOf(view: View, doc: Document): [Document, PathSegment[]] | undefined {
  const edge = view.edges.find(({ kind, to }) => (kind === 'import' || kind === 'mixin') && to === doc.root);
  const root = edge?.at.doc.root;
  const path = root && findPath(root, (node: Node) => node === edge.at);
  return path && [root.doc, path.segments.slice(0, -1)];
}

export function followPath(
  view: View,
  version: Version,
  start: AllowedTypes,
  { segments, value }: NodePath,
): SchemaContext | undefined {
  const frames: FieldFrame[] = [];
  let takes = start;
  let member: string | undefined;
  const enter = (frame: FieldFrame): void => {
    frames.push(frame);
    [takes, member] = [frame.field.takes, undefined];
  };
  /** In map form, a member that is not an object is the value of one field, such as `type` or `source`. */
  const enterShortForm = (): boolean => {
    const [record] = takes.records;
    const field = record?.fields.get(frames.at(-1)?.field.mapForm?.short ?? '');
    if (record && field) enter({ record, node: undefined, member, field, choices: [record] });
    return field !== undefined;
  };

  for (const [index, segment] of segments.entries()) {
    const field = frames.at(-1)?.field;
    const isEnd = !value && index === segments.length - 1;
    if (takes.scalars.has('Any')) return { version, frames, at: 'data', segments: segments.slice(index) };
    if (segment.kind === 'list') {
      if (member !== undefined && !enterShortForm()) return undefined;
      takes = takes.items ?? takes;
    } else if (field?.mapForm && takes === field.takes && takes.items) {
      if (isEnd) return { version, frames, at: 'member' };
      [takes, member] = [takes.items, segment.key];
    } else {
      const choices = recordsFor(view, takes.records, segment.node, member);
      const given = member === undefined ? undefined : field?.mapForm?.key;
      if (isEnd) return { version, frames, at: 'field', records: choices, node: segment.node, given };
      const record = choices.find(({ fields }) => fields.has(segment.key));
      const next = record?.fields.get(segment.key);
      if (!record || !next) return undefined;
      enter({ record, node: segment.node, member, field: next, choices });
    }
  }
  if (member !== undefined && !enterShortForm()) return undefined;
  return takes.scalars.has('Any')
    ? { version, frames, at: 'data', segments: [] }
    : { version, frames, at: 'value', takes };
}

function recordsFor(
  view: View,
  records: RecordType[],
  node: Mapping | undefined,
  member: string | undefined,
): RecordType[] {
  if (records.length <= 1) return records;
  const name = member ?? textField(view, node, discriminatorField(records));
  const tagged = records.filter((record) => name !== undefined && discriminatorValue(record) === termOf(name));
  if (tagged.length > 0 || member !== undefined || name?.includes(':')) return tagged;
  // A record type with no discriminating field is recognized by its other fields.
  const untagged = records.find(
    (record) => !discriminatorValue(record) && node?.entries.some(({ key }) => record.fields.has(key)),
  );
  return untagged ? [untagged] : records;
}
