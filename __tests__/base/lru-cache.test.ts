import { LruCache } from '../../src/base/lru-cache.js';

test('evicts the least recently used entries first', () => {
  const cache = new LruCache(4);
  for (const key of 'abcd') cache.set(key, key, 1);
  cache.get('a');
  cache.set('e', 'e', 1);
  expect([...'abcde'].filter((key) => cache.get(key))).toEqual(['a', 'e']);
});

test('a replaced entry counts once, and an oversized one evicts nothing', () => {
  const cache = new LruCache(4);
  cache.set('a', 1, 1);
  cache.set('b', 2, 3);
  cache.set('b', 3, 3);
  cache.set('c', 4, 5);
  expect([...'abc'].map((key) => cache.get(key))).toEqual([1, 3, undefined]);
});
