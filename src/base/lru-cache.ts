/**
 * A cache that evicts its least recently used entries once their sizes add up to more than `maxSize`. The `lru-cache`
 * package would do the same, but every run would spend several milliseconds loading it.
 */
export class LruCache<Key, Value> {
  /** The least recently used entry comes first. */
  readonly #entries = new Map<Key, { value: Value; size: number }>();
  #size = 0;

  constructor(private readonly maxSize: number) {}

  get(key: Key): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry && this.#entries.delete(key)) this.#entries.set(key, entry);
    return entry?.value;
  }

  set(key: Key, value: Value, size: number): void {
    this.#delete(key);
    if (size > this.maxSize) return;
    this.#entries.set(key, { value, size });
    this.#size += size;
    if (this.#size <= this.maxSize) return;
    // Evict in batches, since finding the first key of a Map is slow after many deletions.
    for (const oldest of this.#entries.keys()) {
      if (oldest === key || this.#size <= this.maxSize / 2) break;
      this.#delete(oldest);
    }
  }

  #delete(key: Key): void {
    this.#size -= this.#entries.get(key)?.size ?? 0;
    this.#entries.delete(key);
  }
}
