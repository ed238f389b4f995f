import type { Entry, Mapping, Node, Text } from '../../documents/nodes.js';
import type { Version } from './records.js';
import type { TypeNameFlaw } from './scalars.js';
import type { Field, RecordType, Takes } from './schema.js';

// What a walk over the table finds. It holds no wording, which is worked out only for what is wrong.

/** The version that something is read as, and the `cwlVersion` that says so. */
export interface Edition {
  version: Version;
  stated: Node;
}

/** An object that is read as a record. */
export interface Place {
  /** For a member in short form, such as `reads: File`, the map that holds it. */
  node: Mapping;
  record: RecordType;
  edition: Edition;
  /** The key that it stands under in map form. */
  member: Entry | undefined;
  /** Absent at the top of a process. */
  slot: Slot | undefined;
}

/** A field of such an object. */
export interface Slot {
  holder: Place;
  field: Field;
  entry: Entry;
}

export type Mismatch =
  | { problem: 'unknown-field'; place: Place; entry: Entry }
  | { problem: 'absent'; place: Place; field: Field }
  /** `takes` is the field's own, or that of its items. */
  | { problem: 'value'; slot: Slot; value: Node; takes: Takes }
  | { problem: 'type-name'; slot: Slot; name: Text; flaw: TypeNameFlaw }
  /** An object whose `class` or `type` picks none of the records. In map form, `member` gives the class. */
  | { problem: 'record'; slot: Slot; node: Mapping; records: RecordType[]; member: Entry | undefined }
  /** In map form, a key that is no string, or a value that has to be an object. */
  | { problem: 'key' | 'member'; slot: Slot; member: Entry }
  /** A directive where map form does not allow one: for the whole map, or for a member. */
  | { problem: 'directive'; slot: Slot; directive: Mapping; member: Entry | undefined }
  /** A process inside another, whose `cwlVersion` the outer one's version does not know. */
  | { problem: 'version'; slot: Slot; stated: Node };

/** A process, or what a directive stands for, in one role. It is walked once, however many use it. */
export interface Part {
  /** Where it was first met. */
  slot: Slot | undefined;
  expressions: { text: Text; slot: Slot }[];
  uses: { part: Part; slot: Slot }[];
}

export interface Reading {
  mismatches: Mismatch[];
  /** Each process that was judged, by its node. */
  processes: Map<Node, Part>;
}

export type MismatchOf<Problem extends Mismatch['problem']> = Mismatch & { problem: Problem };
