interface Store<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** Returns the value cached under a key, computing and storing the value on first use. */
export function getOrCompute<K, V>(store: Store<K, V>, key: K, compute: () => V): V {
  const cached = store.get(key);
  if (cached !== undefined || store.has(key)) return cached as V;
  const value = compute();
  store.set(key, value);
  return value;
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

export function uniqueBy<V>(values: Iterable<V>, keyOf: (value: V) => unknown): V[] {
  const firstByKey = new Map<unknown, V>();
  for (const value of values) getOrCompute(firstByKey, keyOf(value), () => value);
  return [...firstByKey.values()];
}

/** The only member of a list, if it has exactly one. */
export function sole<V>(values: readonly V[]): V | undefined {
  return values.length === 1 ? values[0] : undefined;
}

/** The values reachable from `starts`, in breadth-first order. Iterative, so that depth and cycles are harmless. */
export function reachableFrom<V>(starts: Iterable<V>, next: (value: V) => Iterable<V>): Set<V> {
  const visited = new Set(starts);
  for (const value of visited) for (const neighbour of next(value)) visited.add(neighbour);
  return visited;
}

/** Binary search for the number of leading members of a sorted list that satisfy `isBefore`. */
export function countBefore<V>(sorted: readonly V[], isBefore: (value: V) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle] as V)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Code-unit order: unlike `localeCompare`, the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
