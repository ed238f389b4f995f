import type { View } from './analysis.js';

/**
 * Memoizes a function for the lifetime of one analysis. The function's first argument is the analysis or a model built
 * from it, and its second, if any, is the cache key. The function must not call itself with the same key.
 */
export function perAnalysis<Owner extends View | { view: View }, Value, Key = void>(
  compute: (owner: Owner, key: Key) => Value,
): (owner: Owner, key: Key) => Value {
  return (owner, key) => {
    const { caches } = 'view' in owner ? owner.view : owner;
    let cache = caches.get(compute) as Map<Key, Value> | undefined;
    if (!cache) caches.set(compute, (cache = new Map<Key, Value>()));
    if (!cache.has(key)) cache.set(key, compute(owner, key));
    return cache.get(key) as Value;
  };
}
