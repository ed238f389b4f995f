import type { AnyNode, CallExpression, MemberExpression, Property } from 'acorn';
import type { PropertyAccess, Script } from './usage.js';

// Predicates and accessors for JavaScript syntax trees.

export const isFunction = (node: AnyNode | null | undefined): boolean => node?.type.includes('Function') ?? false;

/** The name of a property, if it is an identifier or a string literal. */
export function propertyName(node: MemberExpression | Pick<Property, 'key' | 'computed'>): string | undefined {
  const key = 'key' in node ? node.key : node.property;
  if (key.type === 'Identifier') return node.computed ? undefined : key.name;
  return key.type === 'Literal' && typeof key.value === 'string' ? key.value : undefined;
}

export function accessOf(node: MemberExpression | Property, name: string): PropertyAccess {
  const key = node.type === 'Property' ? node.key : node.property;
  const quotes = Number(key.type === 'Literal');
  let notation: PropertyAccess['notation'] = quotes ? 'bracket' : 'dot';
  if (node.type === 'Property') notation = node.shorthand ? 'shorthand' : quotes ? 'quoted key' : 'key';
  const { start, end } = node.type === 'Property' ? key : node;
  return { name, start, end, nameStart: key.start + quotes, nameEnd: key.end - quotes, notation };
}

const REPLACING_METHODS = /^replace(All)?$/;
const ITERATING_METHODS = /^(map|flatMap|filter|forEach|some|every|find(Last)?(Index)?|reduce(Right)?|sort|toSorted)$/;

/** The built-in methods that return a new array. */
export const COPYING_METHODS = new Set(['split', 'map', 'slice', 'concat', 'filter']);

/** Whether a script defines a method named like a built-in one whose callback or result the analysis relies on. */
export const shadowsBuiltIn = ({ methods }: Script): boolean =>
  methods.some(
    (callee) =>
      COPYING_METHODS.has(callee.slice(1)) ||
      ITERATING_METHODS.test(callee.slice(1)) ||
      REPLACING_METHODS.test(callee.slice(1)),
  );

/** The argument that a built-in method of arrays or strings calls, if it is a function. */
export function callbackOf({ callee, arguments: [first, second] }: CallExpression): AnyNode | undefined {
  const name = (callee.type === 'MemberExpression' && propertyName(callee)) || '';
  return ITERATING_METHODS.test(name) ? first : REPLACING_METHODS.test(name) ? second : undefined;
}
