import {
  anyItemOf,
  BOOLEAN,
  type InferredType,
  listOf,
  type UnionMember,
  NUMBER,
  STRING,
  UNDEFINED,
  union,
  UNKNOWN,
} from './types.js';

// The types of JavaScript's common methods and functions. Any other built-in function returns the unknown type.

const functionTable = (rows: [names: string, returns: InferredType][]): Map<string, InferredType> =>
  new Map(rows.flatMap(([names, returns]) => names.split(' ').map((name) => [name, [{ kind: 'function', returns }]])));

const STRING_METHODS = functionTable([
  ['toUpperCase toLowerCase trim trimStart trimEnd slice substring substr replace replaceAll', STRING],
  ['concat charAt padStart padEnd repeat toString', STRING],
  ['indexOf lastIndexOf search charCodeAt localeCompare', NUMBER],
  ['includes startsWith endsWith', BOOLEAN],
  ['split', listOf(STRING)],
]);

const NUMBER_METHODS = functionTable([['toString toFixed toPrecision', STRING]]);

const GLOBAL_FUNCTIONS = functionTable([
  ['parseInt parseFloat Number', NUMBER],
  ['Math.floor Math.ceil Math.round Math.min Math.max Math.abs Math.pow Math.sqrt Math.log Math.trunc', NUMBER],
  ['String encodeURI encodeURIComponent decodeURI decodeURIComponent', STRING],
  ['Boolean isNaN isFinite Array.isArray', BOOLEAN],
  ['JSON.stringify', union([STRING, UNDEFINED])],
  ['Object.keys', listOf(STRING)],
]);

/** The type of a global function such as `parseInt` or `Math.floor`, or undefined if the function is not modelled. */
export const globalFunction = (name: string): InferredType | undefined => GLOBAL_FUNCTIONS.get(name);

function methodOfArray(items: InferredType, name: string): InferredType {
  const returning = (type: InferredType, callbackArgument?: InferredType): InferredType => [
    { kind: 'function', returns: type, ...(callbackArgument && { callbackArgument }) },
  ];
  if (name === 'join' || name === 'toString') return [{ kind: 'function', returns: STRING, joinedItems: items }];
  if (/^(indexOf|lastIndexOf|push|unshift)$/.test(name)) return returning(NUMBER);
  if (/^(slice|reverse|sort)$/.test(name)) return returning(listOf(items));
  if (/^(pop|shift|at)$/.test(name)) return returning(union([items, UNDEFINED]));
  if (name === 'concat' || name === 'flat') return returning(listOf(UNKNOWN));
  if (name === 'includes') return returning(BOOLEAN);
  // A `filter` callback does not narrow the item type, so the items of the result are unknown.
  if (/^(map|flatMap|filter)$/.test(name)) return returning(listOf(UNKNOWN), items);
  if (name === 'some' || name === 'every') return returning(BOOLEAN, items);
  return /^(forEach|find|findIndex)$/.test(name) ? returning(UNKNOWN, items) : UNKNOWN;
}

const PROTOTYPES: Partial<Record<UnionMember['kind'], object>> = {
  string: String.prototype,
  number: Number.prototype,
  boolean: Boolean.prototype,
  array: Array.prototype,
  object: Object.prototype,
};

/** The type of a property of a value's built-in prototype, or undefined if the prototype has no such property. */
export function builtInProperty(member: UnionMember, name: string): InferredType | undefined {
  const prototype = PROTOTYPES[member.kind];
  if (!prototype) return UNKNOWN;
  if (!(name in prototype)) return undefined;
  if (name === 'length') return NUMBER;
  if (member.kind === 'array') return methodOfArray(anyItemOf(member), name);
  return (
    (member.kind === 'string' ? STRING_METHODS.get(name) : member.kind === 'number' && NUMBER_METHODS.get(name)) ||
    UNKNOWN
  );
}

/** The properties that a value has, for a suggestion or a completion. */
export function propertyNamesOf(member: UnionMember): string[] {
  if (member.kind === 'object') return member.names();
  const prototype = PROTOTYPES[member.kind];
  return prototype ? Object.getOwnPropertyNames(prototype).filter((name) => !NOT_SUGGESTED.test(name)) : [];
}

const NOT_SUGGESTED = /^(constructor|valueOf|anchor|big|blink|bold|fixed|font\w+|italics|link|small|strike|sub|sup)$/;
