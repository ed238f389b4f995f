import type { Entry, Mapping, Node, Text } from '../../documents/nodes.js';
import type { Version } from './records.js';
import type { TypeNameFlaw } from './scalars.js';
import type { Field, RecordType, AllowedTypes } from './schema.js';

// The result of validating documents against the schema. The result holds no messages; the checks build those from the
// mismatches.

/** The CWL version that a node is validated against, and the `cwlVersion` value that selects the version. */
export interface VersionInfo {
  version: Version;
  versionNode: Node;
}

/** An object in a document, with the record type that the object is validated against. */
export interface RecordInstance {
  /** For a member in short form, such as `reads: File`, this is the map that contains the member. */
  node: Mapping;
  record: RecordType;
  versionInfo: VersionInfo;
  /** The object's entry in the containing list, if that list is in map form. */
  member: Entry | undefined;
  /** The field that contains the object. Absent for a process. */
  slot: Slot | undefined;
}

/** One field of a `RecordInstance`: its definition in the schema, and its entry in the document. */
export interface Slot {
  holder: RecordInstance;
  field: Field;
  entry: Entry;
}

export type Mismatch =
  | { problem: 'unknown-field'; instance: RecordInstance; entry: Entry }
  | { problem: 'absent'; instance: RecordInstance; field: Field }
  /** `takes` has the allowed types of the field, or of the field's items if the value is an item. */
  | { problem: 'value'; slot: Slot; value: Node; takes: AllowedTypes }
  | { problem: 'type-name'; slot: Slot; name: Text; flaw: TypeNameFlaw }
  /**
   * An object whose `class` or `type` names none of the allowed records. In map form, the key of `member` is the class.
   */
  | { problem: 'record'; slot: Slot; node: Mapping; records: RecordType[]; member: Entry | undefined }
  /** In map form, a key that is not a string (`key`), or a value that must be an object and is not (`member`). */
  | { problem: 'key' | 'member'; slot: Slot; member: Entry }
  /** A directive where map form allows none: in place of the entire map, or in place of one member. */
  | { problem: 'directive'; slot: Slot; directive: Mapping; member: Entry | undefined }
  /** An embedded process whose `cwlVersion` is unknown, or later than the version of the outer process. */
  | { problem: 'version'; slot: Slot; versionNode: Node };

/**
 * A process, or the target of a directive with one expected type. Each unit is validated once, however many places use
 * it.
 */
export interface ValidationUnit {
  /** The field in which the unit was first encountered. */
  slot: Slot | undefined;
  expressions: { text: Text; slot: Slot }[];
  uses: { unit: ValidationUnit; slot: Slot }[];
}

export interface SchemaValidation {
  mismatches: Mismatch[];
  /** Each validated process, by its node. */
  processes: Map<Node, ValidationUnit>;
}

export type MismatchOf<Problem extends Mismatch['problem']> = Mismatch & { problem: Problem };
