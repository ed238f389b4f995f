import { LIMITS } from '../../base/limits.js';
import { termOf } from '../../cwl/model/structure.js';
import { type Version, VERSIONS } from '../../cwl/schema/records.js';
import { type Field, type RecordType, schemaOf, type Takes } from '../../cwl/schema/schema.js';
import { isOtherDialect, versionIn } from '../../cwl/schema/versions.js';
import { tagIn, tagOf } from '../../cwl/schema/walk.js';
import { type Document, entryOf, type Mapping, type Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { isCwlFile } from '../../references/candidates.js';
import { textField } from '../../salad/view.js';
import { type Hop, type Trail, trailIn } from './trail.js';

// Where the cursor is, by the table of records. The checks' own walk stops at what is wrong, and a draft mostly is.

/** The version for text that states none. */
export const LATEST: Version = VERSIONS.at(-1) ?? VERSIONS[0];

/** A field on the way to the cursor. */
export interface Frame {
  record: RecordType;
  /** Absent for a member in short form. */
  node: Mapping | undefined;
  /** The key that the record stands under in map form. */
  member: string | undefined;
  field: Field;
  /** The records that the object may be, while its `class` or `type` is not settled. */
  choices: RecordType[];
}

export type Place = { version: Version; frames: Frame[] } & (
  | { at: 'value'; takes: Takes }
  /** A key of an object. In map form, `given` is the field that its own key gives. */
  | { at: 'field'; records: RecordType[]; node: Mapping | undefined; given: string | undefined }
  /** A key of a map that stands for a list. */
  | { at: 'member' }
  /** Within a value that the table leaves open, with the rest of the way. */
  | { at: 'data'; hops: Hop[] }
);

/** The place at the end of a trail, if the document is CWL or is imported by some. */
export function placeOf(view: View, doc: Document, trail: Trail): Place | undefined {
  let [top, { hops }] = [doc, trail];
  for (let n = 0; n < LIMITS.importersFollowed && !entryOf(top.root, 'cwlVersion'); n++) {
    const [host, way] = wayInto(view, top) ?? [];
    if (!host || !way) break;
    [top, hops] = [host, [...way, ...hops]];
  }
  const stated = entryOf(top.root, 'cwlVersion')?.value;
  if ((!stated && !isCwlFile(top.name)) || isOtherDialect(stated)) return undefined;
  const version = versionIn(stated) ?? LATEST;
  const records = [...schemaOf(version).values()].filter(({ fields }) => fields.has('cwlVersion'));
  const [first] = hops;
  const inGraph = first?.kind === 'map' && first.key === '$graph';
  return follow(view, version, takingOnly(records), { ...trail, hops: hops.slice(Number(inGraph)) });
}

export const takingOnly = (records: RecordType[]): Takes => ({
  scalars: new Set(),
  symbols: [],
  records,
  items: undefined,
});

/** A document that imports or mixes in the whole of another, and the way to where it does. */
function wayInto(view: View, doc: Document): [Document, Hop[]] | undefined {
  const edge = view.edges.find(({ kind, to }) => (kind === 'import' || kind === 'mixin') && to === doc.root);
  const root = edge?.at.doc.root;
  const trail = root && trailIn(root, (node: Node) => node === edge.at);
  return trail && [root.doc, trail.hops.slice(0, -1)];
}

export function follow(view: View, version: Version, start: Takes, { hops, value }: Trail): Place | undefined {
  const frames: Frame[] = [];
  let takes = start;
  let member: string | undefined;
  const enter = (frame: Frame): void => {
    frames.push(frame);
    [takes, member] = [frame.field.takes, undefined];
  };
  /** A member of a map that is no object gives one field. */
  const enterShortForm = (): boolean => {
    const [record] = takes.records;
    const field = record?.fields.get(frames.at(-1)?.field.mapForm?.short ?? '');
    if (record && field) enter({ record, node: undefined, member, field, choices: [record] });
    return field !== undefined;
  };

  for (const [index, hop] of hops.entries()) {
    const field = frames.at(-1)?.field;
    const isEnd = !value && index === hops.length - 1;
    if (takes.scalars.has('Any')) return { version, frames, at: 'data', hops: hops.slice(index) };
    if (hop.kind === 'list') {
      if (member !== undefined && !enterShortForm()) return undefined;
      takes = takes.items ?? takes;
    } else if (field?.mapForm && takes === field.takes && takes.items) {
      if (isEnd) return { version, frames, at: 'member' };
      [takes, member] = [takes.items, hop.key];
    } else {
      const choices = recordsFor(view, takes.records, hop.node, member);
      const given = member === undefined ? undefined : field?.mapForm?.key;
      if (isEnd) return { version, frames, at: 'field', records: choices, node: hop.node, given };
      const record = choices.find(({ fields }) => fields.has(hop.key));
      const next = record?.fields.get(hop.key);
      if (!record || !next) return undefined;
      enter({ record, node: hop.node, member, field: next, choices });
    }
  }
  if (member !== undefined && !enterShortForm()) return undefined;
  return takes.scalars.has('Any') ? { version, frames, at: 'data', hops: [] } : { version, frames, at: 'value', takes };
}

function recordsFor(
  view: View,
  records: RecordType[],
  node: Mapping | undefined,
  member: string | undefined,
): RecordType[] {
  if (records.length <= 1) return records;
  const name = member ?? textField(view, node, tagOf(records));
  const tagged = records.filter((record) => name !== undefined && tagIn(record) === termOf(name));
  if (tagged.length > 0 || member !== undefined || name?.includes(':')) return tagged;
  // One kind has no tag, and shows by its other fields.
  const untagged = records.find((record) => !tagIn(record) && node?.entries.some(({ key }) => record.fields.has(key)));
  return untagged ? [untagged] : records;
}
