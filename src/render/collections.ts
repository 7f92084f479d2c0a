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
