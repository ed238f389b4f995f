import { getOrCompute } from '../base/collections.js';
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
    const cache = getOrCompute(caches, compute, () => new Map()) as Map<Key, Value>;
    return getOrCompute(cache, key, () => compute(owner, key));
  };
}
