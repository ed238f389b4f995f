import { getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { formatList, truncateText } from '../../base/words.js';
import { isNull, isText, type Mapping, type Node, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { afterHash, shortName } from '../../salad/fragments.js';
import { entry, field, items, itemsOf, textField } from '../../salad/view.js';
import { bareType, suffixStart } from './declared-types.js';
import type { Parameter, Process } from './process.js';
import { parametersOf } from './structure.js';
import type { TypeTables } from './type-tables.js';

const PRIMITIVES = ['null', 'boolean', 'int', 'long', 'float', 'double', 'string', 'File', 'Directory', 'Any'] as const;

export type Primitive = (typeof PRIMITIVES)[number];

/**
 * A CWL type, independent of its syntax. A type that cannot be read is `unknown`, and is assignable to and from any
 * type.
 */
export type Type =
  | { kind: Primitive | 'unknown' }
  | { kind: 'array'; items: Type }
  | { kind: 'union'; members: Type[] }
  | { kind: 'enum'; name: string | undefined; symbols: Set<string>; id?: string }
  | RecordType;

export interface RecordType {
  kind: 'record';
  name: string | undefined;
  node: Mapping;
  id?: string;
  /** Read on demand, since a record may hold itself. */
  fields: () => Map<string, Type>;
}

export type TypeOf = (parameter: Parameter) => Type;

export const UNKNOWN_TYPE: Type = { kind: 'unknown' };
/** The unknown type that replaces the part of a type nested deeper than `LIMITS.nesting`. */
export const TRUNCATED_TYPE: Type = { kind: 'unknown' };
export const NULL_TYPE: Type = { kind: 'null' };

const BY_NAME = new Map<string, Type>([
  ...PRIMITIVES.map((kind) => [kind, { kind }] as const),
  ...['stdin', 'stdout', 'stderr'].map((name) => [name, { kind: 'File' }] as const),
]);

/** The `file#Name` of a record or enum that is referred to by name. Undefined for an inline type. */
export const idOfType = (type: Type): string | undefined => ('id' in type ? type.id : undefined);

export const arrayOf = (items: Type): Type => ({ kind: 'array', items });

export const membersOf = (type: Type): Type[] => (type.kind === 'union' ? type.members : [type]);

export function unionOf(types: Type[]): Type {
  const members = [...new Set(types.flatMap(membersOf))];
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? UNKNOWN_TYPE);
}

export const takesNull = (type: Type): boolean =>
  type.kind === 'union' ? type.members.some(takesNull) : type.kind === 'null' || type.kind === 'unknown';

/** Returns a function that gives a parameter's type. A named type is one object, however often it is used. */
export function typeReader(view: View, tables: TypeTables): TypeOf {
  const shorthands = new Map(BY_NAME);
  const named = new Map<Type, Type>();
  const cache = new Map<Process, Map<Node, Type>>();

  function read(node: Node | undefined, owner: Process, depth: number): Type {
    if (!node) return UNKNOWN_TYPE;
    if (depth > LIMITS.nesting) return TRUNCATED_TYPE;
    if (isText(node)) return shorthands.get(node.value) ?? fromName(node, owner, depth);
    if (node.kind === 'scalar') return isNull(node) && depth > 0 ? NULL_TYPE : UNKNOWN_TYPE;
    const types = getOrCompute(cache, owner, () => new Map<Node, Type>());
    const type = types.get(node);
    if (type) return type;
    // A provisional result, which ends the recursion if the type contains itself.
    types.set(node, UNKNOWN_TYPE);
    const parsed = node.kind === 'list' ? fromList(node, owner, depth + 1) : fromSchema(node, owner, depth + 1);
    types.set(node, parsed);
    return parsed;
  }

  function fromName(use: Text, owner: Process, depth: number): Type {
    const suffixes = use.value.slice(suffixStart(use.value)).match(/\[\]|\?/g) ?? [];
    const dimensions = suffixes.filter((suffix) => suffix === '[]').length;
    if (dimensions > LIMITS.nesting) return TRUNCATED_TYPE;
    const builtIn = BY_NAME.get(bareType(use.value));
    const definition = builtIn ? undefined : tables.lookUp(owner, use);
    let type = builtIn ?? read(definition?.node, definition?.process ?? owner, depth + 1 + dimensions);
    if (definition) type = asNamed(type, definition.name);
    for (const suffix of suffixes) type = suffix === '?' ? unionOf([NULL_TYPE, type]) : arrayOf(type);
    if (builtIn) shorthands.set(use.value, type);
    return type;
  }

  function asNamed(type: Type, { doc, value }: Text): Type {
    if (type.kind !== 'record' && type.kind !== 'enum') return type;
    const id = /^[^#]+#|:/.test(value) ? value : `${doc.name}#${afterHash(value)}`;
    return getOrCompute(named, type, () => ({ ...type, id }));
  }

  function fromList(node: Node, owner: Process, depth: number): Type {
    const { members, complete } = items(view, node);
    return complete ? unionOf(members.map((member) => read(member, owner, depth))) : UNKNOWN_TYPE;
  }

  function fromSchema(node: Mapping, owner: Process, depth: number): Type {
    const kind = textField(view, node, 'type');
    if (kind === 'array') return arrayOf(read(field(view, node, 'items'), owner, depth));
    const written = textField(view, node, 'name');
    const name = written && shortName(written);
    if (kind === 'enum') {
      const { members, complete } = itemsOf(view, node, 'symbols');
      if (!complete || members.length === 0 || !members.every(isText)) return UNKNOWN_TYPE;
      return { kind, name, symbols: new Set(members.map(({ value }) => shortName(value))) };
    }
    if (kind !== 'record') return UNKNOWN_TYPE;
    const { members, complete } = parametersOf(view, owner, node, 'fields');
    if (!complete && entry(view, node, 'fields')) return UNKNOWN_TYPE;
    let fields: Map<string, Type> | undefined;
    return {
      kind,
      name,
      node,
      fields: () => (fields ??= new Map(members.map((member) => [member.name, typeOf(member)]))),
    };
  }

  const typeOf: TypeOf = ({ type, process }) => read(type, process, 0);
  return typeOf;
}

/** Prints a type in the shorthand of CWL: `File[]`, `Sample?`. A long or deeply nested type is abbreviated. */
export const printType = (type: Type): string => truncateText(print(type, 0), 120);

function print(type: Type, depth: number): string {
  if (depth > 8) return '…';
  switch (type.kind) {
    case 'array':
      return `${print(type.items, depth + 1)}[]`;
    case 'union': {
      const others = type.members.filter(({ kind }) => kind !== 'null');
      const printed = [...new Set(others.slice(0, 5).map((member) => print(member, depth + 2)))];
      const text =
        printed.length === 1 && others.length <= 5
          ? printed.join('')
          : `(${printed.join(' | ')}${others.length > 5 ? ' | …' : ''})`;
      return others.length < type.members.length ? `${text}?` : text;
    }
    case 'enum':
      // The name of an inline enum usually repeats the name of its parameter, so the symbols are printed instead.
      return (type.id && type.name) || `enum {${formatList([...type.symbols], 4)}}`;
    case 'record':
      return type.name ?? `record {${formatList([...type.fields().keys()], 4)}}`;
    default:
      return type.kind;
  }
}
