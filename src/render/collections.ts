/** Groups keep the order in which their first items came. */
export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** A stable sort, lowest first, of a copy. */
export function sortBy<Item>(items: Iterable<Item>, rank: (item: Item) => number): Item[] {
  return [...items]
    .map((item) => ({ item, rank: rank(item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

export function range(from: number, below: number): number[] {
  return Array.from({ length: Math.max(0, below - from) }, (_, index) => from + index);
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
