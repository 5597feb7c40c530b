/** A cache that forgets what was used longest ago once it has too many entries, or they weigh too much. */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, { value: Value; weight: number }>();
  #weight = 0;

  constructor(
    private readonly maxEntries: number,
    private readonly maxWeight = Infinity,
  ) {}

  /** The value kept for a key, or else a new one. Nothing is kept if `create` throws, or if it alone is too heavy. */
  get(key: Key, create: () => Value, weight = 0): Value {
    const known = this.#entries.get(key);
    const entry = known ?? { value: create(), weight };
    if (entry.weight > this.maxWeight) return entry.value;
    // A Map is in order of insertion, so its first key is the stalest.
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    if (known) return entry.value;
    this.#weight += weight;
    for (const [staleKey, stale] of this.#entries) {
      if (this.#entries.size <= this.maxEntries && this.#weight <= this.maxWeight) break;
      this.#entries.delete(staleKey);
      this.#weight -= stale.weight;
    }
    return entry.value;
  }
}
