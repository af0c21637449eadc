/** The items that share each key, in their order. */
export function groupsByKey<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const groupBy = <Item>(items: Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] => [
  ...groupsByKey(items, keyOf).values(),
];
