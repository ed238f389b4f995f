import type { AnyNode, CallExpression, MemberExpression, Property } from 'acorn';
import type { Access, Script } from './uses.js';

// Small questions about JavaScript's syntax tree.

export const isFunction = (node: AnyNode | null | undefined): boolean => node?.type.includes('Function') ?? false;

/** The name of a property, where it is written out. */
export function nameOf(node: MemberExpression | Pick<Property, 'key' | 'computed'>): string | undefined {
  const key = 'key' in node ? node.key : node.property;
  if (key.type === 'Identifier') return node.computed ? undefined : key.name;
  return key.type === 'Literal' && typeof key.value === 'string' ? key.value : undefined;
}

export function accessOf(node: MemberExpression | Property, name: string): Access {
  const key = node.type === 'Property' ? node.key : node.property;
  const quotes = Number(key.type === 'Literal');
  let notation: Access['notation'] = quotes ? 'bracket' : 'dot';
  if (node.type === 'Property') notation = node.shorthand ? 'shorthand' : quotes ? 'quoted key' : 'key';
  const { start, end } = node.type === 'Property' ? key : node;
  return { name, start, end, nameStart: key.start + quotes, nameEnd: key.end - quotes, notation };
}

const REPLACERS = /^replace(All)?$/;
const ITERATORS = /^(map|flatMap|filter|forEach|some|every|find(Last)?(Index)?|reduce(Right)?|sort|toSorted)$/;

/** The built-in methods that return a new array. */
export const COPIES = new Set(['split', 'map', 'slice', 'concat', 'filter']);

/** Whether code defines a method with the name of a built-in one whose callback or result is reasoned about. */
export const shadowsBuiltIn = ({ methods }: Script): boolean =>
  methods.some(
    (callee) => COPIES.has(callee.slice(1)) || ITERATORS.test(callee.slice(1)) || REPLACERS.test(callee.slice(1)),
  );

/** The argument that a built-in method of arrays or strings calls, if it is a function. */
export function callbackOf({ callee, arguments: [first, second] }: CallExpression): AnyNode | undefined {
  const name = (callee.type === 'MemberExpression' && nameOf(callee)) || '';
  return ITERATORS.test(name) ? first : REPLACERS.test(name) ? second : undefined;
}
