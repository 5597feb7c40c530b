import { appended } from './appended.js';

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (let i = 0; i < items.length; i++) {
    const item = items[i]!;
    const key = keyOf(item);
    const group = groups.get(key);
    groups.set(key, group ? appended(group, item) : [item]);
  }
  return groups;
}
