import fc from 'fast-check';
import { memoizeOverGraph } from '../../../src/cwl/flow/memo.js';
import { times } from '../../support/files.js';
import { seeded } from '../../support/seed.js';

/** Returns a memoized function that prints a vertex with all its dependencies. */
function memoizedPrinter(edges, computed: number[] = []) {
  const spell = memoizeOverGraph(
    (vertex: number) => edges[vertex],
    (vertex) => (computed.push(vertex), `${vertex}(${edges[vertex].map((other) => spell(other))})`),
    'cycle',
  );
  return spell;
}

test('each member of a cycle sees the others as the fallback, and a dependent sees their results', () => {
  const spell = memoizedPrinter([[1], [2, 3], [1], []]);
  expect([0, 1, 2].map((vertex) => spell(vertex))).toEqual(['0(1(cycle,3()))', '1(cycle,3())', '2(cycle)']);
});

test('no result depends on the order of queries, and each is computed once', () => {
  const vertices = times(7, (n) => n);
  const graph = fc.array(fc.subarray(vertices, { maxLength: 2 }), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(graph, fc.shuffledSubarray(vertices, { minLength: 7 }), (edges, order) => {
      const computed = [];
      const spell = memoizedPrinter(edges, computed);
      for (const vertex of order) expect(spell(vertex)).toBe(memoizedPrinter(edges)(vertex));
      expect(computed.toSorted()).toEqual(vertices);
    }),
    seeded(200),
  );
});

test('a chain longer than the call stack needs no cap', () => {
  const depth = memoizeOverGraph(
    (n: number) => (n > 0 ? [n - 1] : []),
    (n) => (n > 0 ? depth(n - 1) + 1 : 0),
    NaN,
  );
  expect(depth(30_000)).toBe(30_000);
});
