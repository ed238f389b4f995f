import {
  anyItemOf,
  BOOLEAN,
  type Inferred,
  listOf,
  type Member,
  NUMBER,
  STRING,
  UNDEFINED,
  union,
  UNKNOWN,
} from './types.js';

// The common methods and functions of JavaScript. Any other gives what is unknown.

const table = (rows: [names: string, gives: Inferred][]): Map<string, Inferred> =>
  new Map(rows.flatMap(([names, gives]) => names.split(' ').map((name) => [name, [{ kind: 'function', gives }]])));

const OF_STRINGS = table([
  ['toUpperCase toLowerCase trim trimStart trimEnd slice substring substr replace replaceAll', STRING],
  ['concat charAt padStart padEnd repeat toString', STRING],
  ['indexOf lastIndexOf search charCodeAt localeCompare', NUMBER],
  ['includes startsWith endsWith', BOOLEAN],
  ['split', listOf(STRING)],
]);

const OF_NUMBERS = table([['toString toFixed toPrecision', STRING]]);

const GLOBAL = table([
  ['parseInt parseFloat Number', NUMBER],
  ['Math.floor Math.ceil Math.round Math.min Math.max Math.abs Math.pow Math.sqrt Math.log Math.trunc', NUMBER],
  ['String encodeURI encodeURIComponent decodeURI decodeURIComponent', STRING],
  ['Boolean isNaN isFinite Array.isArray', BOOLEAN],
  ['JSON.stringify', union([STRING, UNDEFINED])],
  ['Object.keys', listOf(STRING)],
]);

/** A function such as `parseInt` or `Math.floor`. */
export const globalFunction = (name: string): Inferred | undefined => GLOBAL.get(name);

function methodOfArray(items: Inferred, name: string): Inferred {
  const gives = (type: Inferred, passes?: Inferred): Inferred => [
    { kind: 'function', gives: type, ...(passes && { passes }) },
  ];
  if (name === 'join' || name === 'toString') return [{ kind: 'function', gives: STRING, joins: items }];
  if (/^(indexOf|lastIndexOf|push|unshift)$/.test(name)) return gives(NUMBER);
  if (/^(slice|reverse|sort)$/.test(name)) return gives(listOf(items));
  if (/^(pop|shift|at)$/.test(name)) return gives(union([items, UNDEFINED]));
  if (name === 'concat' || name === 'flat') return gives(listOf(UNKNOWN));
  if (name === 'includes') return gives(BOOLEAN);
  // What a test lets through is not followed.
  if (/^(map|flatMap|filter)$/.test(name)) return gives(listOf(UNKNOWN), items);
  if (name === 'some' || name === 'every') return gives(BOOLEAN, items);
  return /^(forEach|find|findIndex)$/.test(name) ? gives(UNKNOWN, items) : UNKNOWN;
}

const PROTOTYPES: Partial<Record<Member['kind'], object>> = {
  string: String.prototype,
  number: Number.prototype,
  boolean: Boolean.prototype,
  array: Array.prototype,
  object: Object.prototype,
};

/** A property that JavaScript gives to every value of some kind. */
export function builtIn(member: Member, name: string): Inferred | undefined {
  const prototype = PROTOTYPES[member.kind];
  if (!prototype) return UNKNOWN;
  if (!(name in prototype)) return undefined;
  if (name === 'length') return NUMBER;
  if (member.kind === 'array') return methodOfArray(anyItemOf(member), name);
  return (
    (member.kind === 'string' ? OF_STRINGS.get(name) : member.kind === 'number' && OF_NUMBERS.get(name)) || UNKNOWN
  );
}

/** The properties that a value has, for a suggestion or a completion. */
export function namesIn(member: Member): string[] {
  if (member.kind === 'object') return member.names();
  const prototype = PROTOTYPES[member.kind];
  return prototype ? Object.getOwnPropertyNames(prototype).filter((name) => !OBSCURE.test(name)) : [];
}

const OBSCURE = /^(constructor|valueOf|anchor|big|blink|bold|fixed|font\w+|italics|link|small|strike|sub|sup)$/;
