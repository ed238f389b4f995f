import { LIMITS } from '../../../base/limits.js';
import { membersOf, printType, type Type } from '../../model/types.js';
import { isMisspelling } from './misspelling.js';
import {
  ABSENT,
  type Absence,
  ANY_JSON,
  BOOLEAN,
  type InferredType,
  listOf,
  type UnionMember,
  OVER_BUDGET,
  STRING,
  type InferredObject,
  UNDEFINED,
  union,
  UNKNOWN,
} from './types.js';

// Converts declared CWL types to the types that an expression sees.

/** What is known of a value beyond its type. */
export interface ValueOrigin {
  /** The name of the optional input. Undefined if a null value should not be reported. */
  optionalInput?: string | undefined;
  /** The name of the tool input. Its Files have absolute paths outside the output folder, unless they are staged. */
  input?: string | undefined;
  /** Set outside a CommandLineTool, where a File has a `location` but, in cwltool, no `path`. */
  isUnstaged?: boolean;
  /** Whether a glob may have collected the value. cwltool then gives a Directory a `nameroot` and a `nameext`. */
  mayBeCollected?: () => boolean;
  /** Why `contents` or `listing` is absent, or undefined if it may be present. */
  unloaded?: ((field: 'contents' | 'listing') => Absence | undefined) | undefined;
}

export function fromDeclaredType(type: Type, origin: ValueOrigin): InferredType {
  const members = membersOf(type);
  return members.length > LIMITS.unionMembers
    ? OVER_BUDGET
    : union(members.map((member) => fromDeclaredMember(member, origin)));
}

function fromDeclaredMember(type: Type, origin: ValueOrigin): InferredType {
  switch (type.kind) {
    case 'null':
      return [{ kind: 'null', isDeclared: true, ...(origin.optionalInput && { optionalInput: origin.optionalInput }) }];
    case 'boolean':
      return BOOLEAN;
    case 'int':
    case 'long':
    case 'float':
    case 'double':
      return [{ kind: 'number', label: type.kind }];
    case 'string':
      return [{ kind: 'string' }];
    case 'enum': {
      const label = printType(type);
      if (type.symbols.size > LIMITS.enumSymbols) return [{ kind: 'string', label }];
      return [...type.symbols].map((value) => ({ kind: 'string', label, value }));
    }
    case 'File':
    case 'Directory':
      return [fileOrDirectoryType(type.kind, origin)];
    case 'array': {
      let items: InferredType | undefined;
      return [
        {
          kind: 'array',
          items: () => (items ??= fromDeclaredType(type.items, { ...origin, optionalInput: undefined })),
        },
      ];
    }
    case 'record':
      return [
        objectType(
          'record',
          printType(type),
          () => [...type.fields().keys()],
          (name) => {
            const field = type.fields().get(name);
            if (field) return fromDeclaredType(field, { ...origin, optionalInput: undefined, unloaded: undefined });
            return undeclaredField(name, [...type.fields().keys()]);
          },
        ),
      ];
    default:
      return UNKNOWN;
  }
}

/** Creates an object type with memoized properties, so that every read of a property gives the same instance. */
export function objectType(
  form: InferredObject['form'],
  label: string,
  names: InferredObject['names'],
  read: InferredObject['property'],
): InferredObject {
  let cache: Map<string, InferredType | Absence> | undefined;
  const property = (name: string): InferredType | Absence => {
    const value = cache?.get(name) ?? read(name);
    (cache ??= new Map()).set(name, value);
    return value;
  };
  return { kind: 'object', form, label, names, property };
}

const DIRECTORY_FIELDS = ['class', 'location', 'path', 'basename', 'listing'];
const FILE_FIELDS = [
  ...['class', 'location', 'path', 'basename', 'dirname', 'nameroot', 'nameext'],
  ...['checksum', 'size', 'secondaryFiles', 'format', 'contents'],
];

const FILE_OR_DIRECTORY_FIELDS = [...new Set([...FILE_FIELDS, ...DIRECTORY_FIELDS])];

const FIELDS = { File: FILE_FIELDS, Directory: DIRECTORY_FIELDS, FileOrDirectory: FILE_OR_DIRECTORY_FIELDS };

/** Whether code may read a property in order to tell Files, strings and arrays apart. */
export const distinguishesTypes = (name: string): boolean =>
  name in String.prototype ||
  name in Array.prototype ||
  /^(\d+|metadata)$/.test(name) ||
  FILE_OR_DIRECTORY_FIELDS.includes(name);

/**
 * Files, Directories and records are open: cwltool passes on the fields that a job or an earlier step adds. So an
 * undeclared field is certainly absent only if it is an index, or a misspelling of a declared field.
 */
const undeclaredField = (name: string, fields: string[]): Absence =>
  /^\d+$/.test(name) || fields.some((field) => isMisspelling(name, field))
    ? ABSENT
    : { absent: true, otherwise: ANY_JSON };

/** cwltool adds `nameroot` and `nameext` to everything that a glob matches (command_line_tool.py, collect_output). */
const ONLY_COLLECTED: Absence = {
  absent: true,
  reason: 'a Directory that a job gives has none; use basename',
  otherwise: STRING,
};

const UNSTAGED: Absence = {
  absent: true,
  reason: 'only a CommandLineTool gives it one; use location or basename',
  otherwise: STRING,
  idiom: 'unstaged-file-path',
};

export function fileOrDirectoryType(form: keyof typeof FIELDS, origin: ValueOrigin): UnionMember {
  const { input, unloaded } = origin;
  const path = (isAbsolute: boolean): InferredType =>
    input === undefined ? STRING : [{ kind: 'string', path: { isAbsolute, of: { input } } }];
  const nestedEntries = (): InferredType => listOf([fileOrDirectoryType('FileOrDirectory', {})]);
  const property = (name: string): InferredType | Absence => {
    if (!FIELDS[form].includes(name)) {
      if (name === 'metadata' || name.includes(':')) return UNKNOWN;
      // cwltool gives a staged Directory a `dirname`, like a File (command_line_tool.py, check_adjust).
      if (name === 'dirname') return union([STRING, UNDEFINED]);
      if (name === 'nameroot' || name === 'nameext') {
        return origin.mayBeCollected?.() === false ? ONLY_COLLECTED : STRING;
      }
      const absence = undeclaredField(name, FILE_OR_DIRECTORY_FIELDS.includes(name) ? [] : FIELDS[form]);
      return absence.otherwise ? { ...absence, idiom: 'extra-file-field' } : absence;
    }
    switch (name) {
      case 'class':
        return form === 'FileOrDirectory' ? STRING : [{ kind: 'string', value: form }];
      case 'path':
      case 'dirname':
        return origin.isUnstaged ? UNSTAGED : union([path(true), UNDEFINED]);
      case 'basename':
        return path(false);
      case 'nameroot':
        return union([path(false), UNDEFINED]);
      case 'size':
        return union([[{ kind: 'number', label: 'long' }], UNDEFINED]);
      case 'secondaryFiles':
        return union([nestedEntries(), UNDEFINED]);
      case 'listing':
        return unloaded?.(name) ?? union([nestedEntries(), UNDEFINED]);
      case 'contents':
        return unloaded?.(name) ?? union([STRING, UNDEFINED]);
      default:
        return union([STRING, UNDEFINED]);
    }
  };
  return objectType(form, form === 'FileOrDirectory' ? 'File' : form, () => FIELDS[form], property);
}
