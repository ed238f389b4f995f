import type { Function as FunctionNode } from 'acorn';
import { sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { listed, shortened } from '../../../base/words.js';
import type { Idiom } from '../../../findings/runners.js';
import type { Access, Range } from '../uses.js';

/** What a value may be: any one of these. Empty where nothing is ever given, because the code throws. */
export type Inferred = readonly Member[];

export type Member = Unknown | Missing | Null | Primitive | List | Struct | Callable;

export interface Unknown {
  kind: 'unknown';
  /** For a field that a job or an earlier step may have added, which is JSON and so no function. */
  isJson?: boolean;
  /** Set on a union that had more members than `LIMITS.unionMembers`. A check that needs them gives a notice. */
  isOverBudget?: boolean;
}

/** `undefined`. With no `cause` it depends on the data, as past the end of an array does, and nothing is said of it. */
export interface Missing {
  kind: 'undefined';
  cause?: Lack | NoReturn;
}

/** A property that was read from what does not have it. */
export interface Lack extends Access {
  owner: Member;
  /** Where the owner is written. */
  subject: Range;
  /** Why it is not there, if that is more than its type. Completes "…, since". */
  reason: string | undefined;
  /** Whether a job, a caller or another runner may give it after all. */
  isDoubtful: boolean;
  /** Whether the value can be nothing that has it. */
  isSure: boolean;
  /** Whether no type of the value declares it, though the type is open to further fields. */
  isUndeclared: boolean;
  idiom: Idiom | undefined;
}

/** The end of a function body, or a `return` with no value. */
export interface NoReturn {
  /** The optional input whose absence leads there. */
  without: string | undefined;
  owner?: undefined;
}

export interface Null {
  kind: 'null';
  /** The input that is optional. Without it, nothing is said of a null that is only one of the possibilities. */
  optional?: string;
  /** Some runners leave an absent value undefined. */
  isDeclared?: boolean;
  /** The entry of a step's `in` that has neither a source nor a default. */
  unconnected?: string;
}

export interface Primitive {
  kind: 'boolean' | 'number' | 'string';
  /** The type that was declared, such as `int` or an enum. */
  label?: string;
  value?: boolean | number | string;
  isTruthy?: boolean;
  /** For the key of a `for…in` over an array. */
  isIndex?: boolean;
  /** For a string that starts with a path: whether that is absolute, and whose it is. */
  path?: PathStart | undefined;
}

export interface PathStart {
  isAbsolute: boolean;
  /** The name of an input, or of a folder of `runtime`. */
  of: { input: string } | { folder: 'outdir' | 'tmpdir' };
}

export interface List {
  kind: 'array';
  items: () => Inferred;
  hasItems?: boolean;
  /** Each item, where they are written or merged one by one. */
  positions?: Inferred[];
}

export interface Struct {
  kind: 'object';
  /** `found` is what a glob gives: a File or a Directory. */
  form: 'File' | 'Directory' | 'found' | 'record' | 'inputs' | 'runtime' | 'literal';
  label?: string;
  names: () => string[];
  property: (name: string) => Inferred | Absence;
  /** For a literal: where its keys are written, and whether it may have others. */
  keys?: { written: Access[]; whole: boolean };
}

export interface Absence {
  absent: true;
  reason?: string;
  /** What it is if it is there after all. */
  otherwise?: Inferred;
  /** Set when some runner provides it. */
  idiom?: Idiom;
}

export interface Callable {
  kind: 'function';
  /** For a function of the expression's own. */
  node?: FunctionNode;
  /** For a built-in one. */
  gives?: Inferred;
  /** What a built-in method passes to the function that it is given. */
  passes?: Inferred;
  /** The items that a built-in method makes text of. */
  joins?: Inferred;
}

export const UNKNOWN: Inferred = [{ kind: 'unknown' }];
export const ANY_JSON: Inferred = [{ kind: 'unknown', isJson: true }];
export const OVER_BUDGET: Inferred = [{ kind: 'unknown', isOverBudget: true }];
export const UNDEFINED: Inferred = [{ kind: 'undefined' }];
export const NULL: Inferred = [{ kind: 'null' }];
export const STRING: Inferred = [{ kind: 'string' }];
export const NUMBER: Inferred = [{ kind: 'number' }];
export const TRUE: Inferred = [{ kind: 'boolean', value: true }];
export const FALSE: Inferred = [{ kind: 'boolean', value: false }];
export const BOOLEAN: Inferred = [...TRUE, ...FALSE];
export const ABSENT: Absence = { absent: true };

export const listOf = (items: Inferred): Inferred => [{ kind: 'array', items: () => items }];

export function union(types: Inferred[]): Inferred {
  if (types.length === 1) return types[0] ?? [];
  const members = new Set<Member>();
  for (const type of types) {
    for (const member of type) if (members.add(member).size > LIMITS.unionMembers) return OVER_BUDGET;
  }
  return [...members];
}

/** An item whose position is not known. Code that takes one of a mixed list knows which kind it takes. */
export function anyItemOf({ items, positions }: List): Inferred {
  const kindOf = (one: Member): string => (one.kind === 'object' ? (one.label ?? one.form) : one.kind);
  const kinds = positions && new Set(items().flatMap((one) => (isNullish(one) ? [] : kindOf(one))));
  return kinds && kinds.size > 1 ? UNKNOWN : items();
}

export const isNullish = (member: Member): member is Missing | Null =>
  member.kind === 'undefined' || member.kind === 'null';

export const isPrimitive = (member: Member): member is Primitive =>
  member.kind === 'string' || member.kind === 'number' || member.kind === 'boolean';

export const isData = (member: Member): member is Struct =>
  member.kind === 'object' && (member.form === 'File' || member.form === 'Directory' || member.form === 'found');

/** The class of what is surely a File or Directory. A glob may find either. */
export function classOf(member: Member): 'File' | 'Directory' | 'found' | undefined {
  if (member.kind !== 'object') return undefined;
  const { form } = member;
  if (form === 'File' || form === 'Directory' || form === 'found') return form;
  const type = form === 'literal' ? member.property('class') : ABSENT;
  const only = 'absent' in type ? undefined : sole(type);
  const value = only?.kind === 'string' ? only.value : undefined;
  return value === 'File' || value === 'Directory' ? value : undefined;
}

/** The members that an expression can give, since its result must be JSON. */
export const asJson = (type: Inferred): Inferred =>
  type.filter(({ kind }) => kind !== 'undefined' && kind !== 'function');

export const isJson = (member: Member): boolean => member.kind === 'unknown' && !!member.isJson;

export const isOverBudget = (member: Member): boolean => member.kind === 'unknown' && !!member.isOverBudget;

export const lackIn = (member: Member): Lack | undefined =>
  member.kind === 'undefined' && member.cause?.owner ? member.cause : undefined;

/** As people write types: `File[]`, `string?`. */
export const printInferred = (type: Inferred): string => shortened(print(type, 0), LIMITS.printedTypeLength);

function print(type: Inferred, depth: number): string {
  if (depth > LIMITS.printedTypeDepth || type.some(({ kind }) => kind === 'unknown')) return 'Any';
  const values = type.filter((member) => !isNullish(member));
  if (values.length === 0) return type.some(({ kind }) => kind === 'null') ? 'null' : 'undefined';
  const words = [
    ...new Set(
      values
        .slice(0, depth === 0 ? LIMITS.unionMembers : LIMITS.printedTypeMembers)
        .map((one) => printMember(one, depth)),
    ),
  ];
  const isOptional = type.some(({ kind }) => kind === 'null');
  const text = words.length > 1 && (isOptional || depth > 0) ? `(${words.join(' | ')})` : words.join(' | ');
  return isOptional ? `${text}?` : text;
}

function printMember(member: Member, depth: number): string {
  if (member.kind === 'array') return `${member.items().length > 0 ? print(member.items(), depth + 1) : ''}[]`;
  if (member.kind !== 'object') return (isPrimitive(member) && member.label) || member.kind;
  if (member.form === 'literal') return classOf(member) ?? `{${listed(member.names(), LIMITS.printedTypeMembers)}}`;
  return member.label ?? (member.form === 'found' ? 'File' : member.form);
}
