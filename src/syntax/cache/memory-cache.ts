/** Keeps the values most recently used, up to a number of entries and a total of their weights. */
export class MemoryCache<Value> {
  readonly #entries = new Map<string, { value: Value; weight: number }>();
  #weight = 0;

  constructor(private readonly most: { readonly entries: number; readonly weight: number }) {}

  /** The value for a key, computed if it is not there. */
  obtain(key: string, weight: number, compute: () => Value): Value {
    const known = this.#entries.get(key);
    const entry = known ?? { value: compute(), weight };
    if (weight > this.most.weight) return entry.value;
    // A Map iterates in the order of insertion, so the entry used longest ago comes first.
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    if (!known) this.#weight += weight;
    for (const [oldKey, old] of this.#entries) {
      if (this.#entries.size <= this.most.entries && this.#weight <= this.most.weight) break;
      this.#entries.delete(oldKey);
      this.#weight -= old.weight;
    }
    return entry.value;
  }
}
