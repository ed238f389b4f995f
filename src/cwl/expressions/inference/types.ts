import type { Function as FunctionNode } from 'acorn';
import { sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { formatList, truncateText } from '../../../base/words.js';
import type { Idiom } from '../../../findings/runners.js';
import type { PropertyAccess, OffsetRange } from '../usage.js';

/** A union of the types that a value may have. Empty (TypeScript's `never`) where the code always throws. */
export type InferredType = readonly UnionMember[];

export type UnionMember =
  | InferredUnknown
  | InferredUndefined
  | InferredNull
  | InferredPrimitive
  | InferredArray
  | InferredObject
  | InferredFunction;

export interface InferredUnknown {
  kind: 'unknown';
  /** Set for a field that a job or an earlier step may have added. Its value is JSON, so it cannot be a function. */
  isJson?: boolean;
  /**
   * Set on a union that had more members than `LIMITS.unionMembers`. A check that needs the members reports an
   * `unchecked` notice instead.
   */
  isOverBudget?: boolean;
}

/**
 * The type `undefined`. Without a `cause` it depends on the data, as with an index out of range, and is not reported.
 */
export interface InferredUndefined {
  kind: 'undefined';
  cause?: MissingRead | NoReturn;
}

/** A read of a property that its object does not have. */
export interface MissingRead extends PropertyAccess {
  owner: UnionMember;
  /** The range of the object expression. */
  subject: OffsetRange;
  /** Why the property is missing, if the type alone does not explain it. Completes the sentence "…, since". */
  reason: string | undefined;
  /** Whether a job, a caller or another runner may still provide the property. */
  mayBeProvided: boolean;
  /** Whether no member of the object's type can have the property. */
  isCertain: boolean;
  /** Whether no member of the object's type declares the property, although the type allows further fields. */
  isUndeclared: boolean;
  idiom: Idiom | undefined;
}

/** The end of a function body, or a `return` with no value. */
export interface NoReturn {
  /** The optional input that is null on the path to this point. */
  nullInput: string | undefined;
  owner?: undefined;
}

export interface InferredNull {
  kind: 'null';
  /**
   * The optional input that this null comes from. Without it, a null that is only one member of a union is not
   * reported.
   */
  optionalInput?: string;
  /** Set for the null of a declared optional type, which some runners represent as `undefined`. */
  isDeclared?: boolean;
  /** The step input that is null because it has neither a source nor a default. */
  unconnectedInput?: string;
}

export interface InferredPrimitive {
  kind: 'boolean' | 'number' | 'string';
  /** The type that was declared, such as `int` or an enum. */
  label?: string;
  value?: boolean | number | string;
  isTruthy?: boolean;
  /** Set for the key of a `for…in` over an array. */
  isIndex?: boolean;
  /** Set for a string that starts with the path or name of an input, or with a folder of `runtime`. */
  path?: PathPrefix | undefined;
}

export interface PathPrefix {
  isAbsolute: boolean;
  /** The input or the `runtime` directory that the string starts with. */
  of: { input: string } | { folder: 'outdir' | 'tmpdir' };
}

export interface InferredArray {
  kind: 'array';
  items: () => InferredType;
  /** Set for an array that is known not to be empty. */
  isNonEmpty?: boolean;
  /** The type of each item, for an array literal or a `merge_nested` list. */
  positions?: InferredType[];
}

export interface InferredObject {
  kind: 'object';
  /** `FileOrDirectory` is the type of a glob's matches, of secondary files and of the items of a listing. */
  form: 'File' | 'Directory' | 'FileOrDirectory' | 'record' | 'inputs' | 'runtime' | 'literal';
  label?: string;
  names: () => string[];
  property: (name: string) => InferredType | Absence;
  /** For an object literal: the locations of its keys, and whether those are all of its keys. */
  keys?: { written: PropertyAccess[]; isComplete: boolean };
}

export interface Absence {
  absent: true;
  reason?: string;
  /** The type of the property if it turns out to be present. Undefined if it is certainly absent. */
  otherwise?: InferredType;
  /** Set when some runner provides the property. */
  idiom?: Idiom;
}

export interface InferredFunction {
  kind: 'function';
  /** The definition of a function that the expression declares. */
  node?: FunctionNode;
  /** The return type of a built-in function. */
  returns?: InferredType;
  /** The type that a built-in method passes to its callback. */
  callbackArgument?: InferredType;
  /** The type of the items that a built-in method converts to strings. */
  joinedItems?: InferredType;
}

export const UNKNOWN: InferredType = [{ kind: 'unknown' }];
export const ANY_JSON: InferredType = [{ kind: 'unknown', isJson: true }];
export const OVER_BUDGET: InferredType = [{ kind: 'unknown', isOverBudget: true }];
export const UNDEFINED: InferredType = [{ kind: 'undefined' }];
export const NULL: InferredType = [{ kind: 'null' }];
export const STRING: InferredType = [{ kind: 'string' }];
export const NUMBER: InferredType = [{ kind: 'number' }];
export const TRUE: InferredType = [{ kind: 'boolean', value: true }];
export const FALSE: InferredType = [{ kind: 'boolean', value: false }];
export const BOOLEAN: InferredType = [...TRUE, ...FALSE];
export const ABSENT: Absence = { absent: true };

export const listOf = (items: InferredType): InferredType => [{ kind: 'array', items: () => items }];

export function union(types: InferredType[]): InferredType {
  if (types.length === 1) return types[0] ?? [];
  const members = new Set<UnionMember>();
  for (const type of types) {
    for (const member of type) if (members.add(member).size > LIMITS.unionMembers) return OVER_BUDGET;
  }
  return [...members];
}

/**
 * The type of an item at an unknown index. For a tuple of mixed types the result is unknown, since the code that
 * indexes the tuple presumably knows which type is at that index.
 */
export function anyItemOf({ items, positions }: InferredArray): InferredType {
  const kindOf = (member: UnionMember): string =>
    member.kind === 'object' ? (member.label ?? member.form) : member.kind;
  const kinds = positions && new Set(items().flatMap((member) => (isNullish(member) ? [] : kindOf(member))));
  return kinds && kinds.size > 1 ? UNKNOWN : items();
}

export const isNullish = (member: UnionMember): member is InferredUndefined | InferredNull =>
  member.kind === 'undefined' || member.kind === 'null';

export const isPrimitive = (member: UnionMember): member is InferredPrimitive =>
  member.kind === 'string' || member.kind === 'number' || member.kind === 'boolean';

export const isFileOrDirectory = (member: UnionMember): member is InferredObject =>
  member.kind === 'object' &&
  (member.form === 'File' || member.form === 'Directory' || member.form === 'FileOrDirectory');

/** The class of a member that is certainly a File or a Directory. */
export function classOf(member: UnionMember): 'File' | 'Directory' | 'FileOrDirectory' | undefined {
  if (member.kind !== 'object') return undefined;
  const { form } = member;
  if (form === 'File' || form === 'Directory' || form === 'FileOrDirectory') return form;
  const type = form === 'literal' ? member.property('class') : ABSENT;
  const only = 'absent' in type ? undefined : sole(type);
  const value = only?.kind === 'string' ? only.value : undefined;
  return value === 'File' || value === 'Directory' ? value : undefined;
}

/**
 * The members of a type that an expression may return. The result must be JSON, which excludes `undefined` and
 * functions.
 */
export const asJson = (type: InferredType): InferredType =>
  type.filter(({ kind }) => kind !== 'undefined' && kind !== 'function');

export const isUndeclaredField = (member: UnionMember): boolean => member.kind === 'unknown' && !!member.isJson;

export const isOverBudget = (member: UnionMember): boolean => member.kind === 'unknown' && !!member.isOverBudget;

export const missingReadOf = (member: UnionMember): MissingRead | undefined =>
  member.kind === 'undefined' && member.cause?.owner ? member.cause : undefined;

/** Formats a type in CWL's short notation: `File[]`, `string?`. */
export const printInferred = (type: InferredType): string => truncateText(print(type, 0), LIMITS.printedTypeLength);

function print(type: InferredType, depth: number): string {
  if (depth > LIMITS.printedTypeDepth || type.some(({ kind }) => kind === 'unknown')) return 'Any';
  const values = type.filter((member) => !isNullish(member));
  if (values.length === 0) return type.some(({ kind }) => kind === 'null') ? 'null' : 'undefined';
  const names = [
    ...new Set(
      values
        .slice(0, depth === 0 ? LIMITS.unionMembers : LIMITS.printedTypeMembers)
        .map((member) => printMember(member, depth)),
    ),
  ];
  const isOptional = type.some(({ kind }) => kind === 'null');
  const text = names.length > 1 && (isOptional || depth > 0) ? `(${names.join(' | ')})` : names.join(' | ');
  return isOptional ? `${text}?` : text;
}

function printMember(member: UnionMember, depth: number): string {
  if (member.kind === 'array') return `${member.items().length > 0 ? print(member.items(), depth + 1) : ''}[]`;
  if (member.kind !== 'object') return (isPrimitive(member) && member.label) || member.kind;
  if (member.form === 'literal') return classOf(member) ?? `{${formatList(member.names(), LIMITS.printedTypeMembers)}}`;
  return member.label ?? (member.form === 'FileOrDirectory' ? 'File' : member.form);
}
