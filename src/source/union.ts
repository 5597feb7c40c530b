/** Up to so many comparisons, it is quicker to make them than to fill a set. */
const FEW = 64;

/** The items of one list and then the others of a second. Neither has an item twice, and either may come back itself. */
export function union<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  if (first.length * second.length > FEW) return [...new Set([...first, ...second])];
  const added = second.filter((item) => !first.includes(item));
  return added.length === 0 ? first : first.concat(added);
}
