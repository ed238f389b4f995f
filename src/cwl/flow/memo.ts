import { reachableFrom } from '../../base/collections.js';
import { stronglyConnectedComponents } from '../../base/graphs.js';

/**
 * Memoizes a function that is recursive over a graph. `compute` may ask only for the `dependencies` of its key.
 * Dependencies are computed first and without recursion, so a chain of any length needs no depth limit. While the keys
 * of a cycle are computed, each of them reads as `onCycle`, so no result depends on which key was asked for first.
 */
export function memoizeOverGraph<Key, Result>(
  dependencies: (key: Key) => Key[],
  compute: (key: Key) => Result,
  onCycle: Result,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  const pending = (key: Key): Key[] => dependencies(key).filter((other) => !results.has(other));

  function computeTogether(keys: Key[]): void {
    for (const key of keys) results.set(key, onCycle);
    const computed = keys.map((key) => [key, compute(key)] as const);
    for (const [key, result] of computed) results.set(key, result);
  }

  return (key) => {
    if (!results.has(key)) {
      const order =
        pending(key).length === 0 ? [[key]] : stronglyConnectedComponents(reachableFrom([key], pending), pending);
      for (const component of order) computeTogether([...component]);
    }
    return results.get(key) as Result;
  };
}
