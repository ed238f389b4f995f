import { LIMITS } from '../../../base/limits.js';
import { membersOf, printType, type Type } from '../../model/types.js';
import { isMisspelling } from './misspelling.js';
import {
  ABSENT,
  type Absence,
  ANY_JSON,
  BOOLEAN,
  type Inferred,
  listOf,
  type Member,
  OVER_BUDGET,
  STRING,
  type Struct,
  UNDEFINED,
  union,
  UNKNOWN,
} from './types.js';

// The values that CWL's types stand for, as an expression sees them.

/** What is known of a value beyond its type. */
export interface Origin {
  /** Absent where a null is not worth a word. */
  optional?: string | undefined;
  /** The input of a tool, whose Files are then at absolute paths outside the output folder unless they are staged. */
  input?: string | undefined;
  /** Outside a command line a File has a location, and in cwltool no path. */
  isUnstaged?: boolean;
  /** Whether a glob may have collected it, which in cwltool gives a Directory the `nameroot` and `nameext` of a File. */
  mayBeCollected?: () => boolean;
  /** Why `contents` or `listing` is not there, if it is not. */
  unloaded?: ((field: 'contents' | 'listing') => Absence | undefined) | undefined;
}

export function declared(type: Type, origin: Origin): Inferred {
  const members = membersOf(type);
  return members.length > LIMITS.unionMembers
    ? OVER_BUDGET
    : union(members.map((member) => declaredMember(member, origin)));
}

function declaredMember(type: Type, origin: Origin): Inferred {
  switch (type.kind) {
    case 'null':
      return [{ kind: 'null', isDeclared: true, ...(origin.optional && { optional: origin.optional }) }];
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
      return [data(type.kind, origin)];
    case 'array': {
      let items: Inferred | undefined;
      return [{ kind: 'array', items: () => (items ??= declared(type.items, { ...origin, optional: undefined })) }];
    }
    case 'record':
      return [
        struct(
          'record',
          printType(type),
          () => [...type.fields().keys()],
          (name) => {
            const field = type.fields().get(name);
            if (field) return declared(field, { ...origin, optional: undefined, unloaded: undefined });
            return undeclared(name, [...type.fields().keys()]);
          },
        ),
      ];
    default:
      return UNKNOWN;
  }
}

/** Each property is worked out once, so that a value has one identity however often it is read. */
export function struct(form: Struct['form'], label: string, names: Struct['names'], read: Struct['property']): Struct {
  let known: Map<string, Inferred | Absence> | undefined;
  const property = (name: string): Inferred | Absence => {
    const value = known?.get(name) ?? read(name);
    (known ??= new Map()).set(name, value);
    return value;
  };
  return { kind: 'object', form, label, names, property };
}

const OF_DIRECTORY = ['class', 'location', 'path', 'basename', 'listing'];
const OF_FILE = [
  ...['class', 'location', 'path', 'basename', 'dirname', 'nameroot', 'nameext'],
  ...['checksum', 'size', 'secondaryFiles', 'format', 'contents'],
];

const DATA_FIELDS = [...new Set([...OF_FILE, ...OF_DIRECTORY])];

const FIELDS = { File: OF_FILE, Directory: OF_DIRECTORY, found: DATA_FIELDS };

/** Whether a property is one by which a File, a string or an array can be told from the others. */
export const tellsShape = (name: string): boolean =>
  name in String.prototype || name in Array.prototype || /^(\d+|metadata)$/.test(name) || DATA_FIELDS.includes(name);

/**
 * Files, Directories and records are open: cwltool passes on the fields that a job or an earlier step adds. So a field
 * that is not declared is surely absent only when it is an index, or a misspelling of one that is.
 */
const undeclared = (name: string, fields: string[]): Absence =>
  /^\d+$/.test(name) || fields.some((field) => isMisspelling(name, field))
    ? ABSENT
    : { absent: true, otherwise: ANY_JSON };

/** cwltool's collect_output, in command_line_tool.py, splits the name of all that it finds. */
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

export function data(form: keyof typeof FIELDS, origin: Origin): Member {
  const { input, unloaded } = origin;
  const path = (isAbsolute: boolean): Inferred =>
    input === undefined ? STRING : [{ kind: 'string', path: { isAbsolute, of: { input } } }];
  const inner = (): Inferred => listOf([data('found', {})]);
  const property = (name: string): Inferred | Absence => {
    if (!FIELDS[form].includes(name)) {
      if (name === 'metadata' || name.includes(':')) return UNKNOWN;
      // cwltool gives a staged Directory the `dirname` of a File.
      if (name === 'dirname') return union([STRING, UNDEFINED]);
      if (name === 'nameroot' || name === 'nameext') {
        return origin.mayBeCollected?.() === false ? ONLY_COLLECTED : STRING;
      }
      const absence = undeclared(name, DATA_FIELDS.includes(name) ? [] : FIELDS[form]);
      return absence.otherwise ? { ...absence, idiom: 'extra-file-field' } : absence;
    }
    switch (name) {
      case 'class':
        return form === 'found' ? STRING : [{ kind: 'string', value: form }];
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
        return union([inner(), UNDEFINED]);
      case 'listing':
        return unloaded?.(name) ?? union([inner(), UNDEFINED]);
      case 'contents':
        return unloaded?.(name) ?? union([STRING, UNDEFINED]);
      default:
        return union([STRING, UNDEFINED]);
    }
  };
  return struct(form, form === 'found' ? 'File' : form, () => FIELDS[form], property);
}
