/** In the order in which each key first occurs. */
export function grouped<Item, Key = string>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const groupBy = <Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[][] => [
  ...grouped(items, keyOf).values(),
];

export const sumBy = <Item>(items: readonly Item[], measure: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + measure(item), 0);

/** The same on every machine, unlike `localeCompare`. */
export const byText = (one: string, other: string): number =>
  Number(one > other) - Number(one < other);

export const gcd = (one: number, other: number): number =>
  other === 0 ? one : gcd(other, one % other);
