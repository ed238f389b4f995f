import { remember } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { wordsOf } from '../../../base/names.js';
import { nearest } from '../../../base/words.js';
import { membersOf, printType, type Type } from '../../model/types.js';
import {
  ABSENT,
  type Absence,
  BOOLEAN,
  type Inferred,
  listOf,
  type Member,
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
  /** Why `contents` or `listing` is not there, if it is not. */
  unloaded?: ((field: 'contents' | 'listing') => Absence | undefined) | undefined;
  /** Whether the platform or a job may have given a File a field of some name. */
  mayAdd: (name: string, isSlip: boolean) => boolean;
}

const labels = new WeakMap<Type, string>();

const labelOf = (type: Type): string => remember(labels, type, () => printType(type));

export function declared(type: Type, origin: Origin): Inferred {
  const members = membersOf(type);
  return members.length > LIMITS.unionMembers
    ? UNKNOWN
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
      const label = labelOf(type);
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
          labelOf(type),
          () => [...type.fields().keys()],
          (name) => {
            const field = type.fields().get(name);
            return field ? declared(field, { ...origin, optional: undefined, unloaded: undefined }) : ABSENT;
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

export const DATA_FIELDS = [...new Set([...OF_FILE, ...OF_DIRECTORY])];

const FIELDS = { File: OF_FILE, Directory: OF_DIRECTORY, found: DATA_FIELDS };

/** Whether a property is one by which a File, a string or an array can be told from the others. */
export const tellsShape = (name: string): boolean =>
  name in String.prototype || name in Array.prototype || /^(\d+|metadata)$/.test(name) || DATA_FIELDS.includes(name);

/** Words that say where a file is or what it is called. A platform's own field says something else. */
const NAMING = /^(file|base|root|dir|directory|folder|full|abs|name|path|ext|extension|stem|prefix|suffix|parent)+$/;

/** Whether a name that a File lacks is surely a slip, and no field that a platform or earlier code has added. */
const isSlip = (name: string): boolean =>
  NAMING.test(wordsOf(name.slice(0, 64)).join('')) || tellsShape(name) || nearest(name, DATA_FIELDS) !== undefined;

const UNSTAGED: Absence = {
  absent: true,
  reason: 'only a CommandLineTool gives it one; use location or basename',
  otherwise: STRING,
};

export function data(form: keyof typeof FIELDS, origin: Origin): Member {
  const { input, unloaded, mayAdd } = origin;
  const path = (isAbsolute: boolean): Inferred =>
    input === undefined ? STRING : [{ kind: 'string', path: { isAbsolute, of: { input } } }];
  const inner = (): Inferred => listOf([data('found', { mayAdd })]);
  const property = (name: string): Inferred | Absence => {
    if (!FIELDS[form].includes(name)) {
      if (mayAdd(name, isSlip(name))) return UNKNOWN;
      // cwltool gives a staged Directory the `dirname` of a File.
      if (name === 'dirname') return union([STRING, UNDEFINED]);
      return isSlip(name) ? ABSENT : { absent: true, otherwise: UNKNOWN };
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
