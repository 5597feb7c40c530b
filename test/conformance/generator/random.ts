import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone, on every machine and version of Node. */
export class Random {
  private drawn = 0;

  constructor(private readonly seed: number) {}

  /** A whole number from 0 up to, but not including, the limit. */
  below(limit: number): number {
    return createHash('sha256').update(`${this.seed}:${this.drawn++}`).digest().readUInt32BE() % limit;
  }

  /** True in the given percentage of calls. */
  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  /** One of the items. */
  pick<T>(items: readonly T[]): T {
    const item = items[this.below(items.length)];
    if (item === undefined) throw new RangeError('There is nothing to pick from');
    return item;
  }

  /** From `least` to `most` things. */
  some<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }
}
