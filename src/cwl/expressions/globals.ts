/** The variables that CWL defines for an expression. */
export const CONTEXT_VARIABLES = ['inputs', 'self', 'runtime'] as const;

export const isContextVariable = (name: string): boolean => CONTEXT_VARIABLES.some((variable) => variable === name);

/**
 * CWL's variables, and the globals of a bare JavaScript context. A test compares this list with the `globals` package,
 * whose data for all environments is too large to load on every run.
 */
const PREDEFINED = new Set(
  `inputs self runtime undefined NaN Infinity globalThis console eval isFinite isNaN parseFloat parseInt decodeURI
  decodeURIComponent encodeURI encodeURIComponent escape unescape Object Function Array String Number Boolean Symbol
  BigInt Date RegExp Math JSON Reflect Proxy Promise Iterator Intl WebAssembly Atomics Map Set WeakMap WeakSet WeakRef
  FinalizationRegistry Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  ArrayBuffer SharedArrayBuffer DataView Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array
  Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array DisposableStack AsyncDisposableStack
  SuppressedError`.split(/\s+/),
);

export const isPredefined = (name: string): boolean => PREDEFINED.has(name) || name in Object.prototype;
