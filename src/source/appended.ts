/** A list with one more item, which may be the same list. Most are short and many are kept, and V8 reserves room for 17 at the first `push`. */
export function appended<T>(items: readonly T[], item: T): T[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0]!, item];
  if (items.length === 2) return [items[0]!, items[1]!, item];
  (items as T[]).push(item);
  return items as T[];
}
