/** A cache that forgets what was used longest ago once it is full. */
export class BoundedCache<Key, Value extends object | string> {
  readonly #values = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  /** The value kept for a key, or else a new one. Nothing is kept if `create` throws. */
  get(key: Key, create: () => Value): Value {
    const value = this.#values.get(key) ?? create();
    // A Map is in order of insertion, so its first key is the stalest.
    this.#values.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.capacity) this.#values.delete(this.#values.keys().next().value!);
    return value;
  }
}
